"""Process datasets as inventories per one unit of their reference flow."""

from collections.abc import Iterator
from dataclasses import dataclass

import polars as pl

from cradleline.characterise.library import DATASET, Library, follow
from cradleline.core.findings import Severity, flag, gather, say
from cradleline.core.frames import first_per, having, lookup, over

ELEMENTARY = pl.col("flow_type").str.to_lowercase().eq_missing("elementary flow")
_ABSENT = pl.col("holder").is_null()
_AGGREGATED = ("lci result", "avoided product system")


@dataclass(frozen=True)
class Inventories:
    datasets: pl.DataFrame
    """The processes that can be characterised, numbered by `index`."""
    exchanges: pl.DataFrame
    """All but the reference exchange, per one unit of it."""
    findings: pl.DataFrame


def flag_exchanges(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, severity: Severity, check: str, template: str
) -> pl.DataFrame:
    """One finding per dataset. The template takes the number of exchanges and some flow names."""
    names = pl.coalesce("flow_name", "flow").unique(maintain_order=True).head(3).str.join("; ")
    counted = exchanges.group_by(DATASET).agg(count=pl.len(), names=names)
    message = say("'{}' " + template, "name", "count", "names")
    rows = lookup(datasets, counted, DATASET, "inner")
    return flag(rows, severity, check, message, subject=pl.col("uuid"))


def _refusal() -> pl.Expr:
    """Why a process cannot be characterised, or null."""
    is_epd = pl.col("type").str.to_lowercase().eq_missing("epd")
    reasons = {
        "it holds results and no inventory. List its results in an impact table": (
            is_epd | ((pl.col("stored_results") > 0) & pl.col("elementary").is_null())
        ),
        "it names no reference flow. Name the exchange that it is for": pl.col("references") == 0,
        "it names several reference flows. Allocate it to one": (
            (pl.col("references") > 1) | (pl.col("found") > 1)
        ),
        "its reference flow is not among its exchanges. Add that exchange": (
            pl.col("found").is_null()
        ),
        "its reference flow has no amount above zero. Give it one": (
            pl.col("reference_amount").is_null() | (pl.col("reference_amount") <= 0)
        ),
        "the unit of its reference flow is unknown. Add the source that holds the flow, "
        "its flow property and its unit group": pl.col("unit").is_null(),
        "it has no exchange but its reference flow. Add its inventory": pl.col("others").is_null(),
    }
    return pl.coalesce(pl.when(holds).then(pl.lit(reason)) for reason, holds in reasons.items())


def _with_reference(processes: pl.DataFrame, exchanges: pl.DataFrame) -> pl.DataFrame:
    references = first_per(
        exchanges.filter("is_reference").with_columns(found=pl.len().over(DATASET)), DATASET
    ).select(
        *DATASET,
        "found",
        "unit",
        reference_amount=pl.col("amount") * pl.col("property_amount").fill_null(1.0),
    )
    others = exchanges.filter(~pl.col("is_reference"))
    elementary = others.filter(ELEMENTARY).group_by(DATASET).len("elementary")
    for facts in (references, others.group_by(DATASET).len("others"), elementary):
        processes = lookup(processes, facts, DATASET)
    return processes.with_columns(refusal=_refusal())


def _awaits_provider() -> pl.Expr:
    """A product taken in or a waste sent out, whose supply or treatment is not in the inventory."""
    waste = pl.col("flow_type").str.to_lowercase().eq_missing("waste flow")
    inward = pl.col("direction").ne_missing("Output")
    return ~ELEMENTARY & pl.col("amount").ne_missing(0) & (inward != waste)


def _findings(datasets: pl.DataFrame, exchanges: pl.DataFrame) -> Iterator[pl.DataFrame]:
    yield flag_exchanges(
        datasets,
        exchanges.filter(pl.col("amount").is_null()),
        "warning",
        "exchange_without_amount",
        "has {} exchanges without a readable amount ({}). Any indicator with a factor for them has "
        "no result. Correct the dataset.",
    )
    yield flag_exchanges(
        datasets,
        exchanges.filter(_ABSENT),
        "warning",
        "absent_flow",
        "cites {} flows that no source holds ({}). They count only where the method has a factor "
        "for their UUID. Add the source that holds them.",
    )
    yield flag_exchanges(
        datasets.filter(~pl.col("terminated")),
        exchanges.filter(_awaits_provider()),
        "warning",
        "not_terminated",
        "is not an LCI result and leaves {} inputs or wastes without a provider ({}). Its results "
        "cover its own emissions only. Bind its aggregated version instead.",
    )
    yield flag_exchanges(
        datasets.filter("terminated"),
        exchanges.filter(~ELEMENTARY & ~_ABSENT & (pl.col("amount") != 0)),
        "info",
        "open_exchange",
        "has {} product or waste exchanges ({}), which carry neither burden nor credit.",
    )


def load_inventories(library: Library, sources: list[int]) -> Inventories:
    chosen = pl.col("source").is_in(sources)
    flows = library.flows.select(
        "source",
        "uuid",
        "version",
        "category",
        "unit",
        "property_amount",
        flow_type="type",
        own="name",
    )
    exchanges = follow(library["exchange"].filter(chosen), "flow", flows)
    exchanges = exchanges.with_columns(flow_name=pl.coalesce("own", "flow_name"))
    processes = _with_reference(library["process"].filter(chosen), exchanges)
    processes = processes.with_columns(file=library.file())
    refused = flag(
        processes.drop_nulls("refusal"),
        "warning",
        "not_characterised",
        say("'{}' has no results, because {}.", "name", "refusal"),
        subject=pl.col("uuid"),
    )

    datasets = processes.filter(pl.col("refusal").is_null()).with_row_index("index")
    scales = datasets.select(*DATASET, "index", "reference_amount")
    exchanges = lookup(exchanges.filter(~pl.col("is_reference")), scales, DATASET, "inner")
    exchanges = exchanges.with_columns(amount=over(pl.col("amount"), pl.col("reference_amount")))
    unlinked = having(datasets, exchanges.filter(_awaits_provider()), DATASET)["index"]
    aggregated = pl.col("type").str.to_lowercase().is_in(_AGGREGATED).fill_null(False)
    datasets = datasets.with_columns(
        terminated=aggregated | ~pl.col("index").is_in(unlinked.implode())
    )
    return Inventories(datasets, exchanges, gather([refused, *_findings(datasets, exchanges)]))
