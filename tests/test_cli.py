import subprocess
import sys

import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support.studies import company, write_study


def cli(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def test_help_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "cradleline", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"prefect", "great_expectations", "polars", "duckdb"}


def test_an_empty_study_runs_and_is_never_overwritten(tmp_path):
    assert cli("init", tmp_path).exit_code == 0
    assert cli("run", tmp_path, "--direct").exit_code == 0
    again = cli("init", tmp_path, "--example")
    assert (again.exit_code, "already holds" in again.output) == (1, True)


@pytest.mark.slow
def test_a_generated_portfolio_is_seeded_and_valid(tmp_path):
    for name in "ab":
        assert cli("init", tmp_path / name, "--example", "--products", 20).exit_code == 0
    files = [
        {p.relative_to(tmp_path / n): p.read_bytes() for p in (tmp_path / n).rglob("*.*")}
        for n in "ab"
    ]
    assert files[0] == files[1]
    result = cli("run", tmp_path / "a", "--direct")
    assert (result.exit_code, "Illustrative data" in result.output) == (0, True)
    assert "Findings: 0 errors" in result.output
    footprints = cradleline.open_run(tmp_path / "a").table("footprints").filter(variant="default")
    assert footprints["product_id"].n_unique() == 20
    assert (
        footprints.filter(pl.col("indicator").is_in(["acidification", "AP"]))["value"]
        .is_unique()
        .all()
    )


def test_the_summary_shows_errors_and_users_text_as_it_is(tmp_path):
    tables = {
        name: text.replace("fence", "[bold]x[/]")
        for name, text in company(meters=("100", "?")).items()
    }
    study = write_study(tmp_path / "study", {"acme": tables})
    result = cli("run", study, "--direct", "--workdir", tmp_path / "work")
    assert result.exit_code == 3
    assert "[bold]x[/]" in result.output
    assert "companies/acme/meters.csv, row 2, column amount: '?' is not a number" in result.output
    assert "1 ok, 0 incomplete, 2 rejected" in result.output
    assert not (study / "published").exists()


def test_exit_status_without_a_study_and_on_wrong_usage(tmp_path):
    missing = cli("run", tmp_path / "absent")
    assert (missing.exit_code, "study.yaml cannot be read" in missing.output) == (1, True)
    assert cli("run").exit_code == cli("init", tmp_path, "--products", 5).exit_code == 2
