import ast
from itertools import pairwise

from cradleline.model.checks import catalogue, meanings
from cradleline.model.findings import SEVERITIES
from cradleline.quality.check_list import check_list
from support.shared import ROOT


def checks_raised_in_the_source():
    """The names that follow a severity among the arguments of a call."""
    for path in (ROOT / "src").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(call, ast.Call):
                texts = [getattr(argument, "value", None) for argument in call.args]
                for severity, check in pairwise(texts):
                    if severity in SEVERITIES and isinstance(check, str) and check.isidentifier():
                        yield check


def test_the_list_of_checks_is_current():
    page = (ROOT / "docs/reference/checks.md").read_text("utf-8")
    assert page == check_list(), "run `make docs`"


def test_every_check_that_the_source_raises_is_listed():
    raised = set(checks_raised_in_the_source()) - set(SEVERITIES)
    assert len(raised) > 100
    assert raised - set(meanings()) == set()


def test_every_check_has_a_remedy():
    assert [name for name, entry in catalogue().items() if not entry.get("remedy")] == []
