"""Names and number formats, which every page, workbook and command shares."""

import openpyxl
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cradleline.documents import words
from cradleline.documents.exports.workbook import write_workbook
from cradleline.documents.verdicts import verdict_name, verdict_reason
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.names import find_id
from cradleline.model.resources import config, of_rulebooks
from cradleline.rulebooks.sheets import Sheet


@pytest.mark.parametrize(
    ("value", "indicator", "expected"),
    [
        (2.5, "climate_change", "2.50"),
        (-0.012345, "GWP-total", "-0.0123"),
        (9.996, "climate_change", "10.0"),
        (999.6, "climate_change", "1,000"),
        (12345.6, "GWP-total", "12,346"),
        (3e-9, "climate_change", "3.00E-09"),
        (2.5, "acidification", "2.50E+00"),
        (9.29866e-05, "single_score", "93.0"),
        (-0.0, "ODP", "0"),
        (None, "climate_change", "–"),
    ],
)
def test_a_result_has_its_indicators_format(value, indicator, expected):
    assert words.result(value, indicator) == expected


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.floats(1e-30, 1e12), st.sampled_from([1, -1]), st.sampled_from(["GWP-total", "AP"]))
def test_no_format_loses_more_than_the_fourth_digit(size, sign, indicator):
    for text in (words.result(sign * size, indicator), words.number(sign * size)):
        assert float(text.replace(",", "")) == pytest.approx(sign * size, rel=0.005, abs=0)


def test_figures_come_with_their_units():
    assert words.score(9.29866e-05) == "93.0 µPt"
    assert words.quantity(2.58, "GWP-total", "kg CO2 eq per m2") == "2.58 kg CO₂ eq per m²"
    assert words.unit_name("Film2 and m30") == "Film2 and m30"
    assert [words.number(value) for value in (100.0, 0.25, 1200.0)] == ["100", "0.25", "1,200"]


@pytest.mark.parametrize("method", methods().values(), ids=methods())
def test_every_indicator_has_a_name_by_which_it_is_found(method):
    listed = config("names.yaml")
    assert set(method.indicators) <= {*listed["indicators"], *listed["abbreviated_indicators"]}
    known = tuple(method.indicators)
    for name in (str, words.indicator_name, words.indicator_title):
        assert [words.find_indicator(name(each).upper(), known) for each in known] == list(known)


@pytest.mark.parametrize(
    ("activity", "name"),
    [
        ("titanium_dioxide", "Titanium dioxide"),
        ("pe_film", "PE film"),
        ("incineration_plastic", "Incineration of plastic"),
        ("Łódź_mix <b>", "Łódź_mix <b>"),
    ],
)
def test_an_activity_is_put_into_words(activity, name):
    rows = pl.DataFrame({"activity": [activity, None]})
    assert rows.select(words.named("activity", words.activity_name)).rows() == [(name,), (None,)]


def test_a_published_sentence_gets_names_for_its_indicators_only():
    sentence = "It understates water_use, human_toxicity_cancer of my_paint."
    expected = "It understates water use, human toxicity (cancer) of my_paint."
    assert words.with_indicator_names(sentence) == expected


def test_a_name_stands_for_an_id_only_if_nothing_else_could_be_meant():
    names = {"a": "Matt", "b": "Satin", "c": "satin", "d": "a"}
    assert [find_id(typed, names) for typed in ("MATT", "Satin", "a")] == ["a", "Satin", "a"]


def test_every_check_of_a_rulebook_has_a_name_and_a_public_reason():
    checks = {check for review in of_rulebooks("review.yaml") for check in review["sections"]}
    for check in checks:
        assert "_" not in verdict_name(check)
        assert verdict_reason(check, "fail", None) or verdict_reason(check, "report", None)


def test_a_failed_check_says_why_and_names_no_material_in_public():
    claim = "These checks fail: rulebook_valid. The rulebook prescribes ef-2.0."
    assert verdict_reason("comparative_claim", "fail", claim, public=True) == (
        "The rulebook has expired. The rulebook prescribes Environmental Footprint 2.0."
    )
    missing = ("mandatory_data", "fail", "Missing: secret_resin, pe_film.")
    assert verdict_reason(*missing) == "Missing: secret resin, PE film."
    assert verdict_reason(*missing, public=True) == "Data that the rulebook demands is missing."


def test_a_workbook_keeps_results_whole_and_shows_them_as_pages_do(tmp_path):
    header = ("Indicator", "Unit", "Value")
    rows = [
        ("Climate change", "kg CO2 eq", 0.123456),
        ("Climate change", "person years", 0.000123456),
        ("AP", "mol H+ eq", 12.3456),
    ]
    results = Sheet("Results", "Results", header, rows, scientific=True)
    content = Sheet("Content", "Content", ("Mass %",), [(12.3456,)])
    write_workbook(tmp_path / "book.xlsx", [results, content], None)
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    assert [(cell.value, cell.number_format) for cell in book["Results"]["C"][3:]] == [
        (0.123456, "#,##0.000"),
        (0.000123456, "0.00E+00"),
        (12.3456, "0.00E+00"),
    ]
    assert book["Content"]["A4"].value == 12.3
