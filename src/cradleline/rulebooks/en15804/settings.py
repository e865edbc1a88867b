"""The settings and modules of a PCR under EN 15804+A2."""

from typing import Literal, Self

from pydantic import field_validator, model_validator

from cradleline.model.catalog.methods import methods
from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.lines import BEYOND
from cradleline.rulebooks.settings import EpdSettings

INDICATORS = tuple(name for table in RULES.indicators.value.values() for name in table)
ADDITIONAL = tuple(RULES.indicators.value["Additional impacts"])
_OPTIONAL = [name for name in RULES.modules.value if name not in RULES.mandatory_modules.value]


class A2Settings(EpdSettings):
    scope: Literal["cradle_to_gate", "with_options", "cradle_to_grave"] = "cradle_to_grave"
    options: tuple[str, ...] = ()
    negative_net_flows: bool = True
    not_declared: tuple[str, ...] = ()
    """The additional indicators that the EPD gives as ND. `additional` stands for all six."""

    @field_validator("not_declared", mode="before")
    @classmethod
    def _additional_only(cls, given: object) -> tuple[str, ...]:
        listed = given if isinstance(given, list | tuple) else [given]
        names = {str(name).strip().lower() for name in listed}
        if names - {"additional", *(name.lower() for name in ADDITIONAL)}:
            raise ValueError(
                "Only the additional indicators may be left undeclared. Write `additional` for "
                f"all of them, or a list from {', '.join(ADDITIONAL)}"
            )
        return tuple(name for name in ADDITIONAL if names & {"additional", name.lower()})

    @field_validator("method")
    @classmethod
    def _of_a2(cls, method: str) -> str:
        if not methods()[method].based_on:
            choices = ", ".join(known.id for known in methods().values() if known.based_on)
            raise ValueError(f"EN 15804+A2 has factors of its own. Choose from {choices}")
        return method

    @model_validator(mode="after")
    def _options_fit(self) -> Self:
        if bool(self.options) != (self.scope == "with_options") or set(self.options) - set(
            _OPTIONAL
        ):
            raise ValueError(
                f"The scope with_options, and no other, needs `options` from {', '.join(_OPTIONAL)}"
            )
        return self

    def indicators(self) -> tuple[str, ...]:
        """Those that the EPD declares."""
        return tuple(name for name in INDICATORS if name not in self.not_declared)

    def modules(self) -> list[str]:
        further = _OPTIONAL if self.scope == "cradle_to_grave" else self.options
        return [name for name in RULES.modules.value if name not in _OPTIONAL or name in further]

    def stages(self) -> tuple[Stage, ...]:
        return tuple(
            Stage(name, name, name.startswith("B"), name != BEYOND, name in self.modules())
            for name in RULES.modules.value
        )
