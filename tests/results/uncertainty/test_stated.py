"""Ranges and spreads that companies and bindings state, in whole runs."""

import math

import numpy as np
import polars as pl
import pytest
from scipy import stats

from support.studies import DATASETS, bindings, company, run_study
from support.uncertainty import EXACT, HEADER, Z, climate, ends, with_spreads

DRAWS = 20_000
SETTINGS = {"draws": DRAWS, "indicators": ["climate_change"], "pedigree": EXACT}
MONTHS = """\
plant_id,year,activity,unit,Jan,Feb,Mar
north,2025,electricity,MWh,0,40,60
north,2025,non_hazardous_waste,t,10,10,10
north,2025,hazardous_waste,t,5,0,0
south,2025,electricity,MWh,50,50,50
"""
PER_CAN = ("polypropylene,packaging,40,g/kg", "polypropylene,packaging,600,g/10 l")
BY_TRAIN = "product_id,cargo,train_km,lorry_km\nfence,pigment,0,9000\n"

# Each company states one thing, and has a twin that declares each end instead.
CASES = {
    "meter": (
        {"meters": MONTHS},
        "north,,electricity,,,80000,150000,kWh,",
        "wall",
        ("meters", "0,40,60", "0,40,40", "0,40,110"),
    ),
    "can": (
        {"recipes": PER_CAN},
        ",wall,,polypropylene,,500,900,,",
        "wall",
        ("recipes", "600,g/10", "500,g/10", "900,g/10"),
    ),
    "route": (
        {"transport": BY_TRAIN},
        ",fence,,pigment,,,,,±2%",
        "fence",
        ("recipes", "100,g/kg", "98,g/kg", "102,g/kg"),
    ),
    "coverage": (
        {},
        ",wall,,,coverage_m2_per_l,8,11,,",
        "wall",
        ("products", "1.5,10,", "1.5,11,", "1.5,8,"),
    ),
    "voc": (
        {},
        ",fence,,,voc_g_per_l,0,300,,",
        "fence",
        ("products", ",250,", ",0,", ",300,"),
    ),
    "loss": (
        {},
        ",fence,,,production_loss,1%,8%,,",
        "fence",
        ("products", "Q3,", "Q3,0.01", "Q3,0.08"),
    ),
}  # fmt: skip

FAULTS = [
    ("north,,electricity,,,,,,10", "spread", "could be a percentage or a factor"),
    ("south,,electricity,,,160,170,,", "low", "electricity of south, which is 150 MWh"),
    ("north,,hazardous_waste,,,0,6,,", "low", "never reaches 0"),
    ("north,,non_hazardous_waste,,,20,40,kWh,", "unit", "cannot be converted"),
    (",wall,,binder,,28,,,", "high", "needs both ends"),
    (",wall,,pigment,,many,22,,", "low", "is not a number"),
    (",wall,,tap_water,,45,55,,5%", "spread", "either low and high, or a spread"),
    (",trim,,pigment,,,,,5%", "material", "No recipe has a value for pigment"),
    (",roof,,binder,,,,,5%", "product_id", "not in products"),
    (",wall,,,colour,,,,5%", "property", "not known here"),
    (",wall,,,dry_mass_g_per_kg,,,,factor 2", "high", "at most 1000"),
    (",trim,,,coverage_m2_per_l,13,11,,", "low", "Swap them"),
    (",fence,electricity,binder,,,,,5%", "activity", "exactly one of"),
]


def stating(*rows, **changes):
    return company(uncertainties=HEADER + "".join(f"{row}\n" for row in rows), **changes)


def companies():
    found = {}
    for name, (changes, row, _, (table, old, low, high)) in CASES.items():
        found[name] = stating(row, **changes)
        for end, new in (("low", low), ("high", high)):
            found[f"{name}-{end}"] = company(company(**changes), **{table: (old, new)})
    return found | {
        "faulty": stating(*(row for row, *_ in FAULTS)),
        "unreadable": company(
            uncertainties="product_id,property,low,hihg,high,high\nwall,a,1,2,3,4\n"
        ),
        "general": stating(
            ",,,binder,,,,,factor 1.5",
            ",trim,,binder,,,,,0",
            ",,electricity,,,,,,10%",
            ",wall,,,density_kg_per_m3,,,,5%",
            ",fence,,,service_life_years,,,,5%",
            products=company(
                products=("production_loss\n", "production_loss,service_life_years\n")
            )["products"]
            .replace("Q3,", "Q3,,20")
            .replace("0.02", "0.02,")
            .replace("0.04", "0.04,"),
        ),
        "bound": company(
            bindings="activity,dataset,spread\nbinder,binder,factor 2\npigment,pigment,wide\n"
            "unknown,binder,5%\n"
        ),
        "plain": company(),
    }


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    files = {"bindings.csv": with_spreads(bindings(DATASETS), landfill_hazardous="0%", car="0")}
    folder = tmp_path_factory.mktemp("stated")
    return run_study(folder, companies(), uncertainty=SETTINGS, files=files)


