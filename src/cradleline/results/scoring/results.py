"""From scores by stage to stage results, footprints and single scores."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.codes import Flags, Floats, crossed, numbers
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import stage_table
from cradleline.rulebooks.base import Stage

SCOPES = {"total": "", "excl_use_stage": "_excl_use_stage", "use_stage": "_use_stage"}
"""Each scope, and the suffix of its columns."""


class Totals(NamedTuple):
    """The life cycle results of each assessment. The last column is the single score."""

    values: Floats
    """Scopes × assessments × indicators."""
    complete: Flags
    """Assessments × indicators."""

    @classmethod
    def of(cls, scores: Scores, stages: Sequence[Stage], method: Method) -> Self:
        """Add up the scores of the stages for each scope, and weight them to a single score."""
        per_person, weight = _factors(method)
        is_use = np.array([stage.is_use for stage in stages])
        counts = np.array([stage.declared and stage.in_total for stage in stages])
        masks = (counts, counts & ~is_use, counts & is_use)
        scopes = [scores.summed(mask) for mask in masks]
        unscored = scopes[0].missing[:, weight > 0].any(axis=1) | ~(weight > 0).any()
        values = np.array(
            [
                np.where(m.any(), scope.stated(), np.nan)
                for scope, m in zip(scopes, masks, strict=True)
            ]
        )
        weighted = np.ascontiguousarray((values / per_person * weight)[:, :, weight > 0])
        singles = np.where(unscored, np.nan, weighted.sum(axis=2))
        return cls(
            np.concatenate([values, singles[:, :, None]], axis=2),
            np.column_stack([~scopes[0].missing, ~np.isnan(singles[0])]),
        )

    def single_scores(self) -> list[pl.Series]:
        """Return the single score of each scope as a published column."""
        scopes = zip(SCOPES.values(), self.values, strict=True)
        return [numbers(f"single_score{suffix}", own[:, -1]) for suffix, own in scopes]


def _factors(method: Method) -> tuple[Floats, Floats]:
    """Return the normalisation factor and the weight, as a fraction, of each indicator."""
    table = method.table()
    return table["per_person"].to_numpy(), table["weight_percent"].to_numpy() / 100


def with_scores(rows: pl.DataFrame, scores: Scores) -> pl.DataFrame:
    """Add `value` and `complete` to a table with one row for each sum and indicator."""
    return rows.hstack(
        [numbers("value", scores.stated()), pl.Series("complete", ~scores.missing.ravel())]
    )


def by_indicator(slots: pl.DataFrame, scores: Scores, method: Method) -> pl.DataFrame:
    """Make a table of results with one row for each of the `slots` and each indicator."""
    return with_scores(crossed(slots, method.table()["indicator", "unit"]), scores)


def stage_results(
    keys: pl.DataFrame, scores: Scores, has_gap: Flags, stages: Sequence[Stage], method: Method
) -> pl.DataFrame:
    """Make the rows of the table `stage_results`. A module that is not declared has no value."""
    declared = pl.Series("declared", [stage.declared for stage in stages])
    cells = (
        stage_table(stages)
        .with_columns(declared)
        .join(method.table().select("indicator"), how="cross", maintain_order="left_right")
    )
    if not declared.all():
        undeclared = ~np.resize(declared.to_numpy(), len(scores.values))[:, None]
        scores = Scores(scores.values, scores.missing | undeclared, scores.known & ~undeclared)
    gaps = pl.Series("data_gap", np.repeat(has_gap, len(method.indicators)))
    return with_scores(crossed(keys, cells), scores).hstack([gaps])


def footprints(keys: pl.DataFrame, totals: Totals, method: Method) -> pl.DataFrame:
    """Make the rows of the table `footprints`, with normalised and weighted values."""
    per_person, weight = _factors(method)
    figures = [pl.Series("complete", totals.complete[:, :-1].ravel())]
    for suffix, values in zip(SCOPES.values(), totals.values[:, :, :-1], strict=True):
        normalised = values / per_person
        figures += [
            numbers(f"value{suffix}", values),
            numbers(f"normalised{suffix}", normalised),
            numbers(f"weighted{suffix}", normalised * weight),
        ]
    return crossed(keys, method.table().select("indicator", "unit")).hstack(figures)
