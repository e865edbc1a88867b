"""How a scenario changes the tables."""

from collections.abc import Iterable

import polars as pl

from cradleline.model.catalog.units import conversion
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, expand, lacking, lookup, totals
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.model import Table
from cradleline.model.tables.pef import TRANSPORT
from cradleline.model.tables.plant import RECIPES
from cradleline.readers.ids import with_ids_as_defined
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.rulebooks.factory.allocation import AT_PLANT

_AMOUNT = pl.col("amount")


def _unmatched(rows: pl.DataFrame, others: pl.DataFrame, key: list[str]) -> pl.DataFrame:
    return rows.join(others, key, "anti", nulls_equal=True, maintain_order="left")


def for_company(changes: pl.DataFrame, company: str) -> pl.DataFrame:
    """Keep the rows of `substitutions` or `improvements` that apply to a company."""
    return changes.filter(pl.col("for_company").fill_null(company) == company)


def without_overridden(bindings: pl.DataFrame, changes: pl.DataFrame) -> pl.DataFrame:
    """Drop the bindings that changes replace. A blank location or method stands for all."""
    rows = bindings.with_row_index("binding")
    pairs = expand(rows, changes.select("activity", place="location", of="method"), "activity")
    overridden = pairs.filter(
        pl.col("place").is_null() | pl.col("place").eq_missing(pl.col("location")),
        pl.col("of").is_null() | pl.col("of").eq_missing(pl.col("method")),
    )
    return lacking(rows, overridden, "binding").drop("binding")


def narrowed(changes: pl.DataFrame, bindings: pl.DataFrame) -> pl.DataFrame:
    """Return each change as a row of the company whose binding it overlaps, for that overlap."""
    own = bindings.select("activity", owner="company", place="location", of="method")
    pairs = expand(changes, own, "activity").filter(
        (pl.col("place") == pl.col("location")).fill_null(True),
        (pl.col("of") == pl.col("method")).fill_null(True),
    )
    return pairs.with_columns(
        company="owner",
        location=pl.coalesce("location", "place"),
        method=pl.coalesce("method", "of"),
    ).select(changes.columns)


def overlaid(tables: Tables, changes: Tables, declared: Iterable[Table]) -> Tables:
    """Return the tables with a scenario's changes.

    A changed row replaces the row with the same key. In a table without a key, it replaces all rows
    of its product.
    """
    merged = {ABOUT_FILES: gather([tables[ABOUT_FILES], changes[ABOUT_FILES]])}
    for table in declared:
        rows, new = tables[table.name], with_ids_as_defined(table, tables, changes[table.name])
        if table is BINDINGS:
            rows = without_overridden(rows, new)
        elif not new.is_empty():
            key = list(table.key or ["product_id"])
            rows = _unmatched(rows, new, key)
        merged[table.name] = pl.concat([rows, new])
    return merged


