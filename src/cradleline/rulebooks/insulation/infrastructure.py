"""Section 4.2.11: the factory itself."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, expand, lacking, lookup
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import Rule, make_lines
from cradleline.rulebooks.settings import amounts


def infrastructure(made: pl.DataFrame, portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """For each `product_kg`, its plant's own factory or else the default one, never a mix."""
    plants = portfolio["plants"].select("plant_id", "service_life_years", "average_output_t")
    own = lookup(in_inventory_units(portfolio["infrastructure"]), plants, "plant_id")
    lifetime_kg = pl.col("service_life_years") * pl.col("average_output_t") * convert(1, "t", "kg")
    carried = divide(pl.col("group_kg") * pl.col("allocation"), pl.col("made_kg"))
    own_rows = expand(made, own, "plant_id").with_columns(
        each=divide(pl.col("amount"), lifetime_kg) * carried
    )
    standard = amounts(RULES.factory.value).drop("file", "row")
    default_rows = expand(lacking(made, own, "plant_id"), standard)

    buildings, activity = RULES.buildings.value, pl.col("activity")
    kg = activity.replace_strict({name: b.kg for name, b in buildings.items()}, default=None)
    for rows, section in ((default_rows, RULES.factory.section), (own_rows, "table 19")):
        yield make_lines(
            rows,
            Rule("infrastructure", section),
            activity.replace({name: building.activity for name, building in buildings.items()}),
            pl.col("product_kg") * pl.col("each") * kg.fill_null(1.0),
            pl.when(kg.is_null()).then("unit").otherwise(pl.lit("kg")),
            stage="5a",
            module="A3",
        )
