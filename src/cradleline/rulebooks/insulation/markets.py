"""Where a product is sold, and the end of life that follows from that (section 4.2.10.2)."""

import polars as pl

from cradleline.model.frames import divide, lookup, rows_where, rows_with, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, of_type
from cradleline.rulebooks.lines import ASSESSMENT

_IS_MINERAL = of_type("mineral")


def markets(cases: pl.DataFrame, sales: pl.DataFrame) -> pl.DataFrame:
    """Return each case's `country` of sale with its `market_share`. Null is all of Europe."""
    sold = rows_where(sales, pl.col("amount") > 0)
    sold = lookup(sold, totals(sold, "product_id", whole=pl.col("amount")), "product_id")
    shares = sold.select(
        "product_id", "country", market_share=divide(pl.col("amount"), pl.col("whole"))
    )
    keys = cases.select(*ASSESSMENT, "sold_in")
    by_sales = keys.filter(pl.col("sold_in").is_null()).join(
        shares, "product_id", "left", maintain_order="left_right"
    )
    given = rows_with(keys, "sold_in").with_columns(country="sold_in")
    rows = pl.concat([by_sales, given], how="diagonal")
    return rows.select(*ASSESSMENT, "country", pl.col("market_share").fill_null(1.0))


def market_energy_recovery(mineral: pl.Expr, in_europe: pl.Expr, national: pl.Expr) -> pl.Expr:
    """Return the share R3 in a market: that of table 13 for Europe, or else that of table 14."""
    european = END_OF_LIFE.european_energy_recovery.value
    return (
        pl.when(mineral)
        .then(european["mineral"])
        .when(in_europe)
        .then(european["non_mineral"])
        .otherwise(national)
    )


def energy_recovery_share(stated_r3: pl.Expr, r2: pl.Expr, market_r3: pl.Expr) -> pl.Expr:
    """Return R3. Unless it is stated, what is not taken back is treated as in the market.

    Footnote 18 allows that for a company that knows only its recycled share R2.
    """
    return pl.coalesce(stated_r3, (1 - r2) * market_r3)


def end_of_life_option(has_own: pl.Expr, in_europe: pl.Expr, countries: pl.Expr) -> pl.Expr:
    """Return which of the four options of section 4.2.10.2 applies.

    They are 1 for Europe, 2 for the mean of several countries, 3 for a single country, and 4 for a
    company's own scenario.
    """
    return pl.when(has_own).then(4).when(in_europe).then(1).when(countries > 1).then(2).otherwise(3)


def with_end_of_life(
    cases: pl.DataFrame, portfolio: Portfolio, mineral: pl.Expr = _IS_MINERAL
) -> pl.DataFrame:
    """Attach `r2`, `r3` and `end_of_life_option`. R3 is null for a country that table 14 lacks."""
    by_country = END_OF_LIFE.energy_recovery_by_country.value
    recovered = pl.col("country").replace_strict(by_country, default=None, return_dtype=pl.Float64)
    national = totals(
        markets(cases, portfolio["sales"]),
        ASSESSMENT,
        national=recovered * pl.col("market_share"),
        countries=pl.col("country").is_not_null().cast(pl.Int64),
    )
    own = portfolio["end_of_life"]["product_id", "recycling", "energy_recovery", "verified_by"]
    rows = lookup(lookup(cases, national, ASSESSMENT), own, "product_id")

    countries, recycling = pl.col("countries"), pl.col("recycling")
    chooses_europe = pl.col("european_end_of_life").fill_null(False) & (countries > 1)
    in_europe = mineral | (countries == 0) | chooses_europe
    r2 = recycling.fill_null(0.0)
    market_r3 = market_energy_recovery(mineral, in_europe, pl.col("national"))
    return rows.with_columns(
        r2=r2,
        r3=energy_recovery_share(pl.col("energy_recovery"), r2, market_r3),
        end_of_life_option=end_of_life_option(recycling.is_not_null(), in_europe, countries),
    )
