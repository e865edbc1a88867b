"""A paint's properties, as declared or as tested, and its reference flow."""

import polars as pl

from cradleline.model.frames import lookup, rows_with
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.rulebooks.paints.coverage import tested_coverage
from cradleline.rulebooks.paints.durability import level_among, maintenance_multiplier
from cradleline.rulebooks.paints.formulas import production_loss, reference_flow_kg
from cradleline.rulebooks.wet_paint import voc_kg_per_kg


def paint_properties(portfolio: Portfolio) -> pl.DataFrame:
    """Return one row for each paint, with its quality level, its coverage and its reference flow.

    A declared value goes before a tested one. `quality_basis` and `coverage_basis` say which is
    used.
    """
    tests = portfolio["paint_tests"].rename({"file": "level_file", "row": "level_row"})
    paints = lookup(portfolio["products"], tests, "product_id")
    paints = lookup(paints, tested_coverage(portfolio["coverage_tests"]), "product_id")
    paints = paints.with_columns(tested_level=level_among(rows_with(paints, "level_row")))
    declared = pl.lit("declared")
    paints = paints.with_columns(
        variant=pl.lit(DEFAULT_VARIANT),
        quality_level=pl.coalesce("quality_level", "tested_level"),
        quality_basis=pl.when(pl.col("quality_level").is_null())
        .then(pl.lit("tested"))
        .otherwise(declared),
        coverage_m2_per_l=pl.coalesce("coverage_m2_per_l", "tested_coverage"),
        coverage_basis=pl.when(pl.col("coverage_m2_per_l").is_null())
        .then("coverage_method")
        .otherwise(declared),
        production_loss=production_loss(),
        voc_kg_per_kg=voc_kg_per_kg(),
    )
    paints = paints.with_columns(maintenance_multiplier=maintenance_multiplier())
    return paints.with_columns(reference_flow_kg=reference_flow_kg())
