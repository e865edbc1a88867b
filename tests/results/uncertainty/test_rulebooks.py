"""Intervals of EPDs and of insulation, of scenarios, and of results that lack something."""

import math

import numpy as np
import polars as pl
import pytest

from cradleline.model.errors import StudyError
from cradleline.study.file import parse_study
from cradleline.study.uncertainty import Uncertainty
from support import epds, insulation, studies
from support.uncertainty import EXACT, HEADER, Z, climate, ends, z_of

DRAWS = 4000
SETTINGS = {"draws": DRAWS, "pedigree": EXACT}
SWAP = "material,replacement\npigment,polypropylene_recycled\n"
CO2_OF_WOOD = 0.45 * 44 / 12


def with_twin(tables, product, twin, old="", new=""):
    """Add a copy of a product's rows under another id, with one text replaced."""

    def copied(text):
        rows = (row.split(",") for row in text.splitlines())
        own = (row for row in rows if product in row)
        copies = (",".join(twin if cell == product else cell for cell in row) for row in own)
        return "".join(f"{row}\n".replace(old, new) for row in copies)

    return {name: text + copied(text) for name, text in tables.items()}


@pytest.fixture(scope="module")
def epd_run(tmp_path_factory):
    panel = epds.maker(
        recipes="+panel,pallet,packaging,0.2,kg/kg,,100,", materials="+pallet,wood,14,0.45,,,,"
    )
    cement = with_twin(panel, "panel", "low", "cement,ingredient,0.5", "cement,ingredient,0.48")
    cement = with_twin(cement, "panel", "high", "cement,ingredient,0.5", "cement,ingredient,0.6")
    bindings = "activity,dataset,spread\npallet,pallet,factor 2\nheat_avoided,heat_avoided,50%\n"
    uptake = {"GWP-biogenic": -CO2_OF_WOOD, "GWP-total": 0.2 - CO2_OF_WOOD, "PERM": 14, "PERT": 14}
    companies = {
        "cement": cement | {"uncertainties": HEADER + ",panel,,cement,,0.48,0.6,,\n"},
        "wood": panel | {"bindings": bindings},
    }
    return epds.run_study(
        tmp_path_factory.mktemp("epd"),
        companies,
        rulebooks={epds.FOAM: {"method": epds.A2, "not_declared": ["additional"]}},
        datasets={"pallet": ("kg", epds.fossil(0.2) | uptake)},
        uncertainty=SETTINGS,
        levers=False,
    )


def test_a_stated_ingredient_also_moves_the_carbonation_that_it_causes(epd_run):
    footprints = epd_run.table("footprints")
    low, high = (
        climate(footprints, "cement", end, "GWP-total")["value"] for end in ("low", "high")
    )
    found = ends(epd_run, "cement", "panel", "GWP-total")
    assert found == pytest.approx([low, high], abs=2e-3 * (high - low))


def test_biogenic_carbon_that_enters_and_leaves_is_not_drawn(epd_run):
    """100 kg of panel and 5% of loss take 21 kg of pallets, whose fossil result is 0.2 per kg."""
    rows = {
        name: climate(epd_run.table("uncertainty"), "wood", "panel", name)
        for name in ("GWP-total", "GWP-biogenic", "PERM")
    }
    value = rows["GWP-total"]["value"]
    assert ends(epd_run, "wood", "panel", "GWP-total") == pytest.approx(
        [value - 21 * 0.2 / 2, value + 21 * 0.2], abs=0.02
    )
    for name in ("GWP-biogenic", "PERM"):
        assert (rows[name]["low"], rows[name]["high"]) == pytest.approx((0, 0), abs=1e-6)


def test_an_epds_interval_is_that_of_its_total_without_module_d_or_what_is_not_declared(epd_run):
    by_module = epds.by_module(epd_run, "wood", "panel")
    assert by_module.pop("D") < 0
    rows = epd_run.table("uncertainty", "wood")
    value = climate(rows, "wood", "panel", "GWP-total")["value"]
    assert value == pytest.approx(sum(filter(None, by_module.values())))
    assert not {"PM", "SQP", "single_score"} & set(rows["indicator"])
    assert rows["p_below_benchmark"].is_null().all()
    unused = epd_run.table("findings", "wood").filter(check="spread_unused")
    assert unused["subject"].to_list() == ["heat_avoided"]


