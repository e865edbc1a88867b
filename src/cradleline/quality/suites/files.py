"""Where a study keeps its suites, and which table each is about.

`expectations/products.json` is about `products`. So are `expectations/products.ranges.json` and
`expectations/products/ranges.json`, which is where the library saves a suite `products.ranges`.
"""

from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from cradleline.model.tables.model import Table
from cradleline.model.tables.published import RESULT_TABLES
from cradleline.model.text import snake
from cradleline.rulebooks.input_tables import InputTables

FOLDER = "expectations"

_RESULTS = {table.name: table for table in RESULT_TABLES}


def suite_files(study: Path) -> Iterator[Path]:
    """Yield every file in a study's folder of suites, but for hidden ones and notes in Markdown."""
    for folder in sorted(path for path in study.iterdir() if path.name.lower() == FOLDER):
        for path in sorted(folder.rglob("*")):
            parts = path.relative_to(folder).parts
            is_hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in parts)
            if not (is_hidden or path.is_dir() or path.suffix.lower() == ".md"):
                yield path


def table_name(file: str) -> str:
    """The name of the table that a suite's file is about. The path is relative to the study."""
    return snake(PurePosixPath(file).parts[1].partition(".")[0])


def is_on_results(file: str, tables: InputTables) -> bool:
    """Whether a suite's file is about a table of results, and not about an input table."""
    name = table_name(file)
    return name in _RESULTS and name not in tables.company


def testable_tables(tables: InputTables) -> dict[str, Table]:
    """The input tables and the tables of results that a suite may be about, by name."""
    inputs = {table.name: table for table in tables.to_validate()}
    return inputs | {name: table for name, table in _RESULTS.items() if name not in inputs}
