"""The keys of `cases.yaml`. docs/reference/rulebook-yaml.md describes each."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.units import unit_name
from cradleline.model.parsing.yaml_models import Problems, model_from_yaml
from cradleline.model.parsing.yaml_values import KeyPath, YamlText
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import METERED_UNITS, PRODUCTS
from cradleline.rulebooks.en15804.form.scope import Module
from cradleline.rulebooks.en15804.form.values import Positive, Share, Words, choose_from
from cradleline.rulebooks.lines import DEFAULT_VARIANT

Row = dict[str, str | None]
"""The cells of a row of a company's table, as they are typed. None is a blank cell."""
Number = Annotated[float, Field(strict=True)]

_AMOUNT = re.compile(r"([-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?) +(\S.*)")
_WIDEST_TOLERANCE = 0.05


class Amount(NamedTuple):
    """An expected amount. A zero needs no unit."""

    value: float
    unit: str | None


def _amount(given: object) -> Amount:
    if given == 0 and not isinstance(given, bool):
        return Amount(0.0, None)
    if not (match := _AMOUNT.fullmatch(str(given))):
        raise ValueError(
            f"'{given}' is not an amount. Write a number with a decimal point and then its unit, "
            "such as 0.25 kg"
        )
    if (unit := unit_name(match[2])) not in METERED_UNITS:
        raise ValueError(choose_from(match[2], METERED_UNITS, "a unit"))
    return Amount(float(match[1]), unit)


class Given(BaseModel):
    """The product of a case, and the rows of any table of a company, by the table's name."""

    model_config = ConfigDict(frozen=True, extra="allow")
    __pydantic_extra__: dict[str, tuple[Row, ...]]

    product: Row = Field(default_factory=dict)

    def tables(self) -> dict[str, tuple[Row, ...]]:
        """Return the rows of each table that is given."""
        return dict(self.model_extra or {})

    def problems(self, path: KeyPath, tables: Mapping[str, Table]) -> Problems:
        """Find the tables and columns that a company cannot have."""
        rows = [((*path, "product"), PRODUCTS, self.product)]
        for name, listed in self.tables().items():
            if name not in tables:
                yield (*path, name), choose_from(name, ["product", *tables], "a table")
                continue
            rows += [((*path, name, at), tables[name], row) for at, row in enumerate(listed)]
        for place, table, row in rows:
            for column in row:
                if column not in table.names:
                    what = f"a column of {table.name}"
                    yield (*place, column), choose_from(column, table.names, what)


class Expected(Frozen):
    """What a case must give. Only what it lists is compared."""

    reference_flow_kg: Positive | None = None
    amounts: dict[Module, dict[Words, Annotated[Amount, PlainValidator(_amount)]]] = Field(
        default_factory=dict
    )
    """By module and activity, the sum of the inventory lines."""
    parameters: dict[str, Number] = Field(default_factory=dict)
    factors: dict[str, Number | None] = Field(default_factory=dict)
    """By a further unit's words, its conversion factor. None is a factor that is withheld."""
    incomplete: tuple[Module, ...] | None = None
    """All the modules that lack data. An empty list expects that none does."""
    findings: tuple[Words, ...] = ()
    """Checks that must have a finding."""
    rejected: Words | None = None
    """Words from the reason for which the product must be rejected."""

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        has_results = (
            self.reference_flow_kg is not None
            or self.incomplete is not None
            or any(self.amounts.values())
            or bool(self.parameters or self.factors)
        )
        if not (has_results or self.findings or self.rejected):
            raise ValueError(
                "The case expects nothing, so it could never fail. Give at least one of "
                + ", ".join(type(self).model_fields)
            )
        if self.rejected and has_results:
            raise ValueError("A rejected product has no results. Remove them, or `rejected`")
        if (self.rejected or "").lower() in ("true", "yes", "false", "no"):
            raise ValueError(
                "Give `rejected` some words of the reason, so that no other fault can pass for it"
            )
        return self


class Case(Frozen):
    """One product with its data, and what the rulebook must make of it."""

    name: Words
    settings: dict[str, Any] = Field(default_factory=dict)
    """As under the rulebook's id in study.yaml."""
    given: Given = Given()
    variant: Words = DEFAULT_VARIANT
    tolerance: Annotated[Share, Field(le=_WIDEST_TOLERANCE)] = 1e-4
    """The share of an expected figure by which the calculated one may differ."""
    expect: Expected


class CasesFile(Frozen):
    """The content of `cases.yaml`. Its `settings` and `given` hold for every case."""

    settings: dict[str, Any] = Field(default_factory=dict)
    given: Given = Given()
    cases: tuple[Case, ...] = Field(min_length=1)

    def problems(self, tables: Mapping[str, Table]) -> Problems:
        """Find unknown tables and columns, and cases that share a name."""
        yield from self.given.problems(("given",), tables)
        names = [case.name for case in self.cases]
        for position, case in enumerate(self.cases):
            yield from case.given.problems(("cases", position, "given"), tables)
            if names.index(case.name) != position:
                yield ("cases", position, "name"), "Another case has this name. Choose another."


def read_cases(
    content: bytes, file: str, tables: Mapping[str, Table]
) -> tuple[CasesFile, YamlText]:
    """Read a cases.yaml whose cases may give those tables. A StudyError lists its mistakes."""
    return model_from_yaml(CasesFile, content, file, partial(CasesFile.problems, tables=tables))
