"""A rulebook with code in another package, from its entry point to a published run."""

import pickle
import sys
from dataclasses import replace

import openpyxl
import polars as pl
import pytest

import cradleline
from cradleline.model.checks import meanings
from cradleline.runtime import workers
from cradleline.study.file import study_from
from cradleline.study.published import added_checks
from support import epds, plug_ins, studies, yaml_rulebooks
from support.plug_ins import CODE, ID, MAKER, PACKAGE, install, on_path, restart_python

SETTINGS = {ID: {"method": epds.A2}}
GERMAN = {"curing": None, "Aushärtung.csv": "Produkt;Ofenenergie (kWh/kg)\nwhite;1\n"}


def study(rulebooks=SETTINGS):
    return study_from({"report_date": "2026-06-30", "year": 2025, "rulebooks": rulebooks})


def gwp(run, company="maker"):
    return run.table("footprints", company).filter(indicator="GWP-total")["value"].item()


@pytest.fixture
def site(tmp_path):
    with on_path(tmp_path / "site") as folder:
        yield install(folder)


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """A run, and one after the package's loss has gone from 10% to 20%. It is then uninstalled."""
    folder = tmp_path_factory.mktemp("glue")
    companies = {
        "maker": MAKER,
        "german": studies.company(MAKER, **GERMAN),
        "faulty": studies.company(MAKER, curing=("white,2", "white,much")),
    }
    with on_path(folder / "site") as site:
        install(site)
        first = epds.run_study(folder / "study", companies, SETTINGS, plug_ins.DATASETS)
        pages = cradleline.write_report(first, folder / "out", company="maker", product="white")
        assert any("The loss is a default." in page.read_text("utf-8") for page in pages)
        cradleline.export_tables(first, folder / "out", company="maker")
        cradleline.export_datasets(first, folder / "out", company="maker", product="white")
        assert cradleline.verify_run(first, replay=True) == []
        install(site, {"numbers.yaml": "loss: 0.2\n"})
        restart_python()
        return first, cradleline.run(folder / "study", direct=True)


def test_a_plug_in_calculates_from_its_own_table_and_product_type(runs):
    assert studies.statuses(runs[0], "maker") == {"white": "ok"}
    assert gwp(runs[0]) == pytest.approx(1.1 * 3 + 2 * 0.25)


def test_its_header_words_and_units_are_read(runs):
    assert gwp(runs[0], "german") == pytest.approx(1.1 * 3 + 3.6 * 0.25)


def test_a_bad_cell_of_its_table_rejects_the_product(runs):
    assert studies.statuses(runs[0], "faulty") == {"white": "rejected"}
    errors = runs[0].table("findings", "faulty").filter(severity="error")
    assert errors.select("file", "row", "column").rows() == [
        ("companies/faulty/curing.csv", 2, "oven_mj_per_kg")
    ]


def test_its_checks_have_their_kind_and_its_ranges_are_watched(runs):
    kinds = dict(runs[0].table("findings", "german").select("check", "kind").rows())
    assert (kinds["glue_assumed"], kinds["oven_energy"]) == ("disclosure", "action")
    assert meanings(added_checks(runs[0]))["glue_assumed"] == "The loss of glue is assumed"


def test_changed_data_recalculates_and_is_named_as_the_cause(runs):
    first, second = runs
    assert gwp(second) == pytest.approx(1.2 * 3 + 2 * 0.25)
    assert set(second.table("changes", "maker")["cause"]) == {"rulebook"}
    records = [run.manifest["rulebooks"][ID] for run in runs]
    assert records[0]["sha256"] != records[1]["sha256"]
    assert first.manifest["rulebooks"][ID].items() >= {
        ("origin", "package"), ("package", PACKAGE), ("version", "1.0"),
    }  # fmt: skip


def test_without_the_package_a_run_gives_its_tables_and_a_message_for_the_rest(runs, tmp_path):
    run = cradleline.open_run(runs[0].workdir, runs[0].run_id)
    assert gwp(run) == pytest.approx(3.8)
    assert cradleline.verify_run(run) == []
    for command in (
        lambda: cradleline.write_report(run, tmp_path, company="maker", product="white"),
        lambda: cradleline.export_tables(run, tmp_path),
        lambda: cradleline.explain_figure(run, "white", "GWP-total", company="maker"),
        lambda: cradleline.verify_run(run, replay=True),
    ):
        with pytest.raises(cradleline.CradlelineError, match=f"{PACKAGE} 1.0.*not installed"):
            command()


