"""A member that leaves and one that joins, which may or may not be the same."""

import shutil

import polars as pl
import pytest

import cradleline
from cradleline.pipeline.average import check_named_members
from cradleline.pipeline.commands.release import ledger_of
from cradleline.sector.renames import readings
from cradleline.sector.sums import Sums
from cradleline.study.sector import Sector
from support.sector import average, member, members, run_sector

pytestmark = pytest.mark.xdist_group("renames")


def with_plain_plant_ids(name, seed, tonnes):
    """Members name their plants themselves, so two of them may both have a P1."""
    tables = member(name, seed, tonnes)
    return {name: {table: rows.replace(f"{name}-plant-", "P") for table, rows in tables.items()}}


NEXT_YEAR = members(1020, 922, 927) | with_plain_plant_ids("new", 5, 935)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("renames")
    first = members(1000, 950, 900) | with_plain_plant_ids("old", 5, 920)
    cradleline.release_averages(folder, run_sector(folder, first))
    shutil.rmtree(folder / "companies")
    return folder


def test_a_shared_plant_id_does_not_let_a_leaver_read_off_a_joiner(study):
    run = run_sector(study, NEXT_YEAR)
    assert run.table("averages")["mean"].is_null().all()
    advice = cradleline.withheld_averages(run).filter(figure="total|climate_change")
    assert "new has joined" in advice["detail"][0]
    assert advice["remedy"].str.contains("from old to new, add `renamed").any()


def test_a_member_that_is_listed_as_renamed_is_the_same_member(study):
    run = run_sector(study, NEXT_YEAR, sector={"renamed": {"old": "new"}})
    assert average(run)["status"] == "published"


def test_a_new_name_for_the_same_data_needs_no_setting(study):
    before = Sums.of([ledger_of(study)[0].confidential])
    company = pl.col("company").replace("old", "new")
    now = Sums(*(rows.with_columns(company) for rows in before.tables().values()))
    (only,) = readings(before, now, {})
    assert set(only.members["company"]) == {"maker0", "maker1", "maker2", "new"}


@pytest.mark.parametrize(
    ("renamed", "message"),
    [({"new": "old"}, "the folder that is gone first"), ({"olt": "new"}, "names 'olt'")],
)
def test_a_mistake_in_renamed_stops_the_run(study, renamed, message):
    with pytest.raises(cradleline.StudyError, match=message):
        check_named_members(Sector(renamed=renamed), ["new"], ledger_of(study))
