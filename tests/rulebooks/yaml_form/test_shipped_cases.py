"""Every shipped rulebook that is written in YAML has cases, and passes them."""

import pytest

from cradleline.quality.rulebook_cases.verdicts import findings_on_cases
from cradleline.rulebooks.registry import SHIPPED
from support.epds import A2

IN_YAML = [name for name, each in SHIPPED.items() if "rulebook.yaml" in dict(each.folder_content())]


@pytest.mark.parametrize("name", IN_YAML)
def test_its_cases_pass(name):
    *failures, summary = findings_on_cases(SHIPPED[name], A2)["message"]
    assert failures == []
    assert summary.endswith(" pass.")
