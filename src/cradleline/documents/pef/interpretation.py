"""Sentences that interpret the results. Each is drawn from the figures, or left out."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Paragraph, Section
from cradleline.documents.pef import contributions
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.wording import indicator_listing, listing
from cradleline.documents.verdicts import in_words
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import totals
from cradleline.model.tables.columns import RATINGS
from cradleline.model.understated import UNDERSTATED

_NO_SCORE = "There is no single score, so the contributions are not ranked."
_SMALLEST_SHARE = 0.0005
"""A smaller share would be written as 0.0%."""
_SOURCES_OF_CARBON = {
    "climate_change_fossil": "fossil emissions",
    "climate_change_biogenic": "biogenic emissions",
    "climate_change_luluc": "land use and land use change",
}


def _largest(parts: dict[str, float], count: int = 2) -> list[tuple[str, str]]:
    """Return the largest burdens, each with its share of the total, unless that is no burden."""
    total = sum(parts.values())
    if total <= 0:
        return []
    burdens = sorted((name for name in parts if parts[name] > 0), key=lambda name: -parts[name])
    return [(name, words.percent(parts[name] / total)) for name in burdens[:count]]


def _leading(ranked: list[tuple[str, str]], template: str) -> Iterator[str]:
    """Fill a sentence with the first name and share, and let the others follow."""
    if ranked:
        first, *others = ranked
        following = [f"{name} ({share})" for name, share in others]
        ending = f", followed by {listing(following)}." if others else "."
        yield template.format(*first) + ending


def _stages(data: ReportData, parts: dict[str, float]) -> list[tuple[str, str]]:
    return [(f"“{data.stage_name(stage)}”", share) for stage, share in _largest(parts)]


def _categories(data: ReportData) -> pl.DataFrame:
    return data.subject["hotspots"].filter(level="category")


def largest_stage(data: ReportData) -> Iterator[str]:
    """Name the two life cycle stages with most of the single score, if there is one."""
    stages = _stages(data, contributions.score_by_life_cycle_stage(data.subject))
    return _leading(stages, "The stage {} causes {} of the single score")


def _largest_kind(data: ReportData) -> Iterator[str]:
    kinds = _largest(contributions.score_by_kind(data.subject), 3)
    named = [(words.in_sentence(kind), share) for kind, share in kinds]
    return _leading(named, "By kind of process, the largest part of the score is due to {} ({})")


def main_contributors(data: ReportData) -> Iterator[str]:
    """Name the largest stages, kinds of process and impact categories."""
    yield from largest_stage(data)
    yield from _largest_kind(data)
    if not (categories := _categories(data)).is_empty():
        yield f"The most relevant impact categories are {indicator_listing(categories['item'])}."


def _of_categories(data: ReportData) -> Iterator[str]:
    categories = _categories(data)
    if categories.is_empty():
        return
    shares = [
        f"{words.indicator_in_sentence(item)} with {words.percent(share)}"
        for item, share in categories.select("item", "share").rows()
    ]
    yield (
        f"The most relevant impact categories are {listing(shares)}. Together they make "
        f"{words.percent(sum(categories['share']))} of the weighted results without toxicity."
    )
    if data.assessment["sub_category"] not in data.subject.review.most_relevant:
        return
    unexpected = categories.filter(~pl.col("in_rulebook"))["item"]
    if unexpected.is_empty():
        yield "The rulebook lists each of them as most relevant for this sub-category."
    else:
        yield f"The rulebook does not list {indicator_listing(unexpected)} for this sub-category."


def _of_score(data: ReportData) -> Iterator[str]:
    score = data.assessment["single_score"]
    if score is None:
        yield _NO_SCORE
        return
    yield f"The single score is {words.score(score)} per functional unit."
    if data.assessment[UNDERSTATED]:
        yield "It is understated, so the shares that follow may be distorted."
    yield from largest_stage(data)
    yield from _largest_kind(data)
    if score <= 0:
        return
    credits = sum(min(each, 0) for each in contributions.score_by_kind(data.subject).values())
    if credits:
        yield (
            f"Credits of {words.score(-credits)} are already subtracted from the score, so the "
            "shares of the burdens add up to more than 100%."
        )


def _of_carbon(data: ReportData) -> Iterator[str]:
    climate = data.climate
    if climate is None or not climate["complete"]:
        yield "The carbon footprint is incomplete, and is not interpreted."
        return

    def amount(value: float) -> str:
        return words.quantity(value, climate["indicator"], climate["unit"])

    at_least = "understated at " if climate[UNDERSTATED] else ""
    yield f"The carbon footprint is {at_least}{amount(climate['value'])} per functional unit."
    parts = data.subject["footprints"].filter(
        "complete", pl.col("indicator").is_in(list(_SOURCES_OF_CARBON))
    )
    if parts.height == len(_SOURCES_OF_CARBON) and climate["value"] > 0:
        shares = [
            f"{words.percent(value / climate['value'])} comes from {_SOURCES_OF_CARBON[name]}"
            for name, value in parts.select("indicator", "value").rows()
            if abs(value / climate["value"]) >= _SMALLEST_SHARE
        ]
        if shares:
            yield f"Of this, {listing(shares)}."
    rows = data.subject["stage_results"].filter(indicator=climate["indicator"]).drop_nulls("value")
    rows = rows.with_columns(data.subject.review.life_cycle_stage())
    by_stage = dict(totals(rows, "life_cycle_stage", value=pl.col("value")).rows())
    yield from _leading(_stages(data, by_stage), "The stage {} causes {} of the carbon footprint")
    saved = data.subject["savings"].filter("complete", indicator=climate["indicator"])
    if not saved.is_empty():
        mark = f" ({UNDERSTATED})" if saved[UNDERSTATED].item() else ""
        yield (
            f"The energy that the product saves avoids {amount(saved['value'].item())}{mark}, "
            "which is not subtracted from the footprint."
        )


def _of_influence(data: ReportData) -> Iterator[str]:
    """Say how much of the score lies in the stages for which the company gives its own data."""
    points, review = contributions.score_by_stage(data.subject), data.subject.review
    if not review.company_stages or sum(points.values()) <= 0:
        return

    def share(*stages: str) -> str:
        return words.percent(sum(points.get(each, 0) for each in stages) / sum(points.values()))

    yield (
        f"The materials, their transport and the plant make {share(*review.company_stages)} of "
        "the single score. The company has most influence on these stages."
    )
    if review.manufacturing:
        yield f"The plant alone makes {share(review.manufacturing)}."


def data_quality(data: ReportData) -> str:
    """State the study's data quality rating, and its weakest criterion."""
    if (dqr := data.assessment["dqr"]) is None:
        return "The study has no data quality rating, because ratings or results are missing."
    text = f"The data quality rating (DQR) is {dqr:.2f}, on a scale from 1 (best) to 5."
    for row in data.subject["study_quality"].filter(scope="study").iter_rows(named=True):
        ratings = {name: f"{row[name]:.2f}" for name in RATINGS}
        worst = max(ratings.values(), key=float)
        weakest = [name for name in RATINGS if ratings[name] == worst]
        if len(weakest) < len(RATINGS):
            text += f" It is weakest for {listing(weakest)}, at {worst}."
    return text