@pytest.fixture(scope="module")
def insulation_run(tmp_path_factory):
    maker = with_twin(insulation.maker(), "eps", "thin")
    maker["variants"] = "product_id,variant,u_value\neps,thick,0.1\n"
    for product, twin, old, new in (
        ("eps", "eps_low", "0.031", "0.03"),
        ("eps", "eps_high", "0.031", "0.035"),
        ("fill", "fill_low", "0.039,50", "0.039,60"),
        ("fill", "fill_high", "0.039,50", "0.039,40"),
    ):
        maker = with_twin(maker, product, twin, old, new)
    maker["thicknesses"] = "product_id,thickness_m\nthin,0.25\n"
    maker["uncertainties"] = (
        f"{HEADER},eps,,,lambda_w_per_mk,0.03,0.035,,\n,fill,,,service_life_years,40,60,,\n"
        ",thin,,,lambda_w_per_mk,0.03,0.15,,\n"
    )
    companies = {"stated": maker}
    settings = SETTINGS | {"indicators": ["climate_change"]}
    return insulation.run_study(
        tmp_path_factory.mktemp("roofs"), companies, uncertainty=settings, levers=False
    )


@pytest.mark.parametrize(
    ("product", "variant"), [("eps", "default"), ("eps", "thick"), ("fill", "default")]
)
def test_each_variant_is_exact_at_both_ends_even_with_a_further_replacement(
    insulation_run, product, variant
):
    footprints = insulation_run.table("footprints")
    low, high = (
        climate(footprints, "stated", f"{product}_{end}", variant=variant)["value"]
        for end in ("low", "high")
    )
    found = ends(insulation_run, "stated", product, variant=variant)
    assert found == pytest.approx([low, high], abs=2e-3 * (high - low))


def test_a_range_with_steps_or_without_a_result_is_reported(insulation_run):
    found = insulation_run.table("findings").filter(pl.col("check").str.starts_with("spread"))
    assert sorted(found["row", "check"].rows()) == [(3, "spread_in_steps"), (4, "spread_ignored")]
    assert "at the high end of its range" in found.filter(row=4)["message"].item()


@pytest.fixture(scope="module")
def paint_run(tmp_path_factory):
    """Only precision gives a spread, and no dataset has one."""
    gap = studies.bindings(studies.DATASETS).replace(
        "landfill_paint,,landfill_paint", "landfill_paint,,none"
    )
    header, *rows = gap.splitlines()
    files = {
        "bindings.csv": "\n".join([f"{header},spread", *(f"{row},0" for row in rows)]) + "\n",
        "scenarios/swap/substitutions.csv": SWAP,
        "scenarios/swap/improvements.csv": "kind,for_company\ncoverage,levered\n",
        "scenarios/swap/companies/acme/meters.csv": "plant_id,year,activity,amount,unit\n"
        "north,2025,electricity,50,MWh\n",
    }
    acme = studies.company(
        products="+base,Base,intermediate,,,,,,0\nodd,Odd,paint_indoor_wood,1.2,12,60,400,Q1,0\n"
        "tinted,Tinted,paint_indoor_wood,1.2,12,60,400,Q1,0",
        recipes="+base,,binder,ingredient,100,%,,\ntinted,,base,ingredient,100,%,,\n"
        "odd,,unbound,ingredient,100,%,,",
        plants="+east,East,PL",
        production="+east,base,2025,10,t\neast,tinted,2025,10,t\neast,odd,2025,10,t",
        meters="+east,2025,,electricity,1,MWh",
        transport="product_id,cargo,lorry_km\nfence,pigment,20000\n",
        uncertainties=HEADER + "north,,electricity,,,80,150,,\n",
    )
    rejected = studies.company(plants=None, uncertainties=HEADER + ",,electricity,,,,,,5%\n")
    pedigree = EXACT | {"precision": [1.2] * 5}
    settings = {"draws": DRAWS, "indicators": ["climate_change"], "pedigree": pedigree}
    exact = ",,,binder,,,,,0\n,,electricity,,,,,,0\n,,non_hazardous_waste,,,,,,0\n"
    exact += ",,hazardous_waste,,,,,,0\n"
    levered = studies.company(uncertainties=HEADER + exact + ",trim,,,coverage_m2_per_l,9,13,,\n")
    companies = {"acme": acme, "rejected": rejected, "levered": levered}
    return studies.run_study(
        tmp_path_factory.mktemp("paints"),
        companies,
        files=files,
        uncertainty=settings,
        levers=False,
    )


