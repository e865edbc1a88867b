"""Results per kilogram at the factory gate, against calculations by hand."""

from functools import cache

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import epds, insulation, programme, scoring, studies

CLIMATE = "climate_change"
ELECTRICITY_ONLY = "plant_id,year,activity,amount,unit\nnorth,2025,electricity,100,MWh\n"
LORRY = 0.06 * 0.8 / 0.64  # per tkm, at the default utilisation


def at_gate(tables, product, indicator, variant="default"):
    return programme.row(tables, "cradle_to_gate", product, variant, indicator=indicator)


def under_pefcr(rulebook, tables, datasets, unbound=(), **further):
    bindings = studies.bindings({k: v for k, v in datasets.items() if k not in unbound})
    own = {"method": "ef-3.1", **further}
    return scoring.scored_tables(rulebook, own, tables, studies.impact_table(datasets), bindings)


def paints(unbound=(), **changes):
    tables = studies.company(meters=ELECTRICITY_ONLY, **changes)
    return under_pefcr("pefcr-paints", tables, studies.DATASETS, unbound)


def roofs(unbound=(), **changes):
    tables = insulation.maker(**changes)
    return under_pefcr("pefcr-insulation", tables, insulation.DATASETS, unbound)


WALL_PACKAGING = 0.04 * 3 + 0.04 * 0.250 * LORRY
WALL = (
    1.02 * (0.5 * 0.001 + 0.3 * 2 + 0.2 * 5)  # ingredients, with 2% lost in production
    + 1.02 * 0.5 * 0.460 * LORRY  # water is not hauled
    + 0.1 * 3.6 * 0.1  # 100 MWh for 1,000 t
    + WALL_PACKAGING
)


def test_a_paint_by_hand():
    tables = paints()
    wall = at_gate(tables, "wall", CLIMATE)
    assert (wall["value"], wall["packaging"]) == pytest.approx((WALL, WALL_PACKAGING), rel=1e-12)
    assert (wall["unit"], wall["complete"]) == ("kg CO2 eq", True)
    key = ["product_id", "variant", "indicator", "unit"]
    assert tables["cradle_to_gate"].select(key).equals(tables["footprints"].select(key))


def test_packaging_that_nobody_has_given_is_marked_as_a_gap():
    trim = at_gate(paints(), "trim", CLIMATE)
    assert (trim["packaging"], trim["data_gap"]) == (0, True)


@settings(max_examples=5)
@given(st.floats(2, 20), st.sampled_from(["Q1", "Q2", "Q3", "Q4"]), st.integers(0, 100))
def test_a_paint_does_not_move_with_its_use(coverage, quality, voc):
    tables = paints(products=("1.5,10,30,600,Q2", f"1.5,{coverage},{voc},600,{quality}"))
    wall = at_gate(tables, "wall", CLIMATE)
    assert (wall["value"], wall["packaging"]) == pytest.approx((WALL, WALL_PACKAGING), rel=1e-12)


def test_only_what_is_missing_before_the_gate_counts():
    tables = paints(unbound=("landfill_paint", "car", "polypropylene"))
    assert set(tables["assessments"]["status"]) == {"incomplete"}
    assert at_gate(tables, "trim", CLIMATE)["complete"]
    wall = at_gate(tables, "wall", CLIMATE)
    assert not wall["complete"]
    assert wall["value"] == pytest.approx(WALL - 0.04 * 3)


def test_a_value_of_which_nothing_is_known_is_null():
    wall = at_gate(paints(unbound=tuple(studies.DATASETS)), "wall", CLIMATE)
    assert (wall["value"], wall["packaging"], wall["complete"]) == (None, None, False)


@cache
def standard_roofs():
    return roofs()


def test_insulation_leaves_out_the_roof_and_module_d():
    tables = standard_roofs()
    kg = tables["assessments"].filter(product_id="eps")["reference_flow_kg"].item()
    lines = tables["inventory"].filter(product_id="eps")
    impacts = tables["unit_impacts"].filter(indicator=CLIMATE).unique("impact_id")
    lines = lines.join(impacts, "impact_id").with_columns(
        per_kg=pl.col("dataset_amount") * pl.col("value") / kg
    )
    made = lines.filter(pl.col("module").is_in(["A1", "A2", "A3"]), pl.col("part") != "ancillary")
    big_bags = made.filter(stage="1", part="packaging")
    assert lines.filter(stage="1", module="D")["per_kg"].sum() != 0 != big_bags["per_kg"].sum()

    eps = at_gate(tables, "eps", CLIMATE)
    assert eps["value"] == pytest.approx(made["per_kg"].sum(), rel=1e-12)
    assert eps["packaging"] == pytest.approx(made.filter(stage="5b")["per_kg"].sum(), rel=1e-12)


