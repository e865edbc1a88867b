"""The packaging of the insulation (section 4.2.6) and of its raw materials (section 4.2.1)."""

from functools import cache

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.catalog.units import size
from cradleline.model.frames import expand, lookup, totals
from cradleline.rulebooks.factory.allocation.mixtures import BOUGHT_AS
from cradleline.rulebooks.factory.materials import with_parameters
from cradleline.rulebooks.factory.packaging import consumed_packaging_kg
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, by_family, by_type
from cradleline.rulebooks.lines import ASSESSMENT, set_columns

_KG, _MATERIAL = pl.col("kg"), pl.col("material")
_DEFAULT_USES = pl.when(_MATERIAL == "pallet").then(RULES.pallet_uses.value).otherwise(1.0)


@cache
def default_packaging() -> pl.DataFrame:
    """Return the packaging that tables 25 and 33 give each product type, as it is shipped.

    They give the pallets net of their reuse, so the shipped mass is that times the number of uses.
    """
    printed = {name: kind.packaging for name, kind in RULES.products.value.items()}
    return by_type(printed, "kg_per_kg").with_columns(
        pl.col("kg_per_kg") * _DEFAULT_USES, uses=_DEFAULT_USES
    )


def with_waste_shares(packaging: pl.DataFrame) -> pl.DataFrame:
    """Attach the recycled share `r2` and the incinerated share `r3` of table 15, by family."""
    return lookup(packaging, by_family(END_OF_LIFE.packaging).drop("r1"), "family")


def as_packaging(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach each material's parameters and the shares of table 15. A stated R1 goes first."""
    rows = with_parameters(set_columns(rows, part="packaging", role="packaging"), materials)
    rows = lookup(rows, by_family(END_OF_LIFE.packaging), "family")
    return rows.with_columns(r1=pl.coalesce("recycled_content", "r1"))


def own_raw_material_packaging(table: pl.DataFrame) -> pl.DataFrame:
    """Read the company's table `raw_material_packaging`.

    Each row gives the ingredient that is `packed`, and the packaging `material` that is used up
    `per_kg` of it.
    """
    name = pl.col("packaging")
    shipped_kg = pl.col("amount") * size(pl.col("unit"))
    return table.select(
        "file",
        "row",
        packed="material",
        material=name.str.strip_suffix("_recycled"),
        per_kg=consumed_packaging_kg(shipped_kg, pl.col("uses").fill_null(1.0)),
        recycled_content=pl.when(name.str.ends_with("_recycled"))
        .then(1.0)
        .otherwise("recycled_content"),
    )


def _with_delivery_form(ingredients: pl.DataFrame, table: pl.DataFrame) -> pl.DataFrame:
    """Fill each blank `delivered_in`, with `own` where the company's table gives the packaging.

    Otherwise liquids come in bulk and solids in big bags (section 4.2.1). A mixture is a liquid if
    it holds water, or nothing but liquids.
    """
    ingredient = ("product_id", "in_recipe_of", "made_at", BOUGHT_AS)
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
    """Return the `kg` of packaging that the ingredients use up, with its parameters."""
    ingredients = _with_delivery_form(ingredients, table)
    place = [*ASSESSMENT, "plant_id", "location", "in_recipe_of"]
    big_bag = pl.DataFrame(list(RULES.big_bag.value.items()), ["material", "per_kg"], orient="row")
    big_bag = big_bag.with_columns(per_kg=consumed_packaging_kg(pl.col("per_kg"), _DEFAULT_USES))
    bagged = totals(ingredients.filter(delivered_in="big_bag"), place, kg=_KG)
    packed = ingredients.filter(delivered_in="own").select(*place, "kg", packed="cargo")
    rows = pl.concat(
        [expand(bagged, big_bag), expand(packed, own_raw_material_packaging(table), "packed")],
        how="diagonal",
    ).with_columns(kg=_KG * pl.col("per_kg"), intermediate="in_recipe_of")
    return as_packaging(rows.filter(_KG > 0), materials)
