"""Stages 1, 3, 5a and 5b: the insulation and its packaging up to the factory gate."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import divide, expand, having, lacking, lookup
from cradleline.model.tables.pef import FAMILIES
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.factory.electricity import RESIDUAL, plant_electricity
from cradleline.rulebooks.factory.intermediates import needs, per_kilogram, scaled_to_users
from cradleline.rulebooks.factory.materials import with_parameters
from cradleline.rulebooks.factory.recycled import as_recycled_content, by_supplier
from cradleline.rulebooks.factory.transport import freight, lacking_distance, unless_included
from cradleline.rulebooks.insulation.infrastructure import infrastructure
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.insulation.packaging import (
    packaging_of,
    raw_material_packaging,
    return_trips,
    with_delivery_form,
)
from cradleline.rulebooks.insulation.recycled import with_recycled_content
from cradleline.rulebooks.insulation.waste import AT_FACTORY, discard
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    DEFAULT_VARIANT,
    Rule,
    as_given,
    collect,
    set_columns,
)
from cradleline.rulebooks.pef.circular import (
    fates,
    modular_material_input,
    recovered_energy,
    treatment,
)

Lines = Iterator[pl.DataFrame]

_KG, _MADE, _MATERIAL = pl.col("kg"), pl.col("product_kg"), pl.col("material")
_CARGO_OF_RECIPE = pl.concat_str("cargo", "in_recipe_of", separator=" for ", ignore_nulls=True)
"""A cargo's name that tells the product's own recipe from those of its intermediates."""


def without_distance(recipes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Ingredients whose transport is unknown. Section 4.2.5.1 gives no default."""
    hauled = recipes.filter(~is_piped(recipes), role="ingredient")
    return lacking_distance(hauled, routes)


def _supply(rows: pl.DataFrame, route: str, routes: pl.DataFrame) -> Lines:
    loads = unless_included(
        set_columns(by_supplier(rows), cargo=pl.coalesce("cargo", "material")),
        pl.col("supplied_as"),
    )
    return freight(loads, "transport", RULES.routes[route], routes)


class Upstream(NamedTuple):
    """The intermediates of some products."""

    factory: "Factory"
    """It makes one kilogram of each at each plant."""
    needed: pl.DataFrame


