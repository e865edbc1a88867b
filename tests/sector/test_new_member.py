"""A new member beside members whose outputs have hardly moved, from the study to the command."""

import shutil

import polars as pl
import pytest
import yaml
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.pipeline.average import check_named_members
from cradleline.pipeline.commands.release import ledger_of
from cradleline.sector import earlier_runs
from cradleline.sector.ledger import RECORD, Release
from cradleline.sector.sums import Sums
from cradleline.study.sector import Confidentiality, Sector
from support.sector import WALL, average, members, run_sector, texts

pytestmark = pytest.mark.xdist_group("new_member")

MARKET = {"market_t": {WALL: 5200}}
NEXT_YEAR = members(1020, 922, 927, 800)


@pytest.fixture(scope="module")
def joined(tmp_path_factory):
    """A study whose three members were released, and its run after a fourth has joined."""
    study = tmp_path_factory.mktemp("joined")
    cradleline.release_averages(study, run_sector(study, members(1000, 950, 900), sector=MARKET))
    shutil.rmtree(study / "companies")
    return study, run_sector(study, NEXT_YEAR, sector=MARKET)


def test_changes_of_two_or_three_percent_do_not_hide_a_new_member(joined):
    _, run = joined
    assert run.table("averages")["mean"].is_null().all()
    assert run.table("averages")["market_share"].is_null().all()
    assert run.table("average_stages")["mean"].is_null().all()
    assert run.table("aggregated_inventories").is_empty()
    assert "earlier release" in average(run)["reason"]


def test_the_staff_is_told_who_is_exposed_and_nobody_else_is(joined):
    study, run = joined
    result = CliRunner().invoke(app, ["release", str(study), "--dry-run"])
    assert result.exit_code == 0
    assert "Since release 0001, maker3 has joined, and a reader could estimate" in result.output
    assert "left_out: {maker3: [paint_indoor_wall]}" in result.output
    assert "confidentiality: {consenting: [maker3]}" in result.output
    assert not (study / "ledger/0002").exists()
    assert "maker" not in texts(run.path / "sector") + texts(run.path / "study")
    assert "maker3" not in texts(run.path / "companies/maker0")


def test_the_advised_setting_frees_the_average_and_the_ledger_remembers_it(joined, tmp_path):
    study, withheld = joined
    advice = cradleline.withheld_averages(withheld).filter(figure="total|climate_change")
    shutil.copytree(study, tmp_path, symlinks=True, dirs_exist_ok=True)
    run = run_sector(tmp_path, NEXT_YEAR, sector=MARKET | yaml.safe_load(advice["setting"][0]))
    row = average(run)
    assert (row["status"], row["companies"]) == ("published", 3)
    assert average(run, company="maker3")["mean"] > 0
    # 2,869 of 5,200 t are 55.2%. The member's own share is exact.
    assert (row["market_share"], row["market_share_high"]) == (0.5, 0.6)
    assert average(run, company="maker3")["market_share"] == pytest.approx(800 / 5200)
    assert "between 50% and 60% of the market" in run.table("aggregated_datasets")["notes"].item()

    public = cradleline.release_averages(tmp_path, run)
    assert "maker" not in texts(public) + texts(run.path / "study")
    assert "maker3" not in texts(run.path / "companies/maker0")
    last = ledger_of(tmp_path)[-1]
    (group,) = last.shown(Sums.of([last.confidential]))["pefcr-paints"]
    assert group.column("company") == {"maker0", "maker1", "maker2"}


def test_a_run_of_an_earlier_version_is_judged_when_it_is_released(joined):
    study, run = joined
    (first,) = ledger_of(study)
    files = {
        path.relative_to(run.path).as_posix(): path.read_bytes()
        for path in run.path.glob("members/*/*.parquet")
    }
    # The earlier version published the same figures again.
    files |= {name: content for name, content in first.files.items() if "/figures/" in name}
    second = Release("0002", files | {RECORD: first.files[RECORD]})
    with pytest.raises(cradleline.StudyError, match="would disclose a member"):
        earlier_runs.refuse_exposure(second, [first], Confidentiality())
    earlier_runs.refuse_exposure(first, [first], Confidentiality())

    banded = earlier_runs.with_bands(
        pl.DataFrame({"market_share": [0.548, None]}), Confidentiality()
    )
    assert banded.rows() == [(0.5, 0.6), (None, None)]
    notes = pl.DataFrame({"notes": ["An average.\nIt covers 55% of the market by mass.\nIt ends."]})
    assert earlier_runs.without_exact_shares(notes).item() == "An average.\nIt ends."


def test_the_settings_may_name_a_former_member_but_not_a_misspelt_one(joined):
    releases = ledger_of(joined[0])
    check_named_members(Sector(confidentiality={"consenting": ["maker0"]}), ["maker3"], releases)
    with pytest.raises(cradleline.StudyError, match=r"`left_out`.*'Maker3'.*maker3"):
        check_named_members(Sector(left_out={"Maker3": [WALL]}), ["maker3"], releases)
