"""Freight by lorry, train and barge, on a company's own routes or on a rulebook's default route.

The rules for lorries are those of the PEFCRs for Thermal Insulation v5.0, section 4.2.5.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited, Frozen
from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, expand, lookup, rows_where, totals
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.lines import Rule, make_lines, set_columns

CARGO = ("product_id", "cargo")
"""The columns by which a load finds the company's routes in the table `transport`."""
ROUTE_SHARE = pl.col("share").fill_null(1.0)
"""The share of its cargo that a route carries. A blank is all of it."""

_NO_NUMBER = pl.lit(None, pl.Float64)
_IS_FILLED_IN = pl.col("row").is_null()
"""Whether a route is a default scenario, which has no row in the company's table.

Such a route serves only the loads that have no distance of their own.
"""


class Route(Frozen):
    """A rulebook's default route. Without distances, it only says which lorry is used."""

    lorry_km: float | None = None
    train_km: float = 0
    barge_km: float = 0
    lorry_type: int | None = None
    as_dataset: bool = False
    """Freight by mass keeps its dataset's utilisation, instead of taking the PEF default."""


def tkm(km: float | pl.Expr) -> pl.Expr:
    """Return the tonne-kilometres of hauling each row's `kg` over a distance."""
    return pl.col("kg") * km * convert(1, "kgkm", "tkm")


def utilisation_by_load(load_rate: pl.Expr, empty_returns: pl.Expr) -> pl.Expr:
    """Return a lorry's utilisation, which is its load rate spread over the empty returns too.

    A blank share of empty returns takes the default of section 4.2.5.
    """
    return divide(load_rate, 1 + empty_returns.fill_null(FREIGHT.empty_returns.value))


def load_rate(
    kg_per_m3: pl.Expr, lorry_type: pl.Expr, volume_m3: pl.Expr, filled: float
) -> pl.Expr:
    """Return the share of its payload that a lorry carries if a share of its volume is `filled`.

    A blank volume is that of the lorry's type (section 4.2.5).
    """
    filled_m3 = volume_m3.fill_null(_of_lorry(lorry_type, "volume_m3")) * filled
    load_t = kg_per_m3 * filled_m3 * convert(1, "kg", "t")
    return divide(load_t, _of_lorry(lorry_type, "payload_t")).clip(upper_bound=1.0)


def utilisation_by_volume(kg_per_m3: pl.Expr, lorry_type: pl.Expr, volume_m3: pl.Expr) -> pl.Expr:
    """Return the utilisation of a lorry that is filled by volume (section 4.2.5).

    A load that reaches the payload is limited by mass. It takes the default utilisation, which
    includes the empty returns.
    """
    rate = load_rate(kg_per_m3, lorry_type, volume_m3, FREIGHT.volume_filled.value)
    return (
        pl.when(rate.round(12) >= 1)
        .then(FREIGHT.utilisation.value)
        .otherwise(utilisation_by_load(rate, pl.lit(FREIGHT.empty_returns.value)))
    )


def share_replacing_default(share: pl.Expr, ends_at_retailer: pl.Expr) -> pl.Expr:
    """Return the share of the default route that one of the company's routes replaces.

    After a route that ends at a retailer, a part of the default distance remains (section 4.2.5.4).
    """
    remaining = pl.when(ends_at_retailer).then(FREIGHT.beyond_retailer.value).otherwise(0.0)
    return share * (1 - remaining)


def lorry_variety(lorry_type: pl.Expr) -> pl.Expr:
    """Return the activity of one type of lorry, whose binding goes before that of `lorry`."""
    return pl.format("lorry_type_{}", lorry_type)


def _of_lorry(lorry_type: pl.Expr, figure: str) -> pl.Expr:
    figures = {kind: getattr(lorry, figure) for kind, lorry in FREIGHT.lorries.value.items()}
    return lorry_type.replace_strict(figures, default=None, return_dtype=pl.Float64)


def freight(
    rows: pl.DataFrame,
    name: str,
    default: Cited[Route],
    routes: pl.DataFrame | None = None,
    kg_per_m3: pl.Expr | None = None,
) -> Iterator[pl.DataFrame]:
    """Haul each row's `kg` on the company's `routes` for its `cargo`, and the rest by default.

    A row's own `distance_km` replaces the default route by that distance by lorry. With a density
    `kg_per_m3`, the lorry is filled by volume. `name` is the rule that the lines are published by.
    """
    if rows.is_empty():
        return
    rule = Rule(name, default.section)
    if routes is not None and not routes.is_empty():
        yield from _lines_by_mode(_on_own_routes(rows, routes, default.value, kg_per_m3), rule)
        rows = default_share(rows, routes).with_columns(kg=pl.col("kg") * pl.col("by_default"))
    yield from _lines_by_mode(_on_default_route(rows, default.value, kg_per_m3), rule)


