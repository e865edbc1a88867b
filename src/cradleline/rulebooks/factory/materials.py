"""Each material's family, heating value and parameters for the Circular Footprint Formula."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cache, lru_cache

import polars as pl

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.frames import conform, distinct_values, lookup
from cradleline.model.resources import config
from cradleline.model.tables.pef import MATERIALS


class _Material(Frozen):
    a: float
    quality: float
    family: str | None = None
    lhv_mj_per_kg: float | None = None
    substitutes: str | None = None


class _Metals(Frozen):
    a: float
    names: tuple[str, ...]
    forms: tuple[str, ...]


class _Materials(Document):
    materials: Cited[dict[str, _Material]]
    metals: Cited[_Metals]
    packaging_families: Cited[dict[str, _Material]]
    other_materials: Cited[_Material]
    assumed: Cited[dict[str, tuple[str, ...]]]


LISTED = _Materials.model_validate(config("materials.yaml"))
"""The contents of config/materials.yaml."""
_METALS = LISTED.metals.value
_OF_FORMULA = ("family", "a", "quality_in", "quality_out", "lhv_mj_per_kg", "substitutes")

OTHER_MATERIALS = LISTED.other_materials.value
"""The factor A and the quality ratio of a material for which nothing else is known."""
GIVES_PARAMETERS = pl.any_horizontal(pl.col(_OF_FORMULA).is_not_null())
"""Whether a row of the table `materials` gives any parameter of the Circular Footprint Formula."""


@cache
def listed_materials() -> pl.DataFrame:
    """Return the materials of config/materials.yaml as rows of the table `materials`."""
    rows = [{"material": name, **row.model_dump()} for name, row in LISTED.materials.value.items()]
    table = pl.DataFrame(rows).with_columns(quality_in="quality", quality_out="quality")
    return conform(table, MATERIALS.schema)


def material_table(
    own: pl.DataFrame, heating_values: Mapping[str, float] | None = None
) -> pl.DataFrame:
    """Merge a company's `own` materials, the study's heating values and the listed materials.

    Each cell takes the first of these three that fills it.
    """
    if own.is_empty() and not heating_values:
        return listed_materials()
    of_study = pl.DataFrame(
        list((heating_values or {}).items()), ["material", "lhv_mj_per_kg"], orient="row"
    )
    layers = pl.concat(
        conform(rows, MATERIALS.schema) for rows in (own, of_study, listed_materials())
    )
    return layers.group_by("material", maintain_order=True).agg(pl.all().drop_nulls().first())


@lru_cache(maxsize=10_000)
def _names_metal(material: str) -> bool:
    """Return whether a name is that of a metal, perhaps with a form such as `_sheet`."""
    stem, _, last_word = material.rpartition("_")
    metal = stem if last_word.removesuffix("s") in _METALS.forms else material
    return any(fnmatchcase(metal, pattern) for pattern in _METALS.names)


def is_metal(rows: pl.DataFrame) -> pl.Expr:
    """Return whether each row is a metal, by its `family` or else by its material's name."""
    named = [name for name in distinct_values(rows["material"]) if _names_metal(name)]
    return (pl.col("family") == "metal").fill_null(pl.col("material").is_in(named))


def packaging_families() -> list[str]:
    """Return the families for whose packaging A and the quality ratio are printed.

    They are in table 17 of the PEFCRs for Thermal Insulation v5.0.
    """
    return list(LISTED.packaging_families.value)


def with_known_parameters(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach the columns of `materials`, filling blanks for metals and for packaging.

    These take A and the quality ratios from table 17 of the PEFCRs for Thermal Insulation v5.0.
    """
    rows = lookup(rows, materials, "material")
    is_packaging = pl.col("role") == "packaging" if "role" in rows else pl.lit(False)

    def of_packaging(parameter: str) -> pl.Expr:
        families = LISTED.packaging_families.value
        values = {family: getattr(row, parameter) for family, row in families.items()}
        value = pl.col("family").replace_strict(values, default=None, return_dtype=pl.Float64)
        return pl.when(is_packaging).then(value)

    return rows.with_columns(
        pl.col("quality_in", "quality_out").fill_null(of_packaging("quality")),
        a=pl.coalesce("a", pl.when(is_metal(rows)).then(_METALS.a), of_packaging("a")),
    )


def with_parameters(rows: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Attach the columns of `materials`, with a default for each blank A and quality ratio."""
    return with_known_parameters(rows, materials).with_columns(
        pl.col("a").fill_null(OTHER_MATERIALS.a),
        pl.col("quality_in", "quality_out").fill_null(OTHER_MATERIALS.quality),
        substitutes=pl.coalesce("substitutes", "material"),
    )
