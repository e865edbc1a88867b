"""Which tables a declaration has, and in which order.

An EPD rulebook gives this as `layout` in its YAML. Without one, it gets the general layout of
config/rulebooks/en15804/layout.yaml. Without `tables` or `notes`, it gets that part of it.

    layout:
      notes: [Module D is never added to A to C.]   # they stand before the tables
      more_tables:                                  # keep the general tables, and add these
        - name: Application
          parameters:
            - {label: VOC released, parameter: voc_kg, unit: kg}

    layout:
      tables:                                       # or list all tables, in their order
        - declared_unit                             # a standard table, by its name
        - {table: content, title: "Table 3: base materials"}
        - {name: Climate, indicators: [GWP-total, GWP-fossil], notes: [A note below the table.]}
        - further_units

A `parameter` is a name in the published table `parameters`, or a column of `assessments`.
"""

import re
from collections import Counter
from functools import cache
from typing import Self

from pydantic import Field, field_validator, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import config
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.sheets import COMMON_SHEETS

STANDARD_TABLES = {
    "technical_data": "Technical data",
    "content": "Content",
    "declared_unit": "Declared unit",
    "modules": "Modules",
    "transport": "Transport",
    "installation": "Installation",
    "end_of_life": "End of life",
    "potential": "Potential",
    "environmental_impacts": "Environmental impacts",
    "additional_impacts": "Additional impacts",
    "use_of_resources": "Use of resources",
    "disclaimers": "Disclaimers",
    "waste_and_outputs": "Waste and outputs",
    "biogenic_carbon": "Biogenic carbon",
    "further_units": "Further units",
    "per_kg": "Per kg",
    "programme": "Programme figures",
}
"""Each standard table, with the name of its sheet. Some bring further sheets with them."""

DEFAULTS_SHEET = "Default scenarios"
"""It follows the tables of any layout, so that no default goes undisclosed."""

RESULTS, OWN_PARAMETERS, DEFAULT_SCENARIOS = "results", "parameters", "default_scenarios"
"""The topics of an EPD's sheets, besides the names of the standard tables."""

_INDICATORS = [name for table in RULES.indicators.value.values() for name in table]
_SHEET_NAME = re.compile(r"(?!')[^\[\]:*?/\\]{1,31}(?<!')")


class Parameter(Frozen):
    """A row of a rulebook's own table of parameters."""

    label: str = Field(min_length=1)
    parameter: str = Field(min_length=1)
    unit: str = ""
    confidential: bool = False
    """Whether it hints at the recipe, so that the public EPD leaves it out."""


class DeclarationTable(Frozen):
    """A standard `table`, or a rulebook's own table of `indicators` or of `parameters`."""

    table: str | None = None
    indicators: tuple[str, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    name: str | None = None
    """The name of its sheet. A standard table has one already."""
    title: str | None = None
    notes: tuple[str, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _by_name_alone(cls, given: object) -> object:
        return {"table": given} if isinstance(given, str) else given

    @field_validator("table")
    @classmethod
    def _standard(cls, table: str | None) -> str | None:
        if table is not None and table not in STANDARD_TABLES:
            hint = did_you_mean(table, STANDARD_TABLES)
            choices = f" Choose from {', '.join(STANDARD_TABLES)}"
            raise ValueError(f"There is no standard table '{table}'.{hint or choices}")
        return table

    @field_validator("indicators")
    @classmethod
    def _of_the_standard(cls, indicators: tuple[str, ...]) -> tuple[str, ...]:
        for name in indicators:
            if name not in _INDICATORS:
                hint = did_you_mean(name, _INDICATORS) or f" Choose from {', '.join(_INDICATORS)}"
                raise ValueError(f"EN 15804+A2 has no indicator '{name}'.{hint}")
        return indicators

    @field_validator("name")
    @classmethod
    def _fits_a_sheet(cls, name: str | None) -> str | None:
        if name is not None and not _SHEET_NAME.fullmatch(name):
            raise ValueError(
                "The name of a sheet has 1 to 31 characters, none of [ ] : * ? / \\, and no "
                "apostrophe at either end. Give a longer text as `title`"
            )
        return name

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if sum(map(bool, (self.table, self.indicators, self.parameters))) != 1:
            raise ValueError("Give exactly one of `table`, `indicators` and `parameters`")
        if self.table is None and self.name is None:
            raise ValueError("Give the table a `name`, which its sheet will have")
        return self

    def sheet_name(self) -> str:
        """Return the name of the table's sheet."""
        return self.name or STANDARD_TABLES[str(self.table)]


class Layout(Frozen):
    """The tables of a declaration, and the notes that stand before them."""

    notes: tuple[str, ...] | None = None
    tables: tuple[DeclarationTable, ...] | None = None
    more_tables: tuple[DeclarationTable, ...] = ()
    """They follow the scenario tables of the general layout, or else the listed `tables`."""

    @model_validator(mode="after")
    def _sheets_have_different_names(self) -> Self:
        names = [*COMMON_SHEETS, DEFAULTS_SHEET]
        names += [table.sheet_name() for table in self.all_tables()]
        counts = Counter(name.casefold() for name in names)
        if repeated := [name for name in names if counts[name.casefold()] > 1]:
            raise ValueError(f"Two sheets are named '{repeated[-1]}'. Give one another `name`")
        return self

    def all_notes(self) -> tuple[str, ...]:
        """Return its own notes, or else those of the general layout."""
        return _general().all_notes() if self.notes is None else self.notes

    def all_tables(self) -> list[DeclarationTable]:
        """Return all tables in their order."""
        if self.tables is not None:
            return [*self.tables, *self.more_tables]
        general = _general().all_tables()
        results = [table.table for table in general].index("environmental_impacts")
        return [*general[:results], *self.more_tables, *general[results:]]


@cache
def _general() -> Layout:
    return Layout.model_validate(config("rulebooks/en15804/layout.yaml"))
