"""The transport, sorting and treatment of waste (sections 4.2.5.5 and 4.2.10)."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.rulebooks.factory.rules import ReportedIn
from cradleline.rulebooks.factory.transport import freight, lorry_variety, tkm
from cradleline.rulebooks.insulation.formulas import sorting_kwh
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import Rule, make_lines, set_columns
from cradleline.rulebooks.pef.circular import fates, treatment

_KG = pl.col("kg")


class Placement(NamedTuple):
    """The stages and modules in which a waste's steps are reported."""

    transport: ReportedIn
    treatment_stage: str
    processing_module: str
    disposal_module: str


AT_FACTORY = Placement(ReportedIn("5a", "A3"), "5a", "A3", "A3")
ON_INSTALLATION = Placement(ReportedIn("8", "A5"), "8", "A5", "A5")
AT_END_OF_LIFE = Placement(ReportedIn("11", "C2"), "12", "C3", "C4")


def _less_included_transport(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield negative lines for the transport that a treatment's dataset includes.

    The PEFCR's own distances apply instead (section 4.2.5.5). Scoring keeps these lines only where
    the binding says that the dataset includes transport.
    """
    included = RULES.transport_in_treatment
    rule = Rule("transport_in_treatment", included.section)
    rows = set_columns(rows, covered_as="transport", only_if_covered=pl.lit(True))
    yield make_lines(rows, rule, "car", -_KG * included.value.car_km_per_kg, "km")
    variety = lorry_variety(pl.lit(included.value.lorry_type))
    yield make_lines(rows, rule, "lorry", -tkm(included.value.lorry_km), "tkm", variety=variety)


def discard(
    rows: pl.DataFrame, where: Placement, routes: pl.DataFrame | None
) -> Iterator[pl.DataFrame]:
    """Yield the sorting, the transport and the treatment of a waste.

    Each row has a mass in `kg`, a material with its parameters, and the shares `r2` and `r3`.
    `routes` are the company's own, if they apply to this waste.
    """
    rows = set_columns(
        rows.drop("distance_km", strict=False), stage=where.treatment_stage, cargo="waste"
    )
    yield make_lines(
        rows,
        Rule("sorting", RULES.sorting_mj_per_kg.section),
        "electricity",
        sorting_kwh(_KG),
        "kWh",
        module=where.processing_module,
        location=None,
    )

    waste = fates(rows)
    for fate, loads in waste._asdict().items():
        hauled = where.transport.place(loads)
        yield from freight(hauled, "waste_transport", RULES.routes[fate], routes)
    yield from treatment(waste, "4.2.10.5", (where.processing_module, where.disposal_module))
    yield from _less_included_transport(
        set_columns(waste.incineration, module=where.processing_module)
    )
    yield from _less_included_transport(set_columns(waste.landfill, module=where.disposal_module))
