"""Scenarios that stand in for the data that a company does not give.

An EPD rulebook may have default scenarios of its own, and a study may borrow those that another
rulebook offers. Both reach the calculation in the form that this module describes.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import polars as pl

from cradleline.model.frames import Schema, empty
from cradleline.model.tables.pef import TRANSPORT
from cradleline.rulebooks.en15804.inputs import SITE_ACTIVITIES, WASTE_ROUTES
from cradleline.rulebooks.factory.allocation import Portfolio

CITATION: Schema = {"document": pl.String, "section": pl.String}
INSTALLATION_LOSSES: Schema = {"product_id": pl.String, "installation_loss": pl.Float64, **CITATION}
ROUTES: Schema = {**TRANSPORT.schema, **CITATION}
TREATMENTS: Schema = {
    **WASTE_ROUTES.schema,
    "family": pl.String,
    "is_energy_recovery": pl.Boolean,
    "is_apart_from_product": pl.Boolean,
    **CITATION,
}
ACTIVITIES: Schema = {**SITE_ACTIVITIES.schema, **CITATION}
PRODUCTION_LOSSES: Schema = {"product_id": pl.String, "production_loss": pl.Float64, **CITATION}
PLANT_WASTES: Schema = {
    **dict.fromkeys(["product_id", "meter", "activity", "unit"], pl.String),
    "per_kg": pl.Float64,
    **CITATION,
}
LEACHING: Schema = {
    "product_id": pl.String,
    **dict.fromkeys(["leached", "leached_in_landfill"], pl.Float64),
    **CITATION,
}


@dataclass(frozen=True)
class Scenarios:
    """Rows like those of a company's tables, each for one `product_id` and with its citation.

    They are offered for every product that they suit. The EN 15804 core takes only those for which
    the company has no data of its own.
    """

    installation_losses: pl.DataFrame = field(default_factory=lambda: empty(INSTALLATION_LOSSES))
    transport: pl.DataFrame = field(default_factory=lambda: empty(ROUTES))
    """Its `cargo` is `product` for the delivery, or `ingredient` or `packaging` for the supply of
    every material of that role. The shares of a cargo's rows add up to 100%."""
    waste_routes: pl.DataFrame = field(default_factory=lambda: empty(TREATMENTS))
    """A row for the waste `packaging` may be limited to the materials of one `family`. An
    incineration that the document calls energy recovery needs no `r1_value`. A row that
    `is_apart_from_product` holds even if the company gives routes for `product`."""
    site_activities: pl.DataFrame = field(default_factory=lambda: empty(ACTIVITIES))
    production_losses: pl.DataFrame = field(default_factory=lambda: empty(PRODUCTION_LOSSES))
    plant_wastes: pl.DataFrame = field(default_factory=lambda: empty(PLANT_WASTES))
    """What replaces a kg on a `meter` of mixed waste: so much `per_kg` of each `activity`."""
    leaching: pl.DataFrame = field(default_factory=lambda: empty(LEACHING))
    """The shares for every row of the product in `biocides`."""


@dataclass(frozen=True)
class ScenarioOffer:
    """The scenarios that a rulebook lends to EPDs, whether or not the study uses that rulebook."""

    scenarios: Callable[[Portfolio], Scenarios]
    suits: str
    """The products that they are for, in words that follow "They are for"."""
    tables: tuple[str, ...] = ()
    """The company's tables that it reads, besides those of every company."""
