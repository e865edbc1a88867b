"""Single figures against their plausible range: cells, recipes, output, and work at the site."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import conversion
from cradleline.model.findings import format_message
from cradleline.model.frames import lookup, rows_where
from cradleline.model.tables.model import Kind
from cradleline.quality.monitoring.plant_data import ORIGIN, PLANT, T_PER_KG, PlantData
from cradleline.quality.monitoring.plausibility import (
    OUTPUT,
    VALUE,
    Measured,
    bounded,
    bounds,
    is_named,
    is_of_types,
)
from cradleline.quality.monitoring.wording import likely_mistake, usual_range, with_unit
from cradleline.study.monitoring import Rule, shipped_rules

_NAMING = ("plant_id", "product_id", "material", "activity")
_DETAILS = ("substance", "component", "packaging", "variant", "cargo", "waste")
"""Further columns that name a row in a message, but not in its subject."""
_CHECK_IT = " Check the value and its unit."
_PER_CENT = 100
_DENSITY = "density_kg_per_l"


def subject_of(*columns: str) -> pl.Expr:
    """The names in those columns, such as `river/electricity`."""
    return pl.concat_str(columns, separator="/", ignore_nulls=True)


def falling_under(name: str, rule: Rule, rows: pl.DataFrame, column: str) -> pl.DataFrame:
    """The rows whose activity the rule names in its unit.

    Among Cradleline's own rules, the first to name an activity has it alone, even when the study
    switches that rule off. A rule that the study adds has all that it names.
    """
    taken: list[str] = []
    if name in shipped_rules():
        for other_name, other in shipped_rules().items():
            if other_name == name:
                break
            if (other.measure, other.unit) == (rule.measure, rule.unit):
                taken += other.activities
    named = is_named(rows, column, rule.activities or ["*"]) & ~is_named(rows, column, taken)
    return rows_where(rows, named, unit=rule.unit) if "unit" in rows else rows.filter(named)


def plant_bounds(data: PlantData, rule: Rule) -> pl.DataFrame:
    """Per plant, the mean `low` and `high` of what it makes, weighted by mass."""
    share = pl.col("made_kg") / pl.col("plant_kg")
    low, high = pl.col("low"), pl.col("high")
    rows = data.type_mix.with_columns(
        **bounds(data.type_mix, rule), applies=is_of_types(data.type_mix, rule)
    )
    means = rows.group_by(PLANT, maintain_order=True).agg(
        pl.col("applies").any(),
        low=pl.when(low.is_not_null().any()).then((low * share).sum()),
        high=pl.when(high.is_not_null().all()).then((high * share).sum()),
    )
    return rows_where(means, "applies").drop("applies")


def column(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Measure the cells of one column. A warning puts that column of the product in doubt."""
    table, cell = data.study.tables.company[rule.table or ""], rule.column or ""
    rows = data.valid[table.name]
    if table.name == "products" and name in shipped_rules():
        rows = data.products
    if rows[cell].null_count() == rows.height:
        return
    naming = [column_name for column_name in _NAMING if column_name in rows]
    details = [column_name for column_name in _DETAILS if column_name in rows]
    rows = rows.drop_nulls(cell).select(*ORIGIN, *naming, *details, value=cell)
    if rule.product_types or rule.by_type:
        rows = data.with_type(rows)
    activity_column = "material" if "material" in rows else "activity"
    if rule.activities and activity_column in rows:
        rows = rows.filter(is_named(rows, activity_column, rule.activities))
    rows = bounded(rows, rule).with_columns(
        subject=subject_of(*naming), column=pl.lit(cell), doubts=pl.lit(cell)
    )
    kind = table[cell].kind
    unit = "%" if kind in (Kind.FRACTION, Kind.PERCENT) and table.name != "sales" else rule.unit
    scale = _PER_CENT if kind is Kind.FRACTION else 1
    stated = format_message(
        "The {} of {} is {}.",
        pl.lit(rule.label or cell),
        subject_of(*naming, *details),
        with_unit(VALUE * scale, unit, digits=6),
    )
    message = stated + usual_range(name, rule, unit, scale) + likely_mistake(unit) + _CHECK_IT
    yield Measured(name, rows, message)


def _of_recipe(name: str, rule: Rule, rows: pl.DataFrame, doubts: str) -> pl.DataFrame:
    rows = falling_under(name, rule, rows, "material").with_columns(value="kg_per_kg")
    return bounded(rows, rule).with_columns(
        subject=subject_of("product_id", "material"), column=pl.lit("amount"), doubts=pl.lit(doubts)
    )


