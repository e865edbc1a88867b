"""From a file to the rows of a declared table."""

from collections.abc import Iterable
from dataclasses import dataclass

import polars as pl

from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.findings import finding, gather
from cradleline.model.frames import conform
from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.parsing.numbers import DecimalMark
from cradleline.model.tables.inputs import is_plant_table
from cradleline.model.tables.model import NUMERIC, Kind, Table
from cradleline.model.tables.plant import PRODUCTION, RECIPES
from cradleline.model.text import snake
from cradleline.readers import blocks, body, extras, notes, roles, row_units, values
from cradleline.readers.declared import Declared
from cradleline.readers.exports import read_text
from cradleline.readers.header_checks import header_findings, require_columns
from cradleline.readers.headers import TITLE_ROWS, Header, find_header, with_unit_as_amount
from cradleline.readers.result_headings import of_another_method
from cradleline.readers.sheets import is_workbook, read_sheets
from cradleline.readers.total_checks import Tolerances, unlisted_totals
from cradleline.readers.totals import without_totals
from cradleline.readers.wide import lengthened, wide_findings, without_blank_amounts
from cradleline.readers.wide_headers import Wide, find_wide
from cradleline.readers.words import table_meant

_USUAL_CODE_PAGE = "cp1252"


@dataclass(frozen=True)
class TableFile:
    """The rows of one file or sheet, and the findings from reading it."""

    rows: pl.DataFrame
    findings: pl.DataFrame


def _grid(table: Table, content: bytes, encoding: str | None) -> Grid:
    if not is_workbook(content):
        return read_text(content, encoding or _USUAL_CODE_PAGE, TITLE_ROWS)
    sheets = read_sheets(content)
    named = [grid for name, grid in sheets.items() if snake(name) == table.name or len(sheets) == 1]
    fitting = named or [
        grid for name, grid in sheets.items() if table_meant(name, [table]) == table.name
    ]
    if not named and len(fitting) != 1:
        raise UnreadableError(f"The workbook has {len(sheets)} sheets. Name one {table.name}.")
    return fitting[0]


def _layout(table: Table, grid: Grid, ids: pl.Series) -> tuple[Header, Wide | None]:
    header = find_header(table, grid)
    wide = find_wide(table, header, grid, ids)
    header = wide.marked_in(header) if wide else with_unit_as_amount(table, header)
    require_columns(table, header, wide.supplied if wide else set())
    return header, wide


