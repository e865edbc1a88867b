"""Data quality ratings and conformance."""

import numpy as np
import polars as pl
import pytest

from cradleline.documents.verifier.sampling import processes, sample
from cradleline.model.catalog.methods import methods
from cradleline.model.tables.columns import RATINGS
from cradleline.results.interpretation.quality import Rated, weighted_ratings
from cradleline.results.interpretation.ratings import geography_rating, time_rating
from support import ilcd
from support.background import CO2, ONE, OWN_FLOWS
from support.studies import DATASETS, company, impact_table, run_study

pytestmark = pytest.mark.xdist_group("quality")


def rated(first, second, compliant=True):
    rows = {"compliant": [compliant, True]}
    frame = pl.DataFrame(
        rows | dict.fromkeys(RATINGS, (first, second)),
        schema_overrides=dict.fromkeys(RATINGS, pl.Float64),
    )
    processes = Rated(frame, np.array([0, 0]), np.array([0, 1]), np.array([0.3, 0.5]))
    return weighted_ratings(processes).row(0, named=True)


def test_shares_of_30_and_50_percent_weigh_37_5_and_62_5():
    assert rated(1, 3)["dqr"] == pytest.approx(0.375 * 1 + 0.625 * 3)


def test_a_dataset_that_is_not_compliant_multiplies_the_ratings_by_1_375():
    ratings = rated(None, 2, compliant=False)
    assert [ratings[name] for name in (*RATINGS, "dqr")] == pytest.approx([2 * 1.375] * 5)


def test_a_missing_rating_is_no_good_score():
    assert rated(None, 2)["dqr"] is None


def test_time_goes_by_the_years_beyond_validity():
    years = pl.DataFrame({"until": [2030, 2026, 2025, 2024, 2023, 2022, 2020, 2019, None]})
    assert years.select(time_rating(pl.col("until"), 2026)).to_series().to_list() == [
        1,
        1,
        2,
        2,
        3,
        3,
        4,
        5,
        None,
    ]


@pytest.mark.parametrize(
    ("country", "valid_in", "rating"),
    [
        ("DE", "DE", 1),
        ("DE", "EU-28+3", 2),
        ("NO", "EU-28+EFTA", 2),
        ("NO", "EU-27", 5),
        (None, "RER", 2),
        ("CN", "GLO", 3),
        ("CN", "RER", 5),
        ("DE", "FR", 5),
        ("DE", None, None),
    ],
)
def test_geography_goes_by_location(country, valid_in, rating):
    assert (
        pl.select(geography_rating(pl.lit(country, pl.String), pl.lit(valid_in, pl.String))).item()
        == rating
    )


@pytest.mark.parametrize(("count", "checked"), [(5, 4), (10, 7)])
def test_70_percent_are_sampled_from_the_top_and_rounded_up(count, checked):
    rows = pl.DataFrame({"group": 0, "size": range(count), "quota": 0.7})
    assert sorted(sample(rows, "group").filter("selected")["size"]) == list(
        range(count - checked, count)
    )


def test_each_situation_has_its_quota():
    kinds = [(2, 2, True), (3, 1, True), (3, 2, False), (1, 1, True)]
    rows = pl.DataFrame(
        [(*kind, f"{kind}{n}", n / 100) for kind in kinds for n in range(5)],
        ["situation", "option", "most_relevant", "activity", "share"],
        orient="row",
    )
    chosen = processes(rows.with_columns(stage=1, dataset=1, version=1, limit=1, dqr=1)).filter(
        "selected"
    )
    assert [chosen.filter(situation=s, option=o).height for s, o, _ in kinds] == [4, 3, 3, 5]


