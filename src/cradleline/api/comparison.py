"""Comparing two products."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def compare_products(
    run: PublishedRun,
    first: str,
    second: str,
    *,
    indicator: str | None = None,
    rulebook: str | None = None,
    company: str | None = None,
    second_company: str | None = None,
    variant: str = "default",
    second_variant: str | None = None,
) -> pl.DataFrame:
    """Compare two products draw by draw, so that what they have in common cancels.

    The intervals rest on assumed spreads, and leave out the uncertainty of the impact method's
    factors.

    Args:
        run: A run of a study that sets `uncertainty`.
        first: The id or name of one product.
        second: That of the other. It may be the same, for another variant or company.
        indicator: Compare only climate change, or only "single_score".
        rulebook: The rulebook's id, if both products are assessed under several.
        company: The company of the first product, if several have its id.
        second_company: That of the second. By default the first's company is searched first.
        variant: The variant of both products.
        second_variant: The variant of the second product, if it is another.

    Returns:
        A row for climate change, and one for the single score if the rulebook has one. Its
        `indicator` and `unit` are followed by the results `first` and `second`, their `difference`
        (the first less the second), and the `low` and `high` end of its 95% interval.
        `p_first_lower` is the share of draws in which the first is lower, or null if the two are
        equal in every draw. `notes` lists what stands against a comparative claim.

    Raises:
        WarehouseError: The run has no draws, the rulebooks or units differ, or a result is
            incomplete.
    """
    from cradleline.results.uncertainty.comparison import Choice, compare, pair_of, second_choice

    one = Choice(first, company, variant)
    other = second_choice(run, one, second, second_company, second_variant)
    return compare(run, *pair_of(run, one, other, rulebook), indicator)
