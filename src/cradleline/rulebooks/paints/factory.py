"""The paints PEFCR's rules for the factory, which are stages 1a to 2a (sections 6.1 and 6.2)."""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.frames import expand
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table, with_parameters
from cradleline.rulebooks.factory.rules import FactoryRules, Production, ReportedIn, Supply
from cradleline.rulebooks.lines import Rule, as_given
from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.paints.waste import treat
from cradleline.rulebooks.pef.circular import material_input
from cradleline.rulebooks.settings import amounts

_WASTE_ROUTES = {
    "non_hazardous_waste": RULES.non_hazardous_waste,
    "hazardous_waste": RULES.hazardous_waste,
}


def factory_rules(portfolio: Portfolio, settings: PaintSettings) -> FactoryRules:
    """Configure the factory model for paints."""
    circular_footprint = partial(material_input, section="5.11 and 6.1")
    return FactoryRules(
        options=RULES.options.value,
        ingredients=Supply(
            made_in=ReportedIn("1a"),
            account=circular_footprint,
            hauled_in=ReportedIn("1c"),
            route=RULES.routes["raw_materials"],
        ),
        packaging=Supply(
            made_in=ReportedIn("1b"),
            account=circular_footprint,
            hauled_in=ReportedIn("1d"),
            route=RULES.routes["packaging"],
        ),
        production=Production(
            reported_in=ReportedIn("2a"), electricity_section="5.9", account=_meter_lines
        ),
        describe_materials=partial(
            with_parameters, materials=material_table(portfolio["materials"])
        ),
        default_production_loss=RULES.production_loss.value,
        recipes_cover_co_products=False,  # A paint's formulation adds up to 100% of the paint.
        hauls_water=False,  # Table 6.1.1 gives water no transport.
        default_packaging=_default_packaging(settings),
    )


def _default_packaging(settings: PaintSettings) -> pl.DataFrame:
    """Return the study's `packaging` setting, which holds for every type of paint."""
    types = pl.DataFrame({"product_type": list(RULES.sub_categories.value)})
    packaging = amounts(settings.packaging).select("file", material="activity", kg_per_kg="each")
    return expand(types, packaging)


def _meter_lines(meters: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield the meters as reported, with the two wastes treated as section 6.5 prescribes.

    The plant's reported waste already holds the production loss, so that gets no line of its own.
    """
    is_waste = pl.col("activity").is_in(list(_WASTE_ROUTES))
    yield as_given(meters.filter(~is_waste), Rule("plant_meter", "5.1"))
    for waste, route in _WASTE_ROUTES.items():
        yield from treat(meters.filter(activity=waste), route)
