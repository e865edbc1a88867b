"""What the clean example says, and where."""

import pytest

import cradleline

pytestmark = pytest.mark.xdist_group("report")


def test_the_clean_example_has_at_most_ten_rows_that_ask_for_action(example):
    to_do = example.table("findings").filter(kind="action")
    assert (to_do.height <= 10, "error" in to_do["severity"]) == (True, False), to_do["message"]


def test_the_portfolio_page_shows_a_disclosure_of_all_companies_once(example, tmp_path):
    page = cradleline.write_report(example, tmp_path)[0].read_text("utf-8")
    to_do, disclosed = page.split("To act on")[1].split("To disclose in a report")
    expired = "PEFCR Decorative Paints v1.0 expired"
    assert (to_do.count(expired), disclosed.count(expired)) == (0, 1)
