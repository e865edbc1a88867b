"""Freight by lorry, train and barge. Functions take rows with a mass in `kg`."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited, Frozen
from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, expand, lookup, totals
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.lines import Rule, make_lines, set_columns

CARGO = ("product_id", "cargo")
ROUTE_SHARE = pl.col("share").fill_null(1.0)


class Route(Frozen):
    lorry_km: float | None = None
    train_km: float = 0
    barge_km: float = 0
    lorry_type: int | None = None
    as_dataset: bool = False
    """Freight by mass keeps its dataset's utilisation, instead of taking the PEF default."""


def _of_lorry(lorry_type: pl.Expr, figure: str) -> pl.Expr:
    figures = {kind: getattr(lorry, figure) for kind, lorry in FREIGHT.lorries.value.items()}
    return lorry_type.replace_strict(figures, default=None, return_dtype=pl.Float64)


def by_load(load_rate: pl.Expr, empty_returns: pl.Expr) -> pl.Expr:
    return divide(load_rate, 1 + empty_returns.fill_null(FREIGHT.empty_returns.value))


def load_rate(
    kg_per_m3: pl.Expr, lorry_type: pl.Expr, volume_m3: pl.Expr, filled: float
) -> pl.Expr:
    """The share of its payload that a lorry carries when filled by volume."""
    filled_m3 = volume_m3.fill_null(_of_lorry(lorry_type, "volume_m3")) * filled
    load_t = kg_per_m3 * filled_m3 * convert(1, "kg", "t")
    return divide(load_t, _of_lorry(lorry_type, "payload_t")).clip(upper_bound=1.0)


def by_volume(kg_per_m3: pl.Expr, lorry_type: pl.Expr, volume_m3: pl.Expr) -> pl.Expr:
    """The utilisation of a lorry that is filled by volume (insulation PEFCR, section 4.2.5).

    A load that reaches the payload is limited by mass. It takes the default utilisation, which
    includes the empty returns.
    """
    rate = load_rate(kg_per_m3, lorry_type, volume_m3, FREIGHT.volume_filled.value)
    return (
        pl.when(rate.round(12) >= 1)
        .then(FREIGHT.utilisation.value)
        .otherwise(by_load(rate, pl.lit(FREIGHT.empty_returns.value)))
    )


def lorry_variety(lorry_type: pl.Expr) -> pl.Expr:
    return pl.format("lorry_type_{}", lorry_type)


def tkm(km: float | pl.Expr) -> pl.Expr:
    return pl.col("kg") * km * convert(1, "kgkm", "tkm")


def _drive(rows: pl.DataFrame, rule: Rule) -> Iterator[pl.DataFrame]:
    """Lines from the columns of a route. A row without a distance for a mode has no line for it."""
    for mode in ("lorry", "train", "barge"):
        km = pl.col(f"{mode}_km")
        taken = rows.filter(km > 0)
        if taken.is_empty():
            continue
        if mode == "lorry":
            taken = taken.with_columns(variety=lorry_variety(pl.col("lorry_type")))
        else:
            taken = taken.drop("utilisation", "variety", strict=False)
        yield make_lines(taken, rule, mode, tkm(km), "tkm")


def default_share(rows: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Attach `by_default`: the share of each `cargo` that the company's routes leave over."""
    onward = pl.when("ends_at_retailer").then(FREIGHT.beyond_retailer.value).otherwise(0.0)
    covered = totals(routes, CARGO, covered=ROUTE_SHARE * (1 - onward))
    rest = (1 - pl.col("covered").fill_null(0.0)).round(12)
    return lookup(rows, covered, CARGO).with_columns(by_default=rest).drop("covered")


def freight(
    rows: pl.DataFrame,
    name: str,
    default: Cited[Route],
    routes: pl.DataFrame | None = None,
    kg_per_m3: pl.Expr | None = None,
) -> Iterator[pl.DataFrame]:
    """Haul each row on the company's routes for its `cargo`, and the rest on the default route.

    A row's own `distance_km` replaces the default route by that distance by lorry. With a density,
    the lorry is filled by volume.
    """
    rule, route = Rule(name, default.section), default.value
    standard = pl.lit(None if route.as_dataset else FREIGHT.utilisation.value, pl.Float64)
    lorry_type = pl.lit(route.lorry_type, pl.Int64)

    def unless_loaded(lorry_type: pl.Expr, volume_m3: pl.Expr) -> pl.Expr:
        return standard if kg_per_m3 is None else by_volume(kg_per_m3, lorry_type, volume_m3)

    if routes is not None and not routes.is_empty():
        own = expand(rows.drop("file", "row", "share", strict=False), routes, CARGO)
        own = own.with_columns(
            kg=pl.col("kg") * ROUTE_SHARE, lorry_type=pl.col("lorry_type").fill_null(lorry_type)
        )
        utilisation = pl.coalesce(
            by_load(pl.col("load_rate"), pl.col("empty_returns")),
            pl.when(pl.col("limited_by") == "mass")
            .then(standard)
            .otherwise(unless_loaded(pl.col("lorry_type"), pl.col("lorry_volume_m3"))),
        )
        yield from _drive(own.with_columns(utilisation=utilisation), rule)
        rows = default_share(rows, routes).with_columns(kg=pl.col("kg") * pl.col("by_default"))

    no_number = pl.lit(None, pl.Float64)
    given = pl.col("distance_km") if "distance_km" in rows else no_number
    rows = rows.with_columns(
        lorry_km=pl.coalesce(given, pl.lit(route.lorry_km, pl.Float64)),
        train_km=pl.when(given.is_null()).then(route.train_km),
        barge_km=pl.when(given.is_null()).then(route.barge_km),
        lorry_type=lorry_type,
    )
    yield from _drive(
        rows.with_columns(utilisation=unless_loaded(pl.col("lorry_type"), no_number)), rule
    )


def unless_included(rows: pl.DataFrame, activity: str | pl.Expr) -> pl.DataFrame:
    """Rows whose freight is dropped if the dataset of an activity holds its transport."""
    return set_columns(rows, covered_by=activity, covered_as="transport")


def lacking_distance(materials: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """The recipe rows that neither their own distance nor the routes cover in full."""
    hauled = materials.filter(pl.col("kg_per_kg") > 0).with_columns(cargo=BOUGHT_AS)
    return default_share(hauled, routes).filter(
        pl.col("by_default") > 0, pl.col("distance_km").is_null()
    )
