"""The monitoring page, from histories that are written out by hand."""

import polars as pl
import pytest
from lxml import html

from cradleline.documents.layout import Figure, Table, to_html
from cradleline.documents.monitoring.page import monitoring_page
from cradleline.documents.monitoring.subject import Subject
from cradleline.model.frames import conform, empty
from cradleline.model.tables.published import FINDING_HISTORY, QUALITY
from cradleline.study.deliveries import Deliveries

MAY, JUNE = "20260504T020000.000Z-aaaa", "20260601T020000.000Z-bbbb"
ODD = "<script>R&D"
SUBJECT = Subject("Paints", 2025, False, Deliveries(members=("acme", ODD, "late")), {})


def frame(table, names, *rows):
    return conform(pl.DataFrame(rows, names.split(), orient="row"), table.schema)


SCORES = frame(
    QUALITY,
    "company run_id score rows new open resolved waived",
    ("acme", MAY, 90.0, 20, 2, 0, 0, 0),
    ("acme", JUNE, 99.99, 20, 0, 1, 1, 0),
    (ODD, JUNE, 80.0, 10, 2, 0, 0, 0),
)
HISTORY = frame(
    FINDING_HISTORY,
    "company severity check subject message state first_seen",
    ("acme", "error", "required", "a", "Mended", "resolved", MAY),
    ("acme", "warning", "label_voc", "b", "Still there", "open", MAY),
    ("acme", "warning", "rulebook_expired", "e", "Expired", "open", MAY),
    (ODD, "warning", "label_voc", "c", "First", "new", JUNE),
    (ODD, "warning", "label_voc", "d", "Second", "new", JUNE),
    (None, "warning", "not_delivered", "late", "No folder", "open", MAY),
    (None, "warning", "not_delivered", "acme", "No folder", "resolved", MAY),
)


@pytest.fixture(scope="module")
def page():
    return monitoring_page(HISTORY, SCORES, SUBJECT)


def blocks(page, kind):
    return [b for section in page.sections() for b in section.blocks if isinstance(b, kind)]


def test_it_shows_who_is_late_the_scores_and_what_has_changed(page):
    late, scores, by_check, new, resolved = (table.rows for table in blocks(page, Table))
    assert late == [("late", "No folder", "2026-05-04")]
    assert [row[:3] for row in scores] == [(ODD, "80.0", None), ("acme", "99.9", "90.0")]
    assert (ODD, "One of the study's own checks [label_voc]", "Warning", "2", "0", "0") in by_check
    assert not [row for row in by_check if "rulebook_expired" in row[1]]
    assert [row[2] for row in new] == ["First", "Second"]
    assert ("acme", "Error", "Mended") in resolved
    assert [f.value for f in page.cover.blocks[0].figures] == ["90.0", "4", "2", "2 of 3"]


def test_it_needs_no_other_file_and_shows_names_as_text(page):
    tree = html.fromstring(to_html(page))
    assert not tree.xpath("//script")
    assert ODD in tree.text_content()
    assert all(link.startswith(("data:", "#")) for link in tree.xpath("//@src | //@href"))
    assert ["2026-05-04 02:00" in figure.svg for figure in blocks(page, Figure)] == [True, True]


@pytest.mark.parametrize("scores", [SCORES.clear(), SCORES.with_columns(score=pl.lit(None, float))])
def test_a_study_without_data_has_a_page_too(scores):
    bare = Subject("", 2025, False, None, {})
    page = to_html(monitoring_page(empty(FINDING_HISTORY.schema), scores, bare))
    assert "no data" in page
    assert "does not say whose data it expects" in page
