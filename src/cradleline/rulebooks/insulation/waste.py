"""Sections 4.2.5.5 and 4.2.10: waste is hauled, sorted and treated."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.rulebooks.factory.transport import freight, lorry_variety, tkm
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import Rule, make_lines, set_columns
from cradleline.rulebooks.pef.circular import fates, treatment

_KG = pl.col("kg")


class Placement(NamedTuple):
    """The stages and modules in which a waste's steps are reported."""

    hauled_in: tuple[str, str]
    stage: str
    processing: str
    disposal: str


AT_FACTORY = Placement(("5a", "A3"), "5a", "A3", "A3")
ON_INSTALLATION = Placement(("8", "A5"), "8", "A5", "A5")
AT_END_OF_LIFE = Placement(("11", "C2"), "12", "C3", "C4")


def _less_included_transport(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """The PEFCR's own distances apply, so what a treatment dataset holds is taken out again."""
    included = RULES.transport_in_treatment
    rule = Rule("transport_in_treatment", included.section)
    rows = set_columns(rows, covered_as="transport", only_if_covered=pl.lit(True))
    yield make_lines(rows, rule, "car", -_KG * included.value.car_km_per_kg, "km")
    variety = lorry_variety(pl.lit(included.value.lorry_type))
    yield make_lines(rows, rule, "lorry", -tkm(included.value.lorry_km), "tkm", variety=variety)


def discard(
    rows: pl.DataFrame, where: Placement, routes: pl.DataFrame | None
) -> Iterator[pl.DataFrame]:
    """Rows have a mass in `kg`, a material with its parameters, and `r2` and `r3`."""
    rows = set_columns(rows.drop("distance_km", strict=False), stage=where.stage, cargo="waste")
    sorting = RULES.sorting_mj_per_kg
    kwh = _KG * convert(sorting.value, "MJ", "kWh")
    yield make_lines(
        rows,
        Rule("sorting", sorting.section),
        "electricity",
        kwh,
        "kWh",
        module=where.processing,
        location=None,
    )

    waste = fates(rows)
    for fate, loads in waste._asdict().items():
        hauled = set_columns(loads, stage=where.hauled_in[0], module=where.hauled_in[1])
        yield from freight(hauled, "waste_transport", RULES.routes[fate], routes)
    yield from treatment(waste, "4.2.10.5", (where.processing, where.disposal))
    yield from _less_included_transport(set_columns(waste.incineration, module=where.processing))
    yield from _less_included_transport(set_columns(waste.landfill, module=where.disposal))
