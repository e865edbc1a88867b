"""Estimates roughly what each dataset's results lack because the method does not know a flow.

Most unknown flows are traces that would change nothing. The estimate tells them from those that
leave a whole category uncovered. It uses the method's own factors for similar flows, and is never
added to a result. The rules are in config/unknown_flows.yaml.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import ELEMENTARY
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.library import newest_first
from cradleline.datasets.characterisation.linking.network import Network
from cradleline.model.catalog.units import dimension, size
from cradleline.model.frames import (
    Schema,
    empty,
    expand,
    first_per,
    lacking,
    lookup,
    rows_where,
    stack,
    totals,
)
from cradleline.model.resources import config

UNCOUNTED: Schema = {
    **dict.fromkeys(["dataset", "version", "source", "method", "indicator"], pl.String),
    "estimate": pl.Float64,  # per unit of the dataset, with its providers
    "flow_name": pl.String,  # of the unknown flow that would add most
}

_RULES = "unknown_flows.yaml"
_KIND = ["flow_name", "category", "unit"]
_GUESSES: Schema = {**dict.fromkeys([*_KIND, "indicator"], pl.String), "guess": pl.Float64}
_RESULT = ["index", "indicator"]


def resource_indicators() -> set[str]:
    """Name the indicators of water, land and fossil fuels."""
    return {name for rule in config(_RULES)["resources"].values() for name in rule["indicators"]}


def parts_of_climate() -> list[str]:
    """Name the climate indicators that are a part of total climate change."""
    return list(config(_RULES)["parts_of_climate"])


def _matches(column: str, pattern: str) -> pl.Expr:
    return pl.col(column).str.contains(f"(?i){pattern}").fill_null(False)


def _default_factors(factors: Factors) -> pl.DataFrame:
    """List the size of each factor without a location, with its flow's unit and category."""
    values = factors.values.filter(pl.col("location").is_null(), pl.col("value") != 0)
    flows = factors.flows.select("flow", "unit", "category")
    return lookup(values.select("flow", "indicator", pl.col("value").abs()), flows, "flow")


def _of_resource(kinds: pl.DataFrame, defaults: pl.DataFrame, rule: dict[str, Any]) -> pl.DataFrame:
    """Guess the factors of unknown resources as the median of the known ones of their kind."""
    fits = _matches("category", rule["category"]) & _matches("flow_name", rule["name"])
    if "unless" in rule:
        fits &= ~_matches("flow_name", rule["unless"])
    unit = pl.col("unit")
    per_base_unit = dimension(unit).replace_strict(
        {name: float(unit_size) for name, unit_size in rule["sizes"].items()}, default=None
    )
    alike = defaults.filter(
        pl.col("indicator").is_in(rule["indicators"]), unit.fill_null(rule["unit"]) == rule["unit"]
    )
    typical = alike.group_by("indicator", maintain_order=True).agg(pl.col("value").median())
    rows = expand(rows_where(kinds, fits), typical)
    return rows.with_columns(guess=pl.col("value") * size(unit) * per_base_unit).drop_nulls("guess")


def _as_substances(flows: pl.DataFrame) -> pl.DataFrame:
    """Add each flow's `medium`, and its name in full and as the bare `substance`."""
    media = config(_RULES)["media"].items()
    name = pl.col("flow_name").str.to_lowercase().str.replace_all("sulph", "sulf")
    additions = r"\s*\([^)]*\)$|;.*|,\s.*|\s(ion|[ivx]+)$"
    return flows.with_columns(
        medium=pl.coalesce(
            pl.when(_matches("category", pattern)).then(pl.lit(medium)) for medium, pattern in media
        ),
        base_unit=dimension(pl.col("unit")),
        full_name=name.str.replace_all(r"[^\p{L}\d]", ""),
        substance=name.str.replace_all(additions, "").str.replace_all(r"[^\p{L}\d]", ""),
    )


