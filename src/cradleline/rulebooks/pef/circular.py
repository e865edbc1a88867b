"""The inventory lines of the Circular Footprint Formula, one for each term in `formula.py`.

The functions take rows with a mass in `kg` and a `material` with its parameters. An input also has
its recycled share `r1`, and a waste has its recycled and incinerated shares `r2` and `r3`.
"""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import rows_where
from cradleline.rulebooks.factory.recycled import RECYCLED_MATERIAL
from cradleline.rulebooks.lines import BEYOND, Rule, make_lines, set_columns
from cradleline.rulebooks.pef import formula
from cradleline.rulebooks.pef.numbers import PEF, EnergyRecovery

Lines = Iterator[pl.DataFrame]

_KG, _MATERIAL, _A = pl.col("kg"), pl.col("material"), pl.col("a")
_R1, _R2, _R3 = pl.col("r1"), pl.col("r2"), pl.col("r3")


def material_input(rows: pl.DataFrame, section: str) -> Lines:
    """Yield the lines of (1 − R1) Ev + R1 (A Erecycled + (1 − A) Ev Qsin/Qp)."""
    yield _virgin_material(rows, section)
    recycled = rows.filter(_R1 > 0)
    users_share = formula.users_share_of_recycling_kg(_KG, _R1, _A)
    yield make_lines(recycled, Rule("recycled_material", section), RECYCLED_MATERIAL, users_share)
    yield _virgin_share_of_recycled(recycled, section)


def modular_material_input(rows: pl.DataFrame, section: str) -> Lines:
    """Yield the lines of the modular form, whose total is that of `material_input`.

    They are (1 − R1) Ev + R1 Erecycled, and in module D −(1 − A) R1 (Erecycled − Ev Qsin/Qp).
    """
    yield _virgin_material(rows, section)
    recycled = rows.filter(_R1 > 0)
    recycled_kg = formula.recycled_kg(_KG, _R1)
    yield make_lines(recycled, Rule("recycled_material", section), RECYCLED_MATERIAL, recycled_kg)
    in_module_d = set_columns(recycled, module=BEYOND)
    yield make_lines(
        in_module_d,
        Rule("supplier_share_of_recycling", section),
        RECYCLED_MATERIAL,
        -formula.suppliers_share_of_recycling_kg(_KG, _R1, _A),
    )
    yield _virgin_share_of_recycled(in_module_d, section)


def _virgin_material(rows: pl.DataFrame, section: str) -> pl.DataFrame:
    kg = formula.virgin_kg(_KG, _R1)
    return make_lines(rows, Rule("virgin_material", section), _MATERIAL, kg)


def _virgin_share_of_recycled(rows: pl.DataFrame, section: str) -> pl.DataFrame:
    kg = formula.virgin_share_of_recycled_kg(_KG, _R1, _A, pl.col("quality_in"))
    return make_lines(rows, Rule("virgin_share_of_recycled", section), _MATERIAL, kg)


def energy_credits(
    rows: pl.DataFrame, section: str, electricity_mj: pl.Expr, heat_mj: pl.Expr
) -> Lines:
    """Yield the credits for the electricity and the heat that incineration replaces.

    Scoring drops them where the dataset of the incineration, `covered_by`, includes its credits.
    """
    rule, rows = Rule("energy_credit", section), set_columns(rows, covered_as="energy_credit")
    electricity_kwh = electricity_mj * convert(1, "MJ", "kWh")
    yield make_lines(rows, rule, "electricity_avoided", -electricity_kwh, "kWh")
    yield make_lines(rows, rule, "heat_avoided", -heat_mj, "MJ")


def recovered_energy(
    incinerated: pl.DataFrame, section: str, recovery: EnergyRecovery = PEF.energy_recovery.value
) -> Lines:
    """Yield −(1 − B) LHV (XER,heat ESE,heat + XER,elec ESE,elec) for incinerated mass, in D."""
    lhv = pl.col("lhv_mj_per_kg")
    return energy_credits(
        set_columns(incinerated, module=BEYOND),
        section,
        electricity_mj=formula.substituted_energy_mj(_KG, recovery.b, lhv, recovery.electricity),
        heat_mj=formula.substituted_energy_mj(_KG, recovery.b, lhv, recovery.heat),
    )


class Fates(NamedTuple):
    """A waste's rows for each treatment, with the `kg` that goes there.

    `covered_by` is the activity that treats the material's family, such as `landfill_plastic`.
    `covered_by_variety` is the one for the material itself, whose binding goes first.
    """

    recycling: pl.DataFrame
    incineration: pl.DataFrame
    landfill: pl.DataFrame


def fates(rows: pl.DataFrame) -> Fates:
    """Split each waste into its shares R2, R3 and 1 − R2 − R3."""

    def sent_to(treatment: str, share: pl.Expr) -> pl.DataFrame:
        return rows_where(rows, share > 0).with_columns(
            kg=_KG * share,
            covered_by=f"{treatment}_" + pl.col("family"),
            covered_by_variety=f"{treatment}_" + _MATERIAL,
        )

    return Fates(
        recycling=sent_to("recycling", _R2),
        incineration=sent_to("incineration", _R3),
        landfill=sent_to("landfill", formula.disposed_share(_R2, _R3)),
    )


def treatment(
    waste: Fates,
    section: str,
    modules: tuple[str, str],
    recovery: EnergyRecovery = PEF.energy_recovery.value,
) -> Lines:
    """Yield the lines for the recycling, the energy recovery and the disposal of a waste.

    `modules` are those of incineration and of landfill. Recycling and all credits are in module D.
    """
    incineration_module, landfill_module = modules

    def treat(rows: pl.DataFrame, name: str, kg: pl.Expr, module: str) -> pl.DataFrame:
        activity, variety = pl.col("covered_by"), pl.col("covered_by_variety")
        return make_lines(rows, Rule(name, section), activity, kg, module=module, variety=variety)

    yield treat(waste.recycling, "recycling", formula.end_of_life_recycling_kg(_KG, _A), BEYOND)
    yield make_lines(
        waste.recycling,
        Rule("recycling_credit", section),
        pl.col("substitutes"),
        -formula.substituted_virgin_kg(_KG, _A, pl.col("quality_out")),
        module=BEYOND,
    )
    incinerated_kg = formula.energy_recovery_kg(_KG, recovery.b)
    yield treat(waste.incineration, "incineration", incinerated_kg, incineration_module)
    yield from recovered_energy(waste.incineration, section, recovery)
    yield treat(waste.landfill, "landfill", _KG, landfill_module)
