"""The declared or functional unit of a rulebook, and its conversion to a mass of product.

In YAML, a unit is one of these. `section` cites the rulebook, and `quantity` is 1 unless given.

    {quantity: 1000, unit: kg, section: "3.1"}
    {unit: m3, section: "3.1"}
    {unit: m2, thickness_m: 0.1, section: "3.1"}
    {unit: m2, resistance_m2k_per_w: 1, conductivity: declared, section: "3.1"}
    {unit: m2, from_coverage: true, section: "3.1"}

The expressions read a row per assessment, with the columns of `products` and the product's
`density` in kg/m³, which `with_density` attaches.
"""

import re
from typing import Literal, Self

import polars as pl
from pydantic import Field, field_validator, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide

SYMBOLS = {"kg": "kg", "m2": "m²", "m3": "m³"}
"""What a unit can be measured in, and how a document prints that."""

_CONDUCTIVITIES = {"design": "lambda_w_per_mk", "declared": "lambda_declared_w_per_mk"}
_M3_PER_LITRE = convert(1, "l", "m3")
_MM_PER_M = 1000
_THICKEST_M = 2
_AN_AMOUNT = re.compile(r"\d[\d.,]* ?(kg|g|t|tonnes?|m[23²³]|l|L|litres?)(?![\w/])")
_UNKNOWN = pl.lit(None, pl.Float64)


def amount_in_words(quantity: float, unit: str) -> str:
    """Write a quantity with the symbol of its unit, such as "1000 kg" or "1 m²"."""
    return f"{quantity:.12g} {SYMBOLS[unit]}"


def _contains_any(words: str, amounts: list[str]) -> bool:
    """Whether one of the amounts stands in the words, and is not part of another number or unit."""
    return any(re.search(rf"(?<![\d.,]){re.escape(each)}(?!\w)", words) for each in amounts)


def _spellings(quantity: float, unit: str) -> list[str]:
    """List the ways in which a unit's words may give its amount, the usual one first."""
    spellings = [amount_in_words(quantity, unit), f"{quantity:.12g} {unit}"]
    if unit == "kg":
        tonnes = convert(quantity, "kg", "t")
        spellings += [f"{tonnes:.12g} {word}" for word in ("t", "tonne", "tonnes")]
    return spellings


