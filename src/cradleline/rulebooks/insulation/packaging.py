"""The packaging of the insulation and of its raw materials, and the return of what is reused."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.units import size
from cradleline.model.frames import divide, expand, lacking, lookup, totals
from cradleline.rulebooks.factory.allocation import AT_PLANT
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.materials import with_parameters
from cradleline.rulebooks.factory.packaging import uses
from cradleline.rulebooks.factory.transport import Route, freight
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, by_family, by_type
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

_KG, _MATERIAL = pl.col("kg"), pl.col("material")
_DEFAULT_USES = pl.when(_MATERIAL == "pallet").then(RULES.pallet_uses.value).otherwise(1.0)


def as_packaging(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach each material's parameters, and the shares of table 15 unless it states its R1."""
    rows = with_parameters(set_columns(rows, part="packaging", role="packaging"), materials)
    rows = lookup(rows, by_family(END_OF_LIFE.packaging), "family")
    return rows.with_columns(r1=pl.coalesce("recycled_content", "r1"))


def packaging_of(
    made: pl.DataFrame, recipes: pl.DataFrame, materials: pl.DataFrame
) -> pl.DataFrame:
    """A recipe's own packaging or else the default, with its `kg_per_kg` on each of its `uses`.

    Tables 25 and 33 give the pallets net of their reuse, so 25 times that mass is shipped.
    """
    own = expand(made, recipes.filter(role="packaging"), AT_PLANT)
    printed = {name: kind.packaging for name, kind in RULES.products.value.items()}
    defaults = by_type(printed, "kg_per_kg").with_columns(
        pl.col("kg_per_kg") * _DEFAULT_USES, uses=_DEFAULT_USES
    )
    default = expand(lacking(made, own, AT_PLANT), defaults, "product_type")
    rows = as_packaging(pl.concat([own, default], how="diagonal"), materials)
    return rows.with_columns(uses=uses(RULES.options.value))


def return_trips(packaging: pl.DataFrame, routes: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Section 4.2.5.3: packaging comes back after each use but its last.

    Without a `return_km` it takes the product's routes, at the default utilisation.
    """
    returned = packaging.filter(pl.col("uses") > 1).with_columns(
        kg=pl.col("shipped_kg") - _KG, distance_km="return_km", cargo=pl.lit("product")
    )
    inbound = RULES.routes["packaging"]
    by_lorry = inbound.model_copy(update={"value": Route(lorry_type=inbound.value.lorry_type)})
    yield from freight(returned.drop_nulls("return_km"), "packaging_return", by_lorry)
    yield from freight(
        returned.filter(pl.col("return_km").is_null()),
        "packaging_return",
        RULES.routes["product"],
        routes.with_columns(load_rate=pl.lit(None, pl.Float64)),
    )


def own_raw_material_packaging(table: pl.DataFrame) -> pl.DataFrame:
    """The company's rows: the ingredient as `packed`, and the `material` used up `per_kg` of it."""
    name = pl.col("packaging")
    is_secondary = name.str.ends_with("_recycled")
    return table.select(
        "file",
        "row",
        packed="material",
        material=name.str.strip_suffix("_recycled"),
        per_kg=divide(pl.col("amount") * size(pl.col("unit")), pl.col("uses").fill_null(1.0)),
        recycled_content=pl.when(is_secondary).then(1.0).otherwise("recycled_content"),
    )


def with_delivery_form(ingredients: pl.DataFrame, table: pl.DataFrame) -> pl.DataFrame:
    """Fill each blank `delivered_in`, with `own` where the company's table gives the packaging."""
    ingredient = (*AT_PLANT, BOUGHT_AS)
    # A mixture is a liquid if it holds water or nothing but liquids.
    is_liquid = (
        is_water(ingredients["material"]).any().over(*ingredient)
        | BOUGHT_AS.is_in(RULES.liquids.value)
        | _MATERIAL.is_in(RULES.liquids.value).all().over(*ingredient)
    )
    default = (
        pl.when("on_site")
        .then(pl.lit("bulk"))
        .when(pl.col("cargo").is_in(table["material"].implode()))
        .then(pl.lit("own"))
        .when(is_liquid)
        .then(pl.lit("bulk"))
        .otherwise(pl.lit("big_bag"))
    )
    return ingredients.with_columns(pl.col("delivered_in").fill_null(default))


def raw_material_packaging(
    ingredients: pl.DataFrame, table: pl.DataFrame, materials: pl.DataFrame
) -> pl.DataFrame:
    """Section 4.2.1: the packaging that the ingredients use up, with its parameters."""
    place = [*ASSESSMENT, "plant_id", "location", "in_recipe_of"]
    big_bag = pl.DataFrame(list(RULES.big_bag.value.items()), ["material", "per_kg"], orient="row")
    big_bag = big_bag.with_columns(per_kg=divide(pl.col("per_kg"), _DEFAULT_USES))
    bagged = totals(ingredients.filter(delivered_in="big_bag"), place, kg=_KG)
    packed = ingredients.filter(delivered_in="own").select(*place, "kg", packed="cargo")
    rows = pl.concat(
        [expand(bagged, big_bag), expand(packed, own_raw_material_packaging(table), "packed")],
        how="diagonal",
    ).with_columns(kg=_KG * pl.col("per_kg"), intermediate="in_recipe_of")
    return as_packaging(rows.filter(_KG > 0), materials)
