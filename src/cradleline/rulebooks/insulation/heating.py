"""Annex 6: the heating energy that the insulation saves."""

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.frames import expand
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT, Rule, as_given, set_columns

_MJ_PER_WATT_DAY = 24 * 3600 / 1e6


def heating_mj(u_value: pl.Expr) -> pl.Expr:
    """Space heating for 1 m² of roof over the design life."""
    heating = RULES.heating.value
    yearly = heating.degree_days * _MJ_PER_WATT_DAY / heating.efficiency
    return u_value * (yearly * RULES.design_life_years.value)


def saved_mj() -> pl.Expr:
    return heating_mj(1 / pl.col("bare_resistance") - pl.col("u_value"))


def savings(cases: pl.DataFrame) -> pl.DataFrame:
    """Positive lines, by the energy carriers of European households."""
    mix = pl.DataFrame(list(RULES.heating.value.mix.items()), ["activity", "share"], orient="row")
    rows = expand(cases.select(*ASSESSMENT, mj=saved_mj()), mix)
    rows = set_columns(
        rows,
        amount=pl.col("mj") * pl.col("share"),
        unit="MJ",
        variety=pl.when(activity="electricity").then(pl.lit("electricity_low_voltage")),
    )
    return as_given(in_inventory_units(rows), Rule("heating_savings", RULES.heating.section))
