"""Each mistake in a rulebook.yaml, or in its settings, gets its file, line, key and remedy."""

import codecs
import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import BaseModel, ValidationError

from cradleline.model.errors import StudyError
from cradleline.quality.rulebook_cases.form import CasesFile
from cradleline.rulebooks.en15804.form.rulebook_file import RulebookFile
from cradleline.rulebooks.en15804.from_yaml import load_epd_rulebook
from support.shared import ROOT
from support.yaml_rulebooks import DEFAULTS, RULEBOOK, WHERE, loaded, switched_on

TEXT = RULEBOOK + DEFAULTS
ROUTES = "default_scenarios.waste_routes"

# The text to change, what it becomes, and the line, the key and some words of the message.
# fmt: off
MISTAKES = [
    ("{unit: kg, section: 3.10}", "{unit: kg, section: 3.10", 4, "", "starts on line 3"),
    ("  optional", "\toptional", 8, "", "Indent with spaces"),
    ("source:", "title:", 2, "title", "also given on line 1"),
    ("allocation:", "alocation:", 9, "alocation", "Did you mean 'allocation'?"),
    ("title: Illustrative PCR for mortar", "title:", 1, "title", "has no value"),
    ("unit: kg,", "unit: t,", 3, "declared_unit.unit", "A tonne is `quantity: 1000`"),
    ("unit: kg,", "unit: m2,", 3, "declared_unit", "An area needs exactly one"),
    ("unit: kg,", "unit: m2, mass_by_rulebook: yes,", 3, "declared_unit.mass_by_rulebook", "code"),
    ("unit: kg,", "unit: kg, quantity: 1,5,", 3, "declared_unit.quantity", "decimal point"),
    ("unit: kg,", "unit: kg, quantity: yes,", 3, "declared_unit.quantity", "'yes' is not a number"),
    ("unit: kg,", "unit: kg, quantity: 1:30,", 3, "declared_unit.quantity", "not a number"),
    ("unit: kg,", "unit: kg, quantity: 1e999,", 3, "declared_unit.quantity", "not a number"),
    ("{share: 5%, section: table 3}", "share: 0,05\n      section: x", 15,
     "default_scenarios.installation_loss.1.share", "'0,05' is not a number"),
    ("unit: kg,", "unit: kg, quantity: 1.000,", 3, "declared_unit.quantity", "Write 1000, or"),
    ("_km: 300", "_km: 1.200", 12, "default_scenarios.transport.1.lorry_km", "Write 1200, or"),
    ("share: 5%", "share: 5", 15, "default_scenarios.installation_loss.1.share", "0.05 or as 5%"),
    ("section: table 1", "section: part B, table 1", 12, "default_scenarios.transport.1", "quotes"),
    (", section: table 1", "", 12, "default_scenarios.transport.1.section", "comes from"),
    ("[A4, A5]", "[A4, A6]", 8, "modules.optional.2", "'A6' is not a module"),
    ("[A4, A5]", "A4", 8, "modules.optional", "square brackets"),
    ("[A4, A5]", "[A4, A5, B6]", 5, "modules", "would be declared as 0"),
    ("[A4, A5]", "[A5]", 12, "default_scenarios.transport.1", "default for A4"),
    ("C4, D]", "C4]", 5, "modules", "declared together"),
    ("[A1, A2,", "[A1,", 5, "modules", "Every EPD declares A2"),
    ("share: 0.3", "share: 0.2", 17, f"{ROUTES}.1", "add up to 90%"),
    ("share: 0.3,", "share: 0.3, r1_value: 1,", 20, f"{ROUTES}.1.routes.1", "not go with landfill"),
    ("route: landfill", "route: compost", 20, f"{ROUTES}.1.routes.1.route", "'landfill'"),
    ("end_of_waste: no", "end_of_waste: nein", 25, f"{ROUTES}.2.routes.1.end_of_waste", "neither"),
    (" r1_value: 0.7,", "", 25, f"{ROUTES}.2.routes.1", "r1_value"),
    ("waste: packaging", "waste: product", 22, f"{ROUTES}.2", "Item 1 is a default for the same"),
    ("waste: packaging", "waste: packging", 22, f"{ROUTES}.2.waste", "mean 'packaging'?"),
    ("waste: packaging", "waste: leftovers", 22, f"{ROUTES}.2.waste", "installation_waste"),
    ("waste: packaging", "waste: pallets", 22, f"{ROUTES}.2.waste", "mean 'pallet'?"),
    ("waste: packaging", "waste: plastic", 22, f"{ROUTES}.2.waste", "`family: plastic`"),
    ("waste: packaging", "waste: render", 22, f"{ROUTES}.2.waste", "`product_types: [render]`"),
    ("unit: g,", "unit: bags,", 28, "default_scenarios.site_activities.1", "'bags' is not a unit"),
    ("unit: g,", "unit: km,", 28, "default_scenarios.site_activities.1", "Give diesel in kg"),
    ("300,", "300, product_types: [morter],", 12,
     "default_scenarios.transport.1.product_types.1", "Did you mean 'mortar'?"),
    ("modules:", "product_types: [glas_wool]\nmodules:", 5, "product_types.1", "'glass_wool'?"),
    ("render:", "other:", 4, "new_product_types.other", "never assessed"),
    ("modules:", "needed_columns: [density]\nmodules:", 5, "needed_columns.1", "density_kg_per_m3"),
    ("modules:", "valid_until: 2030\nmodules:", 5, "valid_until", "year-month-day"),
    ("modules:", "valid_until: 2030-02-30\nmodules:", 5, "valid_until", "year-month-day"),
    ("modules:", "layout: {tables: [contnet]}\nmodules:", 5, "layout.tables.1.table", "'content'?"),
    ("modules:", "layout: {more_tables: [{name: A, parameters: [{label: B, parameter: instalation_"
     "loss}]}]}\nmodules:", 5, "layout.more_tables.1.parameters.1.parameter", "installation_loss"),
    ("modules:", "indicators: {section: x, not_declared: [ODP]}\nmodules:", 5, "indicators", "ODP"),
    ("title: ", "title: &a [*a] #", 1, "", "not valid YAML"),
]
# fmt: on


