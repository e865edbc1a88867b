"""Gaps of the starter bindings that stay open, because they are in the maker's own recipe.

A starter's gap is accepted where a rulebook, a meter or an emission needs the dataset. But a paint
without its pigment must not pass for complete unless the study says so.
"""

from dataclasses import replace

import polars as pl

from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import expand, first_per, lookup, stack
from cradleline.model.tables.background import NO_DATASET
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT, GAPS

_RECYCLED = "_recycled"


def _in_recipes(portfolio: Portfolio) -> pl.DataFrame:
    """List for each product every `activity` in its recipe and in those of its intermediates."""
    recipes = portfolio.whole["recipes"].filter(pl.col("amount").ne_missing(0))
    material = pl.col("material")
    # Recycled content that a rulebook assumes by default is the rulebook's addition.
    recycled = recipes.filter(pl.col("recycled_content") > 0)
    named = pl.concat(
        rows.select("product_id", "file", "row", activity=activity)
        for rows, activity in ((recipes, material), (recycled, material + _RECYCLED))
    )
    if portfolio.has_intermediates():
        inner = named.rename({"product_id": "intermediate"})
        named = pl.concat([named, expand(portfolio.uses(), inner, "intermediate")[named.columns]])
    return first_per(named, ["product_id", "activity"])


def _left_out(lines: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
    """Return the lines that are a gap which only the starter bindings accept."""
    gaps = bindings.filter(level=Level.STARTER_GAP)
    places = lines.select(PLACE).unique(maintain_order=True)
    chosen = choose(places, bindings).filter("gap_of_starter", dataset=NO_DATASET)
    chosen = lookup(chosen.select(PLACE), gaps.select("activity", "starter", "comment"), "activity")
    return lookup(lines.select(*ASSESSMENT, "stage", *PLACE), chosen, PLACE, "inner")


def with_recipe_gaps(
    inventory: Inventory, portfolio: Portfolio, bindings: pl.DataFrame
) -> tuple[Inventory, pl.DataFrame]:
    """Add an open gap for each material that the starter bindings lack, and return findings too."""
    if Level.STARTER_GAP not in bindings["level"]:
        return inventory, gather([])
    left_out = _left_out(inventory.lines, bindings)
    rows = lookup(left_out, _in_recipes(portfolio), ["product_id", "activity"], "inner")
    reason = format_message(
        "{} is in the recipe, and the starter bindings to {} have no dataset for it. {}Run "
        "`cradleline bind` to pick a dataset, or to accept the gap for the whole study.",
        "activity",
        "starter",
        (pl.col("comment") + " ").fill_null(""),
    )
    rows = first_per(rows, [*ASSESSMENT, "stage", "activity"]).with_columns(reason=reason)
    findings = flag(
        first_per(rows, "activity"),
        "error",
        "unbound",
        pl.col("reason"),
        column="material",
        subject=pl.col("activity"),
        product_id=None,
    )
    still_open = rows.drop("file").with_columns(open=True)
    inventory = replace(inventory, gaps=stack([inventory.gaps, still_open], GAPS))
    return inventory, gather([findings, _about_savings(inventory, bindings)])


def _about_savings(inventory: Inventory, bindings: pl.DataFrame) -> pl.DataFrame:
    """The table `gaps` does not cover the heating savings, so a finding names what they lack."""
    if inventory.savings is None:
        return gather([])
    message = format_message(
        "The heating savings leave out {}, for which the starter bindings to {} have no dataset. "
        "Run `cradleline bind` to pick one.",
        "activity",
        "starter",
    )
    rows = first_per(_left_out(inventory.savings, bindings), "activity")
    where = {"subject": pl.col("activity"), "product_id": None}
    return flag(rows, "warning", "savings_incomplete", message, **where)


def merged_findings(
    scored: pl.DataFrame, of_recipes: pl.DataFrame, gaps: pl.DataFrame | None
) -> pl.DataFrame:
    """Join the findings of scoring with those on the gaps in recipes.

    A finding that calls a gap accepted is dropped if that gap is open in every product.
    """
    if of_recipes.is_empty() or gaps is None:
        return scored
    accepted = gaps.filter("accepted")["activity"].implode()
    subject = pl.col("subject")
    is_open = subject.is_in(of_recipes["subject"].implode()) & ~subject.is_in(accepted)
    is_outdated = (is_open & (pl.col("check") == "data_gap")).fill_null(False)
    return gather([scored.filter(~is_outdated), of_recipes])