@pytest.mark.parametrize("name", CASES)
def test_the_interval_ends_where_runs_with_the_ends_of_the_range_do(run, name):
    product, footprints = CASES[name][2], run.table("footprints")
    expected = [climate(footprints, f"{name}-{end}", product)["value"] for end in ("low", "high")]
    row = climate(run.table("uncertainty"), name, product)
    assert ends(run, name, product) == pytest.approx(expected, rel=2e-4)
    width = expected[1] - expected[0]
    assert (row["low"], row["median"], row["high"]) == pytest.approx(
        (expected[0], row["value"], expected[1]), abs=0.03 * width
    )
    assert run.table("findings", name).filter(pl.col("check").str.starts_with("spread")).is_empty()


def test_the_spreads_say_where_each_is_stated(run):
    rows = run.table("spreads", "meter").filter(basis="stated", kind="meter")
    assert rows.select("name", "stated_in", "precision", "sigma_below", "sigma_above").rows() == [
        (
            "electricity",
            "companies/meter/uncertainties.csv:2",
            None,
            pytest.approx(math.log(100 / 80) / Z),
            pytest.approx(math.log(1.5) / Z),
        )
    ]
    shares = run.table("variance_shares", "coverage").filter(product_id="wall")
    assert shares["kind", "name", "share"].rows() == [("property", "coverage_m2_per_l", 1)]


def test_a_blank_id_covers_all_and_a_narrower_row_goes_first(run):
    rows = run.table("spreads", "general").filter(basis="stated")
    factors = {
        (name, product or plant): round(math.exp(Z * sigma), 9)
        for name, product, plant, sigma in rows[
            "name", "product_id", "plant_id", "sigma_above"
        ].rows()
        if product or plant
    }
    assert factors == {
        ("binder", "wall"): 1.5, ("binder", "fence"): 1.5, ("binder", "trim"): 1,
        ("electricity", "north"): 1.1, ("electricity", "south"): 1.1,
    }  # fmt: skip
    found = run.table("findings", "general").filter(pl.col("check").str.starts_with("spread"))
    assert sorted(found["row", "check"].rows()) == [(5, "spread_ignored"), (6, "spread_unused")]


def test_a_bindings_spread_gives_the_closed_form_of_its_log_normal(run):
    lines = run.table("inventory", "bound").filter(product_id="trim", activity="binder")
    part, row = 2 * lines["amount"].sum(), climate(run.table("uncertainty"), "bound", "trim")
    assert ends(run, "bound", "trim") == pytest.approx(
        [row["value"] - part / 2, row["value"] + part], rel=2e-4
    )
    draws = np.array(climate(run.table("draws"), "bound", "trim")["draws"])
    expected = stats.lognorm(math.log(2) / Z, row["value"] - part, part)
    assert stats.kstest(draws, expected.cdf).pvalue > 0.001
    found = run.table("findings", "bound").filter(pl.col("check").str.starts_with("spread"))
    assert sorted(found["row", "column", "check"].rows()) == [
        (3, "spread", "spread_ignored"),
        (4, "spread", "spread_unused"),
    ]


@pytest.mark.parametrize(("row", "column", "words"), [(n, *f[1:]) for n, f in enumerate(FAULTS, 2)])
def test_a_faulty_row_gets_one_warning_with_its_place(run, row, column, words):
    found = run.table("findings", "faulty").filter(
        file="companies/faulty/uncertainties.csv", row=row
    )
    assert found["severity", "check", "column"].rows() == [("warning", "spread_ignored", column)]
    assert words in found["message"].item()


@pytest.mark.parametrize("name", ["faulty", "unreadable", "general", "bound"])
def test_nothing_that_is_stated_changes_a_declared_result(run, name):
    own, plain = (run.table("footprints", each).drop("company") for each in (name, "plain"))
    assert own.equals(plain)
    assert "error" not in run.table("findings", name)["severity"]


@pytest.mark.parametrize("name", ["faulty", "unreadable"])
def test_what_cannot_be_used_is_reported_and_not_drawn(run, name):
    assert run.table("spreads", name).filter(pl.col("kind") != "dataset", basis="stated").is_empty()
    assert "spread_ignored" in run.table("findings", name)["check"]
