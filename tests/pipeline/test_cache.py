"""Typed results in the cache."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl
import pytest

from cradleline.model.findings import finding, gather
from cradleline.runtime.cache import Cache
from cradleline.runtime.cache_entries import Findings


@dataclass(frozen=True)
class Result:
    tables: Mapping[str, pl.DataFrame]
    findings: Findings
    counts: dict[str, int]


ROWS = pl.DataFrame({"value": [0.1, None]})
FOUND = finding("info", "synonym", "A message.")


@pytest.mark.parametrize("findings", [FOUND, gather([])])
def test_a_result_comes_back_as_it_was_stored(tmp_path, findings):
    cache = Cache(tmp_path)
    cache.store("key", Result({"findings": ROWS, "none": ROWS.clear()}, findings, {"ok": 2}))
    found = cache.result(Result, "key", lambda: pytest.fail("It is calculated again")).value
    assert (list(found.tables), found.counts) == (["findings"], {"ok": 2})
    assert found.tables["findings"].equals(ROWS)
    assert found.findings.equals(findings)
    assert found.findings.schema == FOUND.schema


def test_an_entry_in_an_earlier_format_is_missed(tmp_path):
    (tmp_path / "key").mkdir()
    (tmp_path / "key/entry.json").write_text(json.dumps({"files": {}, "facts": {"counts": {}}}))
    assert Cache(tmp_path).load(Result, "key") is None


def test_a_result_with_a_changed_file_is_missed(tmp_path):
    cache = Cache(tmp_path)
    cache.store("key", Result({"rows": ROWS}, FOUND, {})).tables.files["rows"].write_bytes(b"x")
    assert cache.load(Result, "key") is None