def ingredient_per_kg(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Each ingredient's mass per mass of product."""
    share = with_unit(VALUE * _PER_CENT, "%")
    message = (
        format_message("{} takes {} of its mass in {}.", "product_id", share, "material")
        + usual_range(name, rule, "%", _PER_CENT)
        + likely_mistake("%")
        + _CHECK_IT
    )
    yield Measured(name, _of_recipe(name, rule, data.ingredients, "ingredients"), message)


def packaging_per_kg(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Each packaging material's mass per mass of product."""
    grams = 1000
    mass = with_unit(VALUE * grams, "g")
    per_can = (
        " If this is the mass of one can or pack, divide it by the contents, or give the contents "
        "in the unit, as in g/12.5 l."
    )
    # No can holds more than about 30 times the kilogram or litre that it was typed for.
    may_be_one_can = (VALUE / pl.col("high")).is_between(1, 30)
    message = (
        format_message("{} has {} of {} per kg.", "product_id", mass, "material")
        + usual_range(name, rule, "g/kg", grams)
        + pl.when(may_be_one_can).then(pl.lit(per_can)).otherwise(likely_mistake("g") + _CHECK_IT)
    )
    rows = _of_recipe(name, rule, data.packaging, "packaging")
    yield Measured(name, rows, message, rests_on=(_DENSITY, "density_kg_per_m3"))


def plant_output(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """All that a plant makes, in tonnes, reported at its largest row of production."""
    rows = lookup(data.plants, plant_bounds(data, rule), PLANT, "inner").with_columns(
        value=pl.col("plant_kg") * T_PER_KG,
        subject="plant_id",
        column=pl.lit("amount"),
        doubts=pl.lit(OUTPUT),
    )
    message = (
        format_message("{} makes {} in the year.", "plant_id", with_unit(VALUE, "t", digits=6))
        + usual_range(name, rule, "t")
        + likely_mistake("t")
        + " Check the amounts and units of its production, of which this row is the largest."
    )
    yield Measured(name, rows, message)


def product_output(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """What a plant makes of one product, in tonnes."""
    rows = bounded(data.output.with_columns(value=pl.col("made_kg") * T_PER_KG), rule)
    rows = rows.with_columns(subject=subject_of("plant_id", "product_id"), column=pl.lit("amount"))
    message = (
        format_message(
            "{} makes {} of {} in the year.", "plant_id", with_unit(VALUE, "t"), "product_id"
        )
        + usual_range(name, rule, "t")
        + likely_mistake("t")
        + _CHECK_IT
    )
    yield Measured(name, rows, message, rests_on=(OUTPUT,), per="plant_id")


def packaging_per_ingredient(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The mass of the packaging that an ingredient arrives in, per mass of that ingredient."""
    if (rows := data.valid["raw_material_packaging"]).is_empty():
        return
    in_g_per_kg = pl.col("amount") * conversion(pl.col("unit"), pl.lit("g/kg"))
    rows = bounded(rows.select(*ORIGIN, "material", "packaging", value=in_g_per_kg), rule)
    rows = rows.with_columns(subject=subject_of("material", "packaging"), column=pl.lit("amount"))
    message = (
        format_message("{} arrives in {} of {}.", "material", with_unit(VALUE, "g/kg"), "packaging")
        + usual_range(name, rule, "g/kg")
        + _CHECK_IT
    )
    yield Measured(name, rows, message)


def _amounts(name: str, rule: Rule, rows: pl.DataFrame, owner: str, unit: str) -> Measured:
    rows = falling_under(name, rule, rows, "activity")
    rows = bounded(rows.filter(pl.col("amount") > 0).with_columns(value="amount"), rule)
    rows = rows.with_columns(subject=subject_of(owner, "activity"), column=pl.lit("amount"))
    message = (
        format_message("The {} of {} is {}.", "activity", owner, with_unit(VALUE, unit))
        + usual_range(name, rule, unit)
        + likely_mistake(unit)
        + _CHECK_IT
    )
    return Measured(name, rows, message)


def site_activity_per_m3(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """What is used or released at the building, per m³ of product."""
    if not (rows := data.converted["site_activities"]).is_empty():
        yield _amounts(name, rule, data.with_type(rows), "product_id", f"{rule.unit}/m³")


def infrastructure_amount(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The buildings, land and equipment of a whole factory."""
    if not (rows := data.converted["infrastructure"]).is_empty():
        yield _amounts(name, rule, rows, "plant_id", rule.unit)
