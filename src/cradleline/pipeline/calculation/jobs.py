"""Batches as jobs, which need no warehouse and leave their results in the cache.

Each part is cached under a key of its own, which does not depend on the others in its batch. So an
edit of one company recalculates only that company.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from cradleline.model.digest import digest
from cradleline.pipeline.calculation.batches import Batch, Part, PartResult, calculate_batch
from cradleline.rulebooks.combined import CompanyPortfolio, can_combine, sharing_key
from cradleline.runtime.cache import Cache
from cradleline.runtime.cache_entries import Cached

SMALL_PART_LINES = 20_000
"""A part with more inventory lines gains little from sharing a job, and gets one to itself."""
PARTS_PER_JOB = 16
"""More parts would save little more, and would leave too few jobs for the workers."""

_MOST_WAITING = 32
"""The number of jobs that may wait for more parts. Beyond it, the oldest is started as it is."""


@dataclass(frozen=True)
class _LookedUp:
    """The activities whose bindings a part depends on. They are known once it is calculated."""

    activities: list[str]


def part_key(shared_key: str, part: Part) -> str:
    """Return the checksum of all that a part's results depend on, apart from the bindings.

    The `shared_key` covers software, settings, rulebook, datasets and benchmark.
    """
    portfolio = part.portfolio
    products = portfolio["products"].select("product_id")
    frames = (*portfolio.whole.values(), portfolio.whole_output, products, part.context.ratings)
    return digest(shared_key, part.company, part.improvements, list(portfolio.whole), *frames)


def _result_key(key: str, activities: list[str], bindings: pl.DataFrame) -> str:
    # The hint for an unbound activity is chosen among all activities that are bound.
    bound = bindings.select("activity").unique(maintain_order=True)
    return digest(key, bindings.filter(pl.col("activity").is_in(activities)), bound)


def cached_part(cache: Cache, key: str, bindings: pl.DataFrame) -> Cached[PartResult] | None:
    """Return the result of the part with that key, unless a binding that it uses has changed."""
    looked_up = cache.load(_LookedUp, key)
    if looked_up is None:
        return None
    return cache.load(PartResult, _result_key(key, looked_up.value.activities, bindings))


@dataclass(frozen=True)
class Job:
    """A batch, with the `part_key` of each part and the cache for their results."""

    batch: Batch
    keys: Sequence[str]
    cache: Cache

    @property
    def product_count(self) -> int:
        """The number of products in all its parts."""
        return sum(part.portfolio["products"].height for part in self.batch.parts)

    def run(self) -> None:
        """Calculate the batch, and store the result of each part."""
        results = calculate_batch(self.batch)
        for key, part, result in zip(self.keys, self.batch.parts, results, strict=True):
            self.cache.store(_result_key(key, result.looked_up, part.available.bindings), result)
            self.cache.store(key, _LookedUp(result.looked_up))


Runner = Callable[[Iterable[Job]], None]
"""A function that runs jobs, on this machine or on a cluster."""


def _merged(jobs: Sequence[Job]) -> Job:
    parts = [part for job in jobs for part in job.batch.parts]
    keys = [key for job in jobs for key in job.keys]
    return replace(jobs[0], batch=replace(jobs[0].batch, parts=parts), keys=keys)


def with_small_jobs_merged(jobs: Iterable[Job]) -> Iterator[Job]:
    """Merge the jobs of small parts whose inventories can be built in one pass.

    The given jobs belong to one study or scenario, and have one part each.
    """
    waiting: dict[tuple[str, str], list[Job]] = {}
    for job in jobs:
        rulebook, (part,) = job.batch.rulebook, job.batch.parts
        is_small = job.product_count * rulebook.lines_per_product <= SMALL_PART_LINES
        if not (is_small and can_combine(rulebook)):
            yield job
            continue
        group = rulebook.id, sharing_key(CompanyPortfolio(part.company, part.portfolio))
        waiting.setdefault(group, []).append(job)
        if len(waiting[group]) >= PARTS_PER_JOB:
            yield _merged(waiting.pop(group))
        elif len(waiting) > _MOST_WAITING:
            yield _merged(waiting.pop(next(iter(waiting))))
    yield from map(_merged, waiting.values())
