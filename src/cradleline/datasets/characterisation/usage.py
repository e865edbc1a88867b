"""Works out which datasets are in use, and which findings concern them.

A database has thousands of datasets, of which a study uses a few. The findings on all of them are
kept in the table `dataset_findings`, and only those on used ones are shown to the user.
"""

from collections.abc import Iterable

import polars as pl

from cradleline.model.frames import having, lacking, rows_where

UNKNOWN_FLOW, HAS_UNKNOWN_FLOWS = "unknown_flow", "has_unknown_flows"

_FINDING = ["check", "subject"]


def with_providers(datasets: Iterable[str], links: pl.DataFrame) -> set[str]:
    """Return the datasets together with all that supply them, directly or not.

    `links` has the columns of the table `dataset_links`.
    """
    used = set(datasets)
    if links.is_empty():
        return used
    chosen = links.filter(pl.col("status") != "ambiguous").drop_nulls("provider")
    added = used
    while added:
        added = set(chosen.filter(pl.col("dataset").is_in(list(added)))["provider"]) - used
        used = used | added
    return used


def open_flows(dataset: str, links: Iterable[pl.DataFrame]) -> list[str]:
    """Name the flows that keep a dataset from being terminated, its own before its providers'."""
    columns = ["dataset", "provider", "status", "flow", "flow_name", "amount"]
    tables = [table.select(columns) for table in links if not table.is_empty()]
    if not tables:
        return []
    rows = pl.concat(tables).filter(pl.col("amount").ne_missing(0))
    rows = rows.filter(
        pl.col("dataset").is_in(list(with_providers([dataset], rows))),
        pl.col("status").is_in(["open", "ambiguous"]),
    ).sort(pl.col("dataset") != dataset, maintain_order=True)
    names = pl.coalesce("flow_name", "flow").drop_nulls().unique(maintain_order=True)
    return rows.select(names).to_series().to_list()


def _subjects(dataset_findings: pl.DataFrame) -> pl.DataFrame:
    """List the check and subject of each finding on these datasets and their unknown flows."""
    flows = rows_where(dataset_findings, check=HAS_UNKNOWN_FLOWS)["flows"].str.split(";")
    unknown = pl.DataFrame({"subject": flows}).explode("subject").drop_nulls().unique()
    unknown = unknown.select(check=pl.lit(UNKNOWN_FLOW), subject="subject")
    return pl.concat([dataset_findings.select(_FINDING), unknown])


def apart_from_datasets(findings: pl.DataFrame, dataset_findings: pl.DataFrame) -> pl.DataFrame:
    """Select the findings that are on none of these datasets, such as those on a whole source."""
    return lacking(findings, _subjects(dataset_findings), _FINDING)


def on_datasets(
    findings: pl.DataFrame, dataset_findings: pl.DataFrame, used: Iterable[str]
) -> pl.DataFrame:
    """Select the findings on the used datasets. An unknown flow is reported only once."""
    of_used = dataset_findings.filter(pl.col("dataset").is_in(list(used)))
    relevant = having(findings, _subjects(of_used), _FINDING)
    return relevant.filter(pl.col("check") != HAS_UNKNOWN_FLOWS)
