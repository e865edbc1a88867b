"""The balances of one batch."""

import polars as pl

from cradleline.results.balances.counting import calculated_terms, count
from cradleline.results.balances.findings import imbalances
from cradleline.results.balances.tables import tabulate
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines
from cradleline.results.scoring.results import Totals
from cradleline.rulebooks.balances.terms import BalanceRules


def check_balances(
    rules: BalanceRules,
    lines: Lines,
    unit_impacts: UnitImpacts,
    totals: Totals,
    available: AvailableDatasets,
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    """Balance the scored lines, and return the published tables and the findings."""
    counted = count(lines, unit_impacts, rules, available.method)
    calculated = calculated_terms(rules, lines.keys, unit_impacts, available.method)
    found = tabulate(counted, calculated, lines.keys, totals, available.method, available.limits)
    tables = {"balances": found.balances, "balance_terms": found.terms}
    return tables, imbalances(found.balances, counted, found.cell, lines)
