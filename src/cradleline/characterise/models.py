"""eILCD life cycle models as processes: the sum of their instances, less what connects them."""

from collections.abc import Mapping

import numpy as np
import polars as pl

from cradleline.characterise.library import DATASET, Library, newest_first
from cradleline.characterise.parameters import Key, Parameters
from cradleline.core.findings import say
from cradleline.core.frames import Schema, expand, first_per, having, lacking, lookup

MODEL = "Life cycle model"
_INSTANCE = (*DATASET, "instance")
_PROCESS = ("process_source", "process_entry")


def _instances(library: Library, models: pl.DataFrame) -> pl.DataFrame:
    """Each with its process: the version that it cites, or else the newest."""
    instances = having(library["instance"], models, DATASET)
    processes = library["process"].select(
        "version",
        "location",
        "type",
        process="uuid",
        process_source="source",
        process_entry="entry",
    )
    found = first_per(
        expand(instances, processes, "process"),
        _INSTANCE,
        pl.col("version").ne_missing(pl.col("process_version")),
        pl.col("process_source") != pl.col("source"),
        newest_first(),
    )
    return lookup(instances, found.select(*_INSTANCE, *_PROCESS, "location", "type"), _INSTANCE)


def _set_values(
    library: Library, instances: pl.DataFrame, parameters: Mapping[Key, Parameters]
) -> pl.DataFrame:
    """Each instance's variables as its parameters change them. Unknown ones have no `new`."""
    given = expand(instances.drop_nulls("process_entry"), library["instance_parameter"], _INSTANCE)
    rows = []
    for key, own in given.partition_by(_INSTANCE, as_dict=True).items():
        known = parameters.get(own.select(_PROCESS).row(0)) or Parameters([])
        values = {
            name: np.asarray(value, float) for name, value in own.select("name", "value").rows()
        }
        rows += [
            (*key, name, float(value) if name in known.stored else None, True)
            for name, value in known.changed_by(values).items()
        ]
    schema: Schema = {
        **instances.select(_INSTANCE).schema,
        "variable": pl.String,
        "new": pl.Float64,
        "is_set": pl.Boolean,
    }
    return pl.DataFrame(rows, schema, orient="row").fill_nan(None)


def _refusals(instances: pl.DataFrame, parts: pl.DataFrame, values: pl.DataFrame) -> pl.DataFrame:
    inventoried = parts.filter(~pl.col("is_reference"))
    reasons = [
        (
            instances.filter(pl.col("process_entry").is_null()),
            say("no source holds its process {}. Add the source", "process"),
        ),
        (
            instances.filter(pl.col("factor").is_null()),
            say(
                "its instance {} has no multiplication factor. Calculate the model before "
                "exporting it",
                "instance",
            ),
        ),
        (
            lacking(instances, inventoried, _INSTANCE),
            say("its process {} has no inventory. Export the model's result instead", "process"),
        ),
        (
            values.filter(pl.col("new").is_null()),
            say("its parameter {} is unknown or gives no number. Correct the model", "variable"),
        ),
    ]
    return first_per(
        pl.concat(rows.select(*DATASET, refused=reason) for rows, reason in reasons), DATASET
    )


def as_processes(
    library: Library,
    sources: list[int],
    exchanges: pl.DataFrame,
    parameters: Mapping[Key, Parameters],
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The models of some sources, and their exchanges. `exchanges` are those of all processes."""
    models = library["model"].filter(pl.col("source").is_in(sources))
    instances = _instances(library, models)
    values = _set_values(library, instances, parameters)
    of_process = exchanges.rename(dict(zip(DATASET, _PROCESS, strict=True)))
    parts = expand(instances.select(*_INSTANCE, *_PROCESS, "factor"), of_process, _PROCESS)
    parts = lookup(
        lookup(parts, values, [*_INSTANCE, "variable"]),
        models.select(*DATASET, "reference_instance"),
        DATASET,
    )
    refusals = _refusals(instances, parts, values)

    connections = library["connection"]
    ends = pl.concat(
        [
            connections.select(*_INSTANCE, "flow", direction=pl.lit("Output")),
            connections.select(
                *DATASET, instance="downstream", flow="taken_as", direction=pl.lit("Input")
            ),
        ]
    )
    amount = pl.when("is_set").then(pl.col("coefficient") * pl.col("new")).otherwise("amount")
    parts = parts.with_columns(
        amount=amount * pl.col("factor"),
        is_reference=pl.col("is_reference") & (pl.col("instance") == pl.col("reference_instance")),
        variable=pl.lit(None, pl.String),
        disagrees=False,
    )
    inner = lookup(
        parts, ends.unique().with_columns(connected=True), [*_INSTANCE, "flow", "direction"]
    )
    kept = inner.filter(pl.col("is_reference") | pl.col("connected").is_null())

    places = instances.select(*DATASET, "location", reference_instance="instance")
    processes = lookup(
        models,
        first_per(places, [*DATASET, "reference_instance"]),
        [*DATASET, "reference_instance"],
    )
    processes = lookup(processes, refusals, DATASET).with_columns(
        type=pl.lit(MODEL), references=pl.lit(1, pl.Int32)
    )
    return processes.drop("reference_instance"), kept.select(exchanges.columns)
