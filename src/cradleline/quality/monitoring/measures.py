"""Meters per kg of output, and how they compare with the previous year, peers and each other.

Each row of a comparison has its `value`, origin and `message`.
"""

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.product_types import PAINT_PREFIX
from cradleline.model.findings import format_message
from cradleline.model.frames import (
    first_per,
    having,
    lacking,
    lookup,
    rows_where,
    rows_with,
    totals,
)
from cradleline.rulebooks.factory.allocation import Portfolio

_METER = ("plant_id", "product_id", "activity", "unit")
_PER_KG, _ACTIVITY = pl.col("per_kg"), pl.col("activity")
_UNIT_MIX_UPS = {1000: "kg and t, or kWh and MWh", 3.6: "MJ and kWh"}
_MAD_TO_DEVIATION = 1.4826
_FUELS = r"^(heat_|diesel$|light_fuel_oil$|lpg$)"
_WASTE_OR_EMISSION = r"_to_(air|water)$|^(landfill|incineration|recycling)_|hazardous_waste$"


def _of_meter(rows: pl.DataFrame) -> pl.DataFrame:
    subject = pl.concat_str("plant_id", "product_id", "activity", separator="/", ignore_nulls=True)
    return rows.with_columns(subject=subject, column=pl.lit("amount"))


def intensities(portfolio: Portfolio) -> pl.DataFrame:
    """Each meter above zero per kg of what it serves, with the plant's main product `kind`."""
    output = first_per(portfolio.output, ["plant_id", "product_id"])
    typed = lookup(
        output,
        first_per(portfolio["products"], "product_id").select("product_id", kind="product_type"),
        "product_id",
    )
    kinds = typed.with_columns(pl.col("kind").str.replace(f"^{PAINT_PREFIX}.*", "paint"))
    plants = first_per(kinds, "plant_id", -pl.col("made_kg").sum().over("plant_id", "kind")).select(
        "plant_id", "plant_kg", "kind"
    )
    meters = rows_with(portfolio["meters"], "activity").filter(pl.col("amount") > 0)
    rows = lookup(
        lookup(meters, plants, "plant_id"),
        output["plant_id", "product_id", "made_kg"],
        ["plant_id", "product_id"],
    )
    served = pl.when(pl.col("product_id").is_null()).then("plant_kg").otherwise("made_kg")
    return _of_meter(
        rows.with_columns(per_kg=pl.col("amount") / served).filter(_PER_KG.is_finite(), _PER_KG > 0)
    )


def _with_unit_hint(
    rows: pl.DataFrame, ratio: pl.Expr, against: str, otherwise: pl.Expr, limits: Limits
) -> pl.DataFrame:
    """Add the `factor` by which a figure differs from what it is compared `against`, and a message.

    A factor near 1000 or 3.6 suggests a wrong unit, and makes the finding a `unit_slip`. Any other
    gets the message `otherwise`.
    """
    factor, tolerance = pl.max_horizontal(ratio, 1 / ratio), limits["unit_slip_tolerance"]
    can_be = {1000: pl.lit(True), 3.6: pl.col("unit").is_in(["kWh", "MJ"])}
    widths = {1000: tolerance**2, 3.6: tolerance}
    hint = pl.coalesce(
        pl.when(can_be[size], (factor / size).is_between(1 / widths[size], widths[size])).then(
            format_message(
                f"{{}} differs from {against} by a factor of about {size}, as between {units}. "
                f"Check the unit.",
                "subject",
            )
        )
        for size, units in _UNIT_MIX_UPS.items()
    )
    return rows.with_columns(
        factor=factor,
        check=pl.when(hint.is_not_null()).then(pl.lit("unit_slip")),
        message=pl.coalesce(hint, otherwise),
    )


def change(now: Portfolio, meters: pl.DataFrame, before: Portfolio) -> pl.DataFrame:
    """Compare each output, and each meter per kg of output, with the previous year.

    A wrong unit in a plant's output would move all its meters, so those are then left out.
    """
    made = ["plant_id", "product_id"]
    output = lookup(
        now.output, first_per(before.output, made).select(*made, earlier="made_kg"), made, "inner"
    )
    output = output.with_columns(
        subject=pl.concat_str(made, separator="/"),
        column=pl.lit("amount"),
        unit=pl.lit("kg"),
        per_kg="made_kg",
    )
    meters = lookup(meters, intensities(before).select(*_METER, earlier="per_kg"), _METER, "inner")
    ratio = _PER_KG / pl.col("earlier")

    def compared(rows: pl.DataFrame, what: str) -> pl.DataFrame:
        jump = format_message(
            f"The {what} of {{}} is {{}} times that of the previous year. Check it, or waive this.",
            "subject",
            ratio.round_sig_figs(2),
        )
        rows = _with_unit_hint(rows.filter(ratio > 0), ratio, "the previous year", jump, now.limits)
        return rows.with_columns(value="factor")

    of_output = compared(output, "output")
    of_meters = compared(meters, "amount per kg of output")
    of_meters = lacking(of_meters, of_output.drop_nulls("check"), "plant_id")
    return pl.concat([of_output, of_meters], how="diagonal_relaxed")


