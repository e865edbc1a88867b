"""The insulation PEFCR's rules for the factory, which are stages 1, 3, 5a and 5b."""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.frames import having, lacking, rows_where
from cradleline.model.tables.pef import FAMILIES
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.materials import with_parameters
from cradleline.rulebooks.factory.rules import FactoryRules, Production, ReportedIn, Supply
from cradleline.rulebooks.factory.transport import lacking_distance
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES
from cradleline.rulebooks.insulation.packaging import default_packaging
from cradleline.rulebooks.lines import Rule, as_given
from cradleline.rulebooks.pef.circular import (
    fates,
    modular_material_input,
    recovered_energy,
    treatment,
)

RAW_MATERIALS = ReportedIn("1", "A1")
MANUFACTURING = ReportedIn("5a", "A3")
_INBOUND_TRANSPORT = ReportedIn("3", "A2")
_PACKAGING = ReportedIn("5b", "A3")


def factory_rules(materials: pl.DataFrame) -> FactoryRules:
    """Configure the factory model for insulation, with the parameters in `materials`."""
    products = RULES.products.value
    return FactoryRules(
        options=RULES.options.value,
        ingredients=Supply(
            made_in=RAW_MATERIALS,
            account=partial(modular_material_input, section="4.1.8 and 4.2.1"),
            hauled_in=_INBOUND_TRANSPORT,
            route=RULES.routes["raw_materials"],
        ),
        packaging=Supply(
            made_in=_PACKAGING,
            account=partial(modular_material_input, section="4.1.8 and 4.2.6"),
            hauled_in=_PACKAGING,
            route=RULES.routes["packaging"],
        ),
        production=Production(
            reported_in=MANUFACTURING,
            electricity_section="4.1.6",
            account=partial(_meter_lines, materials=materials),
        ),
        describe_materials=partial(with_parameters, materials=materials),
        default_recycled_content={
            name: kind.recycled_content or {} for name, kind in products.items()
        },
        packaging_recycled_content={
            family: shares.r1 for family, shares in END_OF_LIFE.packaging.value.items()
        },
        default_packaging=default_packaging(),
        return_route=RULES.routes["packaging"],
        delivery_route=RULES.routes["product"],
    )


def without_distance(recipes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Return the ingredients whose transport is unknown. Section 4.2.5.1 gives no default."""
    hauled = rows_where(recipes, ~is_piped(recipes), role="ingredient")
    return lacking_distance(hauled, routes)


def plant_wastes(meters: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """Return the meters of waste to which the Circular Footprint Formula applies.

    They name a treatment and a material whose parameters are known, as `recycling_pe_film` does.
    """
    named = pl.col("activity").str.extract_groups(r"^(recycling|incineration|landfill)_(.+)$")
    rows = meters.with_columns(fate=named.struct[0], material=named.struct[1])
    known = materials.drop_nulls(["family", "lhv_mj_per_kg"]).filter(
        ~pl.col("material").is_in(FAMILIES)
    )
    return with_parameters(having(rows, known, "material"), materials).with_columns(
        r2=(pl.col("fate") == "recycling").cast(pl.Float64),
        r3=(pl.col("fate") == "incineration").cast(pl.Float64),
    )


def _meter_lines(meters: pl.DataFrame, materials: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield the wastes of known materials by the formula, and all other meters as reported.

    Of those others, an incinerated waste earns the energy credit if its heating value is listed.
    """
    wastes = plant_wastes(meters, materials)
    yield from treatment(fates(wastes), "4.1.8", ("A3", "A3"))
    yield as_given(lacking(meters, wastes, "activity"), Rule("plant_meter", "4.2.3"))
    activity, heating_values = pl.col("activity"), RULES.plant_waste_lhv_mj_per_kg.value
    incinerated = meters.filter(activity.is_in(list(heating_values))).with_columns(
        covered_by=activity,
        lhv_mj_per_kg=activity.replace_strict(heating_values, return_dtype=pl.Float64),
    )
    yield from recovered_energy(incinerated, "4.1.8")
