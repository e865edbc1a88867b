"""Find the products that depend on a row with an error, and reject them.

A row belongs to the product or plant that it names. An unknown id may be a misspelling of a known
one, which then lacks the row and is rejected too. A row that names none may belong to any product.
"""

from collections.abc import Iterable, Mapping

import polars as pl

from cradleline.model.findings import flag, format_message, gather, located
from cradleline.model.frames import expand, having, lacking, lookup
from cradleline.quality.validation import mixtures
from cradleline.quality.validation.misspelt_ids import ids_probably_meant
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio

ORIGIN = ("file", "row")

_OF_PLANT = ["meters", "electricity", "infrastructure"]
_OF_MATERIAL = ["materials", "raw_material_packaging"]
_NOT_OF_ONE_PRODUCT = [
    *("products", "plants", "production", "bindings", "links", "ratings", "waivers"),
    *("compositions", "fuels", *_OF_MATERIAL, *_OF_PLANT),
]
"""In any other table, a row without a product_id may be missing from any product."""
_OWNER_COLUMNS = (*AT_PLANT, "year", "role", "activity", "material", "co_product_of")
"""The columns that tell whom a row concerns."""
_PRODUCT, _PLANT = pl.col("product_id"), pl.col("plant_id")


def _with_meant(
    bad: pl.DataFrame, rows: pl.DataFrame, listed: pl.DataFrame, column: str
) -> pl.DataFrame:
    """Repeat each fault for every listed id that its own may stand for, as `meant_<column>`.

    An unknown id that several tables use, or that has a recipe, is taken for a product or plant
    that was left off the list, and not for a misspelling.
    """
    unknown = lacking(rows.drop_nulls(column), listed, column)
    uses = unknown.group_by(column, maintain_order=True).agg(
        tables=pl.col("table").n_unique(), ingredients=(pl.col("role") == "ingredient").sum()
    )
    has_recipe = (pl.col("ingredients") > 1) & (column == "product_id")
    stray = uses.filter(pl.col("tables") == 1, ~has_recipe)[column]
    itself = listed.select(typed=column, meant=column).unique()
    pairs = pl.concat([itself, ids_probably_meant(stray, listed.select("name", id=column))])
    pairs = pairs.rename({"typed": column, "meant": f"meant_{column}"})
    return bad.join(pairs, column, "left", maintain_order="left_right")


def _bad_rows(faults: pl.DataFrame, tables: Mapping[str, pl.DataFrame], year: int) -> pl.DataFrame:
    """The faults that bear on the study's year, with the table, product and plant of their row."""
    parts = []
    for name, table in tables.items():
        columns = [column for column in _OWNER_COLUMNS if column in table]
        parts.append(table.select(*ORIGIN, *columns, table=pl.lit(name)))
    rows = pl.concat(parts, how="diagonal")
    bad = lookup(faults.drop("product_id"), rows, ORIGIN, "inner")
    year_in_doubt = (pl.col("column") == "year").fill_null(True).any().over(ORIGIN)
    bad = bad.filter(pl.col("year").is_null() | (pl.col("year") == year) | year_in_doubt)
    bad = _with_meant(bad, rows, tables["products"], "product_id")
    return _with_meant(bad, rows, tables["plants"], "plant_id")


def _affects_plant(portfolio: Portfolio) -> pl.Expr:
    """Whether a fault leaves in doubt something that all the plant's products share."""
    table = pl.col("table")
    coupled = [
        portfolio["meters"].filter(_PRODUCT.is_null()),
        portfolio["production"].drop_nulls("co_product_of"),
    ]
    sharing = pl.concat(rows["plant_id"] for rows in coupled).implode()
    # A plant's sources are spread over all its electricity, so each meter of that bears on the mix.
    in_mix = pl.col("meant_plant_id").is_in(portfolio["electricity"]["plant_id"].implode()) & (
        (pl.col("activity") == "electricity").fill_null(True)
    )
    only_its_id = (pl.col("check") == "unknown_reference") & (pl.col("column") == "product_id")
    plant_total = (
        ~only_its_id
        & pl.col("column").ne_missing("revenue")
        & (pl.col("meant_plant_id").is_in(sharing) | _PLANT.is_null())
    )
    made = _PRODUCT.is_in(portfolio.output["product_id"].implode()).fill_null(False)
    return (
        ((table == "plants") & _PLANT.is_not_null())
        | ((table == "production") & (plant_total | _PRODUCT.is_null()))
        | (table.is_in(_OF_PLANT) & pl.col("meant_product_id").is_null() & ~made)
        | ((table == "meters") & in_mix)
    ).fill_null(False)


