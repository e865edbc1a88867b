"""The scenarios of a sector's EPD, from the release and the association's own entries alone."""

from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.entries import blank
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Paragraph, Table
from cradleline.documents.layout.blocks import Value

_OWN_SCENARIOS = "Each manufacturer's own scenario counts with its share of the output."
_HEADER = ("Parameter", "Value", "Unit")
_VEHICLE = (
    ("Vehicle type", "vehicle", ""),
    ("Fuel type", "fuel", ""),
    ("Average fuel consumption", "fuel_l_per_100_km", "l/100 km"),
    ("Maximum payload", "payload_t", "t"),
    ("Capacity utilisation, with empty returns", "capacity_utilisation", "%"),
)
_OUTPUTS = ("CRU", "MFR", "MER", "EEE", "EET", "HWD", "NHWD")
"""The indicators that tell what becomes of a waste."""


def _transport(epd: Epd) -> Table:
    rows: list[tuple[str, Value, str]] = []
    for label, column, unit in _VEHICLE:
        entered = epd.details.entries.get(column)
        if entered is not None and unit == "%":
            entered *= 100
        rows.append((label, blank(column) if entered is None else entered, unit))
    note = "The owner describes a typical delivery. These entries take no part in the calculation."
    return Table("Transport to the building site (A4)", _HEADER, rows, [note])


def _outputs(epd: Epd, title: str, modules: Sequence[str]) -> Iterator[Table]:
    """Sum the released output flows and wastes of some modules."""
    stages = epd["stage_results"].filter(pl.col("module").is_in(modules))
    units = dict(epd["footprints"].select("indicator", "unit").rows())
    rows = []
    for indicator in _OUTPUTS:
        if len(values := stages.filter(indicator=indicator)["value"]):
            amount = "withheld" if values.has_nulls() else float(values.sum())
            rows.append((words.indicator_title(indicator), amount, units[indicator]))
    if rows:
        note = "These are the released means. They include the waste of the background processes."
        yield Table(title, _HEADER, rows, [note])


def of_sector(epd: Epd, modules: Sequence[str]) -> Iterator[Block]:
    """Describe the scenario of a stage with these modules, and disclose no manufacturer's."""
    yield Paragraph(_OWN_SCENARIOS)
    if "A4" in modules and "A4" in epd.modules:
        yield _transport(epd)
    if "A5" in modules:
        yield from _outputs(epd, "Outputs of the installation (A5)", ["A5"])
    if "C4" in modules:
        yield from _outputs(epd, "Outputs at the end of life (C1 to C4)", modules)
