"""EPDs on real datasets, against a calculation that shares no code with the product's."""

import csv
import zipfile
from xml.etree import ElementTree

import polars as pl
import pytest

from cradleline.model.catalog.methods import methods
from cradleline.model.resources import config
from support import coatings, studies
from support.epds import A1, A2, FOAM, NORGE, ROUTES, by_module, maker
from support.shared import SHARED, needs_shared

pytestmark = needs_shared

DATA = SHARED / "data"
ELCD = {
    "cement": "600573dd-dfa5-44e5-b458-8727e793ffd7",
    "tap_water": "db009013-338f-11dd-bd11-0800200c9a66",
    "electricity": "7e00d0fc-473a-4c90-89e5-0a586010bf31",
    "lorry": "b444f4d1-3393-11dd-bd11-0800200c9a66",
    "landfill_inert": "64197304-3307-11dd-bd11-0800200c9a66",
}


def roots(name, folder, wanted=("",)):
    with zipfile.ZipFile(DATA / name) as archive:
        names = (n for n in archive.namelist() if f"/{folder}/" in f"/{n}" and n.endswith(".xml"))
        return [
            ElementTree.fromstring(archive.read(n)) for n in names if any(w in n for w in wanted)
        ]


def entries(root, tag, value):
    for each in root.iterfind(f".//{{*}}{tag}"):
        if not each.findtext("{*}location"):
            sign = 1 if each.findtext("{*}exchangeDirection") == "Output" else -1
            amount = each.findtext("{*}resultingAmount") or each.findtext(f"{{*}}{value}")
            yield (
                each,
                each.find("{*}referenceToFlowDataSet").get("refObjectId"),
                sign * float(amount),
            )


def a2_factors():
    """Each indicator of the +A2 package with its factors, and GWP-GHG, which the package lacks."""
    for method in roots("en15804-a2-ef3.1.zip", "lciamethods"):
        indicator = methods()[A2].by_uuid(method.findtext(".//{*}UUID"))
        rows = list(entries(method, "factor", "meanValue"))
        yield indicator, {flow: value for _, flow, value in rows}
        if indicator == "GWP-total":
            names = {flow: each.findtext(".//{*}shortDescription") for each, flow, _ in rows}
            yield (
                "GWP-GHG",
                {
                    flow: value
                    for _, flow, value in rows
                    if not names[flow].lower().startswith("carbon dioxide (biogenic)")
                },
            )


def elcd_results(datasets=ELCD):
    """Per indicator of the +A2 package, each activity's result per unit."""
    legacy = config("flow_maps/legacy-carbon.yaml")
    mapped = {
        pair["legacy"]: pair["ef"]
        for pair in legacy["carbon_dioxide_releases"] + legacy["other_flows"]
    }
    processes = {
        root.findtext(".//{*}UUID"): root
        for root in roots("elcd-3.2.zip", "processes", datasets.values())
    }
    for indicator, factors in a2_factors():
        results = {}
        for activity, uuid in datasets.items():
            reference, rows = (
                processes[uuid].findtext(".//{*}referenceToReferenceFlow"),
                list(entries(processes[uuid], "exchange", "meanAmount")),
            )
            per = next(
                abs(amount)
                for each, _, amount in rows
                if each.get("dataSetInternalID") == reference
            )
            results[activity] = (
                sum(
                    amount * factors.get(flow, factors.get(mapped.get(flow), 0))
                    for _, flow, amount in rows
                )
                / per
            )
        yield indicator, results


