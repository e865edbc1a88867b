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
    """The rows of the table `findings` that pass all the filters, those to act on first.

    A `product` has the findings that name it, and those on its company's tables and on the
    activities and datasets that it uses. `file` is any part of a path. Each of the `words` must
    occur in a finding, in any case. Raises a WarehouseError for an unknown name.
    """
    from cradleline.model.folding import most_urgent_first
    from cradleline.results.findings import filters

    findings = filters.of_owner(run, company, product, scenario)
    for column, values in (("severity", severity), ("kind", kind), ("check", check)):
        findings = filters.with_values(run, findings, column, values)
    return most_urgent_first(filters.with_words(findings, words, file))
