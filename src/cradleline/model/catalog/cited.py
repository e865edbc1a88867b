"""Rulebook numbers, which do not load without the section they come from."""

from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field, model_validator

from cradleline.model.catalog.citations import Citation
from cradleline.model.resources import config

T = TypeVar("T")


class Frozen(BaseModel):
    """A model that cannot be changed, and refuses unknown fields, NaN and infinity."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Cited(Frozen, Generic[T]):
    """A value with the section of the document that gives it."""

    value: T
    section: str = Field(min_length=1)
    document: str | None = Field(default=None, min_length=1)
    """In a file of cited numbers, it is the file's document unless the value names another."""

    @property
    def citation(self) -> Citation:
        """The document and the place in it that give the value."""
        if self.document is None:
            raise ValueError(f"The value of '{self.section}' was given without its document.")
        return Citation.of(self.document, self.section)


def _with_document(content: Any, document: str) -> Any:
    """Give the document to each cited value that names none, however deep it lies."""
    if isinstance(content, list):
        return [_with_document(each, document) for each in content]
    if not isinstance(content, dict):
        return content
    entries = {key: _with_document(each, document) for key, each in content.items()}
    if entries.keys() == {"value", "section"}:
        entries["document"] = document
    return entries


class Document(Frozen):
    """A file of cited numbers."""

    document: str = Field(min_length=1)

    @model_validator(mode="before")
    @classmethod
    def _hand_down_document(cls, content: Any) -> Any:
        if isinstance(content, dict) and content.get("document"):
            return _with_document(content, content["document"])
        return content


def limit(name: str) -> int:
    """A limit on the size of a source, from config/limits.yaml."""
    return int(config("limits.yaml")[name])
