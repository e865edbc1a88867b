"""Collects what describes a dataset: its compliance, ratings, properties and parameters."""

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import UNKNOWN_UNIT, Inventories
from cradleline.datasets.characterisation.inventory.parameters import evaluated
from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.datasets.characterisation.masses import masses
from cradleline.model.catalog.methods import methods
from cradleline.model.frames import expand, first_per, lookup
from cradleline.model.resources import config
from cradleline.model.tables.columns import RATINGS

_CRITERIA = (
    "precision",
    "time representativeness",
    "geographical representativeness",
    "technological representativeness",
)


def _compliance(library: Library) -> pl.DataFrame:
    """Find the best level of compliance that each dataset declares.

    Citing a compliance system proves nothing, so only an approval as fully compliant counts.
    """
    systems = config("datasets.yaml")["compliance"]
    levels = {method.compliance: "ef" for method in methods().values() if method.is_ef}
    levels |= {systems["pef_mandatory_data"]: "ef", systems["ilcd_entry_level"]: "ilcd_entry_level"}
    approved = library["compliance"].filter(
        pl.col("approval").str.to_lowercase() == "fully compliant"
    )
    level = pl.col("system").replace_strict(levels, default=None, return_dtype=pl.String)
    return approved.group_by(DATASET).agg(compliance=level.min())


def _ratings(library: Library) -> pl.DataFrame:
    """Find each dataset's data quality ratings. Of several reviews, the worst counts."""
    criterion = pl.col("criterion").str.to_lowercase()
    scores = {
        name: pl.col("score").filter(criterion == words).max()
        for name, words in zip(RATINGS, _CRITERIA, strict=True)
    }
    return library["rating"].group_by(DATASET).agg(**scores)


def _material_properties(library: Library, processes: pl.DataFrame) -> pl.DataFrame:
    properties = library["product_property"].rename(
        {"source": "flow_source", "entry": "flow_entry"}
    )
    products = processes.select(*DATASET, "flow_source", "flow_entry", declared="unit")
    return expand(products, properties, ["flow_source", "flow_entry"])


def describe(library: Library, inventories: Inventories) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the processes with their compliance, ratings and mass, and a table of properties."""
    processes = inventories.processes
    materials = _material_properties(library, processes)
    kg_per_unit = masses(materials, library.limits["stored_value_tolerance"])
    for attributes in (_compliance(library), _ratings(library), kg_per_unit):
        processes = lookup(processes, attributes, DATASET)
    unit = pl.coalesce("unit", pl.when("only_results").then(pl.lit(UNKNOWN_UNIT)))
    processes = processes.with_columns(unit=unit, dataset="uuid")

    formulas = first_per(library["parameter"], [*DATASET, "name"]).select(
        *DATASET, "formula", variable="name"
    )
    parameters = lookup(evaluated(inventories.parameters), formulas, [*DATASET, "variable"])
    properties = pl.concat(
        [
            materials.select(*DATASET, "property", "value", "unit", kind=pl.lit("material")),
            parameters.select(
                *DATASET, "formula", property="variable", value="default", kind=pl.lit("parameter")
            ),
        ],
        how="diagonal",
    )
    listed = first_per(processes, ["dataset", "version"]).select(*DATASET, "dataset", "version")
    return processes, expand(listed, properties, DATASET)