def test_another_version_of_the_package_does_not_stand_in_for_a_report(runs, site, tmp_path):
    install(site, version="2.0")
    with pytest.raises(cradleline.StudyError, match=f"differs from the {PACKAGE} 2.0"):
        cradleline.write_report(runs[0], tmp_path, company="maker", product="white")


@pytest.mark.parametrize(
    "change",
    [
        {"files": {"rulebook.py": CODE + "# edited\n"}},
        {"files": {"data/factors.csv": "a,b\n"}},
        {"version": "1.1"},
    ],
)
def test_any_change_to_the_package_changes_the_key_of_the_cache(site, change):
    before = study().bearing_on_results()
    install(site, **change)
    with pytest.raises(cradleline.StudyError, match="Restart Python"):
        study()
    restart_python()
    assert study().bearing_on_results() != before


@pytest.mark.slow
def test_worker_processes_get_a_plug_in_and_a_rulebook_of_the_study(site, tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "WORTH_SECONDS", 0)
    monkeypatch.setenv(workers.COUNT_VARIABLE, "2")
    yaml_text = yaml_rulebooks.RULEBOOK + yaml_rulebooks.DEFAULTS
    studies.write(tmp_path / yaml_rulebooks.WHERE / "rulebook.yaml", yaml_text)
    companies = {"maker": MAKER, "mason": yaml_rulebooks.MAKER}
    rulebooks = SETTINGS | {"epd-mortar": {"method": epds.A2}}
    run = epds.run_study(tmp_path, companies, rulebooks, plug_ins.DATASETS)
    assert gwp(run) == pytest.approx(1.1 * 3 + 2 * 0.25)
    assert epds.by_module(run, "mason", "mix")["A1"] == pytest.approx(0.25 * 0.8 + 0.75 * 0.01)


def test_a_plug_in_may_add_lines_to_an_epd_in_yaml(site):
    code = """\
import polars as pl

from cradleline.rulebooks import api


class Glue(api.YamlRulebook[api.A2Settings]):
    id = "pcr-glue"
    folder = api.RulebookFolder.beside(__file__, id)

    def own_lines(self, life_cycle):
        amount = 0.02 * pl.col("reference_flow_kg")
        rule = api.Rule("mixing", "7")
        yield api.make_lines(life_cycle.cases, rule, "tap_water", amount, module="A5")
"""
    text = yaml_rulebooks.RULEBOOK + yaml_rulebooks.DEFAULTS
    install(site, {"rulebook.py": code, "rulebook.yaml": text, "monitoring.yaml": "{}"})
    (rulebook,) = study().active_rulebooks()
    lines = rulebook.inventory(studies.portfolio(yaml_rulebooks.MAKER)).lines
    assert lines.filter(rule="mixing").select("module", "amount").rows() == [("A5", 0.02)]


def test_a_worker_builds_the_rulebook_only_from_the_same_package(site):
    sent = pickle.dumps(study().active_rulebooks()[0])
    assert pickle.loads(sent).title == "Illustrative PCR for glue"
    install(site, {"numbers.yaml": "loss: 0.2\n"})
    restart_python()
    with pytest.raises(cradleline.StudyError, match="also on every worker"):
        pickle.loads(sent)


