"""The checks on a company's factory data that hold under every rulebook."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, lacking, lookup, rows_where, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.co_products import check_revenues
from cradleline.rulebooks.factory.electricity import check_sources
from cradleline.rulebooks.factory.materials import GIVES_PARAMETERS
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.packaging import check_reuse
from cradleline.rulebooks.factory.transport import CARGO, ROUTE_SHARE

Findings = Iterator[pl.DataFrame]

_DISTANCES = ("lorry_km", "train_km", "barge_km")


def check_factory_data(
    portfolio: Portfolio, options: Options, other_cargoes: tuple[str, ...]
) -> Findings:
    """Check the materials, the reuse of packaging, co-products, routes and electricity sources.

    `other_cargoes` are the names, beside a recipe's materials and the routes of `options`, to which
    the rulebook lets a company give a route, such as the materials of a default packaging.
    """
    yield _parameters_under_recycled_names(portfolio["materials"])
    yield from check_reuse(portfolio["recipes"], options)
    yield from check_revenues(portfolio, options)
    yield _unknown_cargoes(portfolio, options, other_cargoes)
    yield from _check_routes(portfolio["transport"])
    yield from check_sources(portfolio)


def ignored_production_losses(portfolio: Portfolio) -> pl.DataFrame:
    """Warn of a stated `production_loss`, under a rulebook whose recipes include their losses."""
    return flag(
        portfolio["products"].filter(pl.col("production_loss") > 0),
        "warning",
        "value_ignored",
        format_message(
            "The production_loss of {} is not added, because this rulebook takes a recipe to "
            "include what the plant loses. Give the ingredients as they are used per kg of "
            "product, and clear the cell unless another rulebook of the study needs it.",
            "product_id",
        ),
        column="production_loss",
    )


def _parameters_under_recycled_names(materials: pl.DataFrame) -> pl.DataFrame:
    material = pl.col("material")
    return flag(
        rows_where(materials, material.str.ends_with("_recycled"), GIVES_PARAMETERS),
        "warning",
        "value_ignored",
        format_message(
            "{} takes the parameters of {}. Give them under that name.",
            material,
            material.str.strip_suffix("_recycled"),
        ),
        column="material",
        subject=material,
        product_id=None,
    )


def _unknown_cargoes(
    portfolio: Portfolio, options: Options, other_cargoes: tuple[str, ...]
) -> pl.DataFrame:
    materials = portfolio["recipes"].select("product_id", cargo=BOUGHT_AS)
    is_material = ~pl.col("cargo").is_in([*options.routes, *other_cargoes])
    return flag(
        lacking(rows_where(portfolio["transport"], is_material), materials, CARGO),
        "error",
        "unknown_value",
        format_message(
            f"{{}} is not in the recipe of {{}}. Name one of its materials, or "
            f"{', '.join(options.routes)}.",
            "cargo",
            "product_id",
        ),
        column="cargo",
    )


def _check_routes(routes: pl.DataFrame) -> Findings:
    yield flag(
        rows_where(routes, pl.all_horizontal(pl.col(_DISTANCES).is_null())),
        "error",
        "required",
        f"The route has no distance. Fill in at least one of {', '.join(_DISTANCES)}.",
        column="lorry_km",
    )
    shares = lookup(totals(routes, CARGO, total=ROUTE_SHARE), first_per(routes, CARGO), CARGO)
    yield flag(
        rows_where(shares, pl.col("total").round(9) > 1),
        "error",
        "share_sum",
        format_message(
            "The routes of {} carry {}% of it. Give each its share, and put the legs of one "
            "route in one row.",
            "cargo",
            (pl.col("total") * 100).round(2),
        ),
        column="share",
    )
    of_product = {
        "ends_at_retailer": pl.col("ends_at_retailer"),
        "limited_by": pl.col("limited_by") == "volume",
        "lorry_volume_m3": pl.col("lorry_volume_m3").is_not_null(),
    }
    for column, given in of_product.items():
        message = "This holds only for the cargo `product` of insulation. Clear the cell."
        yield flag(
            rows_where(routes, given, pl.col("cargo") != "product"),
            "error",
            "conflict",
            message,
            column=column,
        )
    yield flag(
        routes.filter(pl.col("empty_returns").is_not_null(), pl.col("load_rate").is_null()),
        "warning",
        "value_ignored",
        "Without a load_rate the default utilisation applies, which holds its own empty returns.",
        column="empty_returns",
    )
