"""Each product's variants, with their thickness, U-value and mass."""

import polars as pl

from cradleline.model.frames import divide, expand, lookup
from cradleline.rulebooks.factory.allocation import Portfolio, with_density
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
    """The variants that every product has, with their U-values."""
    further = {f"u-{u_value:g}": u_value for u_value in settings.u_values}
    return {DEFAULT_VARIANT: RULES.benchmark_u_value.value, **further}


def replacements() -> pl.Expr:
    """Section 4.2.8.1."""
    lives = divide(pl.lit(RULES.design_life_years.value), pl.col("service_life_years"))
    return (lives.round(9) - 1).ceil().clip(lower_bound=0.0).abs()


def _variants(portfolio: Portfolio, settings: InsulationSettings) -> pl.DataFrame:
    products = portfolio["products"]
    standard = pl.DataFrame(
        list(standard_variants(settings).items()), ["variant", "u_value"], orient="row"
    )
    everyone = expand(products.select("product_id", "file", "row"), standard).with_columns(
        own=False
    )
    variants = pl.concat([everyone, portfolio["variants"].with_columns(own=True)], how="diagonal")
    properties = with_density(products.drop("file", "row"), products)
    return lookup(variants, properties, "product_id").sort("product_id", maintain_order=True)


def _on_sale(cases: pl.DataFrame, listed: pl.DataFrame) -> pl.DataFrame:
    """Fill in `thickness_m`: the thinnest listed one that is enough, or else the exact one."""
    offered = expand(cases.select(*ASSESSMENT, "needed"), listed, "product_id")
    enough = pl.col("thickness_m").filter(pl.col("thickness_m") >= pl.col("needed") - _ROUNDING_M)
    thinnest = offered.group_by(ASSESSMENT).agg(listed=enough.min(), has_list=True)
    chosen = pl.when("has_list").then("listed").otherwise("needed")
    return lookup(cases, thinnest, ASSESSMENT).with_columns(
        thickness_m=pl.coalesce("thickness_m", chosen)
    )


def all_cases(portfolio: Portfolio, settings: InsulationSettings) -> pl.DataFrame:
    """One row per product and variant. The thickness is null where no listed one is enough."""
    changed = pl.any_horizontal(pl.col(name) != getattr(PITCHED, name) for name in RAFTERS)
    cases = _variants(portfolio, settings).with_columns(
        *(pl.col(name).fill_null(getattr(PITCHED, name)) for name in RAFTERS),
        roof=of_type("roof"),
        own_rafters=changed.fill_null(False),
        target=pl.col("u_value").fill_null(RULES.benchmark_u_value.value),
        replacements=replacements(),
        installation_loss=pl.col("installation_loss").fill_null(RULES.installation_loss.value),
        transport_density_kg_per_m3=pl.coalesce(
            "transport_density_kg_per_m3", of_type("transport_density_kg_per_m3"), "density"
        ),
    )
    cases = cases.with_columns(bare_resistance=bare_resistance())
    roofs = Roofs.of(cases)
    needed = pl.Series(roofs.thickness(1 / cases["target"].to_numpy()))
    cases = _on_sale(cases.with_columns(needed=needed), portfolio["thicknesses"])
    thickness = cases["thickness_m"].to_numpy()
    return cases.with_columns(
        u_value=pl.Series(1 / roofs.resistance(thickness), nan_to_null=True),
        reference_flow_kg=pl.Series(roofs.volume(thickness), nan_to_null=True) * pl.col("density"),
    )


def in_range() -> pl.Expr:
    """Whether a case is within the functional unit, to the two decimals that define it."""
    return pl.col("u_value").round(2).is_between(*RULES.u_value_range.value).fill_null(False)
