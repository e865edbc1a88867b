"""What `cradleline levers` prints."""

from typing import Any

import polars as pl
from rich import box
from rich.table import Table

from cradleline.cli.output.text import ILLUSTRATIVE, console, line, plain
from cradleline.documents import words
from cradleline.documents.reports.levers import unseen_trade_offs
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.catalog.names import indicator_name
from cradleline.model.understated import understated_notes
from cradleline.results.explain import unit_in_words
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.runtime.published.reader import PublishedRun

_NONE = (
    "No lever has a known effect. Levers need a complete result, and an EPD has no single score. "
    "`cradleline findings` says what a result lacks."
)
_CLOSING = (
    "Each change is calculated alone, so the savings do not add up. To try one as a scenario, add "
    '--write with its name, as in --write "{}".'
)


def _amount(value: float, row: dict[str, Any]) -> str:
    """Write a result. A year's single score is in points, since micropoints would be unwieldy."""
    if row["indicator"] == SINGLE_SCORE and "product_id" not in row:
        return f"{words.number(value)} {row['unit']}"
    return words.quantity(value, row["indicator"], row["unit"])


def _print_heading(run: PublishedRun, first: dict[str, Any]) -> None:
    """Say whose result the levers lower, and how large it is."""
    if "product_id" in first:
        assessments = run.scan("assessments", first["company"])
        name = assessments.filter(product_id=first["product_id"]).select("name").first().collect()
        subject = words.product_name(first["product_id"], name.item(), first["variant"])
        per = f"per {unit_in_words(run, first)}"
    else:
        subject, per = (
            "Whole output",
            f"for all that was made in {run.manifest['settings']['year']}",
        )
    line(f"{subject}, {first['company']}", "bold")
    line(run.manifest["versions"]["rulebooks"][first["rulebook"]])
    line(f"{indicator_name(first['indicator'])}: {_amount(first['before'], first)} {per}")


def _footprints(run: PublishedRun, first: dict[str, Any]) -> pl.DataFrame:
    """Read whether the results of the products in a ranking are complete or understated."""
    key = {name: first[name] for name in ("rulebook", "product_id", "variant") if name in first}
    ranked = run.scan("levers", first["company"]).filter(**key).select(ASSESSMENT).unique()
    rows = (
        run.scan("footprints", first["company"])
        .filter(**key)
        .join(ranked, list(ASSESSMENT), "semi")
    )
    return rows.select("indicator", "complete", "understated").unique().collect()


def _remarks(row: dict[str, Any]) -> str:
    left_out = row.get("left_out")
    remarks = [row["trade_off"], f"Products left out: {left_out:,}." if left_out else None]
    return " ".join(filter(None, remarks))


def _table(rows: pl.DataFrame) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    table.add_column("", justify="right")
    table.add_column("Lever", overflow="fold")
    table.add_column("Change", overflow="fold")
    table.add_column("Saving", justify="right", no_wrap=True)
    table.add_column("Share", justify="right", no_wrap=True)
    for row in rows.iter_rows(named=True):
        change = plain(row["change"])
        if remarks := _remarks(row):
            change.append("\n").append(plain(remarks, "yellow"))
        table.add_row(
            str(row["rank"]),
            plain(row["name"]),
            change,
            plain(_amount(row["saving"], row)),
            words.percent(row["relative"]),
        )
    return table


def print_levers(run: PublishedRun, rows: pl.DataFrame, limit: int) -> None:
    """Print a ranking for each company and rulebook among rows of `levers` or `company_levers`."""
    if rows.is_empty():
        line(_NONE, "yellow")
        return
    for ranked in rows.partition_by("company", "rulebook", maintain_order=True):
        _print_heading(run, ranked.row(0, named=True))
        console().print(_table(ranked.head(limit)))
        if (rest := ranked.slice(limit)).height:
            flagged = rest["trade_off"].count()
            with_trade_off = f", {flagged:,} of them with a trade-off" if flagged else ""
            line(f"{rest.height:,} more{with_trade_off}. --limit {ranked.height} lists all.")
        for note in understated_notes(ranked):
            line(words.with_indicator_names(note), "yellow")
        if unseen := unseen_trade_offs(_footprints(run, ranked.row(0, named=True))):
            line(unseen, "yellow")
        line()
    if "left_out" in rows and rows["left_out"].sum():
        line("A product is left out if it is rejected or incomplete, with or without the change.")
    line(_CLOSING.format(rows["name"][0]))
    if run.manifest["settings"]["illustrative"]:
        line(ILLUSTRATIVE, "yellow")