def _of_substances(
    kinds: pl.DataFrame, defaults: pl.DataFrame, named: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Guess factors from known flows of the same name, or else of the same substance."""
    known = _as_substances(named)
    values = defaults.select("flow", "indicator", value=pl.col("value") / size(pl.col("unit")))
    open_kinds = _as_substances(kinds)
    for name in ("full_name", "substance"):
        key = [name, "medium", "base_unit"]
        pairs = expand(open_kinds, known.select("flow", *key), key)
        guesses = expand(pairs, values, "flow").group_by(*_KIND, "indicator", maintain_order=True)
        yield guesses.agg(guess=(pl.col("value") * size(pl.col("unit"))).median())
        open_kinds = lacking(open_kinds, pairs, _KIND)


def _own_estimates(exchanges: pl.DataFrame, factors: Factors, flows: pl.DataFrame) -> pl.DataFrame:
    """Estimate what each dataset's own unknown flows would add to each indicator."""
    unknown = exchanges.filter(ELEMENTARY, pl.col("known").is_null(), pl.col("amount") != 0)
    unknown = unknown.select("index", "amount", *_KIND)
    kinds, defaults = unknown.select(_KIND).unique(maintain_order=True), _default_factors(factors)
    rules = config(_RULES)["resources"].values()
    guesses = stack((_of_resource(kinds, defaults, rule) for rule in rules), _GUESSES)
    names = first_per(flows.select(flow="uuid", flow_name="name"), "flow")
    named = lookup(factors.flows.select("flow", "unit", "category"), names, "flow", "inner")
    others = _of_substances(lacking(kinds, guesses, _KIND), defaults, named)
    rows = expand(unknown, stack([guesses, *others], _GUESSES), _KIND).with_columns(
        estimate=pl.col("amount").abs() * pl.col("guess")
    )
    return rows.select(*_RESULT, "estimate", "flow_name")


def _from_upstream(network: Network, upstream: pl.DataFrame) -> pl.DataFrame:
    """Give a company's datasets the estimates of the study's datasets that they link to."""
    linked = network.terms.filter(pl.col("status") == "linked", pl.col("inside").is_null())
    needs = linked.select("index", dataset="provider", need=pl.col("amount") * pl.col("per_unit"))
    rows = expand(needs, first_per(upstream, ["dataset", "indicator"], newest_first()), "dataset")
    estimate = pl.col("need").abs() * pl.col("estimate")
    return rows.select(*_RESULT, estimate.alias("estimate"), "flow_name").drop_nulls("estimate")


def _flow_names(estimates: pl.DataFrame, network: Network) -> pl.DataFrame:
    """Name the unknown flow that adds most. A dataset without any gets that of a provider."""
    names = first_per(estimates, _RESULT, -pl.col("estimate")).select(*_RESULT, "flow_name")
    links = network.terms.drop_nulls("inside").select("index", "inside")
    added = names
    while not added.is_empty():
        users = expand(links, added.rename({"index": "inside"}), "inside").drop("inside")
        added = first_per(lacking(users, names, _RESULT), _RESULT)
        names = pl.concat([names, added])
    return names


def uncounted_impacts(
    exchanges: pl.DataFrame,
    network: Network,
    factors: Factors,
    flows: pl.DataFrame,
    upstream: pl.DataFrame,
) -> pl.DataFrame:
    """Estimate what unknown flows would add to each inventory, as rows of UNCOUNTED.

    The `exchanges` have passed the flow maps. `flows` are those of all sources, and `upstream` has
    the estimates for providers outside the network.
    """
    method = factors.method.id
    inherited = _from_upstream(network, upstream.filter(method=method))
    direct = pl.concat([_own_estimates(exchanges, factors, flows), inherited])
    if direct.is_empty():
        return empty(UNCOUNTED)
    sums = totals(direct, _RESULT, estimate=pl.col("estimate"))
    indicators = sums["indicator"].unique().sort().to_list()

    def cells(rows: pl.DataFrame) -> tuple[Any, Any]:
        columns = rows["indicator"].cast(pl.Enum(indicators)).to_physical()
        return rows["index"].to_numpy(), columns.to_numpy()

    matrix = np.zeros((network.size, len(indicators)))
    matrix[cells(sums)] = sums["estimate"].to_numpy()
    named = _flow_names(direct, network)
    estimates = np.abs(network.system.solve(matrix))[cells(named)]
    datasets = network.inventories.datasets.select(
        "index", "version", dataset="uuid", source="file"
    )
    rows = lookup(named.with_columns(estimate=np.nan_to_num(estimates)), datasets, "index")
    rows = first_per(rows.sort("index", "indicator"), ["dataset", "version", "indicator"])
    return stack([rows.with_columns(method=pl.lit(method))], UNCOUNTED)
