"""The workbook that a company fills in."""

import io
from collections.abc import Sequence
from datetime import datetime

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from cradleline.rulebooks.registry import RULEBOOKS
from cradleline.study.model import Study
from cradleline.tables.inputs import PLANT_TABLES
from cradleline.tables.model import NUMERIC, Column, Kind, Table

_HEADER_ROW, _LAST_ROW = 2, 20_000
_FIXED = datetime(2026, 1, 1)  # so that the same study gives the same file
_HELP = (
    "Fill in one sheet per table, from row 4 on. Leave a sheet empty if it does not apply.",
    "Keep the names of the sheets and the headings in row 3. A dark heading is required.",
    "Row 2 says what each column takes. A blank is not zero: enter 0 where there is none.",
)


def _choices(column: Column, types: Sequence[str]) -> Sequence[str]:
    if column.name == "product_type":
        return [*types, "intermediate", "other"]
    return (
        ("yes", "no")
        if column.kind is Kind.BOOLEAN
        else ()
        if column.kind is Kind.NAMES
        else column.choices
    )


def _tables(study: Study) -> list[Table]:
    specific = {name for rulebook in RULEBOOKS.values() for name in rulebook.own_tables}
    wanted = {name for rulebook in study.active_rulebooks() for name in rulebook.own_tables}
    return [table for table in PLANT_TABLES if table.name in wanted or table.name not in specific]


def questionnaire(study: Study) -> bytes:
    buffer, lists = io.BytesIO(), dict[tuple[str, ...], int]()
    types = list(
        dict.fromkeys(name for each in study.active_rulebooks() for name in each.product_types)
    )
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": _FIXED})
        as_text, note = (
            book.add_format({"num_format": "@"}),
            book.add_format({"text_wrap": True, "valign": "top", "font_size": 9}),
        )
        headings = {
            True: book.add_format({"bold": True, "bg_color": "#2B6A99", "font_color": "white"}),
            False: book.add_format({"bold": True, "bg_color": "#DDE7EF"}),
        }
        first = book.add_worksheet("help")
        for row, line in enumerate(
            [
                f"Plant data for {study.year}",
                *_HELP,
                *(each.title for each in study.active_rulebooks()),
            ]
        ):
            first.write_string(row, 0, line)
        for table in _tables(study):
            sheet = book.add_worksheet(table.name)
            sheet.write_string(0, 0, table.description.replace("`", ""))
            sheet.set_row(1, 84)
            sheet.freeze_panes(_HEADER_ROW + 1, 0)
            for number, column in enumerate(table.columns):
                # As text, an id keeps its leading zeros.
                sheet.set_column(
                    number,
                    number,
                    max(24, len(column.name) + 2),
                    None if column.kind in NUMERIC else as_text,
                )
                sheet.write_string(
                    1,
                    number,
                    ". ".join(
                        filter(
                            None, [column.description.replace("`", ""), column.limits.capitalize()]
                        )
                    ),
                    note,
                )
                sheet.write_string(_HEADER_ROW, number, column.name, headings[column.required])
                if choices := tuple(_choices(column, types)):
                    letter = xl_col_to_name(lists.setdefault(choices, len(lists)))
                    source = f"=lists!${letter}$1:${letter}${len(choices)}"
                    sheet.data_validation(
                        _HEADER_ROW + 1,
                        number,
                        _LAST_ROW,
                        number,
                        {"validate": "list", "source": source, "error_type": "warning"},
                    )
        hidden = book.add_worksheet("lists")
        hidden.hide()
        for choices, number in lists.items():
            hidden.write_column(0, number, choices)
    return buffer.getvalue()
