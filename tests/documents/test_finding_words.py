"""Findings show names, and keep each id that the user has to find or to type."""

import polars as pl
import pytest

from cradleline.cli.output.findings import print_folded, print_unfolded
from cradleline.documents.finding_words import FindingWords
from cradleline.documents.reports.findings import sections
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.checks import ACTION, DISCLOSURE, with_kind
from cradleline.model.findings import finding, gather
from cradleline.model.text import snake_expr

FINDINGS = with_kind(
    gather(
        [
            finding("warning", "data_gap", "special_resin is left out.", subject="special_resin"),
            finding("warning", "data_gap", "own_binder is left out.", subject="own_binder"),
            finding("warning", "recipe_sum", "Check land_use.", product_id="eps_board"),
        ]
    )
)


@pytest.mark.parametrize(
    ("text", "kind", "shown"),
    [
        ("Results for land_use are low.", ACTION, "Results for land use are low."),
        ("It lacks climate_change_fossil.", ACTION, "It lacks climate change (fossil)."),
        ("No source holds en15804-a1.", ACTION, "No source holds EN 15804+A1."),
        ("Add tap_water, heat_natural_gas.", ACTION, "Add tap water, heat natural gas."),
        ("It lacks heat_natural_gas.", DISCLOSURE, "It lacks heat from natural gas."),
        ("a/b.csv, row 2: tap_water is old.", ACTION, "a/b.csv, row 2: Tap water is old."),
        ("... and 1 more: tap_water", ACTION, "... and 1 more: tap water"),
        ("It is own_binder's turn.", DISCLOSURE, "It is own binder's turn."),
    ],
)
def test_ids_become_names(text, kind, shown):
    assert FindingWords(FINDINGS).named(text, kind) == shown


@pytest.mark.parametrize(
    "text",
    [
        "Bind own_binder.",
        "The plant's 'tap_water' is not 'a land_use b'.",
        "Set `method: en15804-a1` or `hot_water`.",
        "tap_water/land_use.csv, row 2, column climate_change: It is blank.",
        "book.xlsx#tap_water: The recipe of eps_board lacks density_kg_per_l.",
    ],
)
def test_what_the_user_must_find_or_type_stays(text):
    assert FindingWords(FINDINGS).named(text, ACTION) == text


def test_an_activity_to_act_on_can_be_typed_as_it_is_shown():
    naming = FindingWords(FINDINGS)
    shown = pl.DataFrame({"name": [naming.named(each, ACTION) for each in entries()]})
    assert shown.select(snake_expr(pl.col("name"))).to_series().to_list() == list(entries())


def test_the_terminal_and_the_pages_show_the_names(capsys):
    print_folded(FINDINGS)
    print_unfolded(FINDINGS)
    problems = [problem for section in sections(FINDINGS) for problem in section.problems]
    page = str([(each["text"], each["more"], each["others"]) for each in problems])
    for shown in (capsys.readouterr().out, page):
        for name in ("Special resin is", "more: own binder", "Own binder is", "Check land use"):
            assert name in shown
    assert FINDINGS.filter(pl.col("message").str.contains("_")).height == 3


def test_the_full_list_gives_the_subject_that_a_waiver_needs(capsys):
    print_unfolded(with_kind(finding("warning", "unbound", "Bind tap_water.", subject="tap_water")))
    assert "Bind tap water. Its subject is `tap_water`. [unbound]" in capsys.readouterr().out
