"""Each route to a member's figures, tried as a competitor would try it."""

import json
import shutil

import numpy as np
import polars as pl
import pytest

import cradleline
from cradleline.sector.rules import exposes
from cradleline.study.sector import Confidentiality
from support.sector import (
    ACTIVITIES,
    WALL,
    WOOD,
    average,
    flow_of,
    member,
    members,
    run_sector,
    texts,
)
from support.studies import impact_table

FOUR = members(1000, 800, 600, 500)
OWN_BINDER = {
    "bindings": "activity,dataset\nbinder,own\n",
    "datasets/supplier.csv": impact_table({"own": ("kg", 0.5)}),
}


@pytest.mark.parametrize(
    ("masses", "rules", "is_exposed"),
    [
        ([50, 50], {}, True),
        ([50, 35, 15], {}, False),
        ([50, 35.1, 14.9], {}, True),
        ([50, 35, 15], {"least_companies": 4}, True),
        ([80, 12, 8], {"dominance": 1, "p_percent": 10}, False),
        ([80, 12.1, 7.9], {"dominance": 1, "p_percent": 10}, True),
    ],
)
def test_the_count_dominance_and_p_percent_rules(masses, rules, is_exposed):
    column = np.array(masses, float)[:, None]
    assert exposes(column, column, Confidentiality(**rules)).tolist() == [is_exposed]


def test_companies_count_and_not_their_plants_and_a_withheld_figure_has_no_value(tmp_path):
    companies = members(1000, 900) | {
        f"big{n}": member(f"big{n}", n, tonnes, (WOOD,)) for n, tonnes in enumerate([600, 260, 140])
    }
    run = run_sector(tmp_path, companies, sector={"market_t": {WALL: 5000}})
    assert (average(run)["companies"], average(run, group=WOOD)["companies"]) == (2, 3)
    assert "dominate" in average(run, group=WOOD)["reason"]
    for name in ("averages", "average_stages"):
        rows = run.table(name)
        assert set(rows["status"]) == {"withheld"}
        figures = rows.drop("declared_quantity", strict=False).select(pl.col(pl.Float64))
        assert all(column.is_null().all() for column in figures)
    assert run.table("aggregated_inventories").is_empty()
    with pytest.raises(cradleline.StudyError, match="withholds every average"):
        cradleline.release_averages(tmp_path, run)


def test_a_total_less_its_sub_groups_leaves_no_member_over(tmp_path):
    companies = members(1000, 800, 600) | {"lone": member("lone", 9, 700, (WOOD,))}
    groups = {"indoor": {"product_types": [WALL, WOOD]}}
    run = run_sector(tmp_path, companies, sector={"groups": groups})
    statuses = [average(run, group=name)["status"] for name in (WALL, WOOD, "indoor")]
    assert statuses == ["published", "withheld", "withheld"]
    # One of three could solve the mean and the deviation for the other two.
    assert (average(run)["standard_deviation"], average(run)["range_low"]) == (None, None)
    cradleline.release_averages(tmp_path, run)
    run = run_sector(tmp_path, companies, sector={"groups": groups, "by_product_type": False})
    assert "earlier release" in average(run, group="indoor")["reason"]


def test_what_only_one_member_uses_is_in_no_stage_and_no_inventory(tmp_path):
    packed = "maker1-wall-1,polypropylene,packaging,0.04,kg/kg\n"
    companies = FOUR | {
        "maker0": member("maker0", 0, 1000, extra="rare_additive"),
        "maker1": FOUR["maker1"] | {"recipes": FOUR["maker1"]["recipes"] + packed},
    }
    run = run_sector(tmp_path, companies)
    own = run.table("stage_results").filter(pl.col("value") != 0, indicator="climate_change")
    users = dict(own.group_by("stage").agg(pl.col("company").n_unique()).rows())
    stages = run.table("average_stages").filter(indicator="climate_change")
    hidden = set(stages.filter(status="withheld")["stage"])
    assert {stage for stage, count in users.items() if count < 3} < hidden < set(stages["stage"])
    assert own.filter(pl.col("stage").is_in(hidden))["company"].n_unique() == 4

    flows = {n for n in ACTIVITIES if flow_of(n) in run.table("aggregated_inventories")["flow"]}
    assert "electricity" in flows
    assert not {"rare_additive", "polypropylene"} & flows
    assert "rare_additive" not in texts(run.path / "sector")
    # What the flows lack against the results is every member's, so it tells of none.
    lines = run.table("inventory").filter(~pl.col("activity").is_in(flows))
    assert lines["company"].n_unique() == 4
    # Less the inventory, the raw materials are mostly not the rare one.
    rest = lines.filter(stage="1a").select("activity", kg=pl.col("amount"))
    climate = rest["kg"] * rest["activity"].replace_strict(
        {n: float(v[1]) for n, v in ACTIVITIES.items()}
    )
    assert climate.filter(rest["activity"] == "rare_additive").sum() < climate.sum() / 2
    dataset = run.table("aggregated_datasets").row(0, named=True)
    assert not dataset["inventory_complete"]
    assert "own inventory is incomplete" in dataset["inventory_lacks"]


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    study = tmp_path_factory.mktemp("released")
    run = run_sector(study, FOUR)
    return study, run, cradleline.release_averages(study, run)


def after(released, folder, companies, **options):
    shutil.copytree(released[0], folder, symlinks=True, dirs_exist_ok=True)
    shutil.rmtree(folder / "companies")
    return run_sector(folder, {name: own for name, own in companies.items() if own}, **options)


