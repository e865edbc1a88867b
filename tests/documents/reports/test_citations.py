"""Every line and every verdict of every shipped rulebook cites a place that its document has."""

import re

import polars as pl
import pytest

from cradleline.model.catalog.citations import OWN, Citation
from cradleline.model.catalog.cited import Cited, Document
from cradleline.results import citations
from cradleline.rulebooks.en15804.citations import CITATIONS
from cradleline.rulebooks.registry import SHIPPED
from cradleline.study.published import published_rulebook
from support.shared import SHARED, needs_shared

pytestmark = pytest.mark.xdist_group("report")

PAINTS, INSULATION = "PEFCR Decorative Paints v1.0", "PEFCRs for Thermal Insulation v5.0"
PCR = "Bau EPD PCR part B 2.22, Mineral foams (2022)"
APPENDIX = "Appendix B, Attribution of end of life procedures"
NORGE = "PCR 2006:4, Insulation materials (EPD-Norge)"
TEXTS = {
    PAINTS: "pefcr-paints.txt",
    INSULATION: "pefcr-insulation.txt",
    PCR: "epd-mineral-foam.txt",
    APPENDIX: "en15804-end-of-life.txt",
    NORGE: "epd-norge-insulation.txt",
}
MODULE = r"([AB][1-7]|C[1-4]|D)"


@pytest.fixture(scope="module")
def lines(example):
    tables = ("inventory", "savings_inventory", "intermediate_inventory")
    columns = ("rulebook", "rule", "section", "document", "citation")
    return pl.concat(example.scan(name).select(columns) for name in tables).unique().collect()


@pytest.fixture(scope="module")
def cited(example, lines):
    """The citations of all rules, nested ones included, and of all checks of conformance."""
    rulebooks = {name: published_rulebook(example, name) for name in set(lines["rulebook"])}
    found = {
        each.citation
        for name, rule, section in lines.select("rulebook", "rule", "section").iter_rows()
        for each in citations.cited_rules(rulebooks[name], rule, section)
    }
    checks = example.table("conformance").select("document", "section").unique()
    declared = [each for rulebook in rulebooks.values() for each in rulebook.citations.values()]
    return {*found, *declared, *(Citation(*row) for row in checks.iter_rows())}


def test_every_line_and_verdict_of_every_shipped_rulebook_has_a_document(example, lines):
    assert set(lines["rulebook"]) == set(SHIPPED)
    for rows in (lines, example.table("conformance")):
        assert set(rows["document"]) <= {*TEXTS, OWN}
        assert rows["citation"].str.starts_with(rows["document"]).all(ignore_nulls=False)


def test_no_place_is_a_module(cited):
    """Only the appendix has sections whose numbers look like modules, and those are B1 to B5."""
    for document, place in cited:
        if document == APPENDIX:
            assert re.match("B[1-5]", place)
        else:
            assert not re.fullmatch(rf"{MODULE}((-| to | and |, ){MODULE})*", place), document


@needs_shared
def test_each_cited_number_is_a_heading_or_a_caption_of_its_document(cited):
    texts = {
        document: (SHARED / "rules" / file).read_text("utf-8") for document, file in TEXTS.items()
    }
    lacking = []
    for document, place in cited:
        if document == OWN:
            continue
        kind = ""
        for word in re.findall(r"table|annex|B?\d+(?:\.\d+)*", re.sub(r"\(.*?\)", "", place)):
            if word in ("table", "annex"):
                kind = word
                continue
            # A section that follows a table has more than one level, as no table of the PEFCR has.
            is_section = not kind or (document == INSULATION and "." in word)
            start = r"^\W*" if is_section else rf"{kind}\s+"
            if not re.search(rf"(?im){start}{re.escape(word)}(?!\.?\d)", texts[document]):
                lacking.append((document, place, word))
    # Its cut-off rules stand between 5.2.3 and 5.4, and are misnumbered as "54.3" and "5.4.3".
    assert lacking == [(NORGE, "5.3", "5.3")]


@pytest.mark.parametrize(
    ("rulebook", "rule", "section", "words"),
    [
        ("pefcr-paints", "hot_water", "6.4", f"{PAINTS}, section 6.4"),
        ("epd-insulation", "landfill", "B4", f"{APPENDIX}, section B4"),
        (
            "epd-norge-insulation",
            "replacement/landfill",
            "PCR 2.22, table 11/B4",
            f"{APPENDIX}, section B4; replacement: {PCR}, section 4.3, table 11",
        ),
        (
            "epd-coatings",
            "installation_loss/transport",
            "PCR 2.22, table 8/PCR 2.22, table 7; default of Regulation 305/2011, annex 1",
            f"{PCR}, section 4.2, table 7; installation loss: {PCR}, section 4.2, table 8; "
            "default of Regulation 305/2011, annex 1",
        ),
    ],
)
def test_a_citation_in_words_starts_with_the_line_s_own_rule(
    example, rulebook, rule, section, words
):
    line = pl.DataFrame({"rule": [rule], "section": [section]})
    assert citations.of_lines(line, published_rulebook(example, rulebook))["citation"][0] == words


def test_a_run_without_citations_shows_its_sections():
    rows = pl.DataFrame({"section": ["6.4", "6.4"], "citation": [None, "In words"]})
    assert rows.select(citations.IN_WORDS).to_series().to_list() == ["6.4", "In words"]


def test_a_cited_number_has_its_file_s_document_unless_it_names_another():
    class Numbers(Document):
        shares: dict[str, Cited[float]]

    shares = {
        "plain": {"value": 0.1, "section": "5.11 and 6.1"},
        "borrowed": {"value": 0.2, "section": "table 10", "document": INSULATION},
        "own": {"value": 0.3, "section": "Cradleline's own limit"},
    }
    numbers = Numbers.model_validate({"document": PAINTS, "shares": shares})
    assert [each.citation.in_words() for each in numbers.shares.values()] == [
        f"{PAINTS}, section 5.11 and 6.1",
        f"{INSULATION}, table 10",
        "Cradleline's own limit",
    ]


def test_the_core_cites_only_the_two_documents_that_it_follows():
    assert {each.document for each in CITATIONS.values()} == {PCR, APPENDIX}
