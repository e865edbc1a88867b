"""The comparison with the pins lets additions pass, and nothing else."""

import pytest

from released.comparison import all_breaks

STUDY = {"position": 1, "required": True}
DIRECT = {"default": False}
RELEASED = {"run": {"study": STUDY, "direct": DIRECT}, "choices": ["kg", "t"]}


@pytest.mark.parametrize(
    "addition",
    [
        {"bind": {"study": STUDY}},
        {"run": {"study": STUDY, "direct": DIRECT, "workers": {"default": 1}}},
        {"run": {"study": {"position": 1, "default": "."}, "direct": DIRECT}},
        {"run": {"study": STUDY, "direct": DIRECT | {"position": 2}}},
        {"choices": ["g", "kg", "t"]},
    ],
)
def test_an_addition_passes(addition):
    assert all_breaks(RELEASED, RELEASED | addition) == []


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"study": STUDY}, "/run/direct is gone"),
        ({"study": STUDY, "direct": {"required": True}}, "/run/direct/default is gone"),
        (
            {"study": STUDY, "direct": {"default": True}},
            "/run/direct/default was False, and is True",
        ),
        (
            {"study": STUDY | {"position": 2}, "direct": DIRECT},
            "/run/study/position was 1, and is 2",
        ),
        ({"study": STUDY, "direct": DIRECT, "year": STUDY}, "/run/year is new, and required"),
    ],
)
def test_a_changed_signature_is_named(parameters, message):
    assert all_breaks(RELEASED, RELEASED | {"run": parameters}) == [message]


def test_a_lost_choice_is_named():
    assert all_breaks(RELEASED, RELEASED | {"choices": ["kg"]}) == ["/choices has lost 't'"]
