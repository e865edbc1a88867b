"""A sector's years as the confidentiality rules get them, without a run."""

import polars as pl

from cradleline.model.catalog.methods import methods
from cradleline.model.frames import conform
from cradleline.rulebooks.base import Stage
from cradleline.sector.contributions import Contributions
from cradleline.sector.history import Shown
from cradleline.sector.remedies import Case
from cradleline.sector.sums import MASS, SCHEMAS, UNITS, Sums, in_stage, stage_name, total
from cradleline.study.sector import Group, Sector

WALL, WOOD, CLIMATE = "paint_indoor_wall", "paint_indoor_wood", "climate_change"
STAGES = [Stage(name, None, is_use=False) for name in ("materials", "plant", "disposal")]
MEAN = total(CLIMATE)


def year(wall, wood=None, rates=None):
    """Each product is `company: (tonnes, result)`, where the result may be given by stage.

    `rates` are the factors by which each company's datasets have changed.
    """
    members, measures, uses = [], [], []
    for kind, products in ((WALL, wall), (WOOD, wood or {})):
        for company, (tonnes, result) in products.items():
            key, kg, rate = {"company": company, "cell": kind}, 1e3 * tonnes, 1.0
            rate = (rates or {}).get(company, rate)
            own = result if isinstance(result, tuple) else [result * s for s in (0.6, 0.3, 0.1)]
            values = {in_stage(s, CLIMATE): v * rate for s, v in zip(STAGES, own, strict=True)}
            values |= {MEAN: sum(own) * rate, MASS: 1.0, UNITS: 1.0}
            members.append(key | {"product_type": kind, "lacks": "", "plant_id": company})
            measures += [
                key
                | {"measure": name, "sum": kg * v, "units": kg, "squares": 0.0, "low": v, "high": v}
                for name, v in values.items()
            ]
            uses += [
                key
                | dict.fromkeys(["activity", "demand", "use"], stage.id)
                | {"own_amount": kg * v, "dataset_amount": kg * v, "climate": kg * v * rate}
                | {"stage": stage_name(stage), "in_total": True, "rate": rate}
                for stage, v in zip(STAGES, own, strict=True)
            ]
    frames = map(pl.DataFrame, (members, measures, uses))
    return Contributions(Sums(*map(conform, frames, SCHEMAS.values())))


def case(now, released=(), types=(WALL,), preceding=(), **sector):
    """The group of those types, after the groups of the `preceding` types."""
    method = methods()["ef-3.1"].only([CLIMATE])
    group, *others = (Group(product_types=each) for each in (types, *preceding))
    return Case(now, method, STAGES, Sector(**sector), group, others, released, [])


def release(now, released=(), groups=((WALL,),)):
    """Add the groups of a year to those `released`, with the figures that the rules allow."""
    name = f"{len({each.release for each in released}) + 1:04}"
    cases = [case(now, released, types, groups[:n]) for n, types in enumerate(groups)]
    shown = [Shown(now, each.rows, each.tried().clearance.shown, name) for each in cases]
    assert all(MEAN in each.figures for each in shown)
    return [*released, *shown]
