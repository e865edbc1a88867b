"""Which file or sheet of a company's folder holds which table."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePosixPath
from typing import NamedTuple

from cradleline.core.text import snake
from cradleline.ingest.csv_text import Grid, UnreadableError
from cradleline.ingest.sheets import SUFFIXES, read_sheets
from cradleline.store.runs import Input
from cradleline.tables.inputs import COMPANY_TABLES

_TEXT = (".csv", ".tsv", ".txt")
_TABLES = {table.name for table in COMPANY_TABLES}
_OF_QUESTIONNAIRE = ("help", "lists")


class Part(NamedTuple):
    name: str
    """What it calls itself, which may be a table's name."""
    label: str
    """`file`, or `file#sheet`."""
    content: bytes = b""
    grid: Grid | None = None
    fault: str | None = None
    is_readable: bool = True


def _sheets(path: PurePosixPath, content: bytes) -> Iterator[Part]:
    sheets = read_sheets(content)
    names = {name: snake(name) for name in sheets if snake(name) not in _OF_QUESTIONNAIRE}
    if snake(path.stem) in _TABLES and _TABLES.isdisjoint(names.values()) and names:
        if len(names) > 1:
            raise UnreadableError(f"It has several sheets. Name the right one {snake(path.stem)}.")
        names = dict.fromkeys(names, snake(path.stem))
    for sheet, name in names.items():
        yield Part(name, f"{path.name}#{sheet}", content, sheets[sheet])


def may_hold_tables(file: str) -> bool:
    path = PurePosixPath(file)
    suffix = path.suffix.lower()
    return suffix in SUFFIXES or (suffix in _TEXT and snake(path.stem) in _TABLES)


def parts(files: Iterable[Input], content: Callable[[Input], bytes]) -> Iterator[Part]:
    for kept in files:
        path = PurePosixPath(kept.file)
        name = snake(path.stem)
        try:
            if kept.fault or not kept.checksum:
                yield Part(name, path.name, fault=kept.fault, is_readable=False)
            elif path.suffix.lower() in SUFFIXES:
                yield from _sheets(path, content(kept))
            else:
                yield Part(name, path.name, content(kept))
        except UnreadableError as error:
            yield Part(name, path.name, fault=str(error))
