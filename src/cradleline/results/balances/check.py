"""The balances of one batch."""

import polars as pl

from cradleline.results.balances.counting import calculated_terms, count
from cradleline.results.balances.findings import imbalances
from cradleline.results.balances.tables import tabulate
from cradleline.results.binding.offer import Offer
from cradleline.results.binding.prices import Prices
from cradleline.results.scoring.lines import Lines
from cradleline.results.scoring.results import Totals
from cradleline.rulebooks.balances.terms import BalanceRules


def check_balances(
    rules: BalanceRules, lines: Lines, prices: Prices, totals: Totals, offer: Offer
) -> tuple[dict[str, pl.DataFrame], pl.DataFrame]:
    """The published tables and the findings, from the lines as they are scored."""
    counted = count(lines, prices, rules, offer.method)
    calculated = calculated_terms(rules, lines.keys, prices, offer.method)
    found = tabulate(counted, calculated, lines.keys, totals, offer.method, offer.limits)
    tables = {"balances": found.balances, "balance_terms": found.terms}
    return tables, imbalances(found.balances, counted, found.cell, lines)
