"""Read a file or sheet as one of the declared tables.

`read_table` is the way in. It finds the header, drops what is no data, makes each row whole, and
then reads the values. The other modules of this package each do one of those steps.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import polars as pl

from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.findings import FINDINGS, finding, gather
from cradleline.model.frames import conform, text
from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.parsing.numbers import DecimalMark, Notation
from cradleline.model.tables.inputs import is_plant_table
from cradleline.model.tables.model import NUMERIC, Kind, Table
from cradleline.model.tables.plant import PRODUCTION, RECIPES
from cradleline.model.text import snake
from cradleline.readers import blocks, body, extras, notes, roles, row_units, values
from cradleline.readers.columns import refuse_scattered
from cradleline.readers.declared import Declared
from cradleline.readers.exports import read_text
from cradleline.readers.header_checks import header_findings, require_columns
from cradleline.readers.headers import TITLE_ROWS, Header, find_header, with_unit_as_amount
from cradleline.readers.result_headings import of_another_method
from cradleline.readers.sheets import is_workbook, read_sheets
from cradleline.readers.total_checks import Tolerances, unlisted_totals
from cradleline.readers.totals import without_totals
from cradleline.readers.wide import to_long_table, wide_findings, without_blank_amounts
from cradleline.readers.wide_headers import WideLayout, find_wide
from cradleline.readers.words import table_meant

_USUAL_CODE_PAGE = "cp1252"


@dataclass(frozen=True)
class TableFile:
    """The rows of one file or sheet, and the findings from reading it."""

    rows: pl.DataFrame
    findings: pl.DataFrame


def _grid(table: Table, content: bytes, encoding: str | None) -> Grid:
    """The cells of a text file, or of the workbook's sheet that holds the table."""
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


def _layout(table: Table, grid: Grid, ids: pl.Series) -> tuple[Header, WideLayout | None]:
    """Find the header, and the columns of amounts if the table is wide."""
    refuse_scattered(grid)
    header = find_header(table, grid)
    wide = find_wide(table, header, grid, ids)
    header = wide.marked_in(header) if wide else with_unit_as_amount(table, header)
    require_columns(table, header, wide.supplied if wide else set())
    return header, wide