@pytest.mark.parametrize(("old", "new", "line", "key", "words"), MISTAKES, ids=range(len(MISTAKES)))
def test_a_mistake_is_located_and_explained(old, new, line, key, words):
    assert old in TEXT
    with pytest.raises(StudyError) as raised:
        loaded(TEXT.replace(old, new, 1))
    place = ", ".join(filter(None, [f"{WHERE}/rulebook.yaml", f"line {line}", key]))
    assert re.search(f"(?m)^{re.escape(place)}: .*{re.escape(words)}", str(raised.value))


@pytest.mark.parametrize("content", [b"", b"# nothing\n", b"- a\n", b"text", b"\x00\x01"])
def test_a_file_without_keys_is_a_mistake(content):
    with pytest.raises(StudyError, match=r"rulebook\.yaml.*: The file holds"):
        loaded(content)


def test_windows_1252_is_refused_at_its_line():
    with pytest.raises(StudyError, match=r"line 4: .*Save the file as UTF-8"):
        loaded(TEXT.replace("Dry mortar", "Mörtel").encode("cp1252"))


def test_a_misspelt_file_is_not_ignored():
    with pytest.raises(StudyError, match=r"case\.yaml: .*Did you mean 'cases\.yaml'"):
        load_epd_rulebook({"rulebook.yaml": TEXT.encode(), "case.yaml": b""}, WHERE)


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.encode("utf-16"),
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("  ", "\u00a0\u00a0"),
        TEXT.replace("share: 5%", "share: 5e-2").replace("lorry_km: 80", "lorry_km: 080"),
        TEXT.replace("end_of_waste: no", "end_of_waste: FALSE").replace(
            ": product\n", ": \uff30roduct\n"
        ),
    ],
    ids=range(6),
)
def test_other_ways_to_save_or_type_it_give_the_same_rulebook(content):
    assert loaded(content).folder.form == loaded(TEXT).folder.form


def test_a_text_stays_as_it_is_typed():
    form = loaded(TEXT.replace("Illustrative PCR 1.0", "NO")).folder.form
    assert (form.source, form.declared_unit.section) == ("NO", "3.10")


@settings(max_examples=150)
@given(
    start=st.integers(0, len(TEXT)),
    length=st.integers(0, 30),
    typed=st.text(' \n\t:,-[]{}"&*!|>?%#0.ea', max_size=4),
)
def test_no_slip_of_the_hand_gives_a_traceback(start, length, typed):
    with suppress(StudyError):
        assert switched_on(loaded(TEXT[:start] + typed + TEXT[start + length :])).stages


STRICT = RULEBOOK + "indicators: {section: table 9, mandatory: [PM], not_declared: [SQP]}\n"


@pytest.mark.parametrize(
    ("chosen", "words"),
    [
        ({"scope": "cradle_to_grave"}, "declares B1, B2, B3, B4, B5, B6, B7 too"),
        ({"scope": "with_options", "options": ["B1"]}, "`options` from A4, A5"),
        ({"product_types": ["rendre"]}, "Did you mean 'render'?"),
        ({"not_declared": "additional"}, "asks for PM (table 9)"),
        ({"conductivity": "declared"}, "does not leave this to a study"),
        ({"borrow_scenarios_from": "epd-mineral-foam"}, "not a rulebook that offers scenarios"),
        ({"landfill_energy_converted": 0}, "only with `borrow_scenarios_from`"),
    ],
)
def test_a_study_can_choose_only_what_the_rulebook_allows(chosen, words):
    with pytest.raises(ValidationError, match=re.escape(words)):
        switched_on(loaded(STRICT), **chosen)


def test_the_rulebook_and_the_study_both_leave_indicators_undeclared():
    assert switched_on(loaded(STRICT)).not_declared == ("SQP",)
    rulebook = switched_on(loaded(STRICT), not_declared=["IRP"])
    assert (rulebook.not_declared, len(rulebook.indicators)) == (("IRP", "SQP"), 35)


def test_a_rulebook_may_end_at_the_factory_gate():
    text = RULEBOOK.replace(", C1, C2, C3, C4, D", "").replace("  optional: [A4, A5]\n", "")
    stages = switched_on(loaded(text)).stages
    assert [stage.id for stage in stages if stage.declared] == ["A1", "A2", "A3"]


def _keys(kind):
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        for name, field in kind.model_fields.items():
            yield name
            yield from _keys(field.annotation)
    for part in getattr(kind, "__args__", ()):
        yield from _keys(part)


def test_the_reference_lists_every_key():
    page = (ROOT / "docs/reference/rulebook-yaml.md").read_text("utf-8")
    keys = {*_keys(RulebookFile), *_keys(CasesFile)}
    assert len(keys) > 80
    assert {key for key in keys if not re.search(rf"[`.]{key}`", page)} == set()


@pytest.mark.parametrize("waste", ["pallet", "big_bag_xl\n      own_material: yes"])
def test_a_default_may_be_for_one_material(waste):
    form = loaded(TEXT.replace("waste: packaging", f"waste: {waste}")).folder.form
    assert form.default_scenarios.waste_routes[1].waste == waste.split()[0]
