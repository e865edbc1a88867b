"""The tables of results by module, per declared unit and in the rulebook's further units."""

from collections import Counter
from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.model.frames import lookup, totals
from cradleline.rulebooks.en15804.numbers import RULES as CORE
from cradleline.rulebooks.en15804.tables.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.sheets import (
    INCOMPLETE,
    LEAD,
    Selection,
    Sheet,
    with_understated,
)
from cradleline.rulebooks.units import DeclaredUnit, FurtherUnit, amount_in_words

PRODUCT_STAGE = ("A1", "A2", "A3")
COLUMNS = {
    "A1-A3": PRODUCT_STAGE,
    **{module: (module,) for module in CORE.modules.value if module not in PRODUCT_STAGE},
}
"""The columns of a table of results, each with the modules that it sums."""

_CLIMATE = "GWP-total"
_UNKNOWN = "unknown"
_DISCLAIMERS = (
    "1: The category is mainly about low doses of radiation from the nuclear fuel cycle. It leaves "
    "out accidents, exposure at work, underground disposal, and radiation from soil, radon and "
    "building materials.",
    "2: Use the result with care. It is highly uncertain, or there is little experience with it.",
)


def by_module(
    selection: Selection, name: str, indicators: Sequence[str], unit: DeclaredUnit
) -> Sheet:
    """Give the results of some indicators per declared unit."""
    sheet = selection.results(name, {each: each for each in indicators}, COLUMNS)
    return sheet._replace(notes=(*sheet.notes, f"The results are per {unit.in_words()}."))


def disclaimers() -> Sheet:
    """List each impact indicator's ILCD type and disclaimer (PCR 2.22, table 19)."""
    rows = [
        (name, str(kind), str(number or "none"))
        for name, (kind, number) in RULES.disclaimers.value.items()
    ]
    header = ("Indicator", "ILCD type", "Disclaimer")
    return Sheet("Disclaimers", "Disclaimers", header, rows, _DISCLAIMERS)


def _factors(selection: Selection, conversions: pl.DataFrame) -> Sheet:
    """List every conversion, with the climate result of the product stage as an example."""
    stages = selection.table("stage_results")
    stages = stages.filter(pl.col("module").is_in(PRODUCT_STAGE), indicator=_CLIMATE)
    climate = totals(stages, ASSESSMENT, climate=pl.when("complete").then("value"))
    footprints = selection.table("footprints").filter(indicator=_CLIMATE)
    results = lookup(
        lookup(conversions, climate, ASSESSMENT),
        footprints.select(*ASSESSMENT, "indicator", "understated"),
        ASSESSMENT,
    )
    rows = []
    columns = (*ASSESSMENT, "words", "mass_kg", "factor", "climate")
    for *key, kg, factor, value in results.select(columns).rows():
        if factor is None:
            rows.append((*key, _UNKNOWN, _UNKNOWN, _UNKNOWN))
        else:
            rows.append((*key, kg, factor, INCOMPLETE if value is None else value * factor))
    notes = ["Multiply any result per declared unit by the factor, which is that of the masses."]
    if conversions["factor"].has_nulls():
        notes.append(
            f"{_UNKNOWN}: the table of products lacks the density, the coverage or the thermal "
            "conductivity that this unit needs, or a finding says what does not grow with the "
            "thickness."
        )
    header = (*LEAD, "Unit", "Mass, kg", "Factor", f"{_CLIMATE} of A1-A3, kg CO2 eq")
    sheet = Sheet("Further units", "Conversion to further units", header, rows, notes)
    return with_understated(sheet, results)


def further_units(selection: Selection, units: Sequence[FurtherUnit]) -> Iterator[Sheet]:
    """Give the conversion factors, and all results in each further unit.

    A layer of a given thickness gets only its factor, since a product may have dozens.
    """
    if (conversions := selection.table("conversions")).is_empty():
        return
    yield _factors(selection, conversions)
    labels = {name: name for name in selection.indicators["indicator"]}
    names: Counter[str] = Counter()
    for unit in units:
        if unit.thickness_m is None and not unit.at_listed_thicknesses:
            name = f"Results per {amount_in_words(unit.quantity, unit.unit)}"
            names[name] += 1
            if names[name] > 1:
                name += f" ({names[name]})"
            factors = conversions.filter(words=unit.in_words())
            sheet = selection.results(name, labels, COLUMNS, factors=factors)
            yield sheet._replace(title=f"Results per {unit.in_words()}")
