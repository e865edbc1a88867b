"""The workbook that a company fills in.

On each sheet, row 1 explains the columns, row 2 is an example and row 3 is the header. Only rows
below the header are read, so the example can never count as data.
"""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from cradleline.api.scaffold.sheets import Sheet, assessments, mandatory_meters, sheets, types_of
from cradleline.model.catalog.product_types import is_paint
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.tables.model import NUMERIC, Column, Kind
from cradleline.study.model import Study

_NOTE_ROW, _EXAMPLE_ROW, _HEADER_ROW, _LAST_ROW = 0, 1, 2, 20_000
_FIXED = datetime(2026, 1, 1)  # so that the same study gives the same file
_FIRST_WIDTH, _WIDTH = 46, 26
_LETTERS_PER_WIDTH, _LINE_HEIGHT = 1.1, 12
_DARK, _MEDIUM, _LIGHT = "#2B6A99", "#9CC3E0", "#EEF2F5"
_HELP = (
    "Fill in the sheets from row 4 on. Keep their names, and the headings in row 3.",
    "Row 1 says what each column takes. Row 2 is an illustrative example, and is never read.",
    "A dark heading is required, a light blue one only for some product types, and a grey one is "
    "optional.",
    "A blank is not zero: enter 0 where there is none. Leave a sheet empty if it does not apply.",
    "Lists of materials and activities are suggestions. You may type a name of your own.",
)
_OF_METERS = (
    " The mandatory ones are listed: give each its plant and its yearly amount, with 0 for none, "
    "and change the unit to that of your records. Copy the rows for a further plant."
)
_UNLESS = {
    "coverage_m2_per_l": " unless it is tested",
    "quality_level": " unless it is tested",
    "distance_km": " unless transport has the route",
    "delivery_km": " unless transport has the route",
}


def _choices(column: Column, types: Sequence[str]) -> Sequence[str]:
    """The values that a column allows, if it allows only some."""
    if column.name == "product_type":
        return [*types, "intermediate", "other"]
    if column.kind is Kind.BOOLEAN:
        return ("yes", "no")
    return () if column.kind is Kind.NAMES else column.choices


def _suggestions(sheet: Sheet, column: Column) -> list[str]:
    """The standard activities that suit a column, without the credits that only rules give."""
    kinds = sheet.layout.suggests.get(column.name, ())
    names = [name for name, entry in entries().items() if entry.kind in kinds]
    return sorted(name for name in names if not name.endswith("_avoided"))


def _requirement(required_for: Sequence[str], types: Sequence[str]) -> str:
    """Who must give something, in as few words as say it."""
    others = [name for name in types if name not in required_for]
    if not required_for:
        return "Optional"
    if not others:
        return "Required"
    paints = [name for name in types if is_paint(name)]
    if list(required_for) == paints:
        return "Required for paints"
    if others == paints:
        return "Required except for paints"
    if len(others) < len(required_for):
        return f"Required except for {', '.join(others)}"
    return f"Required for {', '.join(required_for)}"


def _plain(description: str) -> str:
    return description.replace("`", "")


