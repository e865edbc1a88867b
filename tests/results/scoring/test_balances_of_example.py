"""The balances of the example, and of the portfolio that can be generated beside it."""

import polars as pl
import pytest

import cradleline
from support.balances import CHECKS, OWNERS, imbalances

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("balances_of_example")]


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    study = cradleline.init_study(tmp_path_factory.mktemp("example"), example=True)
    return cradleline.run(study, direct=True)


def test_the_example_and_its_scenario_balance(example):
    assert set(example.table("balances")["rulebook"]) == set(example.manifest["rulebooks"])
    assert_balanced(example)
    assert_balanced(example, "wind-power")


def test_a_coating_of_the_example_matches_a_calculation_by_hand(example):
    """In kg of CO2 as processes.yaml gives them. GWP-fossil is 1.1 times that, to four digits."""
    lorry, left, film = 0.06 * 0.85 / 0.64, 11 / 89, 0.75 - 0.0006
    paint, hazardous, tin = (
        0.08 * 0.06 + 0.45 * burnt + 0.55 * buried
        for burnt, buried in ((1.1, 0.03), (1.9, 0.12), (0.02, 0.015))
    )
    energy_t = 640 * 0.06 + 1900 * 0.068 + 2 * 3.6
    plant_t = energy_t + 1100 * 0.0005 + 900 * 0.0006 + 48 * hazardous + 95 * paint
    supplied = {
        "A1": 1.03 * (0.45 * 2.2 + 0.15 * 0.5 + 0.2 * 4.6 + 0.17 * 0.045 + 0.03 * 2.9),
        "A2": 1.03 * 0.46 * lorry,
        "A3": plant_t / 3800 + 0.085 * (2.4 + 0.25 * lorry),
        "A4": 1.085 * 0.72 * lorry,
    }
    expected = supplied | {
        "A5": left * (sum(supplied.values()) + paint) + 0.085 * (1 + left) * tin,
        "B1": 0,
        "C1": 0,
        "C2": film * 0.08 * 0.06,
        "C3": film * 1.1,
        "C4": 0,
        "D": -0.45 * (film + left) * (1.01 / 3.6 * 0.4 + 2.16 * 0.068),
    }
    rows = example.table("stage_results").filter(
        "declared",
        variant="default",
        product_id="cladding-oil",
        rulebook="epd-coatings",
        indicator="GWP-fossil",
    )
    assert dict(rows.select("module", pl.col("value") / 1.1).rows()) == pytest.approx(
        expected, rel=2e-4
    )


def test_an_insulation_of_the_example_matches_a_calculation_by_hand(example):
    """Per kg of cellular glass, in the same terms. One declared unit is 0.04 m × 110 kg/m³."""
    lorry, by_volume = 0.06, 110 * 85 / 24700 / 1.3
    used_up = {"film": 0.004, "board": 0.006, "pallet": 0.09 / 25}
    plant_t = 27000 * 0.58 + 230000 * 0.068 + 20 * 3.6 + 9000 * 0.0003 + 380 * 0.015 + 620 / 1.1
    table_9 = 0.23 * lorry * 0.85 / 0.64 + 0.28 * 0.025 + 0.36 * 0.03
    supplied = {
        "A1": 0.06 * 0.3 + 0.54 * 0.05 + 0.25 * 0.06 + 0.12 * 0.03 + 0.07 * 0.9 + 0.005 * 2.3,
        "A2": (0.6 * 0.14 + 0.25 * 0.8 + 0.12 * 0.07 + 0.07 * 0.26 + 0.005 * 0.5) * lorry,
        "A3": plant_t / 22000
        + (0.004 * 2.1 + 0.006 * 0.9 + used_up["pallet"] * 0.2)
        + sum(used_up.values()) * table_9
        + (0.09 - used_up["pallet"]) * 0.4 * lorry,
        "A4": 1.1 * lorry * 0.85 / by_volume,
    }
    # Table 15's recycled and burnt shares, the heating value, and then the datasets of sorting,
    # incineration, landfill, recycling and the primary material, with the quality of table 17.
    packaging = {
        "film": (0.2884, 0.322, 42.47, 0.02, 2.5, 0.03, 0.5, 2.1 * 0.75),
        "board": (0.7461, 0.1149, 15.92, 0.01, 0.04, 0.03, 0.6, 0.9 * 0.85),
        "pallet": (0.3, 0.3168, 14, 0.01, 0.03, 0.03, 0.03, 0.2),
    }
    treated = beyond = 0
    for name, (r2, r3, mj, sorting, burning, burying, recycling, primary) in packaging.items():
        kg = 1.02 * used_up[name]
        treated += kg * r2 * (0.15 * lorry + sorting) + kg * r3 * (0.1 * lorry + burning)
        treated += kg * (1 - r2 - r3) * (0.05 * lorry + burying)
        beyond += kg * (r2 * (recycling - primary) - r3 * mj * (0.101 / 3.6 * 0.4 + 0.31 * 0.068))
    expected = supplied | {
        "A5": 0.02 * (sum(supplied.values()) + 0.05 * lorry + 0.015) + treated,
        "C1": 0.0437 / 45.6 * 3.6,
        "C2": 0.05 * lorry,
        "C3": 0,
        "C4": 0.015,
        "D": beyond + 1.02 * 0.54 * (0.3 - 0.002),  # The cullet enters, and none is recovered.
    }
    rows = example.table("stage_results").filter(
        "declared", product_id="glass-roof", rulebook="epd-insulation", indicator="GWP-fossil"
    )
    assert dict(rows.select("module", pl.col("value") / 1.1 / 4.4).rows()) == pytest.approx(
        expected, rel=2e-4
    )


def test_the_example_shows_gwp_ghg_and_both_bases_of_electricity(example):
    figures = example.table("programme_figures").filter(product_id="cladding-oil")
    assert figures["indicator"].to_list() == ["GWP-GHG"] * 2
    per_kwh = dict(figures.select("electricity_basis", "electricity_gwp_per_kwh").rows())
    expected = {"market_based": 1.1 * 0.06, "location_based": 1.1 * 0.03}
    assert per_kwh == pytest.approx(expected, rel=1e-3)


def test_a_generated_portfolio_balances(tmp_path):
    run = cradleline.run(cradleline.init_study(tmp_path, example=True, products=500), direct=True)
    assert run.table("assessments").height >= 500
    assert set(run.table("balances")["rulebook"]) == set(OWNERS)
    assert_balanced(run)


def assert_balanced(run, scenario=None):
    """Every balance closes, unless a PEFCR's material lacks a property or a dataset a result."""
    rows, assessments = (run.table(name, scenario=scenario) for name in ("balances", "assessments"))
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