def test_a_mineral_foam_on_elcd(tmp_path):
    sources = [
        {"path": str(DATA / "ef-3.1-core.zip"), "method": "ef-3.1"},
        {"path": str(DATA / "en15804-a2-ef3.1.zip"), "method": A2},
        str(DATA / "elcd-3.2.zip"),
    ]
    bindings = "activity,dataset\n" + "".join(f"{name},{uuid}\n" for name, uuid in ELCD.items())
    run = studies.run_study(
        tmp_path,
        {"a": maker()},
        files={"bindings.csv": bindings},
        sources=sources,
        rulebooks={FOAM: {"method": A2}},
    )
    results = dict(elcd_results())
    del results["WDP"]  # the package does not know ELCD's water flows
    assert len(results) == 15
    for indicator, each in results.items():
        uptake = 160 * 0.6 * 44 / 56 * 0.95 * (indicator in ("GWP-total", "GWP-fossil", "GWP-GHG"))
        expected = {
            "A1": 160 * each["cement"] + 100 * each["tap_water"],
            "A2": 16 * each["lorry"],
            "A3": 20 * 3.6 * each["electricity"],
            "A4": 13 * each["lorry"],
            "A5": 2 * 3.6 * each["electricity"],
            "B1": -uptake,
            "C2": 8 * each["lorry"],
            "C4": 200 * each["landfill_inert"],
        }
        found = by_module(run, "a", "screed", indicator)
        if indicator == "GWP-GHG":
            found = dict(run.table("gwp_ghg").filter(product_id="screed")["module", "value"].rows())
            assert expected.keys() <= found.keys()
        assert found == pytest.approx(dict.fromkeys(found, 0) | expected, rel=1e-9, abs=1e-30), (
            indicator
        )

    footprints = run.table("footprints").filter(product_id="screed")
    lacking = {
        "WDP",
        "SQP",
        "SM",
        "RSF",
        "NRSF",
        "HWD",
        "NHWD",
        "RWD",
        "CRU",
        "MFR",
        "MER",
        "EEE",
        "EET",
    }
    assert set(footprints.filter(~pl.col("complete"))["indicator"]) == lacking
    values = dict(footprints.select("indicator", "value").rows())
    assert values["PENRT"] == pytest.approx(values["ADPF"], rel=0.01)
    assert 0 < values["PERT"] < 0.2 * values["PENRT"]
    assert studies.statuses(run, "a")["screed"] == "ok"


FOR_A_COATING = {
    "dispersion": "67116372-6605-4c48-a973-e0445b81dd29",
    "white_spirit": "34613a4c-0e48-41b9-aa04-94c6f25e235a",
    "titanium_dioxide": "07927a54-b4f1-5e6e-94ca-00006717e913",
    "pe_film": "46c09193-ab51-43ae-957f-e6383b67e73d",
    "electricity_avoided": "83d4634c-b70f-4bb3-8552-1cca6f6359b4",
    "heat_avoided": "90fd9728-e56b-4a82-b631-7d32572036f9",
    "landfill_paint": "89863fcb-3306-11dd-bd11-0800200c9a66",
    "incineration_paint": "46d6bd5b-16e1-459c-a018-340f33ed2f72",
    "landfill_plastic": "64197300-3307-11dd-bd11-0800200c9a66",
    "incineration_plastic": "e01167ad-6cf8-47a7-8df9-e89bf35cb704",
} | {name: ELCD[name] for name in ("tap_water", "electricity", "lorry")}
NMVOC = "08a91e70-3ddc-11dd-a302-0050c2490048"


@pytest.mark.slow
def test_a_coating_with_borrowed_scenarios_on_elcd(tmp_path):
    recipe = {"dispersion": 55, "white_spirit": 10, "titanium_dioxide": 25, "tap_water": 10}
    paint = {
        "product": dict.fromkeys(["production_loss", "installation_loss", "delivery_km"])
        | {"voc_g_per_l": 125, "dry_mass_g_per_kg": 550},
        "made_of": recipe,
        "packed_in": {"pe_film": 5},
        "distance_km": None,
        "meters": {"electricity": 20, "non_hazardous_waste": 3},
        "routes": [],
        "on_site": [],
    }
    bindings = "activity,dataset,utilisation\n" + "".join(
        f"{name},{uuid},{0.85 if name == 'lorry' else ''}\n" for name, uuid in FOR_A_COATING.items()
    )
    run = studies.run_study(
        tmp_path,
        {"a": coatings.company({"paint": paint})},
        files={"bindings.csv": bindings},
        sources=[
            {"path": str(DATA / "ef-3.1-core.zip"), "method": "ef-3.1"},
            {"path": str(DATA / "en15804-a2-ef3.1.zip"), "method": A2},
            str(DATA / "elcd-3.2.zip"),
        ],
        rulebooks={coatings.COATINGS: {"method": A2, **coatings.BORROWING}},
    )
    assert studies.statuses(run, "a") == {"paint": "ok"}
    assert run.table("balances")["closes"].to_list() == [True] * 6

    results, factors, left = dict(elcd_results(FOR_A_COATING)), dict(a2_factors()), 11 / 89
    compared = results.keys() - {"WDP", "GWP-GHG"}
    assert (len(compared), factors["POCP"][NMVOC]) == (14, 1)
    for indicator in compared:
        each = results[indicator]
        lorry = each["lorry"] * 0.85 / 0.64
        discarded = {
            family: 0.08 * each["lorry"]
            + 0.45 * each[f"incineration_{family}"]
            + 0.55 * each[f"landfill_{family}"]
            for family in ("paint", "plastic")
        }
        supplied = {
            "A1": 1.03 * sum(percent / 100 * each[name] for name, percent in recipe.items()),
            "A2": 1.03 * 0.9 * 0.46 * lorry,
            "A3": 0.2 * 3.6 * each["electricity"]
            + 0.03 * discarded["paint"]
            + 0.05 * (each["pe_film"] + 0.25 * lorry),
            "A4": 1.05 * 0.72 * lorry,
        }
        expected = supplied | {
            "A5": left * (sum(supplied.values()) + discarded["paint"])
            + 0.05 * (1 + left) * discarded["plastic"]
            + 0.1 * (1 + 0.55 * left) * factors[indicator].get(NMVOC, 0),
            "B1": 0,
            "C1": 0,
            "C2": 0.55 * 0.08 * each["lorry"],
            "C3": 0.55 * each["incineration_paint"],
            "C4": 0,
            "D": -0.45
            * (0.55 + left + 0.05 * (1 + left))
            * (1.01 * each["electricity_avoided"] + 2.16 * each["heat_avoided"]),
        }
        found = by_module(run, "a", "paint", indicator)
        declared = {module: value for module, value in found.items() if value is not None}
        assert declared == pytest.approx(expected, rel=1e-9, abs=1e-30), indicator


