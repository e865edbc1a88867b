"""The key `default_scenarios` of a YAML rulebook, and the rows that it gives each product."""

import math
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal, Self

import polars as pl
from pydantic import Field, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.catalog.vocabulary import entries
from cradleline.model.frames import Schema, conform, expand
from cradleline.model.parsing.yaml_models import Problems
from cradleline.model.tables.pef import FAMILIES
from cradleline.model.text import did_you_mean
from cradleline.rulebooks import scenarios
from cradleline.rulebooks.en15804.form.values import (
    Name,
    NotNegative,
    Share,
    Words,
    YesOrNo,
    one_of,
)
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import listed_materials
from cradleline.rulebooks.settings import Amount


class Default(Frozen):
    """What every default scenario has: a citation, and the product types that it is for."""

    section: Words
    document: Words | None = None
    """The document that has the section, if it is not the rulebook's `source`."""
    product_types: tuple[Name, ...] = Field(default=(), min_length=1)
    """Without this key, the default is for all the rulebook's product types."""

    def subject(self) -> tuple[str | None, ...]:
        """Name what it is a default for. A product type can have one default per subject."""
        return ()

    def rows(self) -> list[dict[str, Any]]:
        """Give its rows for the company's table."""
        return [self.model_dump(exclude=set(Default.model_fields))]


def _check_shares(shares: Sequence[float]) -> None:
    if abs(math.fsum(shares) - 1) > 1e-6:
        raise ValueError(
            f"The shares of the routes add up to {math.fsum(shares) * 100:.6g}%. Give each route "
            "its `share`, so that they make 100%"
        )


class InstallationLoss(Default):
    """The product that is wasted per unit that is installed."""

    share: Annotated[Share, Field(lt=1)]

    def rows(self) -> list[dict[str, Any]]:
        """Give the share as the column of `products`."""
        return [{"installation_loss": self.share}]


class Transport(Default):
    """The route of the delivery, or of the supply of ingredients or packaging."""

    cargo: Literal["product", "ingredient", "packaging"]
    lorry_km: NotNegative | None = None
    train_km: NotNegative | None = None
    barge_km: NotNegative | None = None
    lorry_type: int | None = Field(default=None, ge=1, le=7, strict=True)
    load_rate: Annotated[Share, Field(gt=0)] | None = None
    empty_returns: Share | None = None
    limited_by: Literal["volume", "mass"] | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.lorry_km is None and self.train_km is None and self.barge_km is None:
            raise ValueError("The route has no distance. Give lorry_km, train_km or barge_km")
        if (self.load_rate is None) != (self.empty_returns is None):
            raise ValueError("Give both `load_rate` and `empty_returns`, with 0 for no returns")
        if self.limited_by and self.cargo != "product":
            raise ValueError("`limited_by` holds only for the cargo `product`. Remove it")
        return self

    def subject(self) -> tuple[str | None, ...]:
        """Each cargo has one route."""
        return (self.cargo,)


_KEYS_OF_ROUTE = {
    "incineration": {"end_of_waste", "r1_value", "electricity_efficiency", "heat_efficiency"},
    "landfill": {"energy_converted", "electricity_efficiency", "heat_efficiency"},
    "recycling": {"end_of_waste_in", "substitutes", "quality"},
    "reuse": {"end_of_waste_in", "substitutes", "quality"},
}


class WasteRoute(Frozen):
    """One treatment of a waste, with the columns of the table `waste_routes`."""

    route: Literal["incineration", "recycling", "reuse", "landfill"]
    share: Annotated[Share, Field(gt=0)] = 1.0
    distance_km: NotNegative
    end_of_waste: YesOrNo | None = None
    r1_value: Annotated[NotNegative, Field(le=2)] | None = None
    energy_converted: Share | None = None
    electricity_efficiency: Share | None = None
    heat_efficiency: Share | None = None
    end_of_waste_in: Literal["C1", "C2", "C3"] | None = None
    substitutes: Name | None = None
    quality: Share | None = None
    collected: Literal["separately", "mixed"] | None = None

    @model_validator(mode="after")
    def _fits_its_route(self) -> Self:
        allowed = {"route", "share", "distance_km", "collected", *_KEYS_OF_ROUTE[self.route]}
        if foreign := sorted(self.model_fields_set - allowed):
            raise ValueError(f"`{foreign[0]}` does not go with {self.route}. Remove it")
        if self.route == "incineration" and self.end_of_waste is None:
            raise ValueError(
                "Say with `end_of_waste: yes` or `no` whether it has ceased to be waste before "
                "it is burnt"
            )
        if self.end_of_waste is False and self.r1_value is None:
            raise ValueError("Give the plant's `r1_value`, which decides between C3 and C4")
        if (self.electricity_efficiency is None) != (self.heat_efficiency is None):
            raise ValueError("Give both efficiencies, with 0 for none")
        if (self.electricity_efficiency or 0) + (self.heat_efficiency or 0) > 1:
            raise ValueError("The efficiencies add up to more than 100%. Correct them")
        return self


_KINDS_OF_WASTE = ("product", "installation_waste", "packaging")


