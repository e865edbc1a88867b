"""The numbers of config/interpretation.yaml, and what each rulebook checks a study against."""

from functools import cache

from pydantic import Field

from cradleline.catalog.cited import Cited, Document, Frozen
from cradleline.core.resources import config


class _Numbers(Document):
    relevant_share: Cited[float]
    least_categories: Cited[int]
    use_stage_share: Cited[float]
    toxicity: Cited[tuple[str, ...]]
    years_beyond_validity: Cited[tuple[int, ...]]
    activity_data_years: Cited[int]
    geography_lowered_by: Cited[float]
    company_specific: Cited[dict[str, float]]
    limits: Cited[dict[str, float]]
    verified: Cited[dict[str, float]]
    regions: Cited[dict[str, tuple[str, ...]]]


class Listed(Frozen):
    section: str
    categories: tuple[str, ...]
    stages: tuple[str, ...]
    processes: dict[str, tuple[str, ...]]


class Review(Document):
    unit: str
    sections: dict[str, str]
    """Of each check of conformance."""
    company_stages: tuple[str, ...] = ()
    """Those of the company-specific dataset."""
    manufacturing: str | None = None
    most_relevant: dict[str, Listed] = Field(default_factory=dict)
    checklist: Cited[tuple[str, ...]] | None = None

    @property
    def reference_unit(self) -> str:
        return "m3" if "1 m³" in self.unit else "m2"


NUMBERS = _Numbers.model_validate(config("interpretation.yaml"))


@cache
def review_of(rulebook: str) -> Review:
    return Review.model_validate(config(f"rulebooks/{rulebook}/review.yaml"))