def part(run, scenario=None, **where):
    """What some lines add to climate change."""
    impacts = run.table("unit_impacts", "acme", scenario=scenario).filter(
        indicator="climate_change"
    )
    lines = run.table("inventory", "acme", scenario=scenario).filter(**where)
    return lines.join(impacts, "impact_id").select(pl.col("dataset_amount").dot("value")).item()


def factor(name, below, above):
    z = z_of(name, DRAWS)
    return np.exp(z * np.where(z < 0, below, above))


def test_a_recipe_row_scales_its_own_route_and_the_making_of_its_intermediate(paint_run):
    def slope(product, name):
        draws = np.array(climate(paint_run.table("draws"), "acme", product)["draws"])
        inputs = paint_run.table("spreads", "acme").filter(pl.col("kind") != "dataset")["input"]
        z = np.column_stack([np.ones(DRAWS), *(z_of(each, DRAWS) for each in inputs)])
        slopes = np.linalg.lstsq(z, draws)[0][1:]
        return slopes[inputs.index_of(f"recipe/acme//{product}/{name}/ingredient")]

    sigma = math.log(1.2) / 2
    pigment = part(paint_run, product_id="fence", activity="pigment")
    route = part(paint_run, source="companies/acme/transport.csv:2")
    assert route > 0.1 * pigment
    assert slope("fence", "pigment") / sigma == pytest.approx(pigment + route, rel=0.015)
    making = part(paint_run, product_id="tinted", intermediate="base")
    assert slope("tinted", "base") / sigma == pytest.approx(making, rel=0.02)


def test_a_scenario_keeps_the_draws_of_a_replaced_row_and_moves_a_range_along(paint_run):
    savings = paint_run.table("scenario_savings", scenario="swap")
    sigma = math.log(1.2) / 2
    for product, drawn in (
        ("fence", factor("recipe/acme//fence/pigment/ingredient", sigma, sigma)),
        ("trim", factor("meter/acme/north//electricity", math.log(1.25) / Z, math.log(1.5) / Z)),
    ):
        row = climate(savings, "acme", product)
        expected = row["value"] * np.quantile(drawn, [0.025, 0.975])
        assert [row["low"], row["high"]] == pytest.approx(expected, rel=1e-4)
        assert row["p_saving"] == 1
    assert "spread_ignored" not in paint_run.table("findings", "acme")["check"]


def test_a_levers_saving_follows_the_range_of_the_property_that_it_improves(paint_run):
    """The saving is a share of all that the paint causes, which falls with its coverage."""
    row = climate(paint_run.table("scenario_savings", scenario="swap"), "levered", "trim")
    drawn = factor(
        "property/levered/trim/coverage_m2_per_l", math.log(12 / 9) / Z, math.log(13 / 12) / Z
    )
    expected = row["value"] * np.quantile(1 / drawn, [0.025, 0.975])
    assert [row["low"], row["high"]] == pytest.approx(expected, rel=1e-4)


def test_only_complete_results_get_an_interval_and_a_gap_is_not_drawn(paint_run):
    complete = paint_run.table("footprints").filter("complete", indicator="climate_change")
    rows = paint_run.table("uncertainty")
    assert studies.statuses(paint_run, "acme")["odd"] == "incomplete"
    assert "odd" not in rows["product_id"]
    key = ["company", "product_id", "value", "understated"]
    assert sorted(rows[key].rows()) == sorted(complete[key].rows())
    assert paint_run.table("uncertainty", "rejected").is_empty()
    assert "landfill_paint" not in paint_run.table("spreads")["name"]


STUDY = b"report_date: 2026-06-30\nyear: 2025\nuncertainty: "


@pytest.mark.parametrize(
    ("text", "expected"), [(b"true", Uncertainty()), (b"{}", Uncertainty()), (b"false", None)]
)
def test_the_setting_may_be_a_plain_switch(text, expected):
    assert parse_study(STUDY + text).uncertainty == expected


def test_the_setting_without_a_value_is_refused():
    with pytest.raises(StudyError, match="`uncertainty` has no value"):
        parse_study(STUDY)
