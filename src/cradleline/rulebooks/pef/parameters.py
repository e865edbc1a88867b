"""The parameters of the Circular Footprint Formula with their origins, for a verifier to check.

The functions take the rows from which `circular.py` makes the lines, so the published values are
those that were used. Nothing here changes a result.
"""

from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.model.frames import Schema, conform, first_per, lookup, rows_where, stack
from cradleline.model.tables.circular import CIRCULAR_PARAMETERS, INPUT, WASTE
from cradleline.rulebooks.factory.materials import (
    LISTED,
    listed_materials,
    material_table,
    with_known_parameters,
)
from cradleline.rulebooks.factory.recycled import RECYCLED_MATERIAL
from cradleline.rulebooks.lines import ASSESSMENT, set_columns
from cradleline.rulebooks.pef.numbers import PEF

_PUBLISHED: Schema = {
    name: kind
    for name, kind in CIRCULAR_PARAMETERS.schema.items()
    if name not in ("company", "rulebook")
}
_ROWS: Schema = {**_PUBLISHED, "role": pl.String, "file": pl.String, "row": pl.Int64}

_MATERIAL, _R1, _R2, _R3 = pl.col("material"), pl.col("r1"), pl.col("r2"), pl.col("r3")
INPUT_ROW = pl.concat_str("file", "row", separator=":", ignore_nulls=True).replace("", None)
"""The file and the row that a row of a table was read from."""


def default_of(cited: Cited[Any]) -> str:
    """Name a rulebook's value as the origin of a parameter."""
    return f"Default: {cited.citation.in_words()}"


def of_inputs(rows: pl.DataFrame, default_origin: str | pl.Expr) -> pl.DataFrame:
    """Return the parameters of material inputs. `default_origin` is that of an R1 not stated."""
    rows = rows_where(rows, pl.col("kg") > 0)
    if "stated_r1" not in rows:
        rows = rows.with_columns(stated_r1=pl.lit(None, pl.Float64), is_secondary=False)
    rows = set_columns(rows, shares_origin=default_origin)
    is_recycled = _R1 > 0
    rows = set_columns(
        rows,
        flow=INPUT,
        stage=None,
        a=pl.when(is_recycled).then("a"),
        quality_ratio=pl.when(is_recycled).then("quality_in"),
        recycling=pl.when(is_recycled).then(RECYCLED_MATERIAL),
        shares_origin=pl.when("is_secondary")
        .then(pl.lit("The input row names a recycled material"))
        .when(pl.col("stated_r1").is_not_null())
        .then(pl.lit("Stated in the input row"))
        .otherwise("shares_origin"),
    )
    return conform(rows.drop("r2", "r3", "lhv_mj_per_kg", "substitutes", strict=False), _ROWS)


def of_wastes(rows: pl.DataFrame, shares_origin: str | pl.Expr) -> pl.DataFrame:
    """Return the parameters of wastes, whose R2 and R3 come from `shares_origin`."""
    recovery, family = PEF.energy_recovery, pl.col("family")
    if_recycled, if_incinerated = pl.when(_R2 > 0), pl.when(_R3 > 0)
    rows = set_columns(
        rows_where(rows, pl.col("kg") > 0).drop("r1", "stage", strict=False),
        flow=WASTE,
        shares_origin=shares_origin,
        a=if_recycled.then("a"),
        quality_ratio=if_recycled.then("quality_out"),
        recycling=if_recycled.then("recycling_" + family),
        substitutes=if_recycled.then("substitutes"),
        b=if_incinerated.then(recovery.value.b),
        lhv_mj_per_kg=if_incinerated.then("lhv_mj_per_kg"),
        heat_efficiency=if_incinerated.then(recovery.value.heat),
        electricity_efficiency=if_incinerated.then(recovery.value.electricity),
        recovery_origin=if_incinerated.then(pl.lit(default_of(recovery))),
        incineration=if_incinerated.then("incineration_" + family),
        landfill="landfill_" + family,
    )
    return conform(rows, _ROWS)


def _listed_origin(parameter: str, column: str) -> pl.Expr:
    """Give the origin of a parameter that config/materials.yaml lists for the row's material."""
    listed = listed_materials().drop_nulls(column)["material"]
    return (
        pl.when(_MATERIAL.is_in(LISTED.assumed.value.get(parameter, ())))
        .then(pl.lit("Assumed by Cradleline, in config/materials.yaml"))
        .when(_MATERIAL.is_in(listed.implode()))
        .then(pl.lit(default_of(LISTED.materials)))
    )


def _origins(
    uses: pl.DataFrame, own: pl.DataFrame, heating_values: Mapping[str, float]
) -> pl.DataFrame:
    """Give each `material`, `role` and `flow` the origins of A, the quality and the heating value.

    The order is that of `material_table` and `with_parameters`.
    """
    # Without the stated values, what is still known comes from the kind of material.
    families = material_table(own).with_columns(
        pl.lit(None, pl.Float64).alias(name) for name in ("a", "quality_in", "quality_out")
    )
    rows = with_known_parameters(uses, families)
    stated = own.select(
        "material",
        own_a=pl.when(pl.col("a").is_not_null()).then(INPUT_ROW),
        own_quality_in=pl.when(pl.col("quality_in").is_not_null()).then(INPUT_ROW),
        own_quality_out=pl.when(pl.col("quality_out").is_not_null()).then(INPUT_ROW),
        own_lhv=pl.when(pl.col("lhv_mj_per_kg").is_not_null()).then(INPUT_ROW),
    )

    def by_kind(column: str) -> pl.Expr:
        of_kind = f"{default_of(LISTED.packaging_families)}, for this kind of material"
        of_others = f"{default_of(LISTED.other_materials)}, as the material is not listed"
        return pl.when(pl.col(column).is_null()).then(pl.lit(of_others)).otherwise(pl.lit(of_kind))

    own_quality = pl.when(flow=INPUT).then("own_quality_in").otherwise("own_quality_out")
    of_study = pl.when(_MATERIAL.is_in(list(heating_values))).then(
        pl.lit("The study's setting heating_values")
    )
    return lookup(rows, first_per(stated, "material"), "material").select(
        *uses.columns,
        of_a=pl.coalesce("own_a", _listed_origin("a", "a"), by_kind("a")),
        of_quality=pl.coalesce(
            own_quality, _listed_origin("quality", "quality_in"), by_kind("quality_in")
        ),
        of_lhv=pl.coalesce("own_lhv", of_study, _listed_origin("lhv_mj_per_kg", "lhv_mj_per_kg")),
    )


def published(
    parts: Iterable[pl.DataFrame], own: pl.DataFrame, heating_values: Mapping[str, float]
) -> pl.DataFrame:
    """Make the table `circular_parameters`. `own` is the company's table `materials`."""
    rows = stack(parts, _ROWS)
    key = [*ASSESSMENT, "flow", "material", "stage", "part", "file", "row", "r1", "r2", "r3"]
    rows, use = first_per(rows, key), ["material", "role", "flow"]
    origins = _origins(rows.select(use).unique(maintain_order=True), own, heating_values)

    def where_used(parameter: str, origin: pl.Expr) -> pl.Expr:
        return pl.when(pl.col(parameter).is_not_null()).then(origin)

    rows = lookup(rows, origins, use).with_columns(
        source=INPUT_ROW,
        a_origin=where_used("a", pl.col("of_a")),
        quality_origin=where_used("quality_ratio", pl.col("of_quality")),
        lhv_origin=where_used("lhv_mj_per_kg", pl.coalesce("lhv_origin", "of_lhv")),
    )
    return conform(rows, _PUBLISHED)
