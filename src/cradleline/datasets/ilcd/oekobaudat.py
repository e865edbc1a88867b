"""Reads the CSV export of ÖKOBAUDAT, which has a row per dataset, module and scenario."""

import re
from collections import defaultdict
from collections.abc import Iterator

import polars as pl

from cradleline.datasets.ilcd.rows import Row, Rows, declared_product, fault, padded, result, row
from cradleline.model.catalog.methods import Method, methods
from cradleline.model.catalog.units import unit_name
from cradleline.model.parsing import xml
from cradleline.model.parsing.csv_text import UnreadableError, read_grid
from cradleline.model.parsing.numbers import detect_notation

Record = dict[str, str]
Units = dict[str, str | None]
"""By column, the unit that its heading gives."""

_REQUIRED = ("UUID", "Version", "Bezugsgroesse", "Bezugseinheit", "Modul")
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.+)\]|\((?!A2\))(.+)\))")
_RENAMED = {"SQP": "SOP"}
_PROPERTIES = {
    "Schuettdichte": "bulk density",
    "Flaechengewicht": "grammage",
    "Rohdichte": "gross density",
    "Schichtdicke": "layer thickness",
    "Ergiebigkeit": "productiveness",
    "Laengengewicht": "linear density",
    "Stueckgewicht": "weight per piece",
    "Umrechungsfaktor auf 1kg": "conversion factor to 1 kg",
}
_CARBON = {
    "biogener Kohlenstoffgehalt in kg": "biogenic carbon",
    "biogener Kohlenstoffgehalt (Verpackung) in kg": "biogenic carbon in packaging",
}


def is_export(start: bytes) -> bool:
    """Recognise an export by the first bytes of a CSV file, in any encoding that is read."""
    header = start.replace(b"\0", b"")
    return b"Bezugsgroesse" in header and b"Modul" in header


def _columns(method: Method) -> dict[str, str]:
    """Name each indicator's column. Impacts of +A2 are marked, unlike the flows that +A1 shares."""
    columns = {}
    for code, indicator in method.indicators.items():
        if indicator.is_flow or not method.based_on:
            columns[code] = code
        else:
            columns[code] = f"{_RENAMED.get(code, code).replace('-', '')} (A2)"
    return columns


def _has_impacts(records: list[Record], method: Method) -> bool:
    """Test whether any of a dataset's rows has a value for an impact of the method."""
    impacts = [
        column for code, column in _columns(method).items() if not method.indicators[code].is_flow
    ]
    return any(record.get(column) for column in impacts for record in records)


def _methods_of(records: list[Record]) -> list[Method]:
    """Tell a dataset's methods from the impacts that are filled in, or else from its conformity.

    Plain "+A2" is the name of the EF 3.0 edition.
    """
    conformity = next(
        (text for name, text in records[0].items() if name.startswith("Konformit")), ""
    )
    is_ef_3_1 = re.search(r"EF ?3\.1", conformity)
    a1 = methods()["en15804-a1"]
    a2 = methods()["en15804-a2-ef-3.1" if is_ef_3_1 else "en15804-a2-ef-3.0"]
    if filled := [method for method in (a1, a2) if _has_impacts(records, method)]:
        return filled
    return [a2] if "+A2" in conformity else [a1]


def _results(records: list[Record], units: Units) -> Iterator[Row]:
    targets = {
        column: method.indicators[code].uuid
        for method in _methods_of(records)
        for code, column in _columns(method).items()
        if column in records[0]
    }
    for record in records:
        for column, target in targets.items():
            module, scenario = record["Modul"], record.get("Szenario")
            yield result(target, column, record[column], module, scenario, units[column])


def _dataset(records: list[Record], units: Units, member: str) -> Rows:
    """Turn the CSV rows of one dataset into rows of the ILCD tables."""
    first = records[0]
    if (
        len({(xml.number(record["Bezugsgroesse"]), record["Bezugseinheit"]) for record in records})
        > 1
    ):
        message = (
            f"The rows of {first['UUID']} differ in Bezugsgroesse or Bezugseinheit, so the dataset "
            "is left out. Download the export again."
        )
        return fault("unreadable_dataset", member, message)
    identity = {
        "member": member,
        "uuid": first["UUID"].lower(),
        "version": padded(first["Version"] or None),
        "name": first.get("Name (en)") or first.get("Name (de)") or None,
    }
    amount, unit = xml.number(first["Bezugsgroesse"]), first["Bezugseinheit"] or None
    if amount is None:
        amount, unit = 1.0, None
    process = row(
        "process",
        **identity,
        type="EPD",
        other_names=first.get("Name (de)") if first.get("Name (en)") else None,
        subtype=first.get("Typ") or None,
        location=first.get("Laenderkennung") or None,
        reference_year=xml.year(first.get("Referenzjahr")),
        valid_until=xml.year(first.get("Gueltig bis")),
        references=1,
    )
    properties: list[Row] = [
        (name, xml.number(first[column]), units[column])
        for column, name in _PROPERTIES.items()
        if first.get(column)
    ]
    for column, name in _CARBON.items():
        if amount and (carbon := xml.number(first.get(column))) is not None:
            properties.append((name, carbon / amount, "kg"))
    details = {
        "process": [process],
        "result": list(_results(records, units)),
        "product_property": properties,
    }
    if amount == 1000 and unit_name(unit or "") in ("t*km", "tkm"):
        message = (
            f"'{identity['name']}' is given for 1000 t*km, where ÖKOBAUDAT's freight is for 1000 "
            f"kgkm. It is read as given, which may be 1000 times too low. Check it, and give its "
            f"binding a factor."
        )
        details |= fault("unit_doubtful", member, message)
    return declared_product(identity, amount, unit) | details


