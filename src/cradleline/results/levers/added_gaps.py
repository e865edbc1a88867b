"""Substitutions that move mass into an accepted data gap, which counts as free of impacts."""

import polars as pl

from cradleline.model.codes import Flags
from cradleline.model.frames import lacking
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.study.levers import Substitution


def rests_on_gap(
    keys: pl.DataFrame, before: pl.DataFrame, after: pl.DataFrame, given: Substitution
) -> Flags:
    """Tell for each of the `keys` whether the substitution opens a gap, or may widen one.

    `before` and `after` have the `activity` of each assessment's gaps, without and with the change.
    """
    widened = [given.replacement]
    if given.recycled_content:
        widened.append(f"{given.replacement}_recycled")
    known = before.filter(~pl.col("activity").is_in(widened))
    added = lacking(after, known, [*ASSESSMENT, "activity"])
    is_added = pl.struct(ASSESSMENT).is_in(
        added.select(pl.struct(ASSESSMENT)).to_series().implode()
    )
    return keys.select(is_added).to_series().to_numpy()
