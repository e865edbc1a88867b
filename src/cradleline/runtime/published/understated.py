"""Why a figure of a published run is understated."""

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.understated import UNDERSTATED
from cradleline.runtime.published.reader import PublishedRun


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
