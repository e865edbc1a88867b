"""Suggestions and searches among datasets that are named as in ecoinvent and BAFU.

The right answers are model-labelled.
"""

import polars as pl
import pytest

import cradleline
from cradleline.datasets.databases.reader import read_database
from cradleline.datasets.search.databases import database_vocabulary
from cradleline.datasets.search.search import search
from cradleline.datasets.search.suggest import suggest
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.frames import conform
from cradleline.model.tables.datasets import DATASETS
from support import databases, picks, studies
from support.catalogues import unbound

EUROPE = "Europe without Switzerland"
TKM = "metric ton*km"


def markets(product, unit="kg", *locations, amount=1):
    return [(f"market for {product}", each, product, unit, amount) for each in locations or ["GLO"]]


def treatment(waste, route, *locations, unit="kg"):
    return [(f"treatment of {waste}, {route}", each, waste, unit, -1) for each in locations]


MEDIUM, HIGH = "electricity, medium voltage", "electricity, high voltage"
OTHER_HEAT = "heat, district or industrial, other than natural gas"
PAINT_INCINERATION = "treatment of waste paint, municipal incineration"
HAZARDOUS_INCINERATION = "treatment of hazardous waste, hazardous waste incineration"
ECOINVENT = [
    ("titanium dioxide production, chloride process", "RER", "titanium dioxide", "kg", 1),
    *markets("titanium dioxide", "kg", "RoW", "RER"),
    *markets("limestone, milled, loose", "kg", "CH", "RoW", EUROPE),
    *markets("limestone, crushed, washed"),
    *markets("calcium carbonate, precipitated"),
    *markets("acrylic dispersion, with water, in 58% solution state"),
    *markets("acrylic binder, with water, in 54% solution state"),
    *markets("cement, Portland"),
    *markets("cement, unspecified"),
    *markets("cement factory", "unit"),
    *markets("lime, hydrated, packed"),
    *markets("polystyrene, expandable"),
    *markets("polyethylene, high density, granulate"),
    *markets("polyethylene, high density, granulate, recycled"),
    *markets("water, completely softened"),
    *markets("tap water", "kg", "CH", "RoW", EUROPE),
    *markets("EUR-flat pallet", "unit"),
    ("chlor-alkali electrolysis, membrane cell", "RER", "chlorine, gaseous", "kg", 1),
    ("chlor-alkali electrolysis, membrane cell", "RER", "sodium hydroxide", "kg", 1),
    *markets(HIGH, "kWh", "DE"),
    *markets("electricity, low voltage", "kWh", "DE"),
    *markets(MEDIUM, "kWh", "DE", "FR"),
    *markets(f"{MEDIUM}, aluminium industry", "kWh", "IT"),
    (f"market group for {MEDIUM}", "RER", MEDIUM, "kWh", 1),
    (f"market group for {MEDIUM}", "GLO", MEDIUM, "kWh", 1),
    ("electricity voltage transformation from high to medium voltage", "IT", MEDIUM, "kWh", 1),
    ("electricity production, wind, 1-3MW turbine, onshore", "DE", HIGH, "kWh", 1),
    *markets("heat, central or small-scale, natural gas", "MJ", EUROPE),
    *markets("heat, district or industrial, natural gas", "MJ", "CH", EUROPE),
    *markets(OTHER_HEAT, "MJ", EUROPE),
    ("heat production, light fuel oil, at industrial furnace 1MW", EUROPE, OTHER_HEAT, "MJ", 1),
    *markets("heat, from steam, in chemical industry", "MJ", "RER"),
    *markets("transport, freight, lorry 16-32 metric ton, EURO6", TKM, "RER"),
    *markets("transport, freight, lorry >32 metric ton, EURO6", TKM, "RER"),
    *markets("transport, freight train", TKM),
    *markets("transport, freight, inland waterways, barge", TKM),
    *markets("transport, freight, sea, container ship", TKM),
    *treatment("waste paint", "hazardous waste incineration", EUROPE),
    *treatment("waste paint", "municipal incineration", EUROPE),
    (PAINT_INCINERATION, EUROPE, MEDIUM, "kWh", 1),
    *treatment("waste paint", "sanitary landfill", "RoW", EUROPE),
    *treatment("leachate, SLF, waste paint", "wastewater treatment", "RER", unit="m3"),
    *treatment("waste polyethylene", "municipal incineration", "CH"),
    *treatment("waste concrete", "inert material landfill", EUROPE),
    (HAZARDOUS_INCINERATION, EUROPE, "hazardous waste, for incineration", "kg", -1),
    *markets("wastewater, average", "m3", EUROPE, amount=-1),
]
BAFU = [
    ("Titanium dioxide, Ísland à Zürich - RER", "kg"),
    ("Limestone, milled, loose, at plant - CH", "kg"),
    ("Cement plant - CH", "p"),
    ("Cement mortar, at plant - CH", "kg"),
    ("CEM I cement, at plant - CH", "kg"),
    ("xx Corrugated board, fresh fibre, at plant - RER", "kg"),
    ("Corrugated board, mixed fibre, single wall, at plant - RER", "kg"),
    ("Rock wool, at plant - CH", "kg"),
    ("Disposal, rock wool, Flumroc, at plant - CH", "kg"),
    ("Water, deionised, at plant - CH", "kg"),
    ("Electricity, low voltage, at grid - CH", "MJ"),
    ("Electricity, medium voltage, SBB, at grid - CH", "MJ"),
    ("Electricity, medium voltage, import AT, at grid - CH", "MJ"),
    ("Electricity, medium voltage, production CH, at grid - CH", "MJ"),
    ("Electricity, medium voltage, at grid - CH", "MJ"),
    ("Electricity, medium voltage, at grid - RER", "MJ"),
    ("Heat, natural gas, at industrial furnace 1MW - CH", "MJ"),
    ("Transport, freight, lorry, 3.5t gross weight, fleet average - RER", "tkm"),
    ("Transport, freight, lorry, 32t-40t gross weight, fleet average - RER", "tkm"),
    ("Disposal, lorry 28t - CH", "p"),
    ("Transport, freight, rail - RER", "tkm"),
    ("Disposal, paint, 0% water, to municipal incineration - CH", "kg"),
    ("Disposal, paint, 0% water, to sanitary landfill - CH", "kg"),
    ("Disposal, polyethylene, 0.4% water, to municipal incineration - CH", "kg"),
    ("Disposal, hazardous waste, 0% water, to underground deposit - DE", "kg"),
    ("Treatment, sewage, unpolluted, to wastewater treatment, class 3 - CH", "m3"),
]
WORKBOOKS = {
    "ecoinvent": databases.ecoinvent(
        databases.ecoinvent_rows(
            [(*each, 1) for each in ECOINVENT], databases.method_columns("EF v3.1")
        )
    ),
    "bafu": databases.bafu(databases.bafu_rows((*each, 1) for each in BAFU)),
}


