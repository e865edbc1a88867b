"""What one group publishes. A figure is also withheld if a withheld one would follow from it."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import product

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, SINGLE_SCORE, Method
from cradleline.model.codes import Flags
from cradleline.results.aggregation.tabular import CARBON, DQR
from cradleline.rulebooks.base import Stage
from cradleline.sector.contributions import Figure, plain
from cradleline.sector.guard import NO_RESULTS, Guard
from cradleline.sector.sums import INSTALLED, MASS, VOLUME, in_stage, total

FACTS = (MASS, INSTALLED, VOLUME, "thickness_m", *CARBON, *DQR)
DERIVED = "A withheld figure could be derived from it."

_SUMS = {"climate_change": "climate_change_", "GWP-total": "GWP-", "PERT": "PER", "PENRT": "PENR"}
"""Indicators that are the sum of those whose ids start like this."""


def spread(indicator: str) -> str:
    """Return the name under which an indicator's range and deviation are published."""
    return f"spread|{indicator}"


def further_companies(figure: Figure) -> int:
    """Return how many companies a figure needs beyond `least_companies`.

    With the mean and the deviation, one of three members could solve for the other two.
    """
    return 1 if figure.name.startswith(spread("")) else 0


@dataclass
class Clearance:
    """Which figures of one group are published, and why the others are withheld."""

    reasons: dict[str, str | None] = field(default_factory=dict)
    """By indicator: why it is withheld."""
    shown: set[str] = field(default_factory=set)
    """The names of the figures that are published."""
    withheld: dict[Figure, str] = field(default_factory=dict)
    """The reason for each figure that is withheld. One that goes with its total is not listed."""


def _families(indicators: Collection[str]) -> dict[str, list[str]]:
    """Group each indicator under the indicator that it is a part of, or else under itself."""
    families = defaultdict(list)
    for name in indicators:
        heads = (h for h, start in _SUMS.items() if h in indicators and re.match(start, name))
        families[next(heads, name)].append(name)
    return families


def _totals(guard: Guard, rows: Flags, method: Method) -> dict[str, str | None]:
    names = list(method.indicators)
    figures = [plain(total(name), name) for name in names]
    reasons = dict(zip(names, guard.objections(rows, figures), strict=True))

    def is_odd(name: str, others: Flags) -> bool:
        having = guard.contributions.having(name) & rows
        return reasons[name] is not None or not np.array_equal(having, others)

    for head, family in _families(names).items():
        parts = [name for name in family if name != head and reasons[name] != NO_RESULTS]
        whole = guard.contributions.having(head) & rows
        if reasons[head] is None and any(is_odd(name, whole) for name in parts):
            reasons |= {name: reasons[name] or DERIVED for name in parts}
    if weighted := [name for name, each in method.indicators.items() if each.weight_percent]:
        figure = plain(total(SINGLE_SCORE), SINGLE_SCORE)
        whole = guard.contributions.having(SINGLE_SCORE) & rows
        derived = DERIVED if any(is_odd(name, whole) for name in weighted) else None
        reasons[SINGLE_SCORE] = guard.objections(rows, [figure])[0] or derived
    return reasons


def _stages(
    guard: Guard, rows: Flags, stages: Sequence[Stage], names: list[str]
) -> dict[Figure, str | None]:
    """Return why each figure by stage is withheld, or None if it may be published.

    A total less its published stages is the sum of the other stages, so that sum must be safe too.
    """
    figures = {(s, name): plain(in_stage(s, name), name) for s in stages for name in names}
    objections = dict(zip(figures, guard.objections(rows, list(figures.values())), strict=True))
    reasons = {}
    for family in _families(names).values():
        hidden = [s for s in stages if any(objections[s, name] for name in family)]
        spare = [
            s
            for s in stages
            if s.in_total
            and s not in hidden
            and guard.contributions[in_stage(s, family[0])][rows].any()
        ]

        def rest(name: str, hidden: list[Stage] = hidden) -> Figure:
            return Figure(total(name), tuple(in_stage(s, name) for s in hidden if s.in_total), name)

        while rest(family[0]).terms and any(guard.objections(rows, list(map(rest, family)))):
            if not spare:
                hidden = list(stages)
                break
            hidden.append(spare.pop())
        for stage, name in product(stages, family):
            reason = (objections[stage, name] or DERIVED) if stage in hidden else None
            reasons[figures[stage, name]] = reason
    return reasons


