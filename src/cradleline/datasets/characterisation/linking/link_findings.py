"""Reports what is open, credited or doubtful in the links between datasets."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import (
    ABSENT,
    ELEMENTARY,
    WASTE,
    flag_exchanges,
)
from cradleline.datasets.characterisation.inventory.inventories import Inventories
from cradleline.datasets.characterisation.linking.demands import ENTERS, is_named
from cradleline.datasets.characterisation.linking.left_out import LEFT_OUT
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import having, lacking, rows_where


def _left_out_of_aggregated(
    inventories: Inventories, linked: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Report the products and wastes that aggregated datasets list without a provider.

    A supply chain ends in resources, so a dataset that takes in none cannot hold its suppliers.
    """
    left_out = linked.filter(pl.col("amount").ne_missing(0), ~ABSENT, status=LEFT_OUT)
    resources = inventories.exchanges.filter(ELEMENTARY, pl.col("amount") != 0, direction="Input")
    unsupplied = lacking(
        rows_where(left_out, ~WASTE, ENTERS, ~is_named("cargo")), resources, "index"
    )
    yield flag_exchanges(
        inventories.datasets,
        unsupplied,
        "warning",
        "input_not_supplied",
        "calls itself aggregated, but takes in {} products ({}) and no resources, so its results "
        "probably leave out their supply. Name a provider or `none` in a row of links.csv for "
        "this dataset.",
    )
    others = lacking(left_out, unsupplied, "exchange")
    described = format_message(
        "{} {} of {}, where {}",
        pl.col("amount").round_sig_figs(3),
        "unit",
        pl.coalesce("flow_name", "flow"),
        "doubt",
    )
    yield flag_exchanges(
        inventories.datasets,
        others.drop_nulls("doubt").with_columns(flow_name=described),
        "warning",
        "exchange_left_out",
        "calls itself aggregated, but lists {} exchanges that count for nothing and may matter "
        "({}). In a row of links.csv for this dataset, name a provider, or `none` if its "
        "documentation says that they need none. An emission belongs in a flow map.",
    )
    yield flag_exchanges(
        inventories.datasets,
        others.filter(pl.col("doubt").is_null()),
        "info",
        "open_exchange",
        "has {} product or waste exchanges ({}) that are taken as cut off by its publisher. They "
        "carry neither burden nor credit.",
    )


def link_findings(
    inventories: Inventories, linked: pl.DataFrame, links: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Report open, ambiguous and credited exchanges, and rows of links.csv without effect.

    `linked` is the result of `choose_providers`, and `links` are the owner's rows of links.csv.
    """
    datasets, occurring = inventories.datasets, linked.filter(pl.col("amount").ne_missing(0))
    remedy = "Until links.csv names a provider or cuts them off, its results are too low."
    is_needed = pl.col("is_burden") & ~pl.col("is_avoided")
    yield flag_exchanges(
        datasets,
        occurring.filter(is_needed, status="open"),
        "warning",
        "not_terminated",
        f"has {{}} inputs or wastes without a provider ({{}}). {remedy}",
    )
    yield flag_exchanges(
        datasets,
        occurring.filter(~is_needed, status="open"),
        "warning",
        "not_terminated",
        "has {} co-products, avoided products, wastes taken in or other outputs that count for "
        "nothing ({}). Its results are incomplete until links.csv names a treatment, asks for a "
        "credit or cuts them off. An emission belongs in a flow map.",
    )
    yield flag_exchanges(
        datasets,
        occurring.filter(status="ambiguous"),
        "warning",
        "ambiguous_provider",
        f"has {{}} inputs or wastes that several datasets fit ({{}}). {remedy}",
    )
    yield flag_exchanges(
        datasets,
        occurring.filter("is_credit", status="linked"),
        "info",
        "credited_exchange",
        "is credited with the burdens of what {} of its exchanges replace ({}).",
    )
    other_version = format_message(
        "version {} of {} instead of {}", "provider_fallback", "provider", "provider_version"
    )
    yield flag_exchanges(
        datasets,
        occurring.filter(status="linked")
        .drop_nulls("provider_fallback")
        .with_columns(flow_name=other_version),
        "warning",
        "version_fallback",
        "has {} exchanges that are linked to another version of their provider than it cites ({}). "
        "Add the cited versions to its source.",
    )
    yield from _left_out_of_aggregated(inventories, linked)
    linked = linked.filter(pl.col("status") != LEFT_OUT)
    used = having(links, linked, "flow")
    applies = having(used, linked.select("flow", dataset="uuid"), ["flow", "dataset"])
    idle = lacking(
        links, pl.concat([applies, used.filter(pl.col("dataset").is_null())]), ["file", "row"]
    )
    yield unused_links(idle)


def unused_links(links: pl.DataFrame) -> pl.DataFrame:
    """Warn that each of these rows of links.csv has no effect."""
    message = (
        "The row has no effect, since none of its owner's datasets has such an exchange. A "
        "company's links serve only its own datasets."
    )
    return flag(links, "warning", "unused_link", message, column="flow", subject=pl.col("flow"))
