"""Stated meters and recipe rows that do more than scale the lines that cite them.

A contract covers a fixed amount of a meter, an ingredient takes up carbon dioxide, and a batch is
divided by the sum of its ingredients. One trial with all stated amounts raised shows which products
have such effects. Only those are built again at the ends of each range.
"""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from cradleline.model.frames import expand, first_per, having, lacking, lookup, totals
from cradleline.results.uncertainty.contributions import QUANTITY
from cradleline.results.uncertainty.rebuilt import Rebuilder
from cradleline.results.uncertainty.sources import METER, RECIPE, SOURCE, scaling_rows
from cradleline.results.uncertainty.spreads import Spreads
from cradleline.results.uncertainty.variations import Variation
from cradleline.rulebooks.factory.allocation import Portfolio

_LOW, _HIGH = pl.col("low") / pl.col("value"), pl.col("high") / pl.col("value")
_SHARE = pl.col("share").fill_null(1.0)
_ROUNDING = 1e-9


def _users(stated: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Pair each of the portfolio's products with every stated `input` that may bear on it."""
    itself = portfolio["products"].select("product_id", intermediate="product_id")
    made = pl.concat([itself, portfolio.uses()])
    plants = portfolio.whole_output.select("plant_id", intermediate="product_id")
    recipes = stated.filter(kind=RECIPE).select("input", intermediate="product_id")
    meters = stated.filter(kind=METER).select("input", "plant_id")
    pairs = (
        expand(made, recipes, "intermediate"),
        expand(expand(made, plants, "intermediate"), meters, "plant_id"),
    )
    return pl.concat(rows.select("product_id", "input") for rows in pairs).unique().sort("input")


def _rounds(pairs: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Divide the pairs so that a round has one input of a product, and all products of an input."""
    while not pairs.is_empty():
        is_next = pl.col("input") == pl.col("input").first().over("product_id")
        marked = pairs.with_columns(is_next=is_next)
        chosen = marked.filter(pl.col("is_next").all().over("input")).drop("is_next")
        yield chosen
        pairs = lacking(pairs, chosen, "input")


def _scaled(
    portfolio: Portfolio, amounts: pl.DataFrame, shares: pl.DataFrame, products: pl.DataFrame
) -> Portfolio:
    """Multiply the amounts of each `input` by its `share`, and narrow the portfolio."""
    of_rows = first_per(lookup(amounts["source", "input"], shares, "input", "inner"), "source")
    tables = dict(portfolio.whole)
    for name in ("recipes", "meters"):
        rows = lookup(
            tables[name].with_columns(source=SOURCE), of_rows["source", "share"], "source"
        )
        tables[name] = rows.with_columns(pl.col("amount") * _SHARE)[tables[name].columns]
    return replace(portfolio, tables=tables, whole=tables).only(products)


def _with_further_effects(
    rebuilder: Rebuilder,
    lines: pl.DataFrame,
    spreads: Spreads,
    stated: pl.DataFrame,
    products: pl.DataFrame,
) -> pl.DataFrame:
    """Return the assessments whose lines differ from what the rows that they cite would give."""
    shares = stated.select("input", share=pl.max_horizontal(_HIGH, 1 / _LOW))
    tried, sound = rebuilder.scored(_scaled(rebuilder.portfolio, spreads.amounts, shares, products))
    if tried is None:
        return sound
    lines = lookup(
        lines, sound.select("product_id", "variant", "result"), ["product_id", "variant"], "inner"
    )
    cited = scaling_rows(lines, spreads.amounts, spreads.tables["transport"])
    of_lines = lookup(spreads.amounts["input"].gather(cited).to_frame(), shares, "input")
    key = ["result", "source", "activity"]
    both = pl.concat(
        [
            lines.hstack(of_lines).select(*key, quantity=QUANTITY * _SHARE),
            tried.lines.select(*key, quantity=-QUANTITY),
        ]
    )
    sums = totals(both, key, gap=pl.col("quantity"), size=pl.col("quantity").abs())
    return having(sound, sums.filter(pl.col("gap").abs() > _ROUNDING * pl.col("size")), "result")


def amount_variations(
    rebuilder: Rebuilder, lines: pl.DataFrame, spreads: Spreads
) -> Iterator[Variation]:
    """Yield the variations for the stated amounts that have further effects on the `lines`.

    A product's own meter is left to the lines that cite it. It may share a contract with the other
    products' meters, so no two of them could be varied in one pass.
    """
    is_shared_meter = pl.col("kind").eq(METER) & pl.col("product_id").is_null()
    stated = spreads.stated.filter(
        is_shared_meter | pl.col("kind").eq(RECIPE), pl.col("low") < pl.col("high")
    )
    if stated.is_empty():
        return
    portfolio = rebuilder.portfolio
    if (pairs := _users(stated, portfolio.only(rebuilder.assessments))).is_empty():
        return
    affected = _with_further_effects(rebuilder, lines, spreads, stated, pairs)
    for chosen in _rounds(having(pairs, affected, "product_id")):
        own = having(stated, chosen, "input")
        low, high = (
            _scaled(portfolio, spreads.amounts, own.select("input", share=end), chosen)
            for end in (_LOW, _HIGH)
        )
        if variation := rebuilder.variation(low, high, chosen, own):
            yield variation
