"""A small maker of mineral foam and EPS, on datasets that give only what a test looks at."""

import functools

import polars as pl

from cradleline.model.catalog.methods import methods
from support import studies

A1, A2 = "en15804-a1", "en15804-a2-ef-3.1"
FOAM, NORGE = "epd-mineral-foam", "epd-norge-insulation"

# Fossil carbon dioxide per kg, or as (unit, value).
CLIMATE = {
    "cement": 0.8, "hydrated_lime": 1.0, "sand": 0.01, "sand_recycled": 0.004, "tap_water": 0.001,
    "eps_beads": 2.5, "eps_beads_recycled": 0.5, "pe_film": 2.0, "pallet": 0.2, "diesel": 3.6,
    "wood_chips": 0.03, "additive": 5.0, "landfill_inert": 0.02, "landfill_plastic": 0.07,
    "sorting_inert": 0.003, "sorting_plastic": 0.1, "recycling_inert": 0.002,
    "recycling_plastic": 0.4, "incineration_plastic": 3.0, "incineration_wood": 0.04,
    "electricity": ("kWh", 0.5), "electricity_avoided": ("MJ", 0.1), "heat_avoided": ("MJ", 0.06),
    "lorry": ("tkm", 0.1),
}  # fmt: skip

ROUTES = """\
product_id,scenario,waste,route,share,distance_km,end_of_waste,r1_value,energy_converted,\
electricity_efficiency,heat_efficiency,substitutes,quality,end_of_waste_in
"""
MAKER = {
    "products": """\
product_id,product_type,density_kg_per_m3,lambda_w_per_mk,lambda_declared_w_per_mk,\
service_life_years,installation_loss,delivery_km
panel,mineral_foam,100,,,80,0.05,200
screed,mineral_foam_in_situ,200,,,80,0,50
eps,eps_board,20,0.036,0.035,60,0.02,300
""",
    "recipes": """\
product_id,material,role,amount,unit,recycled_content,distance_km,retained
panel,cement,ingredient,0.5,kg/kg,,100,
panel,hydrated_lime,ingredient,0.1,kg/kg,,100,
panel,sand,ingredient,0.3,kg/kg,,0,
panel,tap_water,ingredient,0.6,kg/kg,,,
panel,pe_film,packaging,0.01,kg/kg,,500,
screed,cement,ingredient,0.8,kg/kg,,100,
screed,tap_water,ingredient,0.5,kg/kg,,,
eps,eps_beads,ingredient,1.05,kg/kg,0.2,400,
eps,pe_film,packaging,0.01,kg/kg,,500,
""",
    "plants": "plant_id,country\nworks,DE\n",
    "production": """\
plant_id,product_id,year,amount,unit,co_product_of,revenue
works,panel,2025,500,t,,
works,screed,2025,300,t,,
works,eps,2025,200,t,,
""",
    "meters": "plant_id,year,product_id,activity,amount,unit\nworks,2025,,electricity,100,MWh\n",
    "materials": """\
material,family,lhv_mj_per_kg,biogenic_carbon,reactive_cao,secondary_fuel,hazardous,svhc
cement,,,,0.6,,,
""",
    "carbonation": "product_id,share_in_curing,share_in_use,curing_days,evidence\n"
    "panel,0.7,,14,Report\n",
    "site_activities": """\
product_id,step,activity,amount,unit
panel,demolition,diesel,0.1,kg
screed,installation,electricity,2,kWh
screed,demolition,diesel,0,kg
eps,demolition,diesel,0,kg
""",
    "waste_routes": ROUTES
    + """\
,,product,landfill,,40,,,0,,,,,
,,packaging,incineration,,60,no,0.7,,0.1,0.3,,,
eps,,product,incineration,,60,no,0.7,,0.1,0.3,,,
""",
}

maker = functools.partial(studies.company, MAKER)


def impact_table(datasets):
    """Each dataset is (unit, results), and gets 0 for every other indicator of both methods."""
    rows = [
        {"dataset": name, "unit": unit, "method": method, "reference_year": 2024}
        | {key: float(results.get(key, 0)) for key in methods()[method].indicators}
        | {key: results[key] for key in results.keys() & {"reference_year"}}
        for name, (unit, results) in datasets.items()
        for method in (A1, A2)
    ]
    return pl.DataFrame(rows, infer_schema_length=None).write_csv()


def fossil(value, **more):
    return dict.fromkeys(["GWP", "GWP-fossil", "GWP-total"], value) | more


def run_study(folder, companies, rulebooks=None, datasets=None, gaps=(), **settings):
    standard = {
        name: each if isinstance(each, tuple) else ("kg", each) for name, each in CLIMATE.items()
    }
    datasets = {name: (unit, fossil(value)) for name, (unit, value) in standard.items()} | (
        datasets or {}
    )
    cells = {"lorry": ",0.5,fuel", "diesel": ",,combustion"}
    bindings = studies.bindings(
        {name: (0, 0, cells.get(name, ",,")) for name in datasets if name not in gaps}
    )
    files = {
        "impacts.csv": impact_table(datasets),
        "bindings.csv": bindings + "".join(f"{name},,none,,,\n" for name in gaps),
    }
    rulebooks = rulebooks or {FOAM: {"method": A2}, NORGE: {"method": A1}}
    return studies.run_study(folder, companies, files=files, rulebooks=rulebooks, **settings)


def by_module(run, owner, product, indicator="GWP-total", variant="default"):
    rows = run.table("stage_results", owner).filter(
        product_id=product, indicator=indicator, variant=variant
    )
    return dict(rows.select("module", "value").rows())


def parameters(run, owner, product, variant="default"):
    rows = run.table("parameters", owner).filter(product_id=product, variant=variant)
    return dict(rows.select("parameter", "value").rows())


def checks(run, owner):
    return set(run.table("findings", owner)["check"])
