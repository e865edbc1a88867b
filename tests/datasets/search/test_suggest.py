"""Suggestions on small catalogues that are named as ecoinvent, EF, ELCD and ÖKOBAUDAT name theirs.

The right answers are model-labelled.
"""

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cradleline.datasets.search.suggest import SUGGESTIONS, suggest
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.text import snake
from support.catalogues import catalogue_of, flows_of, unbound

MATERIALS = [
    "market for titanium dioxide",
    "titanium dioxide production, chloride process",
    "market for titanium, primary",
    "market for calcium carbonate, precipitated",
    "Calcium carbonate > 63 microns, Production, at plant",
    "Kaolin {RER}| market for kaolin | Cut-off, U",
    "market for polypropylene, granulate",
    "polypropylene production, granulate, recycled",
    "Polypropylene fibres (PP), crude oil based",
    "Polypropylene pipe",
    "polyethylene production, high density, granulate",
    "market for packaging film, low density polyethylene",
    "market for propylene glycol, liquid",
    "market for zinc",
    "market for water, deionised",
    "market for tap water",
    "Drinking water pipe PE-X",
    "market for lime, hydrated, packed",
    "Steel tinplate without EoL recycling, blast furnace route",
    "Styrene acrylate dispersion; technology mix; production mix, at plant",
    "Acme barium sulphate",
    "Zinc stearate production",
    "Quarzsand (getrocknet)",
    "market for diesel, low-sulfur",
]
TREATMENTS = [
    "treatment of waste paint, municipal incineration",
    "treatment of waste paint, inert material landfill",
    "treatment of waste polypropylene, municipal incineration",
    "treatment of waste plastic, mixture, sanitary landfill",
    "treatment of municipal solid waste, sanitary landfill",
    "treatment of hazardous waste, hazardous waste incineration",
    "treatment of wastewater, average, wastewater treatment",
    "treatment of sewage sludge, municipal incineration",
    "Waste incineration of paper fraction in municipal solid waste (MSW)",
    "Bauschutt-Deponierung",
    "End of Life aluminium",
    "Landfill, untreated wood",
]
OTHERS = [
    ("market for transport, freight, lorry 16-32 metric ton, EURO5", "tkm"),
    ("Lorry transport, Euro 0, 1, 2, 3, 4 mix", "kg"),
    ("Transport of kaolin by barge", "kg"),
    ("market for transport, freight train", "tkm"),
    ("heat production, natural gas, at industrial furnace >100kW", "MJ"),
    ("market for heat, district or industrial, other than natural gas", "MJ"),
    ("Thermische Energie aus Heizöl", "MJ"),
    ("electricity production, wind, >3MW turbine, onshore", "kWh"),
    ("electricity production, lignite", "kWh"),
    ("Usage - lighting (1 kWh electricity consumption)", "MJ"),
    ("heat and power co-generation, natural gas, conventional power plant", "kWh"),
    ("electricity, high voltage, import from FR", "kWh", "DE"),
    ("market for electricity, medium voltage", "kWh", "DE"),
    ("market for electricity, low voltage", "kWh", "FR"),
    ("market group for electricity, medium voltage", "kWh", "RER"),
]
FLOWS = flows_of(
    ("bit, fresh", "1,2-benzisothiazolin-3-one", "Emissions to fresh water", "2634-33-5", True),
    ("bit, sea", "1,2-benzisothiazolin-3-one", "Emissions to sea water", "2634-33-5", True),
    ("bit, air", "1,2-benzisothiazolin-3-one", "Emissions to air, unspecified", "2634-33-5", True),
    ("xylene", "xylene (all isomers)", "Emissions to air, unspecified", "1330-20-7", False),
    ("xylene, urban", "xylene (all isomers)", "Emissions to urban air close to ground", None, True),
    ("xylene, late", "xylene", "Emissions to air, unspecified (long-term)", "1330-20-7", True),
    ("kaolin", "kaolin", "Non-renewable material resources from ground", "1332-58-7", True),
    ("zinc", "zinc", "Emissions to fresh water", None, True),
)
CATALOGUE = pl.concat([catalogue_of(*MATERIALS, *TREATMENTS, *OTHERS), FLOWS], how="diagonal")


