"""The Circular Footprint Formula, each term as a line. Functions take rows with a mass in `kg`."""

from collections.abc import Iterator
from functools import cache

import polars as pl

from cradleline.catalog.cited import Cited, Document, Frozen
from cradleline.catalog.units import convert
from cradleline.core.findings import flag, say
from cradleline.core.frames import first_per, lookup
from cradleline.core.resources import config
from cradleline.rulebooks.lines import Rule, emit


class _Material(Frozen):
    a: float
    quality: float


class _Materials(Document):
    materials: Cited[dict[str, _Material]]
    other_materials: Cited[_Material]


@cache
def _materials() -> _Materials:
    return _Materials.model_validate(config("materials.yaml"))


def with_parameters(rows: pl.DataFrame) -> pl.DataFrame:
    """Attach `a` and `quality` by `material`."""
    listed = _materials().materials.value
    table = pl.DataFrame([{"material": name, **row.model_dump()} for name, row in listed.items()])
    other = _materials().other_materials.value
    return lookup(rows, table, "material").with_columns(
        pl.col("a").fill_null(other.a), pl.col("quality").fill_null(other.quality)
    )


def assumed_parameters(recipes: pl.DataFrame) -> pl.DataFrame:
    """A finding for each recycled material that has no parameters of its own."""
    other = _materials().other_materials.value
    listed = pl.col("material").is_in(list(_materials().materials.value))
    return flag(
        first_per(recipes.filter(pl.col("recycled_content") > 0, ~listed), "material"),
        "warning",
        "default_circular_parameters",
        say(
            f"{{}} has recycled content and no parameters of its own, so the Circular Footprint "
            f"Formula takes A = {other.a:g} and a quality ratio of {other.quality:g}.",
            "material",
        ),
        column="recycled_content",
        subject=pl.col("material"),
        product_id=None,
    )


def material_input(rows: pl.DataFrame, section: str) -> Iterator[pl.DataFrame]:
    """(1 − R1) Ev + R1 (A Erec + (1 − A) Ev Qsin/Qp), from `material`, `r1`, `a` and `quality`."""
    kg, material, r1, a = pl.col("kg"), pl.col("material"), pl.col("r1"), pl.col("a")
    yield emit(rows, Rule("virgin_material", section), material, kg * (1 - r1))
    recycled = rows.filter(r1 > 0)
    yield emit(recycled, Rule("recycled_material", section), material + "_recycled", kg * r1 * a)
    yield emit(
        recycled,
        Rule("virgin_share_of_recycled", section),
        material,
        kg * r1 * (1 - a) * pl.col("quality"),
    )


def by_supplier(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """The virgin and the recycled mass apart, each with the activity that it is `supplied_as`."""
    kg, material, r1 = pl.col("kg"), pl.col("material"), pl.col("r1")
    yield rows.with_columns(kg=kg * (1 - r1), supplied_as=material)
    yield rows.filter(r1 > 0).with_columns(kg=kg * r1, supplied_as=material + "_recycled")


def energy_credits(
    rows: pl.DataFrame,
    section: str,
    incineration: str | pl.Expr,
    electricity_mj: pl.Expr,
    heat_mj: pl.Expr,
) -> Iterator[pl.DataFrame]:
    """The energy that incineration replaces, unless its dataset credits that already."""
    rule = Rule("energy_credit", section)
    once = {"covered_by": incineration, "covered_as": "energy_credit"}
    kwh = electricity_mj * convert(1, "MJ", "kWh")
    yield emit(rows, rule, "electricity_avoided", -kwh, "kWh", **once)
    yield emit(rows, rule, "heat_avoided", -heat_mj, "MJ", **once)
