"""The properties of a wet paint that follow from its product data, under any rulebook."""

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import Schema, divide, empty, lookup, totals
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio

KG_PER_G = convert(1, "g", "kg")
_WASTE = r"^((non_)?hazardous_waste$|landfill_|incineration_|recycling_)"
_TESTED_COVERAGE: Schema = {
    "product_id": pl.String,
    "test_file": pl.String,
    "test_row": pl.Int64,
    "coverage_fault": pl.String,
    "tested_coverage": pl.Float64,
    "coverage_method": pl.String,
}


def voc_kg_per_kg() -> pl.Expr:
    """The VOC in a kg of paint, which is its content per litre divided by its density.

    Annex 3 of the paints PEFCR prints a multiplication, but the units call for a division.
    """
    return divide(pl.col("voc_g_per_l"), pl.col("density_kg_per_l")) * KG_PER_G


def dry_kg_per_kg() -> pl.Expr:
    """The share of a paint's mass that is left when its water and solvents have evaporated."""
    return pl.col("dry_mass_g_per_kg") * KG_PER_G


def recipes_with_losses(portfolio: Portfolio) -> pl.DataFrame:
    """List each product and plant whose ingredients have a `total` well above the paint's mass.

    Such a recipe is no formulation of the packed paint, and holds its production loss already.
    """
    ingredients = portfolio.recipes().filter(role="ingredient")
    sums = totals(ingredients, AT_PLANT, total=pl.col("kg_per_kg"))
    return sums.filter((pl.col("total") - 1).round(9) > portfolio.limits["recipe_sum_tolerance"])


def with_reported_waste(portfolio: Portfolio) -> pl.DataFrame:
    """List each product and plant with its `production_loss`, and the metered `waste` per kg."""
    meters = portfolio.meters().filter(pl.col("activity").str.contains(_WASTE), unit="kg")
    reported = totals(meters, AT_PLANT, waste=pl.col("per_kg"))
    products = portfolio["products"].select("product_id", "production_loss", "file", "row")
    made = lookup(portfolio.output.select(AT_PLANT), reported, AT_PLANT)
    return lookup(made, products, "product_id")


def coverage_at_contrast(measurements: pl.DataFrame, target: float) -> pl.DataFrame:
    """Find the spreading rate at which each paint reaches a `target` contrast ratio, in per cent.

    A paint gets its `tested_coverage` and `coverage_method`, or null and a `coverage_fault`.
    Measurements on both sides of the target give the crossing of their least-squares line. If all
    of them reach it, the highest rate counts as a single measurement.
    """
    if measurements.is_empty():
        return empty(_TESTED_COVERAGE)
    rate, ratio = pl.col("spreading_rate_m2_per_l"), pl.col("contrast_ratio_percent")
    sums = totals(measurements, "product_id", x=rate, y=ratio, xx=rate * rate, xy=rate * ratio)
    extremes = measurements.group_by("product_id").agg(
        n=pl.len(),
        thickest=rate.min(),
        thinnest=rate.max(),
        lowest=ratio.min(),
        highest=ratio.max(),
        test_file=pl.col("file").first(),
        test_row=pl.col("row").first(),
    )
    n, x, y = pl.col("n"), pl.col("x"), pl.col("y")
    slope = (n * pl.col("xy") - x * y) / (n * pl.col("xx") - x * x)
    crossing = (x / n + (target - y / n) / slope).round(9)
    all_opaque = pl.col("lowest") >= target
    within = crossing.is_between(pl.col("thickest"), pl.col("thinnest"))
    fault = (
        pl.when(pl.col("highest") < target)
        .then(
            pl.lit(f"No measurement reaches a contrast ratio of {target:g}%. Add a thicker film.")
        )
        .when(~all_opaque & ~((slope < 0) & within))
        .then(
            pl.lit(
                f"The line through the measurements does not fall through {target:g}% within the "
                f"measured spreading rates. Check them, or keep one that reaches {target:g}%."
            )
        )
    )
    return lookup(sums, extremes, "product_id").select(
        "product_id",
        "test_file",
        "test_row",
        coverage_fault=fault,
        tested_coverage=pl.when(fault.is_null()).then(
            pl.when(all_opaque).then("thinnest").otherwise(crossing)
        ),
        coverage_method=pl.when(all_opaque)
        .then(pl.lit("single measurement"))
        .otherwise(pl.lit("interpolation")),
    )
