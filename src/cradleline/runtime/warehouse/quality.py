"""What the warehouse remembers of earlier runs' data."""

import polars as pl

from cradleline.model.frames import conform
from cradleline.model.tables.published import FINDING_HISTORY, QUALITY
from cradleline.runtime.warehouse.database import append, query, transaction
from cradleline.runtime.warehouse.runs import Input, RunStore

_CHANGED = """
WITH files AS (
    SELECT DISTINCT own.company, own.file, other.checksum, other.checksum = own.checksum AS is_now
    FROM run_input AS own JOIN run_input AS other USING (file, kind)
    WHERE own.run_id = $1 AND kind = 'ilcd'
    QUALIFY count(DISTINCT other.checksum) OVER (PARTITION BY own.file) > 1
), figures AS (
    SELECT source, entry, [flow, direction, amount::VARCHAR, mean::VARCHAR]::VARCHAR AS figure
    FROM ilcd_exchange
    UNION ALL SELECT source, entry, [target, module, scenario, value::VARCHAR]::VARCHAR
    FROM ilcd_result
    UNION ALL SELECT source, entry, [name, formula, value::VARCHAR]::VARCHAR FROM ilcd_parameter
), prints AS (
    SELECT company, file, is_now, uuid, version, any_value(name) AS name,
           md5(string_agg(figure, '' ORDER BY figure)) AS print
    FROM files JOIN ilcd_process ON source = checksum JOIN figures USING (source, entry)
    GROUP BY company, file, is_now, source, uuid, version
)
SELECT company, file, uuid, version, any_value(name) AS name FROM prints
GROUP BY company, file, uuid, version
HAVING count(DISTINCT print) > 1 AND bool_or(is_now) ORDER BY ALL
"""


def changed_datasets(store: RunStore) -> pl.DataFrame:
    """Return the run's ILCD datasets that had other figures in an earlier copy of their file."""
    return query(store.db, _CHANGED, store.run_id)


def earlier_copies(store: RunStore, kept: Input) -> list[Input]:
    """The other contents that earlier runs have found in a file of the same name and kind."""
    statement = (
        "SELECT DISTINCT checksum FROM run_input WHERE file = ? AND kind = ? AND checksum != ? "
        "ORDER BY checksum"
    )
    rows = store.db.execute(statement, [kept.file, kept.kind, kept.checksum]).fetchall()
    return [kept._replace(checksum=checksum) for (checksum,) in rows]


def _earlier(series: str) -> str:
    """Return SQL for the earlier runs of a series, without those that failed before publishing."""
    finished = " AND published_at IS NOT NULL" if series == "run" else ""
    return f"SELECT run_id FROM run_series JOIN run USING (run_id) WHERE series = $1{finished}"


def previous_history(store: RunStore, series: str) -> pl.DataFrame:
    """Return the findings of the last run of a series, with their states."""
    latest = f"{_earlier(series)} ORDER BY started_at DESC LIMIT 1"
    rows = query(store.db, f"FROM run_history WHERE run_id = ({latest}) ORDER BY position", series)
    return conform(rows, FINDING_HISTORY.schema)


def record(
    store: RunStore, series: str, history: pl.DataFrame, scores: pl.DataFrame
) -> pl.DataFrame:
    """Add a run's findings and scores to a series, and return all its scores so far."""
    own = pl.lit(store.run_id)
    with transaction(store.db):
        store.db.execute("INSERT INTO run_series VALUES (?, ?)", [store.run_id, series])
        append(
            store.db,
            "run_history",
            conform(history, FINDING_HISTORY.schema)
            .with_row_index("position")
            .with_columns(run_id=own),
        )
        append(store.db, "run_quality", conform(scores.with_columns(run_id=own), QUALITY.schema))
    runs = f"run_id = $2 OR run_id IN ({_earlier(series)})"
    statement = f"FROM run_quality WHERE {runs} ORDER BY run_id, company"
    return query(store.db, statement, series, store.run_id)
