"""Published runs of a manifest and one small table, for tests that need no calculation."""

import json
from datetime import UTC, datetime

import polars as pl

from cradleline.model.tables.published import GAPS
from cradleline.runtime.published import folder
from cradleline.runtime.published.reader import PublishedRun


def publish_stub(workdir, run_id, *, held=False, **further):
    """Publish a run whose table `gaps` has one row, with the run's id as its activity."""
    published = workdir / "published"
    staged = folder.staging_folder(published, run_id)
    folder.write_part(
        folder.owner_folder(staged, "acme"), GAPS, pl.DataFrame({"activity": [run_id]})
    )
    manifest = {
        "format_version": 1,
        "run_id": run_id,
        "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "companies": ["acme"],
        "assessments": {"ok": 1},
        "held": ["A result has moved."] if held else [],
        "settings": {},
        "outputs": folder.checksums(staged),
        **further,
    }
    folder.commit(published, run_id, json.dumps(manifest).encode(), as_latest=not held)
    return PublishedRun(published / run_id)
