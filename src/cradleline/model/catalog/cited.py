"""Rulebook numbers, which do not load without the section they come from."""

from typing import Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field

from cradleline.model.resources import config

T = TypeVar("T")


class Frozen(BaseModel):
    """A model that cannot be changed, and refuses unknown fields, NaN and infinity."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Cited(Frozen, Generic[T]):
    """A value with the section of the document that gives it."""

    value: T
    section: str = Field(min_length=1)


class Document(Frozen):
    """A file of cited numbers."""

    document: str = Field(min_length=1)


def limit(name: str) -> int:
    """A limit on the size of a source, from config/limits.yaml."""
    return int(config("limits.yaml")[name])
