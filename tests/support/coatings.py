"""A maker of coatings, on datasets that give only what a test looks at. All of it is invented."""

import polars as pl

from cradleline.rulebooks.coatings.rulebook import Coatings
from support import epds
from support.epd_cases import burnt, dataset, landfilled

COATINGS = Coatings.id
BORROWING = {"borrow_scenarios_from": "pefcr-paints", "landfill_energy_converted": 0}

DATASETS = {
    "alkyd_resin": dataset(2, PERE=16, PENRE=50),
    "stated_resin": dataset(2, -1.1, PERE=1, PERM=18, PENRE=35, PENRM=12),
    "dispersion": dataset(1.5, PENRE=40),
    "white_spirit": dataset(0.5, PENRE=50),
    "turpentine": dataset(0.4, PERE=45),
    "stated_solvent": dataset(0.5, PENRE=5, PENRM=45),
    "additive": dataset(3, PENRE=60),
    "titanium_dioxide": dataset(5),
    "tap_water": dataset(0.001),
    "pe_film": dataset(2, PENRE=80),
    "tinplate": dataset(2.5),
    "landfill_paint": dataset(0.03),
    "incineration_paint": dataset(1.1),
    "sorting_paint": dataset(0.01),
    "recycling_paint": dataset(0.005),
    "combustion_paint": dataset(1),
    "landfill_hazardous": dataset(0.1),
    "incineration_hazardous": dataset(2),
    "hazardous_waste": dataset(1.5),
    "landfill_plastic": dataset(0.07),
    "incineration_plastic": dataset(3),
    "landfill_metal": dataset(0.02),
    "incineration_metal": dataset(0.04),
    "gravel": dataset(0.004),
    "nmvoc_to_air": dataset(POCP=1),
    "ipbc_to_water": dataset(ETP_fw=1000),
    "electricity": dataset(0.5, unit="kWh"),
    "electricity_avoided": dataset(0.1, unit="MJ"),
    "heat_avoided": dataset(0.06, unit="MJ"),
    "lorry": dataset(0.1, unit="tkm"),
}

# A kg of the resin holds 15 MJ of each kind of energy, and 0.3 kg of carbon, or 1.1 kg of CO2.
MATERIALS = """\
material,lhv_mj_per_kg,renewable_share,biogenic_carbon,volatile
alkyd_resin,30,0.5,0.3,
stated_resin,30,0.5,0.3,
dispersion,14,0,0,
white_spirit,43,0,0,
turpentine,40,1,0.9,
stated_solvent,43,0,0,yes
additive,20,0,0,
"""

# A kg of it is 0.7 kg of film, 0.2 kg of VOC and 0.1 kg of water.
STAIN = {
    "product": {
        "product_type": "paint_outdoor_wood",
        "density_kg_per_l": 1.25,
        "voc_g_per_l": 250,
        "dry_mass_g_per_kg": 700,
        "coverage_m2_per_l": 10,
        "production_loss": 0,
        "installation_loss": 0,
        "delivery_km": 0,
    },
    "made_of": {"alkyd_resin": 45, "white_spirit": 20, "titanium_dioxide": 25, "tap_water": 10},
    "packed_in": {"pe_film": 0},
    "distance_km": 0,
    "meters": {},
    "biocide": {"g_per_kg": 0},
    "routes": [burnt("product"), landfilled("installation_waste"), landfilled("packaging")],
    "on_site": [{"step": "demolition", "activity": "diesel", "amount": 0, "unit": "kg"}],
    "transport": [],
    "co_product_kg": 0,
}


def rulebook(**settings):
    return Coatings(Coatings.settings_model(method=epds.A2, **settings))


def _rows(name, case):
    own, made = {"product_id": name}, {"plant_id": name, "year": 2025}
    yield "products", own | STAIN["product"] | case.get("product", {})
    case = STAIN | case
    yield "plants", {"plant_id": name, "country": "DE"}
    yield "production", own | made | {"amount": 100, "unit": "kg"}
    if kg := case["co_product_kg"]:
        by_product = {"product_id": f"{name}_by_product"}
        yield "products", by_product | {"product_type": "other"}
        yield "production", by_product | made | {"amount": kg, "unit": "kg", "co_product_of": name}
    for role, key in (("ingredient", "made_of"), ("packaging", "packed_in")):
        for material, percent in case[key].items():
            amount = {"amount": percent, "unit": "%", "distance_km": case["distance_km"]}
            if material == "tap_water":
                amount["distance_km"] = None
            yield "recipes", own | {"material": material, "role": role} | amount
    for activity, amount in ({"electricity": 0} | case["meters"]).items():
        unit = "kWh" if activity == "electricity" else "kg"
        yield "meters", made | {"activity": activity, "amount": amount, "unit": unit}
    if case["biocide"]:
        yield "biocides", own | {"substance": "ipbc"} | case["biocide"]
    for table, key in (("waste_routes", "routes"), ("site_activities", "on_site")):
        yield from ((table, own | row) for row in case[key])
    yield from (("transport", own | row) for row in case["transport"])


def company(cases):
    """Each case is the STAIN with some keys replaced, and has a plant that makes 100 kg of it.

    Recipes are in per cent, and meters are per 100 kg. `product` replaces single cells.
    """
    tables = {}
    for name, case in cases.items():
        for table, row in _rows(name, case):
            cells = {key: None if cell is None else str(cell) for key, cell in row.items()}
            tables.setdefault(table, []).append(cells)
    return {"materials": MATERIALS} | {
        name: pl.DataFrame(rows, infer_schema_length=None).write_csv()
        for name, rows in tables.items()
    }
