"""A simulated sector over the years, and what Cradleline's rules publish of it.

All its numbers are illustrative. Each member makes one product, in one group.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import methods
from cradleline.model.frames import conform
from cradleline.rulebooks.base import Stage
from cradleline.sector.bands import band_of
from cradleline.sector.clearance import cleared, spread
from cradleline.sector.contributions import Contributions, plain
from cradleline.sector.guard import Guard
from cradleline.sector.history import Shown
from cradleline.sector.remedies import Case, leaving_out, verdict
from cradleline.sector.sums import MASS, SCHEMAS, UNITS, Sums, in_stage, stage_name, total
from cradleline.study.sector import Confidentiality, Group, Sector

CLIMATE, PAINT = "climate_change", "paint_indoor_wall"
INDICATORS = (CLIMATE, "acidification", "water_use")
STAGES = [Stage(name, None, is_use=False) for name in ("materials", "production", "disposal")]
FIGURES = [
    name
    for each in INDICATORS
    for name in (total(each), spread(each), *(in_stage(stage, each) for stage in STAGES))
]
SIZE_SPREAD, FOOTPRINT_SPREAD = 0.6, 0.25
"""The standard deviations of the logarithms of the members' outputs and footprints."""
TURNOVER = 0.06
"""The share of the first year's members that join in a year, and the share that leave."""
FIRST_SHARE = 0.45

BEFORE, AFTER, ADVISED = "counting only", "default rules", "with left_out"


class Pace(NamedTuple):
    """The standard deviations of a year's relative changes, of one member and of all together."""

    output: float
    footprint: float
    common_output: float
    common_footprint: float


PACES = {"ordinary": Pace(0.08, 0.04, 0.03, 0.015), "quiet": Pace(0.025, 0.01, 0.01, 0.005)}


class Truth(NamedTuple):
    """What the members really make. The arrays are by year and member."""

    present: np.ndarray
    output: np.ndarray
    results: np.ndarray
    """Per unit, and further by stage and indicator."""
    market: float

    @property
    def footprint(self) -> np.ndarray:
        return self.results[..., 0].sum(axis=2)


class Public(NamedTuple):
    """One year's release. A figure that is withheld is None."""

    members: np.ndarray
    """Whose products are in the average. An association's list of members is no secret."""
    figures: set[str]
    mean: float | None
    deviation: float | None
    share: tuple[float, float] | None


def simulate(members: int, years: int, pace: Pace, random: np.random.Generator) -> Truth:
    """Draw a sector that starts with so many members, and never falls below four."""
    joining = random.poisson(TURNOVER * members, years - 1)
    count = members + joining.sum()
    present = np.zeros((years, count), bool)
    present[0, :members] = True
    for year, (last, number) in enumerate(zip(members + joining.cumsum(), joining, strict=True), 1):
        present[year] = present[year - 1]
        leaving = min(random.poisson(TURNOVER * members), max(present[year].sum() - 4, 0))
        present[year, random.choice(np.flatnonzero(present[year]), leaving, replace=False)] = False
        present[year, last - number : last] = True

    def walk(first: float, step: float, *shape: int) -> np.ndarray:
        steps = random.normal(0, step, (years, *shape))
        steps[0] = random.normal(0, first, shape)
        return np.exp(steps.cumsum(axis=0))

    output = walk(SIZE_SPREAD, pace.output, count) * walk(0, pace.common_output, 1)
    footprint = walk(FOOTPRINT_SPREAD, pace.footprint, count) * walk(0, pace.common_footprint, 1)
    parts = walk(0.2, pace.footprint / 2, count, len(STAGES), len(INDICATORS))
    parts *= np.array([0.6, 0.25, 0.15])[:, None]
    parts /= parts[..., :1].sum(axis=2, keepdims=True)
    market = output[0, present[0]].sum() / FIRST_SHARE
    return Truth(present, output, parts * footprint[..., None, None], market)


def contributions(truth: Truth, year: int) -> Contributions:
    """Put a year's data into the form in which a run hands it to the rules."""
    members, measures, uses = [], [], []
    for member in np.flatnonzero(truth.present[year]):
        key = {"company": f"m{member:03}", "cell": PAINT}
        made, results = truth.output[year, member], truth.results[year, member]
        members.append(key | {"product_type": PAINT, "lacks": "", "plant_id": "plant"})
        values = {MASS: 1.0, UNITS: 1.0}
        for indicator, own in zip(INDICATORS, results.T, strict=True):
            values[total(indicator)] = own.sum()
            values |= {in_stage(s, indicator): v for s, v in zip(STAGES, own, strict=True)}
        measures += [
            key
            | {"measure": name, "sum": made * v, "units": made, "squares": 0.0, "low": v, "high": v}
            for name, v in values.items()
        ]
        uses += [
            key
            | dict.fromkeys(["activity", "demand", "use"], stage.id)
            | dict.fromkeys(["own_amount", "dataset_amount", "climate"], made * value)
            | {"stage": stage_name(stage), "in_total": True, "rate": 1.0}
            for stage, value in zip(STAGES, results[:, 0], strict=True)
        ]
    frames = map(pl.DataFrame, (members, measures, uses))
    return Contributions(Sums(*map(conform, frames, SCHEMAS.values())))


class CountingGuard(Guard):
    """The rules without any estimate: they ask only whether enough members have changed."""

    def exposures(self, rows, figures, more=0):
        found = super().exposures(rows, figures, more)
        return [[each for each in own if each.error is None] for own in found]


def _as_advised(case: Case, guard: Guard) -> Case:
    """Leave out the new members if the advice says that this frees the climate result."""
    if not any(guard.objections(case.rows, [plain(total(CLIMATE), CLIMATE)])):
        return case
    found = verdict(guard, case.rows, cleared(guard, case.rows, case.method, STAGES))
    for option in leaving_out(case, found):
        if total(CLIMATE) in option.shown:
            return Case(**vars(case) | {"sector": Sector.model_validate(option.setting)})
    return case


def publish(truth: Truth, policy: str) -> Sequence[Public]:
    """Release each year's average as far as the rules allow."""
    method, rules = methods()["ef-3.1"].only(INDICATORS), Confidentiality()
    released, found = [], []
    for year in range(len(truth.present)):
        own = contributions(truth, year)
        guard = (CountingGuard if policy == BEFORE else Guard)(own, rules, list(released))
        case = Case(own, method, STAGES, Sector(), Group(), [], list(released), [])
        rows = (_as_advised(case, guard) if policy == ADVISED else case).rows
        shown = cleared(guard, rows, method, STAGES).shown
        if not shown & set(FIGURES):
            shown = set()
        else:
            released.append(Shown(own, rows, shown, f"{year:04}"))
        members = np.flatnonzero(truth.present[year])[rows]
        made, footprints = truth.output[year, members], truth.footprint[year, members]
        mean = np.average(footprints, weights=made)
        deviation = np.average((footprints - mean) ** 2, weights=made) ** 0.5
        share = made.sum() / truth.market
        band = (share, share) if policy == BEFORE else band_of(share, rules.share_band)
        found.append(
            Public(
                members,
                shown & set(FIGURES),
                mean if total(CLIMATE) in shown else None,
                deviation if spread(CLIMATE) in shown else None,
                band if MASS in shown else None,
            )
        )
    return found
