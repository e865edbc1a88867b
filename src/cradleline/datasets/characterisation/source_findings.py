"""Reports faults of whole sources, and assigns findings to the datasets that they concern."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.library import DATASET, Library, newest_first
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import expand, first_per, having, lacking, lookup, rows_where, stack
from cradleline.model.tables.datasets import DATASET_FINDINGS


def about_sources(library: Library, sources: list[int]) -> Iterator[pl.DataFrame]:
    """Report the files that could not be read, and methods that study.yaml does not name."""
    chosen = pl.col("source").is_in(sources)
    yield flag(
        library["fault"].filter(chosen).with_columns(file=library.file()),
        "warning",
        pl.col("check"),
        pl.col("message"),
        subject=pl.col("member"),
    )
    unnamed = library["method"].filter(chosen, pl.col("source").is_in(library.sources_of(None)))
    yield flag(
        having(unnamed, library["factor"], DATASET)
        .select(file=library.file())
        .unique(maintain_order=True),
        "warning",
        "method_not_named",
        "The source holds LCIA methods, which are ignored. To use them, list the source in "
        "study.yaml with its `method`, since a UUID does not tell EF versions apart.",
    )


def about_repeats(impacts: pl.DataFrame) -> pl.DataFrame:
    """Warn about each dataset that is loaded more than once, and say which copy is used."""
    used = first_per(impacts, ["dataset", "method"], newest_first())
    repeated = rows_where(impacts, pl.col("origin").n_unique().over("dataset", "method") > 1)
    files = pl.col("source").unique(maintain_order=True).str.join(" and ")
    copies = repeated.group_by("dataset", "method").agg(files=files)
    is_of_ecoinvent = pl.col("dataset").str.contains(r"^[0-9a-f-]{36}_[0-9a-f-]{36}$")
    by_name = (
        " If ecoinvent's workbooks are of different system models, put 'Cut-off' or 'EN15804' "
        "into their file names, and each rulebook takes the one that fits it."
    )
    return flag(
        first_per(lookup(used, copies, ["dataset", "method"], "inner"), "dataset"),
        "warning",
        "repeated_dataset",
        format_message(
            "'{}' is loaded more than once, from {}. Bindings get the newest version, and among "
            "equals the one listed first: {}. To use another copy, remove this one, or list the "
            "other's source first.{}",
            "name",
            "files",
            pl.format("version {} from {}", "version", "source").fill_null(pl.col("source")),
            pl.when(is_of_ecoinvent).then(pl.lit(by_name)).otherwise(pl.lit("")),
        ),
        file=pl.col("source"),
        subject=pl.col("dataset"),
    )


def by_dataset(
    findings: pl.DataFrame, catalogue: pl.DataFrame, processes: pl.DataFrame
) -> pl.DataFrame:
    """Select the findings that are on a dataset, named by its id or by its file in the source."""
    by_id = having(findings.with_columns(dataset="subject"), catalogue, "dataset")
    places = processes.select("file", "dataset", subject="member").unique(maintain_order=True)
    by_place = expand(lacking(findings, by_id, "subject"), places, ["file", "subject"])
    return stack([by_id, by_place], DATASET_FINDINGS.schema)