def _read(
    table: Table,
    grid: Grid,
    file: str,
    mark: DecimalMark | None,
    declared: Declared,
    tolerances: Tolerances,
) -> TableFile:
    """Find the header, drop what is no data, make each row whole, and then read the values."""
    header, wide = _layout(table, grid, declared.ids)
    amounts = wide.indices if wide else set()
    across = amounts if wide and table is RECIPES else set()
    cells = body.read_body(table, grid, header, across, declared)
    if (settled := extras.without_foreign_columns(table, header, cells, declared)) != header:
        header, cells = settled, body.read_body(table, grid, settled, across, declared)
    totals = {heading.index for heading in wide.totals} if wide else set()
    used = amounts | {heading.index for heading in header.read.values()}
    figures = [
        body.name_of(h)
        for h in header.headings
        if h.index in amounts | totals
        or (h.index in used and h.column and h.column.kind in NUMERIC and h.column.name != "year")
    ]
    found = list(header_findings(table, header, amounts | totals))

    def after(step: notes.Step) -> pl.DataFrame:
        """Keep a step's findings, and give its cells."""
        found.extend(step[1])
        return step[0]

    cells = after(notes.without_repeated_headers(cells, header))
    if table is RECIPES:
        cells = after(roles.without_section_rows(cells, figures, declared.ids))
    cells = after(notes.without_note_rows(table, cells, figures, declared.ids))
    with_notes = cells = notes.with_shifts(cells, header, figures, grid.delimiter)
    cells = cells.filter(body.any_filled({*figures, *map(body.name_of, header.read.values())}))
    if wide:
        cells = lengthened(cells, wide)
        found.extend(wide_findings(wide))
    cells = values.with_header_unit(table, cells, header)
    written = values.notation_of(table, cells, mark, grid.delimiter)
    if is_plant_table(table.name):
        has_own_months = not (wide and wide.column == "month")
        cells = values.with_year_of_month(cells) if has_own_months else cells
        cells = after(without_totals(table, cells, file, written, declared, tolerances))
        cells = after(blocks.with_ids_repeated(table, cells))
        cells = values.with_month_of_year(table, cells) if has_own_months else cells
    cells = values.with_cells_from_headings(cells)
    if wide:
        cells = after(without_blank_amounts(cells, wide, file, written, tolerances))
        # Rows are looked up by file and row, so each column of amounts needs a name of its own.
        cells = cells.with_columns(
            file=pl.concat_str(pl.lit(file), body.PART, separator="#", ignore_nulls=True)
        )
    rows = values.with_values(table, blocks.with_labels(table, cells), header, written)
    rows = after(row_units.with_standard_units(table, rows))
    rows = after(row_units.with_units_of_rows(table, header, rows))
    rows = after(row_units.with_contents_per_litre(header, rows))
    rows = after(row_units.with_basis_of_heading(header, rows))
    rows = after(extras.without_foreign_cells(table, header, rows))
    if table is RECIPES:
        rows = after(roles.with_implied_roles(rows, tolerances.rounding))
        found.extend(roles.contradicted_shares(header, rows, written))
    if table is PRODUCTION:
        found.extend(unlisted_totals(rows, declared, tolerances.rounding))
    found += [
        *notes.beside_the_table(with_notes, rows),
        *values.conflicts(rows),
        *of_another_method(table, {name: h.unit for name, h in header.read.items()}, rows),
        *body.merged_amounts(table, rows),
        *body.out_of_sight(grid, header, rows, used),
    ]
    return TableFile(rows, gather(found))


def is_about(table: Table, content: bytes, encoding: str | None, sheet: Grid | None) -> bool:
    """Whether a file has enough of a table's columns to be meant as it: a figure, or two names."""
    try:
        grid = sheet or _grid(table, content, encoding)
        columns = [h.column for h in find_header(table, grid).headings if h.column]
    except UnreadableError:
        return True
    kinds = [column.kind for column in columns]
    return kinds.count(Kind.NAME) > 1 or any(kind in NUMERIC for kind in kinds)


def read_table(
    table: Table,
    content: bytes,
    file: str,
    company: str | None = None,
    decimal_mark: DecimalMark | None = None,
    encoding: str | None = None,
    sheet: Grid | None = None,
    ids: Iterable[str] = (),
    limits: Limits = SHIPPED_LIMITS,
    bound: Iterable[str] = (),
) -> TableFile:
    """Read a file, or one `sheet` of it, as a table. What cannot be read becomes a finding.

    `ids` are those of the company's products and plants, as far as they are known. They tell a
    product named "Total Care" from a total, and the products of a recipe matrix from other columns.
    `bound` names the activities that have a binding, which are never totals either.
    """
    try:
        grid = sheet or _grid(table, content, encoding)
        tolerances = Tolerances(limits["total_tolerance"], limits["total_gap"])
        read = _read(table, grid, file, decimal_mark, Declared.of(ids, bound), tolerances)
        if grid.assumed and encoding is None:
            message = (
                "The file is not in Unicode, and is read as Western European. If names look wrong, "
                "set `encoding` in study.yaml, or save it as 'CSV UTF-8'."
            )
            note = finding("info", "encoding_assumed", message)
            read = TableFile(read.rows, gather([read.findings, note]))
    except UnreadableError as error:
        fault = finding("error", "unreadable_file", str(error), row=error.row)
        read = TableFile(pl.DataFrame(), fault)
    origin = {"company": pl.lit(company, pl.String), "file": pl.col("file").fill_null(pl.lit(file))}
    return TableFile(
        conform(read.rows, table.input_schema).with_columns(**origin),
        read.findings.with_columns(**origin, subject=pl.lit(table.name)),
    )
