"""The summary that a run prints."""

from pathlib import Path
from typing import Any

import polars as pl
from rich import box
from rich.table import Table
from rich.text import Text

from cradleline.cli.output.findings import command, count_unbound, print_folded
from cradleline.cli.output.text import ILLUSTRATIVE, console, figure, line, plain
from cradleline.cli.output.uncertainty import print_caveat, print_scenario_savings, with_intervals
from cradleline.documents import words
from cradleline.documents.uncertainty.wording import interval, number_of_draws
from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE
from cradleline.model.checks import ACTION
from cradleline.model.folding import Tally, counted, tally
from cradleline.model.tables.columns import KEY
from cradleline.results.units import with_units
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.published.reader import PublishedRun

_PRODUCTS_SHOWN = 20
_PROBLEMS_SHOWN = 8
_GAPS_SHOWN = 6
_ABOUT_STUDY = ("no_companies", "no_rulebooks", "method_not_loaded")
_WITHOUT_CLIMATE = "no climate result"
_STYLES = {"ok": "green", "incomplete": "yellow", "rejected": "red"}


def _result(
    value: float | None, indicator: str, understated: str | None, ends: list[float] | None
) -> str:
    """Write a result, with a mark if it is understated, and with its interval on a second line."""
    mark = "*" if understated and value is not None else ""
    below = f"\n({interval(ends[0], ends[1], indicator)})" if ends else ""
    return words.result(value, indicator) + mark + below


def _title(run: PublishedRun, rulebook: str) -> str:
    return str(run.manifest["versions"]["rulebooks"].get(rulebook, rulebook))


def _print_understated(run: PublishedRun) -> None:
    rows = run.scan("footprints").drop_nulls("understated").select("indicator")
    indicators = rows.unique(maintain_order=True).collect()["indicator"]
    if names := [words.indicator_in_sentence(indicator) for indicator in indicators]:
        line(
            f"Understated: {', '.join(names)}, and any result marked *. The method does not know "
            "flows of the background data. Map them in a flow map, or bind other datasets.",
            "yellow",
        )


def _first_results(run: PublishedRun) -> pl.DataFrame:
    """The first default variants, each with its unit and its result for climate change."""
    key = [column.name for column in KEY]
    shown = run.scan("assessments").filter(variant="default").head(_PRODUCTS_SHOWN).collect()
    climate = run.scan("footprints").filter("complete", pl.col("indicator").is_in(CLIMATE))
    climate = climate.filter(pl.col("product_id").is_in(shown["product_id"].implode()))
    climate = climate.select(*key, climate="value", climate_understated="understated")
    rows = shown.join(climate.collect(), key, "left", maintain_order="left")
    if number_of_draws(run):
        rows = with_intervals(run, rows)
    return with_units(rows, run.manifest["settings"])


def _status(row: dict[str, Any]) -> Text:
    """An assessment can be `ok` although a dataset or a carbon content leaves climate open."""
    if row["status"] == "ok" and row["climate"] is None:
        return plain(_WITHOUT_CLIMATE, "yellow")
    return plain(row["status"], _STYLES[row["status"]])


def _print_without_climate(run: PublishedRun) -> None:
    key = [column.name for column in KEY]
    climate = run.scan("footprints").filter("complete", pl.col("indicator").is_in(CLIMATE))
    lacking = run.scan("assessments").filter(status="ok").join(climate, key, "anti")
    if count := lacking.select(pl.len()).collect().item():
        line(
            f"Climate change is incomplete in {count:,} of the assessments that are ok. The "
            "findings name the value that is missing.",
            "yellow",
        )


def _results(rows: pl.DataFrame) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    table.collapse_padding = "climate_interval" in rows
    for heading in ("Company", "Product", "Status"):
        table.add_column(heading, overflow="fold")
    for heading in ("Mass\nkg", "Climate\nkg CO2 eq"):
        table.add_column(heading, justify="right", no_wrap=True)
    if has_score := rows["single_score"].is_not_null().any():
        table.add_column(f"Score\n{words.SCORE_UNIT}", justify="right", no_wrap=True)
    for row in rows.iter_rows(named=True):
        ends = row.get("climate_interval")
        results = [_result(row["climate"], CLIMATE[0], row["climate_understated"], ends)]
        if has_score:
            ends = row.get("score_interval")
            results.append(_result(row["single_score"], SINGLE_SCORE, row["understated"], ends))
        table.add_row(
            plain(row["company"]),
            plain(row["product_id"]),
            _status(row),
            figure(row["reference_flow_kg"]),
            *results,
        )
    return table


def _print_results(run: PublishedRun) -> None:
    """Print a table for each rulebook, under the unit that its results refer to."""
    tables = _first_results(run).partition_by("rulebook", "declared_unit_words", as_dict=True)
    for (rulebook, unit), rows in tables.items():
        if rulebook:
            line(f"{_title(run, str(rulebook))} [{rulebook}]", "bold")
            line(f"Per {unit}")
        else:
            line("Under no rulebook", "bold")
        console().print(_results(rows))
        line()


def _counts(counts: dict[str, int]) -> str:
    return ", ".join(f"{count:,} {name}" for name, count in counts.items())


