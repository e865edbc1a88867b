"""The changes between any two published runs, which need not follow each other."""

from contextlib import ExitStack
from pathlib import Path

import polars as pl

from cradleline.model.frames import stack
from cradleline.model.tables.changes import CHANGES
from cradleline.pipeline.comparison.causes import Attribution
from cradleline.pipeline.comparison.sides import compared_run
from cradleline.results.changes.moves import moves
from cradleline.results.changes.names import IN
from cradleline.runtime.published.folder import owner_folder
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import Run, holding
from cradleline.runtime.warehouse.runs import RunStore


def changes_between(
    before: PublishedRun, after: PublishedRun, company: str | None, place: str | None = None
) -> pl.DataFrame:
    """The table `changes`, as `after` would have it if `before` had been the previous run.

    A `place`, which is a module or a stage, adds its moves even where the total shows them.
    """
    if after.manifest.get("previous") == before.run_id and not place:
        return after.table(CHANGES.name, company)
    also = pl.col("indicator").str.ends_with(IN + place) if place else pl.lit(False)
    with ExitStack() as opened:
        stores: dict[Path, RunStore] = {}
        sides = []
        for published in (before, after):
            run = Run(published.workdir, published.workdir, published.run_id)
            if run.workdir not in stores:
                opened.enter_context(holding(run.workdir))
                stores[run.workdir] = opened.enter_context(run.store())
            sides.append(compared_run(published, stores[run.workdir], run.cache))
        attribution = Attribution(*sides)
        found: list[pl.DataFrame] = []
        for name in [company] if company else after.companies:
            folders = owner_folder(before.path, name), owner_folder(after.path, name)
            found += map(attribution.of(name), moves(*folders, also=also))
        return stack(found, CHANGES.schema)