def suggested(name, catalogue=CATALOGUE, **columns):
    return suggest(unbound(snake(name), **columns), catalogue).drop_nulls("dataset")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("TiO2 rutile R-20", MATERIALS[:2]),
        ("China clay, calcined", ["Kaolin {RER}| market for kaolin | Cut-off, U"]),
        ("PP pail 12.5 l", ["market for polypropylene, granulate"]),
        ("polypropylene_recycled", ["polypropylene production, granulate, recycled"]),
        ("Bidon PEHD", ["polyethylene production, high density, granulate"]),
        ("Stretchfolie", ["market for packaging film, low density polyethylene"]),
        ("Weißblechdose", ["Steel tinplate without EoL recycling, blast furnace route"]),
        ("Kalkhydrat CL 90", ["market for lime, hydrated, packed"]),
        ("Styrene acrylic dispersion 50%", [MATERIALS[19]]),
        ("Blanc fixe", ["Acme barium sulphate"]),
        ("Zinc stearate", ["Zinc stearate production"]),
        ("silica_sand", ["Quarzsand (getrocknet)"]),
        ("Wasser", ["market for tap water", "market for water, deionised"]),
        ("incineration_paint", ["treatment of waste paint, municipal incineration"]),
        ("incineration_plastic", ["treatment of waste polypropylene, municipal incineration"]),
        ("landfill_pe_film", ["treatment of waste plastic, mixture, sanitary landfill"]),
        ("landfill_wood", ["Landfill, untreated wood"]),
        ("landfill_inert", ["Bauschutt-Deponierung"]),
        ("landfill_paint", [TREATMENTS[1], TREATMENTS[4]]),
        ("incineration_hazardous", [TREATMENTS[5]]),
        ("waste_water", ["treatment of wastewater, average, wastewater treatment"]),
        ("lorry_type_3", [OTHERS[0][0]]),
        ("train", ["market for transport, freight train"]),
        ("heat_natural_gas", ["heat production, natural gas, at industrial furnace >100kW"]),
        ("Gas", ["heat production, natural gas, at industrial furnace >100kW"]),
        ("heat_light_fuel_oil", ["Thermische Energie aus Heizöl"]),
        ("electricity_wind", ["electricity production, wind, >3MW turbine, onshore"]),
        ("bit_to_water", ["bit, fresh", "bit, sea"]),
        ("benzisothiazolinone_to_air", ["bit, air"]),
        ("2634-33-5_to_water", ["bit, fresh", "bit, sea"]),
        ("xylol_to_air", ["xylene, urban", "xylene"]),
    ],
)
def test_the_candidates_are_all_that_fit_and_no_more(name, expected):
    assert suggested(name)["dataset"].to_list() == expected


@pytest.mark.parametrize(
    "name",
    [
        "Defoamer D7",
        "Zinc borate",
        "Polypropylene glycol",
        "Water repellent",
        "Dispersant PP 40",
        "Hydropal PP 40",
        "aluminium",
        "paper",
        "kaolin_recycled",
        "barge",
        "landfill_hazardous",
        "recycling_paper",
        "heat_lpg",
        "electricity_solar",
        "kaolin_to_air",
        "zinc_pyrithione_to_water",
    ],
)
def test_what_nothing_fits_gets_no_candidate(name):
    rows = suggest(unbound(snake(name)), CATALOGUE)
    assert rows.select("dataset", "note").rows() == [(None, "no dataset fits")]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("China clay, calcined", "a proxy: kaolin in place of calcined kaolin"),
        ("Calcium carbonate 5 µm", "a proxy: another particle size"),
        ("PP pail", "without forming it"),
        ("diesel", "without burning it"),
        ("Blanc fixe", "a brand or a special kind"),
        ("Kaolin Polwhite", "its name says more"),
        ("non_hazardous_waste", "it assumes landfill"),
    ],
)
def test_the_note_says_where_a_candidate_falls_short(name, words):
    assert words in suggested(name)["note"][0]


