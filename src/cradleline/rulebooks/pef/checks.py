"""The checks that hold under every PEFCR."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, rows_where
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.checks import check_factory_data
from cradleline.rulebooks.factory.materials import (
    GIVES_PARAMETERS,
    OTHER_MATERIALS,
    listed_materials,
    material_table,
    with_known_parameters,
)
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.pef.scope import check_markets

_MATERIAL = pl.col("material")


def check_shared_rules(
    portfolio: Portfolio, options: Options, other_cargoes: tuple[str, ...]
) -> Iterator[pl.DataFrame]:
    """Check the factory data, the parameters of the Circular Footprint Formula and the markets."""
    yield from check_circular_parameters(portfolio)
    yield from check_factory_data(portfolio, options, other_cargoes)
    yield from check_markets(portfolio)


def check_circular_parameters(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Warn where the formula's parameters are only a fallback, or replace the printed ones."""
    yield _default_parameters(portfolio)
    yield _replaced_parameters(portfolio["materials"])


def _default_parameters(portfolio: Portfolio) -> pl.DataFrame:
    """Warn of recycled materials that take the parameters for materials of no known kind."""
    is_bought = (pl.col("amount") > 0) & pl.col("intermediate").is_null()
    is_recycled = (pl.col("recycled_content") > 0) | (
        _MATERIAL.str.ends_with("_recycled") & is_bought
    )
    recycled = portfolio["recipes"].filter(is_recycled)
    recycled = with_known_parameters(
        recycled.with_columns(_MATERIAL.str.strip_suffix("_recycled")),
        material_table(portfolio["materials"]),
    )
    return flag(
        first_per(rows_where(recycled, pl.col("a").is_null()), "material"),
        "warning",
        "default_circular_parameters",
        format_message(
            f"{{}} has recycled content and no parameters, so it takes A = {OTHER_MATERIALS.a:g} "
            f"and a quality ratio of {OTHER_MATERIALS.quality:g}. If others apply, add it to "
            "materials.",
            "material",
        ),
        column="recycled_content",
        subject=_MATERIAL,
        product_id=None,
    )


def _replaced_parameters(materials: pl.DataFrame) -> pl.DataFrame:
    return flag(
        having(rows_where(materials, GIVES_PARAMETERS), listed_materials(), "material"),
        "warning",
        "circular_parameters_replaced",
        format_message(
            "The row replaces default parameters of {}. Justify that in the report.", "material"
        ),
        column="material",
        subject=_MATERIAL,
        product_id=None,
    )
