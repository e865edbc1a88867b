"""Section 5.3: how much may be left out as data gaps."""

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import format_message
from cradleline.model.frames import divide, first_per, lookup, stack, totals
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND, GAPS
from cradleline.rulebooks.norge.numbers import RULES

_ACTIVITY, _GAP = pl.col("activity"), pl.col("is_gap")
_WASTE = "^(landfill|incineration|sorting|combustion)_|^non_hazardous_waste$"
_IS_MATERIAL = pl.col("rule").str.contains("(virgin_material|recycled_material|accessory)$")


def with_hazards(lines: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Say of each line whether it is `harmless`, as it must be to be cut off.

    Water, plain waste and whatever is no mass are harmless. Any other substance is harmless only if
    `materials` answers `hazardous` with no.
    """
    substance = _ACTIVITY.str.replace(r"_(recycled|to_air|to_water|to_soil)$", "")
    listed = materials.select(
        substance="material", harmless=~pl.col("hazardous") & ~pl.col("svhc").fill_null(False)
    )
    rows = lookup(
        lines.with_columns(substance=substance), first_per(listed, "substance"), "substance"
    )
    is_plain_waste = _ACTIVITY.str.contains(_WASTE) & ~_ACTIVITY.str.replace(
        "non_hazardous", ""
    ).str.contains("hazardous")
    needs_answer = pl.col("unit").eq("kg") & ~is_plain_waste & ~is_water(rows["activity"])
    return rows.with_columns(pl.col("harmless").fill_null(~needs_answer)).drop("substance")


def refused(lines: pl.DataFrame) -> pl.DataFrame:
    """List the gaps that are hazardous, that cannot be weighed, or that together exceed a limit."""
    lines = lines.filter(pl.col("module") != BEYOND)
    if not lines["is_gap"].any():
        return stack([], GAPS)
    amount = pl.col("amount").abs()
    kg, mj = (amount * conversion(pl.col("unit"), pl.lit(unit)) for unit in ("kg", "MJ"))
    is_energy = pl.col("dataset").ne_missing("built in")
    sums = totals(
        lines,
        ASSESSMENT,
        all_kg=pl.when(_IS_MATERIAL, ~is_water(lines["activity"])).then(kg).fill_null(0.0),
        cut_kg=pl.when(_GAP).then(kg).fill_null(0.0),
        all_mj=pl.when(is_energy).then(mj).fill_null(0.0),
        cut_mj=pl.when(_GAP).then(mj).fill_null(0.0),
    )
    limits = RULES.cut_off.value

    def above_limit(what: str, size: pl.Expr, unit: str) -> pl.Expr:
        """Give the reason for a gap of that kind, if all such gaps exceed their share."""
        share = divide(pl.col(f"cut_{unit}"), pl.col(f"all_{unit}"))
        message = format_message(
            f"the gaps make {{}}% of the {what}, and {limits[what]:.0%} is allowed",
            (share * 100).round(2),
        )
        return pl.when(size.is_not_null(), share.round(12) > limits[what]).then(message)

    why = pl.coalesce(
        pl.when(~pl.col("harmless")).then(
            pl.lit("it is hazardous, or materials does not say that it is not")
        ),
        pl.when(kg.is_null(), mj.is_null()).then(pl.lit("it is neither a mass nor an energy")),
        above_limit("mass", kg, "kg"),
        above_limit("energy", mj, "mj"),
    )
    gaps = lookup(lines.filter(_GAP), sums, ASSESSMENT).with_columns(why=why).drop_nulls("why")
    reason = format_message(
        f"{{}} may not be cut off (section {RULES.cut_off.section}): {{}}. Bind a dataset.",
        "activity",
        "why",
    )
    return first_per(gaps, [*ASSESSMENT, "stage", "activity"]).with_columns(reason=reason)
