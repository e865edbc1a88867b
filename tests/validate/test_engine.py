import polars as pl
import pytest

from cradleline.ingest.table import read_table
from cradleline.tables.plant import PLANTS
from cradleline.validate import engine
from cradleline.validate.suites import Expectation


def plants(*rows):
    return {"plants": read_table(PLANTS, "\n".join(["plant_id,country", *rows]).encode(), "f").rows}


def test_every_failing_row_is_reported_not_a_sample():
    found = engine.Validator().validate(PLANTS, plants(*(f"p{n},nowhere" for n in range(500))))
    assert found["row"].to_list() == list(range(2, 502))


def test_an_error_inside_great_expectations_is_no_pass(monkeypatch):
    limits = {"min_value": 1}
    broken = Expectation(
        "x", "x", "ExpectColumnValuesToBeBetween", pl.col("plant_id"), pl.lit(""), limits
    )
    monkeypatch.setattr(engine, "suite", lambda *_: [broken])
    with pytest.raises(RuntimeError, match="Great Expectations failed"):
        engine.Validator().validate(PLANTS, plants("text-against-a-number,DE"))
