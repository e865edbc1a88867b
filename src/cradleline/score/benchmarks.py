"""Results against the rulebook's printed benchmarks, and those recalculated on the study's data."""

import numpy as np
import polars as pl

from cradleline.catalog.methods import SINGLE_SCORE, Method
from cradleline.core.codes import numbers, positions, take
from cradleline.core.frames import Schema, conform, expand, lookup
from cradleline.rulebooks.base import Benchmarks
from cradleline.rulebooks.lines import ASSESSMENT, at
from cradleline.score.results import SCOPES, Totals

FIGURES: Schema = {
    **dict.fromkeys(["benchmarked_as", "basis", "scope", "indicator"], pl.String),
    **dict.fromkeys(["note", "note_if_incomplete"], pl.String),
    **dict.fromkeys(["layer", "column"], pl.Int64),  # its place in the totals
    **dict.fromkeys(["benchmark", "benchmark_kg"], pl.Float64),
    **dict.fromkeys(["has_ratio", "comparable"], pl.Boolean),
}
_INCOMPLETE = "Not comparable: the result is incomplete. "


def _cells(method: Method) -> pl.DataFrame:
    """Each scope and indicator, with its place in the totals."""
    names = pl.DataFrame({"indicator": [*method.indicators, SINGLE_SCORE]}).with_row_index("column")
    return expand(pl.DataFrame({"scope": list(SCOPES)}).with_row_index("layer"), names)


def printed_figures(printed: Benchmarks, method: Method) -> pl.DataFrame:
    is_same = method.id == printed.method
    other = f"Not comparable: the benchmark is {printed.method}, the result {method.id}. "
    return at(
        lookup(printed.table(), _cells(method), ["scope", "indicator"], "inner"),
        basis="published",
        note=other * (not is_same) + printed.note,
        note_if_incomplete=_INCOMPLETE + printed.note,
    ).with_columns(has_ratio=True, comparable=is_same, benchmark_kg=pl.lit(None, pl.Float64))


def recalculated_figures(
    assessments: pl.DataFrame,
    totals: Totals,
    left_out: pl.DataFrame,
    method: Method,
    note: str,
) -> pl.DataFrame:
    """Of the representative products, whose id is the type that they stand for.

    An ingredient that is `left_out` as an accepted gap leaves a benchmark incomplete too.
    """
    named = left_out.group_by("product_id", maintain_order=True).agg(
        left_out=pl.col("activity").str.join(", ")
    )
    products = lookup(assessments, named, "product_id").select(
        benchmarked_as="product_id",
        benchmark_kg="reference_flow_kg",
        lacks=pl.coalesce("reason", pl.format("It lacks {}.", "left_out")),
    )
    values = np.where(totals.complete, totals.values, np.nan).transpose(1, 0, 2)
    doubt = pl.format(
        "Not comparable: the study's bindings leave the benchmark incomplete. {} ", "lacks"
    )
    figures = expand(products, _cells(method)).with_columns(
        numbers("benchmark", values),
        basis=pl.lit("recalculated"),
        note=doubt.fill_null("") + note,
        note_if_incomplete=pl.lit(_INCOMPLETE + note),
        has_ratio=pl.col("lacks").is_null(),
        comparable=True,
    )
    return conform(figures, FIGURES)


def compared(
    assessments: pl.DataFrame, totals: Totals, figures: pl.DataFrame, lent: Totals | None
) -> pl.DataFrame:
    """A figure with a `benchmark_kg` takes over what each product has `lent`, kg for kg."""
    pairs = expand(
        assessments.select("benchmarked_as").with_row_index("assessment"),
        figures.select("benchmarked_as").with_row_index("figure"),
        "benchmarked_as",
    )
    assessment, figure = positions(pairs["assessment"]), positions(pairs["figure"])
    layer, column, benchmark, kg, has_ratio, comparable = (
        figures[name].to_numpy()[figure]
        for name in ("layer", "column", "benchmark", "benchmark_kg", "has_ratio", "comparable")
    )
    value = totals.values[layer, assessment, column]
    if lent:
        own = np.where(lent.complete, lent.values, np.nan)[layer, assessment, column]
        per_kg = 1 / assessments["reference_flow_kg"].to_numpy()[assessment]
        benchmark = np.where(np.isnan(kg), benchmark, benchmark + own * (kg * per_kg))
    sound = (
        assessments["status"].eq("ok").to_numpy()[assessment] & totals.complete[assessment, column]
    )
    with np.errstate(all="ignore"):
        ratio = np.where(sound & has_ratio & (benchmark != 0), value * (1 / benchmark), np.nan)
    texts = pl.concat(
        figures.select("basis", "scope", "indicator", note=note)
        for note in ("note_if_incomplete", "note")
    )
    return take(assessments.select(ASSESSMENT), assessment).hstack(
        [
            *take(texts, figure + sound * figures.height),
            numbers("value", value),
            numbers("benchmark", benchmark),
            numbers("ratio", ratio),
            pl.Series("comparable", comparable & ~np.isnan(ratio)),
        ]
    )
