"""What the lines and scores of a batch show about the scope that a rulebook requires."""

import numpy as np
import polars as pl

from cradleline.model.codes import Flags
from cradleline.model.frames import lacking, lookup
from cradleline.model.tables.background import BINDINGS
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.results.binding.understated import Understated, joined_names
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.interpretation.numbers import Review, review_for
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.registry import AnyRulebook

_WITHOUT_EFFECT = (*BINDINGS.key, "comment", "proxy", "primary_share", "spread")
_TERMS = [name for name in BINDINGS.names if name not in _WITHOUT_EFFECT]
"""The cells of a binding that can change a result."""
_REPEATS_ANOTHER_STAGE = pl.col("rule").str.contains("^(installation_loss|replacement)/")
_CREDITS_A_MATERIAL = pl.col("rule").eq_missing("recycling_credit")


def _required_indicators(rulebook: AnyRulebook) -> Flags:
    """An EPD needs all that it declares. A PEF profile needs the categories, without sub-totals."""
    method = rulebook.method()
    is_category = method.table()["per_person"].is_not_null().to_numpy()
    return np.asarray(is_category | (not method.is_ef))


def _incomplete_indicators(scores: Scores, rulebook: AnyRulebook) -> Flags:
    """Tell for each assessment and indicator whether any declared module, even D, lacks it."""
    is_declared = np.array([stage.declared for stage in rulebook.stages])
    by_stage = scores.missing.reshape(-1, len(is_declared), scores.missing.shape[1])
    return np.asarray(by_stage[:, is_declared].any(axis=1))


def _deviating_bindings(unit_impacts: UnitImpacts, bindings: pl.DataFrame) -> pl.Series:
    """Return each demand whose binding is the company's own and differs from the study's."""
    own = unit_impacts.table.filter(level=Level.COMPANY)
    if own.is_empty():
        return own["demand_id"]
    of_study = choose(own.select(PLACE), bindings.filter(pl.col("level") != Level.COMPANY))
    is_same = pl.all_horizontal(pl.col(name).eq_missing(of_study[name]) for name in _TERMS)
    # Only the company knows its biocides, and naming the elementary flow of one changes no default.
    only_names_a_flow = (
        pl.col("is_flow") & pl.col("factor").is_null() & of_study["dataset"].is_null()
    )
    return own.filter(pl.col("is_private") | ~(is_same | only_names_a_flow))["demand_id"]


def _own_in_fixed_stages(lines: Lines, deviating: pl.Series, review: Review) -> pl.Series:
    """List for each assessment the default scenarios' activities that it binds its own way.

    Losses and replacements repeat the company's own production. Recycling is credited with the
    material that the company buys, so its dataset may be the supplier's.
    """
    own = lines[lines.are(pl.col("demand_id").is_in(deviating.implode()) & ~_REPEATS_ANOTHER_STAGE)]
    rows = own.kinds[own.kind, ["stage", "activity", "rule"]].with_columns(
        assessment=pl.Series(own.assessment)
    )
    bought = rows.filter(pl.col("stage").is_in(review.company_stages), ~_CREDITS_A_MATERIAL)
    fixed = rows.filter(pl.col("stage").is_in(review.fixed_stages))
    credits = lacking(fixed.filter(_CREDITS_A_MATERIAL), bought, ["assessment", "activity"])
    named = (
        pl.concat([fixed.filter(~_CREDITS_A_MATERIAL), credits])
        .group_by("assessment")
        .agg(own_in_fixed_stages=pl.col("activity").unique().sort().str.join(", "))
    )
    numbered = pl.DataFrame({"assessment": np.arange(lines.keys.height)})
    return lookup(numbered, named, "assessment")["own_in_fixed_stages"]


def unmet_requirements(
    lines: Lines,
    unit_impacts: UnitImpacts,
    scores: Scores,
    understated: Understated,
    rulebook: AnyRulebook,
    bindings: pl.DataFrame,
) -> list[pl.Series]:
    """Return the columns, with a row per assessment, on which the verdicts on scope rest."""
    review, names = review_for(rulebook), list(rulebook.method().indicators)
    required, incomplete = _required_indicators(rulebook), _incomplete_indicators(scores, rulebook)
    too_low = understated.marked & ~incomplete
    columns = [
        joined_names(incomplete & required, names).alias("incomplete_indicators"),
        joined_names(too_low & required, names).alias("understated_indicators"),
    ]
    if review.packaging:
        packed = lines.assessment[lines.are(pl.col("stage") == review.packaging.stage)]
        has_packaging = np.bincount(packed, minlength=lines.keys.height) > 0
        columns.append(pl.Series("has_packaging", has_packaging))
    if review.fixed_stages:
        columns.append(
            _own_in_fixed_stages(lines, _deviating_bindings(unit_impacts, bindings), review)
        )
    return columns