def edited(old, new):
    assert old in CODE
    return {"files": {"rulebook.py": CODE.replace(old, new)}}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"files": {"rulebook.py": "import no_such_module"}}, "raised ModuleNotFoundError"),
        ({"files": {"rulebook.py": "raise SystemExit(3)"}}, "raised SystemExit"),
        ({"entry_points": f"{ID} = gone.rulebook:Glue"}, "'gone.rulebook:Glue', which is not inst"),
        ({"entry_points": f"{ID} = {PACKAGE}.rulebook:Paste"}, "raised AttributeError"),
        ({"entry_points": f"{ID} = {PACKAGE}.rulebook:CURING"}, "a subclass of Rulebook"),
        ({"entry_points": f"pcr-glues = {PACKAGE}.rulebook:Glue"}, "Did you mean 'pcr-glues'"),
        (edited('id = "pcr-glue"', 'id = "glue"'), "must have the id 'pcr-glue'"),
        (edited("def inventory", "def lines"), "lacks the methods inventory"),
        (edited("title =", "name ="), "lacks the attributes title"),
        (edited('("wood_glue",)', '("wood_glue")'), "`product_types` must be a tuple"),
        (edited('    "curing",\n', '    "sales",\n'), "has a table sales already"),
        (edited('"oven_mj_per_kg", api', '"oven; MJ", api'), "'oven; MJ' must consist of"),
        ({"files": {"checks.yaml": "drift: {kind: note, meaning: x}"}}, "check 'drift', which Cr"),
        ({"files": {"checks.yaml": "own: {kind: hint, meaning: x}"}}, "checks.yaml, line 1"),
        ({"files": {"monitoring.yaml": "own: {table: curing, max: 1}"}}, "monitoring.yaml needs"),
        ({"files": {"headers.yaml": "columns: {oven_mj_per_kg: {unit: J}}"}}, "a `quantity`"),
    ],
)
def test_a_mistake_gets_a_message_and_stops_only_the_studies_that_use_it(site, change, words):
    install(site, **change)
    unaffected = study({"pefcr-paints": {"method": "ef-3.1"}})
    assert f"{PACKAGE}.rulebook" not in sys.modules
    assert "curing" not in unaffected.tables.company
    with pytest.raises(cradleline.StudyError) as raised:
        study()
    assert words in str(raised.value)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (edited('col("share")', 'col("part")'), r"ColumnNotFoundError in .*rulebook.py, line \d+"),
        (edited('stage="curing"', 'stage="drying"'), "stage drying .* `stages` lacks"),
        (edited('variant=default, stage="c', 'variant="x", stage="c'), "x, which is no assessment"),
        (edited('pl.col("oven_mj_per_kg"),', 'pl.lit(float("nan")),'), "oven in white has no am"),
        (edited('"products"].select', '"products"].clear().select'), "no assessment of white"),
    ],
)
def test_a_mistake_while_it_calculates_gets_a_message(site, change, words):
    install(site, **change)
    (rulebook,) = study().active_rulebooks()
    portfolio = studies.portfolio(MAKER)
    curing = pl.DataFrame({"product_id": ["white"], "oven_mj_per_kg": [2.0]})
    with pytest.raises(cradleline.StudyError, match=words):
        rulebook.inventory(replace(portfolio, tables={**portfolio.tables, "curing": curing}))


def test_damaged_metadata_of_another_package_stops_nothing(site):
    studies.write(site / "other-1.dist-info/entry_points.txt", "[cradleline.rulebooks]\nnonsense\n")
    assert list(study().rulebooks) == [ID]


def test_two_packages_with_one_id_are_both_named(site):
    install(site, package=f"{PACKAGE}_too")
    with pytest.raises(cradleline.StudyError, match=f"{PACKAGE} 1.0 and {PACKAGE}_too 1.0"):
        study()


def test_a_package_cannot_replace_a_shipped_rulebook(site):
    install(site, entry_points=f"pefcr-paints = {PACKAGE}.rulebook:Glue")
    origins = study({"pefcr-paints": {"method": "ef-3.1"}}).origins
    assert origins.records()["pefcr-paints"]["origin"] == "shipped"
    assert [each["check"].item() for each in origins.notices({})] == ["rulebook_id_taken"]


def test_init_serves_a_plug_in_beside_a_broken_one(site, tmp_path):
    broken = f"{PACKAGE}_broken"
    install(site, {"rulebook.py": "1 / 0"}, package=broken, entry_points=f"x = {broken}.rulebook:X")
    folder = cradleline.init_study(tmp_path / "new", product_types=["wood_glue"])
    assert f"\n  {ID}:\n    method: " in (folder / "study.yaml").read_text("utf-8")
    assert (folder / "companies/my-company/curing.csv").read_text() == "product_id,oven_mj_per_kg\n"
    sheet = openpyxl.load_workbook(folder / "questionnaire.xlsx")["curing"]
    assert (sheet["B2"].value, sheet["B3"].value) == ("e.g. 2", "oven_mj_per_kg")