def test_a_further_kilogram_of_recycled_beads_carries_only_its_own_dataset():
    more = roofs(recipes="+eps,eps_beads_recycled,ingredient,0.1,kg/kg,,0,bulk,,,")
    before, after = (at_gate(each, "eps", CLIMATE) for each in (standard_roofs(), more))
    recycled = insulation.DATASETS["eps_beads_recycled"][1]
    assert after["value"] - before["value"] == pytest.approx(0.1 * recycled)
    assert after["packaging"] == pytest.approx(before["packaging"])


@settings(max_examples=4)
@given(st.floats(0.028, 0.04), st.integers(15, 80), st.floats(0, 0.2))
def test_insulation_does_not_move_with_its_use(conductivity, years, loss):
    tables = roofs(products=("15,0.031,50,,", f"15,{conductivity},{years},{loss},"))
    for column in ("value", "packaging"):
        expected = at_gate(standard_roofs(), "eps", CLIMATE)[column]
        assert at_gate(tables, "eps", CLIMATE)[column] == pytest.approx(expected, rel=1e-12)


def test_a_gap_in_the_roof_does_not_count_but_an_unknown_distance_does():
    tables = roofs(unbound=("pu_glue", "osb"), recipes=("0.1,kg/kg,,800", "0.1,kg/kg,,"))
    assert set(tables["assessments"]["status"]) == {"incomplete"}
    assert at_gate(tables, "eps", CLIMATE)["complete"]
    assert not at_gate(tables, "fill", CLIMATE)["complete"]


# The lorry's dataset is for a utilisation of 50%, which is also that of the EPDs.
FILM = 0.01 * 2 + 0.01 * 0.5 * 0.1
EPS = 1.05 * (0.8 * 2.5 + 0.2 * 0.5) + 1.05 * 0.4 * 0.1 + 0.1 * 0.5 + FILM


def test_a_mineral_foam_by_hand():
    panel = at_gate(programme.foam(), "panel", "GWP-total")
    curing = 0.7 * (0.5 * 0.6 * 44 / 56 * 0.95 + 0.1 * 0.594)
    materials = 0.5 * 0.8 + 0.1 * 1 + 0.3 * 0.01 + 0.6 * 0.001
    expected = materials + 0.6 * 0.1 * 0.1 + 0.1 * 0.5 + FILM - curing
    assert (panel["value"], panel["packaging"]) == pytest.approx((expected, FILM), rel=1e-9)


@settings(max_examples=4)
@given(
    st.floats(0.028, 0.04),
    st.integers(10, 80),
    st.floats(0, 0.2),
    st.sampled_from(["functional", "declared"]),
)
def test_an_epd_does_not_move_with_its_unit_or_its_scenarios(conductivity, years, loss, unit):
    tables = epds.maker(
        products=("0.036,0.035,60,0.02", f"{conductivity},{conductivity},{years},{loss}"),
        waste_routes="+eps,buried,product,landfill,,40,,,0,,,,,",
    )
    rows = programme.norge(tables, {"unit": unit})["cradle_to_gate"].filter(indicator="GWP")
    assert rows.height == (2 if unit == "functional" else 1)
    assert rows["value"].to_list() == pytest.approx([EPS] * rows.height, rel=1e-12)
    assert rows["packaging"].to_list() == pytest.approx([FILM] * rows.height, rel=1e-12)


def test_biogenic_carbon_is_still_held_at_the_gate():
    tables = epds.maker(
        recipes="+panel,pallet,packaging,0.05,kg/kg,,0,", materials="+pallet,wood,14,0.45,,,,"
    )
    panel = at_gate(programme.foam(tables), "panel", "GWP-biogenic")
    uptake = -0.05 * 0.45 * 44 / 12
    assert (panel["value"], panel["packaging"]) == pytest.approx((uptake, uptake))
