"""Calculating a batch: products of one rulebook, which may belong to several companies.

The inventories of a batch are built together. Binding, scoring and interpretation then take one
company at a time, since its bindings, its private datasets and its findings are its own.
"""

import math
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import polars as pl

from cradleline.model import codes
from cradleline.model.findings import FINDINGS
from cradleline.model.frames import conform, first_per, lookup, totals
from cradleline.model.tables import published
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.findings.used_datasets import DATASETS_IN_LINES, datasets_in_lines
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.batch import Batch as ScoredPart
from cradleline.results.scoring.batch import score_batch, score_intermediates
from cradleline.results.scoring.recipe_gaps import merged_findings, with_recipe_gaps
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.combined import CompanyPortfolio, inventories
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.location_based import with_location_based
from cradleline.rulebooks.factory.sold import sold_intermediates
from cradleline.rulebooks.levers import Improvement, improved
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.cache_entries import Findings
from cradleline.sector.sums import SCHEMAS as SUMS
from cradleline.sector.sums import Sums, batch_sums

BATCH_LINES = 600_000
"""The number of inventory lines that a batch holds, roughly and at most."""


@dataclass(frozen=True)
class Part:
    """Some products of one company, with everything that their results depend on."""

    company: str
    portfolio: Portfolio
    """The products, as `Portfolio.detached` gives them."""
    available: AvailableDatasets
    context: Context
    is_of_intermediates: bool = False
    """Whether the products are sold intermediates, which are calculated only up to the gate."""
    improvements: tuple[Improvement, ...] = ()
    """The levers that a scenario applies. `parts_of` makes their changes to the portfolio."""


@dataclass(frozen=True)
class Batch:
    """Parts that are calculated together: one large part, or those of many small companies."""

    rulebook: AnyRulebook
    parts: Sequence[Part]
    benchmark: pl.DataFrame
    """The figures of the rulebook's recalculated benchmark."""
    illustrative: bool


@dataclass(frozen=True)
class PartResult:
    """The results of one part, which are the same in whichever batch it is calculated."""

    tables: Mapping[str, pl.DataFrame]
    """The part's rows of the published tables, by the name of the table."""
    findings: Findings
    statuses: dict[str, int]
    """The number of assessments with each status."""
    activities: list[str]
    """The activities that the part's lines use."""
    looked_up: list[str]
    """The activities whose bindings were looked up. No other binding bears on the result."""
    datasets_in_lines: Annotated[pl.DataFrame, DATASETS_IN_LINES]
    members: Annotated[pl.DataFrame, SUMS["members"]]
    measures: Annotated[pl.DataFrame, SUMS["measures"]]
    uses: Annotated[pl.DataFrame, SUMS["uses"]]

    @property
    def sums(self) -> Sums:
        """The weighted sums from which averages are made."""
        return Sums(self.members, self.measures, self.uses)


def divide_products(
    products: pl.DataFrame, portfolio: Portfolio, rulebook: AnyRulebook
) -> list[pl.DataFrame]:
    """Divide a company's products into parts of even size, each of which fits into a batch.

    A plant stays in one part if it fits, so that a change at the plant recalculates few parts.
    """
    plants = first_per(portfolio.output, "product_id", pl.col("plant_id"))
    rows = lookup(
        products.select("product_id"), plants.select("product_id", "plant_id"), "product_id"
    )
    rows = rows.sort("plant_id", "product_id")
    count = math.ceil(rows.height * rulebook.lines_per_product / BATCH_LINES)
    size = math.ceil(rows.height / count)
    piece = pl.int_range(pl.len()).over("plant_id") // size
    middle = pl.int_range(pl.len()).alias("position")
    rows = rows.with_columns(middle, piece=piece).with_columns(
        batch=pl.col("position").mean().over("plant_id", "piece") // size
    )
    return [each.select("product_id").sort("product_id") for each in rows.partition_by("batch")]


def parts_of(whole: Part, products: pl.DataFrame, rulebook: AnyRulebook) -> Iterator[Part]:
    """Yield the parts for some of a company's products, and for their sold intermediates."""
    portfolio = whole.portfolio

    def detached(some: pl.DataFrame) -> Portfolio:
        return improved(portfolio.detached(some), rulebook.levers(), whole.improvements)

    for some in divide_products(products, portfolio, rulebook):
        yield replace(whole, portfolio=detached(some))
    if not (sold := sold_intermediates(portfolio, products)).is_empty():
        for some in divide_products(sold, portfolio, rulebook):
            yield replace(whole, portfolio=detached(some), is_of_intermediates=True)