@pytest.fixture(scope="module")
def catalogues(tmp_path_factory):
    found = {}
    for name, content in WORKBOOKS.items():
        studies.write(path := tmp_path_factory.mktemp(name) / "results.xlsx", content)
        rows = read_database(path).descriptions.with_columns(methods=pl.lit("ef-3.1"))
        found[name] = conform(rows, DATASETS.schema)
    return found


def candidates(catalogue, activity, location=None):
    found = suggest(unbound(activity, location=location), catalogue).drop_nulls("dataset")
    return [f"{name} - {place}" for name, place in found.select("name", "dataset_location").rows()]


@pytest.mark.parametrize(
    ("activity", "location", "first"),
    [
        ("tio2", None, "market for titanium dioxide - RER"),
        ("titanium_dioxide", "US", "market for titanium dioxide - RoW"),
        ("ground_calcium_carbonate", None, f"market for limestone, milled, loose - {EUROPE}"),
        ("precipitated_calcium_carbonate", None, "market for calcium carbonate, precipitated"),
        ("acrylic_dispersion", None, "market for acrylic binder"),
        ("cement", None, "market for cement, Portland"),
        ("hydrated_lime", None, "market for lime, hydrated"),
        ("eps_beads", None, "market for polystyrene, expandable"),
        ("hdpe", None, "market for polyethylene, high density, granulate - "),
        ("hdpe_recycled", None, "market for polyethylene, high density, granulate, recycled"),
        ("softened_water", None, "market for water, completely softened"),
        ("tap_water", "CH", "market for tap water - CH"),
        ("tap_water", "DE", f"market for tap water - {EUROPE}"),
        ("pallet", None, "market for EUR-flat pallet"),
        ("sodium_hydroxide", None, "chlor-alkali electrolysis, membrane cell | sodium hydroxide"),
        ("electricity", "DE", f"market for {MEDIUM} - DE"),
        ("electricity", "IT", f"market group for {MEDIUM} - RER"),
        ("electricity", "CL", f"market group for {MEDIUM} - GLO"),
        ("electricity_low_voltage", "DE", "market for electricity, low voltage - DE"),
        ("electricity_wind", "DE", "electricity production, wind"),
        ("heat_natural_gas", "DE", "market for heat, district or industrial, natural gas - Eu"),
        ("heat_avoided", None, "market for heat, district or industrial, natural gas - Eu"),
        ("heat_light_fuel_oil", "DE", "heat production, light fuel oil"),
        ("steam", None, "market for heat, from steam"),
        ("lorry", None, "market for transport, freight, lorry >32"),
        ("train", None, "market for transport, freight train"),
        ("barge", None, "market for transport, freight, inland waterways"),
        ("sea_ship", None, "market for transport, freight, sea"),
        ("incineration_paint", None, f"{PAINT_INCINERATION} | waste paint"),
        ("landfill_paint", None, f"treatment of waste paint, sanitary landfill - {EUROPE}"),
        ("landfill_paint", "CH", "treatment of waste paint, sanitary landfill - RoW"),
        ("incineration_plastic", None, "treatment of waste polyethylene"),
        ("landfill_inert", None, "treatment of waste concrete"),
        ("incineration_hazardous", None, "treatment of hazardous waste"),
        ("waste_water", None, "market for wastewater, average"),
    ],
)
def test_the_first_suggestion_from_ecoinvent(catalogues, activity, location, first):
    assert candidates(catalogues["ecoinvent"], activity, location)[0].startswith(first)


