"""How a rulebook configures the factory model."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.transport import Route
from cradleline.rulebooks.lines import set_columns

Describe = Callable[[pl.DataFrame], pl.DataFrame]
"""A function that returns the same rows with further columns."""
Account = Callable[[pl.DataFrame], Iterable[pl.DataFrame]]
"""A function that turns rows of quantities into inventory lines."""


class ReportedIn(NamedTuple):
    """The life cycle stage and the EN 15804 module of some lines, where the rulebook has them."""

    stage: str | None = None
    module: str | None = None

    def place(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Return the rows with this stage and module."""
        return set_columns(rows, stage=self.stage, module=self.module)


@dataclass(frozen=True, kw_only=True)
class Supply:
    """The rules for one kind of bought material: the ingredients, or the packaging."""

    made_in: ReportedIn
    account: Account
    """Gives the lines for making the materials. Each row has its `kg` and recycled share `r1`."""
    hauled_in: ReportedIn
    route: Cited[Route]
    """The way to the plant, for materials to which the company gives no distance or route."""


@dataclass(frozen=True, kw_only=True)
class Production:
    """The rules for a plant's meters."""

    reported_in: ReportedIn
    electricity_section: str
    """The section of the rulebook on the sources of electricity."""
    account: Account
    """Gives the lines for all other meters, including wastes. Each row has its `amount`."""
    describe: Describe | None = None
    """Attaches to each meter what `account` needs to know about its `activity`."""


@dataclass(frozen=True, kw_only=True)
class FactoryRules:
    """Everything in which the rulebooks' factories differ."""

    options: Options
    ingredients: Supply
    packaging: Supply
    production: Production
    describe_materials: Describe
    """Attaches to each row of a recipe the properties of its `material`, with its `family`."""

    default_production_loss: float | None = None
    """With a number, recipes are net of losses, and a product's `production_loss` is added to its
    ingredients. The number stands in for a blank. With None, recipes include their losses."""
    recipes_cover_co_products: bool = True
    """Whether a recipe gives the inputs of a product and its co-products together, so that they
    are allocated. Otherwise it is the formulation of the product alone."""
    hauls_water: bool = True
    """Whether water from the plant's own supply is hauled like any other ingredient."""

    default_recycled_content: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """By product type and ingredient, the recycled share that stands in for a blank."""
    packaging_recycled_content: Mapping[str, float] = field(default_factory=dict)
    """By family of packaging material, the recycled share that stands in for a blank."""
    default_packaging: pl.DataFrame | None = None
    """The packaging of a product whose recipe lists none: for each `product_type`, each `material`
    with its shipped `kg_per_kg`. It may also have `uses`, and a `file` as its source."""
    return_route: Cited[Route] | None = None
    """The lorry that brings reused packaging back over its `return_km`. None counts no return."""
    delivery_route: Cited[Route] | None = None
    """The product's default route, which reused packaging without a `return_km` takes back."""
