"""The findings of a run with their waivers, and beside those of the run before."""

from datetime import date

import polars as pl

from cradleline.model.checks import with_kind
from cradleline.model.findings import gravest_first
from cradleline.model.frames import conform
from cradleline.model.tables import published
from cradleline.pipeline.validate import ValidatedOwners
from cradleline.quality.monitoring import history
from cradleline.runtime.warehouse import quality
from cradleline.runtime.warehouse.database import query
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.study.kept import kept_study


def _waivers(store: RunStore) -> pl.DataFrame:
    return query(store.db, "FROM input_waivers ORDER BY company NULLS FIRST, file, row")


def classified(store: RunStore) -> pl.DataFrame:
    """The run's findings as the table `findings` has them, with their kinds and waivers."""
    found = history.with_waivers(gravest_first(store.findings()), _waivers(store), date.today())
    checks = kept_study(store).origins.checks()
    return conform(with_kind(found, checks), published.FINDINGS.schema)


def _history(store: RunStore, series: str) -> pl.DataFrame:
    return history.with_states(
        gravest_first(store.findings()),
        quality.previous_history(store, series),
        _waivers(store),
        store.run_id,
        date.today(),
    )


def record(
    store: RunStore, series: str, validated: ValidatedOwners
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Record the run in a series. Return its findings with their states, and all scores so far."""
    found = _history(store, series)
    counts = {owner: each.rows_by_file for owner, each in validated.items() if owner is not None}
    limits = kept_study(store).limits
    return found, quality.record(store, series, found, history.scores(found, counts, limits))
