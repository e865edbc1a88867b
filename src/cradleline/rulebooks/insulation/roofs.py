"""Thermal resistance of the two roofs by EN ISO 6946, and the thickness that gives one."""

from typing import NamedTuple, Self

import numpy as np
import polars as pl

from cradleline.model.codes import Floats
from cradleline.model.frames import divide
from cradleline.rulebooks.insulation.numbers import RULES

PITCHED, FLAT = RULES.pitched_roof.value, RULES.flat_roof.value
IS_PITCHED = pl.col("roof") == "pitched_roof"

_THICKEST_M = 10.0
_HALVINGS = 64


def bare_resistance() -> pl.Expr:
    """Of the roof without insulation. A changed structure takes the place of the concrete slab."""
    slab = FLAT.structure_thickness_m / FLAT.structure_lambda
    structure = divide(pl.col("structure_thickness_m"), pl.col("structure_lambda_w_per_mk"))
    flat = pl.coalesce(FLAT.bare_resistance - slab + structure, FLAT.bare_resistance)
    pitched = 1 / pl.col("bare_u_value").fill_null(PITCHED.bare_u_value)
    return pl.when(IS_PITCHED).then(pitched).otherwise(flat)


class Roofs(NamedTuple):
    """A roof per element. A flat roof is one without rafters or extensions."""

    bare: Floats
    conductivity: Floats
    rafter_depth: Floats
    rafter_share: Floats
    extension_share: Floats

    @classmethod
    def of(cls, cases: pl.DataFrame) -> Self:
        def of_pitched(value: pl.Expr) -> pl.Expr:
            return pl.when(IS_PITCHED).then(value).otherwise(0.0)

        spacing = pl.col("rafter_spacing_m")
        columns = cases.select(
            "bare_resistance",
            "lambda_w_per_mk",
            depth=of_pitched(pl.col("rafter_depth_m")),
            rafters=of_pitched(divide(pl.col("rafter_width_m"), spacing)),
            extensions=of_pitched(divide(pl.lit(PITCHED.extension_thickness_m), spacing)),
        )
        return cls(*(column.to_numpy() for column in columns))

    def _layers(self, thickness: Floats) -> tuple[Floats, Floats]:
        between = np.minimum(thickness, self.rafter_depth)
        return between, thickness - between

    def resistance(self, thickness: Floats) -> Floats:
        """The combined method: the mean of the upper and the lower limit."""
        between, below = self._layers(thickness)
        wood, insulation = PITCHED.wood_lambda, self.conductivity
        rafters, extensions = self.rafter_share, self.extension_share
        paths = (
            (extensions, between / wood + below / wood),
            (rafters - extensions, between / wood + below / insulation),
            (1 - rafters, thickness / insulation),
        )
        upper = 1 / sum(share / (self.bare + layers) for share, layers in paths)
        lower = (
            self.bare
            + between / (rafters * wood + (1 - rafters) * insulation)
            + below / (extensions * wood + (1 - extensions) * insulation)
        )
        return np.asarray((upper + lower) / 2)

    def thickness(self, resistance: Floats) -> Floats:
        """The least that reaches the resistance, by halving the interval."""
        thin, thick = np.zeros_like(resistance), np.full_like(resistance, _THICKEST_M)
        for _ in range(_HALVINGS):
            middle = (thin + thick) / 2
            reaches = self.resistance(middle) >= resistance
            thin, thick = np.where(reaches, thin, middle), np.where(reaches, middle, thick)
        return thick

    def volume(self, thickness: Floats) -> Floats:
        """Insulation per m²: all of the layer but the rafters (section 5.14.1)."""
        between, below = self._layers(thickness)
        return between * (1 - self.rafter_share) + below
