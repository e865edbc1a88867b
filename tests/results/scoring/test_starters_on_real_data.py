"""The starter bindings against the databases themselves, read here without Cradleline's readers."""

import csv
import zipfile
from xml.etree import ElementTree

import polars as pl
import pytest

from cradleline.model.catalog.starters import starter
from support import epds, studies
from support.shared import SHARED, needs_shared

pytestmark = [needs_shared, pytest.mark.xdist_group("starters on real data")]

DATA = SHARED / "data"
EXPORTS = {
    "en15804-a1": (DATA / "oekobaudat/OBD_2020_II.csv", "cp1252", ";", "GWP"),
    "en15804-a2-ef-3.0": (DATA / "oekobaudat/obd_generic.csv", "utf-8", ",", "GWPtotal (A2)"),
}
# kg CO2 eq per MJ, kg or t*km. A fuel gives its carbon (0.056 per MJ of gas, 0.074 per MJ and 3.17
# per kg of oil, 3.0 per kg of LPG), and up to a half more for its supply.
RANGES = {
    "heat_natural_gas": (0.056, 0.088),
    "heat_lpg": (0.06, 0.09),
    "heat_light_fuel_oil": (0.074, 0.1),
    "light_fuel_oil": (3.17, 4),
    "heavy_fuel_oil": (3.1, 4),
    "diesel": (3.17, 4),
    "lpg": (3.0, 3.8),
    "electricity": (0.001, 0.35),
    "heat": (0.05, 0.1),
    "lorry": (0.04, 0.16),
    "train": (0.01, 0.04),
    "barge": (0.01, 0.04),
    "sea_ship": (0.005, 0.02),
    "incineration_plastic": (2, 3.4),
    "incineration": (0, 3.4),  # with the energy credit, most are below zero
    "landfill": (0, 1.7),
    "tap_water": (1e-4, 1e-3),
    "cement": (0.6, 1),
    "": (-2, 11),
}


def in_range(activity, climate):
    if activity.endswith("_benefit"):
        return -2 < climate < 0
    low, high = next(limits for start, limits in RANGES.items() if activity.startswith(start))
    return low <= climate <= high


def elcd_climate():
    rows = pl.read_csv(DATA / "elcd-3.2-expected.csv", infer_schema_length=None)
    return {row["dataset"]: row for row in rows.iter_rows(named=True)}


def obd_rows(method):
    path, encoding, delimiter, climate = EXPORTS[method]
    with path.open(encoding=encoding, newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter=delimiter) if row[climate]]
    return {(row["UUID"], row["Modul"]): row | {"climate": float(row[climate])} for row in rows}


def test_every_elcd_row_has_its_name_place_and_magnitude():
    known, rows = elcd_climate(), list(starter("elcd-3.2").releases[0].rows())
    with zipfile.ZipFile(DATA / "elcd-3.2.zip") as archive:
        for row in rows:
            process = ElementTree.fromstring(archive.read(f"ILCD/processes/{row['dataset']}.xml"))
            assert process.findtext(".//{*}baseName").strip() == row["name"]
            own = known[row["dataset"]]
            assert row["location"] in (None, own["location"])
            assert (own["unit"] == "t*km") == (row["includes"] == "fuel")
            assert in_range(row["activity"], own["climate_change"] * (row["factor"] or 1)), row
    grids = {r["location"] for r in known.values() if r["name"].startswith("Electricity")}
    bound = {row["location"] for row in rows if row["activity"] == "electricity"}
    assert bound == {place for place in grids if len(place) == 2} | {None}


@pytest.mark.parametrize("release", starter("oekobaudat").releases, ids=lambda each: each.title)
def test_every_oekobaudat_row_has_its_name_module_and_magnitude(release):
    known = obd_rows(*release.methods)
    for row in release.rows():
        own = known[row["dataset"], row["module"] or "A1-A3"]
        assert (own["Name (en)"] or own["Name (de)"]).strip() == row["name"]
        unit = own["Bezugseinheit"]
        assert row["misdeclared_freight"] == (unit == "t*km")
        mass = {"qm": "Flaechengewicht (kg/m2)", "m3": "Rohdichte (kg/m3)"}.get(unit)
        amount = float(own["Bezugsgroesse"]) * (float(own[mass]) if mass else 1)
        amount /= 1000 if unit in ("kgkm", "t*km", "m") else 1
        assert in_range(row["activity"], own["climate"] / amount * (row["factor"] or 1)), row