def _fuel_users(portfolio: Portfolio) -> pl.DataFrame:
    """Each metered `activity` with the `dependent` products that carry some of it."""
    metered = expand(
        portfolio["meters"].select("plant_id", "activity"), portfolio.output, "plant_id"
    )
    built = expand(
        portfolio["infrastructure"].select("plant_id", "activity"), portfolio.output, "plant_id"
    )
    return pl.concat(
        rows.select("activity", dependent="product_id")
        for rows in (metered, built, portfolio["site_activities"])
    )


def rejected_by(causes: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """One rejecting finding per product, from faults paired with a `dependent`."""
    paired = pl.concat(causes, how="diagonal").unique(
        "dependent", keep="first", maintain_order=True
    )
    message = format_message("{} is rejected because it depends on {}", "dependent", located())
    dependent = pl.col("dependent")
    return flag(paired, "error", "rejected", message, subject=dependent, product_id=dependent)


def _with_dependents(
    bad: pl.DataFrame,
    tables: Mapping[str, pl.DataFrame],
    portfolio: Portfolio,
    assessed: pl.DataFrame,
) -> list[pl.DataFrame]:
    """Pair each fault with the `dependent` products that it spoils besides its row's own."""
    of_plant = bad.filter(_affects_plant(portfolio))
    of_material = bad.filter(pl.col("table").is_in(_OF_MATERIAL))
    made_at_plant = portfolio.output.select(meant_plant_id="plant_id", dependent="product_id")
    material_users = pl.concat(
        [
            portfolio["recipes"].select("material", dependent="product_id"),
            portfolio["products"].select(material="product_type", dependent="product_id"),
        ]
    )
    of_any_product = pl.concat(
        [
            of_plant.filter(_PLANT.is_null()),
            bad.filter(~pl.col("table").is_in(_NOT_OF_ONE_PRODUCT), _PRODUCT.is_null()),
            bad.filter(table="bindings", column="activity", check="required"),
            # A material that no recipe has may be one that a rulebook adds.
            lacking(of_material, material_users, "material"),
            bad.filter(pl.col("material").is_null(), table="compositions"),
            bad.filter(pl.col("activity").is_null(), table="fuels"),
        ]
    )
    misspelt = bad.filter(_PRODUCT != pl.col("meant_product_id"))
    first_of_plant = of_plant.unique("meant_plant_id", keep="first", maintain_order=True)
    return [
        misspelt.with_columns(dependent="meant_product_id"),
        expand(first_of_plant, made_at_plant, "meant_plant_id"),
        bad.drop_nulls("co_product_of").with_columns(dependent="co_product_of"),
        expand(of_material, material_users, "material"),
        expand(bad.filter(table="compositions"), mixtures.users(tables), "material"),
        expand(bad.filter(table="fuels"), _fuel_users(portfolio), "activity"),
        expand(of_any_product.head(1), assessed.select(dependent="product_id")),
    ]


def attribute(
    faults: pl.DataFrame,
    tables: Mapping[str, pl.DataFrame],
    portfolio: Portfolio,
    assessed: pl.DataFrame,
    year: int,
) -> pl.DataFrame:
    """Attribute the errors in a company's rows to its products.

    Each error gets the `product_id` of its own row, which rejects that product. Every other
    product among the `assessed` that depends on such a row gets a rejection of its own.
    """
    if faults.is_empty():
        return faults
    bad = _bad_rows(faults, tables, year)
    owners = bad.filter(_PRODUCT == pl.col("meant_product_id")).select(*ORIGIN, "product_id")
    with_owner = lookup(faults.drop("product_id"), owners.unique(ORIGIN), ORIGIN)
    others = rejected_by(_with_dependents(bad, tables, portfolio, assessed))
    others = having(others, assessed, "product_id").filter(
        ~_PRODUCT.is_in(owners["product_id"].implode())
    )
    return gather([with_owner, others])
