"""Published inventories and reported cases, against results that were calculated apart."""

import csv
import zipfile

import pytest

from support.background import loaded
from support.inventories import outcome
from support.shared import SHARED, needs_shared

DATA = SHARED / "data"
KAOLIN = "4a1ebe7c-6835-4a22-8b2e-3201f1cd32e8"
CASES = ("flow-mean-value", "allocation-ignored", "avoided-product", "stale-formula", "cargo-loop")

pytestmark = [needs_shared, pytest.mark.slow]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    with zipfile.ZipFile(SHARED / "cases/datasets.zip") as archive:
        archive.extractall(folder)
    return next(folder.rglob("expected.csv")).parent


@pytest.fixture(scope="module")
def expected(folder):
    with (folder / "expected.csv").open(encoding="utf-8") as file:
        return {row["case"]: row for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def datasets(folder):
    cases = (folder / name for name in (*CASES, "absent-emission", "cited-version"))
    paths = [DATA / "ef-3.1-core.zip", DATA / "elcd-kaolin-as-published.zip", *cases]
    return loaded(paths, ["ef-3.1"])


def test_kaolin_as_published_is_for_one_kilogram(datasets):
    assert outcome(datasets, KAOLIN) == pytest.approx((0.0932, True), rel=1e-3)


@pytest.mark.parametrize("name", [*CASES, "cited-version"])
def test_a_reported_case(datasets, expected, name):
    case = expected[name]
    rows = datasets.impacts.filter(dataset=case["dataset"])
    found = rows.select(case["indicator"], "terminated").row(0)
    assert found == pytest.approx((float(case["right"]), True))


def test_an_emission_that_cites_a_word_is_open(datasets, expected):
    assert outcome(datasets, expected["absent-emission"]["dataset"])[1] is False
