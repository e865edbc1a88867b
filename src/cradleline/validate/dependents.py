"""Which products depend on a bad row.

A row belongs to the product or plant that it names. If it names an unknown one, it may be a slip
for a known one, which then lacks the row and is rejected too. If it names none, any product may.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

import polars as pl

from cradleline.allocate import AT_PLANT, Portfolio
from cradleline.core.findings import flag, gather, located, say
from cradleline.core.frames import expand, having, lookup, per_value
from cradleline.core.text import closest

ORIGIN = ("file", "row")

_PRODUCT, _PLANT = pl.col("product_id"), pl.col("plant_id")


def _meant(typed: pl.Series, known: pl.Series) -> pl.Expr:
    """The id itself if it is known, else the known id that it looks like a slip for.

    Ids that differ in their numbers are taken to be different things.
    """

    def numbers(name: str) -> tuple[str, ...]:
        return tuple(digits.lstrip("0") for digits in re.findall(r"\d+", name))

    alike = defaultdict(list)
    for name in known.drop_nulls():
        alike[numbers(name)].append(name)
    names = set(known)

    def nearest(name: str) -> str | None:
        candidates = alike[numbers(name)]
        if name.isdigit():
            return next((other for other in candidates if other.isdigit()), None)
        return closest(name, candidates, cutoff=0.8)

    return per_value(typed, lambda name: name if name in names else nearest(name))


def _bad_rows(faults: pl.DataFrame, tables: Mapping[str, pl.DataFrame], year: int) -> pl.DataFrame:
    """The faults that bear on the study's year, with the table, product and plant of their row."""
    rows = pl.concat(
        (
            rows.select(*ORIGIN, *(c for c in (*AT_PLANT, "year") if c in rows), table=pl.lit(name))
            for name, rows in tables.items()
        ),
        how="diagonal",
    )
    bad = lookup(faults.drop("product_id"), rows, ORIGIN, "inner")
    year_in_doubt = (pl.col("column") == "year").fill_null(True).any().over(ORIGIN)
    bad = bad.filter(pl.col("year").is_null() | (pl.col("year") == year) | year_in_doubt)
    return bad.with_columns(
        meant_product=_meant(bad["product_id"], tables["products"]["product_id"]),
        meant_plant=_meant(bad["plant_id"], tables["plants"]["plant_id"]),
    )


def _affects_plant(portfolio: Portfolio) -> pl.Expr:
    """Whether a fault leaves in doubt something that all the plant's products share."""
    table = pl.col("table")
    sharing = portfolio["meters"].filter(_PRODUCT.is_null())["plant_id"].implode()
    only_its_id = (pl.col("check") == "unknown_reference") & (pl.col("column") == "product_id")
    plant_total = ~only_its_id & (pl.col("meant_plant").is_in(sharing) | _PLANT.is_null())
    made = _PRODUCT.is_in(portfolio.output["product_id"].implode()).fill_null(False)
    return (
        ((table == "plants") & _PLANT.is_not_null())
        | ((table == "production") & (plant_total | _PRODUCT.is_null()))
        | ((table == "meters") & pl.col("meant_product").is_null() & ~made)
    ).fill_null(False)


def rejected_by(causes: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """One rejecting finding per product, from faults paired with a `dependent`."""
    paired = pl.concat(causes, how="diagonal").unique(
        "dependent", keep="first", maintain_order=True
    )
    message = say("{} is rejected because it depends on {}", "dependent", located())
    dependent = pl.col("dependent")
    return flag(paired, "error", "rejected", message, subject=dependent, product_id=dependent)


def attribute(
    faults: pl.DataFrame,
    tables: Mapping[str, pl.DataFrame],
    portfolio: Portfolio,
    assessed: pl.DataFrame,
    year: int,
) -> pl.DataFrame:
    """The faults of one company's rows, naming their own product, and the rejections of others."""
    if faults.is_empty():
        return faults
    bad = _bad_rows(faults, tables, year)
    own = bad.filter(_PRODUCT == pl.col("meant_product")).select(*ORIGIN, "product_id")
    named = lookup(faults.drop("product_id"), own.unique(ORIGIN), ORIGIN)

    shared = bad.filter(_affects_plant(portfolio))
    neighbours = portfolio.output.select(meant_plant="plant_id", dependent="product_id")
    of_product = ~pl.col("table").is_in(["products", "plants", "production", "meters"])
    nameless = pl.concat(
        [shared.filter(_PLANT.is_null()), bad.filter(of_product, _PRODUCT.is_null())]
    )
    others = rejected_by(
        [
            bad.filter(_PRODUCT != pl.col("meant_product")).with_columns(dependent="meant_product"),
            expand(
                shared.unique("meant_plant", keep="first", maintain_order=True),
                neighbours,
                "meant_plant",
            ),
            expand(nameless.head(1), assessed.select(dependent="product_id")),
        ]
    )
    others = having(others, assessed, "product_id").filter(
        ~_PRODUCT.is_in(own["product_id"].implode())
    )
    return gather([named, others])
