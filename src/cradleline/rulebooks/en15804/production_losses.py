"""How the energy and biogenic carbon of the ingredients that a plant loses leave in module A3.

The functions take the bought `ingredients`, each with its `kg` and the `content_kg` of it that
stays in the product. The treatment of the loss has no line here, since the plant reports its waste.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, first_per, lookup, totals
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.materials import supplies, with_properties
from cradleline.rulebooks.en15804.routes import SHARE, routes_of_fate
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT, Rule, set_columns

_KG = pl.col("kg")
_OF_FAMILY = (*ASSESSMENT, "plant_id", "family")


def lines(factory: Factory, ingredients: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield what leaves with the loss. Without any reported waste, it is burnt or evaporates."""
    lost = _lost(factory, ingredients)
    is_recycled = pl.col("fate").eq_missing("recycling")
    is_landfilled = pl.col("fate").eq_missing("landfill") & (_KG > 0)
    rule = Rule("production_loss", "B1")
    yield from inherent.output(lost.filter(is_recycled), rule)
    yield from inherent.conversion(lost.filter(~is_recycled, ~is_landfilled), rule)
    if not (in_landfill := lost.filter(is_landfilled)).is_empty():
        yield from inherent.conversion(
            _with_converted_share(in_landfill, factory.portfolio),
            Rule("production_loss", "B4, table 6"),
            pl.col("converted"),
        )


def landfilled(factory: Factory, ingredients: pl.DataFrame) -> pl.DataFrame | None:
    """Return the landfilled losses with the share of their energy that is `converted`, if any."""
    if "landfill" not in _reported_wastes(factory)["fate"]:
        return None
    lost = _lost(factory, ingredients).filter(_KG > 0, fate="landfill")
    return _with_converted_share(lost, factory.portfolio)


def _reported_wastes(factory: Factory) -> pl.DataFrame:
    return factory.meters.filter(_KG > 0, pl.all_horizontal(pl.col("fate", "family").is_not_null()))


def _lost(factory: Factory, ingredients: pl.DataFrame) -> pl.DataFrame:
    """Return the lost `kg` of each ingredient, split by its `fate`.

    A loss is treated as the plant's reported wastes of its family are. If there are none, it is
    taken to be in offcuts, which are reported under the product's family.
    """
    treatment = [*_OF_FAMILY, "fate", "covered_by", "covered_by_variety"]
    wastes = totals(_reported_wastes(factory), treatment, reported=_KG)
    wastes = lookup(wastes, totals(wastes, _OF_FAMILY, all_reported=pl.col("reported")), _OF_FAMILY)

    lost = set_columns(ingredients, module="A3", kg=_KG - pl.col("content_kg")).filter(_KG != 0)
    lost = lost.with_columns(
        supplies=pl.when(~is_water(lost["material"])).then(supplies(pl.lit(1.0)))
    )
    reported_families = wastes.select(_OF_FAMILY).unique().with_columns(is_reported=True)
    lost = lookup(lost, reported_families, _OF_FAMILY)
    lost = lookup(lost, _product_families(factory.portfolio), "product_id").with_columns(
        family=pl.when("is_reported").then("family").otherwise("product_family")
    )
    return lost.join(wastes, _OF_FAMILY, "left", maintain_order="left_right").with_columns(
        kg=_KG * divide(pl.col("reported"), pl.col("all_reported")).fill_null(1.0),
        covered_by=pl.when(_KG > 0).then("covered_by"),
    )


def _product_families(portfolio: Portfolio) -> pl.DataFrame:
    types = portfolio["products"].select("product_id", material="product_type")
    return with_properties(types, portfolio["materials"]).select(
        "product_id", product_family="family"
    )


def _with_converted_share(lost: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Attach the share of the energy that is `converted` in a landfill, by the default scenario.

    Where no landfill route gives one, the share is 0, and `is_converted_given` is false.
    `route_file` says where the route comes from.
    """
    wastes = set_columns(lost, variant=DEFAULT_VARIANT, waste=pl.col("material"))
    names = [pl.col("material"), pl.lit("installation_waste"), pl.lit("product")]
    routes = routes_of_fate(wastes, portfolio["waste_routes"], names).rename({"waste": "material"})
    key = ["product_id", "material"]
    shares = totals(
        routes,
        key,
        converted=SHARE * pl.col("energy_converted").fill_null(0.0),
        given_share=pl.when(pl.col("energy_converted").is_not_null()).then(SHARE),
    )
    files = first_per(routes, key).select(*key, route_file="file")
    return lookup(lookup(lost, shares, key), files, key).with_columns(
        pl.col("converted").fill_null(0.0), is_converted_given=pl.col("given_share").is_not_null()
    )
