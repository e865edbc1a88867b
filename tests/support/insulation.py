"""A small insulation maker, and datasets whose values all differ."""

import functools

import polars as pl

from cradleline.model.findings import errors
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.insulation.cases import all_cases
from cradleline.rulebooks.insulation.markets import with_end_of_life
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.insulation.overrides import check_overrides
from cradleline.rulebooks.insulation.rulebook import Insulation
from cradleline.rulebooks.insulation.settings import InsulationSettings
from support import studies

_BY_UNIT = {
    "kg": """eps_beads eps_beads_recycled newspaper newspaper_recycled boric_acid pallet
        polypropylene pe_film pu_glue bitumen_vapour_barrier vapour_barrier sublayer tape osb
        galvanised_steel
        galvanised_steel_recycled steel_sheet_forming hot_rolled_steel building_concrete_frame
        building_office building_steel_frame diesel diesel_combustion pentane_to_air pm10_to_air
        landfill_plastic landfill_paper landfill_wood landfill_metal incineration_plastic
        incineration_paper incineration_wood incineration_metal recycling_plastic recycling_wood
        recycling_metal""",
    "kWh": "electricity electricity_avoided electricity_wind",
    "MJ": "heat_avoided heat_natural_gas heat_wood heat_light_fuel_oil",
    "t*km": "lorry train barge",
    "km": "car",
    "m2": "transformation_to_industrial transformation_from_unspecified transformation_to_road",
    "m2*a": "occupation_industrial",
}
_CELLS = {"lorry": ",0.85,fuel", "landfill_plastic": ",,transport", "osb": ",,infrastructure"}
_LISTED = [(name, unit) for unit, names in _BY_UNIT.items() for name in names.split()]
DATASETS = {
    name: (unit, round(0.3 + 0.07 * number, 2), _CELLS.get(name, ",,"))
    for number, (name, unit) in enumerate(_LISTED)
}

MAKER = {
    "products": """\
product_id,product_type,density_kg_per_m3,lambda_w_per_mk,service_life_years,installation_loss,\
european_end_of_life
eps,eps_board,15,0.031,50,,
fill,cellulose_loose_fill,48,0.039,50,,
""",
    "recipes": """\
product_id,material,role,amount,unit,recycled_content,distance_km,delivered_in,uses,reuse_rate,return_km
eps,eps_beads,ingredient,1.06,kg/kg,0.1,350,,,,
fill,newspaper,ingredient,0.92,kg/kg,,140,bulk,,,
fill,boric_acid,ingredient,0.1,kg/kg,,800,,,,
""",
    "plants": "plant_id,country,service_life_years,average_output_t\nfoam,NL,,\nfibre,DE,,\n",
    "production": """\
plant_id,product_id,year,amount,unit,co_product_of,revenue
foam,eps,2025,1000,t,,
fibre,fill,2025,2000,t,,
""",
    "meters": """\
plant_id,year,product_id,activity,amount,unit
foam,2025,,electricity,300,MWh
foam,2025,,pentane_to_air,40,t
foam,2025,,incineration_plastic,20,t
fibre,2025,,electricity,200,MWh
fibre,2025,,diesel,93,GJ
fibre,2025,,pm10_to_air,100,kg
""",
}

maker = functools.partial(studies.company, MAKER)


def _rulebook(settings):
    return Insulation(InsulationSettings(method="ef-3.1", **settings or {}))


def _portfolio(changes):
    whole = studies.portfolio(maker(**changes))
    return whole.only(_rulebook(None).covered(whole["products"]))


def inventory(settings=None, **changes):
    portfolio = _portfolio(changes)
    assert errors(_rulebook(settings).check(portfolio)).drop_nulls("product_id").is_empty()
    return _rulebook(settings).inventory(portfolio)


def findings(settings=None, **changes):
    return _rulebook(settings).check(_portfolio(changes))


def run_study(folder, companies, method="ef-3.1", **options):
    rulebooks = {"pefcr-insulation": {"method": method}}
    options = {"datasets": DATASETS, "rulebooks": rulebooks} | options
    return studies.run_study(folder, companies, method=method, **options)


def lines_of(product, settings=None, **changes):
    """One product's lines per kilogram of insulation. The checks are left out, which is quicker."""
    result = _rulebook(settings).inventory(_portfolio(changes))
    kg = result.assessments.filter(product_id=product)["reference_flow_kg"].item()
    return result.lines.filter(product_id=product).with_columns(pl.col("amount") / kg)


def overrides(settings=None, **changes):
    portfolio, rulebook = _portfolio(changes), _rulebook(settings)
    portfolio = allocated(portfolio, RULES.options.value)
    cases = with_end_of_life(all_cases(portfolio, rulebook.settings), portfolio)
    return check_overrides(portfolio, cases, rulebook.settings)