def distance_from_peers(meters: pl.DataFrame, limits: Limits) -> pl.DataFrame:
    """How far each plant-wide meter per kg lies from the median of comparable plants.

    The distance is between logarithms, in standard deviations as the median absolute deviation
    estimates them. `meters` are those of all companies, and no message holds a figure of another.
    """
    peers, log_per_kg = ("kind", "activity", "unit"), _PER_KG.log()
    rows = meters.filter(
        pl.len().over(peers) >= limits["least_peer_plants"],
        pl.col("company").n_unique().over(peers) >= limits["least_peer_companies"],
    )
    rows = rows.with_columns(off=log_per_kg - log_per_kg.median().over(peers))
    spread = (pl.col("off").abs().median().over(peers) * _MAD_TO_DEVIATION).clip(
        lower_bound=limits["least_spread"]
    )
    side = pl.when(pl.col("off") > 0).then(pl.lit("above")).otherwise(pl.lit("below"))
    message = format_message(
        "Per kg of output, {} is far {} comparable plants. Check it and the plant's output.",
        "subject",
        side,
    )
    rows = _with_unit_hint(
        rows.with_columns(value=pl.col("off").abs() / spread),
        pl.col("off").exp(),
        "",
        message,
        limits,
    )
    # The factor would tell a member the other plants' median.
    units = f" Check the unit first, as between {', '.join(_UNIT_MIX_UPS.values())}."
    return rows.with_columns(
        message=message + pl.when(check="unit_slip").then(pl.lit(units)).otherwise(pl.lit(""))
    )


def output_per_input(
    output: pl.DataFrame, recipes: pl.DataFrame, meters: pl.DataFrame
) -> pl.DataFrame:
    """The mass of a plant's products, waste and emissions per mass of its ingredients.

    It is reported at the largest waste or emission. Products without a recipe are taken to balance.
    """
    made = ["plant_id", "product_id"]
    recipes = totals(recipes.filter(role="ingredient"), made, kg_per_kg=pl.col("kg_per_kg"))
    input_per_kg = pl.coalesce("kg_per_kg", pl.col("co_product_of").is_null().cast(pl.Float64))
    inputs = totals(
        lookup(output, recipes, made), "plant_id", inputs=pl.col("made_kg") * input_per_kg
    )
    leaving = meters.filter(
        _ACTIVITY.str.contains(_WASTE_OR_EMISSION),
        ~_ACTIVITY.str.contains("^(water|co2)"),
        unit="kg",
    )
    rows = lookup(
        lookup(
            first_per(leaving, "plant_id", -pl.col("amount")),
            totals(leaving, "plant_id", left=pl.col("amount")),
            "plant_id",
        ),
        inputs,
        "plant_id",
    )
    value = (pl.col("plant_kg") + pl.col("left")) / pl.col("inputs")
    message = format_message(
        "The products, waste and emissions of {} weigh {} times its ingredients. Check this, its "
        "largest waste, and the recipes.",
        "plant_id",
        value.round(2),
    )
    return rows.with_columns(value=value, message=message, subject="plant_id")


def overlaps(meters: pl.DataFrame) -> pl.DataFrame:
    """The meters whose emission another meter of the same plant includes already."""

    def beside(activity: str, other_pattern: str, message: str) -> pl.DataFrame:
        others = meters.filter(_ACTIVITY.str.contains(other_pattern))
        rows = having(rows_where(meters, activity=activity), others, "plant_id")
        return rows.with_columns(value=1.0, message=pl.lit(message), column=pl.lit("activity"))

    fine_dust = beside(
        "pm2_5_to_air",
        "^pm10_to_air$",
        "PM10 holds PM2.5, so reporting both counts fine dust twice. Keep one.",
    )
    carbon_dioxide = beside(
        "co2_fossil_to_air",
        _FUELS,
        "The datasets of the plant's fuels hold their carbon dioxide. "
        "Report only what the process itself releases, and then waive this.",
    )
    return pl.concat([fine_dust, carbon_dioxide])
