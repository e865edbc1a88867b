"""The factors that convert results from the declared unit to a rulebook's further units."""

from collections.abc import Sequence

import polars as pl

from cradleline.model.frames import divide, expand, first_per, stack
from cradleline.model.tables.published import CONVERSIONS as PUBLISHED
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.units import FurtherUnit, amount_in_words

CONVERSIONS = {
    name: kind for name, kind in PUBLISHED.schema.items() if name not in ("company", "rulebook")
}


def conversion_factor(further_kg: pl.Expr, declared_kg: pl.Expr) -> pl.Expr:
    """Every result is proportional to the mass of product, so the factor is that of the masses."""
    return divide(further_kg, declared_kg)


def _listed_in_words(unit: FurtherUnit) -> pl.Expr:
    metres = pl.col("listed_thickness_m").round(9).cast(pl.String).str.strip_suffix(".0")
    return pl.format(amount_in_words(unit.quantity, unit.unit) + " at a thickness of {} m", metres)


def _converted(cases: pl.DataFrame, unit: FurtherUnit, portfolio: Portfolio) -> pl.DataFrame:
    words = pl.lit(unit.in_words())
    if unit.at_listed_thicknesses:
        listed = portfolio["thicknesses"].select(
            "product_id", listed_thickness_m="thickness_m", listed_density="density_kg_per_m3"
        )
        cases = expand(cases, listed.sort("listed_thickness_m"), "product_id")
        cases = cases.with_columns(density=pl.coalesce("listed_density", "density"))
        words = _listed_in_words(unit)
    return cases.select(
        *ASSESSMENT,
        quantity=pl.lit(unit.quantity),
        unit=pl.lit(unit.unit),
        words=words,
        thickness_m=unit.layer_thickness_m(),
        mass_kg=unit.mass_kg(),
        factor=conversion_factor(unit.mass_kg(), pl.col("reference_flow_kg")),
    )


def conversions(
    cases: pl.DataFrame, units: Sequence[FurtherUnit], portfolio: Portfolio
) -> pl.DataFrame:
    """Give each assessment a row per further unit, with a null factor where it lacks a property.

    `cases` has a row per assessment with its `reference_flow_kg` and what the units read.
    A rulebook with a unit `at_listed_thicknesses` must have `thicknesses` among its own tables.
    """
    rows = stack((_converted(cases, unit, portfolio) for unit in units), CONVERSIONS)
    return first_per(rows, [*ASSESSMENT, "words"]).sort(ASSESSMENT, maintain_order=True)
