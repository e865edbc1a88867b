"""A small seeded version of benchmarks/disclosure.py."""

import importlib
from pathlib import Path

import pytest


@pytest.fixture
def benchmark(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "benchmarks")
    return importlib.import_module("disclosure")


def test_fifteen_members_can_publish_in_ordinary_years(benchmark):
    found = benchmark.measure(15, "ordinary", benchmark.AFTER, sectors=1, years=6)
    assert found.means >= 0.8
    assert found.figures >= 0.75
    assert found.best_output > 0.1


def test_a_reader_learns_less_of_five_members_than_if_changes_were_only_counted(benchmark):
    before, after = (
        benchmark.measure(5, "quiet", policy, sectors=2, years=5)
        for policy in (benchmark.BEFORE, benchmark.AFTER)
    )
    assert before.best_output < 0.1 < after.best_output
    assert after.best_footprint > before.best_footprint
