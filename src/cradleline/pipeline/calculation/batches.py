"""One batch of products as a job, which needs no warehouse and can run on any machine."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain

import polars as pl

from cradleline.model import codes
from cradleline.model.digest import digest
from cradleline.model.findings import FINDINGS
from cradleline.model.frames import conform, first_per, lookup, totals
from cradleline.model.tables import published
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.interpretation.ratings import Context
from cradleline.results.scoring.batch import score_batch
from cradleline.results.scoring.recipe_gaps import merged_findings, with_recipe_gaps
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.cache import Cache, Entry
from cradleline.sector.sums import batch_sums

BATCH_LINES = 600_000


def batches(
    products: pl.DataFrame, portfolio: Portfolio, rulebook: AnyRulebook
) -> list[pl.DataFrame]:
    """Even batches of whole plants where they fit, so that a plant's change touches few."""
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


def described(
    assessments: pl.DataFrame, products: pl.DataFrame, method: str | None, illustrative: bool
) -> pl.DataFrame:
    facts = first_per(products, "product_id").select("product_id", "name", "product_type", "family")
    rows = lookup(assessments, facts, "product_id")
    return set_columns(rows, method=method, illustrative=pl.lit(illustrative))


def as_published(
    tables: dict[str, pl.DataFrame], company: str, rulebook: str | None
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Each table is given up as it is passed on, which frees its memory."""
    for table in published.RESULT_TABLES:
        if (rows := tables.pop(table.name, None)) is not None:
            owner = {"company": company, "rulebook": rulebook}
            kind = (
                pl.Enum([*filter(None, dict.fromkeys(owner.values()))])
                if rows.height >= codes.CODED_FROM
                else pl.String
            )
            rows = rows.with_columns(**{name: pl.lit(each, kind) for name, each in owner.items()})
            kept = {n: k for n, k in rows.schema.items() if k == pl.Enum and n in table.schema}
            yield table.name, conform(rows, {**table.schema, **kept})


def job_key(
    setting: str, company: str, rulebook: AnyRulebook, portfolio: Portfolio, context: Context
) -> str:
    """`setting` is the checksum of the software, the settings, the datasets and the benchmark."""
    whole, own = portfolio.whole, portfolio["products"].select("product_id")
    frames = (*whole.values(), portfolio.whole_output, own, context.ratings)
    return digest(setting, company, rulebook.id, list(whole), *frames)


def _result_key(key: str, names: list[str], bindings: pl.DataFrame) -> str:
    # The hint for an unbound activity is chosen among all that are bound.
    bound = bindings.select("activity").unique(maintain_order=True)
    return digest(key, bindings.filter(pl.col("activity").is_in(names)), bound)


def result_of(key: str, bindings: pl.DataFrame, cache: Cache) -> Entry | None:
    """Of the job with that key. Bindings that it does not use have no bearing on it."""
    uses = cache.get(key)
    return uses and cache.get(_result_key(key, uses.facts["names"], bindings))


@dataclass(frozen=True)
class Job:
    key: str
    """Of everything but the bindings. Its entry lists the activities that need one."""
    company: str
    rulebook: AnyRulebook
    portfolio: Portfolio
    """Detached. All of it is in the checksum, so a result can depend on nothing else."""
    available: AvailableDatasets
    context: Context
    benchmark: pl.DataFrame
    illustrative: bool
    cache: Cache

    def _inventory(self, findings: list[pl.DataFrame]) -> Inventory:
        """Its findings go to the list, so that no caller holds the lines while they are scored."""
        inventory = self.rulebook.inventory(self.portfolio)
        inventory, found = with_recipe_gaps(inventory, self.portfolio, self.available.bindings)
        findings.append(found)
        return inventory

    def run(self) -> None:
        rulebook, products = self.rulebook, self.portfolio["products"]
        of_recipes: list[pl.DataFrame] = []
        batch = score_batch(
            self._inventory(of_recipes), rulebook, self.available, self.context, self.benchmark
        )
        tables, statuses = batch.tables, {}
        names = sorted({name for unit_impacts in batch.unit_impacts for name in unit_impacts.asked})
        findings = merged_findings(batch.findings, of_recipes[0], tables.get("gaps"))
        own = {"findings": conform(set_columns(findings, rulebook=rulebook.id), FINDINGS)}
        if batch.scored:
            made = totals(self.portfolio.output, "product_id", made_kg=pl.col("made_kg"))
            rows = lookup(tables["assessments"], made, "product_id")
            rows = described(rows, products, rulebook.settings.method, self.illustrative)
            tables["assessments"], statuses = rows, dict(rows["status"].value_counts().rows())
            own |= batch_sums(
                batch, self.portfolio, rulebook, self.available, self.company
            ).tables()
        self.cache.put(
            _result_key(self.key, names, self.available.bindings),
            chain(own.items(), as_published(tables, self.company, rulebook.id)),
            activities=sorted(
                {name for unit_impacts in batch.unit_impacts for name in unit_impacts.names()}
            ),
            statuses=statuses,
        )
        self.cache.put(self.key, names=names)


Runner = Callable[[Iterable[Job]], None]
"""Runs jobs, each of which leaves its results in the cache."""
