"""The choice of the default scenarios that a product takes, because the company gives no data.

Each function takes offered rows, as `rulebooks.scenarios` describes them. It returns those that
apply, as rows of the company's table, each with the `subject` under which it is disclosed.
"""

from collections.abc import Collection

import polars as pl

from cradleline.model.frames import expand, first_per, having, lacking, lookup
from cradleline.rulebooks.en15804.factory import without_distance
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.en15804.site import packaging_materials
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.transport import default_share
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns

MODULE_OF_STEP = {"installation": "A5", "use": "B1", "maintenance": "B2", "demolition": "C1"}

_CARGO, _WASTE = ["product_id", "cargo"], ["product_id", "waste"]
_R1_OF_ENERGY_RECOVERY = 1.0
"""Any R1 value above the limit of appendix B, table 1, gives the same lines. None is published."""


def installation_losses(
    portfolio: Portfolio, offered: pl.DataFrame, modules: Collection[str]
) -> pl.DataFrame:
    """Take the default loss for each product whose `installation_loss` is blank."""
    blank = portfolio["products"].filter(pl.col("installation_loss").is_null())
    rows = having(offered, blank, "product_id") if "A5" in modules else offered.clear()
    return set_columns(rows, subject="installation_loss")


def transport(
    portfolio: Portfolio, offered: pl.DataFrame, modules: Collection[str]
) -> pl.DataFrame:
    """Take the default routes for the share of each cargo that has no distance and no route."""
    cargoes = _supplies_without_distance(portfolio)
    if "A4" in modules:
        cargoes = pl.concat([cargoes, _deliveries_without_distance(portfolio)])
    rows = expand(cargoes, offered.rename({"cargo": "role"}), ["product_id", "role"])
    subject = pl.when(role="product").then(pl.lit("delivery")).otherwise(pl.col("role") + "_supply")
    return rows.with_columns(
        share=pl.col("share").fill_null(1.0) * pl.col("by_default"), subject=subject
    )


def _deliveries_without_distance(portfolio: Portfolio) -> pl.DataFrame:
    products = portfolio["products"].filter(pl.col("delivery_km").is_null()).select("product_id")
    loads = set_columns(products, cargo="product", role="product")
    return default_share(loads, portfolio["transport"]).filter(pl.col("by_default") > 0)


def _supplies_without_distance(portfolio: Portfolio) -> pl.DataFrame:
    """List the materials that lack a distance on any of their rows.

    A route names no role, so a material that lacks it as an ingredient and as packaging takes none.
    """
    rows = without_distance(portfolio).filter(pl.col("role").n_unique().over(_CARGO) == 1)
    return first_per(rows, _CARGO).select(*_CARGO, "role", "by_default")


def site_activities(
    portfolio: Portfolio, offered: pl.DataFrame, modules: Collection[str]
) -> pl.DataFrame:
    """Take each default activity for which the product has no row in the same step."""
    steps = [step for step, module in MODULE_OF_STEP.items() if module in modules]
    rows = offered.filter(pl.col("step").is_in(steps))
    rows = lacking(rows, portfolio["site_activities"], ["product_id", "step", "activity"])
    return rows.with_columns(subject=pl.format("{}_{}", "step", "activity"))


def of_default_variant(routes: pl.DataFrame) -> pl.DataFrame:
    """Keep the rows of `waste_routes` that belong to no named scenario."""
    return routes.filter(pl.col("scenario").fill_null(DEFAULT_VARIANT) == DEFAULT_VARIANT)


def waste_subject(waste: pl.Expr) -> pl.Expr:
    """Name the default routes of a waste, as findings and parameters do."""
    return "end_of_life_of_" + waste


def waste_routes(portfolio: Portfolio, offered: pl.DataFrame) -> pl.DataFrame:
    """Take the default routes of each waste that the company names neither itself nor by its kind.

    Routes for `packaging` become routes for each of the product's packaging materials.
    """
    packaging = _of_each_packaging_material(portfolio, offered)
    packed_in = packaging_materials(portfolio["recipes"]).rename({"material": "waste"})
    others = lacking(offered.filter(pl.col("waste") != "packaging"), packed_in, _WASTE)
    general = pl.when("is_apart_from_product").then("waste").otherwise(pl.lit("product"))
    others = set_columns(others, general=general)
    rows = pl.concat([others, packaging.select(others.columns)])

    routes = of_default_variant(portfolio["waste_routes"]).select(_WASTE)
    for_all = routes.filter(pl.col("product_id").is_null()).select("waste")
    given = pl.concat([routes, expand(portfolio["products"].select("product_id"), for_all)])
    rows = lacking(rows, given, _WASTE)
    rows = lacking(rows, given.rename({"waste": "general"}), ["product_id", "general"])
    return rows.with_columns(
        subject=waste_subject(pl.col("waste")),
        r1_value=pl.coalesce(
            "r1_value", pl.when("is_energy_recovery").then(_R1_OF_ENERGY_RECOVERY)
        ),
    )


def _of_each_packaging_material(portfolio: Portfolio, offered: pl.DataFrame) -> pl.DataFrame:
    """A material takes the routes that name it, or else its family, or else all packaging."""
    materials = with_properties(packaging_materials(portfolio["recipes"]), portfolio["materials"])
    pairs = expand(materials.select("product_id", "material", its="family"), offered, "product_id")
    is_general = pl.col("waste") == "packaging"
    rank = (
        pl.when(pl.col("waste") == pl.col("material"))
        .then(0)
        .when(is_general, pl.col("family") == pl.col("its"))
        .then(1)
        .when(is_general, pl.col("family").is_null())
        .then(2)
    )
    pairs, key = pairs.with_columns(rank=rank).drop_nulls("rank"), ["product_id", "material"]
    best = first_per(pairs, key, pl.col("rank")).select(*key, "rank")
    chosen = lookup(pairs, best, [*key, "rank"], "inner")
    return set_columns(chosen, waste=pl.col("material"), general="packaging")
