"""The settings that study.yaml may give for the paints PEFCR."""

from typing import Literal, Self

import polars as pl
from pydantic import field_validator, model_validator

from cradleline.model.catalog.activities import is_water
from cradleline.rulebooks.settings import Amount, PefSettings, amounts

UNSET = {
    "packaging": ("1b", "packaging"),
    "storage_rdc": ("3b", "heating and lighting of the distribution centre"),
    "storage_pos": ("3d", "heating and lighting of the point of sale"),
    "auxiliary_materials": ("4a", "brushes, covering paper and the like"),
    "hot_water": ("4b", "hot water at the application site"),
}
"""The settings whose values are in the PEFCR's Excel annex, with their stage and meaning."""

_NOT_MATERIAL = ("MJ", "kWh", "tkm", "m2*a", "kBq")
"""The inventory units of energy and services, which leave no waste."""


class PaintSettings(PefSettings):
    """A study's choices for paints, and the amounts that the PEFCR gives only in its annex.

    A setting that is None is missing, and the results name it as a gap.
    """

    voc_flow: Literal["nmvoc_to_air", "voc_to_air"] = "nmvoc_to_air"
    packaging: tuple[Amount, ...] | None = None
    """Per kg of paint, where a recipe lists no packaging."""
    storage_rdc: tuple[Amount, ...] | None = None
    """Per kg of paint that arrives."""
    storage_pos: tuple[Amount, ...] | None = None
    auxiliary_materials: tuple[Amount, ...] | None = None
    """Per m² and paint job."""
    auxiliary_waste: tuple[Amount, ...] = ()
    """The masses of those auxiliary materials that are given by area, length, volume or piece."""
    hot_water: tuple[Amount, ...] | None = None
    benchmark_plant: tuple[Amount, ...] | None = None
    """The meters of the representative paints, per kg."""

    @field_validator("packaging")
    @classmethod
    def _by_mass(cls, items: tuple[Amount, ...] | None) -> tuple[Amount, ...] | None:
        if (amounts(items)["unit"] != "kg").any():
            raise ValueError("Give packaging as a mass per kg of paint")
        return items

    @model_validator(mode="after")
    def _waste_is_of_auxiliaries(self) -> Self:
        unweighed = self._unweighed_auxiliaries()
        for activity, unit in amounts(self.auxiliary_waste).select("activity", "unit").rows():
            if activity not in unweighed:
                raise ValueError(
                    f"auxiliary_waste lists {activity}. List only those of auxiliary_materials "
                    "that are not given by mass, since the others are treated already"
                )
            if unit != "kg":
                raise ValueError(f"Give the auxiliary_waste of {activity} as a mass")
        return self

    def _unweighed_auxiliaries(self) -> list[str]:
        items = amounts(self.auxiliary_materials)
        solids = items.filter(
            ~pl.col("unit").is_in(["kg", *_NOT_MATERIAL]),
            ~is_water(items["activity"]),
            pl.col("activity") != "car",
        )
        return solids["activity"].unique(maintain_order=True).to_list()

    def auxiliaries_without_waste(self) -> list[str]:
        """Return the auxiliary materials that are used, and whose waste has no known mass."""
        used = {item.activity for item in self.auxiliary_materials or () if item.amount > 0}
        lacking = used - {item.activity for item in self.auxiliary_waste}
        return [name for name in self._unweighed_auxiliaries() if name in lacking]
