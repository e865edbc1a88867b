"""A batch's scored lines, from which each published table of results is derived."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.codes import Flags, Indices, in_order, positions, starts
from cradleline.model.frames import lookup
from cradleline.results.binding.understated import Understated
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import Lines, scored
from cradleline.results.scoring.results import Totals


class Scored(NamedTuple):
    """The lines of a batch with their results. A slot is one stage of one assessment."""

    lines: Lines
    slot: Indices
    """The slot of each line."""
    unit_impacts: UnitImpacts
    scores: Scores
    """The results of each slot."""
    totals: Totals
    understated: Understated
    lacks_data: Flags
    """For each slot, whether it lacks mandatory data, which leaves every indicator incomplete."""


def scored_by(
    lines: Lines, groups: pl.DataFrame, unit_impacts: UnitImpacts
) -> tuple[pl.DataFrame, Scores]:
    """Add up the lines of each assessment by group. `groups` has a row for each kind of line.

    Returns one row for each `assessment` and group that has lines, and the scores of those rows.
    The groups are sorted, so that their order does not depend on the other products of the batch.
    """
    key: Sequence[str] = groups.columns
    distinct_groups = groups.unique().sort(key)
    group_of_kind = positions(lookup(groups, distinct_groups.with_row_index("group"), key)["group"])
    cell = lines.assessment * distinct_groups.height + group_of_kind[lines.kind]
    order = in_order(cell)
    first_lines = order[starts(cell[order])]
    row_of_line = np.searchsorted(cell[first_lines], cell)
    rows = groups[lines.kind[first_lines]].with_columns(
        assessment=pl.Series(lines.assessment[first_lines])
    )
    return rows, scored(lines, row_of_line, unit_impacts, rows.height)