def test_an_eps_board_on_elcd(tmp_path):
    tables = {
        "products": "product_id,product_type,density_kg_per_m3,lambda_w_per_mk,service_life_years\n"
        "eps,eps_board,20,0.035,50\n",
        "recipes": "product_id,material,role,amount,unit,distance_km\n"
        "eps,eps_beads,ingredient,1.05,kg/kg,400\n",
        "plants": "plant_id,country\nworks,DE\n",
        "production": "plant_id,product_id,year,amount,unit\nworks,eps,2025,1000,t\n",
        "meters": "plant_id,year,activity,amount,unit\nworks,2025,electricity,300,MWh\n"
        "works,2025,heat_natural_gas,4000,GJ\nworks,2025,diesel,2,t\n",
    }
    run = studies.run_study(
        tmp_path,
        {"a": tables},
        files={"bindings.csv": "activity,dataset\n"},
        sources=[
            {"path": str(DATA / "ef-3.1-core.zip"), "method": "ef-3.1"},
            str(DATA / "elcd-3.2.zip"),
        ],
        rulebooks={"pefcr-insulation": {"method": "ef-3.1"}},
        starter_bindings=["elcd-3.2"],
    )
    assert studies.statuses(run, "a") == {"eps": "ok"}
    assert "heat_wood" in run.table("findings", "a").filter(check="savings_incomplete")["subject"]
    per_unit = {uuid[:8]: row["climate_change"] for uuid, row in elcd_climate().items()}
    (steam,) = (value for uuid, value in per_unit.items() if uuid.startswith("f4f1"))
    impacts = run.table("unit_impacts", "a").filter(indicator="climate_change")
    lines = run.table("inventory", "a").join(impacts, "impact_id").filter(variant="default")
    metered = lines.filter(pl.col("source").str.contains("meters"))
    kg = run.table("assessments", "a").filter(variant="default")["supplied_kg"].item()
    by_hand = (
        0.3 * 3.6 * per_unit["7e00d0fc"] + 4 * 0.9 * steam + 0.002 * 38.7 * per_unit["8d84ad61"]
    )
    # The expected values were made with a longer map of legacy flows than the built-in one.
    calculated = (metered["dataset_amount"] * metered["value"]).sum()
    assert calculated == pytest.approx(kg * by_hand, rel=1e-5)


def test_epds_on_oekobaudat(tmp_path):
    a2 = "en15804-a2-ef-3.0"
    run = studies.run_study(
        tmp_path,
        {"a": epds.maker()},
        files={"bindings.csv": "activity,dataset\n"},
        sources=[str(path) for path, *_ in EXPORTS.values()],
        rulebooks={epds.FOAM: {"method": a2}, epds.NORGE: {"method": epds.A1}},
        starter_bindings=["oekobaudat"],
    )
    # ÖKOBAUDAT has no expandable polystyrene, which is in the recipe of the board.
    assert studies.statuses(run, "a") == {"panel": "ok", "screed": "ok", "eps": "incomplete"}
    assert set(run.table("gaps", "a").filter(accepted=False)["activity"]) == {
        "eps_beads",
        "eps_beads_recycled",
    }
    per = {uuid[:8]: row["climate"] for (uuid, _), row in obd_rows(a2).items()}
    modules = epds.by_module(run, "a", "screed")
    # 200 kg of screed take 160 kg of cement, which travels 100 km: 16 t*km, or 16,000 kg*km.
    assert modules["A2"] == pytest.approx(16 * per["eaa1c470"])
    assert modules["C4"] == pytest.approx(200 * per["8b4a0996"])
    # The starter corrects the lorry's unit, so nothing asks the user to.
    assert {"unit_doubtful", "dataset_too_low"}.isdisjoint(run.table("findings")["check"])