class _Questionnaire:
    """Writes the sheets, and gathers the drop-down lists that they share."""

    def __init__(self, book: Any, study: Study, product_types: Sequence[str]) -> None:
        self.book, self.study = book, study
        self.assessed = assessments(study, product_types)
        self.types = types_of(self.assessed)
        self.lists: dict[tuple[str, ...], int] = {}
        small = {"text_wrap": True, "valign": "top", "font_size": 9}
        self.note = book.add_format(small)
        self.bold_note = book.add_format(small | {"bold": True})
        self.bold = book.add_format({"bold": True})
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self.example = book.add_format({"italic": True, "font_color": "#6B6B6B"})
        self.as_text = book.add_format({"num_format": "@"})
        self.required = book.add_format({"bold": True, "bg_color": _DARK, "font_color": "white"})
        self.partly_required = book.add_format({"bold": True, "bg_color": _MEDIUM})
        self.optional = book.add_format({"bold": True, "bg_color": _LIGHT})

    def write(self) -> None:
        """Write the help page, a sheet for each table, and a hidden sheet with the lists."""
        asked = sheets(self.study, self.assessed)
        self._write_help(asked)
        for sheet in asked:
            self._write_sheet(sheet)
        hidden = self.book.add_worksheet("lists")
        hidden.hide()
        for choices, number in self.lists.items():
            for row, choice in enumerate(choices):
                hidden.write_string(row, number, choice)

    def _write_help(self, asked: Sequence[Sheet]) -> None:
        page = self.book.add_worksheet("help")
        page.set_column(0, 1, _WIDTH)
        page.set_column(2, 2, 4 * _WIDTH)
        page.write_string(0, 0, f"Plant data for {self.study.year}", self.bold)
        titles = dict.fromkeys(each.rulebook.title for each in self.assessed)
        lines = [*_HELP, "", f"Rulebooks: {'; '.join(titles)}", ""]
        for row, line in enumerate(lines, start=1):
            page.write_string(row, 0, line)
        header = len(lines) + 1
        page.write_row(header, 0, ["Sheet", "To fill in", "What it holds"], self.required)
        for row, sheet in enumerate(asked, start=header + 1):
            name = sheet.table.name
            page.write_url(row, 0, f"internal:'{name}'!A{_HEADER_ROW + 2}", string=name)
            page.write_string(row, 1, _requirement(sheet.required_for, self.types), self.wrapped)
            page.write_string(row, 2, _plain(sheet.table.description), self.wrapped)

    def _write_sheet(self, sheet: Sheet) -> None:
        page = self.book.add_worksheet(sheet.table.name)
        page.freeze_panes(_HEADER_ROW + 1, 0)
        if sheet.required_for:
            page.set_tab_color(_DARK)
        example = {"year": self.study.year, **sheet.layout.example}
        if self.types:
            example["product_type"] = self.types[0]
        lines = []
        for number, column in enumerate(sheet.table.columns):
            width = max(_WIDTH, len(column.name) + 2) if number else _FIRST_WIDTH
            # As text, an id keeps its leading zeros.
            page.set_column(number, number, width, None if column.kind in NUMERIC else self.as_text)
            note = self._write_note(page, sheet, number)
            lines.append(len(note) / (width * _LETTERS_PER_WIDTH) + note.count("\n") + 2)
            if column.name in example:
                text = f"e.g. {example[column.name]}"
                page.write_string(_EXAMPLE_ROW, number, text, self.example)
            page.write_string(_HEADER_ROW, number, column.name, self._heading(sheet, column))
            self._add_list(page, number, sheet, column)
        page.set_row(_NOTE_ROW, int(max(lines)) * _LINE_HEIGHT)
        if sheet.table.name == "meters":
            self._write_mandatory_meters(page, sheet.table.names)

    def _write_note(self, page: Any, sheet: Sheet, number: int) -> str:
        """Explain a column, and in the first cell the whole sheet too. Returns the text."""
        column = sheet.table.columns[number]
        required_for = sheet.columns_required_for[column.name]
        requirement = "Required" if column.required else _requirement(required_for, self.types)
        if required_for and not column.required:
            requirement += _UNLESS.get(column.name, "")
        parts = [requirement, _plain(column.description), column.limits.capitalize()]
        note = ". ".join(filter(None, parts)) + "."
        if number:
            page.write_string(_NOTE_ROW, number, note, self.note)
            return note
        about = _plain(sheet.table.description)
        if sheet.table.name == "meters":
            about += _OF_METERS
        fragments = [self.bold_note, f"{about}\n", self.note, note]
        page.write_rich_string(_NOTE_ROW, number, *fragments, self.note)
        return f"{about}\n{note}"

    def _heading(self, sheet: Sheet, column: Column) -> Any:
        required_for = sheet.columns_required_for[column.name]
        if column.required or (required_for and required_for == self.types):
            return self.required
        return self.partly_required if required_for else self.optional

    def _add_list(self, page: Any, number: int, sheet: Sheet, column: Column) -> None:
        """A drop-down list. Typing something else is questioned only where the choice is fixed."""
        fixed = _choices(column, self.types)
        if not (choices := tuple(fixed or _suggestions(sheet, column))):
            return
        letter = xl_col_to_name(self.lists.setdefault(choices, len(self.lists)))
        validation = {
            "validate": "list",
            "source": f"=lists!${letter}$1:${letter}${len(choices)}",
            "error_type": "warning",
            "show_error": bool(fixed),
        }
        page.data_validation(_HEADER_ROW + 1, number, _LAST_ROW, number, validation)

    def _write_mandatory_meters(self, page: Any, columns: list[str]) -> None:
        meters = mandatory_meters(self.assessed).items()
        for row, (activity, unit) in enumerate(meters, start=_HEADER_ROW + 1):
            page.write_number(row, columns.index("year"), self.study.year)
            page.write_string(row, columns.index("activity"), activity)
            page.write_string(row, columns.index("unit"), unit)


def questionnaire(study: Study, product_types: Sequence[str] = ()) -> bytes:
    """The workbook for those product types, or for all that the study's rulebooks cover."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": _FIXED})
        _Questionnaire(book, study, product_types).write()
    return buffer.getvalue()
