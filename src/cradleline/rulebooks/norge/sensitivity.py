"""Section 5.4: whether allocation by revenue would change a product's share of its process."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, having, lacking, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.co_products import factors
from cradleline.rulebooks.norge.numbers import RULES

BY_MASS = RULES.options.value
BY_REVENUE = BY_MASS.model_copy(update={"revenue_allocation_above": 0})
VARIANT = "economic_allocation"

_DEVIATION = pl.col("deviation")


def deviation(share_by_revenue: pl.Expr, share_by_mass: pl.Expr) -> pl.Expr:
    """The relative change of a product's share if revenue takes the place of mass (5.4)."""
    return (divide(share_by_revenue, share_by_mass) - 1).abs()


def _deviations(portfolio: Portfolio) -> pl.DataFrame:
    """Give each product with co-products its `deviation`, which is null without all revenues."""
    by_revenue = factors(portfolio.whole_output, BY_REVENUE).select(*AT_PLANT, other="allocation")
    rows = lookup(factors(portfolio.whole_output, BY_MASS), by_revenue, AT_PLANT)
    has_revenues = pl.when(pl.col("group_revenue") > 0, pl.col("revenue") > 0)
    return having(rows, portfolio.output, AT_PLANT).with_columns(
        deviation=has_revenues.then(deviation(pl.col("other"), pl.col("allocation")))
    )


def sensitive_products(portfolio: Portfolio) -> pl.DataFrame:
    """List the products whose deviation is known at every plant, and above the limit at one."""
    rows = _deviations(portfolio)
    known = lacking(rows, rows.filter(_DEVIATION.is_null()), "product_id")
    return known.filter(_DEVIATION.round(12) > RULES.sensitivity_above.value)


def findings(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Warn where the sensitivity cannot be tested, and where it has to be reported."""
    untested = format_message(
        "{} has co-products. Give every revenue, so that section 5.4's sensitivity can be tested.",
        "product_id",
    )
    sensitive = format_message(
        "By revenue, {} would carry a share that differs by {}%. Report its variant "
        f"{VARIANT} too (section 5.4).",
        "product_id",
        (_DEVIATION * 100).round(1),
    )
    for rows, message in (
        (_deviations(portfolio).filter(_DEVIATION.is_null()), untested),
        (sensitive_products(portfolio), sensitive),
    ):
        yield flag(rows, "warning", "allocation_sensitivity", message, column="revenue")
