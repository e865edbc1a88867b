"""The terms of the Circular Footprint Formula, each as the amount that multiplies one impact E.

The formula is printed in section 5.11 of the PEFCR Decorative Paints v1.0, and in its modular form
in section 4.1.8 of the PEFCRs for Thermal Insulation v5.0:

    material   (1 − R1) Ev + R1 (A Erecycled + (1 − A) Ev Qsin/Qp)
               + (1 − A) R2 (ErecyclingEoL − E*v Qsout/Qp)
    energy     (1 − B) R3 (EER − LHV XER,heat ESE,heat − LHV XER,elec ESE,elec)
    disposal   (1 − R2 − R3) ED

The modular form gives the same total. It replaces the first row by

    production        (1 − R1) Ev + R1 Erecycled
    secondary input   −(1 − A) R1 (Erecycled − Ev Qsin/Qp), reported in module D

The formula is for one kilogram, so each function here also takes a mass. A credit is returned as a
positive amount. `circular.py` turns the terms into inventory lines.
"""

import polars as pl


def virgin_kg(kg: pl.Expr, r1: pl.Expr) -> pl.Expr:
    """Return the mass in the term (1 − R1) Ev, which is made from virgin material."""
    return kg * (1 - r1)


def recycled_kg(kg: pl.Expr, r1: pl.Expr) -> pl.Expr:
    """Return the mass in the modular form's term R1 Erecycled, which is all the recycled input."""
    return kg * r1


def users_share_of_recycling_kg(kg: pl.Expr, r1: pl.Expr, a: pl.Expr) -> pl.Expr:
    """Return the mass in the term R1 A Erecycled, whose recycling the material's user bears."""
    return kg * r1 * a


def suppliers_share_of_recycling_kg(kg: pl.Expr, r1: pl.Expr, a: pl.Expr) -> pl.Expr:
    """Return the mass in the term (1 − A) R1 Erecycled, which the modular form credits again."""
    return kg * r1 * (1 - a)


def virgin_share_of_recycled_kg(
    kg: pl.Expr, r1: pl.Expr, a: pl.Expr, quality_in: pl.Expr
) -> pl.Expr:
    """Return the mass in the term R1 (1 − A) Ev Qsin/Qp.

    It is the virgin material that recycled input is charged with, because the life cycle that
    supplied it has been credited with as much.
    """
    return kg * r1 * (1 - a) * quality_in


def end_of_life_recycling_kg(sent_to_recycling_kg: pl.Expr, a: pl.Expr) -> pl.Expr:
    """Return the mass in the term (1 − A) R2 ErecyclingEoL, from the share R2 of a waste."""
    return sent_to_recycling_kg * (1 - a)


def substituted_virgin_kg(
    sent_to_recycling_kg: pl.Expr, a: pl.Expr, quality_out: pl.Expr
) -> pl.Expr:
    """Return the mass in the credit (1 − A) R2 E*v Qsout/Qp, from the share R2 of a waste."""
    return sent_to_recycling_kg * (1 - a) * quality_out


def energy_recovery_kg(incinerated_kg: pl.Expr, b: float) -> pl.Expr:
    """Return the mass in the term (1 − B) R3 EER, from the share R3 of a waste."""
    return incinerated_kg * (1 - b)


def substituted_energy_mj(
    incinerated_kg: pl.Expr, b: float, lhv_mj_per_kg: pl.Expr, efficiency: float
) -> pl.Expr:
    """Return the heat or the electricity in the credit (1 − B) R3 LHV XER ESE."""
    return incinerated_kg * (1 - b) * lhv_mj_per_kg * efficiency


def disposed_share(r2: pl.Expr, r3: pl.Expr) -> pl.Expr:
    """Return the share in the term (1 − R2 − R3) ED.

    It is rounded, so that shares which add up to 100% leave nothing that needs a landfill dataset.
    """
    return (1 - r2 - r3).round(12)
