"""The versions that exported datasets have been given."""

from cradleline.runtime.warehouse.runs import RunStore


def version_number(store: RunStore, uuid: str, content: str) -> int:
    """Return the version number of an exported dataset, and record it.

    Exporting the same content from the same run gives the same number again. Otherwise the number
    is the highest so far if the content is that version's, and one more if it is not.
    """
    rows = store.db.execute(
        "SELECT run_id, content, number FROM dataset_version WHERE uuid = ? ORDER BY number", [uuid]
    ).fetchall()
    for run_id, known, number in rows:
        if (run_id, known) == (store.run_id, content):
            return int(number)
    _, last_content, number = rows[-1] if rows else (None, None, 0)
    if content != last_content:
        number += 1
    values = [uuid, store.run_id, content, number]
    store.db.execute("INSERT INTO dataset_version VALUES (?, ?, ?, ?)", values)
    return int(number)
