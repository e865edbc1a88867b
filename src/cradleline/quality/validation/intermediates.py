"""Checks of recipes that use other products of the company as intermediates."""

from collections.abc import Iterator

import numpy as np
import polars as pl
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from cradleline.model.findings import flag, format_message, rejections
from cradleline.model.frames import first_per, having, lacking, lookup, totals
from cradleline.model.text import snake_expr
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.sold import IS_SOLD_INTERMEDIATE, sold_intermediates

_SHOWN = 10


def _in_cycles(rows: pl.DataFrame) -> pl.DataFrame:
    """The recipe rows that close a cycle, each with the cycle's `members`."""
    names = pl.concat([rows["product_id"], rows["intermediate"]]).unique().sort()
    users, used = (
        rows[column].cast(pl.Enum(names)).to_physical().to_numpy()
        for column in ("product_id", "intermediate")
    )
    graph = coo_array((np.ones(rows.height), (users, used)), shape=(len(names), len(names)))
    group = connected_components(graph, connection="strong")[1]
    cyclic = rows.with_columns(group=group[users]).filter(group[users] == group[used])
    members = pl.col("product_id").unique().sort().head(_SHOWN).str.join(", ")
    return cyclic.with_columns(members=members.over("group"))


def check_uses(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Errors for recipes that need each other, or use an intermediate in an unclear way."""
    recipes = portfolio["recipes"]
    rows = recipes.drop_nulls(["product_id", "intermediate"])
    if rows.is_empty():
        return
    yield flag(
        _in_cycles(rows),
        "error",
        "recipe_cycle",
        format_message(
            "The recipes of {} need each other. Leave rework out, and list what is really put in.",
            "members",
        ),
        column="material",
    )
    alike = (
        portfolio["products"]
        .group_by(material=snake_expr(pl.col("product_id")))
        .agg(ids=pl.col("product_id").unique().sort())
    )
    yield flag(
        lookup(rows, alike, "material").filter(pl.col("ids").list.len() > 1),
        "error",
        "conflict",
        format_message(
            "The material may be any of the products {}. Rename one of them.",
            pl.col("ids").list.join(" and "),
        ),
        column="material",
    )
    yield flag(
        rows.filter(pl.col("recycled_content") > 0),
        "error",
        "conflict",
        format_message(
            "{} is one of the company's products. Give the recycled content in its own recipe.",
            "intermediate",
        ),
        column="recycled_content",
    )


def check_unassessed(portfolio: Portfolio, assessed: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Warn of an intermediate's packaging, and of an intermediate that no recipe uses."""
    recipes, products = (
        portfolio["recipes"],
        portfolio["products"].filter(product_type="intermediate"),
    )
    yield flag(
        having(
            recipes.filter(role="packaging"), products.filter(~IS_SOLD_INTERMEDIATE), "product_id"
        ),
        "warning",
        "value_ignored",
        "The packaging of an intermediate is not counted. List it in the recipes of its users.",
        column="role",
    )
    yield flag(
        lacking(products, recipes.select(product_id="intermediate"), "product_id"),
        "warning",
        "unused_intermediate",
        format_message(
            "No recipe has the ingredient {}, so no product carries its share of the plant's "
            "totals.",
            "product_id",
        ),
        column="product_id",
    )
    sold = products.filter(IS_SOLD_INTERMEDIATE)
    yield flag(
        lacking(sold, sold_intermediates(portfolio, assessed), "product_id"),
        "warning",
        "value_ignored",
        format_message(
            "{} gets no result per kg, because no assessed product is made from it, and so no "
            "rulebook applies to it. Use it in such a recipe, or give it a product type.",
            "product_id",
        ),
        column="sold_as_product",
    )


def check_amounts(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Warn where much more of an intermediate is used than made, overall or at one plant."""
    if not portfolio.has_intermediates():
        return
    output = first_per(portfolio.output, AT_PLANT)
    uses = lookup(
        portfolio.recipes().drop_nulls("intermediate"),
        output.select(*AT_PLANT, "made_kg"),
        AT_PLANT,
    )
    uses = uses.with_columns(product_id="intermediate")
    for rows, key, where in (
        (uses, ["product_id"], pl.lit("in all")),
        (uses.filter("on_site"), list(AT_PLANT), format_message("at {}", "plant_id")),
    ):
        made = lookup(totals(output, key, made=pl.col("made_kg")), first_per(output, key), key)
        both = lookup(made, totals(rows, key, used=pl.col("kg_per_kg") * pl.col("made_kg")), key)
        yield flag(
            both.filter(pl.col("used") > portfolio.limits["intermediate_use"] * pl.col("made")),
            "warning",
            "intermediate_not_made",
            format_message(
                "The recipes use {} kg of {} {}, but {} kg is made. All of it is taken to be "
                "made like that. Check the amounts and units.",
                pl.col("used").round(0),
                "product_id",
                where,
                pl.col("made").round(0),
            ),
            column="amount",
        )


def rejected_users(users: Portfolio, findings: pl.DataFrame, rulebook: str) -> pl.DataFrame:
    """A rejection for each product that needs a rejected intermediate."""
    faulty = rejections(findings, rulebook).rename({"product_id": "intermediate"})
    rows = first_per(lookup(users.uses(), faulty, "intermediate", "inner"), "product_id")
    rows = lookup(
        rows,
        first_per(users["products"], "product_id").select("product_id", "file", "row"),
        "product_id",
    )
    message = format_message(
        "{} is rejected because it is made from {}: {}", "product_id", "intermediate", "reason"
    )
    return flag(rows, "error", "rejected", message, rulebook=rulebook)
