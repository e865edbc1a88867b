import pytest

from cradleline.model.resources import config
from pins.pin import numbers
from pins.register import PINS


def by_name(content):
    return {" > ".join(address): value for address, value in numbers(content)}


@pytest.mark.parametrize("pins", PINS, ids=lambda pins: f"{pins.file}: {pins.source}")
def test_the_config_agrees_with_its_source(pins):
    expected, configured = by_name(pins.values), by_name(config(pins.file))
    assert expected
    found = {name: configured.get(name) for name in expected}
    assert found == pytest.approx(expected, rel=1e-12, abs=0)


def test_numbers_are_found_in_every_kind_of_nesting():
    content = {
        "cited": {"value": {"share": 0.5, "allowed": True, "limit": None}, "section": "3.3"},
        "range": [1, 2],
        "rows": [{"activity": "steel", "amount": 3}, {"activities": ["a", "b"], "factor": 4}],
        "sections": [{"section": "5", "value": {"sand": 5}}],
    }
    assert by_name(content) == {
        "cited > share": 0.5,
        "range > 0": 1,
        "range > 1": 2,
        "rows > steel > amount": 3,
        "rows > a > factor": 4,
        "sections > sand": 5,
    }
