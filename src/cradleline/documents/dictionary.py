"""docs/reference/tables.md, derived from the declarations. `make docs` writes it."""

import sys

from cradleline.model.tables import published
from cradleline.model.tables.columns import KEY
from cradleline.model.tables.model import Column, Table
from cradleline.rulebooks.input_tables import INPUT_TABLES

_INTRODUCTION = """\
# Tables

`make docs` writes this page from the declarations in `src/cradleline/model/tables/` and in
`src/cradleline/rulebooks/*/inputs.py`. A [plug-in](plug-ins.md) may bring further input tables.
[Studies](../guides/studies.md) says how cells are read,
and [Results](../guides/results.md) where the files are.
"""


def _rules(column: Column) -> str:
    rules = [
        "required" if column.required else "",
        column.limits,
        ", ".join(f"`{choice}`" for choice in column.choices),
        f"listed in `{column.refers_to}`" if column.refers_to else "",
    ]
    return "; ".join(rule for rule in rules if rule)


def _input(table: Table) -> list[str]:
    key = f" Key: {', '.join(f'`{name}`' for name in table.key)}." if table.key else ""
    return [
        f"### {table.name}\n\n{table.description}{key}\n",
        "| Column | Type | Meaning | Rules |\n|---|---|---|---|",
        *(
            f"| `{c.name}` | {c.kind.value} | {c.description} | {_rules(c)} |"
            for c in table.columns
        ),
        "",
    ]


def _columns(columns: tuple[Column, ...]) -> list[str]:
    rows = (f"| `{c.name}` | {c.dtype} | {c.description} |" for c in columns)
    return ["| Column | Type | Meaning |\n|---|---|---|", *rows, ""]


def _published(table: Table) -> list[str]:
    keyed = table.columns[: len(KEY)] == KEY
    own = table.columns[len(KEY) :] if keyed else table.columns
    lead = " It starts with the key." if keyed else ""
    return [f"### {table.name}\n\n{table.description}{lead}\n", *_columns(own)]


def dictionary() -> str:
    """Write every input table and published table with its columns, as a page of Markdown."""
    lines = [_INTRODUCTION, "## Input tables\n"]
    for table in INPUT_TABLES:
        lines += _input(table)
    lines += ["## Published tables\n\nThe key of an assessment:\n", *_columns(KEY)]
    for table in published.ALL_TABLES:
        lines += _published(table)
    return "\n".join(lines)


if __name__ == "__main__":
    sys.stdout.buffer.write(dictionary().encode())
