"""What documents say about results that the background data does not cover in full."""

import polars as pl

from cradleline.model.catalog.names import indicator_in_sentence

UNDERSTATED = "understated"


def understated_notes(footprints: pl.DataFrame) -> list[str]:
    """Write a sentence for each understated indicator among some rows of `footprints`."""
    rows = footprints.drop_nulls(UNDERSTATED).unique("indicator", keep="first", maintain_order=True)
    return [
        f"The result for {indicator_in_sentence(indicator)} is understated. {reason}"
        for indicator, reason in rows.select("indicator", UNDERSTATED).rows()
    ]
