"""The electricity that an EPD's plants use: its sources, and its climate impact per kWh."""

import numpy as np
import polars as pl

from cradleline.model.codes import numbers
from cradleline.model.frames import divide, lookup, totals
from cradleline.results.binding.states import State
from cradleline.results.programme.gwp_ghg import Climate
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.factory.electricity import IS_OWN_MIX_METER

_SOURCES = ("on_site", "supplier_product", "supplier_mix", "residual_mix", "consumption_mix")
_SOURCE = pl.coalesce(
    pl.col("rule").replace_strict({f"electricity_{name}": name for name in _SOURCES}, default=None),
    pl.when(IS_OWN_MIX_METER, rule="plant_meter").then(pl.lit("as_metered")),
)
"""The source of a line of electricity that a plant uses, and null for every other line.

A surplus that is sold is not used. What installation losses and replacements repeat has another
rule, and so does not count twice.
"""
_MIX = ("assessment", "source", "activity", "location", "dataset")
_KWH, _GWP = pl.col("kwh"), pl.col("gwp")


def electricity_mix(own: Scored, climate: Climate) -> pl.DataFrame:
    """Give each `assessment`'s sources of electricity their `kwh` and their climate impact, `gwp`.

    The impact is in GWP-GHG if all the assessment's sources have it. That of a data gap is null.
    """
    lines = own.lines[own.lines.are(_SOURCE.is_not_null())]
    has_value = climate.unit_impacts.where(State.SCORED)[lines.impact]
    per_unit = np.where(has_value[:, None], climate.unit_impacts.impacts[lines.impact], np.nan)
    lacking = np.bincount(lines.assessment, np.isnan(per_unit[:, 0]), lines.keys.height)
    has_gwp_ghg = (lacking == 0)[lines.assessment]
    impact = lines.quantity() * np.where(has_gwp_ghg, per_unit[:, 0], per_unit[:, 1])
    kinds = lines.kinds.select("activity", "location", "dataset", source=_SOURCE)
    rows = kinds[lines.kind].with_columns(
        numbers("kwh", lines.amount),
        numbers("gwp", impact),
        assessment=pl.Series(lines.assessment),
        indicator=climate.indicator(has_gwp_ghg),
    )
    mix = totals(rows, [*_MIX, "indicator"], kwh=_KWH, gwp=_GWP)
    mix = lookup(mix, totals(mix, "assessment", all_kwh=_KWH), "assessment")
    return mix.with_columns(share=divide(_KWH, pl.col("all_kwh")), gwp_per_kwh=divide(_GWP, _KWH))


def electricity_figures(mix: pl.DataFrame) -> pl.DataFrame:
    """Add up each `assessment`'s mix to its kWh, and to its climate impact per kWh."""
    return totals(mix, ["assessment", "indicator"], kwh=_KWH, gwp=_GWP).select(
        "assessment",
        electricity_kwh=_KWH,
        electricity_indicator="indicator",
        electricity_gwp_per_kwh=divide(_GWP, _KWH),
    )
