"""The cases that are assessed: each product's variants, with thickness, U-value and mass."""

import polars as pl

from cradleline.model.frames import expand, lookup
from cradleline.rulebooks.factory.allocation import Portfolio, with_density
from cradleline.rulebooks.insulation import formulas
from cradleline.rulebooks.insulation.numbers import RULES, of_type
from cradleline.rulebooks.insulation.roofs import PITCHED, Roofs, bare_resistance
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT

RAFTERS = ("rafter_width_m", "rafter_depth_m", "rafter_spacing_m")
STRUCTURE = (
    "structure_thickness_m",
    "structure_lambda_w_per_mk",
    "structure_material",
    "structure_kg_per_m2",
)

_ROUNDING_M = 1e-9


def standard_variants(settings: InsulationSettings) -> dict[str, float]:
    """Return the variants that every product has, with their U-values."""
    further = {f"u-{u_value:g}": u_value for u_value in settings.u_values}
    return {DEFAULT_VARIANT: RULES.benchmark_u_value.value, **further}


def _variants(portfolio: Portfolio, settings: InsulationSettings) -> pl.DataFrame:
    """Return the standard variants and the company's `own`, with the product's properties."""
    products = portfolio["products"]
    standard = pl.DataFrame(
        list(standard_variants(settings).items()), ["variant", "u_value"], orient="row"
    )
    of_every_product = expand(products["product_id", "file", "row"], standard).with_columns(
        own=False
    )
    variants = pl.concat(
        [of_every_product, portfolio["variants"].with_columns(own=True)], how="diagonal"
    )
    properties = with_density(products.drop("file", "row"), products)
    return lookup(variants, properties, "product_id").sort("product_id", maintain_order=True)


def _with_sold_thickness(cases: pl.DataFrame, listed: pl.DataFrame) -> pl.DataFrame:
    """Fill in `thickness_m` with the thinnest listed one that is at least the `needed` one.

    A product that lists no thicknesses takes exactly the needed one.
    """
    offered = expand(cases.select(*ASSESSMENT, "needed"), listed, "product_id")
    enough = pl.col("thickness_m").filter(pl.col("thickness_m") >= pl.col("needed") - _ROUNDING_M)
    thinnest = offered.group_by(ASSESSMENT).agg(listed=enough.min(), has_list=True)
    chosen = pl.when("has_list").then("listed").otherwise("needed")
    return lookup(cases, thinnest, ASSESSMENT).with_columns(
        thickness_m=pl.coalesce("thickness_m", chosen)
    )


def all_cases(portfolio: Portfolio, settings: InsulationSettings) -> pl.DataFrame:
    """Return one row for each product and variant, with its thickness and reference flow.

    The thickness is null where no listed one reaches the U-value.
    """
    changed = pl.any_horizontal(pl.col(name) != getattr(PITCHED, name) for name in RAFTERS)
    cases = _variants(portfolio, settings).with_columns(
        *(pl.col(name).fill_null(getattr(PITCHED, name)) for name in RAFTERS),
        roof=of_type("roof"),
        own_rafters=changed.fill_null(False),
        target=pl.col("u_value").fill_null(RULES.benchmark_u_value.value),
        replacements=formulas.replacements(),
        installation_loss=formulas.installation_loss(),
        transport_density_kg_per_m3=pl.coalesce(
            "transport_density_kg_per_m3", of_type("transport_density_kg_per_m3"), "density"
        ),
    )
    cases = cases.with_columns(bare_resistance=bare_resistance())
    roofs = Roofs.of(cases)
    needed = pl.Series(roofs.thickness(1 / cases["target"].to_numpy()))
    cases = _with_sold_thickness(cases.with_columns(needed=needed), portfolio["thicknesses"])
    thickness = cases["thickness_m"].to_numpy()
    volume_m3 = pl.lit(pl.Series(roofs.volume(thickness), nan_to_null=True))
    return cases.with_columns(
        u_value=pl.Series(1 / roofs.resistance(thickness), nan_to_null=True),
        reference_flow_kg=formulas.reference_flow_kg(volume_m3, pl.col("density")),
    )


def in_range() -> pl.Expr:
    """Return whether a case's U-value is within the range of the functional unit.

    It is compared to the two decimals with which sections 5.4 and 6.4 give that range.
    """
    return pl.col("u_value").round(2).is_between(*RULES.u_value_range.value).fill_null(False)
