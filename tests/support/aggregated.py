"""Two small aggregated datasets, and readers of the ILCD archives that they become."""

from dataclasses import replace
from datetime import date

import polars as pl
import pytest

from cradleline.documents.ilcd.disaggregated import disaggregated_uuid, disaggregated_zip
from cradleline.documents.ilcd.epd import epd_uuid, epd_zip
from cradleline.documents.ilcd.lci import lci_zip
from cradleline.model.catalog.methods import methods
from cradleline.results.aggregation.dataset import EXCHANGES, RESULTS, Aggregated, Part
from support.background import CO2, loaded
from support.ilcd import flow, method, write_zip
from support.schemas import documents

UUID = "11111111-1111-4111-8111-111111111111"
WATER, OTHER, OWN_PROPERTY, OWN_GROUP = (f"{digit * 8}{UUID[8:]}" for digit in "abcd")
MASS = "93a60a56-a3c8-11da-a746-0800200b9a66"
THIRD = 1 / 3
EPD_METHODS = ["en15804-a1", "en15804-a2-ef-3.0", "en15804-a2-ef-3.1"]


def row(flow, amount, unit="kg", direction="Output", **more):
    return {"flow": flow, "amount": amount, "unit": unit, "direction": direction, **more}


def exchanges(*rows):
    return pl.DataFrame(list(rows), EXCHANGES)


def results(*rows):
    return pl.DataFrame(list(rows), RESULTS, orient="row")


def co2(amount):
    return row(
        CO2,
        amount,
        flow_version="03.00.000",
        flow_name="carbon dioxide (fossil)",
        flow_type="Elementary flow",
        category="Emissions/Emissions to air",
        cas="124-38-9",
    )


def part(name, amount, kg_co2, unit="kg", adapted=None):
    held = None if kg_co2 is None else exchanges(co2(kg_co2))
    return Part(f"id-of-{name}", "02.00.000", name, "DE", unit, amount, adapted, held)


PAINT = Aggregated(
    uuid=UUID,
    version="01.02.003",
    name="Wall paint",
    owner="Paint association",
    is_average=True,
    method=methods()["ef-3.1"],
    unit="1 m2 for 50 years",
    reference_unit="m2",
    year=2025,
    report_date=date(2026, 3, 1),
    location="RER",
    illustrative=False,
    notes=("Weighted by production.",),
    lacks=None,
    ratings={"precision": 1.4, "time": 2.5, "geography": THIRD * 7, "technology": None, "dqr": 5.7},
    properties={"reference_flow_kg": 1.409},
    results=results(
        ("default", None, "climate_change", 0.1 + 0.2),
        ("default", "A1", "climate_change", 8.0),
        ("other", None, "climate_change", 9.0),
        ("default", None, "water_use", -1e-300),
    ),
    exchanges=exchanges(
        co2(0.1 + 0.2),
        row(WATER, THIRD, "m3", "Input", location="NA"),
        row(WATER, -5e-324, "m3", "Input"),
        row(WATER, 1.7976931348623157e308, "m3", "Output", location="NA"),
    ),
    direct=exchanges(row(CO2, 0.5)),
    parts=(
        part("resin", 2.0, 3.0),
        part("lorry", 10.0, 0.125, "tkm", "utilisation 0.64"),
        part("lorry", 4.0, 0.25, "tkm", "utilisation 0.2"),
        part("power", -3.0, 0.5, "kWh"),
    ),
)
BOARD = replace(
    PAINT,
    name="Board",
    is_average=False,
    method=methods()["en15804-a2-ef-3.1"],
    ratings={},
    properties={
        "reference_flow_kg": 1.2,
        "density_kg_per_m3": 100 * THIRD,
        "thickness_m": 0.036,
        "biogenic_carbon_in_product_kg": 0.0,
        "biogenic_carbon_in_packaging_kg": 0.02,
    },
    results=results(
        *(
            (scenario, *cell)
            for scenario in ("default", "landfill")
            for cell in [
                ("A1", "GWP-total", 1.0),
                ("A2", "GWP-total", 0.25),
                ("A3", "GWP-total", 2.0),
                ("A1", "PERE", THIRD),
                ("A3", "PERE", 0.0),
                ("C4", "PERE", 7.0),
                (None, "GWP-total", 99.0),
            ]
        ),
        ("default", "C4", "GWP-total", 0.5),
        ("landfill", "C4", "GWP-total", 4.0),
        ("default", "D", "GWP-total", -THIRD),
    ),
)
WRITERS = {
    "lci": (lci_zip, PAINT),
    "disaggregated": (disaggregated_zip, PAINT),
    "epd": (epd_zip, BOARD),
}
each_writer = pytest.mark.parametrize(("write", "dataset"), WRITERS.values(), ids=WRITERS)


def processes(content):
    return {
        root.findtext(".//{*}UUID"): root
        for name, root in documents(content).items()
        if name.startswith("ILCD/processes/")
    }


def main_process(content):
    found = processes(content)
    own = found.keys() & {UUID, epd_uuid(UUID), disaggregated_uuid(UUID)}
    return found[own.pop()]


def comment(root):
    return root.findtext(".//{*}dataSetInformation/{*}generalComment")


def beside_a_method(path, first=False):
    """The archive's datasets, characterised with a package in which CO2 counts once."""
    package = write_zip(
        path.with_name("method.zip"), flow(CO2), method("climate_change", (CO2, "Output", 1))
    )
    return loaded([path, package], ["ef-3.1"] * 2) if first else loaded([package, path], ["ef-3.1"])


def every_indicator(method_id):
    """Each indicator has values of its own: n in A1, 2n in A2 and 4n in A3."""
    chosen = methods()[method_id]
    numbers = {name: float(n) for n, name in enumerate(chosen.indicators, start=1)}
    rows = (
        ("default", module, name, value * times)
        for name, value in numbers.items()
        for module, times in (("A1", 1), ("A2", 2), ("A3", 4), ("D", -THIRD))
    )
    return replace(BOARD, method=chosen, results=results(*rows)), numbers
