"""The figures of an EPD's scenario tables, and its biogenic carbon content."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.numbers import CO2_PER_CARBON, RULES
from cradleline.rulebooks.en15804.waste import (
    EFFICIENCIES,
    HAS_EFFICIENCY,
    STATES_EXPORTS_PER_KG,
    exported_mj_per_kg,
)
from cradleline.rulebooks.lines import ASSESSMENT, as_parameters

Parameters = Iterator[pl.DataFrame]

_KG, _AMOUNT = pl.col("kg"), pl.col("amount")
_MIXED_AS = {"recycling": "recycling", "landfill": "landfill", "incineration": "thermal_treatment"}


def _sums(rows: pl.DataFrame, name: pl.Expr, value: pl.Expr) -> pl.DataFrame:
    named = rows.with_columns(parameter=name).drop_nulls("parameter")
    return totals(named, [*ASSESSMENT, "parameter"], value=value)


def delivery(life_cycle: LifeCycle) -> Parameters:
    """The distances, the lorry's utilisation and the bulk density in A4 (PCR 2.22, table 7)."""
    loads = life_cycle.loads()
    lines = lookup(life_cycle.delivery(), totals(loads, ASSESSMENT, shipped=_KG), ASSESSMENT)
    km = divide(_AMOUNT * convert(1, "tkm", "kgkm"), pl.col("shipped"))
    yield _sums(lines, pl.format("delivery_{}_km", "activity"), km)
    lorries = totals(
        lines.filter(activity="lorry"),
        ASSESSMENT,
        tkm=_AMOUNT,
        capacity=divide(_AMOUNT, pl.col("utilisation")),
    )
    yield as_parameters(
        lorries.with_columns(delivery_utilisation=divide(pl.col("tkm"), pl.col("capacity"))),
        "delivery_utilisation",
    )
    product = lookup(
        loads.filter(part="product"), life_cycle.cases.select(*ASSESSMENT, "density"), ASSESSMENT
    )
    product = product.with_columns(
        delivery_density_kg_per_m3="bulk_density",
        delivery_volume_factor=divide(pl.col("bulk_density"), pl.col("density")),
    )
    yield as_parameters(product, "delivery_density_kg_per_m3", "delivery_volume_factor")


def wastes(life_cycle: LifeCycle) -> Parameters:
    """The wastes of A5 and of the end of life by route, with their haulage and exported energy."""
    routed = life_cycle.routed
    when = pl.when("on_installation").then(pl.lit("installation")).otherwise(pl.lit("end_of_life"))
    mixed = life_cycle.site.mixed.with_columns(
        on_installation=pl.col("step") == "installation",
        kind=pl.col("fate").replace_strict(_MIXED_AS, default="disposal", return_dtype=pl.String),
    )
    columns = [*ASSESSMENT, "on_installation", "material", "kind", "kg"]
    arising = pl.concat(rows.select(columns) for rows in (routed, mixed))
    yield _sums(arising.filter("on_installation"), pl.format("wastage_{}_kg", "material"), _KG)
    yield _sums(arising, pl.format("{}_{}_kg", when, "kind"), _KG)
    yield _sums(routed, pl.format("{}_collected_{}_kg", when, "collected"), _KG)
    yield _sums(
        routed,
        pl.format("{}_transport_tkm", when),
        _KG * pl.col("distance_km") * convert(1, "kgkm", "tkm"),
    )
    yield _sums(
        routed.filter(HAS_EFFICIENCY | STATES_EXPORTS_PER_KG),
        pl.format("{}_recovered_mj", when),
        _KG * pl.sum_horizontal(exported_mj_per_kg(name) for name in EFFICIENCIES),
    )


def biogenic_carbon(contents: pl.DataFrame) -> Parameters:
    """The carbon in the product and in its packaging at the factory gate (PCR 2.22, table 21).

    Its text says whether so little of the mass holds any that the figure may be omitted.
    """
    known = pl.when(~pl.col("carbon_unknown"))
    parts = totals(
        contents,
        [*ASSESSMENT, "part"],
        value=known.then(pl.col("consumed_kg") * pl.col("co2") * (1 / CO2_PER_CARBON)),
        holding=pl.when((pl.col("co2") > 0) | pl.col("carbon_unknown"))
        .then("share")
        .otherwise(0.0),
    )
    omissible = pl.col("holding").round(12) < RULES.carbon_may_be_omitted_below.value
    yield parts.with_columns(
        parameter=pl.format("biogenic_carbon_in_{}_kg", "part"),
        text=pl.when(omissible)
        .then(pl.lit("may be omitted"))
        .otherwise(pl.lit("must be declared")),
    )
