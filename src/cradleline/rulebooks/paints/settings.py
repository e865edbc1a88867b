"""What a study may set for paints."""

from typing import Literal

from pydantic import field_validator

from cradleline.rulebooks.settings import Amount, PefSettings, amounts

UNSET = {
    "packaging": ("1b", "packaging"),
    "storage_rdc": ("3b", "heating and lighting of the distribution centre"),
    "storage_pos": ("3d", "heating and lighting of the point of sale"),
    "auxiliary_materials": ("4a", "brushes, covering paper and the like"),
    "hot_water": ("4b", "hot water at the application site"),
}
"""The settings whose values are in the PEFCR's Excel annex, with their stage and meaning."""


class PaintSettings(PefSettings):
    voc_flow: Literal["nmvoc_to_air", "voc_to_air"] = "nmvoc_to_air"
    packaging: tuple[Amount, ...] | None = None
    """Per kg of paint, where a recipe lists no packaging."""
    storage_rdc: tuple[Amount, ...] | None = None
    """Per kg of paint that arrives."""
    storage_pos: tuple[Amount, ...] | None = None
    auxiliary_materials: tuple[Amount, ...] | None = None
    """Per m² and paint job."""
    hot_water: tuple[Amount, ...] | None = None
    benchmark_plant: tuple[Amount, ...] | None = None
    """The meters of the representative paints, per kg."""

    @field_validator("packaging")
    @classmethod
    def _by_mass(cls, items: tuple[Amount, ...] | None) -> tuple[Amount, ...] | None:
        if (amounts(items)["unit"] != "kg").any():
            raise ValueError("Give packaging as a mass per kg of paint")
        return items
