"""The settings of a YAML rulebook in study.yaml, held to what its `rulebook.yaml` allows."""

from functools import cache
from typing import Any, ClassVar, TypeVar, cast

from pydantic import Field, field_validator

from cradleline.rulebooks.en15804.form.folder import RulebookFolder
from cradleline.rulebooks.en15804.form.scope import Modules
from cradleline.rulebooks.en15804.form.values import choose_from
from cradleline.rulebooks.en15804.numbers import ADDITIONAL
from cradleline.rulebooks.en15804.settings import A2Settings

Settings = TypeVar("Settings", bound=A2Settings)


def settings_for(model: type[Settings], folder: RulebookFolder) -> type[Settings]:
    """Derive from a model of settings one that knows the rulebook's modules and product types."""
    return cast("type[Settings]", _derived(getattr(model, "general_model", model), folder))


@cache
def _derived(model: type[A2Settings], folder: RulebookFolder) -> type[A2Settings]:
    form = folder.form

    class SettingsOfRulebook(model):  # type: ignore[valid-type,misc]
        general_model: ClassVar[type[A2Settings]] = model
        allowed_modules: ClassVar[Modules] = form.modules

        not_declared: tuple[str, ...] = Field(default=(), validate_default=True)

        @field_validator("product_types")
        @classmethod
        def _are_covered(cls, chosen: tuple[str, ...] | None) -> tuple[str, ...] | None:
            for name in chosen or ():
                if name not in form.covered_types():
                    what = "a product type of this rulebook"
                    raise ValueError(choose_from(name, form.covered_types(), what))
            return chosen

        @field_validator("conductivity")
        @classmethod
        def _is_left_open(cls, chosen: str | None) -> str | None:
            if chosen is not None and not form.study_may_choose_conductivity:
                raise ValueError("The rulebook does not leave this to a study. Remove it")
            return chosen

        @field_validator("not_declared")
        @classmethod
        def _may_be_left_out(cls, chosen: tuple[str, ...]) -> tuple[str, ...]:
            if (rules := form.indicators) is None:
                return chosen
            if needed := [name for name in chosen if name in rules.mandatory]:
                raise ValueError(
                    f"The rulebook asks for {', '.join(needed)} ({rules.section}). List only the "
                    "other additional indicators"
                )
            return tuple(name for name in ADDITIONAL if name in (*chosen, *rules.not_declared))

        def __reduce__(self) -> tuple[Any, ...]:
            """Pickle the settings with what it takes to derive their class again."""
            return _blank_settings, (model, folder), self.__getstate__()

    return SettingsOfRulebook


def _blank_settings(model: type[A2Settings], folder: RulebookFolder) -> A2Settings:
    return object.__new__(_derived(model, folder))
