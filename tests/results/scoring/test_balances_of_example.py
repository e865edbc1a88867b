"""The balances of the example, and of the portfolio that can be generated beside it."""

import polars as pl
import pytest

import cradleline
from support.balances import CHECKS, OWNERS, imbalances

pytestmark = pytest.mark.slow


def test_the_example_and_its_scenario_balance(tmp_path):
    run = cradleline.run(cradleline.init_study(tmp_path, example=True), direct=True)
    assert_balanced(run)
    assert_balanced(run, "wind-power")


def test_a_generated_portfolio_balances(tmp_path):
    run = cradleline.run(cradleline.init_study(tmp_path, example=True, products=500), direct=True)
    assert run.table("assessments").height >= 500
    assert_balanced(run)


def assert_balanced(run, scenario=None):
    """Every balance closes, unless a PEFCR's material lacks a property or a dataset a result."""
    rows, assessments = (run.table(name, scenario=scenario) for name in ("balances", "assessments"))
    assert set(rows["rulebook"]) == set(OWNERS)
    assert rows.filter(part="product").height == len(CHECKS) * assessments.height
    assert rows["closes"].drop_nulls().all()
    assert imbalances(run.table("findings", scenario=scenario)).is_empty()

    # The scenario's electricity has no results under EN 15804+A2, and so no GWP-biogenic.
    footprints = run.table("footprints", scenario=scenario)
    incomplete = footprints.filter(indicator="GWP-biogenic", complete=False)
    assert incomplete.is_empty() == (scenario is None)
    unknown = rows.filter(pl.col("closes").is_null()).join(
        incomplete.with_columns(balance=pl.lit("biogenic_carbon")),
        ["product_id", "rulebook", "variant", "balance"],
        "anti",
    )
    assert unknown["rulebook"].str.starts_with("pefcr").all()
    assert unknown["note"].str.contains("^No (biogenic carbon|heating value) is known for").all()
    assert not unknown["note"].has_nulls()
