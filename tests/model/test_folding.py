"""The kinds of finding, and how repeats are folded."""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.model import checks
from cradleline.model.checks import KINDS, with_kind
from cradleline.model.findings import SEVERITIES, finding, gather
from cradleline.model.folding import folded, tally


def table(*findings):
    return with_kind(gather(findings))


@pytest.mark.parametrize(
    ("severity", "check", "waiver", "kind"),
    [
        ("error", "data_gap", None, "action"),
        ("warning", "unit_slip", None, "action"),
        ("warning", "unit_slip", "It is right", "note"),
        ("warning", "rulebook_expired", None, "disclosure"),
        ("warning", "rulebook_expired", "We know", "disclosure"),
        ("info", "proxy", None, "disclosure"),
        ("info", "method_not_loaded", None, "note"),
        ("warning", "a_studys_own_rule", None, "action"),
        ("info", "a_studys_own_rule", None, "note"),
    ],
)
def test_kinds(severity, check, waiver, kind):
    found = finding(severity, check, "Text.").with_columns(waiver=pl.lit(waiver, pl.String))
    assert with_kind(found)["kind"].item() == kind


def test_the_catalogue_is_well_formed():
    catalogue = checks.catalogue()
    for entry in catalogue.values():
        assert entry["kind"] in KINDS
        assert entry.get("about") in (None, "activity", "dataset")
        assert entry["meaning"]


def test_one_check_with_two_remedies_keeps_both():
    def required(row, message):
        return finding("error", "required", message, file="products.csv", row=row)

    lines = folded(
        table(
            *(required(row, f"'{row}x' lacks a density. Give it in kg/L.") for row in (2, 3, 4)),
            required(5, "The coverage is missing. Measure it."),
        )
    )
    assert lines.select("text", "more").rows() == [
        (
            "products.csv, row 2: '2x' lacks a density. Give it in kg/L.",
            "... and 2 more: row 3, row 4",
        ),
        ("products.csv, row 5: The coverage is missing. Measure it.", None),
    ]


def test_what_several_companies_share_counts_once_and_names_them():
    shared = table(
        *(finding("warning", "absent_flow", "Add it.", company=name) for name in (None, "a", "b"))
    )
    assert tally(shared).to_act_on() == "0 errors, 1 warning to act on"
    assert folded(shared).select("more", "companies").rows() == [(None, "a, b")]


def test_a_rejection_is_shown_only_where_its_cause_is_not():
    place = {"file": "bindings.csv", "row": 7}
    cause = finding("error", "unreadable_value", "Type a number.", **place)
    rejection = finding("error", "rejected", "It is rejected.", product_id="wall", **place)
    assert folded(table(cause, rejection))["check"].to_list() == ["unreadable_value"]
    assert folded(table(rejection))["check"].to_list() == ["rejected"]


FINDINGS = st.builds(
    finding,
    st.sampled_from(SEVERITIES),
    st.sampled_from(["unbound", "required", "proxy", "absent_flow", "own_rule"]),
    st.text(min_size=1, max_size=12),
    company=st.sampled_from([None, "a", "b"]),
    file=st.sampled_from([None, "x.csv", "companies/a/y.csv"]),
    row=st.sampled_from([None, 2, 3]),
    subject=st.sampled_from([None, "wall", "trim"]),
)


@given(st.lists(FINDINGS, max_size=12))
def test_folding_loses_no_message_and_cuts_none(findings):
    rows = table(*findings)
    lines = folded(rows)
    texts = [*lines["text"], *(text for others in lines["others"] for text in others)]
    assert len(texts) == lines["count"].sum() == sum(tally(rows))
    assert all(any(text.endswith(message) for text in texts) for message in rows["message"])
