"""Builds rows of the ILCD tables, for the readers of every format."""

import re
from collections.abc import Mapping

from cradleline.model.parsing.xml import Element, attribute, number
from cradleline.model.resources import config
from cradleline.model.tables.ilcd import ILCD_TABLES

Row = tuple[str | float | None, ...]
Rows = dict[str, list[Row]]
"""One dataset's rows by the name of their table. A row lacks its first column, `entry`."""

_UNDECLARED = {"", "-", "nd", "mna", "mnd", "mnr", "ina", "na", "n/a", "nan", "not available"}


def row(table: str, **values: str | float | None) -> Row:
    """Build a row of an ILCD table from named values. The other columns are null."""
    return tuple(values.get(name) for name in list(ILCD_TABLES[table])[1:])


def fault(check: str, member: str, message: str) -> Rows:
    """Build the row that reports a problem with one file, `member`, of a source."""
    return {"fault": [(member, check, message)]}


def padded(version: str | None) -> str | None:
    """Complete a version such as 01.00 to ILCD's three parts, 01.00.000."""
    return f"{version}.000" if version and version.count(".") == 1 else version


def cited_version(reference: Element | None) -> str | None:
    """Return the version that a reference to another dataset names, if it names one."""
    return padded(attribute(reference, "version"))


def module_name(typed: str | None) -> str | None:
    """Spell an EPD's module in the standard way, so that "a1-3" is "A1-A3"."""
    return re.sub(r"^A1\W*(A2\W*)?A?3$", "A1-A3", typed.strip().upper()) if typed else None


def result(
    target: str | None,
    name: str | None,
    typed: str | None,
    module: str | None = None,
    scenario: str | None = None,
    unit: str | None = None,
    unit_group: str | None = None,
) -> Row:
    """Build the row of a stored result. A blank or undeclared one is null but not `unreadable`."""
    value = number(typed)
    unreadable = value is None and (typed or "").strip().lower() not in _UNDECLARED
    return target, name, module_name(module), scenario or None, value, unit, unreadable, unit_group


def flow_properties(
    amounts: Mapping[str | None, float | None], reference: float | None
) -> list[Row]:
    """Build rows for the known ones among a flow's properties, in kg per its reference unit."""
    names = config("datasets.yaml")["flow_properties"]["names"]
    return [
        (names[uuid], amount / (reference or 1.0), "kg")
        for uuid, amount in amounts.items()
        if uuid in names and amount is not None
    ]


def declared_product(
    identity: Mapping[str, str | None],
    amount: float | None,
    unit: str | None,
    measure: str | None = None,
) -> Rows:
    """Build the reference exchange and flow of an EPD whose format has no flow datasets."""
    flow = f"product of {identity['uuid']} {identity['version']}"
    return {
        "exchange": [row("exchange", position=0, flow=flow, amount=amount, is_reference=True)],
        "flow": [
            row(
                "flow",
                uuid=flow,
                name=identity["name"],
                type="Product flow",
                property=measure,
                stated_unit=unit,
            )
        ],
    }
