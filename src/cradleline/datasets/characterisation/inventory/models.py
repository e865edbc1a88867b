"""Turns eILCD life cycle models into processes: their instances summed, less what connects them."""

from collections.abc import Mapping

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.inventory.connections import without_connected
from cradleline.datasets.characterisation.inventory.parameters import Key, Parameters
from cradleline.datasets.characterisation.library import DATASET, Library
from cradleline.model.findings import format_message
from cradleline.model.frames import Schema, expand, first_per, having, lacking, lookup

MODEL = "Life cycle model"
_INSTANCE = (*DATASET, "instance")
_PROCESS = ("process_source", "process_entry")


def _instances(library: Library, models: pl.DataFrame, processes: pl.DataFrame) -> pl.DataFrame:
    """List the models' process instances, each with its process in the cited version if loaded."""
    copies = processes.select(
        "source", "uuid", "version", "location", "only_results", "refused", process_entry="entry"
    )
    instances = library.follow(having(library["instance"], models, DATASET), "process", copies)
    return instances.rename({"cited_source": "process_source"})


def _set_values(
    library: Library, instances: pl.DataFrame, parameters: Mapping[Key, Parameters]
) -> pl.DataFrame:
    """Calculate the `new` value of each variable that an instance's parameters change.

    A variable that the process does not define gets no value.
    """
    given = expand(instances.drop_nulls("process_entry"), library["instance_parameter"], _INSTANCE)
    rows = []
    for key, settings in given.partition_by(_INSTANCE, as_dict=True).items():
        process_parameters = parameters.get(settings.select(_PROCESS).row(0)) or Parameters([])
        values = {
            name: np.asarray(value, float)
            for name, value in settings.select("name", "value").rows()
        }
        rows += [
            (*key, name, float(value) if name in process_parameters.stored else None, True)
            for name, value in process_parameters.changed_by(values).items()
        ]
    schema: Schema = {
        **instances.select(_INSTANCE).schema,
        "variable": pl.String,
        "new": pl.Float64,
        "is_set": pl.Boolean,
    }
    return pl.DataFrame(rows, schema, orient="row").fill_nan(None)


def _refusals(instances: pl.DataFrame, parts: pl.DataFrame, values: pl.DataFrame) -> pl.DataFrame:
    """List every reason why a model cannot be calculated, as `refused`."""
    inventoried = parts.filter(~pl.col("is_reference"))
    reasons = [
        (
            instances.filter(pl.col("process_entry").is_null()),
            format_message("no source holds its process {}. Add the source", "process"),
        ),
        (
            instances.filter(pl.col("factor").is_null()),
            format_message(
                "its instance {} has no multiplication factor. Calculate the model before "
                "exporting it",
                "instance",
            ),
        ),
        (
            pl.concat(
                [instances.filter("only_results"), lacking(instances, inventoried, _INSTANCE)]
            ),
            format_message(
                "its process {} has no inventory. Export the model's result instead", "process"
            ),
        ),
        (
            instances.drop_nulls("refused"),
            format_message("its process {} has none: {}", "process", "refused"),
        ),
        (
            values.filter(pl.col("new").is_null()),
            format_message(
                "its parameter {} is unknown or gives no number. Correct the model", "variable"
            ),
        ),
    ]
    return pl.concat(rows.select(*DATASET, refused=reason) for rows, reason in reasons)


def _parts(
    models: pl.DataFrame, instances: pl.DataFrame, exchanges: pl.DataFrame, values: pl.DataFrame
) -> pl.DataFrame:
    """Scale the exchanges of every instance by its multiplication factor and its parameters."""
    of_process = exchanges.rename(dict(zip(DATASET, _PROCESS, strict=True)))
    parts = expand(instances.select(*_INSTANCE, *_PROCESS, "factor"), of_process, _PROCESS)
    parts = lookup(parts, values, [*_INSTANCE, "variable"])
    amount = pl.when("is_set").then(pl.col("coefficient") * pl.col("new")).otherwise("amount")
    return lookup(parts, models.select(*DATASET, "reference_instance"), DATASET).with_columns(
        amount=amount * pl.col("factor"),
        variable=pl.lit(None, pl.String),
        disagrees=pl.col("disagrees") & pl.col("is_set").is_null(),
    )


def _described(models: pl.DataFrame, instances: pl.DataFrame) -> pl.DataFrame:
    """Give each model its reference process's location, and note versions that stand in."""
    key = [*DATASET, "reference_instance"]
    places = first_per(instances.select(*DATASET, "location", reference_instance="instance"), key)
    other_version = format_message(
        "version {} of {} instead of {}", "process_fallback", "process", "process_version"
    )
    fallbacks = (
        instances.drop_nulls("process_fallback")
        .group_by(DATASET)
        .agg(process_fallbacks=other_version.unique(maintain_order=True).str.join("; "))
    )
    return (
        lookup(lookup(models, places, key), fallbacks, DATASET)
        .with_columns(type=pl.lit(MODEL), references=pl.lit(1, pl.Int32))
        .drop("reference_instance")
    )


def as_processes(
    library: Library,
    sources: list[int],
    processes: pl.DataFrame,
    exchanges: pl.DataFrame,
    parameters: Mapping[Key, Parameters],
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the life cycle models of some sources as processes, and their exchanges.

    `processes` and `exchanges` are those of all sources, since a model may cite any of them.
    """
    models = library["model"].filter(pl.col("source").is_in(sources))
    instances = _instances(library, models, processes)
    values = _set_values(library, instances, parameters)
    parts = _parts(models, instances, exchanges, values)
    refusals = _refusals(instances, parts, values)

    # The product of an aggregated instance must go somewhere, unlike what its publisher cut off.
    parts = parts.with_columns(
        aggregated=pl.col("aggregated") & ~pl.col("is_reference"),
        is_reference=pl.col("is_reference")
        & pl.col("instance").eq_missing(pl.col("reference_instance")),
    )
    kept, misconnected = without_connected(parts, library["connection"])
    refusals = first_per(pl.concat([refusals, misconnected]), DATASET)
    return lookup(_described(models, instances), refusals, DATASET), kept.select(exchanges.columns)
