"""What `cradleline diff` says after pruning, of a lost dataset, and of a changed meter."""

import re

import pytest
from typer.testing import CliRunner

from cradleline.cli import app
from support import workbooks
from support.studies import DATASETS, bindings, company, run_study

MORE_POWER = ("100,MWh", "130,MWh")
WITHOUT_BINDER = bindings({name: each for name, each in DATASETS.items() if name != "binder"})
A_FALL = re.compile(r"\(-\d|(^| )-\d")


def diff(*arguments):
    result = CliRunner().invoke(app, ["diff", *map(str, arguments)])
    assert result.exit_code == 0, result.output
    return " ".join(result.output.split())


def test_after_pruning_it_shows_what_the_later_run_has_recorded(tmp_path):
    first = run_study(tmp_path, {"acme": company()})
    run_study(tmp_path, {"acme": company(meters=MORE_POWER)}, keep_runs=1)
    assert not first.path.exists()
    for shown in (diff(tmp_path), diff(tmp_path, first.run_id, "--company", "acme")):
        for words in (f"From {first.run_id}", "moved: 2 of 3", "has been pruned", "plant data"):
            assert words in shown

    run_study(tmp_path, {"acme": company()}, files={"bindings.csv": WITHOUT_BINDER}, keep_runs=1)
    shown = diff(tmp_path)
    assert "The later run has no value for: Binder" in shown
    assert not A_FALL.search(shown)


@pytest.mark.parametrize("binding", ["", "binder,,none,,,\n"], ids=["unbound", "data gap"])
def test_a_lost_dataset_is_no_fall_and_its_return_is_no_rise(tmp_path, binding):
    first = run_study(tmp_path, {"acme": company()})
    lost = run_study(
        tmp_path, {"acme": company()}, files={"bindings.csv": WITHOUT_BINDER + binding}
    )
    shown = diff(tmp_path)
    assert shown.count("cannot be compared. The later run has no value for: Binder.") == 3
    assert not A_FALL.search(shown)
    shown = diff(tmp_path, lost.run_id, first.run_id)
    assert (shown.count("The earlier run has no value for: Binder."), "+" in shown) == (3, False)


def test_a_meter_in_a_workbook_is_plant_data_and_changes_no_impact_per_unit(tmp_path):
    """The wall paint comes from two countries, so the meter also shifts its mix of electricity."""
    italian = {"power_it": ("MJ", 0.3, ",,")}
    files = {"bindings.csv": bindings(DATASETS) + "electricity,IT,power_it,,,\n"}
    for meters in (("100,MWh", "100,MWh"), MORE_POWER):
        tables = company(production="+south,wall,2025,300,t", meters=meters)
        book = {"data.xlsx": workbooks.xlsx(tables)}
        run = run_study(tmp_path, {"acme": book}, datasets=DATASETS | italian, files=files)
    assert set(run.table("changes")["cause"]) == {"plant_data"}
    shown = diff(tmp_path, "--product", "wall")
    assert "another mix of plants" in shown
    assert "another impact per unit" not in shown
