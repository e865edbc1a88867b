"""Names as makers type them, against the real ELCD and ÖKOBAUDAT. All labels are model-labelled."""

from pathlib import Path

import polars as pl
import pytest

from cradleline.cli.output.datasets import print_flows
from cradleline.datasets.search.search import search_flows
from cradleline.datasets.search.suggest import suggest
from cradleline.model.text import snake
from cradleline.pipeline.commands.dataset_search import dataset_tables
from cradleline.pipeline.commands.elementary_flows import FLOWS_TABLE
from support.catalogues import unbound
from support.shared import SHARED, needs_shared

pytestmark = [needs_shared, pytest.mark.xdist_group("real_names")]

STUDY = f"""
name: Real names
report_date: 2026-06-30
year: 2025
rulebooks: {{pefcr-paints: {{method: ef-3.1}}}}
sources:
  - {{path: {SHARED}/data/ef-3.1-core.zip, method: ef-3.1}}
  - {{path: {SHARED}/data/elcd-3.2.zip}}
  - {{path: {SHARED}/data/oekobaudat/OBD_2020_II.csv}}
"""


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("real_names")
    (folder / "study.yaml").write_text(STUDY, "utf-8")
    return dataset_tables(folder, None, None, with_flows=True)


def first_suggestions(tables, names, **columns):
    catalogue = pl.concat([tables["datasets"], tables[FLOWS_TABLE]], how="diagonal")
    rows = suggest(unbound(*map(snake, names), **columns), catalogue)
    return rows.filter(pl.col("rank").fill_null(1) == 1)["name"].to_list()


def misses(tables, expected, **columns):
    """`expected` has the start of each right dataset's name, several separated by |, or None."""
    found = first_suggestions(tables, expected, **columns)
    return {
        name: first
        for (name, right), first in zip(expected.items(), found, strict=True)
        if not (first.startswith(tuple(right.split("|"))) if first and right else first == right)
    }


def test_a_first_paint_gets_its_minerals_and_its_pail_and_nothing_else(tables):
    expected = {
        "TiO2 rutile R-20": "titanium Dioxide",
        "Calcium carbonate 5 µm": "Calcium carbonate",
        "China clay, calcined": "Kaolin",
        "Quarzmehl": "Very fine milled silica sand",
        "PP pail 12.5 l": "Polypropylene granulate",
        "Cellulose ether (HEC)": None,
        "Dispersant DA-40": None,
        "Defoamer D7": None,
        "Styrene acrylic dispersion 50%": None,
        "In-can preservative P1": None,
    }
    assert misses(tables, expected, unit="kg") == {}


@pytest.mark.parametrize("file", ["typed_names.csv", "more_typed_names.csv"])
@pytest.mark.parametrize("context", ["recipe", "meter"])
def test_the_first_suggestion_is_the_labelled_one(tables, file, context):
    labels = pl.read_csv(Path(__file__).with_name(file), separator=";").filter(context=context)
    expected = dict(labels.select("name", "elcd_dataset").rows())
    assert misses(tables, expected, context=context) == {}


def test_oekobaudat_is_understood_by_its_german_names_alone(tables):
    german = tables["datasets"].with_columns(
        name=pl.coalesce("other_names", "name"), other_names=None
    )
    expected = {
        "cement": "Zement (CEM",
        "tap_water": "Trinkwasser",
        "heat_natural_gas": "Thermische Energie aus Erdgas",
        "electricity": "Strom",
        "lorry": "LKW",
        "landfill_inert": "Inertstoffdeponierung|Bauschutt-Deponierung",
        "incineration_plastic": "Verbrennung Kunststoff",
        "polypropylene": None,
        "titanium_dioxide": None,
    }
    assert misses(tables | {"datasets": german}, expected, method="en15804-a1") == {}


def test_emissions_get_the_flows_of_the_method(tables):
    expected = {"xylol_to_air": "xylene", "zinkpyrithion_to_water": "zinc pyrithione"}
    assert misses(tables, expected) == {}


def test_a_flow_is_shown_with_its_compartment_unit_and_factors(tables, capsys):
    print_flows(search_flows(tables[FLOWS_TABLE], "002634-33-5"), limit=20)
    shown = " ".join(capsys.readouterr().out.split())
    flow = "Emissions to fresh water; per kg; CAS 2634-33-5"
    assert f"{flow}; has factors in Environmental Footprint 3.1" in shown
