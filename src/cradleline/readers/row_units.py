"""Convert the figures whose unit differs from row to row, or says more than a plain unit does."""

import re
from collections.abc import Callable
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.product_types import IS_PAINT
from cradleline.model.catalog.units import convert, dimension_of, unit_name
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import distinct_values, first_per, per_value
from cradleline.model.tables.model import TYPED, Table
from cradleline.readers.body import name_of
from cradleline.readers.headers import PER_YEAR, Header
from cradleline.readers.notes import Step
from cradleline.readers.words import folded, unit_key, vocabulary, wording

_THOUSANDS = re.compile(r"(?i)(?:1[ .,'\xa0]?000|tsd\.?|thousand)\s*([a-z].*)")
_VOLUME_PER = re.compile(r"(?i)([a-z]+)\s*/\s*([a-z]+[3³]?)")


class _Scaled(NamedTuple):
    """A unit as a multiple of a standard one, as kt is 1000 t."""

    size: float
    unit: str


def _multiple(typed: str) -> _Scaled | None:
    """A unit such as kt or 1000 l. In capitals, KT is also the code for a kit."""
    if typed == "kt":
        return _Scaled(1000, "t")
    match = _THOUSANDS.fullmatch(typed)
    return _Scaled(1000, unit_name(match[1])) if match else None


def _yearly(typed: str) -> _Scaled | None:
    """A unit such as MWh/a or kt per year."""
    plain = re.sub(PER_YEAR, "", typed)
    return None if plain == typed else _multiple(plain) or _Scaled(1, unit_name(plain))


def _of_water(typed: str) -> _Scaled | None:
    """A unit such as l/m3 or l/t, by mass. A litre of water is a kilogram, as it is in a batch."""
    if (match := _VOLUME_PER.fullmatch(typed)) is None:
        return None
    volume, per = map(unit_name, match.groups())
    if dimension_of(volume) != "m3" or (base := dimension_of(per)) not in ("kg", "m3"):
        return None
    return _Scaled(convert(1, volume, "l") / convert(1, per, base), f"kg/{base}")


def _rescaled(
    table: Table, rows: pl.DataFrame, read: Callable[[str], _Scaled | None], applies: pl.Expr
) -> Step:
    """Convert the amounts whose unknown unit `read` understands, in the rows where it `applies`."""
    choices = table["unit"].choices
    unknown = set(distinct_values(rows["unit"])) - set(choices)
    sizes, plain_units = {}, {}
    for typed in unknown:
        scaled = read(typed)
        if scaled and scaled.unit in choices:
            sizes[typed], plain_units[typed] = float(scaled.size), scaled.unit
    if not sizes:
        return rows, []
    unit = pl.when(applies).then("unit")
    size = unit.replace_strict(sizes, default=None)
    plain = unit.replace_strict(plain_units, default=None)
    message = format_message("An amount of 1 {} is read as {} {}.", "unit", size, plain)
    examples = first_per(rows.filter(size != 1), "unit")
    note = flag(examples, "info", "unit_converted", message, column="unit", product_id=None)
    amount = pl.col("amount") * size.fill_null(1)
    return rows.with_columns(amount, unit=pl.coalesce(plain, "unit")), [note]


def with_standard_units(table: Table, rows: pl.DataFrame) -> Step:
    """Restate the amounts in thousands, those per year, and a recipe's water by volume."""
    if not table.rows_add_up or rows.is_empty():
        return rows, []
    if "material" in table.names:
        return _rescaled(table, rows, _of_water, is_water(rows["material"]))
    rows, on_thousands = _rescaled(table, rows, _multiple, pl.lit(True))
    # In the row of a month, an amount per year could be a rate.
    is_year = pl.col("month").is_null() if "month" in rows else pl.lit(True)
    rows, on_yearly = _rescaled(table, rows, _yearly, is_year)
    return rows, on_thousands + on_yearly


def with_units_of_rows(table: Table, header: Header, rows: pl.DataFrame) -> Step:
    """Convert a figure whose unit stands in a column beside it, as for the content of a biocide."""
    findings = []
    for name, heading in header.read.items():
        if heading.unit_index is None:
            continue
        allowed = wording(table.name, table[name])
        unit_column = name_of(header.headings[heading.unit_index])
        size = per_value(rows[unit_column], unit_key).replace_strict(allowed.sizes, default=None)
        message = format_message(
            f"The unit {{}} cannot be converted. Give the value in {allowed.unit}.", unit_column
        )
        unknown = rows.filter(size.is_null(), pl.col(name) != 0)
        findings.append(
            flag(unknown, "error", "unknown_value", message, column=name, product_id=None)
        )
        value = (pl.col(name) * size.fill_null(1)).round_sig_figs(15)
        quoted = format_message(
            f"{{}} {{}} ({{}} {allowed.unit})", name + TYPED, unit_column, value
        )
        is_converted = (size != 1) & value.is_not_null()
        rows = rows.with_columns(
            value, pl.when(is_converted).then(quoted).otherwise(name + TYPED).alias(name + TYPED)
        )
    return rows, findings


def with_contents_per_litre(header: Header, rows: pl.DataFrame) -> Step:
    """Convert a content by mass, which has been read in g/kg, with the row's density to g/l."""
    findings = []
    for name in (name for name, heading in header.read.items() if heading.is_by_mass):
        value = pl.col(name)
        density = pl.col("density_kg_per_l") if "density_kg_per_l" in rows else pl.lit(None)
        message = f"'{header.read[name].text}' needs the density to be read in g/l. Fill that in."
        lacking = rows.filter(IS_PAINT, density.is_null(), value.is_not_null())
        findings.append(flag(lacking, "error", "required", message, column=name, product_id=None))
        per_litre, typed = (value * density).round_sig_figs(15), pl.col(name + TYPED)
        cell = typed.str.replace(r" \(.*\)$", "")
        quoted = pl.format("{} ({} g/l)", cell, per_litre.round_sig_figs(6))
        rows = rows.with_columns(per_litre, pl.when(value.is_null()).then(typed).otherwise(quoted))
    return rows, findings


def with_basis_of_heading(header: Header, rows: pl.DataFrame) -> Step:
    """A heating value under a heading such as Heizwert is net, and needs no `basis` beside it."""
    words = tuple(map(folded, vocabulary("net_heating_value")))
    net_columns = [
        name
        for name, heading in header.read.items()
        if name.startswith("heating_value") and folded(heading.text).startswith(words)
    ]
    if not net_columns:
        return rows, []
    is_net = pl.any_horizontal(pl.col(net_columns).is_not_null())
    basis_columns = ("basis", f"basis{TYPED}")
    if "basis" not in rows:
        rows = rows.with_columns(pl.lit(None, pl.String).alias(column) for column in basis_columns)
    message = "The row's basis is gross, but its heading names a net heating value. Correct one."
    conflict = flag(
        rows.filter(is_net, basis="gross"), "error", "header_conflict", message, column="basis"
    )
    implied = pl.when(is_net).then(pl.lit("net"))
    return rows.with_columns(pl.coalesce(column, implied) for column in basis_columns), [conflict]
