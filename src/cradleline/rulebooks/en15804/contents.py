"""The materials that a product holds when it is delivered, and their energy and carbon."""

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, lookup, totals
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, supplies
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
