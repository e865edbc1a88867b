"""The reasons why compared results are understated."""

from pathlib import Path

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import Schema, first_per, stack
from cradleline.rulebooks.lines import ASSESSMENT

RESULT = [*ASSESSMENT, "indicator"]
_REASONS: Schema = dict.fromkeys([*RESULT, "understated"], pl.String)


def reasons_in(*folders: Path) -> pl.DataFrame:
    """A row for each result that is understated in any of these folders of one company."""
    found = []
    for folder in folders:
        for table, indicator in (
            ("footprints", pl.col("indicator")),
            ("assessments", pl.lit(SINGLE_SCORE)),
        ):
            for file in sorted((folder / table).glob("*.parquet")):
                rows = pl.scan_parquet(file, glob=False, hive_partitioning=False)
                rows = rows.select(*ASSESSMENT, "understated", indicator=indicator)
                found.append(rows.drop_nulls("understated").collect())
    return first_per(stack(found, _REASONS), RESULT)
