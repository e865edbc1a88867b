"""Checksums of content, by which work that is done already is recognised."""

import hashlib
import json

import polars as pl


def digest(*parts: object) -> str:
    """SHA-256 of frames, and of values that JSON can hold."""
    whole = hashlib.sha256()
    for part in parts:
        if isinstance(part, pl.DataFrame):
            # CSV holds every bit of a number, and does not depend on the layout in memory.
            filled = [column for column in part if column.null_count() < part.height]
            content = pl.DataFrame(filled).write_csv() if filled else str(part.height)
        else:
            content = json.dumps(part, sort_keys=True)
        whole.update(hashlib.sha256(content.encode()).digest())
    return whole.hexdigest()
