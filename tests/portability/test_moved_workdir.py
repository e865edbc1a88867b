"""A workdir that is moved or copied reads its own files, whichever command opens it."""

import logging
import shutil

import duckdb
import pytest
from filelock import FileLock
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.runtime.run import holding
from cradleline.runtime.warehouse.database import connect
from released.stored import FOR_ANALYSTS, WAREHOUSE, query, unpack
from support.stub_runs import publish_stub

DATABASES = (WAREHOUSE, FOR_ANALYSTS)
VIEWS = "SELECT view_name, sql FROM duckdb_views() WHERE NOT internal"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    workdir = tmp_path_factory.mktemp("first") / "work"
    publish_stub(workdir, "1")
    with connect(workdir / WAREHOUSE) as db:
        db.execute("CREATE VIEW mine AS SELECT 1")
    with holding(workdir):
        return workdir


@pytest.fixture
def copy(original, tmp_path):
    return shutil.copytree(original, tmp_path / "it's [a] cöpy", symlinks=True)


def views_naming(folder, database):
    return [name for name, sql in query(database, VIEWS) if folder.as_posix() in sql]


@pytest.mark.parametrize(
    "command", [["runs"], ["approve"], ["explain", "wall"], ["pin"], ["prune", "--keep", "1"]]
)
def test_any_command_mends_the_views_of_a_copy(original, copy, command):
    assert views_naming(original, copy / WAREHOUSE) == ["gaps"]
    CliRunner().invoke(app, [command[0], str(copy), *command[1:]])
    for database in DATABASES:
        assert views_naming(original, copy / database) == []
        assert query(copy / database, "SELECT activity FROM gaps") == [("1",)]
    assert query(copy / WAREHOUSE, "FROM mine") == [(1,)]


def test_a_workdir_that_has_not_moved_is_read_without_a_write_or_a_lock(original, monkeypatch):
    monkeypatch.setattr(FileLock, "acquire", lambda *_, **__: pytest.fail("It takes the lock."))
    before = {path: path.stat().st_mtime_ns for path in original.rglob("*")}
    assert cradleline.open_run(original).run_id == "1"
    assert {path: path.stat().st_mtime_ns for path in original.rglob("*")} == before


@pytest.mark.parametrize(
    "lost", ["published", "published/1/companies/acme/gaps/part-00000.parquet"]
)
def test_a_copy_that_lacks_its_own_files_does_not_read_those_of_the_original(original, copy, lost):
    shutil.rmtree(copy / lost) if lost == "published" else (copy / lost).write_bytes(b"cut off")
    CliRunner().invoke(app, ["runs", str(copy)])
    assert views_naming(original, copy / WAREHOUSE) == []
    assert not (copy / FOR_ANALYSTS).exists()


def test_views_that_cannot_be_mended_are_reported_and_mended_later(original, copy, caplog):
    logging.getLogger("cradleline").propagate = True
    with duckdb.connect(copy / WAREHOUSE, read_only=True):
        assert cradleline.open_run(copy).path == copy / "published/1"
    assert "cradleline.duckdb could not be renewed" in caplog.text
    cradleline.open_run(copy)
    assert views_naming(original, copy / WAREHOUSE) == []


def test_a_copy_that_cannot_be_written_is_read_with_a_warning(copy, caplog, monkeypatch):
    def read_only(*_, **__):
        raise OSError(30, "Read-only file system")

    logging.getLogger("cradleline").propagate = True
    monkeypatch.setattr(FileLock, "acquire", read_only)
    assert cradleline.open_run(copy).table("gaps").height == 1
    assert "may read the files of another workdir" in caplog.text


def test_a_workdir_of_the_release_that_has_lost_its_links_gets_all_its_views(tmp_path):
    workdir, targets = unpack(tmp_path), {}
    for name in ("latest", "declared"):
        targets[name] = (workdir / "published" / name).readlink().name
        (workdir / "published" / name).unlink()
    assert {name: cradleline.open_run(workdir, name).run_id for name in targets} == targets
    assert query(workdir / WAREHOUSE, "SELECT count(*) FROM migration") == [(3,)]
    products = cradleline.open_run(workdir).table("assessments").height
    for database in DATABASES:
        with duckdb.connect(workdir / database, read_only=True) as db:
            rows = {name: len(db.sql(f"FROM {name}")) for name, _ in db.sql(VIEWS).fetchall()}
        assert len(rows) >= 38
        assert rows["scorecard"] == products
