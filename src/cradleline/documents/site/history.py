"""How the site's products have moved over the runs that led to this one, and why."""

from collections import Counter
from itertools import pairwise

import polars as pl

from cradleline.documents.site.source import PRODUCT, Source, with_measure
from cradleline.model.frames import Schema, first_per, lookup, stack
from cradleline.runtime.published.folder import MANIFEST
from cradleline.runtime.published.reader import PublishedRun

RUNS_SHOWN = 12
CAUSES = {
    "recipe": "Recipe",
    "plant_data": "Plant data",
    "background": "Background data",
    "method": "Impact method",
    "rulebook": "Rulebook, its settings or software",
    "unattributed": "Not attributed",
}
_CHANGES: Schema = {
    "number": pl.UInt32,
    "run": pl.Int64,
    **dict.fromkeys(["measure", "cause"], pl.String),
    **dict.fromkeys(["before", "after", "delta"], pl.Float64),
}


def _is_kept(run: PublishedRun) -> bool:
    return (run.path / MANIFEST).is_file()


def lineage(source: Source) -> list[PublishedRun]:
    """List the runs that led to the site's run, the oldest first, as far as they had its company.

    The oldest may have been pruned, since the run after it holds its differences from it.
    """
    runs = [source.run]
    while len(runs) < RUNS_SHOWN and _is_kept(runs[0]) and runs[0].manifest.get("previous"):
        earlier = PublishedRun(source.run.path.resolve().parent / runs[0].manifest["previous"])
        if _is_kept(earlier) and source.company not in (None, *earlier.companies):
            break
        runs.insert(0, earlier)
    return runs


def run_labels(runs: list[PublishedRun]) -> list[str]:
    """Name each run by the time of its start. Runs of the same minute are numbered."""
    labels, seen = [], Counter[str]()
    for run in runs:
        start = run.run_id if _is_kept(run) else run.path.name
        minute = f"{start[:4]}-{start[4:6]}-{start[6:8]} {start[9:11]}:{start[11:13]}"
        seen[minute] += 1
        labels.append(minute if seen[minute] == 1 else f"{minute} ({seen[minute]})")
    return labels


def _in_todays_unit(source: Source, run: PublishedRun) -> pl.Expr:
    """Tell whether a row's rulebook had the same unit in a run as it has in the site's run."""
    units = ["rulebook", "declared_unit_words"]
    today = source.products.select(units).unique()
    same = Source(run, source.company).products.join(today, units, "semi")
    return pl.col("rulebook").is_in(same["rulebook"].unique().implode())


def _changes_in(source: Source, earlier: PublishedRun, run: PublishedRun) -> pl.DataFrame:
    """Read a run's changes. Figures that are incomplete or in another unit become null."""
    rows = with_measure(source.numbered(run.scan("changes", source.company)))
    result = ["number", "measure"]
    if _is_kept(earlier):
        was_same_unit = _in_todays_unit(source, earlier)
    else:
        # The earlier unit is unknown, and a change of unit is a change of the rulebook's settings.
        was_same_unit = pl.col("cause").ne_missing("rulebook").all().over(result)
    has_after = pl.col("complete") & _in_todays_unit(source, run)
    has_both = has_after & was_same_unit
    return rows.with_columns(
        before=pl.when(has_both).then("before"),
        after=pl.when(has_after).then("after"),
        delta=pl.when(has_both).then("delta"),
    ).collect()


def changes(source: Source, runs: list[PublishedRun]) -> pl.DataFrame:
    """List each change by product, `measure`, `cause` and `run`, which is a position in `runs`."""
    steps = (
        _changes_in(source, earlier, run).with_columns(run=position)
        for position, (earlier, run) in enumerate(pairwise(runs), start=1)
    )
    return stack(steps, _CHANGES)


def first_runs(source: Source, runs: list[PublishedRun]) -> pl.DataFrame:
    """Give each product its `first_run`: the position in `runs` since which it has had results."""
    firsts = [source.products.select("number", first_run=pl.lit(0))]
    for position, run in enumerate(runs[:-1]):
        if _is_kept(run):
            calculated = run.scan("assessments", source.company).filter(
                pl.col("status") != "rejected"
            )
            absent = source.products.join(calculated.select(PRODUCT).collect(), PRODUCT, "anti")
            firsts.append(absent.select("number", first_run=pl.lit(position + 1)))
    return pl.concat(firsts).group_by("number").max()


def latest_change(moved: pl.DataFrame, runs: list[PublishedRun], measure: str) -> pl.DataFrame:
    """Give each product that the last run has moved its earlier result and its largest cause."""
    rows = moved.filter(run=len(runs) - 1, measure=measure).drop_nulls("delta")
    return first_per(rows, "number", -pl.col("delta").abs()).select(
        "number", pl.col("before", "cause").name.prefix(f"{measure}_")
    )


def trend(source: Source, moved: pl.DataFrame, results: pl.DataFrame) -> pl.DataFrame:
    """Add up the changes `per_year` by rulebook, measure, run and cause, at today's volumes.

    Only the products that have a complete result today count, as they do in today's total.
    """
    rows = lookup(source.with_product_columns(moved, "rulebook", "units_made"), results, "number")
    today = pl.when(measure="climate").then("climate").otherwise("score")
    return (
        rows.filter(today.is_not_null())
        .drop_nulls(["delta", "units_made"])
        .group_by("rulebook", "measure", "run", "cause", maintain_order=True)
        .agg(per_year=(pl.col("delta") * pl.col("units_made")).sum())
    )


def quality(source: Source) -> pl.DataFrame:
    """Return each company's quality scores and numbers of findings in its latest runs."""
    rows = source.run.table("quality", source.company).drop("run_id", "rows")
    return rows.group_by("company", maintain_order=True).tail(RUNS_SHOWN)