class _Reading:
    """The reading of one grid as a table, which collects the findings of its steps."""

    def __init__(
        self, table: Table, grid: Grid, file: str, declared: Declared, tolerances: Tolerances
    ) -> None:
        self.table, self.grid, self.file = table, grid, file
        self.declared, self.tolerances = declared, tolerances
        self.header, self.wide = _layout(table, grid, declared.ids)
        self.amount_indices = self.wide.indices if self.wide else set()
        self.findings: list[pl.DataFrame] = []

    def run(self, decimal_mark: DecimalMark | None) -> TableFile:
        """Drop what is no data, make each row whole, and then read the values."""
        table, grid = self.table, self.grid
        cells = self._cells()
        totals = {heading.index for heading in self.wide.totals} if self.wide else set()
        self.findings.extend(header_findings(table, self.header, self.amount_indices | totals))
        figures = self._figure_columns(self.amount_indices | totals)
        with_side_cells = self._without_notes(cells, figures)
        read = map(body.name_of, self.header.read.values())
        cells = body.with_any_filled(with_side_cells, {*figures, *read})
        if self.wide:
            cells = to_long_table(cells, self.wide)
            self.findings.extend(wide_findings(self.wide))
        cells = values.with_header_unit(table, cells, self.header)
        notation = values.notation_of(table, cells, decimal_mark, grid.delimiter)
        rows = self._with_values(self._whole_rows(cells, notation), notation)
        self._check(rows, with_side_cells)
        return TableFile(rows, gather(self.findings))

    def _record(self, step: notes.Step) -> pl.DataFrame:
        """Keep a step's findings, and return its cells."""
        cells, findings = step
        self.findings.extend(findings)
        return cells

    def _cells(self) -> pl.DataFrame:
        """The cells below the header, which is corrected if they show a heading to be misread."""
        table, grid, declared = self.table, self.grid, self.declared
        across = self.amount_indices if table is RECIPES else set()
        cells = body.read_body(table, grid, self.header, across, declared)
        corrected = extras.without_foreign_columns(table, self.header, cells, declared)
        if corrected == self.header:
            return cells
        self.header = corrected
        return body.read_body(table, grid, corrected, across, declared)

    def _figure_columns(self, wide_indices: set[int]) -> list[str]:
        """The frame's columns that hold amounts or other figures. A year is no figure."""
        numeric = {
            heading.index
            for name, heading in self.header.read.items()
            if self.table[name].kind in NUMERIC and name != "year"
        }
        indices = wide_indices | numeric
        return [
            body.name_of(heading) for heading in self.header.headings if heading.index in indices
        ]

    def _without_notes(self, cells: pl.DataFrame, figures: list[str]) -> pl.DataFrame:
        """Drop repeated headers, section headings and notes, and mark shifted rows."""
        ids = self.declared.ids
        cells = self._record(notes.without_repeated_headers(cells, self.header))
        if self.table is RECIPES:
            cells = self._record(roles.without_section_rows(cells, figures, ids))
        cells = self._record(notes.without_note_rows(self.table, cells, figures, ids))
        return notes.with_shifted_rows_marked(cells, self.header, figures, self.grid.delimiter)

    def _whole_rows(self, cells: pl.DataFrame, notation: Notation) -> pl.DataFrame:
        """Drop the totals, and fill in what a row takes from its block, period or heading."""
        table, wide, file, tolerances = self.table, self.wide, self.file, self.tolerances
        if is_plant_table(table.name):
            has_month_cells = not (wide and wide.column == "month")
            if has_month_cells:
                cells = values.with_year_of_month(cells)
            cells = self._record(
                without_totals(table, cells, file, notation, self.declared, tolerances)
            )
            cells = self._record(blocks.with_ids_repeated(table, cells))
            if has_month_cells:
                cells = values.with_month_of_year(table, cells)
        cells = values.with_cells_from_headings(cells)
        if wide:
            cells = self._record(without_blank_amounts(cells, wide, file, notation, tolerances))
            # Rows are looked up by file and row, so each column of amounts needs a name of its own.
            cells = cells.with_columns(
                file=pl.concat_str(pl.lit(file), body.PART, separator="#", ignore_nulls=True)
            )
        return blocks.with_labels(table, cells)

    def _with_values(self, cells: pl.DataFrame, notation: Notation) -> pl.DataFrame:
        """Read the values, and convert them to the units of their columns."""
        table, header = self.table, self.header
        rows = values.with_values(table, cells, header, notation)
        rows = self._record(row_units.with_standard_units(table, rows))
        rows = self._record(row_units.with_units_of_rows(table, header, rows))
        rows = self._record(row_units.with_contents_per_litre(header, rows))
        rows = self._record(row_units.with_basis_of_heading(header, rows))
        rows = self._record(extras.without_foreign_cells(table, header, rows))
        if table is RECIPES:
            rows = self._record(roles.with_implied_roles(rows, self.tolerances.rounding))
            self.findings.extend(roles.contradicted_shares(header, rows, notation))
        return rows

    def _check(self, rows: pl.DataFrame, with_side_cells: pl.DataFrame) -> None:
        """Add the findings that need both the values and the layout of the file."""
        table, header = self.table, self.header
        if table is PRODUCTION:
            self.findings.extend(unlisted_totals(rows, self.declared, self.tolerances.rounding))
        units = {name: heading.unit for name, heading in header.read.items()}
        used = self.amount_indices | {heading.index for heading in header.read.values()}
        self.findings += [
            *notes.side_cell_findings(with_side_cells, rows),
            *values.conflicts(rows),
            *of_another_method(table, units, rows),
            *body.merged_amounts(table, rows),
            *body.hidden_data_findings(self.grid, header, rows, used),
        ]


def is_about(table: Table, content: bytes, encoding: str | None, sheet: Grid | None) -> bool:
    """Whether a file has enough of a table's columns to be meant as it: a figure, or two names."""
    try:
        grid = sheet or _grid(table, content, encoding)
        columns = [
            heading.column for heading in find_header(table, grid).headings if heading.column
        ]
    except UnreadableError:
        return True
    # A spread is a figure too, though it is read as text so that it can say `factor 2`.
    has_figure = any(column.kind in NUMERIC or column.name == "spread" for column in columns)
    return has_figure or [column.kind for column in columns].count(Kind.NAME) > 1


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
        read = _Reading(table, grid, file, Declared.of(ids, bound), tolerances).run(decimal_mark)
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
    of_row = pl.col("file").fill_null(text(file))
    rows_file = of_row if "file" in read.rows else text(file)
    return TableFile(
        conform(read.rows, table.input_schema, company=text(company), file=rows_file),
        conform(
            read.findings, FINDINGS, company=text(company), file=of_row, subject=text(table.name)
        ),
    )
