"""The materials that a product holds when it is delivered, and their energy and carbon."""

from dataclasses import replace

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, supplies
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.lines import ASSESSMENT

_AT_PLANT = (*ASSESSMENT, "plant_id")
_KG = pl.col("kg")


def with_content(
    ingredients: pl.DataFrame, made: pl.DataFrame, water_first: bool = True
) -> pl.DataFrame:
    """Attach `content_kg`, the part of each ingredient's `kg` that stays in the product.

    Ingredients without a `retained` share fill what those with one leave of the product's mass.
    With `water_first`, their water is lost before anything else. All else is lost in proportion.
    Co-products take their share by mass, however burdens are allocated.
    """
    rows = lookup(
        ingredients,
        made.select(
            *_AT_PLANT,
            whole="product_kg",
            carried=divide(pl.col("allocation") * pl.col("group_kg"), pl.col("made_kg")),
        ),
        _AT_PLANT,
    )
    gross, is_given = divide(_KG, pl.col("carried")), pl.col("retained").is_not_null()
    water = is_water(rows["material"]) & water_first
    sums = totals(
        rows,
        _AT_PLANT,
        given=pl.when(is_given).then(gross * pl.col("retained")).otherwise(0.0),
        dry=pl.when(~is_given, ~water).then(gross).otherwise(0.0),
        wet=pl.when(~is_given, water).then(gross).otherwise(0.0),
    )
    room = pl.col("whole") - pl.col("given")
    stays = (
        pl.when(water)
        .then(divide(room - pl.col("dry"), pl.col("wet")))
        .otherwise(divide(room, pl.col("dry")))
    )
    share = pl.coalesce("retained", stays.round(12).clip(0.0, 1.0).fill_nan(0.0))
    return lookup(rows, sums, _AT_PLANT).select(*ingredients.columns, content_kg=gross * share)


def _excess_per_kg(portfolio: Portfolio) -> pl.DataFrame:
    """Give the `excess` of what each product's recipe retains over the product's own mass."""
    ingredients = portfolio.recipes().filter(role="ingredient")
    retained = pl.col("kg_per_kg") * pl.col("retained").fill_null(1.0)
    plants = totals(ingredients, AT_PLANT, retained=retained)
    least = plants.group_by("product_id", maintain_order=True).agg(pl.col("retained").min())
    return least.select("product_id", excess=(pl.col("retained") - 1).clip(lower_bound=0.0))


def _without_losses(portfolio: Portfolio) -> Portfolio:
    """Give every product the `production_loss` that scales its recipe down to its own mass."""
    everything = replace(portfolio, tables=portfolio.whole, output=portfolio.whole_output)
    needed = [portfolio["products"]["product_id"], portfolio.uses()["intermediate"]]
    excess = _excess_per_kg(everything.only(pl.concat(needed).to_frame()))

    def changed(products: pl.DataFrame) -> pl.DataFrame:
        factor = divide(pl.lit(1.0), 1 + pl.col("excess").fill_null(0.0))
        rows = lookup(products, excess, "product_id")
        return rows.with_columns(production_loss=factor - 1).drop("excess")

    own, whole = (
        {**tables, "products": changed(tables["products"])}
        for tables in (portfolio.tables, portfolio.whole)
    )
    return replace(portfolio, tables=own, whole=whole)


def with_formulated_content(factory: Factory, cases: pl.DataFrame) -> pl.DataFrame:
    """Give the bought ingredients of formulations their `content_kg`.

    It is what they would be if neither the product nor its intermediates had any loss. What is lost
    in making a paste therefore does not change the paste's share of the product.
    """
    lossless = Factory(_without_losses(factory.portfolio), cases, factory.rules)
    net = with_content(lossless.ingredients.filter("is_bought"), factory.made, water_first=False)
    return factory.ingredients.filter("is_bought").with_columns(net["content_kg"])


def as_one_material(ingredients: pl.DataFrame, cases: pl.DataFrame) -> pl.DataFrame:
    """Give the energy and carbon in one kg of each case's product, and their `supplies`."""
    held = ingredients.filter(pl.col("content_kg") > 0)
    sums = totals(
        held, ASSESSMENT, **{name: pl.col("content_kg") * pl.col(name) for name in INHERENT}
    )
    doubts = held.group_by(ASSESSMENT).agg(pl.col(UNKNOWN).any())
    rows = lookup(
        lookup(cases.select(*ASSESSMENT, "reference_flow_kg"), sums, ASSESSMENT), doubts, ASSESSMENT
    )
    parts = lookup(held, cases.select(*ASSESSMENT, whole="reference_flow_kg"), ASSESSMENT)
    parts = parts.filter(~is_water(parts["material"])).select(
        *ASSESSMENT, supplies=supplies(divide(pl.col("content_kg"), pl.col("whole")))
    )
    bought = parts.explode("supplies").group_by(ASSESSMENT, maintain_order=True).agg("supplies")
    return lookup(rows, bought, ASSESSMENT).select(
        *ASSESSMENT, divide(pl.col(INHERENT), pl.col("reference_flow_kg")), *UNKNOWN, "supplies"
    )


def declaration(ingredients: pl.DataFrame, packaging: pl.DataFrame) -> pl.DataFrame:
    """List each material of the product and of its packaging, with its mass and share.

    Of packaging that is used several times, only the `consumed_kg` belong to one delivery.
    """
    key = [*ASSESSMENT, "part"]
    described = [
        *key,
        "material",
        "function",
        "cas_number",
        "risk_phrases",
        "hazardous",
        "svhc",
        "co2",
        "carbon_unknown",
    ]
    parts = pl.concat(
        [
            ingredients.select(*described, kg="content_kg", consumed_kg="content_kg"),
            packaging.select(*described, kg="shipped_kg", consumed_kg="kg"),
        ]
    )
    rows = totals(parts.filter(_KG > 0), described, kg=_KG, consumed_kg=pl.col("consumed_kg"))
    rows = lookup(rows, totals(rows, key, whole=_KG), key)
    return rows.with_columns(share=divide(_KG, pl.col("whole"))).sort(
        ASSESSMENT, maintain_order=True
    )
