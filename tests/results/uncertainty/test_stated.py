"""Ranges and spreads that companies and bindings state, in whole runs."""

import math

import numpy as np
import polars as pl
import pytest
from scipy import stats

from cradleline.results.uncertainty.written import with_spread_read
from support.studies import COMPANY, DATASETS, bindings, company, run_study
from support.uncertainty import EXACT, HEADER, Z, climate, ends, with_spreads

DRAWS = 20_000
SETTINGS = {"draws": DRAWS, "indicators": ["climate_change"], "pedigree": EXACT}
MONTHS = "plant_id,year,activity,unit,Jan,Feb,Mar\n"
TABLES = {
    "products": COMPANY["products"].partition("\n")[0] + "\n",
    "recipes": "product_id,material,role,amount,unit\n",
    "plants": "plant_id,country\n",
    "production": "plant_id,product_id,year,amount,unit\n",
    "meters": MONTHS,
    "biocides": "product_id,substance,g_per_kg\n",
    "transport": "product_id,cargo,lorry_km\n",
    "electricity": "plant_id,year,source,activity,amount,unit,"
    "conveys_attributes,unique_claim,same_period\n",
    "uncertainties": HEADER,
}
PAINT = {
    "products": "@,,paint_indoor_wall,1.5,10,30,600,Q2,",
    "recipes": "@,binder,ingredient,80,%\n@,pigment,ingredient,20,%\n"
    "@,polypropylene,packaging,600,g/10 l",
    "plants": "@,DE",
    "production": "@,@,2025,600,t",
    "meters": "@,2025,electricity,MWh,0,40,60",
    "biocides": "@,BIT,0.5",
}
"""A paint with a plant of its own. Both have the id that stands in the place of @."""
WITH_BASE = {
    "products": PAINT["products"] + "\n@_base,,intermediate,,,,,,0\n@_paste,,intermediate,,,,,,0",
    "recipes": "@,binder,ingredient,80,%\n@,@_base,ingredient,20,%\n@_base,binder,ingredient,50,%\n"
    "@_base,@_paste,ingredient,500,g/kg\n@_paste,pigment,ingredient,100,%",
    "production": PAINT["production"] + "\n@,@_base,2025,120,t\n@,@_paste,2025,60,t",
}
PER_BATCH = {"recipes": "@,binder,ingredient,800,kg\n@,pigment,ingredient,200,kg"}

# How the paint differs, what is stated, and the edits that declare the two ends instead.
CASES = {
    "months": ({}, "@,,electricity,,,80000,150000,kWh,", ("0,40,60", "0,40,40", "0,40,110")),
    "contract": (
        {"electricity": "@,2025,supplier_product,electricity_wind,90,MWh,yes,yes,yes"},
        "@,,electricity,,,80,150,,",
        ("0,40,60", "0,40,40", "0,40,110"),
    ),
    "can": ({}, ",@,,polypropylene,,500,900,,", ("600,g/10", "500,g/10", "900,g/10")),
    "route": ({"transport": "@,pigment,9000"}, ",@,,pigment,,,,,±2%", ("20,%", "19.6,%", "20.4,%")),
    "batch": (PER_BATCH, ",@,,pigment,,0.15,0.3,t,", ("200,kg", "150,kg", "300,kg")),
    "base": (WITH_BASE, ",@,,@_base,,19.5%,20.5%,,", ("20,%", "19.5,%", "20.5,%")),
    "paste": (WITH_BASE, ",@_base,,@_paste,,,,,1%", ("500,g/kg", "495,g/kg", "505,g/kg")),
    "coverage": ({}, ",@,,,coverage_m2_per_l,8,11,,", ("1.5,10,", "1.5,11,", "1.5,8,")),
    "density": ({}, ",@,,,density_kg_per_l,1.4,1.7,,", ("1.5,10,", "1.4,10,", "1.7,10,")),
    "voc": ({}, ",@,,,voc_g_per_l,0,300,,", (",30,600", ",0,600", ",300,600")),
    "loss": ({}, ",@,,,production_loss,1%,8%,,", ("Q2,", "Q2,0.01", "Q2,0.08")),
}


def with_cases():
    """A company with three paints for each case: one that states it, and one at each end."""
    tables = dict(TABLES)
    for name, (changes, row, (old, low, high)) in CASES.items():
        tables["uncertainties"] += row.replace("@", name) + "\n"
        for product, new in ((name, old), (f"{name}_low", low), (f"{name}_high", high)):
            for table, rows in (PAINT | changes).items():
                tables[table] += rows.replace(old, new).replace("@", product) + "\n"
    return tables


