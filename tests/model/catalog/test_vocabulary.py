"""The vocabulary: what names stand for, and that its files agree with the rest of config/."""

import re
import zipfile
from collections import defaultdict

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model.catalog.vocabulary import (
    cas_number,
    entries,
    folded,
    kind_of,
    standard_activity,
)
from cradleline.model.resources import config
from cradleline.model.text import snake
from support.shared import ROOT, SHARED, needs_shared

CONTEXTS = ("recipe", "meter", "biocide")


@pytest.mark.parametrize(
    ("name", "context", "expected"),
    [
        ("Strom", "meter", "electricity"),
        ("ÉLECTRICITÉ", "meter", "electricity"),
        ("Erdgas", "meter", "heat_natural_gas"),
        ("Heating oil", "meter", "light_fuel_oil"),
        ("Flüssiggas", "meter", "lpg"),
        ("fluessiggas", "meter", "lpg"),
        ("Non-hazardous waste", "meter", "non_hazardous_waste"),
        ("nicht gefährliche Abfälle", "meter", "non_hazardous_waste"),
        ("Wasser", "recipe", "tap_water"),
        ("Wasser", "meter", "process_water"),
        ("tap_water", "meter", "tap_water"),
        ("Titanweiss", "recipe", "titanium_dioxide"),
        ("TiO₂", "recipe", "titanium_dioxide"),
        ("aluminum sulfate", "recipe", "aluminium_sulphate"),
        ("CAS 013463-67-7", "recipe", "titanium_dioxide"),
        ("Benzisothiazolinone", "biocide", "bit"),
        ("2634_33_5", "biocide", "bit"),
        ("bit_to_water", "biocide", "bit"),
        ("Zinc pyrithione", "biocide", "zinc_pyrithione"),
        ("PM10", "meter", "pm10_to_air"),
        ("> PM10", "meter", None),
        ("Strom", "recipe", None),
        ("freshwater", "meter", "freshwater"),
        ("Fresh water", "meter", None),  # bought, and so not the elementary flow
        ("13463-67-8", "recipe", None),  # a wrong check digit
        ("14808-60-7", "recipe", None),  # quartz, as sand or as flour
        ("109-66-0", "meter", None),  # pentane, bought or emitted
        ("TiO2 rutile R-20", "recipe", None),
        ("", "recipe", None),
    ],
)
def test_a_name_stands_for_its_standard_activity(name, context, expected):
    assert standard_activity(name, context) == expected


@pytest.mark.parametrize(
    "word", ["resin", "filler", "gas", "oil", "waste", "plastic", "CO2", "lime"]
)
def test_a_vague_word_is_no_synonym(word):
    assert [standard_activity(word, context) for context in CONTEXTS] == [None] * 3


@pytest.mark.parametrize("context", CONTEXTS)
def test_every_name_stands_for_its_own_entry_as_typed_and_in_snake_case(context):
    for entry in entries().values():
        for name in entry.names(context):
            found = {standard_activity(each, context) for each in (name, snake(name), name.upper())}
            assert found == {entry.activity}, name


@pytest.mark.parametrize("context", CONTEXTS)
def test_no_hint_points_to_two_entries(context):
    meanings = defaultdict(set)
    for entry in entries().values():
        for name in (*entry.names(context), *entry.hints) if context in entry.contexts else ():
            meanings[folded(name)].add(entry.activity)
    assert {name: each for name, each in meanings.items() if len(each) > 1} == {}


def names_in_use():
    insulation = config("rulebooks/pefcr-insulation/datasets.yaml")["datasets"]
    paints = config("rulebooks/pefcr-paints/representative.yaml")["paints"].values()
    example = yaml.safe_load(
        (ROOT / "src/cradleline/api/scaffold/processes.yaml").read_text("utf-8")
    )
    families = config("rulebooks/en15804/rules.yaml")["families"]["value"]
    groups = [
        *(section["value"] for section in insulation),
        *(paint["value"]["ingredients"] for paint in paints),
        *config("activities.yaml")["units"].values(),
        # The family of paint lists product types, which are never activities.
        *(members for family, members in families.items() if family != "paint"),
        config("rulebooks/pefcr-paints/rules.yaml")["mandatory_meters"]["value"],
        config("materials.yaml")["materials"]["value"],
        config("direct_flows.yaml")["flows"],
        example["processes"],
    ]
    return {name for group in groups for name in group if re.fullmatch(r"\w+", name)}


def test_a_name_that_the_rulebooks_use_is_never_renamed_and_has_a_kind():
    for name in names_in_use():
        assert {standard_activity(name, each) for each in ("recipe", "meter")} <= {name, None}
        assert kind_of(name), name


def test_near_entries_and_proxies_exist():
    cited = {name for entry in entries().values() for name in (*entry.near, *entry.proxies)}
    assert cited | set(config("vocabulary/cas.yaml")["numbers"]) <= set(entries())


@pytest.mark.parametrize(
    ("activity", "kind"),
    [
        ("ve_wasser", "water"),
        ("deionised_water", "water"),
        ("eau_osmosée", "water"),
        ("wasser_(ansatz)", "water"),
        ("water,_let_down_2", "water"),
        ("waste_water", "waste"),
        ("water_repellent", "material"),
        ("water_based_binder", None),
        ("water_glass", None),
        ("landfill_anything", "treatment"),
        ("xylene_to_air", "emission"),
        ("lorry_type_3", "transport"),
        ("tinplate_recycled", "packaging"),
        ("heat_avoided", "energy"),
        ("da_40", None),
    ],
)
def test_the_kind_of_an_activity(activity, kind):
    assert kind_of(activity) == kind


def test_every_cas_number_has_the_right_check_digit():
    numbers = [entry.cas for entry in entries().values() if entry.cas]
    assert len(numbers) > 100
    assert [cas_number(number) for number in numbers] == numbers


@given(st.integers(10, 9_999_999), st.integers(0, 99))
def test_exactly_one_check_digit_is_right(first, second):
    assert sum(bool(cas_number(f"{first}-{second:02}-{last}")) for last in range(10)) == 1


@needs_shared
def test_the_flows_of_biocides_have_factors_and_cas_numbers_are_those_of_the_package():
    package = zipfile.ZipFile(SHARED / "data/ef-3.1-core.zip")
    members = {name[-40:-4]: name for name in package.namelist()}
    methods = b"".join(package.read(name) for name in members.values() if "lciamethods/" in name)
    compared = 0
    for activity, flow in config("direct_flows.yaml")["flows"].items():
        entry = entries().get(activity) or entries()[activity.removesuffix("_to_water")]
        if "biocide" in entry.contexts:
            assert flow["uuid"].encode() in methods, activity
        if entry.cas and flow["uuid"] in members:
            assert f"{entry.cas}</CASNumber>".encode() in package.read(members[flow["uuid"]])
            compared += 1
    assert compared > 30
