"""What stands in and around a table without being data: repeated headers, notes and side cells."""

import re
from collections.abc import Iterator
from itertools import pairwise

import polars as pl

from cradleline.model.findings import finding, flag
from cradleline.model.frames import holds_any, per_value, rows_where
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.tables.model import Table
from cradleline.readers.body import UNNAMED, any_filled, listed, name_of, text_columns
from cradleline.readers.headers import Header, Heading, is_unit
from cradleline.readers.words import vocabulary

NUMBER = r"^[+-]?[\d\s.,'\u2019]*\d([eE][+-]?\d+)?\s*%?$"
"""What looks like a number in any notation."""
SHIFTED = "is_shifted"
"""The column that marks a row whose cells may have moved to the right."""

Step = tuple[pl.DataFrame, list[pl.DataFrame]]
"""The cells after a step of reading, and its findings."""

_FOOTNOTE = r"^([*¹²³]+\)?\s*\w|#+\s|\d\)\s)"
_WORDS_BELOW, _WORDS_WITHIN, _WORDS_OF_A_NAME = 2, 4, 2
"""A lone text is a note from this many words on: below the table after a blank row, or anywhere.
Where it stands in the place of a product's or material's name, it needs that many more."""


def _repeated_unit_rows(cells: pl.DataFrame, header: Header, repeats: pl.Series) -> pl.Series:
    """The rows of units below the `repeats` of a two-row header. Other units stop the file."""
    headings = header.read.values()
    has_number = pl.col([name_of(heading) for heading in headings]).str.contains(NUMBER)
    unit_rows = cells.filter(
        pl.col("row").is_in((repeats + 1).implode()),
        ~pl.any_horizontal(has_number.fill_null(False)),
    )
    for row in unit_rows.iter_rows(named=True):
        for heading in headings:
            unit = (row[name_of(heading)] or "").strip("[]()")
            if unit not in heading.text:
                raise UnreadableError(
                    "The units differ from those of the first header.", row["row"]
                )
    return unit_rows["row"]


def _repeats_heading(heading: Heading) -> pl.Expr:
    """Whether a cell has the text of its heading, in any letter case and spacing."""
    cell = pl.col(name_of(heading)).str.replace_all(r"\s+", " ").str.to_lowercase()
    return cell.eq_missing((heading.first_line or heading.text).lower())


def without_repeated_headers(cells: pl.DataFrame, header: Header) -> Step:
    """Leave out the header where it is repeated, as on each page of a printed list.

    A second header that differs from the first may change the columns or their units, and stops
    the file.
    """
    texts = [heading.text for heading in header.read.values()]
    names = [name_of(heading) for heading in header.read.values()]
    spellings = list({form for text in texts for form in (text, text.lower(), text.upper())})
    if not any(holds_any(cells[name], spellings) for name in names):
        return cells, []
    repeats = rows_where(cells, pl.sum_horizontal(pl.col(names).is_in(spellings)) >= 2)
    if repeats.is_empty():
        return cells, []
    is_same = pl.all_horizontal(
        _repeats_heading(heading)
        for heading in header.headings
        if heading.text and (heading.column or heading.is_amount)
    )
    differing = repeats.filter(~is_same)
    if differing.height:
        message = (
            "The row is a second header that differs from the first. Put all rows under one header."
        )
        raise UnreadableError(message, differing["row"][0])
    left_out = repeats["row"]
    if any(heading.first_line for heading in header.headings):
        left_out = pl.concat([left_out, _repeated_unit_rows(cells, header, left_out)])
    message = f"The header is repeated in {listed(repeats['row'])}, and is left out there."
    data = cells.filter(~pl.col("row").is_in(left_out.implode()))
    return data, [finding("info", "repeated_header", message)]


def _reads_as_note(table: Table, names: list[str], is_data: pl.Expr) -> pl.Expr:
    """Whether the text of a row without figures is a note, to judge by its words and its place.

    `names` are the frame's columns that are read, from left to right.
    """
    given = [column for column in table.columns if column.typed in names]
    text, is_lone = pl.coalesce(names), pl.sum_horizontal(pl.col(names).is_not_null()) == 1
    follows_gap = (pl.col("row").diff() > 1) & (pl.col("row") > pl.col("row").filter(is_data).max())
    is_below_table = follows_gap.fill_null(False).cum_max()
    may_be_name = any_filled(
        column.typed
        for column in given
        if column.required and not column.refers_to and column.dtype == pl.String
    )
    # Above rows without an id, a lone text in that column may be the id of their block.
    references = (pl.col(column.typed) for column in given if column.refers_to)
    heads_block = pl.any_horizontal(
        False, *(cell.is_not_null() & cell.shift(-1).is_null() for cell in references)
    ) & is_data.shift(-1).fill_null(False)

    opening = "(?i)^(" + "|".join(map(re.escape, vocabulary("notes"))) + ")"
    is_announced = text.str.contains(rf"{opening}\s*(:|$)") | (
        is_lone & text.str.contains(_FOOTNOTE)
    )
    has_opening = text.str.contains(rf"{opening}\s|:(\s|$)")
    words = text.str.count_matches(r"\S+").cast(pl.Int64)
    words = pl.when(may_be_name).then(words - _WORDS_OF_A_NAME).otherwise(words)
    is_sentence = words >= pl.when(is_below_table).then(_WORDS_BELOW).otherwise(_WORDS_WITHIN)
    return (
        is_announced
        | (has_opening & is_below_table & (text == pl.col(names[0])))
        | (is_lone & ~heads_block & (is_sentence | (has_opening & ~may_be_name)))
    )