def print_averages(run: PublishedRun) -> None:
    """Print the climate result of each sector average, and how many are withheld."""
    rows = run.table("averages").filter(pl.col("indicator").is_in(CLIMATE))
    shown = with_units(rows.drop_nulls("mean"), run.manifest["settings"])
    for row in shown.head(_PRODUCTS_SHOWN).iter_rows(named=True):
        group = f"{words.in_sentence(words.plain_name(row['group']))} [{row['group']}]"
        line(
            f"Sector average of {group} under {_title(run, row['rulebook'])}: "
            f"{words.result(row['mean'], row['indicator'])} {row['unit']}, "
            f"from {row['companies']} companies"
            + (" (understated)" if row["understated"] else "")
            + f", per {row['declared_unit_words']}"
        )
    line(f"Sector averages: {shown.height} published, {rows.height - shown.height} withheld")


def _print_comparisons(run: PublishedRun) -> None:
    if len(run.companies) > 1:
        print_averages(run)
    for name, counts in run.manifest["scenarios"].items():
        products = run.scan("effects", scenario=name).select("company", "product_id").unique()
        moved = products.select(pl.len()).collect().item()
        line(f"Scenario {name}: {_counts(counts)}; products that differ: {moved:,}")
        print_scenario_savings(run, name)
    if run.manifest["previous"]:
        line(f"Results that differ from the previous run: {run.manifest['moved']:,}")
    if drifting := run.scan("findings").filter(check="drift").select(pl.len()).collect().item():
        line(f"Assessments that have drifted from the declared run: {drifting:,}", "yellow")


def _print_problems(findings: pl.DataFrame) -> None:
    """Errors, and then the warnings to act on, led by those about the whole study."""
    is_about_study = pl.col("check").is_in(_ABOUT_STUDY) | pl.col("file").str.starts_with(
        "scenarios/"
    )
    to_do = findings.filter(kind=ACTION).sort(
        is_about_study.fill_null(False), descending=True, maintain_order=True
    )
    if hidden := print_folded(to_do, _PROBLEMS_SHOWN):
        line(f"Not shown: {counted(hidden, 'other problem')}.", "yellow")
    if not to_do.is_empty():
        line()


def _print_gaps(run: PublishedRun) -> None:
    accepted = run.scan("gaps").filter("accepted").select("activity").unique().collect()
    names = map(words.activity_name, accepted["activity"].sort())
    if gaps := [words.in_sentence(name) for name in names]:
        more = f" and {len(gaps) - _GAPS_SHOWN} more" if len(gaps) > _GAPS_SHOWN else ""
        line(f"Left out as data gaps: {', '.join(gaps[:_GAPS_SHOWN])}{more}", "yellow")


def _next_steps(
    run: PublishedRun, study: Path | None, findings: pl.DataFrame, counts: Tally
) -> list[tuple[str, str]]:
    """Commands, each with what it is for."""
    workdir = run.workdir
    if study is None and (workdir / STUDY_FILE).exists():
        study = workdir
    # The commands that only read a run take the workdir in place of the study.
    folder = study or workdir
    this_run = ("--run", run.run_id) if run.held else ()
    steps = []
    if unbound := count_unbound(findings):
        bind = command("bind", study or Path("STUDY"), workdir)
        activities = "activity" if unbound == 1 else "activities"
        steps.append((bind, f"choose datasets for {unbound:,} unbound {activities}"))
    if counts.errors or counts.warnings or counts.disclosures:
        listing = command("findings", folder, workdir, *this_run)
        steps.append((listing, "see what to act on and what to disclose"))
    if run.held:
        diff = command("diff", folder, workdir, "latest", run.run_id)
        steps.append((diff, "see what has moved"))
        steps.append((command("approve", folder, workdir), "make this run the latest"))
    elif run.manifest["assessments"]["ok"]:
        steps.append((command("report", folder, workdir), "write the results as a page"))
    return steps


def print_summary(run: PublishedRun, study: Path | None = None) -> None:
    """Print a run's results, what to act on, and the commands to go on with.

    The study's folder need only be given if it is not the run's workdir.
    """
    manifest, findings = run.manifest, run.table("findings")
    _print_results(run)
    _print_problems(findings)

    skipped, counts = findings.filter(check="skipped").height, tally(findings)
    line(
        f"Assessments: {_counts(manifest['assessments'])}"
        + (f"; {skipped:,} products skipped" if skipped else "")
    )
    _print_without_climate(run)
    line(f"Findings: {counts.in_words()}")
    _print_gaps(run)
    _print_understated(run)
    _print_comparisons(run)
    print_caveat(run)
    if manifest["illustrative"]:
        line(ILLUSTRATIVE, "bold yellow")
    for reason in run.held:
        line(reason, "red")
    if run.held:
        line(f"Held back: {run.path}", "bold red")
    else:
        line(f"Published: {run.path}")
    if steps := _next_steps(run, study, findings, counts):
        line()
        line("Next:", "bold")
        width = max(len(step) for step, _ in steps)
        for step, purpose in steps:
            line(f"  {step:<{width}}  # {purpose}")
