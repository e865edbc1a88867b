"""Derives the mass of one unit of a dataset from the material properties that it declares."""

import polars as pl

from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.material_properties import material_property
from cradleline.model.catalog.units import conversion
from cradleline.model.frames import Schema, divide, lookup

_MASS_PER = {
    "m2": ("grammage",),
    "m3": ("gross density", "bulk density"),
    "m": ("linear density",),
    "item": ("weight per piece",),
}
_READ: Schema = {
    **dict.fromkeys(["property", "unit", "standard"], pl.String),
    "factor": pl.Float64,
}


def _in_standard_form(properties: pl.DataFrame) -> pl.DataFrame:
    """Add each property's `standard` name, and its `amount` in the standard unit."""
    distinct = properties.select("property", "unit").unique(maintain_order=True).rows()
    known = [
        (name, unit, *standard_form)
        for name, unit in distinct
        if name and (standard_form := material_property(name, unit))
    ]
    rows = lookup(properties, pl.DataFrame(known, _READ, orient="row"), ["property", "unit"])
    return rows.with_columns(amount=pl.col("value") * pl.col("factor"))


def _agreed(values: pl.Expr, tolerance: float) -> pl.Expr:
    """Aggregate a group to its first value if all agree within the tolerance, or else to null."""
    given = values.drop_nulls()
    return pl.when(given.max() <= given.min() * (1 + tolerance)).then(given.first())


def masses(properties: pl.DataFrame, tolerance: float) -> pl.DataFrame:
    """Calculate `kg_per_unit` of each dataset's `declared` unit.

    It is the mass or the property that gives it, where all of those agree. Only without any does a
    layer's thickness lead from the density to the grammage, or back.
    """
    rows = _in_standard_form(properties.filter(pl.col("value") > 0, pl.col("declared") != "kg"))
    amount, standard, is_mass = pl.col("amount"), pl.col("standard"), pl.col("property") == "mass"

    def declared_in(base: str) -> pl.Expr:
        return conversion(pl.col("declared"), pl.lit(base))

    def agreed_value(name: str) -> pl.Expr:
        return _agreed(amount.filter(standard == name), tolerance)

    direct = pl.coalesce(
        pl.when(is_mass).then("value"),
        *(
            pl.when(standard.is_in(names)).then(amount * declared_in(base))
            for base, names in _MASS_PER.items()
        ),
    )
    per_dataset = (
        rows.with_columns(direct=direct)
        .sort(~is_mass, maintain_order=True)
        .group_by(*DATASET, "declared")
        .agg(
            stated=_agreed(pl.col("direct"), tolerance),
            is_stated=pl.col("direct").is_not_null().any(),
            density=agreed_value("gross density"),
            grammage=agreed_value("grammage"),
            thickness=agreed_value("layer thickness"),
        )
    )
    by_thickness = pl.coalesce(
        pl.col("density") * pl.col("thickness") * declared_in("m2"),
        divide(pl.col("grammage"), pl.col("thickness")) * declared_in("m3"),
    )
    return per_dataset.select(
        *DATASET, kg_per_unit=pl.when("is_stated").then("stated").otherwise(by_thickness)
    )
