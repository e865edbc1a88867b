"""Find which file or sheet of a company's folder holds which table."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePosixPath
from typing import NamedTuple

from cradleline.model.parsing.csv_text import Grid, UnreadableError
from cradleline.model.text import snake
from cradleline.readers.sheets import SUFFIXES, is_workbook, read_sheets
from cradleline.readers.words import table_meant, vocabulary
from cradleline.rulebooks.input_tables import InputTables
from cradleline.runtime.warehouse.runs import Input

_TEXT = (".csv", ".tsv", ".txt")
_OF_QUESTIONNAIRE = ("help", "lists")


class Part(NamedTuple):
    """A text file or a sheet in a company's folder, which may hold a table."""

    name: str
    """The name of the file or sheet in snake case, which may be a table's name."""
    label: str
    """How findings name it: `file`, or `file#sheet`."""
    content: bytes = b""
    grid: Grid | None = None
    fault: str | None = None
    is_readable: bool = True
    meant: str | None = None
    """The table for which its name is another word, as Rezeptur is for recipes."""


def _sheets(path: PurePosixPath, content: bytes, tables: InputTables) -> Iterator[Part]:
    """Yield the sheets of a workbook. One that is named after a table gives it only one sheet."""
    sheets, stem = read_sheets(content), snake(path.stem)
    names = {name: snake(name) for name in sheets if snake(name) not in _OF_QUESTIONNAIRE}
    if stem in tables.company and tables.company.keys().isdisjoint(names.values()) and names:
        meant = {
            sheet: name
            for sheet, name in names.items()
            if table_meant(name, tables.of_plug_ins) == stem
        }
        names = meant or names
        if len(names) == 1:
            names = dict.fromkeys(names, stem)
        elif stem not in vocabulary("common_file_names"):
            raise UnreadableError(f"It has several sheets. Name the right one {stem}.")
    for sheet, name in names.items():
        of_file = table_meant(stem, tables.of_plug_ins) if len(names) == 1 else None
        other = None if name in tables.company else of_file or table_meant(name, tables.of_plug_ins)
        yield Part(name, f"{path.name}#{sheet}", content, sheets[sheet], meant=other)


def may_hold_tables(file: str, tables: InputTables) -> bool:
    """Whether a file of a company's folder is worth reading, to judge by its name."""
    path = PurePosixPath(file)
    is_named = (
        snake(path.stem) in tables.company or table_meant(path.stem, tables.of_plug_ins) is not None
    )
    suffix = path.suffix.lower()
    return suffix in SUFFIXES or (suffix in _TEXT and is_named)


def parts(
    files: Iterable[Input], content: Callable[[Input], bytes], tables: InputTables
) -> Iterator[Part]:
    """Yield each text file and each sheet. An `.xls` file may be text, as ERP systems export it."""
    for file in files:
        path = PurePosixPath(file.file)
        name = snake(path.stem)
        try:
            if file.fault or not file.checksum:
                yield Part(name, path.name, fault=file.fault, is_readable=False)
                continue
            data, suffix = content(file), path.suffix.lower()
            is_export = suffix == ".xls" and not is_workbook(data)
            if suffix in SUFFIXES and not is_export:
                yield from _sheets(path, data, tables)
            elif (
                is_export
                and name not in tables.company
                and not table_meant(name, tables.of_plug_ins)
            ):
                raise UnreadableError(
                    "The file is no workbook. If it is a table exported as text, give it "
                    "that table's name, such as meters.xls."
                )
            else:
                yield Part(name, path.name, data, meant=table_meant(name, tables.of_plug_ins))
        except UnreadableError as error:
            yield Part(name, path.name, fault=str(error))
