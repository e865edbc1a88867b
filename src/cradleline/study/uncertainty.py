"""The settings of the uncertainty analysis."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import config
from cradleline.study.operation import KnownIndicator

_Factor = Annotated[float, Field(ge=1, le=100)]
_Rating = Annotated[float, Field(ge=1, le=5)]
_Factors = tuple[_Factor, _Factor, _Factor, _Factor, _Factor]


class Pedigree(Frozen):
    """The factors by which data quality ratings become spreads. See config/uncertainty.yaml."""

    precision: _Factors
    time: _Factors
    geography: _Factors
    technology: _Factors
    basic: _Factor
    basic_transport: _Factor
    basic_infrastructure: _Factor
    unrated: _Rating
    proxy_technology: _Rating


def _with_shipped(given: Any) -> Any:
    return {**config("uncertainty.yaml"), **given} if isinstance(given, dict) else given


class Uncertainty(Frozen):
    """How many draws are made, for which indicators, and from which spreads."""

    draws: int = Field(default=1000, ge=20, le=100_000, strict=True)
    seed: int = Field(default=1, ge=0, strict=True)
    indicators: tuple[KnownIndicator, ...] = ()
    """If it is empty, every indicator and the single score get an interval."""
    pedigree: Annotated[Pedigree, BeforeValidator(_with_shipped)] = Field(
        default_factory=dict, validate_default=True
    )


def _switched(given: Any) -> Any:
    return ({} if given else None) if isinstance(given, bool) else given


UncertaintySetting = Annotated[Uncertainty | None, BeforeValidator(_switched)]
"""The setting `uncertainty`, where `true` stands for the defaults and `false` for none."""
