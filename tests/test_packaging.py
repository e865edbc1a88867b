import os
import subprocess
import sys
import zipfile

import pytest

import cradleline
from support.shared import ROOT


@pytest.mark.slow
def test_the_wheel_runs_the_example_away_from_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    script = (
        "import cradleline, cradleline_flows\n"
        "from cradleline.model.resources import resource\n"
        "print(cradleline.__file__, cradleline_flows.__file__, resource('config'), sep='\\n')\n"
        "cradleline.run(cradleline.init_study('study', example=True, products=10), direct=True)"
    )
    result = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(site)},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stderr
    assert [line.startswith(str(site)) for line in result.stdout.splitlines()] == [True] * 3
    assert cradleline.open_run(tmp_path / "study").exit_status == 0