def with_product_details(
    assessments: pl.DataFrame,
    products: pl.DataFrame,
    rulebook: AnyRulebook | None,
    illustrative: bool,
) -> pl.DataFrame:
    """Add each product's name, type and family to its assessments, and the method and unit."""
    details = first_per(products, "product_id").select(
        "product_id", "name", "product_type", "family"
    )
    rows = lookup(assessments, details, "product_id")
    if rulebook is not None:
        unit = {name: pl.lit(each) for name, each in rulebook.declared_unit.as_published().items()}
        rows = set_columns(rows, method=rulebook.settings.method, **unit)
    return set_columns(rows, illustrative=pl.lit(illustrative))


def as_published(
    tables: Mapping[str, pl.DataFrame], company: str, rulebook: str | None
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Yield the result tables in their published columns, with the company and the rulebook."""
    for table in published.RESULT_TABLES:
        if (rows := tables.get(table.name)) is not None:
            owner = {"company": company, "rulebook": rulebook}
            kind = (
                pl.Enum([*filter(None, dict.fromkeys(owner.values()))])
                if rows.height >= codes.CODED_FROM
                else pl.String
            )
            rows = rows.with_columns(**{name: pl.lit(each, kind) for name, each in owner.items()})
            kept = {n: k for n, k in rows.schema.items() if k == pl.Enum and n in table.schema}
            yield table.name, conform(rows, {**table.schema, **kept})


def _inventories(batch: Batch) -> tuple[deque[Inventory], list[pl.DataFrame]]:
    """Return each part's inventory, and the findings on materials that have no dataset."""
    rulebook, assessed = batch.rulebook, [p for p in batch.parts if not p.is_of_intermediates]
    members = [CompanyPortfolio(part.company, part.portfolio) for part in assessed]
    of_assessed = iter(inventories(rulebook, members))
    waiting, findings = deque[Inventory](), []
    for part in batch.parts:
        built = (
            with_location_based(rulebook.intermediate_inventory, part.portfolio, rulebook.settings)
            if part.is_of_intermediates
            else next(of_assessed)
        )
        inventory, found = with_recipe_gaps(built, part.portfolio, part.available.bindings)
        waiting.append(inventory)
        findings.append(found)
    return waiting, findings


def _part_result(
    batch: Batch, part: Part, scored: ScoredPart, on_recipes: pl.DataFrame
) -> PartResult:
    rulebook, portfolio, tables = batch.rulebook, part.portfolio, scored.tables
    findings = merged_findings(scored.findings, on_recipes, tables.get("gaps"))
    statuses, sums = {}, Sums.of([])
    if scored.scored:
        made = totals(portfolio.output, "product_id", made_kg=pl.col("made_kg"))
        tables["assessments"] = with_product_details(
            lookup(tables["assessments"], made, "product_id"),
            portfolio["products"],
            rulebook,
            batch.illustrative,
        )
        statuses = dict(tables["assessments"]["status"].value_counts().sort("status").rows())
        sums = batch_sums(scored, portfolio, rulebook, part.available, part.company)
    return PartResult(
        tables=dict(as_published(tables, part.company, rulebook.id)),
        findings=conform(set_columns(findings, rulebook=rulebook.id), FINDINGS),
        statuses=statuses,
        activities=sorted({name for each in scored.unit_impacts for name in each.names()}),
        looked_up=sorted({name for each in scored.unit_impacts for name in each.asked}),
        datasets_in_lines=datasets_in_lines(tables),
        members=sums.members,
        measures=sums.measures,
        uses=sums.uses,
    )


def calculate_batch(batch: Batch) -> Iterator[PartResult]:
    """Yield the result of each part of a batch, in order."""
    waiting, on_recipes = _inventories(batch)
    for part, findings in zip(batch.parts, on_recipes, strict=True):
        # No variable here holds the inventory, so that scoring can free the memory of its lines.
        if part.is_of_intermediates:
            scored = score_intermediates(
                waiting.popleft(), batch.rulebook, part.available, part.improvements
            )
        else:
            scored = score_batch(
                waiting.popleft(),
                batch.rulebook,
                part.available,
                part.context,
                batch.benchmark,
                part.improvements,
            )
        yield _part_result(batch, part, scored, findings)
