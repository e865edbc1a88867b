"""Which file or sheet of a company's folder holds which table."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cradleline.core.text import snake
from cradleline.ingest.csv_text import Grid, UnreadableError
from cradleline.ingest.sheets import SUFFIXES, read_sheets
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


def _sheets(path: Path, content: bytes) -> Iterator[Part]:
    sheets = read_sheets(content)
    names = {name: snake(name) for name in sheets if snake(name) not in _OF_QUESTIONNAIRE}
    if snake(path.stem) in _TABLES and _TABLES.isdisjoint(names.values()) and names:
        if len(names) > 1:
            raise UnreadableError(f"It has several sheets. Name the right one {snake(path.stem)}.")
        names = dict.fromkeys(names, snake(path.stem))
    for sheet, name in names.items():
        yield Part(name, f"{path.name}#{sheet}", content, sheets[sheet])


def parts(paths: list[Path]) -> Iterator[Part]:
    for path in paths:
        name, suffix = snake(path.stem), path.suffix.lower()
        try:
            if suffix in SUFFIXES:
                yield from _sheets(path, path.read_bytes())
            elif suffix in _TEXT and name in _TABLES:
                yield Part(name, path.name, path.read_bytes())
            else:
                yield Part(name, path.name, is_readable=False)
        except UnreadableError as error:
            yield Part(name, path.name, fault=str(error))
        except OSError as error:
            yield Part(
                name,
                path.name,
                fault=f"The file cannot be read ({error.strerror}). Check its permissions.",
            )
