"""The tables of a declaration, built in the order of its layout."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.en15804.tables import product, results, scenarios
from cradleline.rulebooks.en15804.tables.layout import (
    DEFAULT_SCENARIOS,
    DEFAULTS_SHEET,
    OWN_PARAMETERS,
    RESULTS,
    STANDARD_TABLES,
    DeclarationTable,
    Layout,
)
from cradleline.rulebooks.en15804.tables.programme import programme_sheets
from cradleline.rulebooks.sheets import Entry, Presentation, Selection, Sheet, per_kilogram
from cradleline.rulebooks.units import DeclaredUnit, FurtherUnit

_TOPICS = {name: topic for topic, name in STANDARD_TABLES.items()} | {
    "Main processes": "programme",
    "Electricity": "programme",
    DEFAULTS_SHEET: DEFAULT_SCENARIOS,
}


def topic_in_layout(sheet: Sheet, layout: Layout) -> str:
    """Return the standard table that a sheet belongs to, or else `results` or `parameters`."""
    listed = {table.sheet_name(): table.table or OWN_PARAMETERS for table in layout.all_tables()}
    topic = (_TOPICS | listed).get(sheet.name, OWN_PARAMETERS)
    return RESULTS if sheet.scientific and topic != "per_kg" else topic


def _sheets_of(
    table: DeclarationTable,
    selection: Selection,
    unit: DeclaredUnit,
    further_units: Sequence[FurtherUnit],
) -> Iterable[Sheet]:
    name = table.sheet_name()
    if table.parameters:
        entries = [Entry(each.label, each.parameter, each.unit) for each in table.parameters]
        return [selection.listed(name, name, entries)]
    if table.table is None:
        return [results.by_module(selection, name, table.indicators, unit)]
    if indicators := RULES.indicators.value.get(STANDARD_TABLES[table.table]):
        return [results.by_module(selection, name, indicators, unit)]
    standard: dict[str, Callable[[], Iterable[Sheet]]] = {
        "technical_data": lambda: [product.technical_data(selection)],
        "content": lambda: [product.content(selection, unit)],
        "declared_unit": lambda: [product.declared_unit(selection, unit)],
        "biogenic_carbon": lambda: [product.biogenic_carbon(selection)],
        "modules": lambda: [scenarios.modules(selection)],
        "transport": lambda: [scenarios.transport(selection)],
        "installation": lambda: [scenarios.installation(selection)],
        "end_of_life": lambda: [scenarios.end_of_life(selection)],
        "potential": lambda: [scenarios.potential(selection)],
        "disclaimers": lambda: [results.disclaimers()],
        "further_units": lambda: results.further_units(selection, further_units),
        "per_kg": lambda: per_kilogram(selection),
        "programme": lambda: programme_sheets(selection),
    }
    return standard[table.table]()


def _as_laid_out(sheets: Iterable[Sheet], table: DeclarationTable) -> Iterator[Sheet]:
    """Give the first of a table's sheets the name, the title and the notes from the layout."""
    for number, sheet in enumerate(sheets):
        if number == 0:
            yield sheet._replace(
                name=table.name or sheet.name,
                title=table.title or sheet.title,
                notes=(*sheet.notes, *table.notes),
            )
        else:
            yield sheet


def declaration_tables(
    selection: Selection, layout: Layout, unit: DeclaredUnit, further_units: Sequence[FurtherUnit]
) -> Presentation:
    """Present results in the tables of EN 15804+A2 that the layout chooses."""
    sheets = [
        sheet
        for table in layout.all_tables()
        for sheet in _as_laid_out(_sheets_of(table, selection, unit, further_units), table)
    ]
    return Presentation([*sheets, *scenarios.default_scenarios(selection)], layout.all_notes())
