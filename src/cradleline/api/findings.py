"""Listing the findings of a published run."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def list_findings(
    run: PublishedRun,
    words: str = "",
    *,
    company: str | None = None,
    product: str | None = None,
    severity: str | Collection[str] = (),
    kind: str | Collection[str] = (),
    check: str | Collection[str] = (),
    file: str | None = None,
    scenario: str | None = None,
) -> pl.DataFrame:
    """Return the rows of the table `findings` that pass all filters, those to act on first.

    Args:
        run: A run, as `run` or `open_run` returns it.
        words: Words that must all occur in a finding, in any letter case.
        company: Keep only this company's findings.
        product: Keep the findings that name this product, and those on its company's tables and on
            the activities and datasets that it uses.
        severity: One or several of "error", "warning" and "info".
        kind: One or several of "action", "disclosure" and "note".
        check: The names of one or several checks, such as "unbound".
        file: Any part of the path of a finding's file.
        scenario: List the findings of this scenario.

    Raises:
        WarehouseError: The run does not know one of the names.
    """
    from cradleline.model.folding import most_urgent_first
    from cradleline.results.findings import filters

    findings = filters.of_owner(run, company, product, scenario)
    for column, values in (("severity", severity), ("kind", kind), ("check", check)):
        findings = filters.with_values(run, findings, column, values)
    return most_urgent_first(filters.with_words(findings, words, file))