def _number_columns() -> set[str]:
    results = (column for method in methods().values() for column in _columns(method).values())
    return {"Bezugsgroesse", *_PROPERTIES, *_CARBON, *results}


def _heading(typed: str) -> tuple[str, str | None]:
    """Split a heading into its name and, for a column of numbers, the unit in brackets."""
    match = _WITH_UNIT.fullmatch(typed)
    if match and match[1] in _number_columns() - {"Bezugsgroesse"}:
        return match[1], match[2] or match[3]
    return typed, None


def _with_decimal_points(records: list[Record], delimiter: str | None) -> None:
    """Rewrite the numbers of a copy that was saved with decimal commas.

    Where such a copy has points too, a number like 1.000 is read only if the others settle it.
    """
    columns = _number_columns().intersection(records[0]) if records else set()
    distinct = {record[name] for record in records for name in columns}
    typed = pl.Series("cell", list(distinct), pl.String)
    typed = typed.filter(typed.str.contains(r"^[+-]?[\d.,]+([eE][+-]?\d+)?$"))
    if not typed.str.contains(",").any():
        return
    cell, with_comma = pl.col("cell"), typed.filter(typed.str.contains(","))
    # Commas that are decimal marks in some cells are so in all, whatever the points are.
    commas = detect_notation([with_comma], None if delimiter == "," else ",", delimiter == ",")
    points = detect_notation([typed], None, delimiter == ",")
    number = pl.when(cell.str.contains(",")).then(commas.read(cell)).otherwise(points.read(cell))
    numbers = typed.to_frame().with_columns(number=number)
    plain = {text: "unclear" if value is None else repr(value) for text, value in numbers.rows()}
    for record in records:
        record.update({name: plain.get(record[name], record[name]) for name in columns})


def _refuse_bad_header(header: list[str]) -> None:
    """Raise UnreadableError if a column of numbers is repeated or a required one is missing."""
    if twice := sorted(name for name in _number_columns() if header.count(name) > 1):
        raise UnreadableError(f"The export has the column {twice[0]} twice. Remove one.")
    if missing := [name for name in _REQUIRED if name not in header]:
        raise UnreadableError(
            f"The export lacks the column {', '.join(missing)}. Download it again."
        )


def read_export(content: bytes) -> Iterator[Rows]:
    """Yield the rows of each dataset in an export, and a fault for each unreadable row.

    The official export is in Windows-1252. A saved copy may have decimal commas.
    """
    grid = read_grid(content, fallback="cp1252")
    start = next(
        (
            position
            for position, cells in enumerate(grid.rows)
            if "Bezugsgroesse" in map(str.strip, cells)
        ),
        0,
    )
    headings = [_heading(cell.strip()) for cell in grid.rows[start]]
    header, units = [name for name, _ in headings], dict(headings)
    _refuse_bad_header(header)
    width = max(index for index, name in enumerate(header) if name) + 1
    datasets: dict[tuple[str, str], list[Record]] = defaultdict(list)
    first_rows: dict[tuple[str, str], int] = {}
    for number, cells in enumerate(grid.rows[start + 1 :], start=start + 2):
        record = dict(zip(header, map(str.strip, cells), strict=False))
        if not any(record.values()):
            continue
        if len(cells) < width or any(cells[width:]) or not (record["UUID"] and record["Modul"]):
            message = "The row lacks its UUID or module, or its cells have shifted. It is left out."
            yield fault("unreadable_dataset", f"row {number}", message)
            continue
        key = record["UUID"].lower(), record["Version"]
        datasets[key].append(record)
        first_rows.setdefault(key, number)
    all_records = [record for records in datasets.values() for record in records]
    _with_decimal_points(all_records, grid.delimiter)
    for key, records in datasets.items():
        yield _dataset(records, units, f"row {first_rows[key]}")
