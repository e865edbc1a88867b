"""The choice of the rows of `waste_routes` that serve each waste of each variant."""

from collections.abc import Sequence

import polars as pl

from cradleline.model.frames import divide, expand, first_per, having, lacking, lookup, totals
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT

SHARE = pl.col("route_share")
WASTE = (*ASSESSMENT, "waste")
IS_FOR_PACKAGING = pl.col("is_for_packaging").fill_null(False)
"""Whether a route of the whole company names a material that any of its products is packed in."""


def _offered(routes: pl.DataFrame, products: pl.DataFrame) -> pl.DataFrame:
    """Pair each product with its own routes, and with those that name no product."""
    ids = products.select("product_id").unique(maintain_order=True)
    general = expand(ids, routes.filter(pl.col("product_id").is_null()).drop("product_id"))
    own = having(routes, ids, "product_id")
    rows = pl.concat(
        [own.with_columns(is_own=True), general.with_columns(is_own=False)], how="diagonal"
    )
    return rows.with_columns(pl.col("scenario").fill_null(DEFAULT_VARIANT))


def with_scenarios(products: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Give each product its default variant, and one more for each named scenario."""
    named = _offered(routes, products).select("product_id", variant="scenario")
    variants = pl.concat([products.select("product_id", variant=pl.lit(DEFAULT_VARIANT)), named])
    return expand(products, variants.unique(maintain_order=True), "product_id")


def kind() -> pl.Expr:
    """Classify an incineration by its end of waste and its R1 value (appendix B, table 1).

    Any other route is its own kind.
    """
    return (
        pl.when(pl.col("route") != "incineration")
        .then("route")
        .when("end_of_waste")
        .then(pl.lit("secondary_fuel"))
        .when(pl.col("r1_value") > RULES.energy_recovery_above.value)
        .then(pl.lit("energy_recovery"))
        .otherwise(pl.lit("thermal_treatment"))
    )


def routes_of(wastes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Pair each waste with its routes, which name either the `waste` or its `general` kind.

    The rows of a scenario go before those of the default, then the product's own before the
    company's, and then those for the waste itself before those for its general name.
    """
    distinct = wastes.select(*WASTE, "general").unique(maintain_order=True)
    names = pl.concat(distinct.with_columns(named=name) for name in ("waste", "general")).unique(
        maintain_order=True
    )
    offered = _offered(routes, distinct).rename(
        {"waste": "named", "share": "route_share", "substitutes": "replaces"}
    )
    fitting = expand(names, offered, ["product_id", "named"]).filter(
        (pl.col("scenario") == pl.col("variant")) | (pl.col("scenario") == DEFAULT_VARIANT)
    )
    best = first_per(
        fitting,
        WASTE,
        pl.col("scenario") == DEFAULT_VARIANT,
        ~pl.col("is_own"),
        pl.col("named") != pl.col("waste"),
    )
    chosen = having(fitting, best, [*WASTE, "named", "scenario", "is_own"])
    return chosen.drop("general", "scenario", "is_own").with_columns(
        SHARE.fill_null(1.0), kind=kind()
    )


def routes_of_accessories(wastes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Choose routes as `routes_of` does, for accessories such as mortar or battens.

    They are not reused with the product, but take its other routes in proportion. If it has none
    in any row that applies, they are landfilled at the distance of its reuse, and the route
    `is_assumed`. A route that the company gives for its packaging does not serve them.
    """
    routes = routes.filter(~IS_FOR_PACKAGING)
    is_passed_over = pl.col("route").eq("reuse") | pl.col("share").eq_missing(0)
    found = routes_of(wastes, routes.filter(~(pl.col("waste").eq("product") & is_passed_over)))
    found = lookup(found, totals(found, WASTE, whole=SHARE), WASTE)
    reused = routes_of(lacking(wastes, found, WASTE), routes)
    assumed = reused.select(
        *WASTE, "route_share", "distance_km", "collected", "file", "row", is_assumed=True
    ).with_columns(route=pl.lit("landfill"), kind=pl.lit("landfill"), energy_converted=0.0)
    return pl.concat(
        [found.with_columns(divide(SHARE, pl.col("whole"))).drop("whole"), assumed], how="diagonal"
    )


def routes_of_fate(
    wastes: pl.DataFrame, routes: pl.DataFrame, *tiers: Sequence[pl.Expr]
) -> pl.DataFrame:
    """Find the rows that have the route that each waste's `fate` reports, and scale them to 100%.

    Each waste takes them from the first tier of names that has any. Within a tier, rows are chosen
    as in `routes_of`, with the narrowest name first.
    """
    key, distinct = [*WASTE, "route"], wastes.rename({"fate": "route"})
    named = pl.concat(
        distinct.select(*key, named=name.cast(pl.String), tier=pl.lit(tier), rank=pl.lit(rank))
        for tier, names in enumerate(tiers)
        for rank, name in enumerate(names)
    ).unique([*key, "named"], keep="first", maintain_order=True)
    offered = _offered(routes, distinct).rename(
        {"waste": "named", "share": "route_share", "substitutes": "replaces"}
    )
    is_default = pl.col("scenario") == DEFAULT_VARIANT
    fitting = expand(named, offered, ["product_id", "named", "route"]).filter(
        (pl.col("scenario") == pl.col("variant")) | is_default
    )
    best = first_per(fitting, key, pl.col("tier"), is_default, ~pl.col("is_own"), pl.col("rank"))
    chosen = having(fitting, best, [*key, "named", "scenario", "is_own"]).with_columns(
        SHARE.fill_null(1.0), kind=kind()
    )
    return (
        lookup(chosen, totals(chosen, key, whole=SHARE), key)
        .with_columns(divide(SHARE, pl.col("whole")))
        .drop("tier", "rank", "scenario", "is_own", "whole")
    )


def routes_of_site_waste(wastes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Give each site waste its reported `fate`, with the details of the most similar such route.

    Without one it is not hauled, a landfill converts none of it, and a furnace counts as disposal.
    """
    is_alike, is_new = pl.col("like_product"), pl.col("on_installation")

    def name(text: str, *conditions: pl.Expr) -> pl.Expr:
        return pl.when(*conditions).then(pl.lit(text))

    nearest = [
        pl.col("material"),
        name("packaging", is_new, ~is_alike),
        name("installation_waste", is_new, is_alike),
        name("product", is_alike | ~is_new),
    ]
    others = [name(each, is_new) for each in ("installation_waste", "product", "packaging")]
    found = routes_of_fate(wastes, routes, nearest, others)
    plain = first_per(lacking(wastes, found, WASTE), WASTE).select(
        *WASTE,
        route="fate",
        kind=pl.col("fate").replace("incineration", "thermal_treatment"),
        route_share=1.0,
        distance_km=0.0,
        energy_converted=0.0,
        file="reported_in",
        row="reported_at",
    )
    return pl.concat([found, plain], how="diagonal")
