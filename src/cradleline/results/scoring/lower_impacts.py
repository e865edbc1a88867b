"""Ingredients and freight with lower impacts, as levers and scenarios assume them.

The amounts stay as they are, and so does all that follows from them, such as waste and credits.
"""

from dataclasses import replace

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.lcia.unknown_flows import parts_of_climate
from cradleline.model.catalog.methods import CLIMATE, Method
from cradleline.model.codes import Floats
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.levers import INGREDIENT, TRANSPORT, Improvement

# A line that is repeated for losses or replacements has its own rule after the last slash.
_OWN_RULE = pl.col("rule").str.split("/").list.last()
_MAKING = (
    "virgin_material",
    "recycled_material",
    "virgin_share_of_recycled",
    "supplier_share_of_recycling",
)

MATERIAL = pl.col("activity").str.strip_suffix("_recycled")
"""The ingredient that a line makes. Its virgin and its recycled part count as one."""
MAKES_INGREDIENT = _OWN_RULE.is_in(_MAKING) & (pl.col("part") == "product")
IS_OWN_FREIGHT = _OWN_RULE.is_in(["transport", "delivery", "packaging_return"]) & (
    pl.col("part") != "ancillary"
)
"""Whether a line hauls materials to the plant or the product to its user, and not waste."""


def reducible(impacts: Floats, method: Method) -> Floats:
    """Return the part of each row of impacts that a better supplier can lower.

    That is every burden. A negative value stays, such as the carbon that wood has taken up, and so
    do an EPD's inventory indicators. A missing value gives 0.
    """
    names, known = list(method.indicators), np.nan_to_num(impacts)
    burdens = np.maximum(known, 0.0)
    removals = np.minimum(known[:, np.isin(names, parts_of_climate())], 0.0).sum(axis=1)
    climate = np.isin(names, CLIMATE)
    burdens[:, climate] = np.maximum(known[:, climate] - removals[:, None], 0.0)
    burdens[:, [indicator.is_flow for indicator in method.indicators.values()]] = 0.0
    return np.asarray(burdens)


def _is_changed_by(improvement: Improvement) -> pl.Expr | None:
    """Select the lines whose impacts an improvement lowers. None if it changes amounts instead."""
    if improvement.kind == INGREDIENT and improvement.material:
        return MAKES_INGREDIENT & MATERIAL.eq(improvement.material.removesuffix("_recycled"))
    return {INGREDIENT: MAKES_INGREDIENT, TRANSPORT: IS_OWN_FREIGHT}.get(improvement.kind)


def with_lower_impacts(
    lines: Lines, unit_impacts: UnitImpacts, improvement: Improvement, method: Method
) -> tuple[Lines, UnitImpacts]:
    """Give the lines of an ingredient or of freight their own, lower rows of the unit impacts."""
    is_changed = _is_changed_by(improvement)
    if is_changed is None or not (chosen := lines.are(is_changed)).any():
        return lines, unit_impacts
    used, among_used = np.unique(lines.impact[chosen], return_inverse=True)
    impact = lines.impact.copy()
    impact[chosen] = len(unit_impacts.impacts) + among_used
    impacts, gwp_ghg = unit_impacts.impacts[used], unit_impacts.gwp_ghg[used]
    lower = impacts - improvement.share * reducible(impacts, method)
    lower_gwp_ghg = gwp_ghg - improvement.share * np.maximum(gwp_ghg, 0.0)
    return replace(lines, impact=impact), replace(
        unit_impacts,
        impacts=np.vstack([unit_impacts.impacts, lower]),
        gwp_ghg=np.concatenate([unit_impacts.gwp_ghg, lower_gwp_ghg]),
        states=pl.concat([unit_impacts.states, unit_impacts.states.gather(used)]),
    )
