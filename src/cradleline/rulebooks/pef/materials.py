"""Each material's parameters for the Circular Footprint Formula."""

from collections.abc import Iterator, Mapping
from functools import cache

import polars as pl

from cradleline.allocate import Portfolio
from cradleline.catalog.cited import Cited, Document, Frozen
from cradleline.core.findings import flag, say
from cradleline.core.frames import conform, first_per, having, lacking, lookup
from cradleline.core.resources import config
from cradleline.tables.pef import MATERIALS


class _Material(Frozen):
    a: float
    quality: float
    family: str | None = None
    lhv_mj_per_kg: float | None = None
    substitutes: str | None = None


class _Materials(Document):
    materials: Cited[dict[str, _Material]]
    other_materials: Cited[_Material]


_LISTED = _Materials.model_validate(config("materials.yaml"))
_OTHER = _LISTED.other_materials.value
_OF_FORMULA = ("family", "a", "quality_in", "quality_out", "lhv_mj_per_kg", "substitutes")


@cache
def listed_materials() -> pl.DataFrame:
    rows = [{"material": name, **row.model_dump()} for name, row in _LISTED.materials.value.items()]
    table = pl.DataFrame(rows).with_columns(quality_in="quality", quality_out="quality")
    return conform(table, MATERIALS.schema)


def material_table(
    own: pl.DataFrame, heating_values: Mapping[str, float] | None = None
) -> pl.DataFrame:
    """Cell by cell: the company's value, or else the study's, or else the listed one."""
    of_study = pl.DataFrame(
        list((heating_values or {}).items()), ["material", "lhv_mj_per_kg"], orient="row"
    )
    layers = pl.concat(
        conform(rows, MATERIALS.schema) for rows in (own, of_study, listed_materials())
    )
    return layers.group_by("material", maintain_order=True).agg(pl.all().drop_nulls().first())


def with_parameters(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    return lookup(rows, materials, "material").with_columns(
        pl.col("a").fill_null(_OTHER.a),
        pl.col("quality_in", "quality_out").fill_null(_OTHER.quality),
        substitutes=pl.coalesce("substitutes", "material"),
    )


def check_materials(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    recipes, own = portfolio["recipes"], portfolio["materials"]
    about = {"subject": pl.col("material"), "product_id": None}
    recycled = recipes.filter(pl.col("recycled_content") > 0)
    yield flag(
        first_per(lacking(recycled, material_table(own).drop_nulls("a"), "material"), "material"),
        "warning",
        "default_circular_parameters",
        say(
            f"{{}} has recycled content and no parameters, so it takes A = {_OTHER.a:g} and a "
            f"quality "
            f"ratio of {_OTHER.quality:g}. If others apply, add it to materials.",
            "material",
        ),
        column="recycled_content",
        **about,
    )
    yield flag(
        having(
            own.filter(pl.any_horizontal(pl.col(_OF_FORMULA).is_not_null())),
            listed_materials(),
            "material",
        ),
        "warning",
        "circular_parameters_replaced",
        say("The row replaces default parameters of {}. Justify that in the report.", "material"),
        column="material",
        **about,
    )
