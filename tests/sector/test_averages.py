"""Averages against a calculation in plain Python, from the inputs and the products' results."""

import csv
import io
import math

import polars as pl
import pytest

from support.sector import WALL, WOOD, average, member, members, run_sector, texts
from support.studies import impact_table

pytestmark = pytest.mark.xdist_group("averages")

SUPPLIER = impact_table({"secret-resin": ("kg", 3)}).replace(",3\n", ",\n")
COMPANIES = members(1000, 800, 600, 500, types=(WALL, WOOD), family="premium") | {
    # Its supplier gives no value for the last indicator.
    "maker4": member("maker4", 4, 700, extra="own_resin")
    | {
        "bindings": "activity,dataset\nown_resin,secret-resin\n",
        "datasets/supplier.csv": SUPPLIER,
    },
    "maker5": member("maker5", 5, 900, extra="unbound_stuff"),
}
SECTOR = {"groups": {"indoor": {"product_types": [WALL, WOOD]}}, "market_t": {WALL: 7200}}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    ratings = {"ratings": "activity,technology,precision\n,1,2\n"}
    companies = {name: tables | ratings for name, tables in COMPANIES.items()}
    return run_sector(tmp_path_factory.mktemp("sector"), companies, sector=SECTOR)


def weighted(run, values, types=(WALL,), company=None):
    """Pairs of functional units made and value, for the products that have a value."""
    made = {}
    for tables in COMPANIES.values():
        for row in csv.DictReader(io.StringIO(tables["production"])):
            made[row["product_id"]] = made.get(row["product_id"], 0) + 1000 * float(row["amount"])
    return [
        (made[row["product_id"]] / row["reference_flow_kg"], values[row["product_id"]])
        for row in run.table("assessments", company).iter_rows(named=True)
        if row["status"] == "ok" and row["product_type"] in types and row["product_id"] in values
    ]


def results(run, table="footprints", **where):
    return dict(run.table(table).filter("complete", **where).select("product_id", "value").rows())


def mean_of(pairs):
    return math.fsum(w * v for w, v in pairs) / math.fsum(w for w, _ in pairs)


@pytest.mark.parametrize(("group", "types"), [(WALL, [WALL]), ("indoor", [WALL, WOOD])])
def test_the_mean_is_weighted_by_the_functional_units_produced(run, group, types):
    pairs = weighted(run, results(run, indicator="acidification"), types)
    mean, row = mean_of(pairs), average(run, "acidification", group)
    deviation = math.sqrt(mean_of([(w, (v - mean) ** 2) for w, v in pairs]))
    assert (row["mean"], row["standard_deviation"]) == pytest.approx((mean, deviation), rel=1e-12)
    assert (row["status"], row["companies"], row["sites"]) == ("published", 5, 10)


def test_the_market_share_counts_only_the_products_in_the_average(run):
    assert average(run)["market_share"] == pytest.approx((1000 + 800 + 600 + 500 + 700) / 7200)
    assert average(run, group=WOOD)["market_share"] is None


def test_stages_are_averaged_alike_and_add_up(run):
    stages = run.table("average_stages").filter(group=WOOD, indicator="land_use")
    for stage, mean in stages.select("stage", "mean").rows():
        values = results(run, "stage_results", indicator="land_use", stage=stage)
        assert mean == pytest.approx(mean_of(weighted(run, values, [WOOD])), rel=1e-12)
    assert stages["mean"].sum() == pytest.approx(average(run, "land_use", WOOD)["mean"], rel=1e-12)


def test_an_indicator_that_one_member_lacks_is_withheld(run):
    assert "lack it" in average(run, "resource_use_minerals_metals")["reason"]
    assert average(run, "single_score")["status"] == "withheld"
    scores = dict(run.table("assessments").select("product_id", "single_score").rows())
    assert average(run, "single_score", WOOD)["mean"] == pytest.approx(
        mean_of(weighted(run, scores, [WOOD]))
    )


def test_an_indicator_that_three_lack_is_averaged_over_the_others(tmp_path):
    own = {name: COMPANIES["maker4"][name] for name in ("bindings", "datasets/supplier.csv")}
    lacking = {f"other{n}": member(f"other{n}", n, 700, extra="own_resin") | own for n in range(3)}
    run, last = (
        run_sector(tmp_path, members(1000, 800, 600) | lacking),
        "resource_use_minerals_metals",
    )
    values = results(run, indicator=last)
    rows = run.table("assessments").filter(pl.col("product_id").is_in(list(values)))
    pairs = [
        (made / kg, values[name])
        for name, made, kg in rows["product_id", "made_kg", "reference_flow_kg"].rows()
    ]
    assert (average(run, last)["companies"], average(run)["companies"]) == (3, 6)
    assert average(run, last)["mean"] == pytest.approx(mean_of(pairs))


def test_no_minimum_or_maximum_is_published_but_the_range_holds_them(run):
    values = [v for _, v in weighted(run, results(run, indicator="climate_change"))]
    row = average(run)
    for bound, extreme in (("range_low", min(values)), ("range_high", max(values))):
        steps = (row[bound] - row["mean"]) / (0.1 * row["mean"])
        assert steps == pytest.approx(round(steps))
        assert 0 < (row[bound] - extreme) / math.copysign(0.1 * row["mean"], steps) <= 1


def test_a_company_gets_the_exact_average_of_its_own_family(run):
    row = average(run, group="family premium", company="maker1")
    pairs = weighted(run, results(run, indicator="climate_change"), [WALL, WOOD], "maker1")
    values = [v for _, v in pairs]
    assert (row["mean"], row["range_low"], row["range_high"]) == pytest.approx(
        (mean_of(pairs), min(values), max(values)), rel=1e-12
    )
    assert (row["company"], row["companies"], row["sites"]) == ("maker1", 1, 2)


def test_the_shared_folders_name_no_member_and_no_member_learns_of_another(run):
    shared = texts(run.path / "sector") + texts(run.path / "study")
    for secret in ("maker", "secret-resin", "own_resin", "unbound_stuff", "premium"):
        assert secret not in shared
    assert "secret-resin" in texts(run.path / "companies/maker4")
    own = texts(run.path / "companies/maker0")
    assert not any(name in own for name in ("secret-resin", *(f"maker{n}" for n in range(1, 6))))
    assert run.table("benchmarks").filter(pl.col("basis") == "sector").is_empty()
