"""Searching datasets through synonyms, and elementary flows by name and CAS number."""

import polars as pl
import pytest

from cradleline.datasets.search.flows import flow_table
from cradleline.datasets.search.search import search, search_flows
from support.catalogues import catalogue_of, flows_of

DATASETS = catalogue_of(
    "Very fine milled silica sand",
    "Sand 0/2",
    ("Electricity grid mix DE", "MJ", "DE"),
    ("Electricity grid mix FR", "MJ", "FR"),
    "Drinking water",
    "Drinking water pipe",
)
FLOWS = flows_of(
    ("bit, air", "1,2-benzisothiazolin-3-one", "Emissions to air, unspecified", "2634-33-5", False),
    ("bit, water", "1,2-benzisothiazolin-3-one", "Emissions to fresh water", "2634-33-5", True),
    ("bitumen", "bitumen", "Resources from ground", None, True),
    ("other", "another substance", "Emissions to fresh water", "12634-33-9", True),
)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Quarzmehl", ["Very fine milled silica sand"]),
        ("Strom FR", ["Electricity grid mix FR"]),
        ("eau potable", ["Drinking water"]),
        ("water drinking", ["Drinking water", "Drinking water pipe"]),
        ("Quarzsand", []),  # a proxy is no synonym
        ("(.*", []),
    ],
)
def test_datasets_are_found_through_synonyms(words, expected):
    assert search(DATASETS, words)["dataset"].to_list() == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("2634-33-5", ["bit, water", "bit, air"]),
        ("002634-33-5 air", ["bit, air"]),
        ("CAS 2634-33-5", ["bit, water", "bit, air"]),
        ("Benzisothiazolinon fresh", ["bit, water"]),
        ("BIT", ["bit, water", "bit, air", "bitumen"]),
        ("another water", ["other"]),
        ("other", ["other"]),
        ("Quarzmehl", []),
    ],
)
def test_flows_are_found_by_name_synonym_and_cas_number(words, expected):
    assert search_flows(FLOWS, words)["dataset"].to_list() == expected


def test_a_study_without_flows_or_datasets_finds_nothing():
    assert search_flows(FLOWS.clear(), "BIT").is_empty()
    assert search(DATASETS.clear(), "Quarzmehl").is_empty()


def test_the_table_of_flows_lists_what_can_be_bound():
    zinc_pyrithione = "4d9a8790-3ddd-11dd-9daf-0050c2490048"
    known = pl.DataFrame(
        {
            "flow": ["emission", "product", zinc_pyrithione, "undescribed"],
            "unit": ["kg", "kg", None, None],
            "category": ["Emissions/Emissions to air", None, None, None],
        }
    )
    described = pl.DataFrame(
        {
            "flow": ["emission", "product"],
            "name": ["acetone", "paint"],
            "type": ["Elementary flow", "Product flow"],
            "cas": ["000067-64-1", None],
        }
    )
    factors = pl.DataFrame({"flow": ["emission", zinc_pyrithione], "value": [0.0, 2.0]})
    flows = flow_table("ef-3.1", known, described, factors)
    assert flows.select("name", "compartment", "cas", "has_factors").rows() == [
        ("acetone", "Emissions to air", "67-64-1", False),
        ("zinc pyrithione", "Emissions to fresh water", "13463-41-7", True),
    ]