def cleared(guard: Guard, rows: Flags, method: Method, stages: Sequence[Stage]) -> Clearance:
    """Decide which figures of the group with those rows may be published."""
    reasons = _totals(guard, rows, method)
    names = [name for name, reason in reasons.items() if reason is None]
    by_figure = {plain(total(name), name): reason for name, reason in reasons.items()}
    if names:
        spreads = [Figure(spread(name), (total(name),), name) for name in names]
        for figures in (spreads, list(map(plain, FACTS))):
            objections = guard.objections(rows, figures, further_companies(figures[0]))
            by_figure |= dict(zip(figures, objections, strict=True))
        by_figure |= _stages(guard, rows, stages, [name for name in names if name != SINGLE_SCORE])
    shown = {figure.name for figure, reason in by_figure.items() if reason is None}
    return Clearance(reasons, shown, {figure: why for figure, why in by_figure.items() if why})


def _cover(
    guard: Guard, rows: Flags, figure: str, uses: pl.DataFrame, shown: set[str]
) -> str | None:
    """Choose a use to leave out, if the `figure` less its `shown` uses discloses the rest."""
    terms = uses.select("use", term=pl.format("{}|{}", "stage", "use")).unique(maintain_order=True)
    sizes = uses.group_by("use").agg(size=pl.col("climate").abs().sum()).sort("size", "use")
    spare = [name for name, size in sizes.rows() if size and name in shown]
    if not spare or shown >= set(sizes["use"]):
        return None

    def is_safe(further: str | None) -> bool:
        rest = [term for name, term in terms.rows() if name == further or name not in shown]
        climate, users = (
            Figure(figure, tuple(f"{kind}|{term}" for term in rest))
            for kind in ("climate", "users")
        )
        return not (
            any(guard.objections(rows, [climate, users])) or guard.is_lopsided(rows, climate)
        )

    return None if is_safe(None) else next(filter(is_safe, spare), spare[-1])


def cleared_uses(
    guard: Guard,
    rows: Flags,
    uses: pl.DataFrame,
    common: Collection[str],
    method: Method,
    figures: Collection[str],
) -> set[str]:
    """The `use`s whose flows may be in the group's inventory. `uses` marks those that are `traced`.

    Anyone who has the datasets could solve an inventory for their amounts. So the rare ones are
    left out whole, and what remains of each of the published `figures` must hide them.
    """
    kinds = uses.group_by("use", maintain_order=True).agg(
        is_common=pl.col("activity").is_in(list(common)).all(),
        is_open=(pl.col("traced") & ~pl.col("is_private")).all(),
    )
    objections = guard.objections(rows, [plain(f"use|{name}") for name in kinds["use"]])
    is_safe = pl.Series([each is None for each in objections], dtype=pl.Boolean)
    shown = set(kinds.filter("is_open", pl.col("is_common") | is_safe)["use"])
    climate = next(name for name in method.indicators if name in CLIMATE)
    stage = pl.format(f"stage|{{}}|{climate}", "stage")
    figure = pl.when(stage.is_in(list(figures))).then(stage).otherwise(pl.lit(total(climate)))
    parts = uses.with_columns(figure=figure).partition_by("figure")
    while True:
        covers = (_cover(guard, rows, part["figure"][0], part, shown) for part in parts)
        if (cover := next(filter(None, covers), None)) is None:
            return shown
        shown.remove(cover)
