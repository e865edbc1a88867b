"""Amounts whose unit needs more than a standard spelling: those per can or batch, and zeros."""

import re

import polars as pl

from cradleline.model.catalog.units import convert, dimension_of, unit_name
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, lookup
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import RECIPES

_PER_QUANTITY = re.compile(
    r"(?P<mass>[a-z]+)\s*(?:/|\s(?:per|pro|je|par)\s)\s*(?P<number>\d[\d.,' ]*)?\s*"
    r"(?P<unit>[a-z]+[3³]?)(?:[\s-]+(?:batch|can|pail|tin|bucket|drum|bag|product|paint))?",
    re.IGNORECASE,
)
_UNIT_BY_DIMENSION = {"kg": "kg/kg", "m3": "kg/m3"}


def _quantity(number: str, mass: str, unit: str) -> float | None:
    """Read the number in a unit such as g/12,5 l. Give None if it can be read in two ways."""
    digits = re.sub(r"[' ]", "", number)
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        # Nobody states kilograms per 1.000 kg to mean per one kilogram.
        return 1000 if digits[0] + digits[2:] == "1000" and (mass, unit) == ("kg", "kg") else None
    try:
        return float(digits.replace(",", ".")) or None
    except ValueError:
        return None


def per_quantity(typed: str) -> tuple[float, str] | None:
    """Read a unit such as `g/12.5 l` or `kg per 1000 kg` as its size and kg/m3 or kg/kg."""
    if (parts := _PER_QUANTITY.fullmatch(typed.strip())) is None:
        return None
    mass, unit = unit_name(parts["mass"]), unit_name(parts["unit"])
    quantity = _quantity(parts["number"] or "1", mass, unit)
    if (
        quantity is None
        or dimension_of(mass) != "kg"
        or dimension_of(unit) not in _UNIT_BY_DIMENSION
    ):
        return None
    base_unit = dimension_of(unit)
    return convert(1, mass, "kg") / convert(quantity, unit, base_unit), _UNIT_BY_DIMENSION[
        base_unit
    ]


def with_plain_units(recipes: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Convert a recipe's amounts per can or per batch size to kg/kg or kg/m3.

    Returns the recipes, and a note for each unit that was converted.
    """
    unknown = set(recipes["unit"].drop_nulls().unique()) - set(RECIPES["unit"].choices)
    conversions = [
        (typed, *conversion) for typed in sorted(unknown) if (conversion := per_quantity(typed))
    ]
    if not conversions:
        return recipes, pl.DataFrame()
    rows = lookup(
        recipes, pl.DataFrame(conversions, ["unit", "size", "plain"], orient="row"), "unit"
    )
    amount = pl.col("amount") * pl.col("size")
    message = format_message(
        "Amounts in {} are converted, so that {} is {} {}.",
        "unit",
        RECIPES["amount"].typed,
        (amount * 1000).round_sig_figs(4) / pl.when(plain="kg/m3").then(1000).otherwise(1),
        pl.when(plain="kg/m3").then(pl.lit("g/l")).otherwise(pl.lit("g/kg")),
    )
    examples = first_per(rows.drop_nulls(["size", "amount"]), "unit")
    findings = flag(
        examples, "info", "unit_converted", message, column="unit", subject=pl.col("unit"),
        product_id=None,
    )  # fmt: skip
    rows = rows.with_columns(
        amount=pl.coalesce(amount, "amount"), unit=pl.coalesce("plain", "unit")
    )
    return rows[recipes.columns], findings


def with_unit_of_zeros(table: Table, rows: pl.DataFrame) -> pl.DataFrame:
    """Give the table's first unit to an amount of zero whose unit is blank or unknown.

    Zero is zero in any unit, so such a row needs no correction.
    """
    if rows.is_empty() or not {"amount", "unit"} <= set(table.names):
        return rows
    unit = table["unit"]
    lacks_unit = (pl.col("amount") == 0) & ~pl.col("unit").is_in(unit.choices).fill_null(False)
    standard = pl.lit(unit.choices[0])
    return rows.with_columns(
        pl.when(lacks_unit).then(standard).otherwise("unit").alias("unit"),
        pl.coalesce(unit.typed, pl.when(lacks_unit).then(standard)),
    )
