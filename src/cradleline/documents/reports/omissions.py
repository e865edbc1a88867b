"""What a public page says about the ingredients that its results leave out."""

from bisect import bisect_right

import polars as pl

_INGREDIENT_RULES = "(virgin_material|recycled_material|virgin_share_of_recycled)$"
_STEPS = (0, 1, 5, *range(10, 101, 10))
"""In percent. The exact share of a single ingredient would disclose a part of the recipe."""


def _as_range(share: float) -> str:
    step = min(bisect_right(_STEPS, round(100 * share, 9)), len(_STEPS) - 1)
    return f"{_STEPS[step - 1]}% to {_STEPS[step]}%" if step > 1 else f"less than {_STEPS[1]}%"


def left_out_ingredients(
    lines: pl.DataFrame, gaps: pl.DataFrame, unit_impacts: pl.DataFrame
) -> str | None:
    """How many ingredients count for nothing, and their share of the mass. None if all count.

    The arguments are the published tables `inventory`, `gaps` and `unit_impacts`.
    """
    is_ingredient = pl.col("rule").str.contains(_INGREDIENT_RULES) & (pl.col("amount") > 0)
    ingredients = lines.filter(is_ingredient, part="product", unit="kg")
    # A dataset with open inputs is among the gaps too, but its ingredient does count.
    counting = unit_impacts.filter(pl.col("value") != 0)["impact_id"].implode()
    left_out = ingredients.filter(
        pl.col("activity").is_in(gaps["activity"].implode()),
        ~pl.col("impact_id").is_in(counting).fill_null(False),
    )
    if left_out.is_empty():
        return None
    count = left_out["activity"].str.strip_suffix("_recycled").n_unique()
    share = float(left_out["amount"].sum()) / float(ingredients["amount"].sum())
    what = "1 ingredient, which makes" if count == 1 else f"{count} ingredients, which make"
    return (
        f"For lack of a dataset, the results leave out {what} up {_as_range(share)} of the "
        "ingredients' mass. The confidential part lists the data gaps."
    )
