"""What EPD programmes ask for, against calculations by hand for 1 m³ of the foam `panel`."""

import polars as pl
import pytest

from support import epds
from support.programme import GHG, foam, norge, row

CURING = 0.7 * (50 * 0.6 * 44 / 56 * 0.95 + 10 * 0.594)
FOSSIL = {
    "cement": 50 * 0.8,
    "hydrated_lime": 10 * 1.0,
    "sand": 30 * 0.01,
    "tap_water": 60 * 0.001,
    "lorry": (6 + 0.5) * 0.1,
    "electricity": 10 * 0.5,
    "pe_film": 1 * 2.0,
}
BURDENS = GHG * sum(FOSSIL.values())
WHOLE = BURDENS + CURING


@pytest.fixture(scope="module")
def standard():
    return foam()


def test_gwp_ghg_by_module_counts_carbonation_and_no_biogenic_carbon():
    tables = epds.maker(
        recipes="+panel,pallet,packaging,0.05,kg/kg,,0,", materials="+pallet,wood,14,0.45,,,,"
    )
    rows = foam(tables)["gwp_ghg"].filter(product_id="panel")
    assert rows["complete"].all()
    assert rows["reason"].is_null().all()
    found = dict(rows.select("module", "value").rows())
    assert found["A1"] == pytest.approx(GHG * 50.36)
    assert found["A3"] == pytest.approx(GHG * (5 + 2 + 0.05 + 5 * 0.2) - CURING)
    assert found["B1"] == pytest.approx(-CURING / 0.7 * 0.3)
    assert found["C4"] == pytest.approx(GHG * 100 * 0.02)


def test_only_declared_modules_have_a_row():
    rows = foam(settings={"scope": "cradle_to_gate"})["gwp_ghg"].filter(product_id="panel")
    assert rows["module"].to_list() == ["A1", "A2", "A3", "C1", "C2", "C3", "C4", "D"]


def test_the_figures_by_hand(standard):
    expected = {
        "indicator": "GWP-GHG",
        "value": BURDENS - CURING,
        "gwp_ghg_per_kg": (BURDENS - CURING) / 100,
        "primary_share": (GHG * 5 + CURING) / WHOLE,
        "proxy_share": 0,
        "undated_share": 0,
        "highest_proxy_share": 0,
        "highest_proxy_indicator": None,
        "proxies_within_limit": True,
        "plant_data_year": 2025,
        "plant_data_age_years": 1,
        "plant_data_within_limit": True,
        "oldest_dataset_year": 2024,
        "oldest_dataset_age_years": 2,
        "electricity_basis": "market_based",
        "electricity_kwh": 10,
        "electricity_indicator": "GWP-GHG",
        "electricity_gwp_per_kwh": GHG * 0.5,
        "note": None,
    }
    found = row(standard, "programme_figures")
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_the_processes_above_a_tenth(standard):
    rows = standard["programme_processes"].filter(product_id="panel")
    assert rows.select("activity", "data_category").rows() == [
        ("cement", "secondary"),
        ("carbonation", "primary"),
        ("hydrated_lime", "secondary"),
    ]
    assert rows["value"].to_list() == pytest.approx([44, -CURING, 11])
    assert rows["share"].to_list() == pytest.approx([44 / WHOLE, CURING / WHOLE, 11 / WHOLE])


@pytest.mark.parametrize("stated", [None, 0])
def test_a_dataset_without_gwp_ghg_changes_nothing_else(standard, stated):
    tables = foam(results={"cement": {"GWP-GHG": stated}})
    for name in ("assessments", "footprints", "stage_results", "gaps", "conformance"):
        assert tables[name].equals(standard[name]), name

    materials = row(tables, "gwp_ghg", module="A1")
    assert (materials["value"], materials["complete"]) == (None, False)
    assert materials["reason"].endswith("for cement.")
    assert row(tables, "gwp_ghg", module="A2")["value"] == pytest.approx(GHG * 0.6)
    figures = row(tables, "programme_figures")
    assert (figures["indicator"], figures["gwp_ghg_per_kg"]) == ("GWP-fossil", None)
    assert figures["primary_share"] == pytest.approx((5 + CURING) / (BURDENS / GHG + CURING))
    assert "GWP-fossil" in figures["note"]
    assert figures["electricity_indicator"] == "GWP-GHG"


def test_proxies_old_datasets_and_a_suppliers_primary_data():
    tables = foam(
        results={
            "hydrated_lime": {"reference_year": 2015},
            "cement": {"reference_year": 2016},
            "pe_film": {"reference_year": None},
            "sand": {"AP": 1},
        },
        cells={
            "sand": {"proxy": "yes"},
            "cement": {"primary_share": 0.6},
            "hydrated_lime": {"primary_share": 1.0},
            "electricity": {"primary_share": 0.0},
        },
    )
    figures = row(tables, "programme_figures")
    assert figures["proxy_share"] == pytest.approx(GHG * (10 + 0.3) / WHOLE)
    assert figures["undated_share"] == pytest.approx(GHG * 2 / WHOLE)
    assert figures["primary_share"] == pytest.approx((GHG * 0.6 * 40 + CURING) / WHOLE)
    assert (figures["highest_proxy_indicator"], figures["highest_proxy_share"]) == ("AP", 1)
    assert (figures["proxies_within_limit"], figures["oldest_dataset_age_years"]) == (False, 11)
    listed = tables["programme_processes"].filter(product_id="panel")
    assert listed["data_category"].to_list() == ["partly_primary", "primary", "proxy"]


def test_an_incomplete_product_stage_has_no_shares():
    tables = foam(
        epds.maker(
            recipes=(
                "screed,cement,ingredient,0.8,kg/kg,,100",
                "screed,cement,ingredient,0.8,kg/kg,,",
            )
        ),
        unbound=["hydrated_lime"],
    )
    for product in ("panel", "screed"):
        figures = row(tables, "programme_figures", product)
        names = ("value", "primary_share", "proxy_share", "highest_proxy_share")
        assert [figures[name] for name in names] == [None] * len(names)
    assert tables["programme_processes"].is_empty()
    assert "Mandatory data" in row(tables, "gwp_ghg", "screed", module="A2")["reason"]


def test_electricity_that_is_a_data_gap_has_no_impact_per_kwh():
    figures = row(foam(cells={"electricity": {"dataset": "none"}}), "programme_figures")
    assert (figures["electricity_kwh"], figures["electricity_gwp_per_kwh"]) == (10, None)


def test_under_a1_there_is_no_gwp_ghg_and_the_shares_are_of_gwp():
    tables = norge()
    assert (
        tables["gwp_ghg"].select(pl.col("value").is_null() & ~pl.col("complete")).to_series().all()
    )
    figures = row(tables, "programme_figures", "eps")
    per_kg = 1.05 * (0.8 * 2.5 + 0.2 * 0.5) + 1.05 * 0.04 + 0.05 + 0.0205
    assert (figures["indicator"], figures["electricity_indicator"]) == ("GWP", "GWP")
    assert figures["primary_share"] == pytest.approx(0.05 / per_kg)
