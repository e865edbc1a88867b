"""The parameters of the Circular Footprint Formula that a paint's inventory rests on."""

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.model.tables.circular import WASTE
from cradleline.rulebooks.lines import ASSESSMENT, set_columns
from cradleline.rulebooks.paints.life_cycle import LifeCycle
from cradleline.rulebooks.paints.numbers import RULES, WasteRoute
from cradleline.rulebooks.pef import parameters

_NOT_STATED = "Not stated, so the material counts as virgin"


def _on_route(rows: pl.DataFrame, material: str, cited: Cited[WasteRoute]) -> pl.DataFrame:
    """Give wastes the parameters of a route of section 6.5, which prints R2 = 0 and B = 0."""
    route, origin = cited.value, parameters.default_of(cited)
    return set_columns(
        rows,
        flow=WASTE,
        material=material,
        r2=pl.lit(0.0),
        r3=pl.lit(route.incinerated),
        b=pl.lit(0.0),
        heat_mj_per_kg=pl.lit(route.heat_mj_per_kg),
        electricity_mj_per_kg=pl.lit(route.electricity_mj_per_kg),
        shares_origin=origin,
        recovery_origin=origin,
        incineration=route.incineration,
        landfill=route.landfill,
    )


def _of_film(paints: pl.DataFrame) -> pl.DataFrame:
    """Return the parameters of the dried film, which earns energy credits only on wood."""
    recovered = RULES.film_energy_recovery
    burned = [
        name for name, kind in RULES.sub_categories.value.items() if kind.film == "incineration"
    ]
    if_burned = pl.when(pl.col("product_type").is_in(burned))
    film = paints.select(*ASSESSMENT, "product_type", "part", "file", "row")
    film = _on_route(film, "dried_film", RULES.non_hazardous_waste)
    of_recovery = ("b", "heat_mj_per_kg", "electricity_mj_per_kg", "recovery_origin")
    return set_columns(
        film,
        stage="5b",
        r3=if_burned.then(recovered.value).otherwise(0.0),
        shares_origin=parameters.default_of(recovered),
        **{name: if_burned.then(name) for name in of_recovery},
    )


def circular_parameters(life_cycle: LifeCycle) -> pl.DataFrame:
    """List the parameters of each paint's ingredients, packaging and wastes."""
    factory, paints = life_cycle.factory, life_cycle.paint
    hazardous = factory.meters.filter(pl.col("kg") > 0, activity="hazardous_waste")
    hazardous = hazardous.select(*ASSESSMENT, "stage", "part", "file", "row")
    parts = (
        parameters.of_inputs(factory.ingredients.filter("is_bought"), _NOT_STATED),
        parameters.of_inputs(factory.packaging, _NOT_STATED),
        _on_route(hazardous, "hazardous_waste", RULES.hazardous_waste),
        _on_route(paints.select(ASSESSMENT), "non_hazardous_waste", RULES.non_hazardous_waste),
        _of_film(paints),
    )
    return parameters.published(parts, life_cycle.portfolio["materials"], {})