def test_the_very_material_has_no_note():
    assert suggested("TiO2 rutile R-20")["note"].to_list() == [None, None]


def test_a_flow_without_factors_says_that_it_counts_as_zero():
    assert "counts as zero" in suggested("xylene_to_air").filter(dataset="xylene")["note"].item()


def test_electricity_is_that_of_the_country_and_then_of_europe():
    assert suggested("electricity", location="DE")["dataset_location"].to_list() == ["DE", "RER"]
    assert suggested("electricity", location="IT")["dataset_location"].to_list() == ["RER"]
    abroad = suggested("electricity", catalogue_of(OTHERS[-2]), location="IT")
    assert abroad["note"].item() == "a proxy: another country"


def test_the_context_decides_what_a_name_means():
    assert suggested("Zinc", context="recipe")["dataset"].to_list() == ["market for zinc"]
    assert suggested("Zinc", context="biocide")["dataset"].to_list() == ["zinc"]
    assert suggested("Power 3", context="recipe").is_empty()


def test_only_a_mass_is_converted_by_the_datasets_own_mass():
    per_m3 = catalogue_of(("Diesel", "m3")).with_columns(kg_per_unit=830.0)
    assert "needs a factor" not in suggested("diesel", per_m3, unit="kg")["note"].item()
    assert "needs a factor" in suggested("diesel", per_m3, unit="MJ")["note"].item()


def test_the_rulebooks_default_comes_first_and_other_methods_not_at_all():
    rows = suggested("kaolin", default="its id")
    assert rows.select("rank", "dataset").rows() == [(1, "its id"), (2, MATERIALS[5])]
    assert suggested("kaolin", method="ef-3.0").is_empty()


def test_no_standard_activity_gets_a_dataset_of_another_kind():
    wanted = {"material": MATERIALS, "packaging": MATERIALS, "water": MATERIALS}
    wanted |= {"waste": TREATMENTS, "treatment": TREATMENTS, "emission": list(FLOWS["dataset"])}
    activities = [name for name, entry in entries().items() if entry.kind in wanted]
    rows = suggest(unbound(*activities), CATALOGUE).drop_nulls("dataset")
    assert rows.height > 30
    for activity, dataset in rows.select("activity", "dataset").rows():
        assert dataset in wanted[entries()[activity].kind], activity


PIECES = [
    "pp",
    "water",
    "_to_air",
    "_recycled",
    "in",
    "(",
    ",",
    "[",
    "\\",
    "5_µm",
    "_",
    "waste",
    "水",
]
NAMES = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), min_size=1, max_size=5).map("".join)


@given(NAMES, NAMES, st.sampled_from([None, "kg", "MJ", "tkm"]))
def test_any_name_gets_an_answer(activity, dataset, unit):
    catalogue = pl.concat([catalogue_of((dataset, unit)), FLOWS], how="diagonal")
    rows = suggest(unbound(activity, unit=unit), catalogue)
    assert (rows.schema, rows["activity"].unique().to_list()) == (SUGGESTIONS, [activity])


def test_nothing_unbound_gives_no_rows():
    assert suggest(unbound(), CATALOGUE).is_empty()


@pytest.mark.parametrize(
    ("name", "percent"),
    [
        ("Titanium dioxide slurry 70%", "70"),
        ("Kaolin 62,5 %", "62,5"),
        ("Titanium dioxide 99%", None),
        ("Polypropylene 30% recycled", None),
    ],
)
def test_a_concentration_in_the_name_is_pointed_out(name, percent):
    note = suggested(name)["note"][0] or ""
    assert ("`compositions`" in note) == (percent is not None)
    assert percent is None or f"the {percent}% mixture" in note
