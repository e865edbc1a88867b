"""Loads process datasets as inventories per one unit of their reference flow."""

from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.datasets.characterisation.inventory.allocation import allocate
from cradleline.datasets.characterisation.inventory.exchanges import (
    ABSENT,
    ELEMENTARY,
    flag_exchanges,
    stated_exchanges,
)
from cradleline.datasets.characterisation.inventory.inventory_findings import (
    about_exchanges,
    about_flow_sizes,
    about_formulas,
    about_versions,
)
from cradleline.datasets.characterisation.inventory.models import as_processes
from cradleline.datasets.characterisation.inventory.parameters import (
    Key,
    Parameters,
    read_parameters,
)
from cradleline.datasets.characterisation.inventory.references import with_contents, with_reference
from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, lookup

__all__ = [
    "ABSENT",
    "ELEMENTARY",
    "UNKNOWN_UNIT",
    "Inventories",
    "flag_exchanges",
    "load_inventories",
]

UNKNOWN_UNIT = "declared unit"
"""The unit of results whose reference flow does not say what they are for."""

_ONLY_FOR_FINDINGS = (
    "flow_version",
    "flow_fallback",
    "flow_disputed",
    "unit_fallback",
    "flow_ambiguous",
    "unit_ambiguous",
    "lacks_mean",
    "lacks_share",
    "lacks_variable",
    "disagrees",
)


@dataclass(frozen=True)
class Inventories:
    """The processes of some sources, with their exchanges per unit of reference flow."""

    processes: pl.DataFrame
    """Every process with its reference flow. `only_results` marks those without an inventory."""
    datasets: pl.DataFrame
    """The processes whose inventory can be characterised, numbered by `index`."""
    exchanges: pl.DataFrame
    """All but the reference exchange, per one unit of it and after allocation."""
    parameters: Mapping[Key, Parameters]
    findings: pl.DataFrame
    limits: Limits


def load_inventories(library: Library, sources: list[int]) -> Inventories:
    """Evaluate, allocate and scale the exchanges of the processes and models in some sources."""
    in_sources, tolerance = (
        pl.col("source").is_in(sources),
        library.limits["stored_value_tolerance"],
    )
    parameters = read_parameters(library["parameter"])
    exchanges = stated_exchanges(library, parameters, sources)
    exchanges, refusals = allocate(exchanges, library["allocation"], tolerance)
    processes = with_contents(library["process"], exchanges, library["result"])
    processes = lookup(processes, refusals, DATASET)

    models, model_exchanges = as_processes(library, sources, processes, exchanges, parameters)
    models = with_contents(models, model_exchanges, library["result"])
    exchanges = pl.concat([exchanges.filter(in_sources), model_exchanges])
    processes = pl.concat([processes.filter(in_sources), models], how="diagonal")
    processes = with_reference(processes, exchanges).with_columns(file=library.file())
    refused = flag(
        processes.drop_nulls("refusal"),
        "warning",
        "not_characterised",
        format_message("'{}' has no results, because {}.", "name", "refusal"),
        subject=pl.col("uuid"),
    )

    usable = processes.filter(pl.col("refusal").is_null())
    datasets = usable.filter(~pl.col("only_results")).with_row_index("index")
    scales = datasets.select(*DATASET, "index", "reference_amount")
    per_unit = lookup(exchanges.filter(~pl.col("is_reference")), scales, DATASET, "inner")
    per_unit = per_unit.with_columns(
        amount=divide(pl.col("amount"), pl.col("reference_amount"))
    ).with_row_index("exchange")
    findings = gather(
        [
            refused,
            *about_exchanges(datasets, per_unit),
            *about_formulas(datasets, exchanges, parameters, tolerance),
            *about_flow_sizes(usable),
            *about_versions(usable, exchanges),
        ]
    )
    per_unit = per_unit.drop(_ONLY_FOR_FINDINGS)
    return Inventories(processes, datasets, per_unit, parameters, findings, library.limits)
