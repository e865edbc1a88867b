"""The setting `sector`: which averages there are, and what protects their members."""

from collections.abc import Collection, Mapping
from typing import Annotated, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import config
from cradleline.model.text import did_you_mean, snake
from cradleline.study.rulebooks import being_validated

Name = Annotated[str, Field(min_length=1), AfterValidator(snake)]


def _default(name: str) -> float:
    return float(config("confidentiality.yaml")[name]["value"])


def _known_type(name: str, info: ValidationInfo) -> str:
    """Refuse an unknown type in study.yaml. A release may name those of a former rulebook."""
    if info.context is None:
        return name
    if name not in (known := being_validated(info.context).tables.product_types):
        raise ValueError(f"'{name}' is no product type.{did_you_mean(name, known)}")
    return name


ProductType = Annotated[Name, AfterValidator(_known_type)]
LeftOut = Mapping[str, Collection[str]]
"""By company, the types of its products that count for no average of the sector."""


class Confidentiality(Frozen, coerce_numbers_to_str=True):
    """The limits beyond which an average would disclose too much about one company."""

    least_companies: int = Field(default=int(_default("least_companies")), ge=3, le=10)
    dominance: float = Field(default=_default("dominance"), gt=0.5, le=1)
    p_percent: float | None = Field(default=None, ge=1, le=100)
    range_step: float = Field(default=_default("range_step"), ge=0.05, le=1)
    least_change: float = Field(default=_default("least_change"), gt=0, lt=1)
    change_p_percent: float = Field(default=_default("change_p_percent"), ge=1, le=100)
    stands_out: float = Field(default=_default("stands_out"), ge=1, le=10)
    share_band: float = Field(default=_default("share_band"), ge=0.05, le=0.5)
    outputs_are_known: bool = False
    consenting: tuple[str, ...] = ()

    @property
    def change_limit(self) -> float:
        """The share within which no reader may be able to estimate a member's change."""
        return max(self.change_p_percent, self.p_percent or 0) / 100

    def with_more_companies(self, more: int) -> Self:
        """Return the same limits with a higher least number of companies."""
        return self.model_copy(update={"least_companies": self.least_companies + more})


class Group(Frozen, coerce_numbers_to_str=True):
    """Products of any of the types, and of any of the families. No list means all."""

    product_types: tuple[ProductType, ...] = ()
    families: tuple[Name, ...] = ()

    def holds(self, product_type: str, family: str | None) -> bool:
        """Whether a product of that type and family belongs to the group."""
        return (not self.product_types or product_type in self.product_types) and (
            not self.families or family in self.families
        )


class Sector(Frozen, coerce_numbers_to_str=True):
    """The groups of products that get a sector average, and the rules for publishing it."""

    by_product_type: bool = True
    groups: dict[Annotated[str, Field(min_length=1)], Group] = Field(default_factory=dict)
    market_t: dict[str, Annotated[float, Field(gt=0)]] = Field(default_factory=dict)
    confidentiality: Confidentiality = Confidentiality()
    common_activities: tuple[Name, ...] = ()
    left_out: dict[str, Annotated[tuple[ProductType, ...], Field(min_length=1)]] = Field(
        default_factory=dict
    )
    renamed: dict[str, str] = Field(default_factory=dict)
    """The present folder of each member that an earlier release has under another."""

    @model_validator(mode="after")
    def _names_are_clear(self, info: ValidationInfo) -> Self:
        if info.context is None:
            return self
        types = being_validated(info.context).tables.product_types
        for name in self.groups:
            if name in types or name.startswith("family "):
                raise ValueError(f"The name '{name}' is taken. Give the group another")
        if unknown := sorted(self.market_t.keys() - {*types, *self.groups}):
            raise ValueError(f"`market_t` names '{unknown[0]}', which is no product type or group")
        return self
