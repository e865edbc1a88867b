"""Brightway's routes through a Monte Carlo simulation of the terms that uncertainty.py has saved.

    uncertainty_brightway.py FOLDER ROUTE DRAWS   print the processor seconds of one draw
    uncertainty_brightway.py FOLDER check         compare the scores that the routes have saved

Building the datapackage and the first solution are not counted.

PartitionedMonteCarloLCA is no route here. It saves the time of a background that is not drawn, and
this system has none: each dataset is one node with its impacts.
"""

import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

import bw_processing
import numpy as np
import polars as pl
from stats_arrays import LognormalUncertainty

with warnings.catch_warnings(action="ignore"):
    import bw2calc

INDICATORS = ("climate", "score")
DIGITS = 6
"""Two mixes that agree to so many digits are the same."""
FEW_DEMANDS = 50, 150
CRADLELINES_DRAWS = 1000


class Graph(NamedTuple):
    """The nodes of the system. The results come first."""

    results: int
    sigmas: np.ndarray
    """Of each node's output."""
    inputs: pl.DataFrame
    """The `supplier`, `consumer` and `size` of each exchange, which is fixed."""
    impacts: np.ndarray
    """By node and indicator."""


def _numbered(rows: pl.DataFrame, name: str, key: list[str], first: int) -> pl.DataFrame:
    numbers = rows.select(key).unique(maintain_order=True).with_row_index(name, first)
    return rows.join(numbers, key, nulls_equal=True, maintain_order="left")


def graph_of(terms: pl.DataFrame, results: int) -> Graph:
    """Make a node of each result, dataset, meter and recipe row.

    A node passes its draw on to a fixed mix of its suppliers or impacts. So an input whose mix
    differs between its consumers needs a node for each mix, and those are drawn apart.
    """
    typical = terms.select(pl.col(INDICATORS).abs().mean()).row(0, named=True)
    climate, score = (pl.col(name) / typical[name] for name in INDICATORS)
    size = pl.when(climate.abs() > score.abs()).then(climate).otherwise(score)
    rows = terms.filter(size != 0).with_columns(
        size=size, climate=(climate / size).round(DIGITS), score=(score / size).round(DIGITS)
    )
    rows = _numbered(rows, "supplier", ["dataset", "dataset_sigma", *INDICATORS], results)
    datasets = rows.unique("supplier", maintain_order=True)

    use, size = ["result", "amount", "amount_sigma"], pl.col("size")
    rows = rows.group_by(*use, "supplier").agg(size.sum()).sort(*use, "supplier")
    shares = (size / size.abs().sum()).round(DIGITS)
    uses = rows.drop_nulls("amount").group_by(use, maintain_order=True)
    uses = uses.agg("supplier", shares=shares, size=size.abs().sum())
    uses = _numbered(uses, "node", [*use[1:], "supplier", "shares"], results + datasets.height)
    amounts = uses.unique("node", maintain_order=True)

    inputs = [
        rows.filter(pl.col("amount").is_null()).select("supplier", "size", consumer="result"),
        uses.select(pl.col("node").alias("supplier"), "size", consumer="result"),
        amounts.select("supplier", size="shares", consumer="node").explode("supplier", "size"),
    ]
    sigmas = [np.zeros(results), datasets["dataset_sigma"].fill_null(0), amounts["amount_sigma"]]
    impacts = np.zeros((sum(map(len, sigmas)), len(INDICATORS)))
    impacts[datasets["supplier"]] = datasets[INDICATORS].to_numpy() * list(typical.values())
    exchanges = pl.concat(inputs, how="vertical_relaxed")
    return Graph(results, np.concatenate(sigmas), exchanges, impacts)


def _add(package: Any, matrix: str, row: Any, column: Any, data: Any, **more: Any) -> Any:
    indices = np.empty(len(data), bw_processing.INDICES_DTYPE)
    indices["row"], indices["col"] = row, column
    package.add_persistent_vector(matrix=matrix, indices_array=indices, data_array=data, **more)
    return package


def _inventory(graph: Graph, *, transposed: bool) -> Any:
    """Only the outputs are drawn. Dividing by such a log-normal is like multiplying by it."""
    package, nodes = bw_processing.create_datapackage(), np.arange(len(graph.sigmas))
    spreads = np.zeros(len(nodes), bw_processing.UNCERTAINTY_DTYPE)
    spreads["minimum"] = spreads["maximum"] = np.nan
    spreads["uncertainty_type"] = np.where(graph.sigmas > 0, LognormalUncertainty.id, 0)
    spreads["loc"], spreads["scale"] = np.where(graph.sigmas > 0, 0, 1), graph.sigmas
    ones = np.ones(len(nodes))
    _add(package, "technosphere_matrix", nodes, nodes, ones, distributions_array=spreads)
    place = ("consumer", "supplier") if transposed else ("supplier", "consumer")
    inputs = graph.inputs.sort(place)
    _add(package, "technosphere_matrix", *inputs[place], -inputs["size"].to_numpy())
    node, flow = np.nonzero(graph.impacts)
    return _add(package, "biosphere_matrix", len(nodes) + flow, node, graph.impacts[node, flow])


