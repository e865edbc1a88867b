"""The three waste routes of section 6.5. The functions take rows with a mass in `kg`."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.rulebooks.factory.transport import freight, unless_included
from cradleline.rulebooks.lines import Rule, make_lines, set_columns
from cradleline.rulebooks.paints import formulas
from cradleline.rulebooks.paints.numbers import RULES, WasteRoute
from cradleline.rulebooks.pef.circular import energy_credits

Lines = Iterator[pl.DataFrame]

_KG = pl.col("kg")


def treat(waste: pl.DataFrame, cited: Cited[WasteRoute]) -> Lines:
    """Yield the transport and treatment of non-hazardous (5b2) or hazardous waste (5b3).

    A part is incinerated with energy recovery, and the rest is landfilled.
    """
    route = cited.value
    landfilled = waste.with_columns(kg=formulas.landfilled_kg(_KG, route))
    yield from _haul_to(landfilled, route.landfill)
    yield make_lines(landfilled, Rule("landfill", cited.section), route.landfill, _KG)

    incinerated = waste.with_columns(kg=formulas.incinerated_kg(_KG, route))
    yield from _haul_to(incinerated, route.incineration)
    yield make_lines(incinerated, Rule("incineration", cited.section), route.incineration, _KG)
    yield from _energy_credits(incinerated, _KG, route, cited.section)


def treat_film(film: pl.DataFrame) -> Lines:
    """Yield the transport (5a) and treatment (5b1) of the dried film, which follows its substrate.

    Film on a wall is landfilled. Film on wood is all incinerated, and a share of it earns the
    energy credits of non-hazardous waste.
    """
    route, section = RULES.non_hazardous_waste.value, RULES.film_energy_recovery.section
    fates = {name: kind.film for name, kind in RULES.sub_categories.value.items()}
    fate = pl.col("product_type").replace_strict(fates)
    treatment = fate.replace_strict(
        {"landfill": route.landfill, "incineration": route.incineration}
    )
    yield from _haul_to(set_columns(film, stage="5a"), treatment)
    treated = set_columns(film, stage="5b")
    yield make_lines(treated, Rule("film_end_of_life", section), treatment, _KG)
    credited_kg = formulas.film_with_energy_recovery_kg(_KG)
    yield from _energy_credits(treated.filter(fate == "incineration"), credited_kg, route, section)


def _haul_to(waste: pl.DataFrame, treatment: str | pl.Expr) -> Lines:
    # A packaging's own distance is that from its supplier, and does not hold for its waste.
    loads = unless_included(waste.drop("distance_km", strict=False), treatment)
    return freight(loads, "waste_transport", RULES.routes["waste"])


def _energy_credits(rows: pl.DataFrame, kg: pl.Expr, route: WasteRoute, section: str) -> Lines:
    return energy_credits(
        set_columns(rows, covered_by=route.incineration),
        section,
        electricity_mj=kg * route.electricity_mj_per_kg,
        heat_mj=kg * route.heat_mj_per_kg,
    )