GENERAL = "activity,situation,technology,precision,location,geography\n,,1,2,,\n"
DESCRIBED = "<time><c:dataSetValidUntil>2030</c:dataSetValidUntil></time>"
REVIEWED = (
    "<validation><review><c:dataQualityIndicators>"
    + "".join(
        f'<c:dataQualityIndicator name="{name}" value="Good"/>'
        for name in ("Precision", "Geographical representativeness")
    )
    + "</c:dataQualityIndicators></review></validation>"
)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quality")
    resin = ilcd.unit_process(
        "resin",
        ONE,
        ilcd.exchange(CO2, "Output", 2),
        ilcd.exchange("power", "Input", 1),
        ilcd.exchange("haulage", "Input", 1),
        information=DESCRIBED,
        modelling=REVIEWED,
    )
    ilcd.write_zip(
        folder / "data.zip",
        ilcd.flow(CO2),
        ilcd.flow("haulage", "Product flow", "838aaa20-0117-11db-92e3-0800200c9a66"),
        *(ilcd.method(name, (CO2, "Output", 1)) for name in methods()["ef-3.1"].indicators),
        *(each.replace("<baseName>power", "<baseName>Electricity") for each in OWN_FLOWS),
        resin,
    )
    table = pl.read_csv(impact_table(DATASETS | {"legacy": ("kg", 2)}).encode()).with_columns(
        location=pl.lit("RER"),
        valid_until=pl.when(dataset="car").then(2023).otherwise(2030),
        compliance=pl.when(pl.col("dataset") != "legacy").then(pl.lit("ef")),
        **dict.fromkeys(RATINGS, 2),
    )
    companies = {
        "rated": company(ratings=GENERAL),
        "unrated": company(),
        "bad_row": company(ratings=GENERAL + "binder,,7,,,\n"),
        "abroad": company(ratings=GENERAL + "binder,,5,,CN,\n"),
        "own_process": company(ratings=GENERAL + "binder,1,,,,\n"),
        "old": company(
            ratings=GENERAL + "electricty,,5,,,\n",
            bindings="activity,dataset,factor\nbinder,car,10\n",
        ),
        "supplied": company(ratings=GENERAL, bindings="activity,dataset\nbinder,own\n")
        | {"datasets/own.csv": impact_table({"own": ("kg", 2)})},
        "legacy": company(ratings=GENERAL, bindings="activity,dataset,proxy\nbinder,legacy,yes\n"),
        "adapted": company(
            ratings=GENERAL,
            bindings="activity,dataset,electricity_dataset,transport_dataset\nbinder,resin,electricity,lorry\n",
        ),
    }
    return run_study(
        folder,
        companies,
        files={"impacts.csv": table.write_csv()},
        sources=["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}],
    )


def process(run, owner, activity):
    return (
        run.table("data_quality", owner)
        .filter(product_id="trim", activity=activity)
        .row(0, named=True)
    )


def verdicts(run, owner):
    rows = run.table("conformance", owner).filter(product_id="trim")
    return {row["check"]: row for row in rows.iter_rows(named=True)}


def dqr(run, owner):
    return run.table("assessments", owner).filter(product_id="trim")["dqr"].item()


def test_the_matrix_decides_which_ratings_are_evaluated_anew(run):
    shown = ("situation", "option", *RATINGS, "limit")
    assert [process(run, "rated", "binder")[name] for name in shown] == [3, 1, 2, 1, 2, 1, 3]
    assert [process(run, "rated", "lorry")[name] for name in shown] == [3, 2, 2, 2, 2, 2, 4]
    assert [process(run, "rated", "nmvoc_to_air")[name] for name in shown] == [
        1,
        1,
        2,
        1,
        1,
        1,
        None,
    ]
    assert [process(run, "adapted", "binder")[name] for name in shown] == [
        2,
        2,
        2,
        1,
        pytest.approx(1.4),
        1,
        3,
    ]


def test_the_studys_dqr_is_weighted_by_the_most_relevant_processes(run):
    rows = run.table("data_quality", "rated").filter("most_relevant", product_id="trim")
    each = {
        "binder": 1.5,
        "car": 2.0,
        "electricity": 1.5,
        "incineration_paint": 1.5,
        "nmvoc_to_air": 1.25,
    }
    weights = rows["share"] / rows["share"].sum()
    assert dqr(run, "rated") == pytest.approx(
        (weights * rows["activity"].replace_strict(each, default=1.25)).sum()
    )
    assert {
        verdicts(run, "rated")[check]["verdict"]
        for check in ("study_dqr", "company_dataset", "data_needs")
    } == {"pass"}


@pytest.mark.parametrize("owner", ["unrated", "bad_row"])
def test_a_missing_rating_is_a_finding_and_rejects_nothing(run, owner):
    assert (dqr(run, owner), verdicts(run, owner)["study_dqr"]["verdict"]) == (None, "fail")
    assert "binder" in run.table("findings", owner).filter(check="rating_missing")["subject"]
    assert set(run.table("assessments", owner)["status"]) == {"ok"}


@pytest.mark.parametrize("owner", ["abroad", "own_process", "supplied"])
def test_a_process_above_its_limit_or_in_a_forbidden_option_fails(run, owner):
    verdict = verdicts(run, owner)["data_needs"]
    assert (verdict["verdict"], verdict["section"], verdict["detail"].endswith(": binder.")) == (
        "fail",
        "5.5",
        True,
    )


def test_one_old_dataset_is_not_averaged_away_and_a_misspelt_rating_is_reported(run):
    assert verdicts(run, "old")["company_dataset"]["verdict"] == "fail"
    assert (
        "Did you mean 'electricity'"
        in run.table("findings", "old").filter(check="unused_rating")["message"].item()
    )


def test_proxies_gaps_and_expiry_are_listed_with_their_share(run):
    found, share = verdicts(run, "legacy"), process(run, "legacy", "binder")["share"]
    binder = (
        run.table("stage_results", "legacy")
        .filter(product_id="trim", indicator="climate_change", stage="1a")["value"]
        .item()
    )
    assert share == pytest.approx(
        binder / run.table("footprints", "legacy").filter(product_id="trim")["value"][0], rel=0.2
    )
    assert [
        (found[check]["verdict"], found[check]["value"]) for check in ("proxies", "data_gaps")
    ] == [("report", share)] * 2
    assert (found["data_needs"]["verdict"], found["study_dqr"]["verdict"]) == ("report", "report")
    assert "car" in found["expired_datasets"]["detail"]
    assert dqr(run, "legacy") > dqr(run, "rated")


def test_a_comparative_claim_needs_every_check_a_valid_rulebook_and_its_method(run):
    claim = verdicts(run, "rated")["comparative_claim"]
    assert claim["detail"] == (
        "These checks fail: mandatory_data, packaging, rulebook_valid. "
        "The rulebook prescribes ef-2.0."
    )
