"""The numbers of config/interpretation.yaml, and what each rulebook checks a study against."""

from functools import cache
from typing import Any

import polars as pl
from pydantic import Field

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config, resource
from cradleline.rulebooks.base import Rulebook
from cradleline.rulebooks.en15804.form.rulebook_file import Review as Sections


class _Numbers(Document):
    relevant_share: Cited[float]
    least_categories: Cited[int]
    use_stage_share: Cited[float]
    toxicity: Cited[tuple[str, ...]]
    years_beyond_validity: Cited[tuple[int, ...]]
    activity_data_years: Cited[int]
    geography_lowered_by: Cited[float]
    company_specific: Cited[dict[str, float]]
    technology: Cited[dict[str, float]]
    limits: Cited[dict[str, float]]
    verified: Cited[dict[str, float]]
    regions: Cited[dict[str, tuple[str, ...]]]


class Listed(Frozen):
    """What a rulebook prints as most relevant for one sub-category."""

    section: str
    categories: tuple[str, ...]
    stages: dict[str, tuple[str, ...]]
    """Each life cycle stage, with the impact categories that it is listed for."""
    processes: dict[str, dict[str, tuple[str, ...]]]
    """By life cycle stage: each activity, with the impact categories that it is listed for."""


class LifeCycleStage(Frozen):
    """A stage of the life cycle, with the sub-stages in which its results are given."""

    name: str
    sub_stages: tuple[str, ...]


class Packaging(Frozen):
    """Where a rulebook reports the packaging, and whether every product must have some."""

    stage: str
    required: bool
    """Whether every product has packaging, so that an empty stage is a gap."""


class Review(Document):
    """What a rulebook checks a study against, with the section for each check."""

    sections: dict[str, str]
    """Of each check of conformance."""
    company_stages: tuple[str, ...] = ()
    """Those of the company-specific dataset."""
    manufacturing: str | None = None
    fixed_stages: tuple[str, ...] = ()
    """Those of the default scenarios, in which a company may not bind datasets of its own."""
    packaging: Packaging | None = None
    life_cycle_stages: dict[str, LifeCycleStage] = Field(default_factory=dict)
    """Only for a rulebook whose results are given by sub-stage."""
    most_relevant: dict[str, Listed] = Field(default_factory=dict)
    checklist: Cited[tuple[str, ...]] | None = None
    attachments: dict[str, str] = Field(default_factory=dict)
    """The items of the checklist that the company attaches to the report, each in words."""

    def life_cycle_stage(self) -> pl.Expr:
        """Name the life cycle stage that holds a row's `stage`, which may be that stage itself."""
        stages = self.life_cycle_stages.items()
        holders = {part: stage for stage, whole in stages for part in whole.sub_stages}
        return pl.col("stage").replace(holders).alias("life_cycle_stage")


NUMBERS = _Numbers.model_validate(config("interpretation.yaml"))


@cache
def review_of(rulebook: str) -> Review:
    """Load the review.yaml of a shipped rulebook."""
    return Review.model_validate(config(f"rulebooks/{rulebook}/review.yaml"))


@cache
def _has_review(rulebook: str) -> bool:
    return resource(f"config/rulebooks/{rulebook}/review.yaml").exists()


def review_for(rulebook: Rulebook[Any]) -> Review:
    """Return what a study is checked against: the rulebook's own sections, or its review.yaml."""
    if rulebook.review_sections is None and _has_review(rulebook.id):
        return review_of(rulebook.id)
    sections = Sections().model_dump() | dict(rulebook.review_sections or {})
    return Review(document=rulebook.cited_document(), sections=sections)
