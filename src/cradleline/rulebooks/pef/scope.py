"""The geographic scope of the PEFCRs, which is the EU and EFTA (section 2.5 of both)."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, first_per, having, lookup, totals
from cradleline.model.resources import config
from cradleline.rulebooks.factory.allocation import Portfolio

_REGIONS = config("interpretation.yaml")["regions"]["value"]
_IN_SCOPE = (*_REGIONS["eu"], *_REGIONS["efta"])
"""As when the PEFCRs were published, and so with the United Kingdom."""
_UNITED_KINGDOM = "GB"
_SCOPE = "The PEFCR is valid for products sold in the EU and EFTA (section 2.5)"
_PER_CENT = 100


def check_markets(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Warn of countries outside the scope, in `sales` and in the `sold_in` of variants."""
    country, amount = pl.col("country"), pl.col("amount")
    if portfolio["sales"].is_empty() and portfolio["variants"].is_empty():
        return
    assessed = portfolio["products"].filter(pl.col("product_type") != "intermediate")
    sales = having(portfolio["sales"].filter(amount > 0), assessed, "product_id")
    sales = lookup(sales, totals(sales, "product_id", sold=amount), "product_id")
    outside = sales.filter(~country.is_in(_IN_SCOPE)).with_columns(
        countries=country.str.join(", ").over("product_id"),
        percent=divide(amount.sum().over("product_id"), pl.col("sold")) * _PER_CENT,
    )
    remedy = (
        "Its scenarios are European, so the results do not hold there. List only the sales that "
        "the study covers, or state the limitation in the report."
    )
    yield flag(
        first_per(outside, "product_id"),
        "warning",
        "outside_geographic_scope",
        format_message(
            f"{_SCOPE}, but {{}}% of {{}} is sold in {{}}. {remedy}",
            pl.col("percent").round_sig_figs(3),
            "product_id",
            "countries",
        ),
        column="country",
    )
    variants = portfolio["variants"]
    yield flag(
        variants.filter(~pl.col("sold_in").is_in(_IN_SCOPE)),
        "warning",
        "outside_geographic_scope",
        format_message(
            f"{_SCOPE}, but the variant {{}} is sold in {{}}. {remedy}", "variant", "sold_in"
        ),
        column="sold_in",
    )
    message = (
        f"{_SCOPE}. The United Kingdom counts as within, as it was at the time of publication."
    )
    for rows, column in ((sales, "country"), (variants, "sold_in")):
        british = rows.filter(pl.col(column) == _UNITED_KINGDOM)
        yield flag(british, "info", "united_kingdom_in_scope", message, column=column)
