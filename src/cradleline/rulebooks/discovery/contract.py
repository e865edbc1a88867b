"""Whether a plug-in gives what the pipeline asks of a rulebook."""

import inspect
import re
from collections.abc import Iterator
from typing import Any

from cradleline.model.tables.model import Table
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.input_tables import INPUT_TABLES
from cradleline.rulebooks.settings import RulebookSettings

_NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)*")
_TAKEN_TABLES = {*(table.name for table in INPUT_TABLES), "findings", "datasets", "help", "lists"}
_TAKEN_COLUMNS = {"company", "file", "row"}
_ATTRIBUTES = ("title", "declared_unit", "product_types", "stages")


def _problems_of_table(table: Table) -> Iterator[str]:
    for name in (table.name, *table.names):
        if not _NAME.fullmatch(name):
            yield f"The name '{name}' must consist of lower-case letters, digits and underscores."
    if table.name in _TAKEN_TABLES:
        yield f"Cradleline has a table {table.name} already."
    for name in sorted(_TAKEN_COLUMNS.intersection(table.names)):
        yield f"The table {table.name} may not have a column {name}, which Cradleline adds."
    if table.required:
        yield f"The table {table.name} may not be required of all companies. Test it in `check`."
    if "product_id" in table.names and not table["product_id"].required:
        yield f"The column product_id of the table {table.name} must be required."
    if not set(table.key or ["product_id"]) <= set(table.names):
        yield f"The table {table.name} needs a key of its own columns, or a column product_id."


def problems_of_class(loaded: object, rulebook_id: str) -> Iterator[str]:
    """Yield a sentence for each reason why what an entry point names is no usable rulebook."""
    if not (isinstance(loaded, type) and issubclass(loaded, Rulebook)):
        yield "Its entry point must name a subclass of Rulebook."
        return
    if getattr(loaded, "id", None) != rulebook_id:
        yield f"The class must have the id '{rulebook_id}', which is the name of its entry point."
    if inspect.isabstract(loaded):
        yield f"The class lacks the methods {', '.join(sorted(loaded.__abstractmethods__))}."
    model = getattr(loaded, "settings_model", None)
    if not (isinstance(model, type) and issubclass(model, RulebookSettings)):
        yield "Its `settings_model` must be RulebookSettings or a subclass of it."
    if not isinstance(loaded.tables, tuple) or not all(isinstance(t, Table) for t in loaded.tables):
        yield "Its `tables` must be a tuple of Table."
        return
    for table in loaded.tables:
        yield from _problems_of_table(table)


def problems_of_instance(rulebook: Rulebook[Any]) -> Iterator[str]:
    """Yield the problems with the attributes that a rulebook may derive from its settings."""
    if missing := [name for name in _ATTRIBUTES if not hasattr(rulebook, name)]:
        yield f"The class lacks the attributes {', '.join(missing)}."
    elif isinstance(rulebook.product_types, str) or not all(
        _NAME.fullmatch(name) for name in rulebook.product_types
    ):
        yield "Its `product_types` must be a tuple of names in lower case with underscores."
