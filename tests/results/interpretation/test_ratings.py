"""One dataset's ratings and limits, by tables 5.2 to 5.4 of the paints PEFCR."""

from datetime import date

import polars as pl
import pytest

from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.pef import RATINGS as TABLE
from cradleline.readers.table import read_table
from cradleline.results.interpretation.ratings import Context, rate

BINDING = {
    "demand_id": 0,
    "activity": "binder",
    "dataset": "resin",
    "location": "DE",
    "dataset_location": "DE",
    "valid_until": 2030,
    "compliance": "ef",
    **dict.fromkeys(["is_flow", "is_private", "proxy"], False),
    **dict.fromkeys(["electricity_dataset", "transport_dataset", "transport_tkm"]),
    **dict.fromkeys(RATINGS, 1.0),
}


def rated(rows=",1,1", **binding):
    """As a most relevant process, in a report of 2021."""
    typed = f"activity,technology,company_technology\n{rows}\n".encode()
    given = read_table(TABLE, typed, "ratings.csv").rows.select(*TABLE.names)
    context = Context(date(2021, 6, 30), 2020, given.with_columns(fault=pl.lit(None, pl.String)))
    return rate(pl.DataFrame([BINDING | binding]), {}, context).row(0, named=True)


@pytest.mark.parametrize(
    ("dataset", "is_above"),
    [
        ({"precision": 3.0}, False),
        ({"time": 2.0, "geography": 2.0}, False),
        ({"precision": 3.2}, True),
        ({"time": 3.0}, True),
        ({"geography": 3.0}, True),
        ({"technology": 3.0}, True),
        ({"valid_until": 2019}, False),
        ({"valid_until": 2018}, True),
    ],
)
def test_a_suppliers_dataset_has_a_limit_for_each_criterion(dataset, is_above):
    row = rated(is_private=True, **dataset)
    assert row["dqr"] <= 1.6
    assert row["criterion_above_limit"] == is_above


def test_a_secondary_dataset_has_a_limit_only_for_its_dqr():
    row = rated(valid_until=2018)
    assert (row["time"], row["criterion_above_limit"]) == (3, False)


@pytest.mark.parametrize(
    ("rows", "secondary", "company", "derived_from"),
    [
        ("binder,4,2", 4, 2, None),
        ("binder,2,1", 2, 1, None),
        ("binder,1,", 1, 1, None),
        ("binder,2,", 2, 2, 2),
        ("binder,4,", 4, 2, 4),
        ("binder,5,", 5, 5, 5),
        (",1,1\nbinder,3,", 3, 2, 3),
        (",3,\nbinder,,1", 3, 1, None),
        (",3,\nbinder,1,", 1, 1, None),
        ("binder,,2", None, 2, None),
    ],
)
def test_technology_has_two_scales(rows, secondary, company, derived_from):
    row = rated(rows)
    found = row["technology"], row["own_technology"], row["derived_from_technology"]
    assert found == (secondary, company, derived_from)
    assert row["outside_table_5"] == (company > 2)


def test_a_direct_flow_is_company_specific_data():
    assert rated("binder,4,2", is_flow=True)["technology"] == 2


def test_a_proxy_is_never_the_exact_technology():
    row = rated(proxy=True)
    assert (row["own_technology"], row["is_proxy_rated_exact"]) == (2, True)
    assert not rated("binder,3,2", proxy=True)["is_proxy_rated_exact"]
