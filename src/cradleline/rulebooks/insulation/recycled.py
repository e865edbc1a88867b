"""The virgin glass that cullet replaces, as a batch of primary minerals (section 6.10.1)."""

import polars as pl

from cradleline.model.frames import divide, having, lacking, lookup, rows_where, totals
from cradleline.rulebooks.factory.mandatory import counts_for
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT, LINES, OWN_DATASET, set_columns

_AT_PLANT = (*ASSESSMENT, "plant_id")
_KG, _R1 = pl.col("kg"), pl.col("r1")
_VIRGIN_TERMS = ("virgin_material", "virgin_share_of_recycled", "recycling_credit")


def _batch_shares(minerals: pl.DataFrame) -> pl.DataFrame:
    """Return each `mineral` with its `batch_share` at each plant, and over all plants together.

    The latter rows have no `plant_id`.
    """
    everywhere = set_columns(minerals, plant_id=None)
    masses = totals(pl.concat([minerals, everywhere]), [*_AT_PLANT, "mineral"], kg=_KG)
    masses = lookup(masses, totals(masses, _AT_PLANT, batch_kg=_KG), _AT_PLANT)
    return masses.select(*_AT_PLANT, "mineral", batch_share=divide(_KG, pl.col("batch_kg")))


def with_glass_batch(lines: pl.DataFrame, ingredients: pl.DataFrame) -> pl.DataFrame:
    """Add lines that model a product's virgin glass as its own primary minerals, kg for kg.

    Which datasets are bound is not known here. So the lines of glass stay, and count if the study
    binds glass. The lines of the minerals count if it does not.
    """
    batch = RULES.glass_batch.value
    rows = rows_where(ingredients, _KG > 0, "is_bought", product_type=batch.product_type)
    cullet = rows.filter(_R1 > 0, material=batch.material)
    if cullet.is_empty():
        return lines
    names = [name for name in rows["material"].unique() if counts_for(name, batch.minerals)]
    minerals = having(rows, cullet, ASSESSMENT).filter(pl.col("material").is_in(names), _R1 < 1)
    shares = _batch_shares(minerals.select(*_AT_PLANT, mineral="material", kg=_KG * (1 - _R1)))

    numbered = lines.with_row_index("line")
    glass = numbered.filter(
        pl.col("rule").str.split("/").list.last().is_in(_VIRGIN_TERMS),
        activity=batch.material,
        part="product",
    )
    glass = set_columns(
        glass, covered_as=OWN_DATASET, covered_by=batch.material, covered_by_variety=None
    )
    # The lines of the end of life name no plant, and take the batch of all plants.
    found = glass.join(shares, _AT_PLANT, nulls_equal=True, maintain_order="left_right")
    as_batch = set_columns(
        found,
        activity=pl.col("mineral"),
        amount=pl.col("amount") * pl.col("batch_share"),
        section=pl.col("section") + f"/{RULES.glass_batch.section}",
    )
    as_bound = set_columns(having(glass, found, "line"), only_if_covered=pl.lit(True))
    parts = (lacking(numbered, found, "line"), as_bound, as_batch)
    return pl.concat(part.select(*LINES) for part in parts)
