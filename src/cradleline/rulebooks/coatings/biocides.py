"""Biocides that leach from the film in use (B1), and from coating in a landfill (A5 and C4).

The shares that leach are a scenario, which the table `biocides` gives. A blank share emits nothing,
and `checks` names it.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import expand
from cradleline.rulebooks.coatings import citations
from cradleline.rulebooks.lines import ASSESSMENT, Rule, make_lines, set_columns
from cradleline.rulebooks.wet_paint import KG_PER_G

IN_USE = Rule("leaching_in_use", citations.LEACHING_IN_USE)
IN_LANDFILL = Rule("leaching_in_landfill", citations.LANDFILLED_PAINT)

EMISSION = pl.col("substance") + "_to_water"
"""The activity as which a biocide leaches."""

_IN_USE, _IN_LANDFILL = (pl.col(name).fill_null(0.0) for name in ("leached", "leached_in_landfill"))


def biocide_kg(wet_kg: pl.Expr) -> pl.Expr:
    """The active substance in a mass of wet coating (paints PEFCR, section 5.1, item 2)."""
    return wet_kg * pl.col("g_per_kg") * KG_PER_G


def leached_in_use_kg(applied_kg: pl.Expr) -> pl.Expr:
    """What leaches from the film of so much applied coating during its life."""
    return biocide_kg(applied_kg) * _IN_USE


def leached_from_film_kg(applied_kg: pl.Expr, landfilled_share: pl.Expr) -> pl.Expr:
    """What leaches in a landfill, of the biocide that is left in the film after its use."""
    return biocide_kg(applied_kg) * (1 - _IN_USE) * landfilled_share * _IN_LANDFILL


def leached_from_leftovers_kg(landfilled_kg: pl.Expr) -> pl.Expr:
    """What leaches from wet coating in a landfill."""
    return biocide_kg(landfilled_kg) * _IN_LANDFILL


def in_use(cases: pl.DataFrame, biocides: pl.DataFrame) -> pl.DataFrame:
    """Give the `kg` that leach in B1, with a row per case and substance."""
    rows = expand(cases.select(*ASSESSMENT, "reference_flow_kg"), biocides, "product_id")
    leached = leached_in_use_kg(pl.col("reference_flow_kg"))
    return set_columns(rows, part="product", module="B1", kg=leached)


def in_landfills(
    landfilled: pl.DataFrame, cases: pl.DataFrame, biocides: pl.DataFrame
) -> pl.DataFrame:
    """Give the `kg` that leach from the routed film and leftovers that are `landfilled`."""
    rows = landfilled.select(*ASSESSMENT, "part", "module", "on_installation", "route_share", "kg")
    rows = expand(rows, cases.select(*ASSESSMENT, "reference_flow_kg"), ASSESSMENT)
    return expand(rows, biocides, "product_id").with_columns(
        kg=pl.when("on_installation")
        .then(leached_from_leftovers_kg(pl.col("kg")))
        .otherwise(leached_from_film_kg(pl.col("reference_flow_kg"), pl.col("route_share")))
    )


def lines(in_use: pl.DataFrame, in_landfills: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Emit the leached biocides to fresh water."""
    for rows, rule in ((in_use, IN_USE), (in_landfills, IN_LANDFILL)):
        yield make_lines(rows, rule, EMISSION, pl.col("kg"))
