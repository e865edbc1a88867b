"""Results against the rulebook's printed benchmarks, and those recalculated on the study's data."""

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE, Method
from cradleline.model.codes import Flags, Indices, distinct, numbers, positions, take
from cradleline.model.frames import Schema, conform, expand, lookup
from cradleline.results.binding.understated import Understated
from cradleline.results.scoring.results import SCOPES, Totals
from cradleline.rulebooks.base import Benchmarks
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

FIGURES: Schema = {
    **dict.fromkeys(["benchmarked_as", "basis", "scope", "indicator"], pl.String),
    **dict.fromkeys(["note", "note_if_incomplete"], pl.String),
    **dict.fromkeys(["layer", "column"], pl.Int64),  # its place in the totals
    **dict.fromkeys(["benchmark", "benchmark_kg"], pl.Float64),
    **dict.fromkeys(["has_ratio", "comparable"], pl.Boolean),
    "understates": pl.String,  # the indicator itself, or those of the single score
}
_INCOMPLETE = "Not comparable: the result is incomplete. "
UNDERSTATED = "Not comparable: the result or the benchmark is understated. "
_BOTH_UNDERSTATED = "The result and the benchmark understate the same categories. "
_NO_CLAIM = "Not comparable: conformance allows no comparative claim. {} "


def _cells(method: Method) -> pl.DataFrame:
    """List each scope and indicator with its position in the array of totals."""
    names = pl.DataFrame({"indicator": [*method.indicators, SINGLE_SCORE]}).with_row_index("column")
    return expand(pl.DataFrame({"scope": list(SCOPES)}).with_row_index("layer"), names)


def _understates(understated: Understated) -> pl.Series:
    """Name what each total understates, by assessment and then by indicator and single score."""
    names = list(understated.method.indicators)
    scores = understated.in_single_score()
    texts = pl.concat([pl.Series([None, *names], dtype=pl.String), scores.alias("")])
    of_indicators = np.where(understated.marked, np.arange(1, len(names) + 1), 0)
    of_scores = np.arange(len(scores)) + len(names) + 1
    return texts.gather(np.column_stack([of_indicators, of_scores]).ravel())


def printed_figures(printed: Benchmarks, method: Method) -> pl.DataFrame:
    """List the benchmarks that a rulebook prints, with the notes that go with a comparison."""
    is_same = method.id == printed.method
    other = f"Not comparable: the benchmark is {printed.method}, the result {method.id}. "
    return set_columns(
        lookup(printed.table(), _cells(method), ["scope", "indicator"], "inner"),
        basis="published",
        note=printed.note if is_same else other + printed.note,
        note_if_incomplete=_INCOMPLETE + printed.note,
    ).with_columns(has_ratio=True, comparable=is_same, benchmark_kg=pl.lit(None, pl.Float64))


def recalculated_figures(
    assessments: pl.DataFrame,
    totals: Totals,
    left_out: pl.DataFrame,
    understated: Understated,
    note: str,
) -> pl.DataFrame:
    """List the results of the representative products as benchmarks.

    The id of such a product is the type that it stands for. An ingredient that is `left_out` as an
    accepted gap leaves a benchmark incomplete too.
    """
    method = understated.method
    named = left_out.group_by("product_id", maintain_order=True).agg(
        left_out=pl.col("activity").str.join(", ")
    )
    products = lookup(assessments, named, "product_id").select(
        benchmarked_as="product_id",
        benchmark_kg="reference_flow_kg",
        lacks=pl.coalesce("reason", pl.format("It lacks {}.", "left_out")),
    )
    values = np.where(totals.complete, totals.values, np.nan).transpose(1, 0, 2)
    places = np.arange(totals.complete.size).reshape(totals.complete.shape)
    places = np.repeat(places[:, None, :], len(SCOPES), axis=1)
    doubt = pl.format(
        "Not comparable: the study's bindings leave the benchmark incomplete. {} ", "lacks"
    )
    figures = expand(products, _cells(method)).with_columns(
        numbers("benchmark", values),
        understates=_understates(understated).gather(places.ravel()),
        basis=pl.lit("recalculated"),
        note=doubt.fill_null("") + note,
        note_if_incomplete=pl.lit(_INCOMPLETE + note),
        has_ratio=pl.col("lacks").is_null(),
        comparable=True,
    )
    return conform(figures, FIGURES)


