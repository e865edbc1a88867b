"""The published parameters of the Circular Footprint Formula, and their origins."""

import pytest

from cradleline.rulebooks.factory.materials import LISTED
from cradleline.rulebooks.paints.rulebook import Paints
from cradleline.rulebooks.paints.settings import PaintSettings
from pins.pef import PINS
from pins.pin import Origin
from support import insulation, studies


@pytest.fixture(scope="module")
def roofs():
    return insulation.inventory(
        {"heating_values": {"eps_board": 38.0}},
        materials="material,a,quality_out\neps_beads,0.3,\neps_board,,0.6\n",
        end_of_life="product_id,recycling,energy_recovery,verified_by\neps,0.2,0.7,A verifier\n",
    )


def row_of(inventory, flow, material):
    rows = inventory.circular_parameters.filter(flow=flow, material=material)
    return rows.row(0, named=True)


@pytest.mark.parametrize(
    ("flow", "material", "parameter", "value", "origin_column", "origin"),
    [
        ("input", "eps_beads", "r1", 0.1, "shares_origin", "Stated in the input row"),
        ("input", "eps_beads", "a", 0.3, "a_origin", "materials.csv:2"),
        ("input", "eps_beads", "quality_ratio", 1, "quality_origin", "Assumed"),
        ("input", "newspaper", "r1", 1, "shares_origin", "5.10.1"),
        ("input", "boric_acid", "r1", 0, "shares_origin", "counts as virgin"),
        ("waste", "eps_board", "r2", 0.2, "shares_origin", "end_of_life.csv:2"),
        ("waste", "eps_board", "r3", 0.7, "shares_origin", "end_of_life.csv:2"),
        ("waste", "eps_board", "quality_ratio", 0.6, "quality_origin", "materials.csv:3"),
        ("waste", "eps_board", "lhv_mj_per_kg", 38, "lhv_origin", "heating_values"),
        ("waste", "cellulose_loose_fill", "r3", 0.45, "shares_origin", "by option 1"),
        ("waste", "cellulose_loose_fill", "lhv_mj_per_kg", 14.12, "lhv_origin", "Assumed"),
        ("waste", "pallet", "a", 0.8, "a_origin", "table 17"),
        ("waste", "plastic", "lhv_mj_per_kg", 30.79, "lhv_origin", "table 17"),
    ],
)
def test_a_parameter_has_its_origin(roofs, flow, material, parameter, value, origin_column, origin):
    row = row_of(roofs, flow, material)
    assert row[parameter] == pytest.approx(value)
    assert origin in row[origin_column]


def test_a_parameter_without_effect_is_left_out(roofs):
    row = row_of(roofs, "input", "boric_acid")
    assert [row[name] for name in ("a", "a_origin", "quality_ratio", "r2", "b")] == [None] * 5


def test_the_parameters_give_the_lines_of_the_end_of_life(roofs):
    kg = roofs.assessments.filter(product_id="eps")["reference_flow_kg"].item()
    row = row_of(roofs, "waste", "eps_board")
    lines = roofs.lines.filter(product_id="eps", stage="12", part="product")
    heat = (1 - row["b"]) * row["r3"] * row["lhv_mj_per_kg"] * row["heat_efficiency"]
    credit = (1 - row["a"]) * row["r2"] * row["quality_ratio"]
    assert studies.total(lines, activity="heat_avoided") == pytest.approx(-kg * heat)
    assert studies.total(lines, activity=row["substitutes"]) == pytest.approx(-kg * credit)


def test_the_wastes_of_a_paint_have_the_parameters_of_section_6_5():
    portfolio = studies.portfolio(studies.company())
    paints = Paints(PaintSettings(method="ef-3.1")).inventory(portfolio)
    waste = row_of(paints, "waste", "non_hazardous_waste")
    printed = {"r2": 0, "r3": 0.45, "b": 0, "heat_mj_per_kg": 2.16, "electricity_mj_per_kg": 1.01}
    assert {name: waste[name] for name in printed} == printed
    assert "6.5" in waste["shares_origin"]
    films = paints.circular_parameters.filter(material="dried_film")
    types = dict(paints.assessments["product_id", "sub_category"].rows())
    shares = {types[product].split("_")[-1]: r3 for product, r3 in films["product_id", "r3"].rows()}
    assert shares == {"wall": 0, "wood": 0.45}


def test_the_values_that_are_called_assumed_are_those_that_no_table_prints():
    pinned = {
        (parameter, material)
        for pins in PINS
        if pins.origin is Origin.ASSUMED and pins.file == "materials.yaml"
        for material, values in pins.values.get("materials", {}).items()
        for parameter in values
    }
    listed = LISTED.assumed.value.items()
    assert {(parameter, name) for parameter, names in listed for name in names} == pinned
