"""A study accepts the cron expressions and time zones that Prefect can follow, and no others."""

import asyncio
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from cradleline import StudyError
from cradleline.cli import app
from cradleline.study import cron as cron_module
from cradleline.study import file as study_file
from cradleline.study.cron import cron_expression
from cradleline.study.folder import read_study
from support.studies import COMPANY, company, run_study, write_study

pytestmark = pytest.mark.xdist_group("released")  # Those tests import Prefect too.


def prefect_follows(cron, timezone="UTC"):
    from prefect.server.schemas.schedules import CronSchedule

    try:
        return bool(asyncio.run(CronSchedule(cron=cron, timezone=timezone).get_dates(1)))
    except ValueError:
        return False


@pytest.mark.parametrize(
    ("schedule", "message"),
    [
        ({"cron": "0 2 * * 5L"}, "schedule.cron: '0 2 .* write L5"),
        ({"monitor_cron": "0 2 LW * *"}, "schedule.monitor_cron: .* no cron schedule"),
        ({"cron": "0 2 30 2 *"}, "no cron schedule"),
        ({"cron": "R 2 * * *"}, "no cron schedule"),
        ({"cron": "H 2 * * *"}, "no cron schedule"),
        ({"cron": "0 2 * *"}, "Give minute, hour, day, month and weekday"),
        ({"timezone": "europe/berlin"}, "no time zone.*Europe/Berlin"),
        ({"timezone": "posix/Europe/Berlin"}, "no time zone"),
        ({"timezone": "posixrules"}, "no time zone"),
        ({"timezone": "+01:00"}, "no time zone"),
    ],
)
def test_what_prefect_cannot_follow_is_refused_with_the_study(tmp_path, schedule, message):
    schedule = {"cron": "0 2 * * 1"} | schedule
    assert not prefect_follows(
        schedule.get("monitor_cron", schedule["cron"]), schedule.get("timezone")
    )
    with pytest.raises(StudyError, match=message):
        read_study(write_study(tmp_path, {}, schedule=schedule))


@pytest.mark.parametrize("cron", ["0 2 * * L5", "0 2 L * *", "*/15 6-18 * * mon-fri", "0 0 29 2 *"])
def test_what_prefect_can_follow_is_accepted(tmp_path, cron):
    assert prefect_follows(cron, "Asia/Kathmandu")
    schedule = {"cron": cron, "timezone": "Asia/Kathmandu"}
    assert read_study(write_study(tmp_path, {}, schedule=schedule))[0].schedule.cron == cron


@settings(max_examples=60)
@given(st.integers(0, 4), st.from_regex(r"[0-9*L?W#,/-]{1,4}|fri|FRI#2|mar-may", fullmatch=True))
def test_the_study_and_prefect_agree_on_any_field(position, field):
    fields = ["0", "2", "*", "*", "*"]
    fields[position] = field
    cron = " ".join(fields)
    try:
        is_accepted = cron_expression(cron) == cron
    except ValueError:
        is_accepted = False
    assert is_accepted == prefect_follows(cron)


def test_reading_a_schedule_does_not_import_prefect(tmp_path):
    write_study(tmp_path, {}, schedule={"cron": "0 2 * * L5", "timezone": "Europe/Berlin"})
    script = (
        "import pathlib, sys; from cradleline.study.folder import read_study;"
        "print(read_study(pathlib.Path(sys.argv[1]))[0].schedule.cron, 'prefect' in sys.modules)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True)
    assert printed == "0 2 * * L5 False\n"


@pytest.mark.parametrize("file", ["moved/croniter.py", "_vendor/croniter/__init__.py"])
def test_a_schedule_is_still_checked_if_prefect_moves_its_parser(monkeypatch, file):
    monkeypatch.setattr(cron_module, "_PARSER_FILE", file)
    monkeypatch.setattr(cron_module, "_parser", cron_module._parser.__wrapped__)
    assert cron_module._parser() is None
    assert cron_expression("0 2 * * L5") == "0 2 * * L5"
    with pytest.raises(ValueError, match="write L5"):
        cron_expression("0 2 * * 5L")


def test_a_stored_run_keeps_a_schedule_that_a_study_may_not_have(tmp_path, monkeypatch):
    with monkeypatch.context() as as_released:
        as_released.setattr(cron_module, "_falls_due", lambda _: True)
        stored = run_study(tmp_path, {"acme": COMPANY}, schedule={"cron": "0 2 * * 5L"})
    study_file._restored.cache_clear()
    replay = CliRunner().invoke(app, ["verify", str(tmp_path), "--replay"])
    assert replay.exit_code == 0, replay.output

    later = run_study(tmp_path, {"acme": company(meters=("100,MWh", "120,MWh"))})
    assert later.manifest["previous"] == stored.run_id
    assert set(later.table("changes")["cause"]) == {"plant_data"}
