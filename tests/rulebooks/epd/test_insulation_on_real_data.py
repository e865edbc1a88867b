"""epd-insulation on ÖKOBAUDAT's +A2 datasets, against a calculation by hand."""

import csv

import pytest

from support import studies
from support.epds import by_module
from support.shared import SHARED, needs_shared

pytestmark = needs_shared

EXPORT = SHARED / "data/oekobaudat/obd_generic.csv"
ELECTRICITY = "c1ccc7a6-09a5-4b36-b6f8-1af3cc43e5b8"
DATASETS = {
    "cement": "b29a4886-1bcf-4c3c-9df3-206ef1075fd6",
    "sand": "8125026b-602d-47d5-9087-7470c457d10a",
    "tap_water": "eda13669-a0e3-4c7c-a56e-8d940106ad96",
    "pe_film": "a122b12f-ae8c-4806-b78c-ba5389bbd52f",
    "electricity": ELECTRICITY,
    "electricity_avoided": ELECTRICITY,
    "heat_avoided": "52a3aa6f-30f4-48d0-8d7b-78c4c9749404",
    "lorry": "b086b411-019a-4ddc-8fe9-0c264051c24b",
    "landfill_inert": "8b4a0996-cd52-489c-9bed-5c5d0ee3fb67",
    "incineration_plastic": "8af4ea5c-8f70-4bfd-a111-b580973ed66c",
}
COLUMNS = {
    "GWP-total": "GWPtotal",
    "GWP-fossil": "GWPfossil",
    "GWP-biogenic": "GWPbiogenic",
    "GWP-luluc": "GWPluluc",
    "EP-freshwater": "EPfreshwater",
    "EP-marine": "EPmarine",
    "EP-terrestrial": "EPterrestrial",
    **{name: name for name in ("ODP", "AP", "POCP", "ADPE", "ADPF", "WDP")},
}
# It borrows the delivery, the installation loss and the end of life of the product.
MAKER = {
    "products": "product_id,product_type,density_kg_per_m3,lambda_w_per_mk\n"
    "panel,mineral_foam,110,0.045\n",
    "recipes": """\
product_id,material,role,amount,unit,distance_km
panel,cement,ingredient,0.6,kg/kg,90
panel,sand,ingredient,0.25,kg/kg,40
panel,tap_water,ingredient,0.5,kg/kg,
panel,pe_film,packaging,0.005,kg/kg,300
""",
    "plants": "plant_id,country\nworks,DE\n",
    "production": "plant_id,product_id,year,amount,unit\nworks,panel,2025,1000,t\n",
    "meters": "plant_id,year,activity,amount,unit\nworks,2025,electricity,200,MWh\n",
    "thicknesses": "product_id,thickness_m\npanel,0.09\n",
    "site_activities": "product_id,step,activity,amount,unit\n"
    "panel,demolition,diesel,0,kg\npanel,demolition,electricity,2,kWh\n",
    "waste_routes": "waste,route,distance_km,end_of_waste,r1_value,electricity_efficiency,"
    "heat_efficiency\npackaging,incineration,70,no,0.7,12%,30%\n",
}


def test_a_mineral_foam_board_module_by_module(tmp_path):
    with EXPORT.open(encoding="utf-8-sig", newline="") as file:
        by_uuid = {row["UUID"]: row for row in csv.DictReader(file)}
    rows = {name: by_uuid[uuid] for name, uuid in DATASETS.items()}
    # The export gives the lorry per 1000 t*km, although its figures are per t*km.
    cells = {"lorry": "1000,0.85"}
    bindings = "activity,dataset,module,factor,utilisation\n" + "".join(
        f"{name},{uuid},{rows[name]['Modul']},{cells.get(name, ',')}\n"
        for name, uuid in DATASETS.items()
    )
    settings = {"method": "en15804-a2-ef-3.0", "borrow_scenarios_from": "pefcr-insulation"}
    run = studies.run_study(
        tmp_path,
        {"a": MAKER},
        files={"bindings.csv": bindings},
        sources=[str(EXPORT)],
        rulebooks={"epd-insulation": settings},
    )
    assert studies.statuses(run, "a") == {"panel": "ok"}
    factors = dict(run.table("conversions").select("words", "factor").rows())
    assert factors == pytest.approx({"1 m³": 1 / 0.045, "1 m² at a thickness of 0.09 m": 2})

    kg, film = 0.045 * 110, 0.005
    utilisation = 110 * 85 / 24700 / 1.3  # 85 m³ in a lorry of 24.7 t, with 30% empty returns
    exported_kwh = {
        name: float(rows["incineration_plastic"][name]) / 3.6 for name in ("EEE", "EET")
    }
    for indicator, column in COLUMNS.items():
        each = {name: float(row[f"{column} (A2)"]) for name, row in rows.items()}
        supplied = {
            "A1": 0.6 * each["cement"] + 0.25 * each["sand"] + 0.5 * each["tap_water"],
            "A2": (0.6 * 0.09 + 0.25 * 0.04) * each["lorry"],
            "A3": 0.2 * each["electricity"] + film * (each["pe_film"] + 0.3 * each["lorry"]),
            "A4": (1 + film) * each["lorry"] * 0.85 / utilisation,
        }
        hauled, landfilled = 0.05 * each["lorry"], each["landfill_inert"]
        avoided = (
            exported_kwh["EEE"] * each["electricity_avoided"]
            + exported_kwh["EET"] * each["heat_avoided"]
        )
        per_kg = supplied | {
            "A5": 0.02 * (sum(supplied.values()) + hauled + landfilled)
            + 1.02 * film * (0.07 * each["lorry"] + each["incineration_plastic"]),
            "C1": 2 / 110 * each["electricity"],
            "C2": hauled,
            "C3": 0,
            "C4": landfilled,
            "D": -1.02 * film * avoided,
        }
        found = by_module(run, "a", "panel", indicator)
        declared = {module: value for module, value in found.items() if value is not None}
        expected = {module: kg * value for module, value in per_kg.items()}
        assert declared == pytest.approx(expected, rel=1e-9, abs=1e-30), indicator
