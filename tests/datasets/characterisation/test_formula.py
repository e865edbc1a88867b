import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.datasets.characterisation.inventory.formula import FormulaError, parse
from cradleline.datasets.characterisation.inventory.parameters import Parameters
from support.background import CO2, ONE, characterised, climate_of
from support.ilcd import exchange, parameters, process, stored, times


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", 4),
        ("2^3^2", 64),
        ("0.5397*10000^0.525", 67.9442044745312),
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("2*-3", -6),
        ("1.5E3 + .5", 1500.5),
        ("LOG(1000) + ln(e)", 4),
        ("round(2.5) + round(-2.5)", 1),
        ("7 div 2 + 7 mod 2", 4),
        ("if(Load > 1; 10; 1/0)", 10),
        ("iff(load = 2 & load <> 3, 1, 0)", 1),
        ("max(1; load; 0) * min(4; 5) + sqr(3)", 17),
    ],
)
def test_the_dialect(text, value):
    assert parse(text).evaluate({"load": np.asarray(2.0)}) == pytest.approx(value, rel=1e-13)


@pytest.mark.parametrize(
    "text", ["1/0", "sqrt(-1)", "unknown", "if(unknown > 1; 1; 2)", "9^9^9^9^9"]
)
def test_what_is_undefined_is_no_number(text):
    assert math.isnan(parse(text).evaluate({}))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "1 +",
        "(1",
        "1 2",
        "2 ** 3",
        "rand()",
        "sqrt(1; 2)",
        "__import__('os')",
        "a.b",
        "1+" * 5001 + "1",
        "(" * 200 + "1" + ")" * 200,
    ],
    ids=lambda text: text[:12],
)
def test_anything_else_is_refused(text):
    with pytest.raises(FormulaError):
        parse(text)


_SUMS = st.recursive(
    st.integers(0, 99).map(lambda n: (str(n), n)),
    lambda inner: st.one_of(
        st.tuples(inner, inner).map(lambda p: (f"({p[0][0]}-{p[1][0]})", p[0][1] - p[1][1])),
        st.tuples(inner, inner).map(lambda p: (f"{p[0][0]}*{p[1][0]}", p[0][1] * p[1][1])),
    ),
    max_leaves=7,
)


@given(_SUMS)
def test_arithmetic_agrees_with_python(case):
    assert parse(case[0]).evaluate({}) == case[1]


@given(
    st.permutations([("a", None, 2.0), ("b", "a*3", 0.0), ("c", "b+a", 0.0), ("d", "c^2", None)])
)
def test_parameters_go_by_dependency_whatever_their_order(rows):
    defined = Parameters(rows)
    assert defined.defaults["d"] == 64
    assert defined.changed_by({"a": np.array([1.0, 3.0])})["d"].tolist() == [16, 144]


def test_a_cycle_of_parameters_is_named():
    problems = Parameters([("a", "b", 1.0), ("b", "a", 1.0), ("c", "2", 2.0)]).problems
    assert sorted(problems) == ["a", "b"]


def test_formulas_and_results_are_compared_with_the_stored_values():
    def dataset(name, twice, result):
        return process(
            name,
            ONE,
            exchange(CO2, "Output", 5, more=times("Twice")),
            information=parameters(twice=("2*load", twice), load=3),
            more=stored("ef-3.1", climate_change=result),
        )

    result = characterised(dataset("agrees", 6, 30), dataset("stale", 7, 35))
    assert climate_of(result) == {"agrees": 30, "stale": 30}
    about = result.findings.filter(subject="stale")["message"].str.join(" ").item()
    assert "twice is stored as 7 and evaluates to 6" in about
    assert "climate_change 30.0 against 35.0" in about
    assert result.findings.filter(subject="agrees").is_empty()
