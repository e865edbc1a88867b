"""The formulas of the PEFCR Decorative Paints v1.0, from the reference flow to the dried film.

Masses are per functional unit. Going back from the painter, the reference flow is what is sold.
More than that reaches the point of sale, and more again is produced. The ingredients that this
takes are in `factory.model.ingredient_kg`, and the VOC content is in `wet_paint.voc_kg_per_kg`.
"""

import polars as pl

from cradleline.model.frames import divide
from cradleline.rulebooks.paints.numbers import RULES, WasteRoute
from cradleline.rulebooks.wet_paint import KG_PER_G, dry_kg_per_kg


def reference_flow_kg() -> pl.Expr:
    """Return the paint that protects and decorates 1 m² for 50 years (section 3.3)."""
    litres_per_job = divide(1 / pl.col("coverage_m2_per_l"), RULES.applied_fraction.value)
    return litres_per_job * pl.col("density_kg_per_l") * pl.col("maintenance_multiplier")


def production_loss() -> pl.Expr:
    """Return the company's own production loss, or else the default of section 6.2."""
    return pl.col("production_loss").fill_null(RULES.production_loss.value)


def at_point_of_sale_kg(sold_kg: pl.Expr) -> pl.Expr:
    """Return the paint that reaches the point of sale, where some stays unsold (section 6.3)."""
    return divide(sold_kg, 1 - RULES.unsold_at_pos.value)


def produced_kg(sold_kg: pl.Expr) -> pl.Expr:
    """Return the paint that leaves the factory for the distribution centre (section 6.3).

    Some stays unsold there, and some more at the point of sale.
    """
    return divide(at_point_of_sale_kg(sold_kg), 1 - RULES.unsold_at_rdc.value)


def applied_kg(sold_kg: pl.Expr) -> pl.Expr:
    """Return the paint that reaches the surface. The rest is left over (sections 3.3 and 6.4)."""
    return sold_kg * RULES.applied_fraction.value


def car_km(painted_m2: pl.Expr) -> pl.Expr:
    """Return the distance driven by car for the area painted over all paint jobs (section 6.4)."""
    return painted_m2 * RULES.car_km_per_m2.value


def emitted_voc_kg(paint_kg: pl.Expr) -> pl.Expr:
    """Return the VOC that applied or landfilled paint gives off, which is all that it holds.

    Section 6.4 says so for the application, and section 6.5 for the landfill.
    """
    return paint_kg * pl.col("voc_kg_per_kg")


def leached_biocide_kg(paint_kg: pl.Expr) -> pl.Expr:
    """Return the biocide that leaches to water, which is all of it (sections 6.4 and 6.5)."""
    return paint_kg * pl.col("g_per_kg") * KG_PER_G


def film_kg(applied_paint_kg: pl.Expr) -> pl.Expr:
    """Return the dried film (section 6.5). Leached biocides are not deducted from it."""
    return applied_paint_kg * dry_kg_per_kg()


def incinerated_kg(waste_kg: pl.Expr, route: WasteRoute) -> pl.Expr:
    """Return the part of a waste that is incinerated with energy recovery (section 6.5)."""
    return waste_kg * route.incinerated


def landfilled_kg(waste_kg: pl.Expr, route: WasteRoute) -> pl.Expr:
    """Return the part of a waste that is landfilled, which is all the rest (section 6.5)."""
    return waste_kg * (1 - route.incinerated)


def film_with_energy_recovery_kg(incinerated_film_kg: pl.Expr) -> pl.Expr:
    """Return the part of a film on wood that earns the energy credits (section 6.5, 5b1)."""
    return incinerated_film_kg * RULES.film_energy_recovery.value
