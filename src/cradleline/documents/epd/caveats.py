"""What a reader must know before relying on an EPD's figures."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Callout, Reference, Text
from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.documents.verdicts import verdict_reason
from cradleline.rulebooks.en15804.numbers import ADDITIONAL

_SAID_ELSEWHERE = ("rulebook_valid", "comparative_claim")
"""An expired rulebook has a warning of its own, and an EPD makes no comparative claim."""


def _of_dates(epd: Epd) -> Iterator[Text]:
    report_date, year = str(epd.settings["report_date"]), epd.settings["year"]
    if (expiry := epd.rulebook.valid_until) and expiry.isoformat() < report_date:
        yield f"{words.rulebook_name(epd.rulebook)} expired on {expiry.isoformat()}."
    if (end := epd.details.text("valid_until")) and end < report_date:
        yield f"The validity of this declaration ended on {end}."
    if (issued := epd.details.text("issue_date")) and issued < str(year):
        yield (
            f"The declaration was issued on {issued}, but these results are for the production of "
            f"{year}. Its number and its verification do not cover them."
        )


def _lacks_only_additional(epd: Epd) -> list[str]:
    """Name the incomplete indicators, if the study may leave out every one of them."""
    lacking = epd["footprints"].filter(~pl.col("complete"))["indicator"].to_list()
    may_be_left_out = epd.assessment["status"] == "ok" and set(lacking) <= set(ADDITIONAL)
    return lacking if may_be_left_out else []


def _of_results(epd: Epd) -> Iterator[Text]:
    subject = epd.subject
    if epd.is_of_sector and epd["stage_results"]["value"].has_nulls():
        yield "The release withholds some results, or they are incomplete. They are not zero."
    elif optional := _lacks_only_additional(epd):
        yield (
            f"The background data give no result for {', '.join(optional)}. An EPD may declare "
            "these additional indicators as ND. To do so, list them as “not_declared” under the "
            "rulebook in study.yaml, and run the study again. Until then this is a draft."
        )
    elif not subject.is_complete:
        yield "Some results are incomplete. The findings in the project report say what they lack."
    if subject.understated:
        names = ", ".join(map(words.indicator_name, subject.understated))
        yield (
            f"Understated: {names}. The method does not know flows of the background data, so "
            "they count for nothing."
        )
    if not epd.is_of_sector and subject.left_out:
        yield subject.left_out.replace("confidential part", "project report")
    if not epd.is_of_sector and doubtful_datasets(subject).rows:
        yield (
            "Some background datasets are doubtful, so the results may be wrong. See ",
            Reference("data_quality"),
            ".",
        )


def _of_conformance(epd: Epd) -> Iterator[Text]:
    failed = epd["conformance"].filter(verdict="fail")["check", "detail"].rows()
    reasons = dict.fromkeys(
        verdict_reason(check, "fail", detail, public=True)
        for check, detail in failed
        if check not in _SAID_ELSEWHERE
    )
    if reasons:
        yield " ".join(["The results do not meet all the rules.", *filter(None, reasons)])


def caveats(epd: Epd) -> list[Block]:
    """Warn of expired or unmet rules, and of incomplete, understated or doubtful results."""
    texts = (*_of_dates(epd), *_of_results(epd), *_of_conformance(epd))
    return [Callout(text, "warning") for text in texts]
