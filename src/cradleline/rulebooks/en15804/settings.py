"""What study.yaml may set for a rulebook under EN 15804+A2."""

from typing import Any, ClassVar, Literal, Self

from pydantic import Field, field_validator, model_validator

from cradleline.model.catalog.methods import methods
from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.en15804.borrowing import lender_named
from cradleline.rulebooks.en15804.form.scope import (
    ALL_MODULES,
    CORE_MODULES,
    Modules,
    check_end_of_life,
)
from cradleline.rulebooks.en15804.form.values import Name, Share
from cradleline.rulebooks.en15804.numbers import ADDITIONAL, INDICATORS
from cradleline.rulebooks.lines import BEYOND
from cradleline.rulebooks.settings import EpdSettings


def _is_unset(value: object) -> bool:
    """A run's manifest lists such a setting only if the study gives it."""
    return value is None


class A2Settings(EpdSettings):
    """The scope and the indicators of a study's EPDs, and the scenarios that they borrow."""

    allowed_modules: ClassVar[Modules] = CORE_MODULES

    scope: Literal["cradle_to_gate", "with_options", "cradle_to_grave"] = "cradle_to_grave"
    options: tuple[str, ...] = ()
    negative_net_flows: bool = True
    not_declared: tuple[str, ...] = ()
    """The additional indicators that the EPD gives as ND. `additional` stands for all six."""
    product_types: tuple[Name, ...] | None = Field(None, min_length=1, exclude_if=_is_unset)
    """Those of the rulebook's product types that are assessed, if not all."""
    conductivity: Literal["design", "declared"] | None = Field(None, exclude_if=_is_unset)
    """Which thermal conductivity gives the declared unit, if the rulebook leaves that open."""
    borrow_scenarios_from: str | None = Field(None, exclude_if=_is_unset)
    """The id of a rulebook whose scenarios stand in for the data that a company does not give."""
    landfill_energy_converted: Share | None = Field(None, exclude_if=_is_unset)
    """The `energy_converted` of a borrowed landfill route, which no PEFCR gives."""

    @model_validator(mode="before")
    @classmethod
    def _with_default_scope(cls, given: Any) -> Any:
        """A study that chooses no scope takes the options that the rulebook has by default."""
        allowed = cls.allowed_modules
        if not isinstance(given, dict) or given.keys() & {"scope", "options"}:
            return given
        options = allowed.optional if allowed.default_options is None else allowed.default_options
        if allowed.is_whole_life_cycle() and set(options) == set(allowed.optional):
            return given
        return given | {
            "scope": "with_options" if options else "cradle_to_gate",
            "options": options,
        }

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

    @field_validator("borrow_scenarios_from")
    @classmethod
    def _offers_scenarios(cls, name: str | None) -> str | None:
        return name if name is None else lender_named(name).id

    @model_validator(mode="after")
    def _options_fit(self) -> Self:
        allowed = self.allowed_modules
        optional = ", ".join(allowed.optional)
        if not allowed.optional and (self.options or self.scope == "with_options"):
            raise ValueError("The rulebook has no optional modules. Remove `scope` and `options`")
        is_allowed = set(self.options) <= set(allowed.optional)
        if bool(self.options) != (self.scope == "with_options") or not is_allowed:
            raise ValueError(
                f"The scope with_options, and no other, needs `options` from {optional}"
            )
        if self.scope == "cradle_to_grave" and not allowed.is_whole_life_cycle():
            known = (*allowed.mandatory, *allowed.optional)
            lacking = ", ".join(name for name in ALL_MODULES if name not in known)
            remedy = f"Choose with_options, and `options` from {optional}"
            raise ValueError(
                f"From cradle to grave, an EPD declares {lacking} too, for which this rulebook has "
                f"no rules. {remedy if optional else 'Remove `scope`'}"
            )
        check_end_of_life(self.options)
        return self

    @model_validator(mode="after")
    def _landfill_is_borrowed(self) -> Self:
        if self.landfill_energy_converted is not None and self.borrow_scenarios_from is None:
            raise ValueError(
                "`landfill_energy_converted` holds only with `borrow_scenarios_from`. For a "
                "company's own routes, fill in energy_converted in waste_routes"
            )
        return self

    def indicators(self) -> tuple[str, ...]:
        """List the indicators that the EPD declares."""
        return tuple(name for name in INDICATORS if name not in self.not_declared)

    def modules(self) -> list[str]:
        """List the modules that the EPD declares, in the order of EN 15804."""
        allowed = self.allowed_modules
        chosen = allowed.optional if self.scope == "cradle_to_grave" else self.options
        return [name for name in ALL_MODULES if name in (*allowed.mandatory, *chosen)]

    def stages(self) -> tuple[Stage, ...]:
        """Give a stage for every module, whether it is declared or not."""
        declared = self.modules()
        return tuple(
            Stage(
                id=name,
                module=name,
                is_use=name.startswith("B"),
                in_total=name != BEYOND,
                declared=name in declared,
            )
            for name in ALL_MODULES
        )
