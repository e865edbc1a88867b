"""Small formulas that several rules use, with values worked out by hand."""

import polars as pl
import pytest

from cradleline.rulebooks.factory.packaging import number_of_uses
from cradleline.rulebooks.factory.transport import load_rate, tkm, utilisation_by_load
from cradleline.rulebooks.insulation.cases import in_range
from cradleline.rulebooks.insulation.formulas import replacements
from cradleline.rulebooks.insulation.heating import heating_mj
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import supplied_kg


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
