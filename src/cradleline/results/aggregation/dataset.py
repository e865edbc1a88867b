"""What an aggregated dataset holds, whatever the format that it is written in."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.frames import Schema, empty

FLOW: Schema = dict.fromkeys(
    ["flow", "flow_version", "flow_name", "flow_type", "category", "cas", "unit"], pl.String
)
MEASURE: Schema = dict.fromkeys(
    ["property", "property_name", "unit_group", "unit_group_name"], pl.String
)
"""A flow's reference property and that one's unit group, as far as the sources hold them."""
EXCHANGES: Schema = {
    **FLOW,
    **MEASURE,
    "direction": pl.String,
    "location": pl.String,
    "amount": pl.Float64,
}
RESULTS: Schema = {
    **dict.fromkeys(["scenario", "module", "indicator"], pl.String),
    "value": pl.Float64,
}
"""A row without a module is the total. The product's own default scenario is `default`."""


@dataclass(frozen=True)
class Part:
    """What a product takes directly from one dataset."""

    dataset: str
    """A UUID, or the id in an impact table."""
    version: str | None
    name: str
    location: str | None
    unit: str
    amount: float
    adapted: str | None
    exchanges: pl.DataFrame | None
    """EXCHANGES per one `unit`, as the product uses it. None if it has no inventory."""


class DataSource(NamedTuple):
    """A background database that a dataset rests on."""

    name: str
    years: str
    """The reference years of the datasets that are used, in words."""


@dataclass(frozen=True)
class Profile:
    """What the exchange files of an EPD say beyond its published tables."""

    is_of_company: bool = False
    """False for the average of a sector."""
    entries: dict[str, str] = field(default_factory=dict)
    """The owner's entries in `declarations` that the files repeat, by their column."""
    product_type: str | None = None
    service_life_years: float | None = None
    sources: tuple[DataSource, ...] = ()
    gwp_ghg: pl.DataFrame = field(default_factory=lambda: empty(RESULTS))
    """RESULTS for GWP-GHG, which is not among a rulebook's own indicators."""


@dataclass(frozen=True)
class Aggregated:
    """A product or an average as a dataset. All amounts are per functional or declared unit."""

    uuid: str
    version: str
    name: str
    owner: str
    is_average: bool
    method: Method
    unit: str
    """The functional or declared unit, in the rulebook's words."""
    reference_unit: str
    """What that unit is measured in: kg, m2 or m3."""
    year: int
    report_date: date
    location: str | None
    illustrative: bool
    notes: tuple[str, ...]
    """Sentences on its rulebook, its averaging, and what it leaves out."""
    lacks: str | None
    """Why the inventory is incomplete, if it is."""
    ratings: dict[str, float | None]
    """precision, time, geography, technology and dqr. Empty for an EPD."""
    properties: dict[str, float]
    """Any of reference_flow_kg, density_kg_per_m3, thickness_m, biogenic_carbon_in_product_kg and
    biogenic_carbon_in_packaging_kg."""
    results: pl.DataFrame
    """RESULTS. What is undeclared, incomplete or withheld has no row."""
    exchanges: pl.DataFrame
    """EXCHANGES: the whole inventory, one row per flow, direction and location."""
    direct: pl.DataFrame = field(default_factory=lambda: empty(EXCHANGES))
    parts: tuple[Part, ...] = ()
    """A company's own product is its `direct` exchanges and these."""
    rulebook: str = ""
    group: str | None = None
    quantity: float = 1.0
    """The number of `reference_unit` in the functional or declared unit."""
    profile: Profile = field(default_factory=Profile)
    without_inventory: dict[str, str] = field(default_factory=dict)
    """The name of each dataset that it uses and that has only results, by the dataset's id."""
