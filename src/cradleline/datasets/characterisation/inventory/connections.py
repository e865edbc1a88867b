"""Cancels the exchanges that a life cycle model connects against each other.

Connected exchanges cancel only as far as their amounts agree. What one instance gives out and no
other takes in, or the other way round, stays an exchange of the model.
"""

import numpy as np
import polars as pl
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from cradleline.datasets.characterisation.inventory.exchanges import INPUT
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.units import conversion
from cradleline.model.findings import format_message
from cradleline.model.frames import divide, first_per, having, lookup, totals
from cradleline.model.resources import config

_FLOW_OF_INSTANCE = (*DATASET, "instance", "flow")
_END = (*_FLOW_OF_INSTANCE, "is_input")


def _junctions(parts: pl.DataFrame, connections: pl.DataFrame) -> pl.DataFrame:
    """List the connections' ends. Those that are joined, even indirectly, share a `junction`."""
    upstream = connections.select(*_FLOW_OF_INSTANCE, is_input=False)
    downstream = connections.select(*DATASET, instance="downstream", flow="taken_as", is_input=True)
    # An avoided product or a waste may be written in the other direction than its connection's.
    written = parts.group_by(_FLOW_OF_INSTANCE).agg(
        only_direction=pl.when(pl.col("is_input").n_unique() == 1).then(pl.first("is_input"))
    )
    ends = lookup(pl.concat([upstream, downstream]), written, _FLOW_OF_INSTANCE).select(
        *_FLOW_OF_INSTANCE, is_input=pl.coalesce("only_direction", "is_input")
    )
    distinct = ends.unique(maintain_order=True).with_row_index("end")
    numbers = lookup(ends, distinct, _END)["end"].to_numpy().astype(np.int64)
    count, size = connections.height, distinct.height
    graph = coo_array((np.ones(count), (numbers[:count], numbers[count:])), shape=(size, size))
    _, labels = connected_components(graph, directed=False)
    return distinct.select(*_END, junction=pl.Series(labels))


def _remainders(connected: pl.DataFrame) -> pl.DataFrame:
    """Keep one exchange for each junction that does not cancel or has the reference flow."""
    rows = connected.with_columns(outflow=pl.col("amount") * pl.col("to_outflow"))
    sums = totals(rows, "junction", net=pl.col("outflow"), gross=pl.col("outflow").abs())
    rows = lookup(rows, sums, "junction")
    is_on_the_larger_side = pl.col("outflow") * pl.col("net") > 0
    rows = first_per(rows, "junction", ~pl.col("is_reference"), ~is_on_the_larger_side)

    tolerance = config("exchanges.yaml")["connection_tolerance"]["value"]
    cancels = (pl.col("net").abs() <= tolerance * pl.col("gross") / 2).fill_null(False)
    left = divide(pl.col("net"), pl.col("to_outflow"))
    # A model that needs more of its product than it makes is no treatment of it.
    is_used_up = cancels | (left * pl.col("amount") < 0)
    return rows.filter(pl.col("is_reference") | ~cancels).with_columns(
        amount=pl.when(is_used_up).then(0.0).otherwise(left), aggregated=False
    )


def without_connected(
    parts: pl.DataFrame, connections: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the instances' exchanges less what connects them, and the `refused` models."""
    connections = having(connections, parts, DATASET)
    if connections.is_empty():
        return parts, parts.clear().select(*DATASET, refused=pl.lit(None, pl.String))
    rows = parts.with_columns(is_input=INPUT)
    rows = lookup(rows, _junctions(rows, connections), _END)
    connected = rows.drop_nulls("junction").with_columns(
        first_unit=pl.first("unit").over("junction"), first_flow=pl.first("flow").over("junction")
    )
    is_alike = pl.col("unit").eq_missing(pl.col("first_unit")) & (
        pl.col("unit").is_not_null() | (pl.col("flow") == pl.col("first_flow"))
    )
    size = pl.when(is_alike).then(1.0).otherwise(conversion(pl.col("unit"), pl.col("first_unit")))
    connected = connected.with_columns(to_outflow=pl.when("is_input").then(-size).otherwise(size))

    name = pl.coalesce("flow_name", "flow")
    unconvertible = connected.filter(pl.col("to_outflow").is_null()).select(
        *DATASET,
        refused=format_message(
            "it connects {} to a flow in another dimension or an unknown unit. Correct the model",
            name,
        ),
    )
    allocated = connected.filter("is_co_product").select(
        *DATASET,
        refused=format_message(
            "it connects {}, whose burdens its process allocates away. Export the model's result "
            "instead",
            name,
        ),
    )
    kept = (rows.filter(pl.col("junction").is_null()), _remainders(connected))
    return (
        pl.concat(exchanges.select(parts.columns) for exchanges in kept),
        pl.concat([unconvertible, allocated]),
    )