class DeclaredUnit(Frozen):
    """The amount of product that results refer to. For a PEFCR, it is the functional unit."""

    quantity: float = Field(default=1.0, gt=0, strict=True)
    unit: Literal["kg", "m2", "m3"]
    section: str = Field(min_length=1)
    """Where the rulebook sets the unit."""
    words: str | None = None
    """The unit as documents print it. Without it, `in_words` describes the other fields."""

    # An area has a mass only through one of these four.
    thickness_m: float | None = Field(default=None, gt=0, strict=True)
    """A layer of this thickness."""
    resistance_m2k_per_w: float | None = Field(default=None, gt=0, strict=True)
    """A layer that is thick enough for this thermal resistance."""
    from_coverage: bool = False
    """A wet film of paint, at the product's `coverage_m2_per_l`."""
    mass_by_rulebook: bool = False
    """The rulebook's own code calculates the reference flow, as that of a PEFCR does."""

    conductivity: Literal["design", "declared"] = "design"
    """Which thermal conductivity of the product gives the thickness for a thermal resistance."""

    @field_validator("unit", mode="before")
    @classmethod
    def _known_unit(cls, given: object) -> str:
        for name, symbol in SYMBOLS.items():
            if given in (name, symbol):
                return name
        raise ValueError(
            f"Choose from {', '.join(SYMBOLS)}, and give the number as `quantity`. A tonne is "
            "`quantity: 1000` with `unit: kg`"
        )

    @field_validator("thickness_m")
    @classmethod
    def _in_metres(cls, given: float | None) -> float | None:
        if given is not None and given > _THICKEST_M:
            raise ValueError(
                f"No layer is {given:g} m thick. For {given:g} mm, write {given / _MM_PER_M:g}"
            )
        return given

    def _ways_to_a_mass(self) -> dict[str, bool]:
        return {
            "thickness_m": self.thickness_m is not None,
            "resistance_m2k_per_w": self.resistance_m2k_per_w is not None,
            "from_coverage": self.from_coverage,
            "mass_by_rulebook": self.mass_by_rulebook,
        }

    @model_validator(mode="after")
    def _has_one_mass(self) -> Self:
        given = [name for name, is_given in self._ways_to_a_mass().items() if is_given]
        if self.unit == "m2" and len(given) != 1:
            raise ValueError(
                "An area needs exactly one of `thickness_m`, `resistance_m2k_per_w` and "
                "`from_coverage: true`, which says how much product it takes"
            )
        if self.unit != "m2" and given:
            raise ValueError(f"`{given[0]}` applies only to an area. Remove it, or choose m2")
        if self.conductivity != "design" and self.resistance_m2k_per_w is None:
            raise ValueError("`conductivity` applies only with `resistance_m2k_per_w`. Remove it")
        return self

    @model_validator(mode="after")
    def _words_agree_with_the_numbers(self) -> Self:
        """Documents print the words, and two units count as the same if their words are."""
        amounts = _spellings(self.quantity, self.unit)
        expected = [amounts]
        if self.resistance_m2k_per_w is not None:
            expected.append([f"{self.resistance_m2k_per_w:g} m²K/W"])
        if self.thickness_m is not None:
            expected.append([f"{self.thickness_m:g} m", f"{self.thickness_m * _MM_PER_M:g} mm"])
        for spellings in expected:
            if self.words is not None and not _contains_any(self.words, spellings):
                raise ValueError(
                    f"`words` must contain '{spellings[0]}', so that documents print the unit that "
                    "is calculated. Correct it, or leave it out"
                )
        first = _AN_AMOUNT.search(self.words or "")
        if first and first[0] not in amounts:
            raise ValueError(
                f"`words` gives '{first[0]}' first, but the results are for {amounts[0]}. Correct "
                "the words, or else `quantity` and `unit`"
            )
        return self

    def in_words(self) -> str:
        """Describe the unit for a reader, such as "1 m² at R = 1 m²K/W"."""
        if self.words is not None:
            return self.words
        amount = amount_in_words(self.quantity, self.unit)
        if self.resistance_m2k_per_w is not None:
            return f"{amount} at R = {self.resistance_m2k_per_w:g} m²K/W"
        if self.thickness_m is not None:
            return f"{amount} at a thickness of {self.thickness_m:g} m"
        if self.from_coverage:
            return f"{amount} at the product's coverage"
        return amount

    def as_published(self) -> dict[str, float | str]:
        """Return the columns in which published tables state the unit."""
        return {
            "declared_quantity": self.quantity,
            "declared_unit": self.unit,
            "declared_unit_words": self.in_words(),
        }

    def needs(self) -> list[str]:
        """List the columns that `mass_kg` reads.

        `density` stands for either `density_kg_per_m3` or `density_kg_per_l` of `products`.
        """
        return list(dict.fromkeys(self.mass_kg().meta.root_names()))

    def layer_thickness_m(self) -> pl.Expr:
        """The thickness of the insulation layer, or null if the unit is no such layer."""
        if self.resistance_m2k_per_w is not None:
            return pl.col(_CONDUCTIVITIES[self.conductivity]) * self.resistance_m2k_per_w
        return pl.lit(self.thickness_m, pl.Float64)

    def volume_m3(self) -> pl.Expr:
        """The volume of product in one unit. Per kg, it is null for a product without a density."""
        quantity = pl.lit(self.quantity, pl.Float64)
        if self.mass_by_rulebook:
            return _UNKNOWN
        if self.unit == "kg":
            return divide(quantity, pl.col("density"))
        if self.unit == "m3":
            return quantity
        if self.from_coverage:
            return divide(quantity, pl.col("coverage_m2_per_l")) * _M3_PER_LITRE
        return self.layer_thickness_m() * self.quantity

    def mass_kg(self) -> pl.Expr:
        """The mass of product in one unit, which is its reference flow."""
        if self.mass_by_rulebook:
            return pl.col("reference_flow_kg")
        if self.unit == "kg":
            return pl.lit(self.quantity, pl.Float64)
        return self.volume_m3() * pl.col("density")


class FurtherUnit(DeclaredUnit):
    """A unit to which the results are also converted, in proportion to the mass of product.

    Besides the forms of a declared unit, it may stand for every thickness that a product lists in
    the table `thicknesses`:

        {unit: m2, at_listed_thicknesses: true, section: "5.1"}
    """

    at_listed_thicknesses: bool = False

    def _ways_to_a_mass(self) -> dict[str, bool]:
        return super()._ways_to_a_mass() | {"at_listed_thicknesses": self.at_listed_thicknesses}

    def with_conductivity_of(self, declared: DeclaredUnit) -> Self:
        """Take the conductivity that the declared unit takes, unless this unit names its own."""
        if self.resistance_m2k_per_w is None or "conductivity" in self.model_fields_set:
            return self
        return self.model_copy(update={"conductivity": declared.conductivity})

    def is_layer(self) -> bool:
        """Whether it is an area of some thickness, which is given, listed or calculated."""
        return bool(self.thickness_m or self.resistance_m2k_per_w or self.at_listed_thicknesses)

    def layer_thickness_m(self) -> pl.Expr:
        """As for a declared unit, or else the `listed_thickness_m` of the row."""
        if self.at_listed_thicknesses:
            return pl.col("listed_thickness_m")
        return super().layer_thickness_m()
