"""A company before and after its batches: its products in parts, and its own results."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.usage import apart_from_datasets
from cradleline.model.findings import gather, rejections
from cradleline.model.frames import first_per, lacking, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.interpretation import CONFORMANCE
from cradleline.model.tables.model import Table
from cradleline.pipeline.calculation.batches import (
    PartResult,
    as_published,
    with_product_details,
)
from cradleline.pipeline.calculation.study import dataset_tables
from cradleline.quality.validation.company import of_unknown_type
from cradleline.results import citations
from cradleline.results.binding.bindings import unused
from cradleline.results.binding.unmapped import folded
from cradleline.results.findings.used_datasets import (
    bindings_of_batch,
    used_findings,
)
from cradleline.results.interpretation.numbers import review_for
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.cache_entries import Findings
from cradleline.study.model import Study

_IMPACTS = published.UNIT_IMPACTS


@dataclass(frozen=True)
class Company:
    """What is kept of a company's validated inputs while its parts are being calculated."""

    name: str
    products: pl.DataFrame
    """Every product with an id, whether it is assessed, skipped or rejected."""
    findings: pl.DataFrame
    """The findings of validation."""
    bindings: pl.DataFrame
    ratings: pl.DataFrame
    private: Datasets
    publishable: Datasets
    """The private datasets, without the results that a licence forbids passing on."""


@dataclass(frozen=True)
class CompanyResult:
    """The results of a company that belong to none of its parts."""

    tables: Mapping[str, pl.DataFrame]
    """Its private datasets, its rejected products and the unit impacts of all its parts."""
    findings: Findings
    """All that the calculation has found, including `findings_on_shared`."""
    findings_on_shared: Findings
    """The findings on the study's datasets and bindings that the company uses."""
    statuses: dict[str, int]
    """The number of its assessments with each status."""
    activities: list[str]
    shared_datasets: list[str]
    """The ids of the study's datasets that it uses."""
    private_datasets: list[str]


class CalculatedPart(NamedTuple):
    """The result of a part, and the bindings that were available to it."""

    result: PartResult
    bindings: pl.DataFrame


def listed_products(portfolio: Portfolio) -> pl.DataFrame:
    """Return one row for each product id of a company."""
    products = first_per(portfolio["products"].drop_nulls("product_id"), "product_id")
    return products.select("product_id", "name", "product_type", "family")


def valid_products(company: Company, rulebook: AnyRulebook) -> pl.DataFrame:
    """Return the products that a rulebook covers and that validation has not rejected under it."""
    rejected = rejections(company.findings, rulebook.id)
    return lacking(rulebook.covered(company.products), rejected, "product_id")


def _rejected(
    study: Study, company: Company, findings: pl.DataFrame, rulebook: AnyRulebook | None
) -> dict[str, pl.DataFrame]:
    """Return the published rows of the products that are rejected under a rulebook.

    Without a rulebook, they are those of the products whose type is unknown.
    """
    products, rulebook_id = company.products, rulebook.id if rulebook else None
    covered = rulebook.covered(products) if rulebook else of_unknown_type(products, study)
    reasons = rejections(findings, rulebook_id)
    rows = lookup(covered.select("product_id"), reasons, "product_id", "inner")
    if rows.is_empty():
        return {}
    rows = set_columns(rows.sort("product_id"), variant=DEFAULT_VARIANT, status="rejected")
    verdicts = set_columns(rows, check="mandatory_data", verdict="fail", detail=pl.col("reason"))
    if rulebook:
        review = review_for(rulebook)
        verdicts = verdicts.with_columns(**citations.of_checks(review.document, review.sections))
    rows = with_product_details(rows, products, rulebook, study.illustrative)
    tables = {published.ASSESSMENTS.name: rows, CONFORMANCE.name: verdicts}
    return dict(as_published(tables, company.name, rulebook_id))


def _stacked(table: Table, sources: Iterable[Mapping[str, pl.DataFrame]]) -> pl.DataFrame:
    return stack((each[table.name] for each in sources if table.name in each), table.schema)


def company_result(
    study: Study,
    company: Company,
    parts: Sequence[CalculatedPart],
    shared: Datasets,
    *,
    on_study_bindings: pl.DataFrame,
    on_own_bindings: pl.DataFrame,
) -> CompanyResult:
    """Complete a company's results from those of its parts.

    Of the findings on the study's bindings and on its own, it keeps those on bindings that it uses.
    """
    results, private = [part.result for part in parts], company.private
    activities = {name for result in results for name in result.activities}
    of_parts = folded(gather(result.findings for result in results).unique(maintain_order=True))
    bindings = [
        bindings_of_batch(result.datasets_in_lines, offered, result.findings)
        for result, offered in parts
    ]
    used = used_findings(bindings, shared, private, on_study_bindings)
    findings = [
        apart_from_datasets(private.findings, private.dataset_findings),
        of_parts,
        unused(company.bindings, activities),
        unused(company.ratings, activities, "unused_rating"),
        on_own_bindings.filter(pl.col("subject").is_in(list(activities))),
        used.private,
        used.shared,
    ]

    rejecting = gather([company.findings, of_parts])
    rulebooks = (*study.active_rulebooks(), None)
    rejected = [_rejected(study, company, rejecting, rulebook) for rulebook in rulebooks]
    tables = dataset_tables(company.publishable)
    for table in (published.ASSESSMENTS, CONFORMANCE):
        tables[table.name] = _stacked(table, rejected)
    impacts = _stacked(_IMPACTS, (result.tables for result in results))
    tables[_IMPACTS.name] = first_per(impacts, ["impact_id", "indicator"])

    statuses = Counter(rejected=tables[published.ASSESSMENTS.name].height)
    for result in results:
        statuses.update(result.statuses)
    return CompanyResult(
        tables=tables,
        findings=set_columns(gather(findings), company=company.name),
        findings_on_shared=used.shared,
        statuses=dict(statuses),
        activities=sorted(activities),
        shared_datasets=used.datasets,
        private_datasets=used.private_datasets,
    )
