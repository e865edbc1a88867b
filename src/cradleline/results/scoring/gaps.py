"""What the lines of a batch leave out, and the products that they reject."""

import numpy as np
import polars as pl

from cradleline.model.codes import Flags, positions
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import empty, expand, first_per, lacking, lookup
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines, stage_table
from cradleline.rulebooks.lines import ASSESSMENT, GAPS
from cradleline.rulebooks.registry import AnyRulebook

_STATE = pl.col("state")
_IS_GAP = _STATE == State.GAP.value


def rejecting(lines: Lines, unit_impacts: UnitImpacts) -> pl.DataFrame:
    """Reject the products that have a faulty binding, or an amount that cannot be calculated."""
    is_faulty, overflows = lines.are(_STATE == State.FAULTY.value), ~np.isfinite(lines.quantity())
    if not (is_faulty.any() or overflows.any()):
        return gather([])
    faulty = first_per(lines[is_faulty].table(), "product_id")
    causes = lookup(faulty.select("product_id", "demand_id"), unit_impacts.table, "demand_id")
    because = format_message("{} is rejected because {}", "product_id", "reason")
    return gather(
        [
            flag(causes, "error", "rejected", because),
            flag(
                first_per(lines[overflows].table(), "product_id"),
                "error",
                "amount_not_finite",
                format_message(
                    "The amount of {} cannot be calculated. Check the row's values.", "activity"
                ),
                column="amount",
            ),
        ]
    )


def refused(lines: Lines, rulebook: AnyRulebook) -> pl.DataFrame:
    """Return the data gaps that the study accepts, but the rulebook's cut-off rules do not."""
    if not rulebook.limits_gaps or not lines.are(_IS_GAP).any():
        return empty(GAPS)
    return rulebook.refused_gaps(lines.table().with_columns(is_gap=_IS_GAP))


def all_gaps(lines: Lines, unit_impacts: UnitImpacts, declared: pl.DataFrame) -> pl.DataFrame:
    """List all that the results leave out: lines without a dataset, and the `declared` gaps."""
    declared = declared.select(
        *ASSESSMENT, "stage", "activity", "reason", accepted=pl.col("open").ne_missing(True)
    )
    left = lines[lines.are(_STATE != State.SCORED.value)]
    not_scored = left.keys[left.assessment].hstack(
        left.kinds[left.kind, ["stage", "activity", "demand_id", "state"]]
    )
    not_scored = lookup(not_scored, unit_impacts.table.select("demand_id", "reason"), "demand_id")
    found = not_scored.with_columns(accepted=_IS_GAP).select(declared.columns)
    found = lacking(found.unique(maintain_order=True), declared, [*ASSESSMENT, "stage", "activity"])
    return pl.concat([found, declared])


def with_status(assessments: pl.DataFrame, gaps: pl.DataFrame) -> pl.DataFrame:
    """Give each assessment its `status`, which is `incomplete` if a gap is not accepted."""
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    open_gaps = gaps.filter(~pl.col("accepted")).group_by(ASSESSMENT).agg(lacks=names)
    lacks = pl.col("lacks")
    return lookup(assessments, open_gaps, ASSESSMENT).with_columns(
        status=pl.when(lacks.is_null()).then(pl.lit("ok")).otherwise(pl.lit("incomplete")),
        reason=pl.format("The results lack {}.", lacks),
    )


def about_declared(declared: pl.DataFrame) -> pl.DataFrame:
    """Warn once about each gap that the rulebook declares and that names a file."""
    return flag(
        first_per(declared.drop_nulls("file"), "activity"),
        "warning",
        "data_gap",
        pl.col("reason"),
        subject=pl.col("activity"),
        product_id=None,
    )


def about_refused(refused: pl.DataFrame) -> pl.DataFrame:
    """Report each gap that the rulebook refuses as an error, which rejects no product."""
    return flag(
        first_per(refused, ["product_id", "activity"]),
        "error",
        "gap_not_accepted",
        format_message("{} is incomplete: {}", "product_id", "reason"),
        subject=pl.col("activity"),
        product_id=None,
    )


def in_stages(keys: pl.DataFrame, rulebook: AnyRulebook, gaps: pl.DataFrame) -> Flags:
    """Tell for each stage of each assessment whether it has one of the gaps."""
    rows = lookup(
        gaps.select(*ASSESSMENT, "stage"), keys.with_row_index("number"), ASSESSMENT, "inner"
    )
    rows = expand(rows, stage_table(rulebook.stages).with_row_index("place"), "stage")
    marked = np.zeros((keys.height, len(rulebook.stages)), np.bool_)
    marked[positions(rows["number"]), positions(rows["place"])] = True
    return marked.ravel()
