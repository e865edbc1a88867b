"""The versions that exported datasets have been given."""

from cradleline.runtime.warehouse.runs import RunStore


def version_number(store: RunStore, uuid: str, content: str) -> int:
    """The same run and content keep their number. Otherwise it rises unless the content is that of
    the highest so far."""
    rows = store.db.execute(
        "SELECT run_id, content, number FROM dataset_version WHERE uuid = ? ORDER BY number", [uuid]
    ).fetchall()
    for run_id, known, number in rows:
        if (run_id, known) == (store.run_id, content):
            return int(number)
    number = rows[-1][2] + (rows[-1][1] != content) if rows else 1
    values = [uuid, store.run_id, content, number]
    store.db.execute("INSERT INTO dataset_version VALUES (?, ?, ?, ?)", values)
    return int(number)
