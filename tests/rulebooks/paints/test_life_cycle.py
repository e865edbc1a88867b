"""The stages of section 6, worked out with plain arithmetic from the PEFCR's text."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from support.studies import climate, company, portfolio, run_study, total

FLOW = 1 / 10 / 0.89 * 1.5 * 8.33
AT_POS = FLOW / 0.99
MADE = AT_POS / 0.99


def inventory(settings=None, **changes):
    rulebook = Paints(PaintSettings(method="ef-3.1", **settings or {}))
    return rulebook.inventory(portfolio(company(**changes)))


def test_the_reference_flow_of_section_3_3():
    found = inventory(products=("1.5,10,", "1.43,9.5,")).assessments.filter(product_id="wall")
    assert found["reference_flow_kg"].item() == pytest.approx(1.409, abs=0.0005)


def test_every_stage_of_a_wall_paint(tmp_path):
    tkm = 0.06 * 0.8 / 0.64 / 1000  # per kg and km
    waste = 80 * tkm + 0.55 * 0.5 + 0.45 * (1.2 - 1.01 / 3.6 * 0.3 - 2.16 * 0.07)
    hazardous = 80 * tkm + 0.55 * 0.9 + 0.45 * (1.9 - 17.1 / 3.6 * 0.3 - 1.27 * 0.07)
    voc, biocide = 30 / 1.5 / 1000 * 1.5, 0.0005 * 40
    wet_waste = waste + 0.55 * (voc + biocide)
    film = FLOW * 0.89 * 0.6
    expected = {
        "1a": MADE * 1.02 * (0.5 * 0.001 + 0.3 * 2 + 0.2 * 5),
        "1b": MADE * 0.04 * 3,
        "1c": MADE * 1.02 * 0.5 * 460 * tkm,
        "1d": MADE * 0.04 * 250 * tkm,
        "2a": MADE * (0.1 * 3.6 * 0.1 + 0.03 * waste + 0.005 * hazardous),
        "3a": MADE * 1.04 * 350 * tkm,
        "3b": MADE * 0.01 * (wet_waste + 0.04 * waste) + MADE * 0.02 * 3.6 * 0.1,
        "3c": AT_POS * 1.04 * 370 * tkm,
        "3d": AT_POS * 0.01 * (wet_waste + 0.04 * waste) + AT_POS * 2 * 0.1,
        "4a": 8.33 * 0.005 * 3,
        "4b": 8.33 * (0.7 * 0.2 + 0.005 * waste + 0.3 * 0.001)
        + FLOW * (0.89 * voc + 0.11 * wet_waste + 0.04 * waste),
        "4c": 0,
        "5a": film * 80 * tkm,
        "5b": film * 0.5 + FLOW * 0.89 * biocide,
    }
    settings = {
        "method": "ef-3.1",
        "storage_rdc": [{"activity": "electricity", "amount": 20, "unit": "Wh"}],
        "storage_pos": [{"activity": "electricity", "amount": 2, "unit": "MJ"}],
        "auxiliary_materials": [{"activity": "polypropylene", "amount": 5, "unit": "g"}],
        "hot_water": [{"activity": "tap_water", "amount": 0.3, "unit": "l"}],
    }
    run = run_study(tmp_path, {"acme": company()}, rulebooks={"pefcr-paints": settings})
    assert {
        stage: climate(run, "acme", "wall", stage=stage) for stage in expected
    } == pytest.approx(expected)

    footprint = run.table("footprints").filter(product_id="wall", indicator="climate_change")
    whole, use = sum(expected.values()), expected["4a"] + expected["4b"]
    figures = footprint.select(
        "value", "value_use_stage", "value_excl_use_stage", "normalised", "weighted"
    )
    assert figures.row(0) == pytest.approx(
        (whole, use, whole - use, whole / 7553.083, whole / 7553.083 * 0.2106)
    )
    weighted = run.table("footprints").filter(product_id="wall")["weighted"].drop_nulls()
    assert len(weighted) == 16
    assert run.table("assessments").filter(product_id="wall")[
        "single_score"
    ].item() == pytest.approx(weighted.sum())
    assert set(run.table("gaps").filter(product_id="wall")["stage"]) == {"2a"}


def test_film_on_wood_is_all_incinerated_and_credited_on_r3():
    film = 1 / 12 * 1.2 * 4.17 * 0.4
    lines = inventory().lines.filter(product_id="trim", stage="5b")
    assert dict(lines.select("activity", "amount").rows()) == pytest.approx(
        {
            "incineration_paint": film,
            "electricity_avoided": -film * 0.45 * 1.01 / 3.6,
            "heat_avoided": -film * 0.45 * 2.16,
        }
    )


@pytest.mark.parametrize(
    ("product_type", "stage", "film"),
    [
        ("paint_indoor_wall", "5b", "landfill_paint"),
        ("paint_indoor_wood", None, "incineration_paint"),
        ("paint_outdoor_wall", "4c", "landfill_paint"),
        ("paint_outdoor_wood", "4c", "incineration_paint"),
    ],
)
def test_fate_of_film_and_biocides(product_type, stage, film):
    result = inventory(products=("paint_indoor_wall", product_type))
    applied = 0.89 * result.assessments.filter(product_id="wall")["reference_flow_kg"].item()
    late = result.lines.filter(pl.col("stage").is_in(["4c", "5b"]), product_id="wall")
    leached = dict(late.filter(activity="bit_to_water").select("stage", "amount").rows())
    assert leached == pytest.approx({stage: applied * 0.0005} if stage else {})
    assert total(late, activity=film) == pytest.approx(applied * 0.6)


def test_a_blank_production_loss_is_three_percent():
    made = 1 / 8 / 0.89 * 1.25 * 14.29 / 0.99**2
    assert total(inventory().lines, product_id="fence", stage="1a") == pytest.approx(made * 1.03)


def test_recycled_content_follows_the_circular_footprint_formula():
    lines = inventory(recipes=("40,g/kg,,", "40,g/kg,30%,")).lines.filter(stage="1b")
    kg = MADE * 0.04
    assert total(lines, activity="polypropylene") == pytest.approx(kg * (0.7 + 0.3 * 0.5 * 0.9))
    assert total(lines, activity="polypropylene_recycled") == pytest.approx(kg * 0.3 * 0.5)


def test_own_distances_replace_the_defaults():
    lines = inventory(
        recipes=("binder,ingredient,30,%,,", "binder,ingredient,30,%,,100"),
        transport="product_id,cargo,lorry_km\nwall,to_pos,50",
    ).lines.filter(product_id="wall")
    assert total(lines, stage="1c") == pytest.approx(MADE * 1.02 * (0.3 * 100 + 0.2 * 460) / 1000)
    assert total(lines, stage="3c") == pytest.approx(AT_POS * 1.04 * 50 / 1000)


def test_what_the_excel_annex_holds_is_a_gap_until_it_is_set():
    gaps = inventory().gaps.filter(file="study.yaml")
    always = {"storage_rdc", "storage_pos", "auxiliary_materials", "hot_water"}
    assert set(gaps.filter(product_id="wall")["activity"]) == always
    assert set(gaps.filter(product_id="trim")["activity"]) == always | {"packaging"}

    result = inventory(
        {"packaging": [{"activity": "tinplate", "amount": 90, "unit": "g"}], "hot_water": []}
    )
    assert not {"packaging", "hot_water"} & set(result.gaps["activity"])
    packed = dict(result.lines.filter(stage="1b").select("product_id", "activity").rows())
    assert packed == {"wall": "polypropylene", "trim": "tinplate", "fence": "tinplate"}


def test_the_other_voc_flow_is_a_setting():
    activities = set(inventory({"voc_flow": "voc_to_air"}).lines["activity"])
    assert "voc_to_air" in activities
    assert "nmvoc_to_air" not in activities


def test_several_plants_are_averaged_by_mass():
    lines = inventory(
        production="+south,wall,2025,200,t",
        recipes="+wall,south,binder,ingredient,40,%,,\nwall,south,tap_water,ingredient,40,%,,",
    ).lines.filter(product_id="wall")
    assert total(lines, activity="binder") == pytest.approx(MADE * 1.02 * (0.75 * 0.3 + 0.25 * 0.4))
    assert total(lines, activity="electricity", location="DE") == pytest.approx(
        MADE * 0.75 * 100 / 1000
    )
    assert total(lines, activity="electricity", location="IT") == pytest.approx(
        MADE * 0.25 * 150 / 700
    )
    assert total(lines, activity="car") == pytest.approx(0.7 * 8.33)


@given(st.floats(1, 2), st.floats(2, 20), st.floats(100, 900))
def test_all_paint_made_is_applied_or_treated(density, coverage, dry):
    result = inventory(products=("1.5,10,30,600", f"{density},{coverage},30,{dry}"))
    lines = result.lines.filter(product_id="wall", part="product")
    wet = lines.filter(pl.col("rule").is_in(["landfill", "incineration"]), pl.col("stage") != "2a")
    applied = total(lines, rule="film_end_of_life") / (dry / 1000)
    assert total(wet) + applied == pytest.approx(total(lines, stage="1a") / 1.02)
