"""Section 4.2.10.2: where a product is sold, and the end of life that follows."""

import polars as pl

from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, of_type
from cradleline.rulebooks.lines import ASSESSMENT

_IS_MINERAL = of_type("mineral")


def markets(cases: pl.DataFrame, sales: pl.DataFrame) -> pl.DataFrame:
    """Per case, each `country` with its `market_share`. No country means all of Europe."""
    sold = sales.filter(pl.col("amount") > 0)
    sold = lookup(sold, totals(sold, "product_id", whole=pl.col("amount")), "product_id")
    shares = sold.select(
        "product_id", "country", market_share=divide(pl.col("amount"), pl.col("whole"))
    )
    keys = cases.select(*ASSESSMENT, "sold_in")
    by_sales = keys.filter(pl.col("sold_in").is_null()).join(
        shares, "product_id", "left", maintain_order="left_right"
    )
    given = keys.drop_nulls("sold_in").with_columns(country="sold_in")
    rows = pl.concat([by_sales, given], how="diagonal")
    return rows.select(*ASSESSMENT, "country", pl.col("market_share").fill_null(1.0))


def with_end_of_life(
    cases: pl.DataFrame, portfolio: Portfolio, mineral: pl.Expr = _IS_MINERAL
) -> pl.DataFrame:
    """Attach `r2`, `r3` and `end_of_life_option`. R3 is null for a country that table 14 lacks."""
    by_country = END_OF_LIFE.energy_recovery_by_country.value
    european = END_OF_LIFE.european_energy_recovery.value
    recovered = pl.col("country").replace_strict(by_country, default=None, return_dtype=pl.Float64)
    national = totals(
        markets(cases, portfolio["sales"]),
        ASSESSMENT,
        national=recovered * pl.col("market_share"),
        countries=pl.col("country").is_not_null().cast(pl.Int64),
    )
    own = portfolio["end_of_life"].select(
        "product_id", "recycling", "energy_recovery", "verified_by"
    )
    rows = lookup(lookup(cases, national, ASSESSMENT), own, "product_id")

    countries = pl.col("countries")
    chooses_europe = pl.col("european_end_of_life").fill_null(False) & (countries > 1)
    in_europe = mineral | (countries == 0) | chooses_europe
    of_market = (
        pl.when(mineral)
        .then(european["mineral"])
        .when(in_europe)
        .then(european["non_mineral"])
        .otherwise("national")
    )
    option = (
        pl.when(pl.col("recycling").is_not_null())
        .then(4)
        .when(in_europe)
        .then(1)
        .when(countries > 1)
        .then(2)
        .otherwise(3)
    )
    r2 = pl.col("recycling").fill_null(0.0)
    # Footnote 18: what a company does not take back is treated as in its market.
    r3 = pl.coalesce("energy_recovery", (1 - r2) * of_market)
    return rows.with_columns(r2=r2, r3=r3, end_of_life_option=option)
