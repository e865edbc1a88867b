"""Removing what the warehouse keeps for runs that are gone."""

from collections.abc import Sequence

from cradleline.model.tables.ilcd import ILCD_TABLES
from cradleline.runtime.warehouse.database import Connection, transaction

# The next run of each series is compared with its last, and the newest inputs are needed again.
_KEPT = """
CREATE OR REPLACE TEMPORARY TABLE kept AS
SELECT unnest($1::VARCHAR[]) AS run_id
UNION SELECT arg_max(run_id, started_at) FROM run
UNION SELECT arg_max(run_id, started_at) FROM run JOIN run_series USING (run_id)
WHERE series != 'run' OR published_at IS NOT NULL GROUP BY series
"""
_UNUSED = "NOT IN (SELECT checksum FROM run_input WHERE checksum IS NOT NULL)"


def forget_others(db: Connection, run_ids: Sequence[str]) -> None:
    """Delete the inputs and findings of all but the given runs and the newest of each series.

    The list of all runs stays, with their settings and quality scores.
    """
    with transaction(db):
        db.execute(_KEPT, [list(run_ids)])
        for table in ("run_input", "run_finding", "run_history"):
            db.execute(
                f"DELETE FROM {table} WHERE NOT EXISTS (FROM kept WHERE run_id = {table}.run_id)"
            )
        db.execute(f"DELETE FROM raw_file WHERE checksum {_UNUSED}")
        db.execute(f"DELETE FROM workbook_part WHERE source {_UNUSED}")
        for table in (*ILCD_TABLES, "source"):
            db.execute(f"DELETE FROM ilcd_{table} WHERE source {_UNUSED}")
