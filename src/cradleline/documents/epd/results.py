"""The chapter of an EPD with its results, their disclaimers and the biogenic carbon."""

from dataclasses import replace

from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Paragraph, Section, Table
from cradleline.rulebooks.en15804.tables.layout import RESULTS
from cradleline.rulebooks.sheets import INCOMPLETE, NOT_DECLARED

_WITHHELD = "withheld"


def _as_declared(epd: Epd, table: Table) -> Table:
    """Leave out the columns of modules that are not declared, and the legend of a workbook."""
    kept = [
        position
        for position, heading in enumerate(table.header)
        if any(row[position] != NOT_DECLARED for row in table.rows) or heading == "A1-A3"
    ]
    lacking = _WITHHELD if epd.is_of_sector else INCOMPLETE
    rows = [[lacking if row[at] == INCOMPLETE else row[at] for at in kept] for row in table.rows]
    notes = [note for note in table.notes if not str(note).startswith(f"{NOT_DECLARED}:")]
    legend = {
        NOT_DECLARED: "not declared",
        INCOMPLETE: "a dataset or an amount is missing, so no figure is given",
        _WITHHELD: "the release does not give the figure, which is not zero",
    }
    cells = {cell for row in rows for cell in row if isinstance(cell, str)}
    notes += [f"{mark}: {meaning}." for mark, meaning in legend.items() if mark in cells]
    return replace(table, header=[table.header[at] for at in kept], rows=rows, notes=notes)


def results(epd: Epd) -> Section:
    """Write the chapter with the rulebook's tables of results."""
    lead = f"The results are per {epd.unit}, for the declared modules."
    if epd.has_gaps:
        lead += " They leave out the data gaps that the cut-off criteria describe."
    parts = {
        "Results by module": [_as_declared(epd, table) for table in epd.tables(RESULTS)],
        "Biogenic carbon": epd.tables("biogenic_carbon"),
        "Disclaimers": epd.tables("disclaimers"),
        "Results per kg": epd.tables("per_kg"),
    }
    blocks: list[Block] = [
        Paragraph(lead),
        *(Paragraph(note, quiet=True) for note in epd.presentation.notes),
        *(Section(title, tables) for title, tables in parts.items() if tables),
    ]
    return Section("LCA: results", blocks)