def _as_demands(graph: Graph, demands: int) -> Callable[[], np.ndarray]:
    names = [("indicator", name) for name in INDICATORS]
    methods = [
        _add(
            bw_processing.create_datapackage(),
            "characterization_matrix",
            len(graph.sigmas) + flow,
            0,
            np.ones(1),
            identifier=list(name),
            global_index=0,
        )
        for flow, name in enumerate(names)
    ]
    lca = bw2calc.FastScoresOnlyMultiLCA(
        {str(result): {result: 1.0} for result in range(demands)},
        {"impact_categories": names},
        [_inventory(graph, transposed=False), *methods],
        use_distributions=True,
        seed_override=1,
        direction="forward",
    )
    lca.calculate()

    def draw() -> np.ndarray:
        next(lca)
        return np.asarray(lca.scores.sortby("LCIA").values.T)

    draw()
    return draw


def _transposed(graph: Graph, kind: type, **options: Any) -> Callable[[], np.ndarray]:
    """With the impacts as its demand, the transposed system gives the scores of all nodes."""
    lca = kind({0: 1.0}, data_objs=[_inventory(graph, transposed=True)], seed_override=1, **options)
    lca.load_lci_data()

    def draw() -> np.ndarray:
        next(lca)
        if kind is bw2calc.LCA:
            return lca.solve_linear_system(graph.impacts)[: graph.results]
        scores = [lca.solve_linear_system(column.copy()) for column in graph.impacts.T]
        return np.column_stack(scores)[: graph.results]

    draw()
    return draw


def _timed(draw: Callable[[], np.ndarray], draws: int) -> tuple[float, np.ndarray]:
    start = process_time()
    scores = [draw() for _ in range(draws)]
    return (process_time() - start) / draws, np.stack(scores, axis=-1)


def multi(graph: Graph, draws: int) -> tuple[float, np.ndarray]:
    """FastScoresOnlyMultiLCA solves once for each demand, so it is scaled from a few of them."""
    few, more = FEW_DEMANDS
    (short, _), (long, scores) = (_timed(_as_demands(graph, each), draws) for each in FEW_DEMANDS)
    return long + (long - short) / (more - few) * (graph.results - more), scores


def direct(graph: Graph, draws: int) -> tuple[float, np.ndarray]:
    """LCA on the transposed system, which factorises it in each draw."""
    return _timed(_transposed(graph, bw2calc.LCA, use_distributions=True), draws)


def iterative(graph: Graph, draws: int) -> tuple[float, np.ndarray]:
    """JacobiGMRESLCA on the transposed system.

    Without a first guess, it is exact after a step for each layer of nodes. IterativeLCA's BiCGSTAB
    is slower here, and breaks down without a guess.
    """
    options = {"use_guess": False, "rtol": 1e-7, "jacobi_pairing": "diagonal"}
    draw = _transposed(graph, bw2calc.JacobiGMRESLCA, use_distributions=True, **options)
    return _timed(draw, draws)


def check(graph: Graph, folder: Path) -> None:
    """Fail unless the routes agree with each other, and with Cradleline within sampling error."""
    declared, _, median, low, high = np.moveaxis(np.load(folder / "figures.npy"), -1, 0)
    np.testing.assert_allclose(_transposed(graph, bw2calc.LCA)(), declared, rtol=1e-5)
    scores = np.load(folder / "iterative.npy")
    for route in ("multi", "direct"):
        some = np.load(folder / f"{route}.npy")
        np.testing.assert_allclose(some, scores[: len(some), :, : some.shape[-1]], rtol=1e-4)
    for share, percentile in ((0.025, low), (0.5, median), (0.975, high)):
        below = (scores < percentile[..., None])[high > low].mean(axis=-1)
        error = np.sqrt(share * (1 - share) * (1 / scores.shape[-1] + 1 / CRADLELINES_DRAWS))
        agreeing = np.mean(abs(below - share) < 4 * error)
        print(
            f"Of Brightway's draws, {below.mean():.1%} lie below Cradleline's {share:.1%} "
            f"percentile, and {agreeing:.1%} of the results agree within 4 standard errors."
        )
        assert agreeing > 0.99


ROUTES = {route.__name__: route for route in (multi, direct, iterative)}

if __name__ == "__main__":
    folder, what = Path(sys.argv[1]), sys.argv[2]
    results = len(np.load(folder / "figures.npy"))
    graph = graph_of(pl.read_parquet(folder / "terms.parquet"), results)
    if what == "check":
        print(f"Brightway has {len(graph.sigmas):,} nodes and {graph.inputs.height:,} inputs.")
        check(graph, folder)
    else:
        seconds, scores = ROUTES[what](graph, int(sys.argv[3]))
        np.save(folder / f"{what}.npy", scores)
        print("seconds", seconds)
