"""The thermal resistance of the two roofs by EN ISO 6946, and the thickness that reaches one."""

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
    """Return the resistance of the roof without insulation (sections 5.3.1 and 6.3.1).

    On the flat roof, a changed structure takes the place of the concrete slab.
    """
    slab = FLAT.structure_thickness_m / FLAT.structure_lambda
    structure = divide(pl.col("structure_thickness_m"), pl.col("structure_lambda_w_per_mk"))
    flat = pl.coalesce(FLAT.bare_resistance - slab + structure, FLAT.bare_resistance)
    pitched = 1 / pl.col("bare_u_value").fill_null(PITCHED.bare_u_value)
    return pl.when(IS_PITCHED).then(pitched).otherwise(flat)


class Roofs(NamedTuple):
    """Many roofs at once, with one element of each array for each roof.

    `bare` is the resistance without insulation and `conductivity` that of the insulation. The two
    shares are those of the roof's area. A flat roof has neither rafters nor extensions.
    """

    bare: Floats
    conductivity: Floats
    rafter_depth: Floats
    rafter_share: Floats
    extension_share: Floats

    @classmethod
    def of(cls, cases: pl.DataFrame) -> Self:
        """Return the roof of each row of `cases`."""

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
        """Split a thickness into the layer between the rafters and the layer below them."""
        between = np.minimum(thickness, self.rafter_depth)
        return between, thickness - between

    def resistance(self, thickness: Floats) -> Floats:
        """Return the mean of the two limits, which is the combined method of EN ISO 6946."""
        return (self.upper_limit(thickness) + self.lower_limit(thickness)) / 2

    def upper_limit(self, thickness: Floats) -> Floats:
        """Return the resistance if heat takes three parallel paths, each by its share of the area.

        They go through a rafter and its extension, a rafter and insulation, or insulation alone.
        """
        between, below = self._layers(thickness)
        wood, insulation = PITCHED.wood_lambda, self.conductivity
        paths = (
            (self.extension_share, between / wood + below / wood),
            (self.rafter_share - self.extension_share, between / wood + below / insulation),
            (1 - self.rafter_share, thickness / insulation),
        )
        return np.asarray(1 / sum(share / (self.bare + layers) for share, layers in paths))

    def lower_limit(self, thickness: Floats) -> Floats:
        """Return the resistance if each layer has the mean conductivity of its materials."""
        between, below = self._layers(thickness)

        def mean_conductivity(wood_share: Floats) -> Floats:
            return wood_share * PITCHED.wood_lambda + (1 - wood_share) * self.conductivity

        return (
            self.bare
            + between / mean_conductivity(self.rafter_share)
            + below / mean_conductivity(self.extension_share)
        )

    def thickness(self, resistance: Floats) -> Floats:
        """Return the least thickness of insulation that reaches a resistance, by bisection."""
        thin, thick = np.zeros_like(resistance), np.full_like(resistance, _THICKEST_M)
        for _ in range(_HALVINGS):
            middle = (thin + thick) / 2
            reaches = self.resistance(middle) >= resistance
            thin, thick = np.where(reaches, thin, middle), np.where(reaches, middle, thick)
        return thick

    def volume(self, thickness: Floats) -> Floats:
        """Return the m³ of insulation per m², which is the layer less the rafters (5.14.1)."""
        between, below = self._layers(thickness)
        return between * (1 - self.rafter_share) + below
