"""Building the inventories of several companies in one pass of a rulebook.

For a small company, a rulebook's time goes into its many operations on tables and not into their
rows. So the companies' tables are joined into one portfolio, in which each id of a product or a
plant begins with a tag of its company. The inventory is split by these tags, and they are removed.

Some rows hold for a whole company, such as those of the table `materials`. Companies can share a
pass only if these rows are the same, so that no company's figures depend on another's data.
"""

import secrets
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.digest import digest
from cradleline.model.frames import rows_where
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.location_based import inventory_of_all_variants
from cradleline.rulebooks.registry import AnyRulebook

_OWNING_IDS = ("product_id", "plant_id")
_IDS = (*_OWNING_IDS, "intermediate", "co_product_of")
_NOT_FOR_INVENTORY = ("compositions", "fuels", "ratings")
"""A portfolio has already applied the first two, and only the interpretation reads the third."""


class CompanyPortfolio(NamedTuple):
    """Some products of one company, as `Portfolio.detached` gives them."""

    company: str
    portfolio: Portfolio


class _NotSeparableError(Exception):
    """An inventory has rows that belong to no single company."""


def _is_company_wide(rows: pl.DataFrame) -> pl.Expr:
    """Select the rows that name neither a product nor a plant."""
    ids = [pl.col(name).is_null() for name in _OWNING_IDS if name in rows]
    return pl.all_horizontal(ids) if ids else pl.lit(True)


def _folder(company: str) -> str:
    return f"companies/{company}/"


def _company_wide_rows(own: CompanyPortfolio, neutral_name: str) -> dict[str, pl.DataFrame]:
    """Return the rows that hold for a whole company, with a neutral name in their file's path."""
    file = pl.col("file").str.replace(_folder(own.company), _folder(neutral_name), literal=True)
    found = {}
    for name, rows in own.portfolio.whole.items():
        if name in _NOT_FOR_INVENTORY or rows.is_empty():
            continue
        if not (company_wide := rows_where(rows, _is_company_wide(rows))).is_empty():
            found[name] = company_wide.with_columns(file)
    return found


def can_combine(rulebook: AnyRulebook) -> bool:
    """Tell whether a rulebook's own class sets `combines_companies`, which is not inherited."""
    return bool(vars(type(rulebook)).get("combines_companies"))


def sharing_key(own: CompanyPortfolio) -> str:
    """Return a checksum that is the same for companies whose inventories can share a pass."""
    rows = _company_wide_rows(own, "any")
    return digest(list(rows), *rows.values())


@dataclass(frozen=True)
class _Combination:
    """Several companies as one portfolio, and the way back from its inventory."""

    members: Sequence[CompanyPortfolio]
    token: str
    """Random text that no user has typed. It stands for the company in a company-wide row."""

    @cached_property
    def _tags(self) -> list[str]:
        return [f"{self.token}-{number:06}-" for number in range(len(self.members))]

    def _tagged(self, tables: Sequence[pl.DataFrame]) -> pl.DataFrame:
        """Join one table of each company, without its company-wide rows."""
        tagged = [
            rows_where(rows, ~_is_company_wide(rows)).with_columns(
                (tag + pl.col(name)).alias(name) for name in _IDS if name in rows
            )
            for tag, rows in zip(self._tags, tables, strict=True)
            if not rows.is_empty()
        ]
        return pl.concat(tagged) if tagged else tables[0]

    def portfolio(self) -> Portfolio:
        """Return the portfolio of all the companies."""
        portfolios = [member.portfolio for member in self.members]
        tables = {
            name: self._tagged([each.whole[name] for each in portfolios])
            for name in portfolios[0].whole
            if name not in _NOT_FOR_INVENTORY
        }
        for name, rows in _company_wide_rows(self.members[0], self.token).items():
            tables[name] = pl.concat([rows, tables[name]])
        output = self._tagged([each.whole_output for each in portfolios])
        products = self._tagged([each["products"] for each in portfolios])
        return Portfolio(tables, output, tables, output, portfolios[0].limits).only(products)

    def _columns_with_token(self, rows: pl.DataFrame) -> list[str]:
        has_token = pl.col(pl.String).str.contains(self.token, literal=True).any()
        return [column.name for column in rows.select(has_token) if column.item()]

    def _split_rows(self, rows: pl.DataFrame) -> list[pl.DataFrame]:
        if rows.is_empty():
            return [rows for _ in self.members]
        if "product_id" not in rows:
            raise _NotSeparableError
        columns, parts = self._columns_with_token(rows), []
        for tag, member in zip(self._tags, self.members, strict=True):
            restored = {tag: "", _folder(self.token): _folder(member.company)}
            own = rows.filter(pl.col("product_id").str.starts_with(tag))
            parts.append(own.with_columns(pl.col(columns).str.replace_many(restored)))
        # A token that is left belongs to another company, and a row that is left to none.
        together = pl.concat(parts)
        if together.height != rows.height or self._columns_with_token(together[columns]):
            raise _NotSeparableError
        return parts

    def split(self, value: Any) -> list[Any]:
        """Return each company's part of an inventory, or of one of its fields."""
        if isinstance(value, pl.DataFrame):
            return self._split_rows(value)
        if is_dataclass(value) and not isinstance(value, type):
            parts = {each.name: self.split(getattr(value, each.name)) for each in fields(value)}
            return [
                replace(value, **{name: each[number] for name, each in parts.items()})
                for number in range(len(self.members))
            ]
        if isinstance(value, list | tuple | Mapping) and value:
            raise _NotSeparableError
        return [value for _ in self.members]


def inventories(rulebook: AnyRulebook, members: Sequence[CompanyPortfolio]) -> list[Inventory]:
    """Return the inventory of each company, exactly as the rulebook gives it for that one alone.

    They are built in one pass if the rulebook allows it and the companies have one `sharing_key`.
    """
    if len(members) > 1 and can_combine(rulebook) and len(set(map(sharing_key, members))) == 1:
        combination = _Combination(members, secrets.token_hex(8))
        with suppress(_NotSeparableError):
            return combination.split(inventory_of_all_variants(rulebook, combination.portfolio()))
    return [inventory_of_all_variants(rulebook, member.portfolio) for member in members]
