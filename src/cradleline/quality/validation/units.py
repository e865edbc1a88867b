"""Metered amounts that cannot be brought into their activity's unit, and how the others were."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.catalog.fuels import PER_KG, PER_M3
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, lacking
from cradleline.model.tables.plant import METERED_UNITS
from cradleline.rulebooks.factory.allocation.meters import with_fuels_converted

Findings = Iterator[pl.DataFrame]

_METERED = ("meters", "infrastructure", "site_activities")
_ACTIVITY = pl.col("activity")
_BILLED_UNITS = ("kWh", "MWh", "GWh")


def converted_amounts(tables: Mapping[str, pl.DataFrame], year: int) -> list[pl.DataFrame]:
    """The readable rows of each metered table in inventory units, with their `typed_unit`."""
    converted = []
    for name in _METERED:
        rows = tables[name].filter(year=year) if "year" in tables[name] else tables[name]
        rows = rows.drop_nulls(["activity", "amount"]).filter(pl.col("unit").is_in(METERED_UNITS))
        if rows.height:
            rows = with_fuels_converted(rows.with_columns(typed_unit="unit"), tables["fuels"])
            converted.append(in_inventory_units(rows))
    return converted


def faults(rows: pl.DataFrame) -> Findings:
    """Errors in one of the tables that `converted_amounts` gives."""
    is_not_convertible = pl.col("amount").is_null() | pl.col("lacks").is_not_null()
    remedy = pl.coalesce(
        pl.format("Give its {} in the table fuels, or use another unit.", "lacks"),
        pl.lit("Check the unit."),
    )
    message = format_message(
        "{} is counted in {}, and {} does not convert to that. {}",
        "activity",
        "unit",
        "typed_unit",
        remedy,
    )
    yield flag(rows.filter(is_not_convertible), "error", "wrong_dimension", message, column="unit")
    yield flag(
        rows.filter(_ACTIVITY.str.ends_with("_avoided")),
        "error",
        "credit_as_meter",
        format_message(
            "{} is a credit that only the rulebook can give. Remove the row.", "activity"
        ),
        column="activity",
    )
    units = pl.col("unit").unique(maintain_order=True).str.join(" and ").over("activity")
    mixed = rows.filter(pl.col("amount") > 0).with_columns(units=units)
    yield flag(
        mixed.filter(pl.col("unit").n_unique().over("activity") > 1),
        "error",
        "wrong_dimension",
        format_message(
            "{} is given in {}, but one binding serves both. Use one of them.", "activity", "units"
        ),
        column="unit",
    )


def fuel_faults(fuels: pl.DataFrame) -> Findings:
    """Errors in the table `fuels`."""
    yield flag(
        fuels.filter(
            pl.any_horizontal(pl.col(PER_KG, PER_M3).is_not_null()), pl.col("basis").is_null()
        ),
        "error",
        "required",
        "Say whether the heating value is net or gross. An invoice mostly gives the gross one.",
        column="basis",
        subject=_ACTIVITY,
    )


def remarks(converted: list[pl.DataFrame], fuels: pl.DataFrame) -> Findings:
    """Which densities and heating values were used, and which rows of `fuels` were not."""
    where: dict[str, Any] = {"column": "unit", "subject": _ACTIVITY, "product_id": None}
    for rows in converted:
        rows = rows.filter(pl.col("amount") > 0)
        used = first_per(rows.drop_nulls("conversion"), ["activity", "typed_unit", "conversion"])
        message = format_message(
            "{} in {} is converted to {} at {}.", "activity", "typed_unit", "unit", "conversion"
        )
        yield flag(used, "info", "fuel_converted", message, **where)
        billed = rows.filter(pl.col("typed_unit").is_in(_BILLED_UNITS), activity="heat_natural_gas")
        yield flag(
            lacking(billed, fuels.drop_nulls("basis"), "activity").head(1),
            "warning",
            "gross_or_net",
            format_message(
                "Natural gas in {} is taken as net energy. An invoice mostly gives gross energy, "
                "which is about a tenth more. Give its basis, net or gross, in the table fuels.",
                "typed_unit",
            ),
            **where,
        )


def unused_fuels(tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """A warning for each row of `fuels` whose activity is not metered, so a default may be used."""
    metered = pl.concat(tables[name].select("activity") for name in _METERED)
    message = format_message(
        "No meter has the activity {}. Name the fuel as its meter does.", "activity"
    )
    rows = lacking(tables["fuels"].drop_nulls("activity"), metered, "activity")
    return flag(rows, "warning", "value_ignored", message, column="activity", subject=_ACTIVITY)
