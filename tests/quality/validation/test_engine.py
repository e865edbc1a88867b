import polars as pl
import pytest

from cradleline.model.tables.plant import PLANTS
from cradleline.quality.validation import engine
from cradleline.quality.validation.suites import Expectation
from cradleline.readers.table import read_table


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


def test_a_remembered_verdict_holds_only_for_the_same_values_and_limits():
    def failing(values, most):
        kind, limits = "ExpectColumnValuesToBeBetween", {"max_value": most}
        expectation = Expectation("x", "x", kind, pl.col("x"), pl.lit(""), limits)
        return engine.Validator().failing_rows("x", pl.DataFrame({"x": values}), [expectation])[0]

    assert failing([1.0, 7.0], most=5) == [1]
    assert failing([7.0, 1.0, 7.0], most=5) == [0, 2]
    assert failing([1.0, 7.0], most=8) == []
    assert failing([1.0, 4.0], most=5) == []
