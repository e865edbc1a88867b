"""GWP-GHG: the global warming potential without the uptake and emission of biogenic CO2.

It is scored beside an EPD's own indicators, and never among them. A dataset without it therefore
leaves only this figure incomplete, and neither the assessment nor its findings change.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, GWP_GHG, Method, methods
from cradleline.model.codes import Flags, crossed, numbers
from cradleline.model.frames import lookup
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.kernel import Scores
from cradleline.results.scoring.lines import scored, stage_table
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.registry import AnyRulebook

_SUBSTITUTES = ("GWP-fossil", *CLIMATE)


class Climate(NamedTuple):
    """The two climate indicators in which the programme's figures may be given."""

    substitute: str
    """The indicator that serves where GWP-GHG is not complete."""
    unit_impacts: UnitImpacts
    """Its impacts have two columns: GWP-GHG, and then the substitute."""
    by_slot: Scores
    """The same two columns for each stage of each assessment."""

    def indicator(self, has_gwp_ghg: Flags) -> pl.Series:
        """Name GWP-GHG where the flag is set, and the substitute elsewhere."""
        return pl.Series([self.substitute, GWP_GHG]).gather(has_gwp_ghg.astype(np.int64))


def has_gwp_ghg(method: Method) -> bool:
    """Tell whether the method defines GWP-GHG at all, which EN 15804+A1 does not."""
    return GWP_GHG in methods()[method.id].indicators


def climate_of(own: Scored, method: Method) -> Climate:
    """Score a batch's lines in GWP-GHG and in its substitute.

    Some publishers write 0 for what they do not declare. A GWP-GHG of exactly 0 beside another
    GWP-fossil cannot be a result, so it counts as missing.
    """
    substitute = next(name for name in _SUBSTITUTES if name in method.indicators)
    of_substitute = own.unit_impacts.impacts[:, list(method.indicators).index(substitute)]
    stated = own.unit_impacts.gwp_ghg
    is_undeclared = (stated == 0) & (np.nan_to_num(of_substitute) != 0)
    both = np.column_stack([np.where(is_undeclared, np.nan, stated), of_substitute])
    unit_impacts = replace(own.unit_impacts, impacts=both)
    by_slot = scored(own.lines, own.slot, unit_impacts, len(own.lacks_data))
    by_slot.missing[own.lacks_data] = True
    if not has_gwp_ghg(method):
        by_slot.missing[:, 0] = True
    return Climate(substitute, unit_impacts, by_slot)


def _lacking_activities(own: Scored, climate: Climate) -> pl.Series:
    """List for each slot the activities that have no GWP-GHG. It is null if there are none."""
    unit_impacts = climate.unit_impacts
    lacks = np.isnan(unit_impacts.impacts[:, 0]) | unit_impacts.where(State.PARTIAL)
    is_lacking = (lacks & ~unit_impacts.where(State.GAP))[own.lines.impact]
    activities = own.lines.kinds["activity"].gather(own.lines.kind[is_lacking])
    named = (
        pl.DataFrame({"slot": own.slot[is_lacking], "activity": activities})
        .group_by("slot")
        .agg(pl.col("activity").unique().sort().str.join(", "))
    )
    slots = pl.DataFrame({"slot": np.arange(len(own.lacks_data))})
    return lookup(slots, named, "slot")["activity"]


def _reasons(own: Scored, climate: Climate, method: Method) -> pl.Series:
    """Say for each slot why its GWP-GHG is not complete. It is null if it is complete."""
    if not has_gwp_ghg(method):
        reason = f"{method.title} does not set biogenic CO2 apart, so it has no GWP-GHG."
        return pl.repeat(reason, len(own.lacks_data), eager=True).alias("reason")
    slots = pl.DataFrame({"names": _lacking_activities(own, climate), "lacks": own.lacks_data})
    reasons = pl.concat_str(
        pl.format("No complete GWP-GHG is stated or can be calculated for {}.", "names"),
        pl.when("lacks").then(pl.lit("Mandatory data is missing: see the table gaps.")),
        separator=" ",
        ignore_nulls=True,
    )
    return slots.select(reason=reasons.replace("", None)).to_series()


def gwp_ghg_by_module(own: Scored, climate: Climate, rulebook: AnyRulebook) -> pl.DataFrame:
    """Make the rows of the table `gwp_ghg`."""
    method, stages, keys = rulebook.method(), rulebook.stages, own.lines.keys
    is_complete = ~climate.by_slot.missing[:, 0]
    total = next(n for n, name in enumerate(method.indicators) if name in CLIMATE)
    too_low = own.understated.reasons.gather(
        np.repeat(own.understated.reason[:, total], len(stages))
    )
    rows = crossed(keys, stage_table(stages)).hstack(
        [
            numbers("value", np.where(is_complete, climate.by_slot.values[:, 0], np.nan)),
            pl.Series("complete", is_complete),
            _reasons(own, climate, method),
            too_low.alias("understated"),
        ]
    )
    return rows.filter(np.tile([stage.declared for stage in stages], keys.height))
