"""The formulas of the PEFCRs for Thermal Insulation v5.0, per functional unit of 1 m² of roof.

The thermal resistance and the volume of insulation are in `roofs.py`, and the heating savings are
in `heating.py`. The shares at the end of life are in `markets.py`. The formulas for lorries,
co-products and reused packaging are in the package `factory`, and the Circular Footprint Formula is
in `pef/formula.py`.
"""

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide
from cradleline.rulebooks.insulation.numbers import RULES

_PITCHED = RULES.pitched_roof.value


def reference_flow_kg(volume_m3: pl.Expr, density_kg_per_m3: pl.Expr) -> pl.Expr:
    """Return the mass of insulation in 1 m² of roof (sections 3.3 and 5.14.1)."""
    return volume_m3 * density_kg_per_m3


def replacements() -> pl.Expr:
    """Return how often the insulation is replaced in the roof's design life (section 4.2.8.1).

    That is the design life over the product's service life, minus one, and rounded up.
    """
    lives = divide(pl.lit(RULES.design_life_years.value), pl.col("service_life_years"))
    count = (lives.round(9) - 1).ceil()
    return pl.when(count <= 0).then(0.0).otherwise(count)


def installation_loss() -> pl.Expr:
    """Return the company's own share of loss on installation, or else the default of 4.2.7."""
    return pl.col("installation_loss").fill_null(RULES.installation_loss.value)


def lost_on_installation_kg(installed_kg: pl.Expr, loss: pl.Expr) -> pl.Expr:
    """Return the insulation that is delivered beside the installed mass, and lost (4.2.7)."""
    return installed_kg * loss


def blowing_kwh(loose_fill_kg: pl.Expr) -> pl.Expr:
    """Return the electricity for blowing loose fill into a pitched roof (section 5.14.8)."""
    return loose_fill_kg * convert(RULES.blowing_mj_per_kg.value, "MJ", "kWh")


def bitumen_heating_mj() -> pl.Expr:
    """Return the heat for melting the bitumen that fixes 1 m² of boards (section 6.14.8)."""
    return pl.lit(convert(RULES.bitumen_heating_kwh_per_m2.value, "kWh", "MJ"))


def demolition_diesel_kg(demolished_kg: pl.Expr, mj_per_kg: pl.Expr) -> pl.Expr:
    """Return the diesel that demolition burns (section 4.2.9 and table 34)."""
    return divide(demolished_kg * mj_per_kg, RULES.demolition.value.diesel_mj_per_kg)


def sorting_kwh(waste_kg: pl.Expr) -> pl.Expr:
    """Return the electricity for sorting a waste (section 4.2.10.1 and table 12)."""
    return waste_kg * convert(RULES.sorting_mj_per_kg.value, "MJ", "kWh")


def lifetime_output_kg(service_life_years: pl.Expr, average_output_t: pl.Expr) -> pl.Expr:
    """Return all that a factory makes in its life, over which table 19 spreads the factory."""
    return service_life_years * average_output_t * convert(1, "t", "kg")


def rafters_per_m2(spacing_m: pl.Expr) -> pl.Expr:
    """Return the metres of rafter in 1 m² of pitched roof (section 5.3.1, footnote 27).

    The fixed build-up takes the footnote's printed result, which is rounded.
    """
    width_m = _PITCHED.roof_width_m
    rafters = divide(pl.lit(width_m), spacing_m) + 1
    return (
        pl.when(spacing_m == _PITCHED.rafter_spacing_m)
        .then(_PITCHED.extensions_per_m2)
        .otherwise(divide(rafters, width_m))
    )


def extension_boards_kg(rafters: pl.Expr, below_rafters_m: pl.Expr) -> pl.Expr:
    """Return the OSB that extends each rafter through the insulation below it (section 5.3.1)."""
    kg_per_m2_of_board = _PITCHED.extension_thickness_m * _PITCHED.extension_kg_per_m3
    return rafters * below_rafters_m * kg_per_m2_of_board


def extension_screws_kg(rafters: pl.Expr) -> pl.Expr:
    """Return the screws that fix the extensions to the rafters (section 5.3.1)."""
    return rafters * _PITCHED.screws_per_extension * _PITCHED.screw_kg


def rafter_timber_kg(rafters: pl.Expr, width_m: pl.Expr, depth_m: pl.Expr) -> pl.Expr:
    """Return the timber of rafters, which counts if they differ from those of section 5.3.1."""
    return rafters * width_m * depth_m * _PITCHED.timber_kg_per_m3
