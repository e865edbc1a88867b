"""Flushing once for many files loses nothing in a power cut."""

import errno
import os

import polars as pl
import pytest

from cradleline.model import files, linux
from cradleline.runtime.cache import Cache
from support.stub_runs import publish_stub

SCHEMA = {"value": pl.Float64}


def stored(cache, value):
    return cache.frame("key", SCHEMA, lambda: pl.DataFrame({"value": [value]}))["value"].item()


@pytest.fixture
def events(monkeypatch):
    """The inodes that are flushed and the names that are renamed to, in order."""
    seen, replace = [], os.replace
    monkeypatch.setattr(os, "fsync", lambda descriptor: seen.append(os.fstat(descriptor).st_ino))
    monkeypatch.setattr(os, "replace", lambda a, b: seen.append(b.name) or replace(a, b))
    return seen


def test_an_entry_that_a_power_cut_has_emptied_is_calculated_again(tmp_path, events):
    cache = Cache(tmp_path)
    cache.begin()
    assert (stored(cache, 1.0), events) == (1.0, [])
    file = tmp_path / "key/rows.parquet"
    before = file.stat()
    file.write_bytes(bytes(before.st_size))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    cache.begin()
    assert stored(cache, 2.0) == 2.0


def test_a_settled_entry_is_on_the_disk_and_is_not_read_to_check_it(tmp_path, events, monkeypatch):
    monkeypatch.setattr(linux, "flush_file_system", lambda _: False)
    cache = Cache(tmp_path)
    cache.begin()
    stored(cache, 1.0)
    cache.settle()
    assert (tmp_path / "key/rows.parquet").stat().st_ino in events
    monkeypatch.setattr("cradleline.runtime.cache_entries.checksum", lambda _: "other")
    assert stored(cache, 2.0) == 1.0


def test_without_syncfs_each_file_is_flushed_before_the_run_appears(tmp_path, events, monkeypatch):
    monkeypatch.setattr(linux, "flush_file_system", lambda _: False)
    run = publish_stub(tmp_path, "1")
    needed = (*run.path.rglob("*"), run.path, tmp_path / "published/latest.txt")
    assert {path.stat().st_ino for path in needed} <= set(events[: events.index("1")])
    folder = run.path.parent.stat().st_ino
    assert events[events.index("1") :][:4] == ["1", folder, "latest.txt", folder]


def test_with_syncfs_one_flush_serves_all_files(tmp_path, events, monkeypatch):
    monkeypatch.setattr(linux, "flush_file_system", lambda _: events.append("all") or True)
    publish_stub(tmp_path, "1")
    assert events[:3] == ["all", (tmp_path / "published/latest.txt").stat().st_ino, "1"]


def test_a_drive_that_cannot_flush_folders_is_used_but_not_one_that_fails(tmp_path, monkeypatch):
    def unsupported(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(os, "fsync", unsupported)
    files.flush(tmp_path)
    with pytest.raises(OSError, match="Invalid argument"):
        files.write_whole(tmp_path / "a", b"")
