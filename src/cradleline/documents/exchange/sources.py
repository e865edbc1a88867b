"""The background databases behind a result, as an exchange file may name them."""

from collections.abc import Collection
from pathlib import PureWindowsPath
from urllib.parse import urlsplit

import polars as pl

from cradleline.results.aggregation.dataset import DataSource
from cradleline.runtime.published.reader import PublishedRun

_PRIVATE = "Datasets of the company and its suppliers"


def _public_name(source: str) -> str:
    """Name a node by its host and a file without its folder, which is nobody else's concern."""
    if "://" in source:
        return urlsplit(source).hostname or "An online database"
    return PureWindowsPath(source).name or source


def _years(first: int | None, last: int | None) -> str:
    if first is None:
        return "undated datasets"
    return f"datasets of {first}" if first == last else f"datasets of {first} to {last}"


class Sources:
    """The datasets that one company can use, each with the source that it comes from.

    The company's private datasets count as one source, since their files name its suppliers.
    """

    def __init__(self, run: PublishedRun, company: str) -> None:
        columns = ("dataset", "version", "source", "reference_year")
        private = run.table("datasets", company).select(columns)
        shared = run.table("datasets").select(columns).drop_nulls("source")
        names = {source: _public_name(source) for source in shared["source"].unique()}
        self._datasets = pl.concat(
            [
                private.with_columns(source=pl.lit(_PRIVATE)),
                shared.with_columns(pl.col("source").replace(names)),
            ]
        ).unique(["dataset", "version"], keep="first", maintain_order=True)

    def of(self, used: Collection[tuple[str, str | None]]) -> tuple[DataSource, ...]:
        """List the sources of the datasets that are `used`, which are given by id and version."""
        schema = {"dataset": pl.String, "version": pl.String}
        keys = pl.DataFrame(list(used), schema, orient="row")
        rows = self._datasets.join(keys, ["dataset", "version"], "semi", nulls_equal=True)
        year = pl.col("reference_year")
        spans = rows.group_by("source").agg(first=year.min(), last=year.max()).sort("source")
        return tuple(DataSource(name, _years(first, last)) for name, first, last in spans.rows())