class Factory:
    """Every frame has a row per case and plant, with the plant's share of it as `product_kg`."""

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, materials: pl.DataFrame) -> None:
        self.portfolio, self.materials = portfolio, materials
        output = portfolio.output.select(
            *AT_PLANT, "location", "allocation", "share", "made_kg", "group_kg"
        )
        made = expand(
            cases.select(*ASSESSMENT, "product_type", "reference_flow_kg"), output, "product_id"
        )
        self.made = set_columns(
            made, part="product", product_kg=pl.col("reference_flow_kg") * pl.col("share")
        )
        recipes = portfolio.recipes().with_columns(
            stated_r1="recycled_content", is_secondary=_MATERIAL.str.ends_with("_recycled")
        )
        self.recipes = as_recycled_content(recipes)
        packaging = packaging_of(self.made, self.recipes, materials)
        self.packaging = packaging.with_columns(shipped_kg=_MADE * pl.col("kg_per_kg"))
        self.packaging = self.packaging.with_columns(
            kg=divide(pl.col("shipped_kg"), pl.col("uses"))
        )

    @cached_property
    def _own_ingredients(self) -> pl.DataFrame:
        rows = expand(self.made, self.recipes.filter(role="ingredient"), AT_PLANT)
        return with_delivery_form(rows, self.portfolio["raw_material_packaging"]).with_columns(
            kg=_MADE * pl.col("kg_per_kg") * pl.col("allocation"),
            is_bought=pl.col("intermediate").is_null(),
            in_recipe_of=pl.lit(None, pl.String),
        )

    @cached_property
    def _upstream(self) -> Upstream | None:
        if not self.portfolio.has_intermediates():
            return None
        portfolio = allocated(per_kilogram(self.portfolio), RULES.options.value)
        cases = set_columns(
            portfolio["products"], variant=DEFAULT_VARIANT, reference_flow_kg=pl.lit(1.0)
        )
        inner = Factory(portfolio, cases, self.materials)
        return Upstream(inner, needs(inner._own_ingredients, self._own_ingredients, portfolio))

    @cached_property
    def ingredients(self) -> pl.DataFrame:
        """Each case's ingredients and those of all its intermediates, with their parameters.

        `in_recipe_of` names the intermediate that takes an ingredient, and is null for the
        product's own. An ingredient that is not `is_bought` is itself an intermediate.
        """
        rows = self._own_ingredients
        if upstream := self._upstream:
            per_kg = upstream.factory._own_ingredients.drop("product_type")
            deeper = scaled_to_users(per_kg, upstream.needed, "kg")
            types = self.portfolio["products"].select("product_id", "product_type")
            deeper = lookup(deeper, types, "product_id").with_columns(in_recipe_of="intermediate")
            rows = pl.concat([rows, deeper.select(rows.columns)])
        return with_parameters(with_recycled_content(rows), self.materials)

    @cached_property
    def raw_material_packaging(self) -> pl.DataFrame:
        table = self.portfolio["raw_material_packaging"]
        return raw_material_packaging(self.ingredients, table, self.materials)

    def plant_wastes(self) -> pl.DataFrame:
        """The wastes that follow the formula, including those of the intermediates."""
        rows = self._wastes(self._meter_rows())
        if upstream := self._upstream:
            inner = upstream.factory
            deeper = scaled_to_users(inner._wastes(inner._meter_rows()), upstream.needed, "kg")
            rows = pl.concat([rows, deeper], how="diagonal")
        return rows

    def lines(self) -> Lines:
        yield from self._raw_materials()
        yield from self._meters()
        yield from infrastructure(self.made, self.portfolio)
        yield from self._packaging()
        if upstream := self._upstream:
            inner, needed = upstream
            yield scaled_to_users(collect(inner._meters()), needed, "amount")
            # A factory counts once for what leaves it, however many steps take place inside.
            elsewhere = needed.filter(pl.col("made_at") != pl.col("plant_id"))
            factories = collect(infrastructure(inner.made, inner.portfolio))
            yield scaled_to_users(factories, elsewhere.with_columns(needed="delivered"), "amount")

    def _raw_materials(self) -> Lines:
        """Stages 1 and 3. The transport of their packaging is cut off (section 4.2.1)."""
        bought = set_columns(self.ingredients.filter("is_bought"), stage="1", module="A1")
        yield from modular_material_input(bought, "4.1.8 and 4.2.1")
        packaging = self.raw_material_packaging
        yield from modular_material_input(
            set_columns(packaging, stage="1", module="A1"), RULES.big_bag.section
        )
        yield from discard(packaging, AT_FACTORY, None)
        hauled = set_columns(self.ingredients, stage="3", module="A2", cargo=_CARGO_OF_RECIPE)
        yield from _supply(hauled, "raw_materials", self._ingredient_routes())

    def _ingredient_routes(self) -> pl.DataFrame:
        """The products' own routes, and those of each intermediate as routes of its users."""
        routes = self.portfolio["transport"]
        if upstream := self._upstream:
            inner = upstream.factory.portfolio["transport"].rename({"product_id": "in_recipe_of"})
            users = self.portfolio.uses().rename({"intermediate": "in_recipe_of"})
            deeper = expand(users, inner, "in_recipe_of").with_columns(cargo=_CARGO_OF_RECIPE)
            routes = pl.concat([routes, deeper.select(routes.columns)])
        return routes

    def _meter_rows(self) -> pl.DataFrame:
        rows = expand(self.made, self.portfolio.meters(), AT_PLANT)
        return set_columns(rows, stage="5a", module="A3", amount=_MADE * pl.col("per_kg"))

    def _meters(self) -> Lines:
        rows = self._meter_rows()
        yield from plant_electricity(rows.filter(activity=RESIDUAL), self.portfolio, "4.1.6")
        wastes = self._wastes(rows)
        yield from treatment(fates(wastes), "4.1.8", ("A3", "A3"))
        others = lacking(rows.filter(pl.col("activity") != RESIDUAL), wastes, "activity")
        yield as_given(others, Rule("plant_meter", "4.2.3"))
        heating_values = RULES.plant_waste_lhv_mj_per_kg.value
        burned = rows.filter(pl.col("activity").is_in(list(heating_values))).with_columns(
            kg="amount",
            covered_by="activity",
            lhv_mj_per_kg=pl.col("activity").replace_strict(
                heating_values, return_dtype=pl.Float64
            ),
        )
        yield from recovered_energy(burned, "4.1.8")

    def _wastes(self, meters: pl.DataFrame) -> pl.DataFrame:
        """Meters such as `recycling_pe_film`, whose material has parameters for the formula."""
        named = pl.col("activity").str.extract_groups(r"^(recycling|incineration|landfill)_(.+)$")
        rows = meters.with_columns(fate=named.struct[0], material=named.struct[1], kg="amount")
        known = self.materials.drop_nulls(["family", "lhv_mj_per_kg"]).filter(
            ~_MATERIAL.is_in(FAMILIES)
        )
        return with_parameters(having(rows, known, "material"), self.materials).with_columns(
            r2=(pl.col("fate") == "recycling").cast(pl.Float64),
            r3=(pl.col("fate") == "incineration").cast(pl.Float64),
        )

    def _packaging(self) -> Lines:
        rows, routes = (
            set_columns(self.packaging, stage="5b", module="A3"),
            self.portfolio["transport"],
        )
        yield from modular_material_input(rows, "4.1.8 and 4.2.6")
        yield from _supply(rows, "packaging", routes)
        yield from return_trips(rows, routes)
