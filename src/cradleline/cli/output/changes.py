"""What `cradleline diff` prints."""

import polars as pl

from cradleline.cli.output.moved_result import print_result
from cradleline.cli.output.text import ILLUSTRATIVE, line
from cradleline.documents import words
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.frames import first_per, having, lacking
from cradleline.model.tables.columns import KEY
from cradleline.results.changes.names import IN, IN_MODULE_D, INDICATOR_ALONE, STAGE
from cradleline.results.explain import check_known, id_of
from cradleline.results.units import with_units
from cradleline.runtime.published.reader import PublishedRun

_KEY = [column.name for column in KEY]
_NAMES_SHOWN = 5
_PRUNED = (
    "The earlier run has been pruned, so this shows what the later run has recorded. It cannot "
    "show changed lines, a changed unit, or the products that are new or gone."
)


def _print_entries(old: pl.DataFrame, new: pl.DataFrame) -> None:
    """Those without results in one of the runs have no change to split."""
    # Two companies may use the same product id.
    has_several = len({*old["company"].unique(), *new["company"].unique()}) > 1
    name = pl.format("{} of {}", "product_id", "company") if has_several else pl.col("product_id")
    old, new = (rows.filter(pl.col("status") != "rejected") for rows in (old, new))
    cases = {
        "New": lacking(new, old, _KEY),
        "Gone or rejected": lacking(old, new, _KEY),
        "No longer complete": having(
            new.filter(status="incomplete"), old.filter(status="ok"), _KEY
        ),
    }
    for case, rows in cases.items():
        if len(names := rows.select(name).to_series().unique(maintain_order=True)):
            more = f" and {len(names) - _NAMES_SHOWN:,} more" if len(names) > _NAMES_SHOWN else ""
            line(f"{case}: {', '.join(names.head(_NAMES_SHOWN))}{more}", "yellow")


def _print_changed_units(old: pl.DataFrame, new: pl.DataFrame) -> None:
    before, after = (
        dict(rows.select("rulebook", "declared_unit_words").drop_nulls().unique().rows())
        for rows in (old, new)
    )
    for name in sorted(before.keys() & after.keys()):
        if before[name] != after[name]:
            line(
                f"The unit of {name} has changed from {before[name]} to {after[name]}, so its "
                "results before and after are not comparable.",
                "yellow",
            )


def place_in(run: PublishedRun, typed: str | None) -> str | None:
    """Return the module or stage that ends a typed name, such as `GWP-total in A4`, if one does."""
    if typed is None or IN not in typed:
        return None
    stages = run.scan("stage_results").select("stage", "module").unique().collect()
    places = [*stages["module"].drop_nulls(), *(STAGE + stages["stage"])]
    ending = typed.rpartition(IN)[2].casefold()
    return next((place for place in places if place.casefold() == ending), None)


def _result_id(run: PublishedRun, typed: str) -> str:
    """Give the id of the result that the user has named, which may be that of a module or stage."""
    place = place_in(run, typed)
    name = typed.rpartition(IN)[0] if place else typed
    listed = run.scan("footprints").select("indicator").unique().collect()["indicator"]
    known = (*listed.sort(), SINGLE_SCORE)
    indicator = words.find_indicator(name, known) or name
    check_known("indicator", indicator, list(known))
    return indicator + IN + place if place else indicator


def _one_per_assessment(changes: pl.DataFrame) -> pl.DataFrame:
    """Choose the result that stands for each assessment, and put the largest moves first."""
    relative = ((pl.col("after") - pl.col("before")) / pl.col("before")).abs()
    usual = (
        INDICATOR_ALONE != SINGLE_SCORE,
        ~INDICATOR_ALONE.is_in(CLIMATE),
        pl.col("indicator").str.ends_with(IN_MODULE_D),
        -relative,
    )
    return first_per(changes, _KEY, *usual).sort(-relative, maintain_order=True)


def print_changes(
    old: PublishedRun | None,
    new: PublishedRun,
    changes: pl.DataFrame,
    company: str | None,
    product: str | None,
    indicator: str | None,
    limit: int,
) -> None:
    """Print the assessments that have moved most between two runs, with the causes.

    `old` is None if it is the run before `new`, and has been pruned.
    """
    runs = [old, new] if old else [new]
    assessments = [with_units(run.table("assessments"), run.manifest["settings"]) for run in runs]
    for column, typed in {"company": company, "product_id": product}.items():
        if typed is not None:
            value = id_of(new, pl.concat(assessments), column, typed)
            check_known(column, value, pl.concat(assessments)[column].unique().sort().to_list())
            changes, *assessments = (
                rows.filter(pl.col(column) == value) for rows in (changes, *assessments)
            )
    if indicator:
        changes = changes.filter(indicator=_result_id(new, indicator))
    moved = _one_per_assessment(changes)
    line(f"From {old.run_id if old else new.manifest['previous']} to {new.run_id}")
    line(f"Assessments that have moved: {moved.height:,} of {assessments[-1].height:,}")
    if old:
        _print_changed_units(*assessments)
        _print_entries(*assessments)
    else:
        line(_PRUNED, "yellow")
    for result in moved.head(limit).iter_slices(1):
        print_result(old, new, having(changes, result, [*_KEY, "indicator"]))
    if moved.height > limit:
        line(f"{moved.height - limit:,} more have moved less. Raise --limit to see them.")
    if new.manifest["illustrative"]:
        line(ILLUSTRATIVE, "bold yellow")
