"""The data quality ratings of a study and of its processes."""

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Blank, Block, Section
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.wording import in_percent, table_of
from cradleline.model.tables.columns import RATINGS

_SCOPES = {"study": "The whole study", "company_specific": "The company-specific dataset"}
_SCALE = (
    "The ratings run from 1 (best) to 5. P is precision. TiR, GR and TeR are representativeness in "
    "time, geography and technology. The DQR is the mean of the four."
)


_RATINGS = {
    heading: words.rating(column).fill_null(words.MISSING)
    for heading, column in zip(("P", "TiR", "GR", "TeR", "DQR"), (*RATINGS, "dqr"), strict=True)
}


def study_quality(data: ReportData) -> Section:
    """Write the study's ratings, by criterion and in total."""
    columns = {
        "Scope": pl.col("scope").replace(_SCOPES),
        **_RATINGS,
        "Not EF-compliant": in_percent("not_compliant_share"),
    }
    note = (
        "Each rating is the mean of the most relevant processes, weighted by their share of the "
        "single score. It is raised by the share of datasets that are not EF-compliant. That "
        "share is of these processes alone, so it can differ from that of all processes."
    )
    rows = data.subject["study_quality"]
    blocks: list[Block] = [table_of("Data quality ratings", rows, columns, _SCALE, note)]
    if data.assessment["dqr"] is None:
        blocks.append(Blank("the study's DQR (ratings or results are missing)"))
    return Section("Data quality", blocks, "quality")


def process_quality(data: ReportData) -> Section:
    """Write every process with its dataset, its place in the data needs matrix and its ratings."""
    rows = data.subject.named(data.subject["data_quality"])
    activity = words.named("activity", words.activity_name)
    columns = {
        "Stage": pl.col("stage"),
        "Process": pl.concat_str(activity, "location", separator=", ", ignore_nulls=True),
        "Dataset": pl.col("name"),
        "Share": in_percent("share"),
        "Most relevant": pl.col("most_relevant"),
        "Situation / option": pl.format("{} / {}", "situation", "option"),
        "EF-compliant": pl.col("compliant"),
        **_RATINGS,
        "Own TeR": words.rating("company_technology"),
        "Limit": words.rating("limit"),
        "Meets it": pl.col("meets_matrix"),
    }
    note = (
        "The share is of the contributions to the single score without toxicity. Own TeR is the "
        "technology rating within the company-specific dataset. The limit is the highest DQR that "
        "the data needs matrix allows."
    )
    blocks: list[Block] = [table_of("Processes and their ratings", rows, columns, _SCALE, note)]
    needs_rating = pl.col("most_relevant").fill_null(True) | (pl.col("situation") == 1)
    unrated = rows.filter(needs_rating, pl.col("dqr").is_null())
    if not unrated.is_empty():
        names = ", ".join(unrated.select(activity).to_series().unique(maintain_order=True))
        blocks.append(Blank(f"the ratings of {names} (table ratings, or the datasets)"))
    return Section("Processes and their data quality", blocks, "ratings")
