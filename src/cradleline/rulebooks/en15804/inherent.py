"""Appendix B: how a material's energy and carbon enter, are converted, and leave.

Functions take rows with `kg`, a material's properties, and the activity that they are
`covered_by`. What that activity's dataset holds already is left out later.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.rulebooks.lines import Rule, emit

Lines = Iterator[pl.DataFrame]

_KG = pl.col("kg")
ENERGIES = (("perm", "PERM", "PERE"), ("penrm", "PENRM", "PENRE"))
"""Each property, with its indicators as material and as energy."""


def count(
    rows: pl.DataFrame,
    rule: Rule,
    indicator: str | pl.Expr,
    per_kg: float | pl.Expr,
    unit: str,
    kind: str,
) -> pl.DataFrame:
    """A line on a built-in activity. `kind` is what a dataset may hold in its place."""
    covered_as = pl.when(pl.col("covered_by").is_not_null()).then(pl.lit(kind))
    return emit(rows, rule, indicator, _KG * per_kg, unit, covered_as=covered_as, covered_kg=_KG)


def _unknown(rows: pl.DataFrame, rule: Rule, what: str) -> pl.DataFrame:
    flags = {
        "energy content": "energy_unknown",
        "biogenic carbon": "carbon_unknown",
        "feedstock": "energy_unknown",
    }
    return emit(rows.filter(flags[what]), rule, f"unknown {what}", _KG)


def move_energy(
    rows: pl.DataFrame, rule: Rule, as_material: float | pl.Expr, as_energy: float | pl.Expr
) -> Lines:
    """So many times the energy content, under PERM and PENRM and under PERE and PENRE."""
    for content, material, energy in ENERGIES:
        yield count(rows, rule, material, pl.col(content) * as_material, "MJ", "material_energy")
        yield count(rows, rule, energy, pl.col(content) * as_energy, "MJ", "material_energy")
    yield _unknown(rows, rule, "energy content")


def move_carbon(rows: pl.DataFrame, rule: Rule, sign: float) -> Lines:
    yield count(rows, rule, "GWP-biogenic", pl.col("co2") * sign, "kg", "biogenic_carbon")
    yield _unknown(rows, rule, "biogenic carbon")


def primary_input(rows: pl.DataFrame) -> Lines:
    """Its dataset has counted the material's energy as used, unless it tells the two apart."""
    rule = Rule("inherent_input", "B1")
    yield from move_energy(rows, rule, 1, -1)
    yield from move_carbon(rows, rule, -1)

    rule = Rule("feedstock_as_material", "5.4")
    fossil = "PENRE-" + pl.col("feedstock").fill_null("oil")
    burns, energy = (
        rows.filter(pl.col("perm") + pl.col("penrm") > 0),
        pl.col("perm") + pl.col("penrm"),
    )
    for content, carrier, resource in (
        ("perm", "PERE-solar-biomass", "RM"),
        ("penrm", fossil, "NRM"),
    ):
        yield count(burns, rule, carrier, -pl.col(content), "MJ", "feedstock")
        yield emit(burns, rule, resource, _KG * pl.col(content) * (1 / energy))
    yield _unknown(rows, rule, "feedstock")


def secondary_input(rows: pl.DataFrame, rule: Rule) -> Lines:
    yield from move_energy(rows, rule, 1, 0)
    yield from move_carbon(rows, rule, -1)


def conversion(rows: pl.DataFrame, rule: Rule, share: float | pl.Expr = 1) -> Lines:
    """A share of the energy is used, and all the carbon is released."""
    yield from move_energy(rows, rule, -share, share)
    yield from move_carbon(rows, rule, 1)


def output(rows: pl.DataFrame, rule: Rule) -> Lines:
    """The material goes on to another product system."""
    yield from move_energy(rows, rule, -1, 0)
    yield from move_carbon(rows, rule, 1)
