"""The results of an average per kg of product, in the form of the table `cradle_to_gate`."""

import polars as pl

from cradleline.documents.epd.boundary import STAGES
from cradleline.model.frames import divide, lookup


def of_company(products: pl.DataFrame, members: pl.DataFrame) -> pl.DataFrame:
    """Average the `products`' rows of `cradle_to_gate` by the mass in the average's unit.

    An indicator is complete only if it is so for every product.
    """
    masses = members.select("product_id", kg=pl.col("weight") * pl.col("reference_flow_kg"))
    kg, figures = pl.col("kg"), pl.col("value", "packaging")
    rows = lookup(products, masses, "product_id", "inner")
    return rows.group_by("indicator", "unit", maintain_order=True).agg(
        pl.when(~figures.has_nulls()).then(divide((figures * kg).sum(), kg.sum())).name.keep(),
        complete=pl.col("complete").all() & (pl.len() == members.height),
        data_gap=pl.col("data_gap").any(),
        understated=pl.col("understated").drop_nulls().first(),
    )


def of_sector(figures: pl.DataFrame, stages: pl.DataFrame, kg: float | None) -> pl.DataFrame:
    """Divide the released means of A1 to A3 by the released mass, which discloses nothing more.

    There are no rows if the release withholds the mass.
    """
    mean = pl.col("mean")
    at_gate = stages.filter(pl.col("module").is_in(STAGES["Product stage"]), kg is not None)
    sums = at_gate.group_by("indicator").agg(
        value=pl.when(~mean.has_nulls()).then(divide(mean.sum(), pl.lit(kg, pl.Float64)))
    )
    rows = lookup(figures.select("indicator", "unit", "understated"), sums, "indicator", "inner")
    return rows.with_columns(complete=pl.col("value").is_not_null(), data_gap=False)
