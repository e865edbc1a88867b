"""Expectations whose row condition names companies."""

import pytest

from cradleline.model.tables.plant import METERS
from cradleline.quality.suites.conditions import row_condition
from cradleline.quality.suites.model import OwnExpectation
from cradleline.quality.suites.scope import applying_to
from support.studies import COMPANY, run_study, statuses
from support.suites import between, expect, suite


@pytest.mark.parametrize(
    ("condition", "for_acme"),
    [
        ("company == 'rival'", []),
        ("company != 'acme' and year == 2025", []),
        ("~company.isin(['acme'])", []),
        ("company in ['acme', 'rival']", [None]),
        ("company != 'rival' and year == 2025", ["year == 2025"]),
        ("(company == 'rival' & amount > 7) | (company == 'acme' & amount > 9)", ["amount > 9"]),
        ("not (company == 'rival' or year < 2025)", ["not year < 2025"]),
        ("year>2020", ["year>2020"]),
    ],
)
def test_a_company_gets_only_what_a_condition_says_of_it(condition, for_acme):
    given = OwnExpectation("f", METERS, "t", {}, row_condition(condition, METERS), "error", "c")
    found = applying_to("acme", [given])
    assert [each.condition and each.condition.text for each in found] == for_acme


def test_a_sum_or_count_for_one_company_neither_rejects_nor_informs_another(tmp_path):
    of_rival = {"severity": "critical", "row_condition": "company == 'rival'"}
    files = {
        "expectations/production.json": suite(
            expect("column_sum_to_be_between", column="amount", min_value=7654, **of_rival),
            between("amount", 0, 550, row_condition="company in ['acme', 'rival']"),
        ),
        "expectations/assessments.json": suite(
            expect("table_row_count_to_be_between", min_value=1, **of_rival)
        ),
    }
    run = run_study(tmp_path, {"acme": COMPANY, "rival": COMPANY}, files=files)
    assert set(statuses(run, "rival").values()) == {"rejected"}
    assert set(statuses(run, "acme").values()) == {"ok"}
    messages = " ".join(run.table("findings", "acme")["message"])
    assert "amount is 600" in messages
    assert "rival" not in messages
