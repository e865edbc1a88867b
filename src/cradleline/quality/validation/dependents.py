"""Which products depend on a bad row.

A row belongs to the product or plant that it names. If it names an unknown one, it may be a slip
for a known one, which then lacks the row and is rejected too. If it names none, any product may.
"""

from collections.abc import Iterable, Mapping

import polars as pl

from cradleline.model.findings import flag, format_message, gather, located
from cradleline.model.frames import expand, having, lacking, lookup
from cradleline.quality.validation import mixtures
from cradleline.quality.validation.slips import slips
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio

ORIGIN = ("file", "row")

_OF_PLANT = ["meters", "electricity", "infrastructure"]
_PRODUCT, _PLANT = pl.col("product_id"), pl.col("plant_id")


def _with_meant(
    bad: pl.DataFrame, rows: pl.DataFrame, listed: pl.DataFrame, column: str
) -> pl.DataFrame:
    """Repeat each fault for every listed id that its own may stand for, as `meant_<column>`.

    An unknown id that several tables use, or that has a recipe, is a thing of its own.
    """
    unknown = lacking(rows.drop_nulls(column), listed, column)
    uses = unknown.group_by(column, maintain_order=True).agg(
        tables=pl.col("table").n_unique(), ingredients=(pl.col("role") == "ingredient").sum()
    )
    has_recipe = (pl.col("ingredients") > 1) & (column == "product_id")
    stray = uses.filter(pl.col("tables") == 1, ~has_recipe)[column]
    itself = listed.select(typed=column, meant=column).unique()
    pairs = pl.concat([itself, slips(stray, listed.select("name", id=column))])
    pairs = pairs.rename({"typed": column, "meant": f"meant_{column}"})
    return bad.join(pairs, column, "left", maintain_order="left_right")


def _bad_rows(faults: pl.DataFrame, tables: Mapping[str, pl.DataFrame], year: int) -> pl.DataFrame:
    """The faults that bear on the study's year, with the table, product and plant of their row."""
    rows = pl.concat(
        (
            rows.select(
                *ORIGIN,
                *(
                    c
                    for c in (*AT_PLANT, "year", "role", "activity", "material", "co_product_of")
                    if c in rows
                ),
                table=pl.lit(name),
            )
            for name, rows in tables.items()
        ),
        how="diagonal",
    )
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


def attribute(
    faults: pl.DataFrame,
    tables: Mapping[str, pl.DataFrame],
    portfolio: Portfolio,
    assessed: pl.DataFrame,
    year: int,
) -> pl.DataFrame:
    """The faults of one company's rows, naming their own product, and the rejections of others."""
    if faults.is_empty():
        return faults
    bad = _bad_rows(faults, tables, year)
    own = bad.filter(_PRODUCT == pl.col("meant_product_id")).select(*ORIGIN, "product_id")
    named = lookup(faults.drop("product_id"), own.unique(ORIGIN), ORIGIN)

    shared = bad.filter(_affects_plant(portfolio))
    neighbours = portfolio.output.select(meant_plant_id="plant_id", dependent="product_id")
    of_product = ~pl.col("table").is_in(
        [
            "products",
            "plants",
            "production",
            "bindings",
            "links",
            "ratings",
            "waivers",
            "materials",
            "raw_material_packaging",
            "compositions",
            "fuels",
            *_OF_PLANT,
        ]
    )
    materials = bad.filter(pl.col("table").is_in(["materials", "raw_material_packaging"]))
    users = pl.concat(
        [
            portfolio["recipes"].select("material", dependent="product_id"),
            portfolio["products"].select(material="product_type", dependent="product_id"),
        ]
    )
    nameless = pl.concat(
        [
            shared.filter(_PLANT.is_null()),
            bad.filter(of_product, _PRODUCT.is_null()),
            bad.filter(table="bindings", column="activity", check="required"),
            lacking(materials, users, "material"),  # it may be for an item that a rulebook adds
            bad.filter(pl.col("material").is_null(), table="compositions"),
            bad.filter(pl.col("activity").is_null(), table="fuels"),
        ]
    )
    others = rejected_by(
        [
            bad.filter(_PRODUCT != pl.col("meant_product_id")).with_columns(
                dependent="meant_product_id"
            ),
            expand(
                shared.unique("meant_plant_id", keep="first", maintain_order=True),
                neighbours,
                "meant_plant_id",
            ),
            bad.drop_nulls("co_product_of").with_columns(dependent="co_product_of"),
            expand(materials, users, "material"),
            expand(bad.filter(table="compositions"), mixtures.users(tables), "material"),
            expand(bad.filter(table="fuels"), _fuel_users(portfolio), "activity"),
            expand(nameless.head(1), assessed.select(dependent="product_id")),
        ]
    )
    others = having(others, assessed, "product_id").filter(
        ~_PRODUCT.is_in(own["product_id"].implode())
    )
    return gather([named, others])
