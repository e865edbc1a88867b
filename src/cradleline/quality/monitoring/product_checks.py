"""Cross-checks of a product's inputs that say the same thing in two ways, and so must agree.

Each public function measures the figure that the monitoring rule `name` bounds. Its docstring says
why that figure is expected.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.findings import format_message
from cradleline.model.frames import first_per, lookup
from cradleline.quality.monitoring.plant_data import (
    DRY_KG_PER_KG,
    PRODUCT,
    VOC_KG_PER_KG,
    PlantData,
)
from cradleline.quality.monitoring.plausibility import VALUE, Measured, bounded, is_named
from cradleline.quality.monitoring.wording import figure, usual_range, with_unit
from cradleline.study.monitoring import Rule

_DRY, _VOC, _DENSITY = "dry_mass_g_per_kg", "voc_g_per_l", "density_kg_per_l"
_RECIPE, _BIOCIDES = "ingredients", "g_per_kg"
_SHARE = pl.col("share")
_VOLATILES_KG_PER_L = pl.col(_DENSITY) * (1 - DRY_KG_PER_KG)
_PER_CENT = 100


def _percent(share: pl.Expr) -> pl.Expr:
    return with_unit(share * _PER_CENT, "%")


def _ratio_range(name: str, rule: Rule, remedy: str) -> pl.Expr:
    ratio = pl.when(VALUE.is_finite()).then(
        format_message(" That is a ratio of {}.", figure(VALUE))
    )
    return (ratio + usual_range(name, rule)).fill_null("") + f" {remedy}"


def _measured(
    name: str, rule: Rule, rows: pl.DataFrame, message: pl.Expr, column: str, *others: str
) -> Measured:
    """Bound the rows by a rule, with a warning that points at `column`.

    It is not given if an earlier warning has put that column or one of the `others` in doubt.
    """
    rows = bounded(rows, rule).with_columns(
        subject="product_id", column=pl.lit(column), doubts=pl.lit(column)
    )
    return Measured(name, rows, message, (column, *others))


def _with_share(data: PlantData, rows: pl.DataFrame, counts: pl.Expr) -> pl.DataFrame:
    """Attach the `share` of the ingredients that count, at the plant where it is largest."""
    per_plant = data.ingredients.group_by(*PRODUCT, "plant_id").agg(
        share=pl.col("kg_per_kg").filter(counts).sum()
    )
    return lookup(rows, per_plant.group_by(PRODUCT).agg(_SHARE.max()), PRODUCT, "inner")


def _paints_with_share(data: PlantData, rule: Rule) -> pl.DataFrame:
    named = is_named(data.ingredients, "material", rule.activities)
    return _with_share(data, data.products.drop_nulls(_DRY), named)


def _biocide_totals(data: PlantData) -> pl.DataFrame:
    """Per paint, `total` in g/kg at the row of its largest biocide."""
    rows = data.valid["biocides"].with_columns(total=pl.col(_BIOCIDES).sum().over(PRODUCT))
    return first_per(rows, PRODUCT, -pl.col(_BIOCIDES))


def dry_mass_voc_and_water(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Dry mass, VOC and the recipe's water are separate parts of one kilogram of paint."""
    rows = _paints_with_share(data, rule).with_columns(value=DRY_KG_PER_KG + VOC_KG_PER_KG + _SHARE)
    message = (
        format_message(
            "The dry mass ({}), the VOC ({}) and the recipe's water ({}) make {} of {}.",
            *map(_percent, (DRY_KG_PER_KG, VOC_KG_PER_KG, _SHARE, VALUE)),
            "product_id",
        )
        + usual_range(name, rule, "%", _PER_CENT)
        + " Check all three."
    )
    yield _measured(name, rule, rows, message, _DRY, _VOC, _DENSITY, _RECIPE)


