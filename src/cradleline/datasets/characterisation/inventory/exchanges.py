"""Reads the exchanges of processes as their datasets state them, each with its flow and amount."""

from collections.abc import Mapping

import polars as pl

from cradleline.datasets.characterisation.inventory.parameters import (
    Key,
    Parameters,
    with_variables,
)
from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.model.findings import Severity, flag, format_message, gather
from cradleline.model.frames import lookup

ELEMENTARY = pl.col("flow_type").str.to_lowercase().eq_missing("elementary flow")
WASTE = pl.col("flow_type").str.to_lowercase().eq_missing("waste flow")
ABSENT = pl.col("cited_source").is_null()
"""No source holds the exchange's flow."""
INPUT = pl.col("direction").ne_missing("Output")
"""Written as an input. A product without a direction is taken to be one."""
MAY_OCCUR = pl.col("amount").ne_missing(0) | pl.col("variable").is_not_null()
"""The amount is not zero, or a binding's parameters could make it so."""

_AGGREGATED = ("lci result", "avoided product system")


def flag_exchanges(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, severity: Severity, check: str, template: str
) -> pl.DataFrame:
    """Make one finding for each dataset that has any of these exchanges.

    The message is the dataset's name followed by the template, whose two placeholders take the
    number of exchanges and the names of up to three flows.
    """
    if exchanges.is_empty():
        return gather([])
    names = pl.coalesce("flow_name", "flow").unique(maintain_order=True).head(3).str.join("; ")
    counted = exchanges.group_by(DATASET).agg(count=pl.len(), names=names)
    message = format_message("'{}' " + template, "name", "count", "names")
    rows = lookup(datasets, counted, DATASET, "inner")
    return flag(rows, severity, check, message, subject=pl.col("uuid"))


def _with_flows(library: Library, exchanges: pl.DataFrame) -> pl.DataFrame:
    """Attach the name, type, category and unit of the flow dataset that each exchange cites."""
    flows = library.flows.select(
        "source", "uuid", "version", "category", "unit", "property_amount", "unit_fallback",
        "unit_ambiguous", flow_type="type", own_name="name", flow_entry="entry",
    )  # fmt: skip
    rows = library.follow(exchanges, "flow", flows, ["unit", "flow_type", "property_amount"])
    return rows.with_columns(flow_name=pl.coalesce("own_name", "flow_name")).drop("own_name")


def _with_avoided_as_credits(exchanges: pl.DataFrame) -> pl.DataFrame:
    """Turn avoided products into outputs and avoided wastes into inputs.

    That is what openLCA's mark means, whichever direction the exchange is written in.
    """
    is_avoided = pl.col("is_avoided").fill_null(False) & ~ELEMENTARY & ~pl.col("is_reference")
    as_credit = pl.when(WASTE).then(pl.lit("Input")).otherwise(pl.lit("Output"))
    return exchanges.with_columns(
        is_avoided=is_avoided,
        direction=pl.when(is_avoided).then(as_credit).otherwise("direction"),
    )


def stated_exchanges(
    library: Library, parameters: Mapping[Key, Parameters], sources: list[int]
) -> pl.DataFrame:
    """Return the exchanges of the sources with their flows and evaluated amounts.

    If any life cycle model is loaded, those of all sources are returned, since it may cite them.
    Reminder flows are only for information and are left out.
    """
    rows = library["exchange"].filter(
        pl.col("is_reference") | pl.col("is_reminder").ne_missing(True)
    )
    if library["model"].is_empty():
        rows = rows.filter(pl.col("source").is_in(sources))
    aggregated = pl.col("type").str.to_lowercase().is_in(_AGGREGATED).fill_null(False)
    rows = lookup(rows, library["process"].select(*DATASET, aggregated=aggregated), DATASET)
    rows = with_variables(
        _with_flows(library, rows), parameters, library.limits["stored_value_tolerance"]
    )
    return _with_avoided_as_credits(rows)
