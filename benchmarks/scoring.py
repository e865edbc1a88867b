"""Scoring alone, from arrays in memory to arrays in memory, four ways on the same numbers.

As a script, it times one route in a process of its own and saves its totals.
"""

import sys
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from measuring import timed
from scipy.sparse import csr_array

INPUTS, DATASETS, FLOWS, FLOWS_PER_DATASET, INDICATORS, STAGES = 100, 2000, 1500, 100, 19, 14


class Matrices(NamedTuple):
    """The inventory lines, datasets and factors that every route scores."""

    products: int
    product: np.ndarray
    stage: np.ndarray
    dataset: np.ndarray
    amount: np.ndarray
    """These four have one entry per line, by product and stage."""
    inventories: csr_array
    """Datasets × flows."""
    factors: np.ndarray
    """Flows × indicators."""

    def needs(self) -> csr_array:
        """Return the amounts as a matrix of products × datasets."""
        starts = np.arange(self.products + 1) * INPUTS
        return csr_array((self.amount, self.dataset, starts), shape=(self.products, DATASETS))


def matrices(products: int) -> Matrices:
    """Generate seeded matrices for a number of products."""
    random = np.random.default_rng(1)

    def distinct(rows: int, count: int, among: int) -> np.ndarray:
        step = among // count
        return (np.arange(count) * step + random.integers(step, size=(rows, count))).ravel()

    flows = distinct(DATASETS, FLOWS_PER_DATASET, FLOWS)
    starts = np.arange(DATASETS + 1) * FLOWS_PER_DATASET
    return Matrices(
        products,
        np.repeat(np.arange(products), INPUTS),
        np.sort(random.integers(STAGES, size=(products, INPUTS)), axis=1).ravel(),
        distinct(products, INPUTS, DATASETS),
        random.random(products * INPUTS),
        csr_array((random.random(len(flows)), flows, starts), shape=(DATASETS, FLOWS)),
        random.random((FLOWS, INDICATORS)),
    )


def cradleline(given: Matrices) -> Callable[[], np.ndarray]:
    """Return a function that scores by stage with Cradleline's kernel."""
    from cradleline.results.scoring.kernel import score

    def by_stage() -> np.ndarray:
        impacts, slot = given.inventories @ given.factors, given.product * STAGES + given.stage
        return score(
            given.products * STAGES, slot, given.dataset, given.amount, impacts, np.isnan(impacts)
        ).values

    return by_stage


def scipy(given: Matrices) -> Callable[[], np.ndarray]:
    """Return a function that scores totals as a bare product of sparse matrices."""
    needs = given.needs()
    return lambda: needs @ (given.inventories @ given.factors)


def _brightway_scores(given: Matrices, products: int) -> Callable[[], np.ndarray]:
    """Those of every node: the datasets, and then so many products."""
    import bw_processing

    with warnings.catch_warnings(action="ignore"):
        from bw2calc import FastScoresOnlyMultiLCA

    def add(package: Any, matrix: str, row: Any, column: Any, data: Any, **more: Any) -> Any:
        indices = np.empty(len(data), bw_processing.INDICES_DTYPE)
        indices["row"], indices["col"] = row, column
        package.add_persistent_vector(matrix=matrix, indices_array=indices, data_array=data, **more)
        return package

    nodes, lines, new = (
        np.arange(DATASETS + products),
        products * INPUTS,
        bw_processing.create_datapackage,
    )
    emissions, flows = given.inventories.tocoo(), len(nodes) + np.arange(FLOWS)
    inventory = add(
        new(),
        "technosphere_matrix",
        np.append(nodes, given.dataset[:lines]),
        np.append(nodes, DATASETS + given.product[:lines]),
        np.append(np.ones(len(nodes)), -given.amount[:lines]),
    )
    add(inventory, "biosphere_matrix", flows[emissions.col], emissions.row, emissions.data)
    categories = [("indicator", f"{n:02}") for n in range(INDICATORS)]
    methods = [
        add(
            new(),
            "characterization_matrix",
            flows,
            0,
            values.copy(),
            identifier=list(name),
            global_index=0,
        )
        for name, values in zip(categories, given.factors.T, strict=True)
    ]

    def scores() -> np.ndarray:
        lca = FastScoresOnlyMultiLCA(
            {"one": {0: 1.0}},
            {"impact_categories": categories},
            [inventory, *methods],
            direction="adjoint",
        )
        lca.calculate()
        return np.asarray(lca.product_scores.sortby(["LCIA", "products"]).values.T)

    return scores


def brightway(given: Matrices) -> Callable[[], np.ndarray]:
    """Return a function that scores totals with Brightway alone."""
    scores = _brightway_scores(given, given.products)
    return lambda: scores()[DATASETS:]


def expert(given: Matrices) -> Callable[[], np.ndarray]:
    """Return a function that scores the datasets with Brightway, and the products with SciPy."""
    scores = _brightway_scores(given, 0)
    return lambda: given.needs() @ scores()


ROUTES = {route.__name__: route for route in (cradleline, brightway, expert, scipy)}

if __name__ == "__main__":
    route, count, repeats, path = sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), sys.argv[4]
    seconds, values = timed(ROUTES[route](matrices(count)), repeats)
    np.save(path, values.reshape(count, -1, INDICATORS).sum(axis=1))
    print("seconds", seconds)
