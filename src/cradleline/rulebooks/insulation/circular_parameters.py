"""The parameters of the Circular Footprint Formula that an insulation's inventory rests on."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import lacking, lookup
from cradleline.rulebooks.insulation.factory import plant_wastes
from cradleline.rulebooks.insulation.life_cycle import LifeCycle
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES
from cradleline.rulebooks.lines import ASSESSMENT, set_columns
from cradleline.rulebooks.pef.parameters import (
    INPUT_ROW,
    default_of,
    of_inputs,
    of_wastes,
    published,
)

_IF_INERT = pl.when(family="inert").then(
    pl.lit("Assumed by Cradleline, as the PEFCR's table has no inert materials")
)
_OF_PACKAGING = _IF_INERT.otherwise(pl.lit(default_of(END_OF_LIFE.packaging)))
_OF_ANCILLARIES = _IF_INERT.otherwise(pl.lit(default_of(END_OF_LIFE.ancillaries)))
_OF_METER = "The input row names the treatment"


def _inputs(life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
    of_ingredient = (
        pl.when(pl.col("r1") > 0)
        .then(pl.lit(default_of(RULES.products)))
        .otherwise(pl.lit("Not stated, so the material counts as virgin"))
    )
    yield of_inputs(life_cycle.factory.ingredients.filter("is_bought"), of_ingredient)
    yield of_inputs(life_cycle.factory.packaging, _OF_PACKAGING)
    of_raw_materials = life_cycle.raw_material_packaging.with_columns(
        stated_r1="recycled_content", is_secondary=False
    )
    yield of_inputs(of_raw_materials, _OF_PACKAGING)
    yield of_inputs(life_cycle.ancillaries, _OF_ANCILLARIES)


def _plant_wastes(life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
    """Yield the metered wastes of a known material, and the others that earn an energy credit."""
    meters, activity = life_cycle.factory.meters, pl.col("activity")
    wastes = plant_wastes(meters, life_cycle.materials)
    yield of_wastes(wastes, _OF_METER)
    heating_values = RULES.plant_waste_lhv_mj_per_kg
    mixed = lacking(meters, wastes, "activity").filter(activity.is_in(list(heating_values.value)))
    family, none = activity.str.strip_prefix("incineration_"), pl.lit(None, pl.Float64)
    mixed = set_columns(
        mixed,
        material=family,
        family=family,
        r2=pl.lit(0.0),
        r3=pl.lit(1.0),
        lhv_mj_per_kg=activity.replace_strict(heating_values.value, return_dtype=pl.Float64),
        lhv_origin=default_of(heating_values),
        a=none,
        quality_out=none,
        substitutes=None,
    )
    yield of_wastes(mixed, _OF_METER)


def _insulation_waste(life_cycle: LifeCycle) -> pl.DataFrame:
    """Return the insulation's end of life: the company's own, or that of its markets."""
    europe, countries = END_OF_LIFE.european_energy_recovery, END_OF_LIFE.energy_recovery_by_country
    of_markets = f"{default_of(europe)} or {countries.section}"
    own = life_cycle.portfolio["end_of_life"].select(
        "product_id",
        own_origin=pl.when(pl.col("energy_recovery").is_not_null())
        .then(INPUT_ROW)
        .when(pl.col("recycling").is_not_null())
        .then(INPUT_ROW + f" for R2. The rest is treated as in the markets. {of_markets}"),
    )
    options = life_cycle.cases.select(*ASSESSMENT, "end_of_life_option")
    rows = lookup(lookup(life_cycle.insulation, own, "product_id"), options, ASSESSMENT)
    default = pl.format(f"{of_markets}, by option {{}} of section 4.2.10.2", "end_of_life_option")
    return of_wastes(rows, pl.coalesce("own_origin", default))


def _wastes(life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
    yield from _plant_wastes(life_cycle)
    yield of_wastes(life_cycle.raw_material_packaging, _OF_PACKAGING)
    yield of_wastes(life_cycle.packaging, _OF_PACKAGING)
    yield _insulation_waste(life_cycle)
    of_ancillary = (
        pl.when(pl.col("material").is_in(list(life_cycle.settings.ancillary_end_of_life)))
        .then(pl.lit("The study's setting ancillary_end_of_life"))
        .otherwise(_OF_ANCILLARIES)
    )
    yield of_wastes(life_cycle.ancillaries, of_ancillary)


def circular_parameters(life_cycle: LifeCycle) -> pl.DataFrame:
    """List the parameters of each case's materials, as inputs and as wastes."""
    return published(
        [*_inputs(life_cycle), *_wastes(life_cycle)],
        life_cycle.portfolio["materials"],
        life_cycle.settings.heating_values,
    )