def comparative_claim(data: ReportData, *, with_reasons: bool = True) -> str:
    """Say whether the results may be used to compare products, and if not, why."""
    claims = data.subject["conformance"].filter(check="comparative_claim")
    if claims.is_empty():
        return "The results have not been checked for use in a comparative claim."
    verdict, detail = claims.select("verdict", "detail").row(0)
    if verdict == "fail":
        reasons = f" {in_words(detail)}" if with_reasons else ""
        return f"The results allow no comparative claim.{reasons}"
    return (
        "The results allow a comparative claim between verified studies, for the same function "
        "and on the same data."
    )


def _of_benchmarks(data: ReportData) -> Iterator[str]:
    rows = data.subject["benchmarks"].filter(scope="total", indicator=SINGLE_SCORE)
    comparable = rows.filter("comparable")
    for basis, ratio in comparable.select("basis", "ratio").rows():
        yield f"The single score is {words.percent(ratio)} of the {basis} benchmark."
    if comparable.is_empty() and not rows.is_empty():
        yield "No benchmark is comparable, so the product is not ranked against one."


def interpretation(data: ReportData) -> Section:
    """Interpret the results in a few paragraphs."""
    paragraphs = [
        _of_carbon(data),
        _of_score(data),
        _of_categories(data),
        _of_influence(data),
        [data_quality(data), comparative_claim(data), *_of_benchmarks(data)],
        data.intervals.interpretation(),
        data.public_levers.interpretation(),
    ]
    texts = (" ".join(sentences) for sentences in paragraphs)
    return Section("Interpretation", [Paragraph(text) for text in texts if text], "interpretation")
