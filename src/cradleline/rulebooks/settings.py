"""The parts of study.yaml that rulebooks have in common."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated, Self

import polars as pl
from pydantic import AfterValidator, Field, field_validator, model_validator

from cradleline.model.catalog.activities import in_inventory_units
from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.methods import methods
from cradleline.model.catalog.units import unit_name
from cradleline.model.frames import Schema
from cradleline.model.tables.plant import METERED_UNITS
from cradleline.model.text import snake

STUDY_FILE = "study.yaml"
_AMOUNTS: Schema = {"activity": pl.String, "amount": pl.Float64, "unit": pl.String}


def _known_method(method: str) -> str:
    if method not in methods():
        raise ValueError(f"'{method}' is not a method. Choose from {', '.join(methods())}")
    return method


MethodId = Annotated[str, AfterValidator(_known_method)]


class RulebookSettings(Frozen):
    """A rulebook's settings in study.yaml. Every rulebook has at least an impact method."""

    method: MethodId


class EpdSettings(RulebookSettings):
    """The settings that every EPD rulebook has."""

    location_based_electricity: bool = False
    """Whether each variant gets a twin with the consumption mix in place of contracts."""


class PefSettings(RulebookSettings):
    """The settings of a PEFCR, whose method must be a version of the Environmental Footprint."""

    @field_validator("method")
    @classmethod
    def _of_ef(cls, method: str) -> str:
        if not methods()[method].is_ef:
            choices = ", ".join(known.id for known in methods().values() if known.is_ef)
            raise ValueError(f"A PEFCR needs an EF method. Choose from {choices}")
        return method


class Amount(Frozen):
    """An amount of an activity that a study enters where its rulebook prints none."""

    activity: Annotated[str, Field(min_length=1), AfterValidator(snake)]
    amount: float = Field(ge=0, strict=True)
    unit: Annotated[str, AfterValidator(unit_name)]

    @model_validator(mode="after")
    def _convertible(self) -> Self:
        if self.unit not in METERED_UNITS:
            raise ValueError(f"'{self.unit}' is not a unit. Choose from {', '.join(METERED_UNITS)}")
        converted = amounts([self]).row(0, named=True)
        if converted["each"] is None:
            raise ValueError(f"Give {self.activity} in {converted['unit']}, not in {self.unit}")
        return self


def amounts(items: Sequence[Amount] | None) -> pl.DataFrame:
    """A setting's items in inventory units: activity, each, unit, and the setting as source."""
    return _amounts(tuple(items or ())).clone()


@lru_cache(maxsize=256)
def _amounts(items: tuple[Amount, ...]) -> pl.DataFrame:
    given = pl.DataFrame([item.model_dump() for item in items], _AMOUNTS)
    return in_inventory_units(given).select(
        "activity", "unit", each="amount", file=pl.lit(STUDY_FILE), row=pl.lit(None, pl.Int64)
    )
