import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.rulebooks.factory.allocation import AT_PLANT
from cradleline.rulebooks.factory.co_products import allocated, factors
from cradleline.rulebooks.insulation.numbers import RULES as INSULATION
from cradleline.rulebooks.paints.numbers import RULES as PAINTS
from support.insulation import inventory, maker
from support.studies import portfolio, total

EPS_KG = (1 / 0.14 - 0.243) * 0.031 * 15
AMOUNTS = st.floats(1, 1e6)


def with_offcuts(revenue, tonnes=250, main=1000, more=""):
    production = maker()["production"].replace("1000,t,,", f"1000,t,,{main}")
    return {
        "products": "+offcuts,other,,,,,\nglue,other,,,,,",
        "production": f"{production}foam,offcuts,2025,{tonnes},t,eps,{revenue}\n{more}",
        "recipes": ("1.06", "1.31"),
    }


@pytest.mark.parametrize(
    ("revenue", "basis", "factor"),
    [
        (250, "mass", 0.8),
        (200, "mass", 0.8),
        (312.5, "mass", 0.8),
        (199, "revenue", 1000 / 1199),
        (0, "revenue", 1),
    ],
)
def test_revenue_decides_above_25_percent(revenue, basis, factor):
    result = inventory(**with_offcuts(revenue))
    stated = result.parameters.filter(parameter="allocation_at_foam").select("text", "value").rows()
    assert stated == [(basis, pytest.approx(factor))]
    lines = result.lines.filter(product_id="eps")
    assert total(lines, stage="5a", activity="pentane_to_air") == pytest.approx(
        EPS_KG * 0.04 * factor
    )
    assert total(lines, stage="1", activity="eps_beads", module="A1") == pytest.approx(
        EPS_KG * 1.31 * 0.9 * factor
    )


def test_paints_allocate_by_mass_only():
    output = portfolio(maker(**with_offcuts(1))).output
    assert factors(output, PAINTS.options.value)["allocation"].to_list() == pytest.approx(
        [0.8, 0.2]
    )


@given(AMOUNTS, AMOUNTS, AMOUNTS, AMOUNTS)
def test_allocation_conserves_the_plants_totals(revenue, tonnes, main, other):
    tables = maker(**with_offcuts(revenue, tonnes, main, f"foam,glue,2025,{other},t,,"))
    whole = allocated(portfolio(tables), INSULATION.options.value)
    rows = whole.meters().join(whole.output.drop("file", "row"), AT_PLANT)
    rows = rows.with_columns(kwh=pl.col("per_kg") * pl.col("made_kg")).filter(
        activity="electricity"
    )
    assert total(rows, "kwh", plant_id="foam") == pytest.approx(300_000)
    assert total(rows, "kwh", product_id="glue") == pytest.approx(
        300_000 * other / (1000 + tonnes + other)
    )
