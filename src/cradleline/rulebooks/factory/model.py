"""The factory model: what each assessment takes of materials, packaging and meters."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import expand, lacking, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.factory.electricity import RESIDUAL, plant_electricity
from cradleline.rulebooks.factory.intermediates import (
    CARGO_IN_RECIPE,
    needs,
    per_kilogram,
    routes_with_intermediates,
    scaled_to_users,
)
from cradleline.rulebooks.factory.packaging import (
    consumed_packaging_kg,
    number_of_uses,
    return_trips,
)
from cradleline.rulebooks.factory.recycled import (
    as_recycled_content,
    by_supplier,
    packaging_recycled_share,
    with_recycled_share,
)
from cradleline.rulebooks.factory.rules import FactoryRules, Supply
from cradleline.rulebooks.factory.transport import freight, unless_included
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT, collect, set_columns

Lines = Iterator[pl.DataFrame]

_PRODUCT_KG = pl.col("product_kg")
_REFERENCE_FLOW_KG = pl.col("reference_flow_kg")
_OF_OUTPUT = ("location", "allocation", "share", "made_kg", "group_kg")


def ingredient_kg(
    product_kg: pl.Expr, kg_per_kg: pl.Expr, allocation: pl.Expr, production_loss: pl.Expr
) -> pl.Expr:
    """Return the mass of an ingredient that is charged to a mass of product.

    The production loss raises the ingredients but not the packaging (PEFCR Decorative Paints v1.0,
    section 6.2). Co-products share the ingredients by their allocation factors (PEFCRs for Thermal
    Insulation v5.0, section 4.2.3).
    """
    return product_kg * kg_per_kg * allocation * (1 + production_loss)


class _Operations(NamedTuple):
    """What the plants do to make some products, leaving aside how intermediates are made."""

    made: pl.DataFrame
    recipes: pl.DataFrame
    ingredients: pl.DataFrame
    meters: pl.DataFrame


class _Intermediates(NamedTuple):
    """The making of one kilogram of each intermediate, and the kilograms that users need."""

    portfolio: Portfolio
    per_kg: _Operations
    needed: pl.DataFrame


class Factory:
    """The assessed products up to the factory gate, under the rules of one rulebook.

    `cases` has a row for each assessment, with its `product_type` and `reference_flow_kg`.
    `gate_kg` is the mass that leaves the factory for it, if that is not its reference flow.

    The frames below have rows for each assessment and plant. Their amounts carry that plant's
    share of the product's output. In the rows that come from making an intermediate, `plant_id`
    is the plant that uses it, and `location` is the country in which it is made.
    """

    portfolio: Portfolio
    """The company's data, with the allocation factors of this rulebook."""
    made: pl.DataFrame
    """The `product_kg` that each plant makes."""
    recipes: pl.DataFrame
    """Each product's recipe at each plant, per kilogram."""
    direct_ingredients: pl.DataFrame
    """The `kg` of each ingredient in the product's own recipe."""
    ingredients: pl.DataFrame
    """Those and the ingredients of all intermediates, each with its recycled share `r1`.

    `in_recipe_of` names the intermediate that takes an ingredient, and is null for the product's
    own. An ingredient for which `is_bought` is false is itself an intermediate.
    """
    packaging: pl.DataFrame
    """The `shipped_kg` of each packaging material, and the `kg` of it that is used up."""
    without_own_packaging: pl.DataFrame
    """The rows of `made` whose recipe lists no packaging."""
    meters: pl.DataFrame
    """The `amount` of each meter, including the meters of all intermediates."""

    def __init__(
        self,
        portfolio: Portfolio,
        cases: pl.DataFrame,
        rules: FactoryRules,
        gate_kg: pl.Expr = _REFERENCE_FLOW_KG,
    ) -> None:
        self.portfolio, self.rules = allocated(portfolio, rules.options), rules
        self._own = self._operations(self.portfolio, cases, gate_kg)
        self._intermediates = self._intermediates_of(self._own)
        self.made, self.recipes = self._own.made, self._own.recipes
        self.direct_ingredients = self._own.ingredients

        ingredients, self.meters = self._own.ingredients, self._own.meters
        if self._intermediates:
            ingredients = pl.concat([ingredients, self._deeper_ingredients(self._intermediates)])
            _, per_kg, needed = self._intermediates
            deeper_meters = scaled_to_users(per_kg.meters, needed, "amount", "kg")
            self.meters = pl.concat([self.meters, deeper_meters.select(self.meters.columns)])
        self.ingredients = with_recycled_share(ingredients, rules.default_recycled_content)

        own_packaging = expand(self.made, self.recipes.filter(role="packaging"), AT_PLANT)
        self.without_own_packaging = lacking(self.made, own_packaging, AT_PLANT)
        self.packaging = self._packaging(own_packaging)

    def lines(self) -> Lines:
        """Yield the lines for materials, inbound transport, meters and packaging."""
        yield from self._ingredient_lines()
        yield from self._electricity_lines()
        yield from self.rules.production.account(self.meters.filter(pl.col("activity") != RESIDUAL))
        yield from self._packaging_lines()

    def leaving_each_plant(self) -> pl.DataFrame:
        """Return the `product_kg` that leaves each plant, `made_at`, for each assessment.

        That is the product itself, and each intermediate that goes to another plant. An
        intermediate that is used where it is made does not leave.
        """
        products = self.made.with_columns(made_at="plant_id")
        if not self._intermediates:
            return products
        _, per_kg, needed = self._intermediates
        delivered = needed.filter(pl.col("made_at") != pl.col("plant_id"))
        delivered = delivered.with_columns(needed="delivered")
        intermediates = scaled_to_users(per_kg.made, delivered, "product_kg")
        return pl.concat([products, intermediates], how="diagonal")

    def allocation_parameters(self) -> pl.DataFrame:
        """Return the allocation factor at each plant with co-products, as parameters to publish."""
        with_co_products = self.portfolio.output.drop_nulls("allocation_basis")
        assessments = self.made.select(ASSESSMENT).unique(maintain_order=True)
        return expand(assessments, with_co_products, "product_id").select(
            *ASSESSMENT,
            parameter="allocation_at_" + pl.col("plant_id"),
            value="allocation",
            text="allocation_basis",
        )

    def _operations(
        self, portfolio: Portfolio, cases: pl.DataFrame, gate_kg: pl.Expr
    ) -> _Operations:
        made = expand(
            cases.select(*ASSESSMENT, "product_type", "reference_flow_kg"),
            portfolio.output.select(*AT_PLANT, *_OF_OUTPUT),
            "product_id",
        )
        made = set_columns(made, part="product", product_kg=gate_kg * pl.col("share"))
        recipes = self.rules.describe_materials(as_recycled_content(portfolio.recipes()))
        ingredients = self._ingredients(portfolio, made, recipes)
        return _Operations(made, recipes, ingredients, self._meters(portfolio, made))

    def _intermediates_of(self, users: _Operations) -> _Intermediates | None:
        if not self.portfolio.has_intermediates():
            return None
        portfolio = allocated(per_kilogram(self.portfolio), self.rules.options)
        one_kg = set_columns(
            portfolio["products"], variant=DEFAULT_VARIANT, reference_flow_kg=pl.lit(1.0)
        )
        per_kg = self._operations(portfolio, one_kg, _REFERENCE_FLOW_KG)
        needed = needs(per_kg.ingredients, users.ingredients, portfolio)
        return _Intermediates(portfolio, per_kg, needed)

    def _ingredients(
        self, portfolio: Portfolio, made: pl.DataFrame, recipes: pl.DataFrame
    ) -> pl.DataFrame:
        loss = pl.lit(0.0)
        if (default_loss := self.rules.default_production_loss) is not None:
            losses = portfolio["products"].select("product_id", "production_loss")
            made = lookup(made, losses, "product_id")
            loss = pl.col("production_loss").fill_null(default_loss)
        allocation = pl.col("allocation") if self.rules.recipes_cover_co_products else pl.lit(1.0)
        return expand(made, recipes.filter(role="ingredient"), AT_PLANT).with_columns_seq(
            kg=ingredient_kg(_PRODUCT_KG, pl.col("kg_per_kg"), allocation, loss),
            is_bought=pl.col("intermediate").is_null(),
            in_recipe_of=pl.lit(None, pl.String),
            made_at="plant_id",
        )

    def _deeper_ingredients(self, intermediates: _Intermediates) -> pl.DataFrame:
        """Return the intermediates' ingredients as ingredients of the products that use them."""
        # Defaults follow the type of the assessed product, not that of the intermediate.
        types = self.portfolio["products"].select("product_id", "product_type")
        rows = scaled_to_users(
            intermediates.per_kg.ingredients.drop("product_type"),
            lookup(intermediates.needed, types, "product_id"),
            "kg",
        )
        return rows.with_columns(in_recipe_of="intermediate").select(self._own.ingredients.columns)

    def _meters(self, portfolio: Portfolio, made: pl.DataFrame) -> pl.DataFrame:
        production, meters = self.rules.production, portfolio.meters()
        if production.describe:
            meters = production.describe(meters)
        amount = _PRODUCT_KG * pl.col("per_kg")
        rows = set_columns(
            expand(made, meters, AT_PLANT), amount=amount, kg=amount, intermediate=None
        )
        return production.reported_in.place(rows)

    def _packaging(self, own_packaging: pl.DataFrame) -> pl.DataFrame:
        rules, rows = self.rules, own_packaging
        if rules.default_packaging is not None and not self.without_own_packaging.is_empty():
            default = self._default_packaging(rules.default_packaging)
            rows = pl.concat([rows, default], how="diagonal")
        shipped_kg, uses = _PRODUCT_KG * pl.col("kg_per_kg"), number_of_uses(rules.options)
        return set_columns(
            rows,
            part="packaging",
            r1=packaging_recycled_share(rules.packaging_recycled_content),
            uses=uses,
            shipped_kg=shipped_kg,
            kg=consumed_packaging_kg(shipped_kg, uses),
        )

    def _default_packaging(self, default: pl.DataFrame) -> pl.DataFrame:
        """Return the default packaging as rows of each recipe that lists no packaging."""
        rows = set_columns(
            expand(self.without_own_packaging, default, "product_type"),
            role="packaging",
            mixture=None,
            recycled_content=pl.lit(None, pl.Float64),
        )
        return self.rules.describe_materials(as_recycled_content(rows))

    def _ingredient_lines(self) -> Lines:
        supply, rows = self.rules.ingredients, self.ingredients
        yield from supply.account(supply.made_in.place(rows.filter("is_bought")))
        if not self.rules.hauls_water:
            rows = rows.filter(~is_piped(rows))
        routes = self.portfolio["transport"]
        if self._intermediates:
            routes = routes_with_intermediates(self.portfolio, self._intermediates.portfolio)
            rows = rows.with_columns(cargo=CARGO_IN_RECIPE)
        yield from _inbound_transport(rows, supply, routes)

    def _electricity_lines(self) -> Lines:
        """Yield the electricity of each plant by its own sources, wherever its output is used."""

        def by_source(operations: _Operations, portfolio: Portfolio) -> Lines:
            meters = operations.meters.filter(activity=RESIDUAL)
            return plant_electricity(meters, portfolio, self.rules.production.electricity_section)

        yield from by_source(self._own, self.portfolio)
        if self._intermediates:
            portfolio, per_kg, needed = self._intermediates
            yield scaled_to_users(collect(by_source(per_kg, portfolio)), needed, "amount")

    def _packaging_lines(self) -> Lines:
        rules, routes = self.rules, self.portfolio["transport"]
        supply = rules.packaging
        yield from supply.account(supply.made_in.place(self.packaging))
        yield from _inbound_transport(self.packaging, supply, routes)
        if rules.return_route:
            rows = supply.hauled_in.place(self.packaging)
            yield from return_trips(rows, rules.return_route, rules.delivery_route, routes)


def _inbound_transport(materials: pl.DataFrame, supply: Supply, routes: pl.DataFrame) -> Lines:
    """Yield the freight to the plant, which is dropped where a material's dataset includes it."""
    loads = unless_included(by_supplier(supply.hauled_in.place(materials)), pl.col("supplied_as"))
    return freight(loads, "transport", supply.route, routes)
