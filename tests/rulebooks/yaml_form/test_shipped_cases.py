"""Every shipped rulebook that is written in YAML has cases, and passes them."""

import pytest

from cradleline.quality.rulebook_cases.verdicts import findings_on_cases
from cradleline.rulebooks.registry import SHIPPED
from support.epds import A2

WITH_CASES = [
    name
    for name, each in SHIPPED.items()
    if dict(each.folder_content()).keys() & {"rulebook.yaml", "cases.yaml"}
]


@pytest.mark.parametrize("name", WITH_CASES)
def test_its_cases_pass(name):
    *failures, summary = findings_on_cases(SHIPPED[name], A2)["message"]
    assert failures == []
    assert summary.endswith(" pass.")