def minerals_per_dry_mass(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Pigments and fillers do not evaporate, so the dry mass holds them all."""
    rows = _paints_with_share(data, rule).with_columns(value=_SHARE / DRY_KG_PER_KG)
    message = format_message(
        "Pigments and fillers make {} of {}, but its dry mass is only {}.",
        _percent(_SHARE),
        "product_id",
        _percent(DRY_KG_PER_KG),
    ) + _ratio_range(name, rule, "Check the dry mass, and whether a filler is bought as a slurry.")
    yield _measured(name, rule, rows, message, _DRY, _RECIPE)


def solvents_per_voc(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The recipe's solvents are part of the VOC content."""
    rows = _paints_with_share(data, rule).with_columns(value=_SHARE / VOC_KG_PER_KG)
    message = format_message(
        "Solvents make {} of {}, but its VOC content of {} is only {}.",
        _percent(_SHARE),
        "product_id",
        with_unit(pl.col(_VOC), "g/l"),
        _percent(VOC_KG_PER_KG),
    ) + _ratio_range(name, rule, "Check that the VOC content is in g/l and not in percent.")
    yield _measured(name, rule, rows, message, _VOC, _DENSITY, _RECIPE)


def volatiles_per_litre(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """What evaporates from a litre of paint must fit into that litre."""
    message = (
        format_message(
            "By its density and dry mass, a litre of {} holds {} of water and solvents.",
            "product_id",
            with_unit(VALUE, "kg"),
        )
        + usual_range(name, rule, "kg")
        + " Check both."
    )
    rows = data.products.with_columns(value=_VOLATILES_KG_PER_L)
    yield _measured(name, rule, rows, message, _DRY, _DENSITY)


def biocides_per_additives(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Active substances come with additives, so they cannot weigh more than those."""
    is_additive = ~is_named(data.ingredients, "material", rule.activities)
    rows = _with_share(data, data.with_type(_biocide_totals(data)), is_additive)
    additives = _SHARE * convert(1, "kg/kg", "g/kg")
    rows = rows.filter(_SHARE > 0).with_columns(value=pl.col("total") / additives)
    message = format_message(
        "The biocides of {} add up to {}, but its recipe has only {} of additives to bring them.",
        "product_id",
        with_unit(pl.col("total"), "g/kg"),
        with_unit(additives, "g/kg"),
    ) + _ratio_range(name, rule, "Give the active substances alone, in g/kg, and check the recipe.")
    yield _measured(name, rule, rows, message, _BIOCIDES, _RECIPE)


def tested_per_listed_biocides(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The active substance of the durability tests is among the biocides that are emitted."""
    listed_ppm = pl.col("total") * convert(1, "g/kg", "mg/kg")
    totals = _biocide_totals(data).select(*PRODUCT, "total")
    rows = lookup(data.with_type(data.valid["paint_tests"]), totals, PRODUCT, "inner")
    message = format_message(
        "The tests of {} give {} of active substance, and its rows in biocides add up to {}.",
        "product_id",
        with_unit(pl.col("biocide_ppm"), "ppm", digits=6),
        with_unit(listed_ppm, "ppm", digits=6),
    ) + _ratio_range(name, rule, "Check both: 1 g/kg is 1000 ppm.")
    rows = rows.with_columns(value=pl.col("biocide_ppm") / listed_ppm)
    yield _measured(name, rule, rows, message, "biocide_ppm", _BIOCIDES)


def volume_solids_difference(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The solids fill what water or solvent leave of a litre."""
    properties = data.products.select(*PRODUCT, "product_type", _DRY, _DENSITY)
    rows = lookup(data.valid["paint_tests"].drop_nulls("carrier"), properties, PRODUCT, "inner")
    carrier_kg_per_l = (
        pl.when(carrier="solventborne").then(data.limits["solvent_kg_per_l"]).otherwise(1.0)
    )
    expected = (1 - _VOLATILES_KG_PER_L / carrier_kg_per_l) * _PER_CENT
    stated = pl.col("volume_solids_percent")
    message = (
        format_message(
            "{} has {} of solids by volume, but its density and dry mass imply about {}. That is "
            "a difference of {}.",
            "product_id",
            with_unit(stated, "%"),
            with_unit(expected, "%", digits=2),
            with_unit(VALUE, "points", digits=2),
        )
        + usual_range(name, rule, "points")
        + " Check that the solids are by volume and the dry mass is by mass."
    )
    rows = rows.with_columns(value=stated - expected)
    yield _measured(name, rule, rows, message, "volume_solids_percent", _DRY, _DENSITY)


def _two_columns(
    name: str, rule: Rule, rows: pl.DataFrame, column: str, other: str
) -> Iterator[Measured]:
    """Measure the ratio of two columns of one row."""
    message = format_message(
        f"{{}} has a {column} of {{}} and a {other} of {{}}.",
        "product_id",
        figure(column, digits=6),
        figure(other, digits=6),
    ) + _ratio_range(name, rule, "Check both, and that they are not swapped.")
    rows = rows.with_columns(value=pl.col(column) / pl.col(other))
    yield _measured(name, rule, rows, message, column, other)


def seconds_per_swing(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The König pendulum has a fixed period, so seconds and swings are one result."""
    rows = data.with_type(data.valid["paint_tests"])
    return _two_columns(name, rule, rows, "koenig_seconds", "koenig_swings")


def design_per_declared_lambda(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """The design value is the declared one with a surcharge for moisture and ageing."""
    return _two_columns(name, rule, data.products, "lambda_w_per_mk", "lambda_declared_w_per_mk")


def transport_per_installed_density(name: str, rule: Rule, data: PlantData) -> Iterator[Measured]:
    """Fibres are shipped compressed, and boards as they are installed."""
    return _two_columns(
        name, rule, data.products, "transport_density_kg_per_m3", "density_kg_per_m3"
    )
