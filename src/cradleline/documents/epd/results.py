"""The chapter of an EPD with its results, their disclaimers and the biogenic carbon."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cradleline.documents import words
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
        if any(row[position] != NOT_DECLARED for row in table.rows)
        or heading in ("A1-A3", *epd.modules)
    ]
    lacking = _WITHHELD if epd.is_of_sector else INCOMPLETE
    rows = [[lacking if row[at] == INCOMPLETE else row[at] for at in kept] for row in table.rows]
    said_above = (f"{NOT_DECLARED}:", f"The results are per {epd.unit}.")
    notes = [note for note in table.notes if not str(note).startswith(said_above)]
    legend = {
        NOT_DECLARED: "not declared",
        INCOMPLETE: "a dataset or an amount is missing, so no figure is given",
        _WITHHELD: "the release does not give the figure, which is not zero",
    }
    cells = {cell for row in rows for cell in row if isinstance(cell, str)}
    notes += [f"{mark}: {meaning}." for mark, meaning in legend.items() if mark in cells]
    return replace(table, header=[table.header[at] for at in kept], rows=rows, notes=notes)


def _lacks_gwp_ghg(table: Table) -> bool:
    """Whether it is the table of GWP-GHG, which no PCR demands, and has no result for A1-A3."""
    first = dict(zip(table.header, table.rows[0], strict=True))
    is_gwp_ghg = words.find_indicator(str(first.get("Indicator"))) == "GWP-GHG"
    return is_gwp_ghg and len(table.rows) == 1 and first.get("A1-A3") == INCOMPLETE


def _biogenic_carbon(epd: Epd) -> Iterator[Table]:
    """State the carbon in the product and in its packaging, if the method counts it."""
    if "GWP-biogenic" not in epd.rulebook.method().indicators:
        return
    rows = []
    for part in ("product", "packaging"):
        name = f"biogenic_carbon_in_{part}_kg"
        kg = epd.parameters.get(name)
        if kg is None and epd.is_of_sector:
            kg = _WITHHELD
        elif kg is None:
            kg = INCOMPLETE if name in epd.parameters else f"no {part}"
        rows.append((f"Biogenic carbon in the {part}", kg, "kg C"))
    notes = [
        "1 kg of biogenic carbon is equivalent to 44/12 kg of CO₂.",
        "Packaging that is used several times counts with the share of one use, as in A3.",
    ]
    table = Table("Biogenic carbon at the factory gate", ("Content", "Value", "Unit"), rows, notes)
    yield epd.laid_out("biogenic_carbon", table)


def _per_kg(epd: Epd) -> Iterator[Block]:
    """Give the results from cradle to gate per kg. A release has no figures for the packaging."""
    if not epd.is_of_sector:
        yield from epd.tables("per_kg")
        return
    if epd.assessment["reference_flow_kg"] is None:
        yield Paragraph("The release withholds the mass of the unit, so there are none.")
    for table in epd.tables("per_kg"):
        at = table.header.index("Of which packaging")
        header, *rows = ([*row[:at], *row[at + 1 :]] for row in (table.header, *table.rows))
        note = "They are the mean of A1-A3, divided by the mean mass of the unit."
        own = replace(table, header=list(map(str, header)), rows=rows, notes=[*table.notes, note])
        yield _as_declared(epd, own)


def results(epd: Epd) -> Section:
    """Write the chapter with the rulebook's tables of results."""
    lead = f"Results are per {epd.unit}."
    if epd.has_gaps:
        lead += " They leave out the data gaps that the cut-off criteria describe."
    by_module: list[Block] = [
        Paragraph(lead),
        *(Paragraph(note, quiet=True) for note in epd.presentation.notes),
        *(_as_declared(epd, table) for table in epd.tables(RESULTS) if not _lacks_gwp_ghg(table)),
    ]
    parts: dict[str, Sequence[Block]] = {
        "Results by module": by_module,
        "Biogenic carbon": list(_biogenic_carbon(epd)),
        "Disclaimers": epd.tables("disclaimers"),
        "Results per kg": list(_per_kg(epd)),
    }
    return Section("LCA: results", [Section(title, own) for title, own in parts.items() if own])
