"""The default scenarios that only formulated products, such as paints, are offered.

They are the production loss, the treatment of a plant's mixed waste, and the leaching of biocides.
"""

from collections.abc import Callable
from dataclasses import replace

import polars as pl

from cradleline.model.frames import empty, expand, having, lacking, lookup
from cradleline.rulebooks.en15804.factory import PLANT_WASTE_TREATMENTS
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.scenarios import Scenarios

Filled = tuple[Portfolio, pl.DataFrame]

_TAKEN = ("product_id", "subject", "document", "section")


def _with_table(
    portfolio: Portfolio, table: str, change: Callable[[pl.DataFrame], pl.DataFrame]
) -> Portfolio:
    """Change a table both for the portfolio's own products and for the whole company."""
    own, whole = (
        {**tables, table: change(tables[table])} for tables in (portfolio.tables, portfolio.whole)
    )
    return replace(portfolio, tables=own, whole=whole)


def _with_blanks_filled(
    portfolio: Portfolio, table: str, column: str, offered: pl.DataFrame
) -> Portfolio:
    def fill(rows: pl.DataFrame) -> pl.DataFrame:
        rows = lookup(rows, offered.select("product_id", offered=column), "product_id")
        return rows.with_columns(pl.col(column).fill_null(pl.col("offered"))).drop("offered")

    return _with_table(portfolio, table, fill)


def _with_production_losses(
    portfolio: Portfolio, makers: Portfolio, offered: pl.DataFrame
) -> Filled:
    """Take the default for each of the `makers` whose `production_loss` is blank."""
    blank = makers["products"].filter(pl.col("production_loss").is_null())
    taken = set_columns(having(offered, blank, "product_id"), subject="production_loss")
    return _with_blanks_filled(portfolio, "products", "production_loss", taken), taken


def _with_leaching(portfolio: Portfolio, offered: pl.DataFrame) -> Filled:
    """Take the default for each blank share of a biocide that leaches."""
    biocides, taken = portfolio["biocides"].filter(pl.col("g_per_kg") > 0), []
    for column in ("leached", "leached_in_landfill"):
        rows = having(offered, biocides.filter(pl.col(column).is_null()), "product_id")
        portfolio = _with_blanks_filled(portfolio, "biocides", column, rows)
        taken.append(set_columns(rows, subject="leaching_of_biocides"))
    return portfolio, pl.concat(taken)


def _with_plant_wastes(portfolio: Portfolio, makers: Portfolio, offered: pl.DataFrame) -> Filled:
    """Keep the treatments of the mixed wastes that `makers` meter, where the factory finds them."""
    metered = makers.meters().filter(pl.col("per_kg") > 0).select("product_id", meter="activity")
    earlier, known = (
        each.whole.get(PLANT_WASTE_TREATMENTS, offered.clear()) for each in (makers, portfolio)
    )
    taken = lacking(having(offered, metered, metered.columns), earlier, metered.columns)
    # An intermediate that is also assessed has its treatments already.
    new = lacking(taken, known, metered.columns)
    whole = {**portfolio.whole, PLANT_WASTE_TREATMENTS: pl.concat([known, new])}
    return replace(portfolio, whole=whole), set_columns(taken, subject="treatment_of_plant_waste")


def _with_factory_defaults(portfolio: Portfolio, makers: Portfolio, offered: Scenarios) -> Filled:
    """Fill in the defaults of A1 to A3 for `makers`: the products, or their intermediates.

    `makers` holds their rows as they were before any of the `offered` defaults was filled in.
    """
    portfolio, losses = _with_production_losses(portfolio, makers, offered.production_losses)
    portfolio, wastes = _with_plant_wastes(portfolio, makers, offered.plant_wastes)
    return portfolio, pl.concat(rows.select(_TAKEN) for rows in (losses, wastes))


def _has_any(offered: Scenarios | None) -> bool:
    """Tell whether the scenarios hold any default of this module."""
    if offered is None:
        return False
    tables = (offered.production_losses, offered.plant_wastes, offered.leaching)
    return not all(rows.is_empty() for rows in tables)


def with_defaults(
    portfolio: Portfolio, offered: Scenarios, offered_to_intermediates: Scenarios | None
) -> Filled:
    """Fill in the offered defaults, and return the portfolio with the rows that it took.

    Each such row has its `product_id`, its citation, and the `subject` under which it is disclosed.
    What an intermediate takes is listed for the products that use it.
    """
    if not _has_any(offered) and not _has_any(offered_to_intermediates):
        return portfolio, empty(dict.fromkeys(_TAKEN, pl.String))
    filled, leaching = _with_leaching(portfolio, offered.leaching)
    filled, own = _with_factory_defaults(filled, portfolio, offered)
    taken = [leaching, own]
    if offered_to_intermediates is not None:
        intermediates = portfolio.intermediates()
        filled, deeper = _with_factory_defaults(filled, intermediates, offered_to_intermediates)
        deeper = deeper.rename({"product_id": "intermediate"})
        rows = expand(portfolio.uses(), deeper, "intermediate")
        taken.append(rows.with_columns(pl.col("subject") + "_of_intermediates"))
    return filled, pl.concat(rows.select(_TAKEN) for rows in taken)
