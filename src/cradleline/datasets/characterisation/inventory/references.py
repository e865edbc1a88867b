"""Finds each process's reference flow and amount, or the reason why it can have no results."""

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import ELEMENTARY, INPUT, MAY_OCCUR
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.frames import first_per, lookup

_TYPE = pl.col("type").str.to_lowercase()
_IS_EPD = _TYPE.eq_missing("epd")
_NEEDS_PROVIDERS = _TYPE.str.contains("^(unit process|partly terminated)").fill_null(False)


def with_contents(
    processes: pl.DataFrame, exchanges: pl.DataFrame, results: pl.DataFrame
) -> pl.DataFrame:
    """Mark as `only_results` the processes whose stored results stand in for an inventory.

    The stored results of a unit process are those of its own exchanges, without their providers,
    so they never stand for one that has such exchanges.
    """
    counts = (
        exchanges.filter(~pl.col("is_reference"))
        .group_by(DATASET)
        .agg(others=pl.len(), has_elementary=ELEMENTARY.any(), has_amounts=MAY_OCCUR.any())
    )
    stored = results.group_by(DATASET).agg(
        stored=pl.len(), by_module=pl.col("module").is_not_null().any()
    )
    processes = lookup(lookup(processes, counts, DATASET), stored, DATASET)
    has_inventory = pl.col("has_elementary") | (_NEEDS_PROVIDERS & pl.col("has_amounts"))
    return processes.with_columns(
        only_results=pl.col("stored").is_not_null() & (_IS_EPD | has_inventory.ne_missing(True)),
        others=pl.when(~_IS_EPD).then("others"),
    ).drop("has_elementary", "has_amounts")


def _refusal() -> pl.Expr:
    """Give the first reason why a process can have no results, or null if there is none."""
    inventory = ~pl.col("only_results")
    reasons = {
        "it names no reference flow. Name the exchange that it is for": pl.col("references") == 0,
        "it names several reference flows. Allocate it to one": (
            (pl.col("references") > 1) | (pl.col("reference_exchanges") > 1)
        ),
        "its reference flow is not among its exchanges. Add that exchange": pl.col(
            "reference_exchanges"
        ).is_null(),
        "its reference flow has no amount above zero. Give it one": (
            pl.col("reference_amount").is_null() | (pl.col("reference_amount") <= 0)
        ),
        "the unit of its reference flow is unknown. Add the source that holds the flow, "
        "its flow property and its unit group": inventory & pl.col("unit").is_null(),
        "it has no exchange but its reference flow, and no results. Add its inventory": (
            inventory & pl.col("others").is_null()
        ),
    }
    return pl.coalesce(
        "refused", *(pl.when(holds).then(pl.lit(reason)) for reason, holds in reasons.items())
    )


def with_reference(processes: pl.DataFrame, exchanges: pl.DataFrame) -> pl.DataFrame:
    """Add the reference flow, and any `refusal`, to the processes of `with_contents`.

    An EPD is for its exchange's amount times the `flow_size`, which is the mean value of its flow's
    reference property. An inventory is for the amount alone. ecoinvent writes a treatment as a
    negative output of its waste, which becomes the input that it means.
    """
    references = first_per(
        exchanges.filter("is_reference").with_columns(reference_exchanges=pl.len().over(DATASET)),
        DATASET,
    ).select(
        *DATASET,
        "reference_exchanges",
        "unit",
        "amount",
        "coefficient",
        "direction",
        flow_size="property_amount",
        reference_flow="flow",
        reference_variable="variable",
        flow_source="cited_source",
        flow_entry="flow_entry",
    )
    is_declaration = _IS_EPD | (pl.col("only_results") & pl.col("by_module")).fill_null(False)
    is_negative = (pl.col("amount") < 0) & pl.col("direction").is_not_null() & ~is_declaration
    scale = (
        pl.when(is_declaration)
        .then(pl.col("flow_size").fill_null(1.0))
        .when(is_negative)
        .then(-1.0)
        .otherwise(1.0)
    )
    opposite = pl.when(INPUT).then(pl.lit("Output")).otherwise(pl.lit("Input"))
    processes = lookup(processes, references, DATASET).with_columns(
        reference_amount=pl.col("amount") * scale,
        reference_coefficient=pl.col("coefficient") * scale,
        reference_direction=pl.when(is_negative).then(opposite).otherwise("direction"),
        has_negative_reference=is_negative.fill_null(False),
        is_declaration=is_declaration,
    )
    return processes.drop("amount", "coefficient", "direction").with_columns(refusal=_refusal())
