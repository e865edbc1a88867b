"""The names of compared results: an indicator alone, or an indicator in a module or a stage."""

import polars as pl

from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.lines import BEYOND

PRODUCT = ["rulebook", "product_id"]
RESULT = [*PRODUCT, "variant", "indicator"]

IN, STAGE = " in ", "stage "
"""A part of a result is named as in `GWP-total in A4` or `climate_change in stage 2a`."""
IN_MODULE_D = IN + BEYOND
"""An EPD's module D is in no total, so it is a result of its own, named with this ending."""

INDICATOR_ALONE = pl.col("indicator").str.replace(f"{IN}.*", "")
IS_PART_OF_TOTAL = (pl.col("indicator") != INDICATOR_ALONE) & ~pl.col("indicator").str.ends_with(
    IN_MODULE_D
)


def indicator_and_place(name: str) -> tuple[str, str | None]:
    """Divide a result's name into its indicator, and its module or stage if it has one."""
    indicator, _, place = name.partition(IN)
    return indicator, place or None


def is_in_place(stage: Stage, place: str | None) -> bool:
    """Tell whether a rulebook's stage counts towards a module, a stage or, for None, the total."""
    if place is None:
        return stage.declared and stage.in_total
    return stage.declared and place in (stage.module, STAGE + stage.id)
