"""The heating energy that the insulation saves (annex 6), which is reported apart."""

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.frames import expand
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT, Rule, as_given, set_columns

_MJ_PER_WATT_DAY = 24 * 3600 / 1e6


def heating_mj(u_value: pl.Expr) -> pl.Expr:
    """Return the space heating that makes up for the heat lost through 1 m² of roof (annex 6).

    It is the U-value times the yearly heating degree days, divided by the efficiency of the
    heating system, over the design life.
    """
    heating = RULES.heating.value
    yearly_mj_per_u_value = heating.degree_days * _MJ_PER_WATT_DAY / heating.efficiency
    return u_value * (yearly_mj_per_u_value * RULES.design_life_years.value)


def saved_mj() -> pl.Expr:
    """Return the heating for the bare roof less that for the insulated roof (annex 6)."""
    bare_u_value = 1 / pl.col("bare_resistance")
    return heating_mj(bare_u_value - pl.col("u_value"))


def savings(cases: pl.DataFrame) -> pl.DataFrame:
    """Return the saved energy as positive lines, by the energy carriers of European households."""
    mix = pl.DataFrame(list(RULES.heating.value.mix.items()), ["activity", "share"], orient="row")
    rows = expand(cases.select(*ASSESSMENT, mj=saved_mj()), mix)
    rows = set_columns(
        rows,
        amount=pl.col("mj") * pl.col("share"),
        unit="MJ",
        variety=pl.when(activity="electricity").then(pl.lit("electricity_low_voltage")),
    )
    return as_given(in_inventory_units(rows), Rule("heating_savings", RULES.heating.section))
