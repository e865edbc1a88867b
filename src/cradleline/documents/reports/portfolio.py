"""The portfolio page."""

from itertools import pairwise

import polars as pl

from cradleline.documents.reports.findings import sections
from cradleline.documents.reports.pages import Bar, render, table
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.frames import first_per, lookup
from cradleline.model.tables.columns import KEY
from cradleline.results.units import with_units
from cradleline.rulebooks.sheets import Sheet
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import added_checks, published_rulebook

_KEY = [column.name for column in KEY]
_EDGES = (0.5, 0.75, 0.9, 1.1, 1.25, 1.5)
_VERDICTS = ("pass", "report", "fail")
_REPEATS_SHOWN, _RUNS_SHOWN = 50, 10


def _ranking(run: PublishedRun, company: str | None) -> pl.DataFrame:
    def default(name: str) -> pl.LazyFrame:
        return run.scan(name, company).filter(variant="default")

    ratios = (
        default("benchmarks")
        .filter(indicator="single_score", scope="total")
        .select(*_KEY, "basis", "ratio", "comparable")
        .collect()
    )
    climate = (
        default("footprints")
        .filter("complete", pl.col("indicator").is_in(CLIMATE))
        .select(*_KEY, climate="value")
    )
    failed = default("conformance").group_by(_KEY).agg(failed=pl.col("verdict").eq("fail").sum())
    understated = (
        default("footprints")
        .drop_nulls("understated")
        .group_by(_KEY)
        .agg(understates=pl.col("indicator").str.join(", "))
    )
    rows = with_units(default("assessments").collect(), run.manifest["settings"])
    # Of ratios that are not comparable, one on the study's own data says more than the printed one.
    doubtful = ~pl.col("comparable")
    preferences = (doubtful, doubtful & pl.col("basis").eq("published"))
    for facts in (
        first_per(ratios.drop_nulls("ratio"), _KEY, *preferences),
        climate.collect(),
        failed.collect(),
        understated.collect(),
    ):
        rows = lookup(rows, facts, _KEY)
    basis = pl.col("basis") + pl.when("comparable").then(pl.lit("")).otherwise(
        pl.lit(", not comparable")
    )
    group = ("rulebook", "sub_category", "basis")
    return (
        rows.with_columns(basis=basis)
        .with_columns(rank=pl.col("ratio").rank("min").over(group))
        .sort(
            pl.col("comparable").ne_missing(True),
            pl.col("rank").is_null(),
            "rulebook",
            "sub_category",
            "rank",
            "product_id",
            nulls_last=True,
        )
    )


def _histograms(rows: pl.DataFrame) -> dict[str, list[Bar]]:
    labels = [
        f"below {_EDGES[0]}",
        *(f"{a} to {b}" for a, b in pairwise(_EDGES)),
        f"{_EDGES[-1]} or more",
    ]
    rows = rows.drop_nulls("ratio").with_columns(
        bin=pl.sum_horizontal(pl.col("ratio") >= edge for edge in _EDGES)
    )
    charts = {}
    for (rulebook, basis), own in rows.partition_by("rulebook", "basis", as_dict=True).items():
        counts = [own.filter(bin=number).height for number in range(len(labels))]
        charts[f"{rulebook} ({basis})"] = [
            Bar(label, [(3, count / max(counts))], f"{count:,}")
            for label, count in zip(labels, counts, strict=True)
        ]
    return charts


def _verdicts(run: PublishedRun, company: str | None) -> list[Bar]:
    sums = (pl.col("verdict").eq(name).sum().alias(name) for name in _VERDICTS)
    rows = (
        run.scan("conformance", company)
        .filter(variant="default")
        .group_by("check")
        .agg(sums)
        .sort("check")
        .collect()
    )
    return [
        Bar(
            check.replace("_", " "),
            [(n, count / sum(counts)) for n, count in enumerate(counts)],
            " / ".join(f"{count:,}" for count in counts),
        )
        for check, *counts in rows.rows()
    ]


def _quality(run: PublishedRun, company: str | None) -> Sheet:
    trend = pl.col("score").tail(_RUNS_SHOWN).round(1).cast(pl.String).str.join(" → ")
    rows = (
        run.table("quality", company)
        .group_by("company", maintain_order=True)
        .agg(pl.all().last(), trend=trend)
    )
    columns = {
        name.capitalize(): name
        for name in ("company", "score", "trend", "new", "open", "resolved", "waived")
    }
    return table(
        "Quality of the plant data",
        rows,
        columns,
        "The score is the share of rows without a finding.",
    )


def _statements(run: PublishedRun, rows: pl.DataFrame) -> list[str]:
    """Each statement once, after the rulebooks that make it."""
    made_by: dict[str, list[str]] = {}
    for name in rows["rulebook"].drop_nulls().unique().sort():
        if statement := published_rulebook(run, name).statement:
            made_by.setdefault(statement, []).append(name)
    return [f"{', '.join(names)}: {statement}" for statement, names in made_by.items()]


def _units(rows: pl.DataFrame) -> list[tuple[str, ...]]:
    units = rows.drop_nulls("rulebook").select("rulebook", "declared_unit_words")
    return units.unique().sort("rulebook").rows()


def page(run: PublishedRun, company: str | None) -> str:
    """Return the portfolio page of a whole run, or of one company."""
    rows = _ranking(run, company)
    has_understated = rows["understates"].is_not_null().any()
    figures = (
        each.round_sig_figs(3)
        for each in (
            pl.col("climate"),
            pl.col("single_score") * 1e6,
            pl.col("ratio"),
            pl.col("dqr"),
        )
    )
    shown = rows.select(
        "rank",
        "company",
        "product_id",
        "name",
        "product_type",
        "rulebook",
        "status",
        *figures,
        "failed",
        "basis",
        *(["understates"] if has_understated else []),
    )
    findings = run.table("findings", company).filter(pl.col("check") != "illustrative")
    history = run.table("finding_history", company)
    return render(
        "portfolio.html",
        run,
        _statements(run, rows),
        units=_units(rows),
        title=company or run.manifest["settings"]["name"] or "Portfolio",
        counts={
            status: rows.filter(status=status).height for status in ("ok", "incomplete", "rejected")
        },
        rows=shown.rows(),
        understated=rows["understates"].count(),
        quality=_quality(run, company),
        histograms=_histograms(rows),
        verdicts=_verdicts(run, company),
        findings=sections(
            findings,
            own_checks=added_checks(run),
            new=history.filter(state="new"),
            limit=_REPEATS_SHOWN,
        ),
    )
