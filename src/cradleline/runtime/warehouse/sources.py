"""Parsed ILCD sources, kept by checksum."""

from collections.abc import Iterable, Mapping, Sequence

import polars as pl

from cradleline.model.frames import empty
from cradleline.model.tables.ilcd import ILCD_TABLES
from cradleline.runtime.warehouse.database import Connection, append, query, transaction


def is_stored(db: Connection, checksum: str, reader_version: int) -> bool:
    """Tell whether this version of the reader has parsed the source with that checksum."""
    statement = "FROM ilcd_source WHERE source = ? AND reader_version = ?"
    return not query(db, statement, checksum, reader_version).is_empty()


def store_source(
    db: Connection, checksum: str, reader_version: int, frames: Mapping[str, pl.DataFrame]
) -> None:
    """Store the parsed tables of a source, replacing any that another reader has left."""
    with transaction(db):
        for table, frame in frames.items():
            db.execute(f"DELETE FROM ilcd_{table} WHERE source = ?", [checksum])
            append(db, f"ilcd_{table}", frame.with_columns(source=pl.lit(checksum)))
        db.execute(
            "INSERT OR REPLACE INTO ilcd_source VALUES (?, ?, make_timestamp(epoch_us(now())))",
            [checksum, reader_version],
        )


def load_sources(
    db: Connection, checksums: Sequence[str], tables: Iterable[str] = ILCD_TABLES
) -> dict[str, pl.DataFrame]:
    """The ILCD tables of some sources, in file order. `source` is an index into `checksums`."""
    if not checksums:
        return {table: empty({"source": pl.Int32, **ILCD_TABLES[table]}) for table in tables}
    frames = {}
    for table in tables:
        order = "source, entry, position" if "position" in ILCD_TABLES[table] else "ALL"
        frames[table] = query(
            db,
            f"""
            WITH chosen AS (
                SELECT (list_position($1::VARCHAR[], source) - 1)::INTEGER AS source,
                       * EXCLUDE (source)
                FROM ilcd_{table} WHERE list_contains($1::VARCHAR[], source)
            )
            FROM chosen ORDER BY {order}
            """,
            list(checksums),
        )
    return frames
