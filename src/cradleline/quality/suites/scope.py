"""Which of a study's expectations are meant for a company, where a condition names companies.

A count or a sum that is meant for one company would fail for every other, which has no such rows.
Their findings would also tell them the name of that company and its limits.
"""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import replace

import polars as pl

from cradleline.model.tables.model import Table
from cradleline.quality.suites.conditions import as_test
from cradleline.quality.suites.model import OwnExpectation


def _remainder(node: ast.expr, table: Table, company: str | None) -> ast.expr | bool:
    """Return what is left of a condition once its comparisons of `company` alone are decided."""
    match node:
        case ast.BoolOp(op=joint, values=given):
            deciding = isinstance(joint, ast.Or)
            parts = [_remainder(part, table, company) for part in given]
            if any(part is deciding for part in parts):
                return deciding
            undecided = [part for part in parts if not isinstance(part, bool)]
            if len(undecided) > 1:
                return ast.BoolOp(joint, undecided)
            return undecided[0] if undecided else not deciding
        case ast.UnaryOp(op=ast.Not() | ast.Invert() as negation, operand=negated):
            rest = _remainder(negated, table, company)
            return not rest if isinstance(rest, bool) else ast.UnaryOp(negation, rest)
    test = as_test(node, table)
    if set(test.meta.root_names()) != {"company"}:
        return node
    return bool(pl.select(company=pl.lit(company, pl.String)).select(test).item())


def applying_to(
    company: str | None, expectations: Iterable[OwnExpectation]
) -> Iterator[OwnExpectation]:
    """Yield the expectations that are meant for a company, with conditions that name no other."""
    for expectation in expectations:
        condition = expectation.condition
        if condition is None or "company" not in condition.test.meta.root_names():
            yield expectation
        elif (rest := _remainder(condition.tree, expectation.table, company)) is True:
            yield replace(expectation, condition=None)
        elif rest is not False:
            yield replace(expectation, condition=replace(condition, text=ast.unparse(rest)))
