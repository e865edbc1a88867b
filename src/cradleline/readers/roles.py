"""Recipes as formulators write them: in sections, without roles, or with shares beside masses."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import finding, flag, format_message
from cradleline.model.frames import first_per
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.parsing.numbers import Notation
from cradleline.model.tables.model import TYPED
from cradleline.readers.body import any_filled, listed, name_of
from cradleline.readers.headers import Header
from cradleline.readers.notes import Step
from cradleline.readers.values import number_in
from cradleline.readers.words import vocabulary

_PRODUCT, _MATERIAL, _ROLE, _STEP = (
    name + TYPED for name in ("product_id", "material", "role", "step")
)
_WHOLE_PERCENT = 0.5
"""How far a share may lie from the exact one when it is rounded to a whole percent."""


def without_section_rows(cells: pl.DataFrame, figures: list[str], ids: pl.Series) -> Step:
    """Turn rows such as GRIND and LET-DOWN into the `step` of the rows below them."""
    if _MATERIAL not in cells or cells.select(any_filled(figures).all()).item():
        return cells, []
    has_product = _PRODUCT in cells
    product = pl.col(_PRODUCT) if has_product else pl.lit(None, pl.String)
    text = pl.coalesce(_MATERIAL, pl.when(~product.is_in(ids.implode())).then(product))
    pattern = rf"(?i)^[\W\d]*({'|'.join(vocabulary('steps'))})\W*$"
    others = (name for name in (_ROLE, f"unit{TYPED}") if name in cells)
    is_section = text.str.contains(pattern) & ~any_filled([*figures, *others])
    cells = cells.with_columns(section=pl.when(is_section).then(text))
    if (sections := cells.drop_nulls("section")).is_empty():
        return cells.drop("section"), []
    is_section, step = pl.col("section").is_not_null(), pl.col("section").forward_fill()
    is_dropped = is_section
    if has_product:
        # A section's row may also be the one that names the product for the rows below it.
        cells = cells.with_columns(pl.when(product.ne_missing(pl.col("section"))).then(product))
        step = step.over(
            product.backward_fill().rle_id()
            if _every_row_names_product(cells)
            else _product_block()
        )
        is_dropped &= product.is_null() | product.shift(-1).is_not_null()
    cells = cells.with_columns(
        pl.when(~is_section)
        .then(pl.coalesce(_STEP, step) if _STEP in cells else step)
        .alias(_STEP),
        pl.when(~is_section).then(_MATERIAL).alias(_MATERIAL),
    )
    message = f"The headings in {listed(sections['row'])} are read as the steps of the recipe."
    return cells.filter(~is_dropped).drop("section"), [finding("info", "steps_read", message)]


def _every_row_names_product(cells: pl.DataFrame) -> bool:
    """Whether every row with a material names its product."""
    return not cells.filter(pl.col("section").is_null())[_PRODUCT].has_nulls()


def _product_block() -> pl.Expr:
    """A number for each run of rows that belongs to one product, named on its first row."""
    return pl.col(_PRODUCT).forward_fill().rle_id()


def _recipe_key(rows: pl.DataFrame) -> list[str]:
    return [name for name in ("product_id", "plant_id") if name in rows]


def with_implied_roles(rows: pl.DataFrame, tolerance: float) -> Step:
    """Read every row as an ingredient if the recipes lack the column `role`.

    That is beyond doubt only where each recipe is in shares that make 100%, since packaging would
    come on top of them. Otherwise the file is refused. `rows` has the values.
    """
    if _ROLE in rows:
        return rows, []
    unit = pl.col("unit")
    share = (pl.col("amount") * size(unit)).sum().over(_recipe_key(rows))
    is_whole = (dimension(unit) == "kg/kg") & ((share - 1).abs() <= tolerance)
    if (doubtful := rows.filter(~is_whole.fill_null(False))).height:
        raise UnreadableError(
            "The header lacks the column role, which says whether a row is an ingredient or "
            "packaging. Add it. Only recipes in shares that add up to 100% can do without it, and "
            f"that of {doubtful['product_id'][0]} is none."
        )
    message = "The recipes have no role and add up to 100%, so every row is read as an ingredient."
    role = pl.lit("ingredient")
    rows = rows.with_columns(role.alias("role"), role.alias(_ROLE))
    return rows, [finding("info", "role_implied", message)]


def contradicted_shares(
    header: Header, rows: pl.DataFrame, notation: Notation
) -> Iterator[pl.DataFrame]:
    """An error for each recipe whose shares in percent are not those of its masses."""
    for heading in header.headings:
        if not heading.restates_amount:
            continue
        mass = pl.when(role="ingredient").then(pl.col("amount") * size(pl.col("unit")))
        whole = mass.sum().over(_recipe_key(rows))
        share = number_in(rows, name_of(heading), notation)
        is_wrong = (100 * mass / whole - share).abs() > _WHOLE_PERCENT
        if "batch_kg" in rows:
            # The shares may as well be those of the batch's stated mass.
            batch = pl.col("batch_kg").max().over(_recipe_key(rows))
            is_wrong &= ((100 * mass / batch - share).abs() > _WHOLE_PERCENT).fill_null(True)
        wrong = rows.with_columns(exact=(100 * mass / whole).round(2), share=share).filter(is_wrong)
        yield flag(
            first_per(wrong, "product_id"),
            "error",
            "header_conflict",
            format_message(
                "The row's share is {}%, but its mass is {}% of the ingredients. Look for a "
                "missing or mistyped row, or remove the column of shares.",
                "share",
                "exact",
            ),
            column="amount",
            product_id=None,
        )
