"""What a group lacks for a figure that is withheld whatever the earlier releases hold."""

import math

from cradleline.model.catalog.units import convert
from cradleline.sector import guard
from cradleline.sector.clearance import DERIVED, further_companies
from cradleline.sector.contributions import Figure
from cradleline.sector.history import Shown, companies_of
from cradleline.study.sector import Confidentiality, Sector

_WIDER_GROUP = "Or publish these products only within a wider group, under `groups`."
_REMEDIES = {
    guard.NO_RESULTS: "Bind datasets that have this indicator, as the run's findings say.",
    guard.RARE: "It needs more members that contribute to it, none of them far above the others.",
    guard.OVERLAP: (
        "Choose between this group and the one that overlaps it. The one that is listed first "
        "under `groups` is published, and the product types come before all unless "
        "`by_product_type` is false."
    ),
    guard.RULEBOOK: (
        "Mend the products that only one of the rulebooks rejects, so that both averages cover the "
        "same output. If the other average is of an earlier release, wait for a new year's data."
    ),
    DERIVED: "It is withheld to hide another figure of this group, and is freed along with that.",
}


def _further_tonnes(masses: list[float], rules: Confidentiality) -> int:
    """Return what smaller members must add so that the two largest do not dominate by mass."""
    *others, second, first = sorted(masses)
    needed = max((first + second) * (1 / rules.dominance - 1), first * (rules.p_percent or 0) / 100)
    return math.ceil((needed - sum(others)) / convert(1.0, "t", "kg"))


def shortfall(group: Shown, figure: Figure, reason: str, sector: Sector) -> str:
    """Say what would lift the reason for which a figure of the group is withheld."""
    rules, companies = sector.confidentiality, companies_of(group)
    masses = group.summed(group.contributions.of_figures([figure])[1], companies)[:, 0]
    if reason == guard.TOO_FEW:
        more = rules.least_companies + further_companies(figure) - int((masses > 0).sum())
        wanted = "1 more member" if more == 1 else f"{more} more members"
        return f"It needs {wanted} with a complete result. {_WIDER_GROUP}"
    if reason == guard.DOMINATED:
        if (tonnes := _further_tonnes(masses.tolist(), rules)) <= 0:
            return _REMEDIES[guard.RARE]
        return f"It needs {tonnes:,} t more from members other than the two largest. {_WIDER_GROUP}"
    if reason == guard.PARTIAL:
        lacking = group._replace(rows=group.rows & ~group.contributions.having(figure.indicator))
        names = ", ".join(sorted(lacking.column("company")))
        return f"Complete this indicator for the products of {names}, as their findings say."
    return _REMEDIES[reason]
