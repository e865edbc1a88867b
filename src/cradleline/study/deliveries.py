"""The setting that says whose data a study waits for."""

from typing import Annotated

from pydantic import BeforeValidator, Field, StringConstraints, field_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.text import snake


class Deliveries(Frozen, coerce_numbers_to_str=True):
    """The members from whom a study expects plant data, and the year that it must cover."""

    members: Annotated[
        tuple[Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)], ...],
        BeforeValidator(lambda given: [given] if isinstance(given, str) else given or ()),
    ] = ()
    """The names of their folders in companies/. Without any, every folder there is expected."""
    year: int | None = Field(default=None, ge=1900, le=2200)
    """By default it is the study's year."""

    @field_validator("members")
    @classmethod
    def _each_once(cls, members: tuple[str, ...]) -> tuple[str, ...]:
        names = [snake(member) for member in members]
        if twice := next((member for member in members if names.count(snake(member)) > 1), None):
            raise ValueError(f"'{twice}' is listed twice. Keep one")
        return members