def _own_km(rows: pl.DataFrame) -> pl.Expr:
    """Return each load's own distance by lorry, which is null if it has none."""
    return pl.col("distance_km") if "distance_km" in rows else _NO_NUMBER


def _default_utilisation(route: Route, kg_per_m3: pl.Expr | None, volume_m3: pl.Expr) -> pl.Expr:
    """Return the utilisation where no load rate is given. Null leaves the dataset's own."""
    if kg_per_m3 is not None:
        return utilisation_by_volume(kg_per_m3, pl.col("lorry_type"), volume_m3)
    return _NO_NUMBER if route.as_dataset else pl.lit(FREIGHT.utilisation.value, pl.Float64)


def _on_own_routes(
    rows: pl.DataFrame, routes: pl.DataFrame, default: Route, kg_per_m3: pl.Expr | None
) -> pl.DataFrame:
    """Return a row for each of a load's own routes, with its `kg` and the lorry's utilisation."""
    loads = expand(rows.drop("file", "row", "share", strict=False), routes, CARGO)
    loads = rows_where(loads, ~_IS_FILLED_IN | _own_km(rows).is_null()).with_columns(
        kg=pl.col("kg") * ROUTE_SHARE,
        lorry_type=pl.col("lorry_type").fill_null(pl.lit(default.lorry_type, pl.Int64)),
    )
    stated = utilisation_by_load(pl.col("load_rate"), pl.col("empty_returns"))
    by_mass = _default_utilisation(default, None, _NO_NUMBER)
    as_cargo_fills = _default_utilisation(default, kg_per_m3, pl.col("lorry_volume_m3"))
    unstated = pl.when(limited_by="mass").then(by_mass).otherwise(as_cargo_fills)
    return loads.with_columns(utilisation=pl.coalesce(stated, unstated))


def _on_default_route(rows: pl.DataFrame, route: Route, kg_per_m3: pl.Expr | None) -> pl.DataFrame:
    """Attach the distances of the default route, or a row's own distance by lorry."""
    own_km = _own_km(rows)
    loads = rows.with_columns(
        lorry_km=pl.coalesce(own_km, pl.lit(route.lorry_km, pl.Float64)),
        train_km=pl.when(own_km.is_null()).then(route.train_km),
        barge_km=pl.when(own_km.is_null()).then(route.barge_km),
        lorry_type=pl.lit(route.lorry_type, pl.Int64),
    )
    return loads.with_columns(utilisation=_default_utilisation(route, kg_per_m3, _NO_NUMBER))


def _lines_by_mode(loads: pl.DataFrame, rule: Rule) -> Iterator[pl.DataFrame]:
    """Yield a line for each mode of transport for which a load has a distance."""
    for mode in ("lorry", "train", "barge"):
        km = pl.col(f"{mode}_km")
        hauled = rows_where(loads, km > 0)
        if hauled.is_empty():
            continue
        if mode == "lorry":
            hauled = hauled.with_columns(variety=lorry_variety(pl.col("lorry_type")))
        else:
            hauled = hauled.drop("utilisation", "variety", strict=False)
        yield make_lines(hauled, rule, mode, tkm(km), "tkm")


def default_share(rows: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Attach `by_default`, the share of each `cargo` that the company's routes leave over."""
    if routes.is_empty():
        return rows.with_columns(by_default=1.0)
    replaced = share_replacing_default(ROUTE_SHARE, pl.col("ends_at_retailer"))
    by_company = pl.when(_IS_FILLED_IN).then(0.0).otherwise(replaced)
    sums = totals(routes, CARGO, by_all=replaced, by_company=by_company)
    covered = pl.when(_own_km(rows).is_null()).then("by_all").otherwise("by_company")
    rest = (1 - covered.fill_null(0.0)).round(12)
    return lookup(rows, sums, CARGO).with_columns(by_default=rest).drop("by_all", "by_company")


def unless_included(rows: pl.DataFrame, activity: str | pl.Expr) -> pl.DataFrame:
    """Mark loads so that scoring drops their freight if the dataset of `activity` includes it."""
    return set_columns(rows, covered_by=activity, covered_as="transport")


def lacking_distance(materials: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Return the recipe rows that neither their own distance nor the routes cover in full."""
    hauled = rows_where(materials, pl.col("kg_per_kg") > 0).with_columns(cargo=BOUGHT_AS)
    return default_share(hauled, routes).filter(
        pl.col("by_default") > 0, pl.col("distance_km").is_null()
    )
