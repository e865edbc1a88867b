"""The optional YAML files with which a rulebook adds to Cradleline's configuration.

They lie in the rulebook's folder, and have the same form wherever the rulebook comes from.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, Self, TypeVar

from pydantic import BaseModel, Field, RootModel

from cradleline.model.catalog.cited import Frozen
from cradleline.model.errors import StudyError
from cradleline.model.parsing.yaml_models import model_from_yaml
from cradleline.model.resources import config
from cradleline.model.tables.model import Column, Headings, Table
from cradleline.rulebooks.questions import Questions

Model = TypeVar("Model", bound=BaseModel)

FILES = CHECKS, MONITORING, HEADERS, NEW_STUDY = (
    "checks.yaml",
    "monitoring.yaml",
    "headers.yaml",
    "new_study.yaml",
)


class Check(Frozen):
    """One entry of checks.yaml. config/checks/README.md explains the fields."""

    kind: Literal["action", "disclosure", "note"]
    meaning: str
    remedy: str = ""


class Headers(Frozen):
    """The content of headers.yaml: other names of the rulebook's own tables and columns."""

    tables: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    columns: dict[str, Headings] = Field(default_factory=dict)

    def added_to(self, table: Table) -> Table:
        """The table with these names, by which the readers then recognise it."""

        def with_headings(column: Column) -> Column:
            keys = (f"{table.name}.{column.name}", column.name)
            given = next((self.columns[key] for key in keys if key in self.columns), None)
            return replace(column, headings=given or column.headings)

        return replace(
            table,
            columns=tuple(map(with_headings, table.columns)),
            other_names=self.tables.get(table.name, table.other_names),
        )


class SheetLayout(Frozen):
    """How the questionnaire shows one table."""

    example: dict[str, Any] = Field(default_factory=dict)
    """An illustrative cell for each column."""
    only_for: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    """The columns that only some product types need. The types may have * as a wildcard."""
    on_request: tuple[str, ...] = ()
    """The columns that appear only if a rulebook's `questions` ask for them."""
    suggests: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    """The kinds of standard activity that a column's drop-down list offers."""


class NewStudy(Frozen):
    """The content of new_study.yaml: what `cradleline init` writes for the rulebook."""

    settings: str | None = None
    """The text below the rulebook's id in study.yaml. Without it, only the method is written."""
    precedence: int = 100
    """Of the rulebooks that cover a product type, the one with the lowest is switched on."""
    on_by_default: bool = False
    """Whether it is switched on in a study for which no product type is named."""
    lists_product_types: bool = False
    """Whether the named types are written as its setting `product_types`, to confine it to them."""
    questions: Questions = Questions()
    sheets: dict[str, SheetLayout] = Field(default_factory=dict)


def _parsed(files: Mapping[str, bytes], name: str, model: type[Model], where: str) -> Model:
    """Read one of the files as that model. A file that is absent has no entries."""
    if name not in files:
        return model.model_validate({})
    return model_from_yaml(model, files[name], f"{where}/{name}")[0]


def _refuse_unknown_units(headers: Headers, where: str) -> None:
    quantities = config("headers.yaml")["quantities"]
    for column, headings in headers.columns.items():
        if headings.unit and headings.unit not in quantities.get(headings.quantity, ()):
            raise StudyError(
                f"{where}/{HEADERS}: The unit of {column} needs a `quantity` that has it. "
                f"Choose from {', '.join(quantities)}."
            )


@dataclass(frozen=True)
class Supplements:
    """What the optional files of one rulebook hold."""

    checks: Mapping[str, Check]
    monitoring: Mapping[str, dict[str, Any]]
    """Plausible ranges in the form of config/monitoring.yaml. The study validates them."""
    headers: Headers
    new_study: NewStudy

    @classmethod
    def read(cls, files: Mapping[str, bytes], where: str) -> Self:
        """Read them from the contents of a folder, which messages call `where`."""
        headers = _parsed(files, HEADERS, Headers, where)
        _refuse_unknown_units(headers, where)
        return cls(
            _parsed(files, CHECKS, RootModel[dict[str, Check]], where).root,
            _parsed(files, MONITORING, RootModel[dict[str, dict[str, Any]]], where).root,
            headers,
            _parsed(files, NEW_STUDY, NewStudy, where),
        )
