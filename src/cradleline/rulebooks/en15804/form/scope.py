"""The key `modules` of a YAML rulebook: which modules an EPD declares, and what a study chooses."""

from collections.abc import Collection
from typing import Annotated, Self

from pydantic import model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.rulebooks.en15804.form.values import Words, one_of
from cradleline.rulebooks.en15804.numbers import RULES

ALL_MODULES = RULES.modules.value
_PRODUCT_STAGE = ("A1", "A2", "A3")
_END_OF_LIFE = ("C1", "C2", "C3", "C4", "D")
_WITHOUT_A_TABLE = ("B3", "B4", "B5", "B6", "B7")

Module = Annotated[str, one_of(lambda: ALL_MODULES, "a module of EN 15804+A2")]


def check_end_of_life(modules: Collection[str]) -> None:
    """Refuse a part of modules C and D, since each waste is followed through all of them."""
    if 0 < sum(name in modules for name in _END_OF_LIFE) < len(_END_OF_LIFE):
        raise ValueError(f"{', '.join(_END_OF_LIFE)} are declared together. List all, or none")


class Modules(Frozen):
    """The modules that every EPD of a rulebook declares, and those that a study may add."""

    section: Words
    mandatory: tuple[Module, ...]
    optional: tuple[Module, ...] = ()
    default_options: tuple[Module, ...] | None = None
    """The optional modules of a study that chooses no scope. Without this key, all of them."""
    need_no_data: tuple[Module, ...] = ()
    """The modules of the use stage in which the rulebook expects nothing of a company."""

    @model_validator(mode="after")
    def _can_be_calculated(self) -> Self:
        if lacking := [name for name in _PRODUCT_STAGE if name not in self.mandatory]:
            raise ValueError(f"Every EPD declares {lacking[0]}. Add it to `mandatory`")
        if both := [name for name in self.optional if name in self.mandatory]:
            raise ValueError(f"{both[0]} is both mandatory and optional. Keep one of the two")
        if extra := [name for name in self.default_options or () if name not in self.optional]:
            raise ValueError(f"`default_options` lists {extra[0]}. Add it to `optional` too")
        for listed in (self.mandatory, self.optional, self.default_options or ()):
            check_end_of_life(listed)
        if other := [name for name in self.need_no_data if not name.startswith("B")]:
            raise ValueError(f"`need_no_data` is only for B1 to B7. Remove {other[0]}")
        for name in (*self.mandatory, *self.optional):
            if name in _WITHOUT_A_TABLE and name not in self.need_no_data:
                raise ValueError(
                    f"No table gives data for {name}, so it would be declared as 0. If the "
                    "rulebook says so, list it under `need_no_data`. Otherwise remove it"
                )
        return self

    def is_whole_life_cycle(self) -> bool:
        """Whether an EPD can declare every module, which is from cradle to grave."""
        return {*self.mandatory, *self.optional} == set(ALL_MODULES)


_USE_STAGE = tuple(name for name in ALL_MODULES if name.startswith("B"))
CORE_MODULES = Modules(
    section=RULES.mandatory_modules.citation.in_words(),
    mandatory=RULES.mandatory_modules.value,
    optional=tuple(name for name in ALL_MODULES if name not in RULES.mandatory_modules.value),
    need_no_data=_USE_STAGE,
)
"""The scope of a rulebook that is written in code and states none of its own."""
