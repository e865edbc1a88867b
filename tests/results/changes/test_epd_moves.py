"""What moves in an EPD besides its totals, and what the gate and drift make of it."""

import shutil

import polars as pl
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from support import epds


def test_module_d_has_causes_drifts_and_trips_a_gate_that_names_other_indicators(tmp_path):
    rulebooks = {epds.FOAM: {"method": epds.A2}}
    first = epds.run_study(tmp_path, {"acme": epds.maker(), "gone": epds.maker()}, rulebooks)
    cradleline.pin_run(first)
    shutil.rmtree(tmp_path / "companies")
    dearer = {
        "electricity_avoided": ("MJ", epds.fossil(1.0)),
        "heat_avoided": ("MJ", epds.fossil(0.6)),
    }
    packed = epds.maker(recipes=("pe_film,packaging,0.01", "pe_film,packaging,0.0101"))
    gate = {"threshold": 0.5, "indicators": ["climate_change"]}
    run = epds.run_study(tmp_path, {"acme": packed}, rulebooks, dearer, gate=gate)

    before = epds.by_module(first, "acme", "panel")["D"]
    in_d = {"product_id": "panel", "indicator": "GWP-total in D"}
    causes = dict(run.table("changes").filter(**in_d).select("cause", "delta").rows())
    assert causes == pytest.approx({"background": 9 * before, "recipe": 0.1 * before})
    assert run.table("drift").filter(**in_d)["flagged"].item()
    assert any("acme, panel" in reason and " in D has moved" in reason for reason in run.held)
    assert run.table("findings").filter(pl.col("check") == "declared_company_gone").height == 1
    result = CliRunner().invoke(
        app, ["diff", str(tmp_path), "latest", run.run_id, "--indicator", "GWP-total in D"]
    )
    assert (result.exit_code, "Avoided heat" in result.output) == (0, True)
