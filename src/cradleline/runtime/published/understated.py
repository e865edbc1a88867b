"""What pages, workbooks and the terminal say about understated results."""

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.runtime.published.reader import PublishedRun

UNDERSTATED = "understated"


def understated_notes(footprints: pl.DataFrame) -> list[str]:
    """A sentence for each understated indicator among some rows of `footprints`."""
    rows = footprints.drop_nulls(UNDERSTATED).unique("indicator", keep="first", maintain_order=True)
    return [
        f"The result for {indicator} is understated. {reason}"
        for indicator, reason in rows.select("indicator", UNDERSTATED).rows()
    ]


def reason_of(
    run: PublishedRun, assessment: dict[str, str], indicator: str, savings: bool = False
) -> str | None:
    """Why one indicator or the single score of an assessment is understated; None if it is not."""
    key = {name: assessment[name] for name in ("product_id", "rulebook", "variant")}
    if savings:
        rows = run.scan("savings", assessment["company"]).filter(**key).drop_nulls(UNDERSTATED)
        rows = rows if indicator == SINGLE_SCORE else rows.filter(indicator=indicator)
    elif indicator == SINGLE_SCORE:
        rows = run.scan("assessments", assessment["company"]).filter(**key)
    else:
        rows = run.scan("footprints", assessment["company"]).filter(**key, indicator=indicator)
    return next(iter(rows.select(UNDERSTATED).collect().to_series()), None)
