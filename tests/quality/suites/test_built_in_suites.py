"""The built-in suites as they are written out, run by Great Expectations itself."""

import json

import pytest
from typer.testing import CliRunner

from cradleline.cli import app
from cradleline.quality.suites.reading import read_suites
from cradleline.quality.validation.engine import Validator, library
from cradleline.readers.table import read_table
from cradleline.rulebooks.input_tables import SHIPPED_TABLES
from cradleline.study.folder import read_study
from support.studies import company, write_study

FAULTY = company(
    products="+wall,,paint_indoor_wall,0.1,10,-1,1000,Q9,1\nx,,lacquer,10,,0,1,,0\n,No id,other",
    plants="+north,Again,DE\nwest,West,",
    recipes="+wall,,,filler,-1,%,1.5,",
    biocides="+wall,BIT,0.5\nwall,,1\nwall,,1\ntrim,MIT,-1",
)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    study = write_study(tmp_path_factory.mktemp("study"), {})
    assert CliRunner().invoke(app, ["expectations", str(study)]).exit_code == 0
    return study / "built-in-suites"


def test_every_suite_loads_whole_in_the_library_and_as_a_studys_own(written):
    files = {f"expectations/{path.name}": path.read_bytes() for path in written.iterdir()}
    counts = [len(json.loads(content)["expectations"]) for content in files.values()]
    loaded = [library().ExpectationSuite(**json.loads(content)) for content in files.values()]
    assert [len(suite.expectations) for suite in loaded] == counts
    assert {suite.name for suite in loaded} == {table.name for table in SHIPPED_TABLES.all}
    assert len(read_suites(files, read_study(written.parent)[0])) == sum(counts)


@pytest.mark.parametrize("name", ["products", "plants", "recipes", "biocides"])
def test_the_library_finds_the_rows_that_the_built_in_validation_finds(written, name):
    declared, validator = SHIPPED_TABLES.company, Validator()
    tables = {n: read_table(declared[n], t.encode(), n, "acme").rows for n, t in FAULTY.items()}
    rows = tables[name]
    suite = library().ExpectationSuite(**json.loads((written / f"{name}.json").read_bytes()))
    batch = validator.batch(rows.select(declared[name].names))
    by_library = {
        (result.expectation_config.meta["built_in_check"], rows["row"][position])
        for result in batch.validate(suite, result_format="COMPLETE").results
        for position in result.result["unexpected_index_list"]
    }
    built_in = validator.validate(declared[name], tables)
    assert by_library == set(built_in.select("check", "row").rows())
    assert len(by_library) >= 3


def test_an_edited_suite_is_not_overwritten(written, tmp_path):
    (tmp_path / "meters.json").write_text("mine")
    result = CliRunner().invoke(app, ["expectations", str(written.parent), "--out", str(tmp_path)])
    assert (result.exit_code, "holds another suite" in result.output) == (1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
