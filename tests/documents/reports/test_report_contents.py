"""Every row of docs/reference/report-contents.md is true of the documents that are written."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import lxml.etree
import lxml.html
import pytest

import cradleline

pytestmark = pytest.mark.xdist_group("report")

PAGE = Path(__file__).parents[3] / "docs/reference/report-contents.md"
IS_CONFIDENTIAL = {
    "PEF report": False,
    "EPD": False,
    "Confidential part": True,
    "Project report": True,
}
HEADING = re.compile(r"h[1-6]")
SECTION_NUMBER = re.compile(r"^(Annex )?([A-Z]|\d+)(\.\d+)*[.:]? ")


class Row(NamedTuple):
    product: str
    rulebook: str
    requirement: str
    document: str
    section: str
    words: list[str]


def rows_of(text):
    """Read the rows of one text's table, each with the product that is named above it."""
    product, rulebook = re.search(r"Checked on `(.+?)` under `(.+?)`", text).groups()
    for line in re.findall(r"^\|(.*)\|$", text, re.MULTILINE)[2:]:
        _, requirement, document, section, words = (cell.strip() for cell in line.split("|"))
        yield Row(product, rulebook, requirement, document, section, re.findall("“(.+?)”", words))


TEXTS = {
    text.partition("\n")[0]: list(rows_of(text))
    for text in PAGE.read_text("utf-8").split("\n## ")[1:]
}


def plain(texts):
    return " ".join(" ".join(texts).split())


def sections_of(html):
    """Map each heading, without its number, to the text under it and under its subheadings."""
    sections, open_sections = {}, {}
    page = lxml.html.fromstring(html)
    for event, element in lxml.etree.iterwalk(page, ("start", "end")):
        if event == "start" and HEADING.fullmatch(str(element.tag)):
            open_sections = {tag: each for tag, each in open_sections.items() if tag < element.tag}
            title = SECTION_NUMBER.sub("", plain(element.itertext()))
            open_sections[element.tag] = sections.setdefault(title, [])
        for texts in open_sections.values():
            texts.append((element.text if event == "start" else element.tail) or "")
    return {title: plain(texts) for title, texts in sections.items()}


@pytest.fixture(scope="module")
def sections(example, tmp_path_factory):
    """A function that gives the sections of the document that a row names."""
    folder = tmp_path_factory.mktemp("contents")
    written = cache(lambda product: cradleline.write_report(example, folder, product=product))

    @cache
    def of_document(product, rulebook, document):
        (path,) = (
            path
            for path in written(product)
            if path.name == f"{product}.{rulebook}.default.html"
            and (path.parent.name == "confidential") == IS_CONFIDENTIAL[document]
        )
        return sections_of(path.read_text("utf-8"))

    return lambda row: of_document(row.product, row.rulebook, row.document)


def faults(row, sections):
    if row.section not in sections:
        return [f"{row.requirement}: the {row.document} has no section '{row.section}'"]
    if not row.words:
        return [f"{row.requirement}: the row names no words to look for"]
    return [
        f"{row.requirement}: '{row.section}' lacks '{words}'"
        for words in row.words
        if words not in sections[row.section]
    ]


@pytest.mark.parametrize("text", TEXTS)
def test_each_requirement_is_where_the_table_says(sections, text):
    assert TEXTS[text]
    assert [fault for row in TEXTS[text] for fault in faults(row, sections(row))] == []


@pytest.mark.parametrize(
    ("section", "words", "is_found"),
    [
        ("Scope", "cradle to grave", True),
        ("Scope", "one square metre", True),
        ("Unit", "cradle to grave", False),
        ("Scope", "3.1 kg", False),
        ("Allocation", "by mass", False),
    ],
)
def test_words_count_only_under_their_own_heading(section, words, is_found):
    html = (
        "<body><h2>1 Scope</h2><p>From <b>cradle</b> to grave.</p>"
        "<h3>1.1 Unit</h3><p>It is one square metre.</p>"
        "<h2>2 Results</h2><p>3.1 kg, allocated by mass.</p></body>"
    )
    row = Row("paint", "rulebook", "An item", "EPD", section, [words])
    assert (faults(row, sections_of(html)) == []) == is_found
