"""The table in which a company says how sure it is of its meters, recipes and properties.

It is a table of its own, and no set of columns beside the amounts. So it also serves monthly rows
and wide sheets, and nothing in it can change how an amount is read.
"""

from dataclasses import replace

from cradleline.model.tables.model import NUMERIC, Column, Kind, Table
from cradleline.model.tables.plant import PLANT, PRODUCT, PRODUCTS, YEAR

IGNORED = "spread_ignored"
"""The check for a range or a spread that cannot be used. It never rejects a product."""

PROPERTIES = {column.name: column for column in PRODUCTS.columns if column.kind in NUMERIC}
"""The columns of `products` that can have a range."""

UNCERTAINTIES = Table(
    "uncertainties",
    "One row per meter, recipe row or product property with a known range or spread. Fill in one "
    "of `activity`, `material` and `property`, and either `low` and `high` or `spread`.",
    (
        replace(PLANT, required=False, description="Blank is every plant"),
        replace(
            PRODUCT,
            required=False,
            description="Blank is every product. For a meter, it is as in `meters`",
        ),
        Column("activity", Kind.NAME, "Of a meter, for the sum of all its readings in the year"),
        Column("material", Kind.NAME, "Of a recipe, for the sum of all its rows"),
        Column("property", Kind.NAME, "A column of `products`", choices=tuple(PROPERTIES)),
        Column("low", Kind.PERCENT, "The lower end of the 95% interval", at_least=0),
        Column("high", Kind.PERCENT, "Its upper end", at_least=0),
        Column(
            "unit",
            Kind.UNIT,
            "Of `low` and `high`. Blank is the unit of the meter, the recipe row or the property",
        ),
        Column(
            "spread",
            Kind.TEXT,
            "The 95% interval as `10%` to either side, or as `factor 2` for half to double",
        ),
        replace(YEAR, required=False, description="Blank is every year"),
        Column("comment", Kind.TEXT, "Free text, such as where the figures come from"),
    ),
    key=("plant_id", "product_id", "activity", "material", "property", "year"),
)
