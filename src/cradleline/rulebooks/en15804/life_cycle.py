"""Modules A1 to D for one declared unit."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

import polars as pl

from cradleline.model.frames import lookup, totals
from cradleline.rulebooks.en15804 import module_d, waste
from cradleline.rulebooks.en15804.contents import as_one_material
from cradleline.rulebooks.en15804.factory import Factory
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, supplies, with_properties
from cradleline.rulebooks.en15804.numbers import own_route
from cradleline.rulebooks.en15804.site import Site, packaging_materials
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table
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
    """Where the PCRs differ."""

    modules: Collection[str]
    options: Options
    credits_materials: bool = True
    """Without, the system has no end of waste either: only recovered energy is in module D."""
    negative_net_flows: bool = True
    waste_by_volume: bool = False


class LifeCycle:
    """`cases` has a row per assessment: its product's row, and its `reference_flow_kg`,
    `volume_m3`, `density`, `replacements` and whether it is made `in_situ`."""

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, choices: Choices) -> None:
        self.portfolio, self.cases, self.choices = portfolio, cases, choices
        self.factory = Factory(portfolio, cases, choices.options)
        self.ingredients, self._of_intermediates = self.factory.upstream()
        self.site = Site(portfolio, cases, choices.modules)
        self.wastes = self._wastes()
        routes = portfolio["waste_routes"]
        self.routed = waste.routed(
            self.wastes,
            routes if choices.credits_materials else set_columns(routes, end_of_waste_in=None),
        )

    def lines(self, further: Callable[["LifeCycle"], Iterable[pl.DataFrame]]) -> pl.DataFrame:
        """`further` gives a PCR's own lines. Installation losses repeat those in A1 to A4."""
        own = collect(further(self))
        early = _MODULE.is_in(["A1", "A2", "A3", "A4"])
        supplied = collect(
            [
                *self.factory.lines(self.ingredients),
                self._of_intermediates,
                self.delivery(),
                own.filter(early),
            ]
        )
        site = collect(self.site.lines())
        lost = repeated(
            supplied, self.cases, "installation_loss", "A5", Rule("installation_loss", "A5")
        )
        is_ongoing = _MODULE.is_in(["B1", "B2"])
        one_life = self._declared(
            [
                supplied,
                lost,
                site.filter(~is_ongoing),
                own.filter(~early),
                *waste.lines(self.routed),
            ]
        )
        one_life = collect([one_life, *self._beyond(one_life)])
        replaced = repeated(one_life, self.cases, "replacements", "B4", Rule("replacement", "B4"))
        return with_combustion(self._declared([one_life, replaced, site.filter(is_ongoing)]))

    def _declared(self, lines: Iterable[pl.DataFrame]) -> pl.DataFrame:
        return collect(lines).filter(_MODULE.is_in(list(self.choices.modules)))

    def loads(self) -> pl.DataFrame:
        """What goes to the building. A product that is made there goes as its ingredients."""
        wet = totals(self.factory.direct, ASSESSMENT, wet=_KG)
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
        loads, density = self.loads(), pl.col("bulk_density")
        route, routes = own_route("A4"), self.portfolio["transport"]
        by_mass = freight(loads.filter(density.is_null()), "delivery", route, routes)
        return collect(
            [
                *by_mass,
                *freight(loads.filter(density.is_not_null()), "delivery", route, routes, density),
            ]
        )

    def _wastes(self) -> pl.DataFrame:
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
        product = set_columns(product, part="product", general="product", bulk_density=bulk_density)
        wastes = []
        if "C4" in self.choices.modules:
            wastes.append(set_columns(product, waste="product", on_installation=pl.lit(False)))
            # A row of waste_routes that names a packaging material is for the packaging.
            is_packaging = _MATERIAL.is_in(packaging_materials(self.portfolio))
            name = pl.when(is_packaging).then("accessory " + _MATERIAL).otherwise(_MATERIAL)
            accessories = set_columns(
                self.site.kept, waste=name, general="product", bulk_density=_BY_MASS
            )
            wastes.append(accessories.with_columns(on_installation=False))
        if "A5" in self.choices.modules:
            loss = pl.col("installation_loss")
            packaging = lookup(
                self.factory.packaging, cases.select(*ASSESSMENT, "installation_loss"), ASSESSMENT
            )
            packaging = set_columns(
                packaging,
                waste=pl.col("material"),
                general="packaging",
                supplies=supplies(pl.lit(1.0)),
                kg=_KG * (1 + loss),
                bulk_density=_BY_MASS,
            )
            offcuts = set_columns(product, waste="installation_waste", kg=_KG * loss)
            wastes += [rows.with_columns(on_installation=True) for rows in (offcuts, packaging)]
        none = set_columns(product.clear(), waste=None, on_installation=pl.lit(False))
        reported = set_columns(self.site.wastes, general=None, bulk_density=_BY_MASS)
        rows = pl.concat(
            [
                *(rows.select(_WASTE) for rows in (none, *wastes)),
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

    def _beyond(self, lines: pl.DataFrame) -> Lines:
        routed = self.routed.filter(waste.EARNS_CREDIT)
        yield from module_d.energy(routed, lines, self.choices.credits_materials)
        if self.choices.credits_materials:
            yield from module_d.recovered_materials(
                routed, lines, self.portfolio["materials"], self.choices.negative_net_flows
            )
