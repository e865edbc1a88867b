"""The meters and recipe rows that are drawn, and which of them scales each inventory line."""

from collections.abc import Mapping

import polars as pl

from cradleline.model.frames import expand, first_per, lacking, lookup
from cradleline.rulebooks.factory.allocation.recipes import with_intermediates

DATASET, METER, RECIPE, PROPERTY, EMISSIONS = "dataset", "meter", "recipe", "property", "emissions"
SOURCE = pl.concat_str("file", "row", separator=":")
"""An input row, as the inventory's `source` cites it."""

_PLACE = ("plant_id", "product_id")
_OWNER = pl.coalesce("intermediate", "product_id")
_IS_PACKAGING = pl.col("part").eq_missing("packaging")


def input_id(*parts: str | pl.Expr) -> pl.Expr:
    """Name what is drawn by what it is, not by its row, so that no edit or scenario renames it."""
    texts = (pl.lit(part) if isinstance(part, str) else part.fill_null("") for part in parts)
    return pl.concat_str(texts, separator="/")


def _as_before_substitutions(recipes: pl.DataFrame, declared: pl.DataFrame) -> pl.DataFrame:
    """Name each row that a substitution derives like the row that it comes from.

    Its amount is a multiple of that row's, so both must have the same draws.
    """
    named = ["plant_id", "material"]
    origins = pl.concat(rows.select("file", "row", *named) for rows in (declared, recipes))
    origins = first_per(origins, ["file", "row"]).rename({"file": "origin"})
    origin = pl.col("file").str.replace(" by scenarios/.*", "")
    origin = origin.str.strip_suffix((" at " + pl.col("plant_id")).fill_null(""))
    rows = recipes.with_columns(origin=origin, made_at="plant_id")
    found = lookup(rows.select("origin", "row"), origins, ["origin", "row"])
    return rows.with_columns(
        pl.when(found["material"].is_null()).then(name).otherwise(found[name]).alias(name)
        for name in named
    )


def amount_rows(
    company: str,
    tables: Mapping[str, pl.DataFrame],
    year: int,
    declared: Mapping[str, pl.DataFrame] | None = None,
) -> pl.DataFrame:
    """List the year's meters and the recipe rows, each with its `input`, `kind` and `name`.

    Rows that add up are one input. If `tables` are a scenario's, `declared` are the run's own.
    """
    recipes = tables["recipes"].with_columns(cargo="material", made_at="plant_id")
    if declared is not None:
        recipes = _as_before_substitutions(recipes, declared["recipes"])
    meters = tables["meters"].filter(year=year)
    key = [pl.lit(company), *map(pl.col, (*_PLACE, "name"))]
    rows = [
        meters.with_columns(name="activity").with_columns(
            kind=pl.lit(METER), input=input_id(METER, *key)
        ),
        recipes.with_columns(name="material").with_columns(
            kind=pl.lit(RECIPE), input=input_id(RECIPE, *key, pl.col("role"))
        ),
    ]
    return pl.concat(rows, how="diagonal").with_columns(source=SOURCE).drop_nulls("source")


def _by_source(lines: pl.DataFrame, rows: pl.DataFrame) -> pl.Series:
    """Where one row of a sheet holds several amounts, product and activity tell them apart."""
    rows = rows.select("source", "input", "name", "position", owner="product_id")
    rows = rows.unique(["source", "input"], keep="first", maintain_order=True)
    is_alone = pl.len().over("source") == 1
    alone = lookup(lines.select("source"), rows.filter(is_alone)["source", "position"], "source")
    if (shared := rows.filter(~is_alone)).is_empty():
        return alone["position"]
    found = [alone["position"]]
    for owner in (pl.col("intermediate"), pl.col("product_id"), pl.lit(None, pl.String)):
        cited = lines.select("source", owner=owner, name="activity")
        for key in (["source", "owner", "name"], ["source", "owner"]):
            clear = shared.filter(pl.len().over(key) == 1).select(*key, "position")
            found.append(lookup(cited, clear, key)["position"])
    return pl.select(pl.coalesce(found)).to_series()


def _at_plant(lines: pl.DataFrame, rows: pl.DataFrame, key: list[str]) -> pl.Series:
    """Find each line's recipe row by a key. The row of its own plant goes before a general one."""
    rows = first_per(rows, [*key, "made_at"]).select(*key, "made_at", "position")
    own = lookup(lines.select(*key, made_at="plant_id"), rows, [*key, "made_at"])
    general = lookup(lines.select(key), rows.filter(pl.col("made_at").is_null()), key)
    return own["position"].fill_null(general["position"])


def _by_route(lines: pl.DataFrame, recipes: pl.DataFrame, routes: pl.DataFrame) -> pl.Series:
    """A material on a route of the table `transport` cites the route, whose cargo names it."""
    cargoes = routes.select("product_id", "cargo", route=SOURCE)
    rows = expand(cargoes, recipes, ["product_id", "cargo"])
    rows = rows.with_columns(is_packaging=pl.col("role") == "packaging")
    cited = lines.select("plant_id", route="source", is_packaging=_IS_PACKAGING)
    return _at_plant(cited, rows, ["route", "is_packaging"])


def _by_only_packaging(lines: pl.DataFrame, recipes: pl.DataFrame) -> pl.Series:
    """All that happens to a product's packaging follows its amount, if it has only one."""
    packaging = recipes.filter(role="packaging")
    rows = packaging.filter(pl.col("cargo").n_unique().over("product_id") == 1)
    cited = lines.select("plant_id", product_id=pl.when(_IS_PACKAGING).then(_OWNER))
    return _at_plant(cited, rows.drop_nulls("product_id"), ["product_id"])


def scaling_rows(lines: pl.DataFrame, rows: pl.DataFrame, routes: pl.DataFrame) -> pl.Series:
    """Give each line the position in `rows` of the meter or recipe row that scales it, or null."""
    rows = rows.with_row_index("position")
    found = _by_source(lines, rows)
    is_open = found.is_null() & lines.select(_IS_PACKAGING).to_series()
    if not routes.is_empty():
        is_open = found.is_null()
    if not is_open.any():
        return found
    others, recipes = lines.filter(is_open), rows.filter(pl.col("amount") > 0, kind=RECIPE)
    further = _by_only_packaging(others, recipes)
    if not routes.is_empty():
        further = _by_route(others, recipes, routes).fill_null(further)
    return found.scatter(is_open.arg_true(), further)


def using_rows(lines: pl.DataFrame, rows: pl.DataFrame, products: pl.DataFrame) -> pl.Series:
    """Give each line of an intermediate the position in `rows` of the recipe row that uses it.

    That is the row of the assessed product. It is null if several of its rows lead there.
    """
    recipes = rows.with_row_index("position").filter(kind=RECIPE)
    uses = with_intermediates(recipes.with_columns(material="cargo"), products)
    uses = uses.drop_nulls("intermediate")
    deeper = uses.select(intermediate="product_id", inner="intermediate").unique()
    found = new = uses.select("product_id", "cargo", "made_at", "position", "intermediate")
    while not new.is_empty():
        reached = expand(new, deeper, "intermediate").with_columns(intermediate="inner")
        new = lacking(reached.drop("inner"), found, ["position", "intermediate"])
        found = pl.concat([found, new])
    key = ["product_id", "intermediate"]
    return _at_plant(lines, found.filter(pl.col("cargo").n_unique().over(key) == 1), key)