def without_note_rows(
    table: Table, cells: pl.DataFrame, figures: list[str], ids: pl.Series
) -> Step:
    """Leave out the rows that are plainly notes. A row that may be half-filled data stays.

    `figures` names the columns of amounts and other figures, and `ids` holds the ids of the
    company's products and plants.
    """
    given = [column for column in table.columns if column.typed in cells]
    required = [column.typed for column in given if column.required]
    if required and not any(cells[name].has_nulls() for name in required):
        return cells, []
    wanted = {*(column.typed for column in given), *figures}
    names = [name for name in cells.columns if name in wanted]
    text = pl.coalesce(names)
    has_figure = pl.any_horizontal(False, *(pl.col(name).str.contains(NUMBER) for name in figures))
    if required:
        is_complete = pl.all_horizontal(pl.col(required).is_not_null())
    else:
        is_complete = pl.sum_horizontal(pl.col(names).is_not_null()) > 1
    is_data = has_figure.fill_null(False) | is_complete
    if rows_where(cells, ~is_data).is_empty():
        return cells, []
    is_value = text.is_in(ids.implode()) | text.str.contains(NUMBER)
    notes = rows_where(cells, ~is_data & ~is_value & _reads_as_note(table, names, is_data))
    if notes.is_empty():
        return cells, []
    message = (
        f"The text in {listed(notes['row'])} is taken for a note and ignored, such as "
        f"'{notes.select(text).item(0, 0)}'."
    )
    data = cells.filter(~pl.col("row").is_in(notes["row"].implode()))
    return data, [finding("info", "note_ignored", message)]


def _split_numbers(header: Header, cells: pl.DataFrame, figures: list[str]) -> pl.Expr:
    """How many of the row's figures may be the first half of a number with a decimal comma."""
    names = {heading.index: name_of(heading) for heading in header.headings}
    names |= {int(name.removeprefix(UNNAMED)): name for name in text_columns(cells, UNNAMED)}
    return pl.sum_horizontal(
        0,
        *(
            pl.col(names[left]).str.contains(r"^[+-]?[\d.]+$")
            & pl.col(names[right]).str.contains(r"^\d[\d.]*\s*%?$")
            for left, right in pairwise(sorted(names))
            if right == left + 1 and names[left] in figures and names[right] in cells
        ),
    )


def with_shifted_rows_marked(
    cells: pl.DataFrame, header: Header, figures: list[str], delimiter: str
) -> pl.DataFrame:
    """Mark as SHIFTED the rows whose cells under no heading may have been pushed there.

    An unquoted decimal comma does that in a comma-separated file. In any file, a number or a unit
    directly to the right of a headed column is suspect. `delimiter` is empty for a workbook.
    """
    if not (unnamed := text_columns(cells, UNNAMED)):
        return cells
    splits, shifted = _split_numbers(header, cells, figures), []
    for name in unnamed:
        index, cell = int(name.removeprefix(UNNAMED)), pl.col(name)
        headed_to_left = [heading.index for heading in header.headings[:index] if heading.text]
        if not headed_to_left:
            continue
        distance = index - max(headed_to_left)
        is_number = cell.str.contains(NUMBER)
        if delimiter == ",":
            shifted.append(cell.is_not_null() & (splits >= distance))
        if distance == 1:
            shifted.append(
                per_value(cells[name], lambda text: text if is_unit(text) else None).is_not_null()
            )
            shifted.append(is_number if delimiter else is_number & (splits > 0))
    return cells.with_columns(pl.any_horizontal(False, *shifted).fill_null(False).alias(SHIFTED))


def side_cell_findings(cells: pl.DataFrame, data: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Findings on the cells under no heading. `data` holds the rows of `cells` that are read."""
    if SHIFTED not in cells:
        return
    shifted = data.filter(SHIFTED)
    yield flag(
        shifted,
        "error",
        "surplus_cells",
        "The row has a cell under no column name, so its values may have shifted. "
        "Look for a decimal comma or unquoted text with a separator, or name the column.",
        product_id=None,
    )
    is_note = any_filled(text_columns(cells, UNNAMED)) & ~pl.col("row").is_in(
        shifted["row"].implode()
    )
    if (notes := rows_where(cells, is_note)).height:
        message = (
            f"The cells under no heading in {listed(notes['row'])} are taken for notes and ignored."
        )
        yield finding("info", "side_note_ignored", message)
