"""The inventory of modules A1 to D for one declared unit.

A rulebook whose product changes at the building, as paint does when it dries, derives from
`LifeCycle`. It overrides what becomes waste, and adds its emissions and their balance terms.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import ClassVar

import polars as pl

from cradleline.model.frames import lookup, totals
from cradleline.rulebooks.en15804 import citations, module_d, production_losses, waste
from cradleline.rulebooks.en15804.contents import (
    as_one_material,
    with_content,
    with_formulated_content,
)
from cradleline.rulebooks.en15804.factory import factory_rules
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, supplies, with_properties
from cradleline.rulebooks.en15804.numbers import own_route
from cradleline.rulebooks.en15804.site import Site, packaging_materials
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    Rule,
    collect,
    repeated,
    set_columns,
    with_combustion,
)

Lines = Iterator[pl.DataFrame]

_INSTALLATION_LOSS = Rule("installation_loss", citations.INSTALLATION)
_REPLACEMENT = Rule("replacement", citations.REPLACEMENT)
_KG, _MODULE, _MATERIAL = pl.col("kg"), pl.col("module"), pl.col("material")
_BY_MASS = pl.lit(None, pl.Float64)
_WASTE = (
    *ASSESSMENT, "part", "waste", "general", "on_installation", "material", "family", "substitutes",
    "quality_out", "hazardous", "bulk_density", "kg", *INHERENT, *UNKNOWN, "supplies",
)  # fmt: skip
_OF_SITE_WASTE = {
    "fate": "fate", "reported_in": "file", "reported_at": "row", "vague": "vague",
    "reported_by_name": "by_name",
}  # fmt: skip


@dataclass(frozen=True)
class Choices:
    """The rules in which the PCRs differ."""

    modules: Collection[str]
    options: Options
    credits_materials: bool = True
    """Without, the system has no end of waste either: only recovered energy is in module D."""
    negative_net_flows: bool = True
    waste_by_volume: bool = False
    recipes_are_formulations: bool = False
    """Whether a recipe is that of the packed product alone, as a paint's is. The product's
    `production_loss` is then added to it, and all ingredients lose alike. Otherwise a recipe holds
    its losses and its co-products, and what it loses is water first."""


class ProductStage:
    """Modules A1 to A3 of some assessments, or of intermediates that are sold."""

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, choices: Choices) -> None:
        rules = factory_rules(portfolio, choices.options, choices.recipes_are_formulations)
        self.factory = Factory(portfolio, cases, rules)
        if choices.recipes_are_formulations:
            self.ingredients = with_formulated_content(self.factory, cases)
        else:
            bought = self.factory.ingredients.filter("is_bought")
            self.ingredients = with_content(bought, self.factory.made)

    def lines(self) -> Iterator[pl.DataFrame]:
        """Yield the factory's lines, and the energy and carbon that its losses give up."""
        yield from self.factory.lines()
        yield from production_losses.lines(self.factory, self.ingredients)


