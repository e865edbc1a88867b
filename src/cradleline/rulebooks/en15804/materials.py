"""What a material brings with it, per kilogram: energy and biogenic carbon."""

import polars as pl

from cradleline.model.frames import lookup
from cradleline.model.tables.pef import FAMILIES
from cradleline.rulebooks.en15804.numbers import CO2_PER_CARBON, RULES
from cradleline.rulebooks.factory.materials import material_table, with_parameters

INHERENT = ("perm", "penrm", "co2")
UNKNOWN = ("energy_unknown", "carbon_unknown")

_FAMILY = pl.col("family")
_LISTED = pl.DataFrame(
    [(name, family) for family, names in RULES.families.value.items() for name in names],
    ["material", "listed_family"],
    orient="row",
)


def supplies(share: pl.Expr) -> pl.Expr:
    """List what each row's material is bought as: a recycled part of `r1`, and a virgin part.

    Each has its `share` of the mass, and what `inherent.by_supply` needs to find its dataset.
    """
    material, r1 = pl.col("material"), pl.col("r1")
    both = pl.concat_list(
        pl.struct(
            "perm",
            "penrm",
            "file",
            "row",
            supplier=name,
            supplied_in="location",
            share=share * part,
        )
        for name, part in ((material, 1 - r1), (material + "_recycled", r1))
    )
    return both.list.filter(pl.element().struct.field("share") > 0)


def with_properties(rows: pl.DataFrame, own_materials: pl.DataFrame) -> pl.DataFrame:
    """Attach the columns of `materials`, and the energy and carbon in a kg of each `material`.

    `perm` and `penrm` are in MJ, and `co2` is in kg. What is not known is 0 there, and is marked
    by `energy_unknown` or `carbon_unknown`.
    """
    rows = lookup(with_parameters(rows, material_table(own_materials)), _LISTED, "material")
    named = pl.when(pl.col("material").is_in(FAMILIES)).then("material")
    rows = rows.with_columns(family=pl.coalesce("family", "listed_family", named))
    rows = rows.drop("listed_family")
    is_grown, is_mineral = _FAMILY.is_in(["wood", "paper"]), _FAMILY.is_in(["inert", "metal"])
    # Thin metal burns, but its heat is no primary energy in the material.
    lhv = (
        pl.when(_FAMILY == "metal")
        .then(0.0)
        .otherwise(pl.coalesce("lhv_mj_per_kg", pl.when(is_mineral).then(0.0)))
    )
    renewable = pl.coalesce(
        "renewable_share", is_grown.cast(pl.Float64), pl.when(lhv == 0).then(0.0)
    )
    carbon = pl.coalesce("biogenic_carbon", pl.when(~is_grown, renewable == 0).then(0.0))
    return rows.with_columns(
        perm=(lhv * renewable).fill_null(0.0),
        penrm=(lhv * (1 - renewable)).fill_null(0.0),
        co2=(carbon * CO2_PER_CARBON).fill_null(0.0),
        energy_unknown=(lhv * renewable).is_null(),
        carbon_unknown=carbon.is_null(),
    )
