"""The impact of every dataset: its inventory times a method's factors, in one sparse product."""

from collections.abc import Iterator

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.sparse import csr_array

from cradleline.characterise.factors import Factors
from cradleline.characterise.flow_maps import apply_maps, map_findings
from cradleline.characterise.inventories import ELEMENTARY, Inventories, flag_exchanges
from cradleline.core.findings import flag, gather, say
from cradleline.core.frames import having, lookup

_USE = ("flow", "location", "direction", "transformation")


def _is_land_transformation() -> pl.Expr:
    """Tools write "to ..." flows in either direction, and negating one would give a credit."""
    by_category = pl.col("category").str.contains("(?i)land transformation")
    by_name = pl.col("flow_name").str.contains("(?i)^(transformation, )?(from|to) ")
    return (by_category | by_name).fill_null(False)


def _multiply(
    exchanges: pl.DataFrame, datasets: int, factors: NDArray[np.float64]
) -> NDArray[np.float64]:
    """An exchange without an amount blanks the indicators that have a factor for it, no others."""

    def sparse(rows: pl.DataFrame, values: NDArray[np.float64]) -> csr_array:
        cells = rows["index"].to_numpy(), rows["use"].to_numpy()
        return csr_array((values, cells), shape=(datasets, len(factors)))

    stated = exchanges.drop_nulls("amount")
    unstated = exchanges.filter(pl.col("amount").is_null())
    impacts = np.asarray(sparse(stated, stated["amount"].to_numpy()) @ factors)
    impacts[sparse(unstated, np.ones(unstated.height)) @ (factors != 0) > 0] = np.nan
    impacts[:, np.isnan(factors).all(axis=0)] = np.nan
    impacts[~np.isfinite(impacts)] = np.nan
    return impacts


def _findings(
    datasets: pl.DataFrame, exchanges: pl.DataFrame, matched: pl.DataFrame, factors: Factors
) -> Iterator[pl.DataFrame]:
    method = factors.method.id
    yield from map_findings(datasets, exchanges, factors)
    yield flag_exchanges(
        datasets,
        having(exchanges, matched.filter("negated"), "use"),
        "info",
        "opposed_exchange",
        f"has {{}} exchanges that run against the direction of their {method} factor ({{}}). "
        "They count with the opposite sign.",
    )
    yield flag_exchanges(
        datasets,
        having(exchanges, matched.filter(pl.col("direction").is_null()), "use"),
        "warning",
        "exchange_without_direction",
        "has {} exchanges without a direction ({}). They are taken to run as their factor does.",
    )
    unknown = exchanges.filter(ELEMENTARY, pl.col("known").is_null(), pl.col("amount") != 0)
    unknown = lookup(unknown, datasets.select("index", "file", "uuid"), "index")
    flows = unknown.group_by("file", "flow", maintain_order=True).agg(
        pl.col("flow_name", "category", "uuid").first(), datasets=pl.col("index").n_unique()
    )
    yield flag(
        flows,
        "warning",
        "unknown_flow",
        say(
            f"The {method} package does not know the flow '{{}}' ({{}}), so it counts for nothing "
            "in {} datasets, such as {}. If the package has an equivalent, add it to a flow map.",
            "flow_name",
            "category",
            "datasets",
            "uuid",
        ),
        subject=pl.col("flow"),
    )


def characterise(
    inventories: Inventories, factors: Factors, maps: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """One row per dataset with a column per indicator, and the findings."""
    datasets = inventories.datasets
    exchanges = apply_maps(inventories.exchanges, maps, factors)
    exchanges = exchanges.with_columns(transformation=_is_land_transformation())
    uses = exchanges.select(_USE).unique(maintain_order=True)
    exchanges = lookup(exchanges, uses.with_row_index("use"), _USE)
    matched = factors.match(uses).with_columns(
        negated=pl.col("opposed") & ~pl.col("transformation")
    )
    signed = matched.with_columns(
        value=pl.when("negated").then(-pl.col("value")).otherwise("value")
    )
    impacts = _multiply(exchanges, datasets.height, factors.matrix(signed, uses.height))
    described = datasets.select(
        "version", "name", "location", "unit", "terminated", dataset="uuid", source="file"
    ).with_columns(
        *(
            pl.Series(indicator, impacts[:, column], nan_to_null=True)
            for column, indicator in enumerate(factors.method.indicators)
        ),
        method=pl.lit(factors.method.id),
    )
    return described, gather(_findings(datasets, exchanges, matched, factors))
