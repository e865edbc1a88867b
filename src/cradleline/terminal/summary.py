"""The summary that a run prints."""

import polars as pl
from rich import box
from rich.table import Table

from cradleline.catalog.methods import CLIMATE
from cradleline.core.findings import errors, located
from cradleline.publish.reader import PublishedRun
from cradleline.tables.columns import KEY
from cradleline.terminal.text import console, figure, line, plain

_PRODUCTS_SHOWN = 20
_ERRORS_SHOWN = 8
_GAPS_SHOWN = 6
_STYLES = {"ok": "green", "incomplete": "yellow", "rejected": "red"}


def _results(run: PublishedRun) -> Table:
    key = [column.name for column in KEY]
    shown = run.scan("assessments").filter(variant="default").head(_PRODUCTS_SHOWN).collect()
    climate = run.scan("footprints").filter("complete", pl.col("indicator").is_in(CLIMATE))
    climate = climate.filter(pl.col("product_id").is_in(shown["product_id"].implode()))
    rows = shown.join(climate.select(*key, "value").collect(), key, "left", maintain_order="left")
    table = Table(
        box=box.SIMPLE_HEAD,
        pad_edge=False,
        collapse_padding=True,
        caption="Per functional or declared unit",
        caption_justify="left",
    )
    for heading in ("Company", "Product", "Rulebook", "Status"):
        table.add_column(heading, overflow="fold")
    for heading in ("Mass\nkg", "Climate\nkg CO2 eq", "Score\nµPt"):
        table.add_column(heading, justify="right")
    micro = pl.col("single_score") * 1e6
    figures = rows.select(
        "company",
        "product_id",
        pl.col("rulebook").str.extract("^[a-z]+-(?:mineral-)?([a-z]+)"),
        "status",
        "reference_flow_kg",
        "value",
        micro,
    )
    for company, product, rulebook, status, *numbers in figures.rows():
        table.add_row(
            plain(company),
            plain(product),
            plain(rulebook),
            plain(status, _STYLES[status]),
            *map(figure, numbers),
        )
    return table


def _counts(counts: dict[str, int]) -> str:
    return ", ".join(f"{count:,} {name}" for name, count in counts.items())


def print_averages(run: PublishedRun) -> None:
    rows = run.table("averages").filter(pl.col("indicator").is_in(CLIMATE))
    shown = rows.drop_nulls("mean")
    for row in shown.head(_PRODUCTS_SHOWN).iter_rows(named=True):
        line(
            f"Sector average of {row['group']} under {row['rulebook']}: {figure(row['mean'])} "
            f"{row['unit']}, from {row['companies']} companies"
        )
    line(f"Sector averages: {shown.height} published, {rows.height - shown.height} withheld")


def _print_comparisons(run: PublishedRun) -> None:
    if len(run.companies) > 1:
        print_averages(run)
    for name, counts in run.manifest["scenarios"].items():
        products = run.scan("effects", scenario=name).select("company", "product_id").unique()
        moved = products.select(pl.len()).collect().item()
        line(f"Scenario {name}: {_counts(counts)}; products that differ: {moved:,}")
    about_scenarios = run.scan("findings").filter(pl.col("file").str.starts_with("scenarios/"))
    for text in about_scenarios.select(located()).head(5).collect().to_series():
        line(text, "yellow")
    if run.manifest["previous"]:
        line(f"Results that differ from the previous run: {run.manifest['moved']:,}")
    if drifting := run.scan("findings").filter(check="drift").select(pl.len()).collect().item():
        line(f"Assessments that have drifted from the declared run: {drifting:,}", "yellow")


def print_summary(run: PublishedRun) -> None:
    manifest, findings = run.manifest, run.table("findings")
    if any(manifest["assessments"].values()):
        console().print(_results(run))
        line()

    # A fault that rejects many products is shown once.
    causes = errors(findings).filter(~pl.col("check").is_in(["rejected", "bad_binding"]))
    messages = causes.select(located()).to_series().unique(maintain_order=True)
    for message in messages.head(_ERRORS_SHOWN):
        line(f"Error: {message}", "red")
    if len(messages) > _ERRORS_SHOWN:
        line(f"{len(messages) - _ERRORS_SHOWN:,} more errors are in the findings.", "red")
    for message in findings.filter(
        pl.col("check").is_in(["no_companies", "no_rulebooks", "method_not_loaded"]),
        severity="warning",
    )["message"]:
        line(message, "yellow")

    skipped = findings.filter(check="skipped").height
    line(
        f"Assessments: {_counts(manifest['assessments'])}"
        + (f"; {skipped:,} products skipped" if skipped else "")
    )
    line(f"Findings: {_counts(manifest['findings'])}")
    if (
        gaps := run.scan("gaps")
        .filter("accepted")
        .select("activity")
        .unique()
        .collect()["activity"]
        .sort()
        .to_list()
    ):
        more = f" and {len(gaps) - _GAPS_SHOWN} more" if len(gaps) > _GAPS_SHOWN else ""
        line(f"Left out as data gaps: {', '.join(gaps[:_GAPS_SHOWN])}{more}", "yellow")
    _print_comparisons(run)
    if manifest["illustrative"]:
        line("Illustrative data: these results say nothing about real products.", "bold yellow")
    for reason in run.held:
        line(reason, "red")
    if run.held:
        line(f"Held back: {run.path}", "bold red")
        line(f"See `cradleline diff STUDY latest {run.run_id}`, then `cradleline approve STUDY`.")
    else:
        line(f"Published: {run.path}")
