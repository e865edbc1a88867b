"""Stages 1a to 2a: a paint, or an intermediate, up to the factory gate."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import expand, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.factory.electricity import RESIDUAL, plant_electricity
from cradleline.rulebooks.factory.intermediates import bought, needs, per_kilogram, scaled_to_users
from cradleline.rulebooks.factory.materials import material_table, with_parameters
from cradleline.rulebooks.factory.recycled import as_recycled_content, by_supplier
from cradleline.rulebooks.factory.transport import freight, unless_included
from cradleline.rulebooks.lines import DEFAULT_VARIANT, Rule, as_given, collect, set_columns
from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.paints.properties import production_loss
from cradleline.rulebooks.paints.waste import treat
from cradleline.rulebooks.pef.circular import material_input

Lines = Iterator[pl.DataFrame]

_PRODUCED = pl.col("produced_kg")


class Factory:
    """`made` has a row per product and plant, with its `produced_kg` and `production_loss`."""

    def __init__(self, portfolio: Portfolio, made: pl.DataFrame) -> None:
        self.portfolio, self.made = portfolio, made
        self.recipes = as_recycled_content(portfolio.recipes())
        # The production loss raises the ingredients, but not the packaging.
        self.ingredients = expand(
            made, self.recipes.filter(role="ingredient"), AT_PLANT
        ).with_columns(kg=_PRODUCED * pl.col("kg_per_kg") * (1 + pl.col("production_loss")))

    def lines(self, packaging: pl.DataFrame) -> Lines:
        yield from self._supply(self.ingredients, "1a", "1c", "raw_materials")
        yield from self._supply(
            packaging.with_columns(kg=_PRODUCED * pl.col("kg_per_kg")), "1b", "1d", "packaging"
        )
        yield from self._production()
        if self.portfolio.has_intermediates():
            yield self._intermediates()

    def _intermediates(self) -> pl.DataFrame:
        portfolio = allocated(per_kilogram(self.portfolio), RULES.options.value)
        losses = portfolio["products"].select("product_id", production_loss=production_loss())
        made = lookup(
            portfolio.output.select(*AT_PLANT, country="location", produced_kg="share"),
            losses,
            "product_id",
        )
        inner = Factory(portfolio, set_columns(made, variant=DEFAULT_VARIANT, part="product"))
        lines = [
            *inner._supply(inner.ingredients, "1a", "1c", "raw_materials"),
            *inner._production(),
        ]
        return scaled_to_users(
            collect(lines), needs(inner.ingredients, self.ingredients, portfolio), "amount"
        )

    def _supply(self, materials: pl.DataFrame, making: str, hauling: str, route: str) -> Lines:
        rows = materials.with_columns(
            location="country", r1=pl.col("recycled_content").fill_null(0.0)
        )
        rows = with_parameters(rows, material_table(self.portfolio["materials"]))
        yield from material_input(set_columns(bought(rows), stage=making), "5.11 and 6.1")
        hauled = by_supplier(rows.filter(~is_piped(rows)))  # table 6.1.1
        loads = set_columns(hauled, stage=hauling, cargo=pl.coalesce("cargo", "material"))
        yield from freight(
            unless_included(loads, pl.col("supplied_as")),
            "transport",
            RULES.routes[route],
            self.portfolio["transport"],
        )

    def _production(self) -> Lines:
        """2a. The plant's reported waste already holds the production loss."""
        used = _PRODUCED * pl.col("per_kg")
        meters = expand(self.made, self.portfolio.meters(), AT_PLANT)
        rows = set_columns(meters, stage="2a", location=pl.col("country"), kg=used, amount=used)
        routes = {
            "non_hazardous_waste": RULES.non_hazardous_waste,
            "hazardous_waste": RULES.hazardous_waste,
        }
        yield from plant_electricity(rows.filter(activity=RESIDUAL), self.portfolio, "5.9")
        others = rows.filter(~pl.col("activity").is_in([RESIDUAL, *routes]))
        yield as_given(others, Rule("plant_meter", "5.1"))
        for waste, route in routes.items():
            yield from treat(rows.filter(activity=waste), route)