class LifeCycle:
    """The materials, wastes and inventory lines of some assessments.

    `cases` has a row per assessment. It holds the product's row of `products`, and its
    `reference_flow_kg`, `volume_m3`, `density`, `replacements` and whether it is made `in_situ`.
    """

    emission_terms: ClassVar[Mapping[str, str]] = MappingProxyType({})
    """For each rule of the lines of `emissions`, the name of its term in the balances."""

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, choices: Choices) -> None:
        self.portfolio, self.cases, self.choices = portfolio, cases, choices
        self.product_stage = ProductStage(portfolio, cases, choices)
        self.factory, self.ingredients = self.product_stage.factory, self.product_stage.ingredients
        self.site = Site(portfolio, cases, choices.modules)
        self.wastes = self._wastes()
        self.routed = self.route_wastes()

    def lines(self, further: Callable[["LifeCycle"], Iterable[pl.DataFrame]]) -> pl.DataFrame:
        """List the lines of all declared modules. `further` gives a PCR's own lines.

        What is lost on installation repeats A1 to A4 in A5, and a replacement repeats the whole
        life cycle in B4.
        """
        own = collect([*further(self), *self.emissions()])
        before_installation = _MODULE.is_in(["A1", "A2", "A3", "A4"])
        supplied = collect(
            [
                *self.product_stage.lines(),
                self.delivery(),
                own.filter(before_installation),
            ]
        )
        site = collect(self.site.lines())
        lost = repeated(supplied, self.cases, "installation_loss", "A5", _INSTALLATION_LOSS)
        is_ongoing = _MODULE.is_in(["B1", "B2"])
        one_life = self._declared(
            [
                supplied,
                lost,
                site.filter(~is_ongoing),
                own.filter(~before_installation),
                *waste.lines(self.routed),
            ]
        )
        one_life = collect([one_life, *self._module_d(one_life)])
        replaced = repeated(one_life, self.cases, "replacements", "B4", _REPLACEMENT)
        return with_combustion(self._declared([one_life, replaced, site.filter(is_ongoing)]))

    def emissions(self) -> Iterable[pl.DataFrame]:
        """List the lines of what the product itself gives off. By default there are none."""
        return ()

    def own_balance_terms(self) -> Iterable[pl.DataFrame]:
        """List what leaves the product without a line, as calculated terms of the balances."""
        return ()

    def demolition_waste(self, product: pl.DataFrame) -> pl.DataFrame:
        """Describe what reaches module C. By default it is the `product` as it was delivered."""
        return set_columns(product, waste="product")

    def installation_waste(self, product: pl.DataFrame) -> pl.DataFrame:
        """Describe the part of the `product` that is made, delivered and not installed."""
        lost_kg = _KG * pl.col("installation_loss")
        return set_columns(product, waste="installation_waste", kg=lost_kg)

    def built_in(self) -> pl.DataFrame:
        """List the accessories that reach module C. By default they are all that are kept."""
        return self.site.kept

    def route_wastes(self) -> pl.DataFrame:
        """Give each of the `wastes` a row per route of `waste_routes`."""
        routes = self.portfolio["waste_routes"]
        if not self.choices.credits_materials:
            routes = set_columns(routes, end_of_waste_in=None)
        return waste.routed(self.wastes, routes)

    def _declared(self, lines: Iterable[pl.DataFrame]) -> pl.DataFrame:
        return collect(lines).filter(_MODULE.is_in(list(self.choices.modules)))

    def loads(self) -> pl.DataFrame:
        """List what is hauled to the building. A product made there goes as its ingredients."""
        wet = totals(self.factory.direct_ingredients, ASSESSMENT, wet=_KG)
        cases = lookup(self.cases, wet, ASSESSMENT).with_columns(
            distance_km="delivery_km",
            bulk_density=pl.when(~pl.col("in_situ")).then(
                pl.coalesce("transport_density_kg_per_m3", "density")
            ),
        )
        shared = (*ASSESSMENT, "distance_km", "bulk_density", "file", "row")
        product = cases.select(
            *shared,
            part=pl.lit("product"),
            kg=pl.when("in_situ").then("wet").otherwise("reference_flow_kg"),
        )
        packaging = lookup(
            self.factory.packaging.select(*ASSESSMENT, "part", kg="shipped_kg"),
            cases.select(shared),
            ASSESSMENT,
        )
        return set_columns(
            pl.concat([product, packaging], how="diagonal"), module="A4", cargo="product"
        )

    def delivery(self) -> pl.DataFrame:
        """Haul the `loads` in A4: those with a bulk density by volume, and the others by mass."""
        loads, density = self.loads(), pl.col("bulk_density")
        route, routes = own_route(citations.DELIVERY), self.portfolio["transport"]
        by_mass = freight(loads.filter(density.is_null()), "delivery", route, routes)
        return collect(
            [
                *by_mass,
                *freight(loads.filter(density.is_not_null()), "delivery", route, routes, density),
            ]
        )

    def _product(self) -> pl.DataFrame:
        """The reference flow of each case as one material, with the properties of its contents."""
        cases = self.cases.select(
            *ASSESSMENT,
            "installation_loss",
            "density",
            material="product_type",
            kg="reference_flow_kg",
        )
        product = with_properties(cases, self.portfolio["materials"]).drop(*INHERENT, *UNKNOWN)
        product = lookup(product, as_one_material(self.ingredients, self.cases), ASSESSMENT)
        bulk_density = pl.when(self.choices.waste_by_volume).then("density")
        return set_columns(product, part="product", general="product", bulk_density=bulk_density)

    def _accessory_waste(self) -> pl.DataFrame:
        # If the product is packed in the same material, a route that names it is for the packaging.
        packed_in = packaging_materials(self.portfolio["recipes"]).with_columns(is_packaging=True)
        rows = lookup(self.built_in(), packed_in, ["product_id", "material"])
        name = pl.when("is_packaging").then("accessory " + _MATERIAL).otherwise(_MATERIAL)
        return set_columns(rows, waste=name, general="product", bulk_density=_BY_MASS)

    def _packaging_waste(self) -> pl.DataFrame:
        """The packaging of the product that is installed, and of that which is lost."""
        losses = self.cases.select(*ASSESSMENT, "installation_loss")
        return set_columns(
            lookup(self.factory.packaging, losses, ASSESSMENT),
            waste=_MATERIAL,
            general="packaging",
            supplies=supplies(pl.lit(1.0)),
            kg=_KG * (1 + pl.col("installation_loss")),
            bulk_density=_BY_MASS,
        )

    def _wastes(self) -> pl.DataFrame:
        """Every waste of the declared modules. Its `waste` and `general` name find its routes."""
        product = self._product()
        wastes = [set_columns(product.clear(), waste=None, on_installation=pl.lit(False))]
        if "C4" in self.choices.modules:
            demolished = (self.demolition_waste(product), self._accessory_waste())
            wastes += [rows.with_columns(on_installation=False) for rows in demolished]
        if "A5" in self.choices.modules:
            discarded = (self.installation_waste(product), self._packaging_waste())
            wastes += [rows.with_columns(on_installation=True) for rows in discarded]
        reported = set_columns(self.site.wastes, general=None, bulk_density=_BY_MASS)
        rows = pl.concat(
            [
                *(rows.select(_WASTE) for rows in wastes),
                reported.select(*_WASTE, **_OF_SITE_WASTE),
            ],
            how="diagonal",
        )
        return self._beside_product(rows.filter(_KG > 0), product)

    def _beside_product(self, wastes: pl.DataFrame, product: pl.DataFrame) -> pl.DataFrame:
        """Attach whether each waste is `like_product`, and what the recycled product replaces."""
        of_product = product.select(
            *ASSESSMENT,
            product_family="family",
            product_substitutes=pl.when(pl.col("substitutes") != _MATERIAL).then("substitutes"),
            product_quality="quality_out",
        )
        # An accessory of no known family is treated with the product that it sticks to.
        family = pl.coalesce("family", pl.when(part="ancillary").then("product_family"))
        stated = material_table(self.portfolio["materials"]).drop_nulls("substitutes")
        return lookup(wastes, of_product, ASSESSMENT).with_columns(
            pl.col("vague", "reported_by_name").fill_null(False),
            family=family,
            like_product=family.eq(pl.col("product_family")).fill_null(False),
            states_substitutes=_MATERIAL.is_in(stated["material"].implode()),
        )

    def _module_d(self, lines: pl.DataFrame) -> Lines:
        routed = self.routed.filter(waste.EARNS_CREDIT)
        yield from module_d.energy(routed, lines, self.choices.credits_materials)
        if self.choices.credits_materials:
            yield from module_d.recovered_materials(
                routed, lines, self.portfolio["materials"], self.choices.negative_net_flows
            )
