"""Small formulas that several rules use, with values worked out by hand."""

import polars as pl
import pytest

from cradleline.rulebooks.factory.packaging import number_of_uses
from cradleline.rulebooks.factory.transport import load_rate, tkm, utilisation_by_load
from cradleline.rulebooks.insulation.cases import in_range
from cradleline.rulebooks.insulation.formulas import rafters_per_m2, replacements
from cradleline.rulebooks.insulation.heating import heating_mj
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import supplied_kg
from cradleline.rulebooks.paints import formulas as paint
from cradleline.rulebooks.pef import formula as circular


def value(formula, **columns):
    frame = pl.DataFrame(
        {name: pl.Series([each], dtype=pl.Float64) for name, each in columns.items()}
    )
    return frame.select(formula).item()


@pytest.mark.parametrize(("kg_per_m3", "rate"), [(123.5, 0.5), (247, 1), (400, 1)])
def test_a_lorry_carries_no_more_than_its_payload(kg_per_m3, rate):
    """The largest lorry takes 100 m³ and 24.7 t."""
    formula = load_rate(pl.col("density"), pl.lit(1), pl.col("volume"), filled=1.0)
    assert value(formula, density=kg_per_m3, volume=None) == pytest.approx(rate)


@pytest.mark.parametrize(("empty", "utilisation"), [(None, 0.6), (0.5, 0.52), (0, 0.78)])
def test_empty_returns_lower_the_utilisation(empty, utilisation):
    formula = utilisation_by_load(pl.col("load"), pl.col("empty"))
    assert value(formula, load=0.78, empty=empty) == pytest.approx(utilisation)


def test_tonne_kilometres():
    assert value(tkm(400), kg=25) == pytest.approx(10)


@pytest.mark.parametrize(("years", "count"), [(30, 1), (25, 1), (24, 2), (50, 0), (1e12, 0)])
def test_replacements_are_whole_and_never_negative(years, count):
    assert value(replacements(), service_life_years=years) == count


@pytest.mark.parametrize(
    ("u_value", "is_within"), [(0.094, False), (0.096, True), (0.334, True), (0.336, False)]
)
def test_the_functional_unit_is_defined_to_two_decimals(u_value, is_within):
    assert value(in_range(), u_value=u_value) is is_within


def test_heating_over_fifty_years():
    """1344 K·d × 86,400 s/d ÷ 0.88 × 50 is 6597.8 MJ for each W/K."""
    assert value(heating_mj(pl.col("u")), u=0.5) == pytest.approx(3298.9, abs=0.05)


def test_the_factory_also_makes_the_losses_of_every_replacement():
    formula = supplied_kg(pl.col("loss"))
    assert value(formula, reference_flow_kg=10, loss=0.05, replacements=2) == pytest.approx(31.5)


@pytest.mark.parametrize(
    ("given", "rate", "count"), [(5, None, 5), (None, 0.75, 4), (None, None, 1)]
)
def test_the_uses_of_packaging_include_the_first(given, rate, count):
    assert value(number_of_uses(RULES.options.value), uses=given, reuse_rate=rate) == pytest.approx(
        count
    )


KG, R1, A, QUALITY = (pl.col(name) for name in ("kg", "r1", "a", "quality"))
TERMS = {
    "(1 - R1) Ev": (circular.virgin_kg(KG, R1), 7),
    "R1 Erecycled": (circular.recycled_kg(KG, R1), 3),
    "R1 A Erecycled": (circular.users_share_of_recycling_kg(KG, R1, A), 0.6),
    "(1 - A) R1 Erecycled": (circular.suppliers_share_of_recycling_kg(KG, R1, A), 2.4),
    "R1 (1 - A) Ev Qsin/Qp": (circular.virgin_share_of_recycled_kg(KG, R1, A, QUALITY), 2.16),
    "(1 - A) ErecyclingEoL": (circular.end_of_life_recycling_kg(KG, A), 8),
    "(1 - A) E*v Qsout/Qp": (circular.substituted_virgin_kg(KG, A, QUALITY), 7.2),
    "(1 - B) EER": (circular.energy_recovery_kg(KG, 0.25), 7.5),
    "(1 - B) LHV XER ESE": (circular.substituted_energy_mj(KG, 0.25, pl.lit(40), 0.31), 93),
}


@pytest.mark.parametrize(("term", "amount"), TERMS.values(), ids=TERMS)
def test_the_terms_of_the_circular_footprint_formula_for_ten_kilograms(term, amount):
    assert value(term, kg=10, r1=0.3, a=0.2, quality=0.9) == pytest.approx(amount)


def test_the_paint_that_is_produced_covers_what_stays_unsold_twice():
    assert value(paint.at_point_of_sale_kg(KG), kg=0.99) == pytest.approx(1)
    assert value(paint.produced_kg(KG), kg=0.9801) == pytest.approx(1)


@pytest.mark.parametrize(("spacing_m", "rafters"), [(0.6, 1.867), (0.5, 2.2), (1.25, 1)])
def test_a_roof_of_five_metres_has_one_rafter_more_than_spaces(spacing_m, rafters):
    assert value(rafters_per_m2(pl.col("spacing")), spacing=spacing_m) == pytest.approx(rafters)
