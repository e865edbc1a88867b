"""What `cradleline diff` prints."""

import polars as pl

from cradleline.cli.output.text import line
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.frames import first_per, having, lacking
from cradleline.model.tables.columns import KEY
from cradleline.results.changes.moves import IN_MODULE_D
from cradleline.results.explain import changed_lines, check_known
from cradleline.results.units import with_units
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.understated import reason_of

_KEY = [column.name for column in KEY]
_LINES_SHOWN, _NAMES_SHOWN = 5, 5
_CAUSES = {
    "recipe": "recipe and properties",
    "plant_data": "plant data",
    "background": "background dataset or binding",
    "rulebook": "rulebook or software",
    "unattributed": "unattributed, as the inputs of a run are gone",
}


def _print_entries(old: pl.DataFrame, new: pl.DataFrame) -> None:
    """Those without results in one of the runs have no change to split."""
    old, new = (rows.filter(pl.col("status") != "rejected") for rows in (old, new))
    cases = {
        "New": lacking(new, old, _KEY),
        "Gone or rejected": lacking(old, new, _KEY),
        "No longer complete": having(
            new.filter(status="incomplete"), old.filter(status="ok"), _KEY
        ),
    }
    for words, rows in cases.items():
        if len(names := rows["product_id"].unique(maintain_order=True)):
            more = f" and {len(names) - _NAMES_SHOWN:,} more" if len(names) > _NAMES_SHOWN else ""
            line(f"{words}: {', '.join(names.head(_NAMES_SHOWN))}{more}", "yellow")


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


def _print_result(old: PublishedRun, new: PublishedRun, causes: pl.DataFrame) -> None:
    first = causes.row(0, named=True)
    change = first["after"] - first["before"]
    share = f" ({change / abs(first['before']):+.1%})" if first["before"] else ""
    line()
    line(", ".join(first[name] for name in _KEY), "bold")
    doubt = "" if first["complete"] else ", incomplete"
    line(f"{first['indicator']}: {first['before']:.6g} to {first['after']:.6g}{share}{doubt}")
    for words, run in (("Before", old), ("After", new)):
        if reason := reason_of(run, first, first["indicator"].removesuffix(IN_MODULE_D)):
            line(f"{words}, it is understated. {reason}", "yellow")
    for cause, delta in causes.select("cause", "delta").rows():
        line(f"{delta:>+14.6g}  {_CAUSES.get(cause, cause)}")
    line("Largest lines:")
    lines = changed_lines(old, new, first, first["indicator"])
    for row in lines.head(_LINES_SHOWN).iter_rows(named=True):
        amounts = f"{row['amount_before']:.4g} to {row['amount']:.4g} {row['unit']}"
        what = [amounts] if row["amount_differs"] else []
        if row["rate_differs"]:
            what.append("another impact per unit")
        line(
            f"{row['delta']:>+14.6g}  {row['activity']} in stage {row['stage']}: {'; '.join(what)}"
        )


def print_changes(
    old: PublishedRun,
    new: PublishedRun,
    changes: pl.DataFrame,
    company: str | None,
    product: str | None,
    indicator: str | None,
    limit: int,
) -> None:
    """Print the assessments that have moved most between two runs, with the causes."""
    assessments = [
        with_units(run.table("assessments"), run.manifest["settings"]) for run in (old, new)
    ]
    for column, value in {"company": company, "product_id": product}.items():
        if value is not None:
            check_known(column, value, pl.concat(assessments)[column].unique().sort().to_list())
            changes, *assessments = (
                rows.filter(pl.col(column) == value) for rows in (changes, *assessments)
            )
    if indicator:
        known = new.scan("footprints").select("indicator").unique().collect()["indicator"]
        check_known("indicator", indicator.removesuffix(IN_MODULE_D), [*known.sort(), SINGLE_SCORE])
        changes = changes.filter(indicator=indicator)
    relative = ((pl.col("after") - pl.col("before")) / pl.col("before")).abs()
    usual = (pl.col("indicator") != SINGLE_SCORE, ~pl.col("indicator").is_in(CLIMATE), -relative)
    moved = first_per(changes, _KEY, *usual).sort(-relative, maintain_order=True)
    line(f"From {old.run_id} to {new.run_id}")
    line(f"Assessments that have moved: {moved.height:,} of {assessments[1].height:,}")
    _print_changed_units(*assessments)
    _print_entries(*assessments)
    for result in moved.head(limit).iter_slices(1):
        _print_result(old, new, having(changes, result, [*_KEY, "indicator"]))
    if moved.height > limit:
        line(f"{moved.height - limit:,} more have moved less. Raise --limit to see them.")
    if new.manifest["illustrative"]:
        line("Illustrative data: these results say nothing about real products.", "bold yellow")
