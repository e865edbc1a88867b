"""The most relevant impact categories, life cycle stages, processes and direct flows."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Block, Section, Table
from cradleline.documents.pef import contributions
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.summary import score_chart
from cradleline.documents.pef.wording import in_percent, table_of
from cradleline.documents.verdicts import in_words
from cradleline.model.understated import UNDERSTATED
from cradleline.results.interpretation.hotspots import LIFE_CYCLE_STAGE, listed

_CATEGORY = words.named("indicator", words.indicator_name)
_RANKING: dict[str, str | pl.Expr] = {
    "Share": in_percent("share"),
    "In the rulebook's list": "in_rulebook",
}
_ONLY_LISTED = "A row without a share is in the rulebook's list only."


def _most_relevant(data: ReportData, *levels: str) -> pl.DataFrame:
    """List the product's most relevant items, and then those that only the rulebook lists."""
    review = data.subject.review
    # A run of an earlier release names only sub-stages, so their life cycle stage is derived.
    own = data.subject["hotspots"].filter(pl.col("level").is_in(levels))
    own = own.with_columns(review.life_cycle_stage())
    printed = listed(review).filter(
        pl.col("level").is_in(levels), sub_category=data.assessment["sub_category"]
    )
    key = ["level", "indicator", LIFE_CYCLE_STAGE, "item"]
    item = pl.when(level="stage").then(LIFE_CYCLE_STAGE).otherwise("item")
    others = printed.join(
        own.with_columns(item=item), key, "anti", nulls_equal=True, maintain_order="left"
    )
    rows = pl.concat([own, others.with_columns(stage=LIFE_CYCLE_STAGE)], how="diagonal")
    first_of_category = pl.col("position").min().over("indicator")
    return rows.with_row_index("position").sort(first_of_category, maintain_order=True)


def _notes(rows: pl.DataFrame, meaning: str) -> list[str]:
    return [f"{meaning} {_ONLY_LISTED}" if rows["share"].has_nulls() else meaning]


def _categories(data: ReportData) -> Table:
    rows = _most_relevant(data, "category")
    notes = _notes(rows, "The shares are of the weighted results without toxicity.")
    if reason := data.assessment[UNDERSTATED]:
        notes.append(f"The shares rest on the single score. {in_words(reason)}")
    columns = {"Impact category": words.named("item", words.indicator_name), **_RANKING}
    return table_of("Most relevant impact categories", rows, columns, *notes)


def _stages(data: ReportData) -> Iterator[Table]:
    stage = words.named("stage", data.stage_name)
    rows = _most_relevant(data, "stage")
    yield table_of(
        "Most relevant life cycle stages",
        rows,
        {"Impact category": _CATEGORY, "Stage": stage, **_RANKING},
        *_notes(rows, "The shares are of the category's contributions, with credits as positive."),
        "If the use stage makes more than half, the other stages are ranked without it.",
    )
    if not (rows := data.subject["hotspots"].filter(level="sub_stage")).is_empty():
        yield table_of(
            "Sub-stages of the most relevant stages",
            rows.sort(pl.col("indicator").rle_id(), "stage"),
            {"Impact category": _CATEGORY, "Sub-stage": stage, "Share": in_percent("share")},
            "They are given as detail, and are not ranked.",
        )


def public_hotspots(data: ReportData) -> Section:
    """Write the hotspots down to the kind of process, which names no ingredient."""
    by_kind = contributions.score_by_kind(data.subject)
    blocks: list[Block] = [
        *score_chart(data, "Single score by kind of process", by_kind),
        _categories(data),
        *_stages(data),
    ]
    return Section("Most relevant categories and stages", blocks, "hotspots")


def confidential_hotspots(data: ReportData) -> Section:
    """Write the most relevant processes and direct elementary flows."""
    rows = _most_relevant(data, "process", "flow")
    columns = {
        "Impact category": _CATEGORY,
        "Stage": words.named(LIFE_CYCLE_STAGE, data.stage_name),
        "Level": "level",
        "Process or flow": words.named("item", words.activity_name),
        **_RANKING,
    }
    meaning = "A flow's share is of its stage's direct flows, and a process's is of the category."
    table = table_of("Most relevant processes and flows", rows, columns, *_notes(rows, meaning))
    return Section("Most relevant processes and direct flows", [table], "hotspots")
