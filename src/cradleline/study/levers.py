"""The settings of the levers."""

from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.text import snake
from cradleline.rulebooks.levers import DEFAULT_SIZE


def _as_fraction(given: Any) -> Any:
    """Read `10%` as 0.1, and refuse a number that is more likely a percentage without its sign."""
    if isinstance(given, str) and given.strip().endswith("%"):
        try:
            return float(given.strip().removesuffix("%").replace(",", ".")) / 100
        except ValueError:
            return given
    if isinstance(given, int | float) and given > 1:
        raise ValueError("Write a percentage with its sign, as in 10%, or a fraction such as 0.1")
    return given


_Fraction = Annotated[float, Field(ge=0, le=1, strict=True), BeforeValidator(_as_fraction)]
_Share = Annotated[float, Field(gt=0, le=1, strict=True), BeforeValidator(_as_fraction)]
_Size = Annotated[float, Field(gt=0, lt=1, strict=True), BeforeValidator(_as_fraction)]
_Name = Annotated[str, AfterValidator(snake), Field(min_length=1)]


class Substitution(Frozen, coerce_numbers_to_str=True):
    """A material that another replaces. The fields are the columns of `substitutions`."""

    material: _Name
    replacement: _Name
    share: _Share = 1.0
    factor: float = Field(default=1.0, ge=0, strict=True)
    recycled_content: _Fraction | None = None
    product_type: _Name | None = None


class Levers(Frozen):
    """How large the changes are, and which substitutions are tried."""

    enabled: bool = True
    """`levers: false` sets this, for a study that wants its uncertainty without levers."""
    size: _Size = DEFAULT_SIZE
    sizes: dict[_Name, _Size] = Field(default_factory=dict)
    """By kind of lever, where it differs from `size`."""
    substitutions: tuple[Substitution, ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _from_yes_or_no(cls, given: Any) -> Any:
        return {"enabled": given} if isinstance(given, bool) else given

    def size_of(self, kind: str) -> float:
        """Return the size of a kind of lever, as a fraction."""
        return self.sizes.get(kind, self.size)

    def named_substitutions(self) -> dict[str, Substitution]:
        """Return each substitution by the id of its lever, which numbers it from 1."""
        return {f"substitution-{n}": each for n, each in enumerate(self.substitutions, start=1)}
