"""Every figure has a range, and a study can change every range and limit."""

from typing import get_args

import pytest

import cradleline
from cradleline.model.resources import config, of_rulebooks
from cradleline.model.tables.model import NUMERIC
from cradleline.rulebooks.input_tables import PLANT_TABLES
from cradleline.study.file import study_from
from cradleline.study.monitoring import Measure, product_types_like, shipped_rules
from support.makers import example, warnings
from support.studies import company, write_study

SLIPPED = company(example("coatings"), meters=("2100,MWh", "2100,kWh"))


def study(**settings):
    return study_from({"report_date": "2026-06-30", "year": 2025} | settings)


def test_every_numeric_column_has_a_range_or_a_reason_for_having_none():
    numeric = {f"{t.name}.{c.name}" for t in PLANT_TABLES for c in t.columns if c.kind in NUMERIC}
    ranged = {f"{rule.table}.{rule.column}" for rule in shipped_rules().values() if rule.table}
    listed = dict(config("monitoring_coverage.yaml"))
    for own in of_rulebooks("monitoring_coverage.yaml"):
        listed["without_range"] = listed["without_range"] | own["without_range"]
    assert sorted(numeric) == sorted([*ranged, *listed["measured_as"], *listed["without_range"]])
    in_use = {rule.measure for rule in shipped_rules().values() if rule.measure}
    assert in_use == set(get_args(Measure))
    assert {name for names in listed["measured_as"].values() for name in names} <= in_use


def test_every_product_type_has_exactly_one_range_for_its_density():
    rules = [rule for rule in shipped_rules().values() if rule.column == "density_kg_per_m3"]
    types = [
        name for rule in rules for each in rule.product_types for name in product_types_like(each)
    ]
    assert sorted(types) == sorted(config("product_types.yaml"))


@pytest.mark.parametrize(
    ("rules", "checks"),
    [
        ({"electricity_use": False}, []),
        ({"electricity_use": {"min": 1e-5}}, []),
        ({"electricity_use": {"by_type": {"paint_*": {"min": 0}, "other": {"min": 0}}}}, []),
        ({"electricity_use": {"by_type": {"eps_board": {"min": 0}}}}, ["electricity_use"]),
        ({"electricity_use": {"product_types": ["eps_board"]}}, []),
        (
            {
                "gas": {
                    "measure": "meter_per_kg",
                    "activities": ["heat_*"],
                    "unit": "MJ",
                    "max": 0.35,
                }
            },
            ["electricity_use", "gas"],  # The harbour plant has 2300 GJ ÷ 5984 t = 0.38 MJ/kg.
        ),
    ],
)
def test_a_study_changes_switches_off_and_adds_ranges_for_meters(rules, checks):
    assert warnings({"a": SLIPPED}, monitoring=rules)["check"].to_list() == checks


def test_a_changed_range_is_called_the_studys():
    found = warnings({"a": example("coatings")}, monitoring={"paint_voc": {"max": 50}})
    assert "55 g/l. The study's plausible range is 0.5 to 50 g/l." in found["message"].item()


def test_every_rule_can_be_switched_off():
    off = dict.fromkeys(shipped_rules(), False)
    assert warnings({"a": SLIPPED}, monitoring=off).is_empty()


def test_a_studys_own_rule_may_share_its_name_with_a_shipped_one():
    own = {"table": "meters", "column": "amount", "max": 5}
    rule = study(monitoring={"electricity_use": own}).rules()["electricity_use"]
    assert rule.model_dump(exclude_defaults=True) == own


def test_a_shipped_bound_gives_way_to_the_studys():
    rule = study(monitoring={"production_loss": {"max": 0.0005}}).rules()["production_loss"]
    assert (rule.min, rule.max) == (None, 0.0005)


def test_the_rules_of_a_manifest_are_read_back_unchanged():
    rules = {"heat_use": {"max": 2, "by_type": {"eps_board": {"max": 40}}}, "outlier": False}
    first = study(monitoring=rules)
    second = study(monitoring=first.model_dump(mode="json")["monitoring"])
    heat = second.rules()["heat_use"]
    assert (heat.bounds_of("eps_board").max, heat.bounds_of("pu_board").max) == (40, 2)
    assert second.monitoring == first.monitoring


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"monitoring": {"heat_use": {"by_type": {"esp_board": {"max": 1}}}}}, "known types"),
        ({"monitoring": {"heat_use": {"unit": "GJ"}}}, "Give the `unit`"),
        ({"monitoring": {"heat_use": {"min": 2, "max": 1}}}, "both in order"),
        ({"limits": {"recipe_sum_tolerence": 0.1}}, "Did you mean 'recipe_sum_tolerance'"),
        ({"limits": {"least_peer_companies": 2}}, "must lie between 3 and 1000"),
    ],
)
def test_a_wrong_setting_is_refused_with_its_remedy(settings, remedy):
    with pytest.raises(cradleline.StudyError, match=remedy):
        study(**settings)


def test_every_limit_lies_within_its_own_range():
    for name, limit in config("quality.yaml").items():
        least, most = limit["within"]
        assert least <= limit["value"] <= most, name


def test_a_changed_limit_decides_a_check_and_is_disclosed(tmp_path):
    companies = {"a": company(recipes=("ingredient,50,%", "ingredient,47,%"))}

    def findings(**settings):
        run = cradleline.run(write_study(tmp_path, companies, **settings), direct=True)
        return dict(run.table("findings", "a").select("check", "severity").rows())

    assert findings()["recipe_sum"] == "error"
    relaxed = findings(limits={"recipe_sum_tolerance": 0.05})
    assert (relaxed["recipe_sum"], relaxed["limit_changed"]) == ("warning", "info")


def test_the_packaging_of_an_ingredient_has_ranges():
    packed = "material,packaging,amount,unit,uses\nx,paper,8,kg/kg,\nx,pallet,25,kg/t,2500\n"
    found = warnings({"maker": example("coatings") | {"raw_material_packaging": packed}})
    assert sorted(found.select("row", "check").rows()) == [
        (2, "raw_material_packaging_mass"),
        (3, "raw_material_packaging_uses"),
    ]