@pytest.mark.parametrize(
    ("activity", "location", "first"),
    [
        ("titanium_dioxide", None, "Titanium dioxide"),
        ("kalksteinmehl", None, "Limestone, milled"),
        ("cement", None, "CEM I cement"),
        ("corrugated_board", None, "Corrugated board, mixed"),
        ("demineralised_water", None, "Water, deionised"),
        ("electricity", "CH", "Electricity, medium voltage, at grid - CH"),
        ("electricity", "DE", "Electricity, medium voltage, at grid - RER"),
        ("heat_natural_gas", "CH", "Heat, natural gas"),
        ("lorry", None, "Transport, freight, lorry, 32t-40t"),
        ("train", None, "Transport, freight, rail"),
        ("incineration_paint", None, "Disposal, paint, 0% water, to municipal incineration"),
        ("landfill_paint", None, "Disposal, paint, 0% water, to sanitary landfill"),
        ("incineration_plastic", None, "Disposal, polyethylene"),
        ("landfill_hazardous", None, "Disposal, hazardous waste"),
        ("waste_water", None, "Treatment, sewage"),
    ],
)
def test_the_first_suggestion_from_bafu(catalogues, activity, location, first):
    assert candidates(catalogues["bafu"], activity, location)[0].startswith(first)


@pytest.mark.parametrize(
    ("database", "activity", "wrong"),
    [
        ("ecoinvent", "electricity", "treatment|transformation|aluminium|wind"),
        ("ecoinvent", "incineration_paint", "electricity"),
        ("ecoinvent", "waste_water", "leachate"),
        ("ecoinvent", "cement", "factory"),
        ("ecoinvent", "heat_natural_gas", "other than"),
        ("bafu", "cement", "Cement plant|mortar"),
        ("bafu", "rock_wool", "Disposal"),
        ("bafu", "lorry", "Disposal"),
        ("bafu", "electricity", "SBB|import"),
    ],
)
def test_another_kind_of_activity_is_no_candidate(catalogues, database, activity, wrong):
    found = pl.Series(candidates(catalogues[database], activity, "CH"), dtype=pl.String)
    assert (found.is_empty(), found.str.contains(wrong).any()) == (False, False)


def test_a_search_finds_synonyms_and_products(catalogues):
    ecoinvent = catalogues["ecoinvent"]
    assert search(ecoinvent, "Titandioxid RER").height == 2
    assert search(ecoinvent, "Kalksteinmehl CH")["other_names"].to_list() == [
        "limestone, milled, loose"
    ]


def test_the_listed_activities_are_entries_of_the_vocabulary():
    assert {*database_vocabulary("products"), *database_vocabulary("usual")} <= set(entries())


def test_a_companys_own_workbook_is_searched_and_picked_from(tmp_path):
    company = studies.company(recipes=("trim,,binder", "trim,,tio2"))
    studies.write_study(tmp_path, {"acme": company | {"datasets/own.xlsx": WORKBOOKS["bafu"]}})
    assert cradleline.find_datasets(tmp_path, "TiO2 Zürich", company="acme").height == 1

    cradleline.bind(tmp_path, company="acme")
    workbook = tmp_path / "companies/acme/picked_bindings.xlsx"
    choices = picks.rows_of(workbook)["titanium_dioxide"]["list"]
    pick = next(each for each in choices if "Zürich" in each)
    picks.enter(workbook, {"titanium_dioxide": {"dataset": pick}})
    assert studies.statuses(cradleline.run(tmp_path, direct=True), "acme")["trim"] == "ok"
