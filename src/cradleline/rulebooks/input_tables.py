"""All the input tables of a study: the common ones, and those that rulebooks bring."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from importlib import import_module
from pathlib import Path

from cradleline.model.tables.inputs import BESIDE_PLANT_TABLES, COMMON_PLANT_TABLES, OF_STUDY_ONLY
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import PRODUCTS

_PRODUCT_TYPE = "product_type"


def _of_shipped_rulebooks() -> Iterator[Table]:
    """Yield the `TABLES` of each package in rulebooks/ that has a module `inputs`."""
    for path in sorted(Path(__file__).parent.glob("*/inputs.py")):
        yield from import_module(f"cradleline.rulebooks.{path.parent.name}.inputs").TABLES


PLANT_TABLES: tuple[Table, ...] = (*COMMON_PLANT_TABLES, *_of_shipped_rulebooks())
COMPANY_TABLES: tuple[Table, ...] = (*PLANT_TABLES, *BESIDE_PLANT_TABLES)
INPUT_TABLES: tuple[Table, ...] = (*COMPANY_TABLES, *OF_STUDY_ONLY)
"""The tables that Cradleline ships. Code that serves a study takes them from `Study.tables`."""


@dataclass(frozen=True)
class InputTables:
    """The tables that one study reads: the shipped ones, and those of its plug-ins."""

    of_plug_ins: tuple[Table, ...] = ()
    covered_types: tuple[str, ...] = ()
    """The product types that the study's rulebooks cover."""

    @cached_property
    def plant(self) -> tuple[Table, ...]:
        """The tables that describe a company's plants and products."""
        return (*PLANT_TABLES, *self.of_plug_ins)

    @cached_property
    def company(self) -> Mapping[str, Table]:
        """The tables that a company's folder may hold, by name."""
        return {table.name: table for table in (*self.plant, *BESIDE_PLANT_TABLES)}

    @cached_property
    def all(self) -> tuple[Table, ...]:
        """The tables of companies, and those that only the study itself has."""
        return (*self.company.values(), *OF_STUDY_ONLY)

    @cached_property
    def product_types(self) -> tuple[str, ...]:
        """The types of config/product_types.yaml, and those that the study's rulebooks add."""
        return tuple(dict.fromkeys([*PRODUCTS[_PRODUCT_TYPE].choices, *self.covered_types]))

    def to_validate(self) -> Iterator[Table]:
        """Yield all tables, with the study's product types as the choices of `product_type`."""
        for table in self.all:
            columns = tuple(
                replace(column, choices=self.product_types)
                if column.name == _PRODUCT_TYPE
                else column
                for column in table.columns
            )
            yield replace(table, columns=columns)


SHIPPED_TABLES = InputTables()