def changed(*numbers, by=1.3):
    tonnes = (1000, 800, 600, 500)
    return FOUR | {f"maker{n}": member(f"maker{n}", n, tonnes[n], electricity=by) for n in numbers}


@pytest.mark.xdist_group("released")
@pytest.mark.parametrize(
    ("companies", "options"),
    [
        pytest.param(members(1000, 800, 600, 500, 700), {}, id="one joins"),
        pytest.param(members(1000, 800, 600), {}, id="one leaves"),
        pytest.param(
            members(1000, 800, 600, 500, 700) | {"maker2": None, "maker2-gmbh": FOUR["maker2"]},
            {},
            id="one joins and one has a new name",
        ),
        pytest.param(
            FOUR | {"maker0": FOUR["maker0"] | OWN_BINDER},
            {"scale": {"binder": 1.2}},
            id="one has its supplier's dataset behind a new one",
        ),
        pytest.param(changed(0, 2), {}, id="two change", marks=pytest.mark.slow),
        pytest.param(changed(1), {"scale": {"binder": 1.2}}, id="one changes behind new datasets"),
        pytest.param(
            changed(0, 2, by=1.0001) | {"maker1": changed(1)["maker1"]}, {}, id="two hardly change"
        ),
    ],
)
def test_no_release_differs_from_an_earlier_one_by_a_member(released, tmp_path, companies, options):
    run = after(released, tmp_path, companies, **options)
    assert run.table("averages")["mean"].is_null().all()
    assert "earlier release" in average(run)["reason"]


def stages_of(run, status):
    return set(
        run.table("average_stages").filter(indicator="climate_change", status=status)["stage"]
    )


@pytest.mark.xdist_group("released")
def test_a_lone_change_in_one_stage_is_hidden_though_its_dataset_is_new(released, tmp_path):
    def more_pigment(tables):
        swapped = tables["recipes"].replace("binder", "x").replace("pigment", "binder")
        return tables | {"recipes": swapped.replace(",x,", ",pigment,")}

    companies = {name: more_pigment(own) for name, own in FOUR.items()} | {
        "maker0": changed(0)["maker0"]
    }
    run = after(released, tmp_path, companies, scale={"electricity": 0.9})
    assert average(run)["status"] == "published"
    assert {"1a", "2a"} <= stages_of(run, "withheld")


@pytest.mark.xdist_group("released")
def test_a_new_year_with_a_new_member_is_published_whole(released, tmp_path):
    run = after(released, tmp_path, members(1100, 700, 650, 520, 700))
    assert stages_of(run, "published") == stages_of(released[1], "published") > set()
    assert stages_of(run, "withheld") == set()


@pytest.mark.xdist_group("released")
def test_members_see_the_release_and_never_the_current_average(released, tmp_path):
    run = after(released, tmp_path, changed(0, 1, 2), scale={"binder": 1.2})
    old, new = average(released[1]), average(run)
    assert new["status"] == "published"
    assert new["mean"] > old["mean"] * 1.01
    rows = run.table("benchmarks", "maker3").filter(basis="sector", indicator="climate_change")
    assert rows["benchmark"].to_list() == [old["mean"]] * 2
    assert rows["ratio"].to_list() == pytest.approx((rows["value"] / old["mean"]).to_list())
    assert not rows["comparable"].any()
    assert rows["note"].str.contains("no comparative claim.*rulebook_valid").all()
    pages = cradleline.write_report(run, tmp_path / "report", product="maker3-wall-1")
    pages += cradleline.write_report(run, tmp_path / "report", company="maker3")
    shown = texts(run.path / "companies/maker3") + texts(tmp_path / "report")
    assert "sector benchmark of indoor wall paint" in pages[0].read_text("utf-8")
    assert not any(secret in shown for secret in ("maker0", "maker1", "maker2", repr(new["mean"])))

    versions = [
        each.table("aggregated_datasets").select("uuid", "version").row(0)
        for each in (released[1], run)
    ]
    assert versions == [(versions[0][0], "01.00.000"), (versions[0][0], "01.01.000")]
    assert cradleline.release_averages(tmp_path, run).name == "0002"
    with pytest.raises(cradleline.StudyError, match="against the ledger as it is now"):
        cradleline.release_averages(tmp_path, after_ledger_moved(tmp_path, run))


def after_ledger_moved(study, run):
    """A copy of the run, as if it had been made just before the release."""
    copy = shutil.copytree(run.path, run.path.with_name("other"))
    (copy / "manifest.json").write_text(json.dumps(run.manifest | {"run_id": "other"}))
    return cradleline.open_run(study, "other")


@pytest.mark.xdist_group("released")
def test_the_public_folder_holds_no_member_and_a_damaged_ledger_stops_the_run(released, tmp_path):
    study, run, public = released
    assert "maker" not in texts(public)
    assert cradleline.release_averages(study, run) == public
    again = after(released, tmp_path, FOUR)
    assert average(again)["mean"] == average(run)["mean"]
    assert again.table("aggregated_datasets")["version"].to_list() == ["01.00.000"]

    next((tmp_path / "ledger/0001/members/uses").iterdir()).unlink()
    with pytest.raises(cradleline.StudyError, match=r"members/uses.* is missing or changed"):
        cradleline.run(tmp_path, direct=True)
    shutil.rmtree(tmp_path / "ledger")
    with pytest.raises(cradleline.StudyError, match="Release 0001 is public, but not in"):
        cradleline.release_averages(tmp_path, again)
