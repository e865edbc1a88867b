"""The Circular Footprint Formula, each term as a line.

Functions take rows with a mass in `kg`, a `material` with its parameters, and its `r1`, or its
`r2` and `r3`.
"""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.rulebooks.lines import BEYOND, Rule, make_lines, set_columns
from cradleline.rulebooks.pef.numbers import PEF, EnergyRecovery

"""The module for burdens and benefits beyond the system boundary."""

_KG, _MATERIAL, _A = pl.col("kg"), pl.col("material"), pl.col("a")
_R1, _R2, _R3 = pl.col("r1"), pl.col("r2"), pl.col("r3")
_RECYCLED = _MATERIAL + "_recycled"


def material_input(rows: pl.DataFrame, section: str) -> Iterator[pl.DataFrame]:
    """(1 − R1) Ev + R1 (A Erec + (1 − A) Ev Qsin/Qp)"""
    yield make_lines(rows, Rule("virgin_material", section), _MATERIAL, _KG * (1 - _R1))
    recycled = rows.filter(_R1 > 0)
    yield make_lines(recycled, Rule("recycled_material", section), _RECYCLED, _KG * _R1 * _A)
    virgin = _KG * _R1 * (1 - _A) * pl.col("quality_in")
    yield make_lines(recycled, Rule("virgin_share_of_recycled", section), _MATERIAL, virgin)


def modular_material_input(rows: pl.DataFrame, section: str) -> Iterator[pl.DataFrame]:
    """The same in total: (1 − R1) Ev + R1 Erec, and in module D −(1 − A) R1 (Erec − Ev Qsin/Qp)."""
    yield make_lines(rows, Rule("virgin_material", section), _MATERIAL, _KG * (1 - _R1))
    recycled = rows.filter(_R1 > 0)
    yield make_lines(recycled, Rule("recycled_material", section), _RECYCLED, _KG * _R1)
    beyond, shared = set_columns(recycled, module=BEYOND), _KG * _R1 * (1 - _A)
    yield make_lines(beyond, Rule("supplier_share_of_recycling", section), _RECYCLED, -shared)
    virgin = shared * pl.col("quality_in")
    yield make_lines(beyond, Rule("virgin_share_of_recycled", section), _MATERIAL, virgin)


def energy_credits(
    rows: pl.DataFrame, section: str, electricity_mj: pl.Expr, heat_mj: pl.Expr
) -> Iterator[pl.DataFrame]:
    """The energy that incineration replaces, unless the dataset of `covered_by` credits it."""
    rule, once = Rule("energy_credit", section), set_columns(rows, covered_as="energy_credit")
    yield make_lines(
        once, rule, "electricity_avoided", -electricity_mj * convert(1, "MJ", "kWh"), "kWh"
    )
    yield make_lines(once, rule, "heat_avoided", -heat_mj, "MJ")


def recovered_energy(
    rows: pl.DataFrame, section: str, recovery: EnergyRecovery = PEF.energy_recovery.value
) -> Iterator[pl.DataFrame]:
    """−(1 − B) LHV (Xheat Eheat + Xelec Eelec) for an incinerated mass, in module D."""
    mj = _KG * (1 - recovery.b) * pl.col("lhv_mj_per_kg")
    beyond = set_columns(rows, module=BEYOND)
    return energy_credits(beyond, section, mj * recovery.electricity, mj * recovery.heat)


class Fates(NamedTuple):
    """A waste's rows by treatment. `covered_by` and `covered_by_variety` name that treatment."""

    recycling: pl.DataFrame
    incineration: pl.DataFrame
    landfill: pl.DataFrame


def fates(rows: pl.DataFrame) -> Fates:
    def part(treatment: str, share: pl.Expr) -> pl.DataFrame:
        return rows.filter(share > 0).with_columns(
            kg=_KG * share,
            covered_by=f"{treatment}_" + pl.col("family"),
            covered_by_variety=f"{treatment}_" + _MATERIAL,
        )

    disposed = (1 - _R2 - _R3).round(12)
    return Fates(part("recycling", _R2), part("incineration", _R3), part("landfill", disposed))


def treatment(
    waste: Fates,
    section: str,
    modules: tuple[str, str],
    recovery: EnergyRecovery = PEF.energy_recovery.value,
) -> Iterator[pl.DataFrame]:
    """The terms for recycling, energy recovery and disposal.

    `modules` are those of incineration and of landfill. Recycling and all credits are in module D.
    """

    def treat(rows: pl.DataFrame, name: str, kg: pl.Expr, module: str) -> pl.DataFrame:
        variety = pl.col("covered_by_variety")
        return make_lines(
            rows, Rule(name, section), pl.col("covered_by"), kg, module=module, variety=variety
        )

    shared = _KG * (1 - _A)
    yield treat(waste.recycling, "recycling", shared, BEYOND)
    credit = -shared * pl.col("quality_out")
    yield make_lines(
        waste.recycling,
        Rule("recycling_credit", section),
        pl.col("substitutes"),
        credit,
        module=BEYOND,
    )
    yield treat(waste.incineration, "incineration", _KG * (1 - recovery.b), modules[0])
    yield from recovered_energy(waste.incineration, section, recovery)
    yield treat(waste.landfill, "landfill", _KG, modules[1])
