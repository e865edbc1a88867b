"""Section 6.5: the three waste routes. Functions take rows with a mass in `kg`."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.rulebooks.factory.transport import freight, unless_included
from cradleline.rulebooks.lines import Rule, make_lines, set_columns
from cradleline.rulebooks.paints.numbers import RULES, WasteRoute
from cradleline.rulebooks.pef.circular import energy_credits

_KG = pl.col("kg")


def _haul_to(rows: pl.DataFrame, treatment: str | pl.Expr) -> Iterator[pl.DataFrame]:
    loads = unless_included(rows.drop("distance_km", strict=False), treatment)
    return freight(loads, "waste_transport", RULES.routes["waste"])


def _credits(
    rows: pl.DataFrame, route: WasteRoute, section: str, recovered: float = 1.0
) -> Iterator[pl.DataFrame]:
    electricity = _KG * recovered * route.electricity_mj_per_kg
    heat = _KG * recovered * route.heat_mj_per_kg
    return energy_credits(
        set_columns(rows, covered_by=route.incineration), section, electricity, heat
    )


def treat(rows: pl.DataFrame, cited: Cited[WasteRoute]) -> Iterator[pl.DataFrame]:
    """5b2 and 5b3: hauled, then part incinerated with energy recovery and the rest landfilled."""
    route = cited.value
    burned = rows.with_columns(kg=_KG * route.incinerated)
    buried = rows.with_columns(kg=_KG * (1 - route.incinerated))
    yield from _haul_to(buried, route.landfill)
    yield make_lines(buried, Rule("landfill", cited.section), route.landfill, _KG)
    yield from _haul_to(burned, route.incineration)
    yield make_lines(burned, Rule("incineration", cited.section), route.incineration, _KG)
    yield from _credits(burned, route, cited.section)


def treat_film(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """5a and 5b1: the dried film follows its substrate.

    Film on wood is all incinerated, with the credits of non-hazardous waste on the R3 share.
    """
    route, recovery = RULES.non_hazardous_waste.value, RULES.film_energy_recovery
    fates = {name: kind.film for name, kind in RULES.sub_categories.value.items()}
    fate = pl.col("product_type").replace_strict(fates)
    treatment = fate.replace_strict(
        {"landfill": route.landfill, "incineration": route.incineration}
    )
    yield from _haul_to(set_columns(rows, stage="5a"), treatment)
    film = set_columns(rows, stage="5b")
    yield make_lines(film, Rule("film_end_of_life", recovery.section), treatment, _KG)
    yield from _credits(
        film.filter(fate == "incineration"), route, recovery.section, recovery.value
    )
