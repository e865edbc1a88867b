"""The settings that study.yaml may give for the insulation PEFCR."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.text import did_you_mean
from cradleline.rulebooks.factory.materials import listed_materials
from cradleline.rulebooks.insulation.numbers import RULES, Masses
from cradleline.rulebooks.settings import Amount, PefSettings

_LOWEST, _HIGHEST = RULES.u_value_range.value
NotNegative = Annotated[float, Field(ge=0)]


class Scenario(Frozen):
    """The shares of a waste that are recycled and incinerated. The rest is landfilled."""

    recycling: NotNegative = 0
    energy_recovery: NotNegative = 0

    @model_validator(mode="after")
    def _within_the_whole(self) -> Self:
        if round(self.recycling + self.energy_recovery, 9) > 1:
            raise ValueError("Give fractions that add up to at most 1. The rest is landfilled")
        return self


def _refuse_unknown(names: dict[str, object], known: list[str]) -> None:
    if unknown := [name for name in names if name not in known]:
        name = unknown[0]
        raise ValueError(
            f"'{name}' is not known.{did_you_mean(name, known)} Choose from {', '.join(known)}"
        )


class InsulationSettings(PefSettings):
    """A study's further U-values, and the values that the PEFCR leaves to its Excel annex."""

    u_values: tuple[Annotated[float, Field(ge=_LOWEST, le=_HIGHEST)], ...] = ()
    """Each gives every product a further variant."""
    build_ups: dict[str, dict[str, NotNegative]] = Field(default_factory=dict)
    """By product type: kg of each ancillary product per m²."""
    heating_values: dict[str, NotNegative] = Field(default_factory=dict)
    ancillary_end_of_life: dict[str, Scenario] = Field(default_factory=dict)
    pitched_roof_demolition_mj_per_kg: NotNegative | None = None
    ancillary_manufacturing: tuple[Amount, ...] | None = None
    """Per kg of ancillary products."""

    @field_validator("build_ups")
    @classmethod
    def _of_product_types(cls, given: dict[str, object]) -> dict[str, object]:
        _refuse_unknown(given, list(RULES.products.value))
        return given

    @field_validator("heating_values", "ancillary_end_of_life")
    @classmethod
    def _of_materials(cls, given: dict[str, object]) -> dict[str, object]:
        _refuse_unknown(given, listed_materials()["material"].to_list())
        return given

    def build_up_masses(self) -> dict[str, Masses]:
        """Return the ancillary products of each product type, as set or else by default."""
        return RULES.build_ups.value | self.build_ups
