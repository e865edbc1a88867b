"""The settings of epd-norge-insulation in study.yaml."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from cradleline.rulebooks.norge.numbers import RULES
from cradleline.rulebooks.settings import EpdSettings

_METHOD = "en15804-a1"


class NorgeSettings(EpdSettings):
    """The unit, the building's life and the product types of a study's Norwegian EPDs."""

    unit: Literal["functional", "declared"] = "functional"
    building_life_years: float = Field(default=RULES.building_life_years.value, gt=0, strict=True)
    product_types: tuple[str, ...] = RULES.product_types.value
    thicknesses_m: tuple[Annotated[float, Field(gt=0, le=2, strict=True)], ...] = (
        0.05,
        0.1,
        0.15,
        0.2,
        0.25,
        0.3,
    )
    """The thicknesses in the table of factors, for products that list none of their own."""

    @field_validator("method")
    @classmethod
    def _of_cml(cls, method: str) -> str:
        if method != _METHOD:
            raise ValueError(f"The PCR needs CML factors. Choose {_METHOD}, which has them")
        return method

    @field_validator("product_types")
    @classmethod
    def _covered(cls, types: tuple[str, ...]) -> tuple[str, ...]:
        if not types or set(types) - set(RULES.product_types.value):
            raise ValueError(f"Choose from {', '.join(RULES.product_types.value)}")
        return types