def _at_each_plant(recipes: pl.DataFrame, made: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """Where a plant has its own row for one of the materials, each plant gets its rows of both."""
    named, everywhere = pl.col("material").is_in(names), pl.col("plant_id").is_null()
    special = pl.col("product_id").is_in(recipes.filter(named, ~everywhere)["product_id"].implode())
    is_general = (named & special & everywhere).fill_null(False)
    placed = expand(recipes.filter(is_general).drop("plant_id"), made, "product_id")
    placed = lacking(placed, recipes, RECIPES.key).with_columns(
        file=format_message("{} at {}", "file", "plant_id")
    )
    return pl.concat([recipes.filter(~is_general), placed.select(recipes.columns)])


def _only_rows(recipes: pl.DataFrame) -> pl.DataFrame:
    """The rows of the materials that their recipe lists once."""
    return recipes.unique(RECIPES.key, keep="none", maintain_order=True)


def _merged(recipes: pl.DataFrame, new: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Adds each new row to the recipe's row for its material. Also returns the other new ones.

    Where the recipe has several rows for the material, the new ones stay rows of their own.
    """
    key, stated, more = list(RECIPES.key), pl.col("recycled_content"), pl.col("more")
    targets = _only_rows(recipes).select(*key, to_unit="unit", to_amount="amount", to_stated=stated)
    # A blank recycled content is the rulebook's default, which is not known here.
    can_mix = stated.is_null() | pl.col("to_stated").is_not_null() | (pl.col("to_amount") == 0)
    added = pl.when(can_mix).then(_AMOUNT * conversion(pl.col("unit"), pl.col("to_unit")))
    sums = totals(lookup(new, targets, key), key, more=added, more_recycled=added * stated)
    rows = lookup(recipes, sums, key)
    mixed = divide(_AMOUNT * stated.fill_null(0.0) + pl.col("more_recycled"), _AMOUNT + more)
    rows = rows.with_columns(
        amount=_AMOUNT + more.fill_null(0.0),
        recycled_content=pl.coalesce(pl.when(more > 0).then(mixed), stated),
    )
    return rows.select(recipes.columns), _unmatched(new, rows.drop_nulls("more"), key)


def _with_routes(routes: pl.DataFrame, new: pl.DataFrame, replaced: str) -> pl.DataFrame:
    """A material that is new to a product comes the way of the one that it replaces."""
    cargoes = new.select("product_id", cargo="material").unique(maintain_order=True)
    old = routes.filter(cargo=replaced).drop("cargo")
    copies = expand(old, lacking(cargoes, routes, cargoes.columns), "product_id")
    copies = copies.with_columns(file=format_message("{} for {}", "file", "cargo"))
    return pl.concat([routes, copies.select(routes.columns)])


def substituted(tables: Tables, substitutions: pl.DataFrame) -> Tables:
    """Return the tables with materials substituted in the recipes.

    The substitutions apply one after another, each to the recipes as those above it have left them.
    """
    recipes, routes, found = tables[RECIPES.name], tables[TRANSPORT.name], [tables[ABOUT_FILES]]
    made = tables["production"].select(AT_PLANT).drop_nulls().unique(maintain_order=True)
    for change in substitutions.drop_nulls(["material", "replacement"]).iter_rows(named=True):
        share, factor = (1.0 if change[n] is None else change[n] for n in ("share", "factor"))
        recipes = _at_each_plant(recipes, made, [change["material"], change["replacement"]])
        products = tables["products"]
        if change["product_type"]:
            products = products.filter(product_type=change["product_type"])
        is_hit = (
            pl.col("material").eq(change["material"])
            & (_AMOUNT > 0)
            & pl.col("product_id").is_in(products["product_id"].implode())
        ).fill_null(False)
        new = recipes.filter(is_hit).with_columns(
            material=pl.lit(change["replacement"]),
            amount=_AMOUNT * (share * factor),
            recycled_content=pl.lit(change["recycled_content"], pl.Float64),
            recycled_content__typed=pl.lit(change["recycled_content__typed"], pl.String),
            file=pl.col("file") + f" by {change['file']}:{change['row']}",
        )
        recipes = recipes.with_columns(
            amount=pl.when(is_hit).then(_AMOUNT * (1 - share)).otherwise(_AMOUNT)
        )
        recipes, rest = _merged(recipes, new)
        listed = recipes.select("product_id", "material")
        routes = _with_routes(routes, lacking(rest, listed, listed.columns), change["material"])
        message = format_message(
            "The recipe has {} already, and the replacement cannot be added to it. Give that row a "
            "recycled_content, and the same kind of unit.",
            "material",
        )
        twice = rest.join(
            _only_rows(recipes), RECIPES.key, "semi", nulls_equal=True, maintain_order="left"
        )
        found.append(flag(twice, "error", "conflict", message, column="recycled_content"))
        recipes = pl.concat([recipes, rest])
    return tables | {RECIPES.name: recipes, TRANSPORT.name: routes, ABOUT_FILES: gather(found)}
