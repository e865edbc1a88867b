"""What would lower the results: the levers of each product, and of each company's output."""

import polars as pl

from cradleline.documents.site.index import IS_UNDERSTATED
from cradleline.documents.site.source import Source, with_measure

LEVERS_PER_PRODUCT = 10
"""For each measure. The published table has the others."""
_SHOWN = ["measure", "rank", "name", "change", "saving", "relative", "trade_off"]


def product_levers(source: Source) -> pl.DataFrame:
    """List each product's levers with the largest savings, in the order of their ranks."""
    rows = with_measure(source.scan("levers").filter(pl.col("rank") <= LEVERS_PER_PRODUCT))
    shown = rows.select("number", *_SHOWN, understated=IS_UNDERSTATED)
    return shown.sort("number", "rank", maintain_order=True).collect()


def company_levers(source: Source) -> pl.DataFrame:
    """List the levers of each company's output under each rulebook, in the order of their ranks."""
    rows = with_measure(source.run.scan("company_levers", source.company))
    shown = rows.select(
        "company", "rulebook", *_SHOWN, "products", "left_out", understated=IS_UNDERSTATED
    )
    return shown.sort("company", "rank", maintain_order=True).collect()
