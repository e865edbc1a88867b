"""The findings on what `study.yaml` says."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.limits import shipped_limit
from cradleline.model.findings import finding
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.model import Study


def findings_on_settings(study: Study, companies: list[str]) -> Iterator[pl.DataFrame]:
    """Yield the findings on the study's settings, such as a rulebook that has expired.

    Each company gets them too, since its published folder may be handed over alone.
    """
    for company in (None, *companies):
        where = {"company": company, "file": STUDY_FILE}
        if study.illustrative:
            message = "This study is illustrative. Its results say nothing about real products."
            yield finding("warning", "illustrative", message, **where)
        for name, value in study.limits.root.items():
            message = (
                f"The study sets the limit {name} to {value:g}, where Cradleline's own is "
                f"{shipped_limit(name):g}."
            )
            yield finding("info", "limit_changed", message, subject=name, **where)
        for rulebook in study.active_rulebooks():
            if rulebook.valid_until and rulebook.valid_until < study.report_date:
                message = (
                    f"{rulebook.title} expired on {rulebook.valid_until}. Say so in any report."
                )
                yield finding(
                    "warning",
                    "rulebook_expired",
                    message,
                    subject=rulebook.id,
                    rulebook=rulebook.id,
                    **where,
                )
            if rulebook.data_age_years and study.year < study.report_date.year - 1:
                message = f"{rulebook.title} asks for plant data of the previous twelve months."
                yield finding(
                    "warning", "data_age", message, column="year", rulebook=rulebook.id, **where
                )
    if not companies:
        message = "There are no products. Put each company's tables in companies/<company>/."
        yield finding("warning", "no_companies", message)
    if not study.rulebooks:
        message = "No rulebook is switched on, so no product is assessed."
        yield finding("warning", "no_rulebooks", message, file=STUDY_FILE)