def _standard_materials() -> list[str]:
    named = [name for name, entry in entries().items() if entry.kind in ("material", "packaging")]
    return [*named, *listed_materials()["material"]]


class WasteRoutes(Default):
    """All the treatments of one waste."""

    waste: Name
    family: Annotated[str, one_of(lambda: FAMILIES, "a family of materials")] | None = None
    routes: tuple[WasteRoute, ...] = Field(min_length=1)
    own_material: YesOrNo = False
    """Whether the `waste` is a material that companies name so, and Cradleline does not know."""

    def problem_of_name(self, product_types: Sequence[str], on_site: Sequence[str]) -> str | None:
        """Say why no company would have a waste of this name, so that the default would be idle.

        `on_site` are the activities of the rulebook's defaults at the building.
        """
        name, materials = self.waste, [*_standard_materials(), *on_site]
        if name in _KINDS_OF_WASTE or self.own_material:
            return None
        if name in product_types:
            return f"Write `waste: product`, and limit it with `product_types: [{name}]`."
        if name in materials:
            return None
        if name in FAMILIES:
            return f"Write `waste: packaging`, and limit it with `family: {name}`."
        hint = did_you_mean(name, [*_KINDS_OF_WASTE, *materials])
        return (
            f"'{name}' is no material that Cradleline knows, and none of "
            f"{', '.join(_KINDS_OF_WASTE)}.{hint} If companies have a material of exactly this "
            "name, add `own_material: yes`."
        )

    @model_validator(mode="after")
    def _takes_all_the_waste(self) -> Self:
        _check_shares([route.share for route in self.routes])
        if self.family and self.waste != "packaging":
            raise ValueError("`family` holds only for the waste `packaging`. Remove it")
        return self

    def subject(self) -> tuple[str | None, ...]:
        """Each waste, and each family of packaging, has one set of routes."""
        return (self.waste, self.family)

    def rows(self) -> list[dict[str, Any]]:
        """Give a row per route."""
        waste = {"waste": self.waste, "family": self.family}
        return [waste | route.model_dump() for route in self.routes]


class SiteActivity(Default, Amount):
    """Something that is used, emitted or thrown away at the building."""

    step: Literal["installation", "use", "maintenance", "demolition"]
    per: Literal["kg", "m3", "m2"]

    def subject(self) -> tuple[str | None, ...]:
        """Each step has one amount of an activity."""
        return (self.step, self.activity)


class DefaultScenarios(Frozen):
    """The scenarios that a product takes where its company gives no data."""

    transport: tuple[Transport, ...] = ()
    installation_loss: tuple[InstallationLoss, ...] = ()
    waste_routes: tuple[WasteRoutes, ...] = ()
    site_activities: tuple[SiteActivity, ...] = ()

    def listed(self) -> Iterator[tuple[tuple[str, int], Default]]:
        """List every default with its key and its position."""
        for key in type(self).model_fields:
            for position, default in enumerate(getattr(self, key)):
                yield (key, position), default

    def overlaps(self, product_types: Sequence[str]) -> Problems:
        """Find each default that is a second one for the same subject and product type."""
        seen: dict[tuple[str | None, ...], int] = {}
        for (key, position), default in self.listed():
            for product_type in default.product_types or product_types:
                first = seen.setdefault((key, product_type, *default.subject()), position)
                if first != position:
                    problem = (
                        f"Item {first + 1} is a default for the same thing, and both hold for "
                        f"{product_type}. Remove one, or give each its own `product_types`."
                    )
                    yield (key, position), problem
                    break

    def unknown_wastes(self, product_types: Sequence[str]) -> Problems:
        """Find each default for a waste whose name no company would use."""
        on_site = [each.activity for each in self.site_activities]
        for position, routes in enumerate(self.waste_routes):
            if problem := routes.problem_of_name(product_types, on_site):
                yield ("waste_routes", position, "waste"), problem

    def for_products(self, source: str, portfolio: Portfolio) -> scenarios.Scenarios:
        """Give each product the rows of the defaults for its type. `source` is the document."""
        products = portfolio["products"].select("product_id", "product_type")

        def rows(defaults: Sequence[Default], schema: Schema) -> pl.DataFrame:
            listed = [
                row
                | {"document": each.document or source, "section": each.section}
                | {"types": list(each.product_types)}
                for each in defaults
                for row in each.rows()
            ]
            columns = {name: kind for name, kind in schema.items() if name != "product_id"}
            table = pl.DataFrame(listed, {**columns, "types": pl.List(pl.String)})
            types = pl.col("types")
            suits = (types.list.len() == 0) | types.list.contains(pl.col("product_type"))
            return conform(expand(products, table).filter(suits), schema)

        return scenarios.Scenarios(
            installation_losses=rows(self.installation_loss, scenarios.INSTALLATION_LOSSES),
            transport=rows(self.transport, scenarios.ROUTES),
            waste_routes=rows(self.waste_routes, scenarios.TREATMENTS),
            site_activities=rows(self.site_activities, scenarios.ACTIVITIES),
        )
