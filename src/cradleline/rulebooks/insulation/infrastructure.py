"""The buildings, land and equipment of the factory itself (section 4.2.11)."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.frames import divide, expand, lacking, lookup
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.insulation.factory import MANUFACTURING
from cradleline.rulebooks.insulation.formulas import lifetime_output_kg
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import Rule, make_lines
from cradleline.rulebooks.settings import amounts


def infrastructure(factory: Factory) -> Iterator[pl.DataFrame]:
    """Yield the lines of each plant's own factory, or else of the default one, but never a mix.

    A factory counts once for what leaves it, however many steps take place inside.
    """
    leaving = MANUFACTURING.place(factory.leaving_each_plant())
    plants = factory.portfolio["plants"].select(
        "plant_id",
        lifetime_kg=lifetime_output_kg(pl.col("service_life_years"), pl.col("average_output_t")),
    )
    own = lookup(in_inventory_units(factory.portfolio["infrastructure"]), plants, "plant_id")
    own = own.rename({"plant_id": "made_at"})
    charged_kg_per_kg = divide(pl.col("group_kg") * pl.col("allocation"), pl.col("made_kg"))
    own_rows = expand(leaving, own, "made_at").with_columns(
        each=divide(pl.col("amount"), pl.col("lifetime_kg")) * charged_kg_per_kg
    )
    default = amounts(RULES.factory.value).drop("file", "row")
    yield _lines(expand(lacking(leaving, own, "made_at"), default), RULES.factory.section)
    yield _lines(own_rows, "table 19")


def _lines(rows: pl.DataFrame, section: str) -> pl.DataFrame:
    """Return lines for `each` per kilogram. A building's area or volume is turned into its mass."""
    buildings, activity = RULES.buildings.value, pl.col("activity")
    masses = {name: building.kg for name, building in buildings.items()}
    kg_per_unit = activity.replace_strict(masses, default=None)
    return make_lines(
        rows,
        Rule("infrastructure", section),
        activity.replace({name: building.activity for name, building in buildings.items()}),
        pl.col("product_kg") * pl.col("each") * kg_per_unit.fill_null(1.0),
        pl.when(kg_per_unit.is_null()).then("unit").otherwise(pl.lit("kg")),
    )