OEKOBAUDAT = {
    "eps_beads": ("e6b12fcd-c1fb-40d9-a9ec-d0149c3d1cd8", "A1-A3"),
    "electricity": ("fa5119d5-b0b8-4774-9c23-928f6894bd50", "B6"),
    "lorry": ("f54f1e4c-07e2-4045-9f1b-fb28ef8adf13", "A4"),
    "incineration_plastic": ("0532424f-838f-4411-b8cc-0e29ad16d64b", "C3"),
    "incineration_plastic_benefit": ("0532424f-838f-4411-b8cc-0e29ad16d64b", "D"),
}


def test_an_insulation_board_on_oekobaudat(tmp_path):
    path = DATA / "oekobaudat/OBD_2020_II.csv"
    with path.open(encoding="cp1252", newline="") as file:
        rows = {(row["UUID"], row["Modul"]): row for row in csv.DictReader(file, delimiter=";")}
    beads = rows[OEKOBAUDAT["eps_beads"]]
    beads_kg = float(beads["Schuettdichte (kg/m3)"] or beads["Rohdichte (kg/m3)"])
    tables = maker(
        recipes=("0.2,400,\neps,pe_film,packaging,0.01", ",400,\neps,pe_film,packaging,0"),
        waste_routes=ROUTES + "eps,,product,incineration,,60,no,0.7,,,,,,\n",
    )
    bindings = "activity,dataset,module,utilisation\n" + "".join(
        f"{name},{uuid},{module},0.85\n" for name, (uuid, module) in OEKOBAUDAT.items()
    )
    run = studies.run_study(
        tmp_path,
        {"a": tables},
        files={"bindings.csv": bindings},
        sources=[str(path)],
        rulebooks={NORGE: {"method": A1}},
    )

    footprints = run.table("footprints")
    complete = dict(footprints.filter("complete").select("indicator", "value").rows())
    assert set(complete) == {"GWP", "ODP", "AP", "EP", "POCP", "FW", "HWD", "NHWD"}
    assert (footprints.height, studies.statuses(run, "a")) == (17, {"eps": "ok"})
    for indicator, value in complete.items():
        each = {name: float(rows[key][indicator]) for name, key in OEKOBAUDAT.items()}
        tkm = 1.05 * 0.4 + (0.3 + 0.06) * 0.85 / (20 * 85 / 24700 / 1.3)
        per_kg = (
            1.05 * each["eps_beads"] / beads_kg
            + 0.1 * each["electricity"]
            + tkm * each["lorry"]
            + each["incineration_plastic"]
        )
        assert value == pytest.approx(0.72 * 1.02 * per_kg, rel=1e-9), indicator
        assert by_module(run, "a", "eps", indicator)["D"] == pytest.approx(
            0.72 * 1.02 * each["incineration_plastic_benefit"], rel=1e-9
        )
