"""The numbers of the insulation PEFCR, read from config/rulebooks/pefcr-insulation."""

from collections.abc import Mapping
from datetime import date
from typing import Any, Literal

import polars as pl

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config
from cradleline.rulebooks.base import Benchmarks, DefaultDataset
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.transport import Route
from cradleline.rulebooks.settings import Amount
from cradleline.rulebooks.units import DeclaredUnit

Masses = dict[str, float]
Checklist = dict[str, tuple[str, ...]]


class Product(Frozen):
    """A product type's roof and its defaults. `packaging` is in kg per kg of product."""

    roof: Literal["pitched_roof", "flat_roof"]
    mineral: bool
    packaging: Masses
    transport_density_kg_per_m3: float | None = None
    recycled_content: dict[str, float] | None = None


class PitchedRoof(Frozen):
    """The fixed build-up of the pitched roof, with its rafters and their extensions."""

    bare_u_value: float
    rafter_width_m: float
    rafter_depth_m: float
    rafter_spacing_m: float
    roof_width_m: float
    wood_lambda: float
    timber_kg_per_m3: float
    extensions_per_m2: float
    extension_thickness_m: float
    extension_kg_per_m3: float
    screws_per_extension: int
    screw_kg: float


class FlatRoof(Frozen):
    """The fixed structure of the flat roof, which is a concrete slab."""

    bare_resistance: float
    structure_thickness_m: float
    structure_lambda: float


class FlatRoofItems(Frozen):
    """The kg per m² that table 26 allows: each board's fixing, and items to use if needed."""

    fixings: dict[str, Masses]
    if_needed: dict[str, tuple[float, ...]]


class GlassBatch(Frozen):
    """The primary minerals that stand for the virgin glass of one product type."""

    product_type: str
    material: str
    minerals: tuple[str, ...]


class AncillaryInfrastructure(Frozen):
    """The kg of factory building for each kg of ancillary product."""

    steel_frame_kg_per_kg: float
    for_galvanised_steel_kg_per_kg: float


class TransportInTreatment(Frozen):
    """The transport that the default datasets for waste treatment include."""

    car_km_per_kg: float
    lorry_km: float
    lorry_type: int


class Demolition(Frozen):
    """The energy for demolishing one kilogram, and the heating value of its diesel."""

    mj_per_kg: float
    diesel_mj_per_kg: float


class Building(Frozen):
    """The activity that stands for a kind of building, and the kg in one m² or m³ of it."""

    activity: str
    kg: float


class DataGap(Frozen):
    """A process that the PEFCR leaves out, from every roof or `only_with` one material."""

    stage: str
    activity: str
    only_with: str | None = None


class Heating(Frozen):
    """The yearly heating degree days, the system's efficiency and the energy carriers."""

    degree_days: float
    efficiency: float
    mix: dict[str, float]


class Rules(Document):
    """The contents of rules.yaml."""

    valid_until: Cited[date]
    functional_unit: DeclaredUnit
    options: Cited[Options]
    stages: Cited[dict[str, tuple[str, ...]]]
    stage_names: Cited[dict[str, str]]
    use_stages: Cited[tuple[str, ...]]
    design_life_years: Cited[float]
    u_value_range: Cited[tuple[float, float]]
    benchmark_u_value: Cited[float]
    lambda_digits: Cited[int]
    products: Cited[dict[str, Product]]
    pitched_roof: Cited[PitchedRoof]
    flat_roof: Cited[FlatRoof]
    build_ups: Cited[dict[str, Masses]]
    flat_roof_items: Cited[FlatRoofItems]
    not_printed: Cited[dict[str, tuple[str, ...]]]
    also_printed: Cited[dict[str, dict[str, tuple[float, ...]]]]
    glass_batch: Cited[GlassBatch]
    ancillary_infrastructure: Cited[AncillaryInfrastructure]
    big_bag: Cited[Masses]
    liquids: Cited[tuple[str, ...]]
    pallet_uses: Cited[float]
    routes: dict[str, Cited[Route]]
    transport_in_treatment: Cited[TransportInTreatment]
    plant_waste_lhv_mj_per_kg: Cited[dict[str, float]]
    installation_loss: Cited[float]
    blowing_mj_per_kg: Cited[float]
    bitumen_heating_kwh_per_m2: Cited[float]
    demolition: Cited[Demolition]
    sorting_mj_per_kg: Cited[float]
    factory: Cited[tuple[Amount, ...]]
    buildings: Cited[dict[str, Building]]
    data_gaps: Cited[tuple[DataGap, ...]]
    heating: Cited[Heating]


class Shares(Frozen):
    """A material's recycled content, and the shares of it that are recycled and incinerated."""

    r1: float
    r2: float
    r3: float


class EndOfLife(Document):
    """The contents of end_of_life.yaml."""

    european_energy_recovery: Cited[dict[Literal["mineral", "non_mineral"], float]]
    energy_recovery_by_country: Cited[dict[str, float]]
    packaging: Cited[dict[str, Shares]]
    ancillaries: Cited[dict[str, Shares]]


class Particulates(Frozen):
    """The product type that must report its particulates, and the activities that count."""

    product_type: str
    one_of: tuple[str, ...]


class Mandatory(Document):
    """The contents of mandatory.yaml, which are the checklists of data to declare."""

    meters: Cited[Checklist]
    more_meters: Cited[dict[str, Checklist]]
    particulates: Cited[Particulates]
    bills_of_materials: Cited[dict[str, Checklist]]
    outputs: Cited[dict[str, Checklist]]


class _Datasets(Document):
    datasets: tuple[Cited[dict[str, DefaultDataset]], ...]
    outputs_without_flow: Cited[dict[str, DefaultDataset]]


def _file(name: str) -> Any:
    return config(f"rulebooks/pefcr-insulation/{name}.yaml")


RULES = Rules.model_validate(_file("rules"))
END_OF_LIFE = EndOfLife.model_validate(_file("end_of_life"))
MANDATORY = Mandatory.model_validate(_file("mandatory"))
BENCHMARKS = Benchmarks.model_validate(_file("benchmarks"))
_DEFAULTS = _Datasets.model_validate(_file("datasets"))
OUTPUTS_WITHOUT_FLOW = _DEFAULTS.outputs_without_flow.value
DATASETS = {
    activity: default for group in _DEFAULTS.datasets for activity, default in group.value.items()
}


def of_type(field: str) -> pl.Expr:
    """Return one field of the `Product` of each row's `product_type`."""
    values = {name: getattr(product, field) for name, product in RULES.products.value.items()}
    return pl.col("product_type").replace_strict(values)


def by_type(values: Mapping[str, Mapping[str, float] | None], column: str) -> pl.DataFrame:
    """Return rows of `product_type`, `material` and the material's value as `column`."""
    rows = [(kind, *item) for kind, items in values.items() for item in (items or {}).items()]
    schema = {"product_type": pl.String, "material": pl.String, column: pl.Float64}
    return pl.DataFrame(rows, schema, orient="row")


def by_family(shares: Cited[dict[str, Shares]]) -> pl.DataFrame:
    """Return rows of a material `family` with its `r1`, `r2` and `r3`."""
    return pl.DataFrame({"family": name, **row.model_dump()} for name, row in shares.value.items())
