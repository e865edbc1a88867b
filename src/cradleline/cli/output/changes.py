"""What `cradleline diff` prints."""

import polars as pl

from cradleline.cli.output.text import ILLUSTRATIVE, line
from cradleline.documents import words
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE, methods
from cradleline.model.frames import first_per, having, lacking
from cradleline.model.tables.columns import KEY
from cradleline.results.changes.moves import IN_MODULE_D
from cradleline.results.explain import assessments_of, changed_lines, check_known, id_of
from cradleline.results.units import with_units
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.published.understated import reason_of
from cradleline.study.published import published_rulebook

_KEY = [column.name for column in KEY]
_LINES_SHOWN, _NAMES_SHOWN = 5, 5
_CAUSES = {
    "recipe": "recipe and properties",
    "plant_data": "plant data",
    "method": "impact method or its factors",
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
    for case, rows in cases.items():
        if len(names := rows["product_id"].unique(maintain_order=True)):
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


def _indicator_id(run: PublishedRun, typed: str) -> str:
    """Give the id of the result that the user has named, which may be one in module D."""
    name = typed.removesuffix(IN_MODULE_D)
    listed = run.scan("footprints").select("indicator").unique().collect()["indicator"]
    known = (*listed.sort(), SINGLE_SCORE)
    indicator = words.find_indicator(name, known) or name
    check_known("indicator", indicator, list(known))
    return indicator + typed.removeprefix(name)


def _signed(change: float, indicator: str) -> str:
    return f"{'+' if change > 0 else ''}{words.result(change, indicator)}".rjust(12)


def _print_lines(old: PublishedRun, new: PublishedRun, result: dict[str, str]) -> None:
    rulebook = published_rulebook(new, result["rulebook"])
    indicator = result["indicator"].removesuffix(IN_MODULE_D)
    line("Largest lines:")
    lines = changed_lines(old, new, result, result["indicator"])
    for row in lines.head(_LINES_SHOWN).iter_rows(named=True):
        amounts = f"{row['amount_before']:.4g} to {row['amount']:.4g} {row['unit']}"
        what = [amounts] if row["amount_differs"] else []
        if row["rate_differs"]:
            what.append("another impact per unit")
        activity = words.activity_name(row["activity"])
        stage = words.stage_name(row["stage"], rulebook)
        line(f"{_signed(row['delta'], indicator)}  {activity} in stage {stage}: {'; '.join(what)}")


def _print_result(old: PublishedRun, new: PublishedRun, causes: pl.DataFrame) -> None:
    first = causes.row(0, named=True)
    indicator = first["indicator"].removesuffix(IN_MODULE_D)
    wanted = {column: first[column] for column in ("company", "rulebook", "variant")}
    assessment = assessments_of(new, first["product_id"], **wanted).row(0, named=True)
    product = words.product_name(first["product_id"], assessment["name"], first["variant"])
    rulebook = new.manifest["versions"]["rulebooks"][first["rulebook"]]
    line()
    line(f"{product} [{first['product_id']}] of {first['company']}, under {rulebook}", "bold")

    units = {key: each.unit for key, each in methods()[assessment["method"]].indicators.items()}
    name = words.indicator_name(indicator) + first["indicator"].removeprefix(indicator)
    before, after = (words.result(first[when], indicator) for when in ("before", "after"))
    change = first["after"] - first["before"]
    share = f" ({change / abs(first['before']):+.1%})" if first["before"] else ""
    doubt = "" if first["complete"] else ", incomplete"
    line(f"{name}: {before} to {after} {units.get(indicator, words.SCORE_UNIT)}{share}{doubt}")
    for when, run in (("Before", old), ("After", new)):
        if reason := reason_of(run, first, indicator):
            line(f"{when}, it is understated. {words.with_indicator_names(reason)}", "yellow")
    for cause, delta in causes.select("cause", "delta").rows():
        line(f"{_signed(delta, indicator)}  {_CAUSES.get(cause, cause)}")
    _print_lines(old, new, first)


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
    for column, typed in {"company": company, "product_id": product}.items():
        if typed is not None:
            value = id_of(new, pl.concat(assessments), column, typed)
            check_known(column, value, pl.concat(assessments)[column].unique().sort().to_list())
            changes, *assessments = (
                rows.filter(pl.col(column) == value) for rows in (changes, *assessments)
            )
    if indicator:
        changes = changes.filter(indicator=_indicator_id(new, indicator))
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
        line(ILLUSTRATIVE, "bold yellow")