def _understatement(
    understated: Understated,
    figures: pl.DataFrame,
    assessment: Indices,
    figure: Indices,
    column: Indices,
) -> tuple[Flags, Flags]:
    """Tell for each comparison whether either side is understated, and whether both are alike."""
    texts = pl.concat([figures["understates"].alias(""), _understates(understated)])
    codes = positions(texts.rank("dense").fill_null(0))
    of_results = codes[figures.height :].reshape(len(understated.reason), -1)
    of_result, of_benchmark = of_results[assessment, column], codes[figure]
    return (of_result > 0) | (of_benchmark > 0), of_result == of_benchmark


def with_objections(rows: pl.DataFrame, assessment: Indices, objections: pl.Series) -> pl.DataFrame:
    """Mark rows of `benchmarks` as not comparable where conformance allows no comparative claim.

    `objections` has the reason of each assessment, and `assessment` each row's position in it. The
    ratio stays, and the note begins with the reason.
    """
    of_assessment = distinct(objections.to_frame())[1]
    first, text = distinct(rows.select("note", objection=pl.Series(of_assessment[assessment])))
    notes = pl.DataFrame(
        {"objection": objections.gather(assessment[first]), "note": rows["note"].gather(first)}
    ).select(note=pl.format(_NO_CLAIM, "objection").fill_null("") + pl.col("note").cast(pl.String))
    is_allowed = pl.Series(objections.is_null().to_numpy()[assessment])
    return rows.with_columns(*take(notes, text), comparable=pl.col("comparable") & is_allowed)


def compared(
    assessments: pl.DataFrame,
    totals: Totals,
    figures: pl.DataFrame,
    lent: Totals | None,
    understated: Understated,
) -> pl.DataFrame:
    """Compare each assessment with the benchmark figures of its type.

    A benchmark with a `benchmark_kg` has no plant data of its own. It takes over the results that
    each product has `lent`, kilogram for kilogram.

    An indicator that is understated on either side has no ratio. The single score keeps its ratio,
    which is comparable only if both sides understate the same categories. Nothing is comparable for
    an assessment that has an `objection` to a comparative claim.
    """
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
    is_score = column == totals.complete.shape[1] - 1
    is_understated, is_alike = _understatement(understated, figures, assessment, figure, column)
    is_unfair = is_understated & ~(is_score & is_alike)
    has_ratio = has_ratio & (is_score | ~is_understated)
    with np.errstate(all="ignore"):
        ratio = np.where(sound & has_ratio & (benchmark != 0), value * (1 / benchmark), np.nan)
    notes = (
        pl.col("note_if_incomplete"),
        pl.col("note"),
        pl.lit(UNDERSTATED) + pl.col("note"),
        pl.lit(_BOTH_UNDERSTATED) + pl.col("note"),
    )
    texts = pl.concat(figures.select("basis", "scope", "indicator", note=note) for note in notes)
    note = np.select([~sound, ~is_understated, is_unfair], [0, 1, 2], default=3)
    rows = take(assessments.select(ASSESSMENT), assessment).hstack(
        [
            *take(texts, figure + note * figures.height),
            numbers("value", value),
            numbers("benchmark", benchmark),
            numbers("ratio", ratio),
            pl.Series("comparable", comparable & ~np.isnan(ratio) & ~is_unfair),
        ]
    )
    if "objection" not in assessments:
        return rows
    return with_objections(rows, assessment, assessments["objection"])
