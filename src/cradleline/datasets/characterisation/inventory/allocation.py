"""Applies ILCD's allocation factors: the share of each exchange that the reference product bears.

A factor stands on an exchange and names a product. One that stands on the product itself, as
openLCA writes physical and economic allocation, holds for every exchange without factors. So do
all the factors of a product, if it is the only product that carries any.
"""

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import (
    ELEMENTARY,
    INPUT,
    MAY_OCCUR,
    WASTE,
)
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.frames import divide, first_per, having, lookup, rows_where

_EXCHANGE = (*DATASET, "position")
_WHOLE = 100.0


def _factors_in_use(factors: pl.DataFrame, exchanges: pl.DataFrame) -> pl.DataFrame:
    """Select the factors that apply, each with the `position` of its exchange.

    The position is null if the factor holds for the whole process. A process with only zeros is not
    allocated, since tools write zeros where nobody has entered anything.
    """
    factors = factors.filter(pl.col("percent").ne_missing(0).any().over(DATASET))
    references = first_per(exchanges.filter("is_reference"), DATASET)
    factors = lookup(factors, references.select(*DATASET, reference="position"), DATASET, "inner")
    position = pl.col("position")
    is_product = position.is_in(pl.col("product").implode()).over(DATASET)
    factors = factors.with_columns(on_product=is_product | (position == pl.col("reference")))
    is_only_carrier = position.filter("on_product").n_unique().over(DATASET) == 1
    is_general = position.eq_missing(pl.col("product")) | (pl.col("on_product") & is_only_carrier)
    factors = factors.filter(is_general | ~pl.col("on_product")).with_columns(
        position=pl.when(~is_general).then("position")
    )
    return lookup(factors, _only_co_products(exchanges), DATASET)


def _only_co_products(exchanges: pl.DataFrame) -> pl.DataFrame:
    """Find the processes with exactly one co-product, and that co-product's position."""
    leaves = INPUT == (pl.col("amount") < 0).fill_null(False)
    others = rows_where(
        exchanges,
        ~ELEMENTARY,
        ~WASTE,
        leaves,
        MAY_OCCUR,
        ~pl.col("is_reference"),
        ~pl.col("is_avoided"),
    )
    return others.filter(pl.len().over(DATASET) == 1).select(*DATASET, only_co_product="position")


def _shares(factors: pl.DataFrame, tolerance: float) -> pl.DataFrame:
    """Calculate the reference product's `share` of each exchange, or why it is `refused`."""
    percent = pl.col("percent")
    sums = factors.group_by(_EXCHANGE, maintain_order=True).agg(
        of_reference=percent.filter(pl.col("product") == pl.col("reference")).first(),
        total=percent.sum(),
        leaves_the_rest=pl.col("product").eq_missing(pl.col("only_co_product")).all(),
        unreadable=(percent.is_null() | (percent < 0) | pl.col("product").is_null()).any(),
    )
    total, slack = pl.col("total"), 1 + tolerance
    is_complete = (total - _WHOLE).abs() <= _WHOLE * tolerance
    rest = pl.when(is_complete).then(0.0).when("leaves_the_rest").then(_WHOLE - total)
    reference_percent = pl.coalesce("of_reference", rest)
    faults = {
        "are unreadable, negative or for a product that it lacks": pl.col("unreadable"),
        "add up to more than 100 percent": total > _WHOLE * slack,
        "add up to 1 percent or less, as if they were fractions": (total > 0) & (total <= slack),
        "do not say what its reference flow bears": reference_percent.is_null()
        | (total + reference_percent == 0),
    }
    refused = pl.coalesce(
        pl.when(holds).then(pl.lit(f"some of its allocation factors {fault}. Correct them"))
        for fault, holds in faults.items()
    )
    return sums.select(*_EXCHANGE, share=divide(reference_percent, _WHOLE), refused=refused)


def allocate(
    exchanges: pl.DataFrame, factors: pl.DataFrame, tolerance: float
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the exchanges as the reference product bears them, and the `refused` processes.

    `is_co_product` marks the other products that the factors name. `lacks_share` marks what the
    reference product bears in full, although the process is allocated.
    """
    factors = _factors_in_use(factors, exchanges)
    shares = _shares(factors, tolerance)
    of_process = shares.filter(pl.col("position").is_null()).select(*DATASET, usual_share="share")
    co_products = factors.filter(pl.col("product") != pl.col("reference"))
    co_products = co_products.select(*DATASET, position="product", is_co_product=True).unique()
    allocated = having(factors, co_products, DATASET).select(*DATASET, is_allocated=True).unique()

    rows = lookup(exchanges, shares.select(*_EXCHANGE, "share"), _EXCHANGE)
    rows = lookup(lookup(rows, of_process, DATASET), allocated, DATASET)
    rows = lookup(rows, co_products, _EXCHANGE)
    is_co_product = pl.col("is_co_product").fill_null(False)
    is_product = pl.col("is_reference") | is_co_product
    given = pl.coalesce("share", "usual_share")
    share = pl.when(is_product).then(1.0).otherwise(given.fill_null(1.0))
    rows = rows.with_columns(
        pl.col("amount", "coefficient") * share,
        is_co_product=is_co_product,
        lacks_share=pl.col("is_allocated").is_not_null() & ~is_product & given.is_null(),
    )
    refusals = first_per(shares.drop_nulls("refused"), DATASET).select(*DATASET, "refused")
    return rows.drop("share", "usual_share", "is_allocated"), refusals