WITH_COLUMNS = """\
plant_id,year,activity,amount,unit,low,spread
north,2025,electricity,50,MWh,east,"1,5"
north,2025,electricity,50,MWh,west,
north,2025,non_hazardous_waste,30,t,,
north,2025,hazardous_waste,5,t,,
south,2025,electricity,150,MWh,,
"""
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
    with_life = (
        COMPANY["products"].replace("\n", ",20\n").replace("loss,20", "loss,service_life_years")
    )
    return {
        "cases": with_cases(),
        "faulty": stating(*(row for row, *_ in FAULTS)),
        "unreadable": company(uncertainties="product_id,property,low,high,high\nwall,a,1,2,3\n"),
        "general": stating(
            ",,,binder,,,,,factor 1.5",
            ",trim,,binder,,,,,0",
            ",,electricity,,,,,,10%",
            ",wall,,,density_kg_per_m3,,,,5%",
            ",fence,,,service_life_years,,,,5%",
            products=with_life,
        ),
        "bound": company(
            bindings="activity,dataset,spread\nbinder,binder,factor 2\npigment,pigment,wide\n"
            "unknown,binder,5%\n"
        ),
        "plain": company(meters=WITH_COLUMNS),
        "rejected": stating(
            ",,,binder,,,,,5%", production="plant_id,product_id,year,amount,unit\n"
        ),
    }


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    datasets = DATASETS | {"electricity_wind": ("MJ", 0.01, ",,")}
    files = {"bindings.csv": with_spreads(bindings(datasets), car="0", heat_avoided="some")}
    folder = tmp_path_factory.mktemp("stated")
    return run_study(
        folder, companies(), uncertainty=SETTINGS, levers=False, files=files, datasets=datasets
    )


@pytest.mark.parametrize("name", CASES)
def test_the_interval_ends_where_runs_with_the_ends_of_the_range_do(run, name):
    footprints, row = run.table("footprints"), climate(run.table("uncertainty"), "cases", name)
    low, high = (climate(footprints, "cases", f"{name}_{end}")["value"] for end in ("low", "high"))
    assert ends(run, "cases", name) == pytest.approx([low, high], abs=1e-3 * (high - low))
    assert (row["low"], row["median"], row["high"]) == pytest.approx(
        (low, row["value"], high), abs=0.03 * (high - low)
    )


def test_the_spreads_say_where_each_is_stated(run):
    assert (
        run.table("findings", "cases").filter(pl.col("check").str.starts_with("spread")).is_empty()
    )
    rows = run.table("spreads", "cases").filter(basis="stated", plant_id="months")
    assert rows.select("name", "stated_in", "precision", "sigma_below", "sigma_above").rows() == [
        (
            "electricity",
            "companies/cases/uncertainties.csv:2",
            None,
            pytest.approx(math.log(100 / 80) / Z),
            pytest.approx(math.log(1.5) / Z),
        )
    ]
    shares = run.table("variance_shares", "cases").filter(product_id="coverage")
    assert shares["kind", "name", "share"].rows() == [("property", "coverage_m2_per_l", 1)]


def test_a_column_beside_the_amounts_stays_a_label_and_is_told_where_to_go(run):
    found = run.table("findings", "plain").filter(check="unknown_column")
    assert sorted(found["column"]) == ["low", "spread"]
    assert found["message"].str.ends_with("goes into the table uncertainties.").all()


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


def test_a_company_without_results_is_not_told_that_its_spreads_are_unused(run):
    assert set(run.table("assessments", "rejected")["status"]) == {"rejected"}
    assert "spread_unused" not in run.table("findings", "rejected")["check"]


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


def test_an_unreadable_spread_of_the_study_is_reported_once(run):
    found = run.table("findings").filter(file="bindings.csv", column="spread")
    assert found["company", "check", "subject"].rows() == [(None, "spread_ignored", "heat_avoided")]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((text, (0.9, 1.1)) for text in ("10%", "± 10 %", "+/-10%", "0.1", "0,1", "10,0%")),
        *((text, (0.5, 2)) for text in ("factor 2", "Factor of 2", "x2", "2x", "\u00d7 2.0")),
        *((text, (1, 1)) for text in ("0", "0%", "factor 1")),
        *((text, None) for text in ("10", "1", "100%", "+10%", "factor 0.5", "5-10%", "nan")),
    ],
)  # fmt: skip
def test_a_spread_is_read_as_people_write_it_or_not_at_all(typed, expected):
    row = with_spread_read(pl.DataFrame({"spread": [typed]})).row(0, named=True)
    assert (row["low_share"], row["high_share"]) == pytest.approx(expected or (None, None))
    assert (row["spread_fault"] is None) == (expected is not None)
