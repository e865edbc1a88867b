"""Fuels that are metered in a unit which names its heating value, such as kWh (Hs)."""

import polars as pl

from cradleline.model.catalog.fuels import default_fuels
from cradleline.model.catalog.units import dimension, standard_units
from cradleline.model.catalog.vocabulary import standard_activity
from cradleline.model.frames import conform, first_per, per_value
from cradleline.model.tables.model import TYPED
from cradleline.model.tables.plant import FUELS
from cradleline.readers.words import vocabulary


def _fuel(rows: pl.DataFrame) -> pl.Expr:
    """The standard name of each row's activity, so that synonyms count as one fuel."""
    return per_value(rows["activity"], lambda name: standard_activity(name, "meter") or name)


def with_basis_of_units(
    meters: pl.DataFrame, fuels: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Move the basis of units such as kWh (Hs) from the meters to the table of fuels.

    Returns the meters in plain units, and the fuels with a row for each one that is metered as
    gross. A fuel has one basis. Where its meters differ, or `fuels` says otherwise, the units stay
    as they are, so that validation refuses them.
    """
    bases = {mark.lower(): basis for basis, marks in vocabulary("bases").items() for mark in marks}
    pattern = rf"(?i)^(\w+?)[\s_,(\[]*({'|'.join(bases)})[)\]]?$"
    if not meters["unit"].unique().str.contains(pattern).any():
        return meters, fuels
    unit = pl.col("unit").str
    rows = meters.with_columns(
        fuel=_fuel(meters),
        plain=pl.coalesce(unit.extract(pattern, 1), "unit"),
        basis=unit.extract(pattern, 2).str.to_lowercase().replace_strict(bases, default=None),
    )
    rows = rows.with_columns(plain=standard_units(rows["plain"]))
    listed = fuels.select("basis", fuel=_fuel(fuels))

    def is_listed(*conditions: pl.Expr) -> pl.Expr:
        return pl.col("fuel").is_in(listed.filter(True, *conditions)["fuel"].implode())

    is_energy, basis = dimension(pl.col("plain")) == "MJ", pl.col("basis")
    is_gross = basis.eq_missing("gross")
    is_all_gross = (is_gross | ~is_energy | (pl.col("amount") == 0)).all().over("fuel")
    is_new = is_all_gross & ~is_listed() & pl.col("fuel").is_in(list(default_fuels()))
    agrees = (
        pl.when(is_gross)
        .then(is_new | (is_listed() & ~is_listed(~is_gross)))
        .otherwise(~is_listed(is_gross))
    )
    rows = rows.with_columns(is_read=is_energy & basis.is_not_null() & agrees, is_new=is_new)
    # The fuel's row takes its place from the meter's, which is where the user stated the basis.
    added = first_per(rows.filter("is_read", "is_new", is_gross), "activity").select(
        "company",
        "file",
        "row",
        "activity",
        f"activity{TYPED}",
        "basis",
        basis.alias(f"basis{TYPED}"),
    )
    rows = rows.with_columns(unit=pl.when("is_read").then("plain").otherwise("unit"))
    return rows[meters.columns], pl.concat([fuels, conform(added, FUELS.input_schema)])
