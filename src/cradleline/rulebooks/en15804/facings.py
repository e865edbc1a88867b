"""Facings and amounts per m² at the building, which are the same at every thickness.

A factor for another thickness scales all results, so it would be wrong for a product with either.
"""

from collections.abc import Collection, Sequence

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lookup
from cradleline.rulebooks.conversions import conversions
from cradleline.rulebooks.en15804.form.values import matching
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.units import FurtherUnit

_SAME_THICKNESS_M = 1e-9


def _at_other_thicknesses(life_cycle: LifeCycle, units: Sequence[FurtherUnit]) -> pl.DataFrame:
    """List the declared layers that one of the units converts to another thickness."""
    factors = conversions(life_cycle.cases, units, life_cycle.portfolio)
    declared = life_cycle.cases.select(*ASSESSMENT, declared_m="thickness_m")
    differs = (pl.col("thickness_m") - pl.col("declared_m")).abs() > _SAME_THICKNESS_M
    return lookup(factors, declared, ASSESSMENT).filter(differs).select("product_id")


def faced_products(
    life_cycle: LifeCycle, patterns: Collection[str], units: Sequence[FurtherUnit]
) -> pl.DataFrame:
    """List the first facing of each product that has one and is converted to other thicknesses.

    A material is a facing if its `function` says so, or if it has none and its name matches one of
    the `patterns`. The recipe of a product with a single thickness is taken to be for that one.
    """
    rows = life_cycle.ingredients.filter(pl.col("content_kg") > 0)
    by_function = pl.col("function").str.contains(r"(?i)\b(facing|facer)s?\b")
    facings = rows.filter(pl.coalesce(by_function, matching(rows["material"], patterns)))
    fixed = [unit for unit in units if not unit.at_listed_thicknesses]
    converted = [_at_other_thicknesses(life_cycle, fixed)]
    if len(fixed) < len(units):
        listed = life_cycle.portfolio["thicknesses"].select("product_id")
        converted.append(listed.filter(pl.len().over("product_id") > 1))
    return first_per(having(facings, pl.concat(converted), "product_id"), "product_id")


def with_amounts_per_area(life_cycle: LifeCycle, units: Sequence[FurtherUnit]) -> pl.DataFrame:
    """List the first amount per m² of each layer that would get a factor for another thickness."""
    converted = _at_other_thicknesses(life_cycle, units)
    return first_per(having(life_cycle.site.per_area, converted, "product_id"), "product_id")


def findings_on_amounts(per_area: pl.DataFrame) -> pl.DataFrame:
    """Say why the products with an amount per m² have no factors, and how to get them."""
    message = format_message(
        "{} gets no factors for its thicknesses, because its {} is per m² and does not grow with "
        "them. If it does grow, give it per kg or per m3.",
        "product_id",
        "activity",
    )
    return flag(per_area, "warning", "area_amount_does_not_scale", message, column="per")


def findings_on_densities(life_cycle: LifeCycle) -> pl.DataFrame:
    """Say that the factor of a thickness with a density of its own is an approximation."""
    declared = first_per(life_cycle.cases, "product_id").select("product_id", "density")
    listed = lookup(life_cycle.portfolio["thicknesses"], declared, "product_id", "inner")
    differing = listed.filter(~pl.col("density_kg_per_m3").is_close(pl.col("density")))
    message = format_message(
        "{} has another density at some thicknesses. Their factors follow the mass, so they are "
        "only approximate for what goes by volume, such as the delivery in A4. For exact figures, "
        "list each density as a product of its own.",
        "product_id",
    )
    rows = first_per(differing, "product_id")
    return flag(rows, "warning", "factor_by_mass", message, column="density_kg_per_m3")


def without_their_factors(factors: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Withhold the mass and the factor of each of those products at each thickness."""
    rows = lookup(factors, products.select("product_id", is_listed=True), "product_id")
    holds = pl.col("is_listed").is_null() | pl.col("thickness_m").is_null()
    withheld = [pl.when(holds).then(name).alias(name) for name in ("mass_kg", "factor")]
    return rows.with_columns(withheld).select(factors.columns)


def findings(faced: pl.DataFrame) -> pl.DataFrame:
    """Say why those products have no factors, and how to get results for each thickness."""
    message = format_message(
        "{} gets no factors for its thicknesses, because its facing {} does not grow with them. "
        "List each thickness as a product with its own recipe. If that is no facing, give its "
        "function in materials.",
        "product_id",
        "material",
    )
    return flag(faced, "warning", "facing_does_not_scale", message, column="material")
