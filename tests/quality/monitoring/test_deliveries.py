"""Which members count as not having delivered."""

import polars as pl
import pytest

from cradleline.model.errors import StudyError
from cradleline.model.findings import gather
from cradleline.quality.monitoring.deliveries import PLANT_YEARS, missing_deliveries
from cradleline.study.folder import read_study
from support.studies import write_study

BOTH, OLD = [("north", 2024), ("north", 2025)], [("north", 2024)]


def late(folder, deliveries, production, meters):
    study, _ = read_study(write_study(folder, {}, deliveries=deliveries))
    rows = {"production": production, "meters": meters}
    found = missing_deliveries(
        study, ["acme"], lambda _, table: pl.DataFrame(rows[table], PLANT_YEARS, orient="row")
    )
    return [message.partition(". ")[0] for message in gather(found)["message"]]


@pytest.mark.parametrize(
    ("deliveries", "production", "meters", "expected"),
    [
        (None, [], [], []),
        ({}, BOTH, BOTH, []),
        ({"members": "ACME"}, BOTH, [], []),
        ({}, [], BOTH, ["acme has delivered no production that can be read"]),
        ({"year": 2026}, OLD, [], ["acme has delivered production for 2024, but not for 2026"]),
        ({}, BOTH, OLD, ["acme has delivered 2025 without the meters of north"]),
        ({}, [*BOTH, ("b", 2024)], [], ["acme has delivered 2025 without the production of b"]),
        ({"members": ["acme", 3]}, BOTH, BOTH, ["3 has no folder in companies/"]),
    ],
)
def test_what_a_delivery_lacks(tmp_path, deliveries, production, meters, expected):
    assert late(tmp_path, deliveries, production, meters) == expected


def test_a_member_is_listed_once(tmp_path):
    with pytest.raises(StudyError, match="listed twice"):
        late(tmp_path, {"members": ["acme", "Acme"]}, [], [])
