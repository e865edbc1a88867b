"""Declared units, their masses, and the layout of a declaration. All figures are invented."""

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from cradleline.rulebooks.en15804.tables.layout import STANDARD_TABLES, Layout
from cradleline.rulebooks.units import DeclaredUnit

PRODUCT = pl.DataFrame(
    {
        "density": 20.0,
        "lambda_w_per_mk": 0.04,
        "lambda_declared_w_per_mk": 0.03,
        "coverage_m2_per_l": 8.0,
    }
)
KINDS = [
    ({"unit": "kg"}, 1, "1 kg"),
    ({"unit": "m³"}, 20, "1 m³"),
    ({"unit": "m2", "thickness_m": 0.1}, 2, "1 m² at a thickness of 0.1 m"),
    ({"unit": "m2", "resistance_m2k_per_w": 2}, 1.6, "1 m² at R = 2 m²K/W"),
    (
        {"unit": "m2", "resistance_m2k_per_w": 1, "conductivity": "declared"},
        0.6,
        "1 m² at R = 1 m²K/W",
    ),
    # An eighth of a litre, at 0.02 kg per litre.
    ({"unit": "m2", "from_coverage": True}, 0.0025, "1 m² at the product's coverage"),
]


def unit(**fields):
    return DeclaredUnit(section="1", **fields)


def kg(declared):
    return PRODUCT.select(declared.mass_kg()).item()


@pytest.mark.parametrize(("fields", "mass", "words"), KINDS)
def test_the_mass_and_the_words_of_each_kind_of_unit(fields, mass, words):
    assert (kg(unit(**fields)), unit(**fields).in_words()) == (pytest.approx(mass), words)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.sampled_from(KINDS), st.floats(1e-3, 1e6))
def test_the_mass_is_proportional_to_the_quantity(kind, quantity):
    fields, mass, _ = kind
    assert kg(unit(quantity=quantity, **fields)) == pytest.approx(quantity * mass)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"unit": "t"}, "A tonne is"),
        ({"unit": "m2"}, "An area needs exactly one"),
        ({"unit": "m2", "thickness_m": 0.1, "from_coverage": True}, "An area needs exactly one"),
        ({"unit": "kg", "thickness_m": 0.1}, "applies only to an area"),
        ({"unit": "kg", "conductivity": "declared"}, "applies only with"),
        ({"unit": "kg", "quantity": 0}, "greater than 0"),
        ({"unit": "m2", "thickness_m": 100}, "For 100 mm, write 0.1"),
        ({"unit": "kg", "quantity": 1000, "words": "1 kg of paint"}, "must contain '1000 kg'"),
        ({"unit": "kg", "words": "1 m² of render (1 kg)"}, "gives '1 m²' first"),
        ({"unit": "kg", "words": "1 tonne of render"}, "must contain '1 kg'"),
        ({"unit": "kg", "words": "0.1 kg of paint"}, "must contain '1 kg'"),
        ({"unit": "m2", "thickness_m": 0.1, "words": "1 m², 0.1 mm thick"}, "contain '0.1 m'"),
        ({"unit": "m2", "resistance_m2k_per_w": 2, "words": "1 m² at 1 m²K/W"}, "'2 m²K/W'"),
    ],
)
def test_a_unit_that_is_unclear_or_contradicts_itself_is_refused(fields, words):
    with pytest.raises(ValidationError, match=words):
        unit(**fields)


@pytest.mark.parametrize("words", ["1 tonne of render", "1 t, in bags of 25 kg"])
def test_words_may_give_a_mass_in_tonnes(words):
    assert unit(unit="kg", quantity=1000, words=words).in_words() == words


def test_words_may_give_a_thickness_in_millimetres():
    words = "1 m² of board, 80 mm thick"
    assert unit(unit="m2", thickness_m=0.08, words=words).in_words() == words


def test_the_general_layout_has_every_standard_table_and_takes_more_before_the_results():
    own = {"name": "Curing", "parameters": [{"label": "Days", "parameter": "days"}]}
    tables = Layout.model_validate({"more_tables": [own]}).all_tables()
    assert {each.table for each in tables} == {*STANDARD_TABLES, None}
    names = [each.sheet_name() for each in tables]
    assert names[names.index("Curing") + 1] == "Environmental impacts"


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("contents", "Did you mean 'content'"),
        ({"name": "Climate", "indicators": ["GWP-totl"]}, "Did you mean 'GWP-total'"),
        ({"indicators": ["AP"]}, "Give the table a `name`"),
        ({"name": "Both", "table": "content", "indicators": ["AP"]}, "exactly one of"),
        ({"name": "A1/A3", "indicators": ["AP"]}, "The name of a sheet"),
        ({"name": "gaps", "indicators": ["AP"]}, "Two sheets are named"),
        ("modules", "Two sheets are named 'Modules'"),
    ],
)
def test_a_mistake_in_a_layout_is_named(table, words):
    with pytest.raises(ValidationError, match=words):
        Layout.model_validate({"tables": ["modules", table]})
