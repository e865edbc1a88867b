"""A URL in the place of a local path is refused before anything is created."""

import inspect
from pathlib import Path

import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.model.paths import local_path
from cradleline.pipeline.run import new_run
from cradleline.study.folder import read_study
from support.studies import write_study

URL = "s3://name:password@bucket/study"


def path_parameters(functions):
    return [
        pytest.param(function, name, id=f"{function.__name__}-{name}")
        for function in functions
        for name, parameter in inspect.signature(function).parameters.items()
        if "Path" in str(parameter.annotation)
    ]


@pytest.fixture
def study(tmp_path, monkeypatch):
    """A study, which is also the current folder. The test may add nothing to it."""
    monkeypatch.chdir(write_study(tmp_path, {}))
    before = set(tmp_path.rglob("*"))
    yield tmp_path
    assert set(tmp_path.rglob("*")) == before


@pytest.mark.parametrize(
    "url",
    ["s3://b", "S3://b/", " gs://b", "abfss://c@a/x", "file:///x", "https:\\\\h", "a::s3://b"],
)
def test_a_url_is_known_also_after_pathlib_has_shortened_it(url):
    for given in (url, Path(url)):
        with pytest.raises(cradleline.CradlelineError, match="is a URL"):
            local_path(given)


@pytest.mark.parametrize(
    "path", ["C:/work", "c:\\work", "D:", "\\\\server\\share", "/srv/s3:/x", "run-12:30", "s3", "."]
)
def test_a_drive_or_a_colon_makes_no_url(path):
    assert local_path(path) == Path(path)


@pytest.mark.parametrize(
    ("command", "name"), path_parameters(each.callback for each in app.registered_commands)
)
def test_every_path_of_every_command(study, command, name):
    arguments = [URL] if name in ("study", "directory") else [".", f"--{name}", URL]
    further = {"explain": ["wall"], "prune": ["--keep", "1"], "compare": ["wall", "trim"]}
    needed = further.get(command.__name__, [])
    result = CliRunner().invoke(app, [command.__name__, *arguments, *needed])
    assert (result.exit_code, "s3://... is a URL" in result.output) == (1, True)
    assert "password" not in result.output


@pytest.mark.parametrize(
    ("function", "name"),
    path_parameters(filter(inspect.isfunction, vars(cradleline).values())),
)
def test_every_path_of_every_public_function(study, function, name):
    run = cradleline.PublishedRun(study / "published" / "run")
    usual = {"study": study, "directory": study, "workdir": study, "run": run}
    usual |= {"keep": 1, "lever": "heat"}
    parameters = inspect.signature(function).parameters
    arguments = {key: value for key, value in usual.items() if key in parameters}
    with pytest.raises(cradleline.CradlelineError, match="is a URL"):
        function(**arguments | {name: URL})


def test_the_workdir_of_a_deployed_flow(study):
    with pytest.raises(cradleline.CradlelineError, match="is a URL"), new_run(study, Path(URL)):
        pass


@pytest.mark.parametrize("setting", ["sources", "flow_maps"])
def test_a_path_in_study_yaml(tmp_path, setting):
    with pytest.raises(cradleline.StudyError, match=f"{setting}.1.* is a URL") as error:
        read_study(write_study(tmp_path, {}, **{setting: [URL]}))
    assert "password" not in str(error.value)
