"""Adds to each inventory's direct impacts those of its providers, under one method."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.datasets.characterisation.inventory.inventories import Inventories
from cradleline.datasets.characterisation.inventory.parameters import Parameters
from cradleline.datasets.characterisation.lcia.impacts import multiply
from cradleline.datasets.characterisation.linking.structure import DatasetStructure
from cradleline.datasets.characterisation.linking.system import System
from cradleline.model.codes import Floats
from cradleline.model.findings import flag, format_message

ExternalImpacts = Callable[[str], tuple[Floats, bool]]
"""Looks up a provider outside the inventories: its impacts, and whether it is terminated."""

_LINKED = pl.col("status").eq_missing("linked")
_OCCURS = pl.col("amount").ne_missing(0)


@dataclass(frozen=True)
class Solution:
    """The impacts of all inventories under one method.

    `impacts` is datasets × indicators with all providers. `terminated` says for each dataset
    whether its whole supply chain is linked, and `structure` gives the terms of one dataset.
    """

    direct: Floats
    """Datasets × indicators, without providers."""
    impacts: Floats
    terminated: NDArray[np.bool_]
    structure: Callable[[int], DatasetStructure]


class Network:
    """The inventories of one owner and the links between them, which all methods share."""

    def __init__(self, inventories: Inventories, terms: pl.DataFrame) -> None:
        self.inventories, self.size = inventories, inventories.datasets.height
        self.terms = terms
        needs = self.terms.drop_nulls(["inside", "amount"])
        self.system = System(
            self.size,
            needs["index"].cast(pl.Int64).to_numpy(),
            needs["inside"].cast(pl.Int64).to_numpy(),
            (needs["amount"] * needs["per_unit"]).to_numpy(),
        )

    def _per_dataset(self, terms: pl.DataFrame, impacts: Floats) -> Floats:
        """Sum impacts per unit of each term to impacts per unit of each dataset."""
        return multiply(terms.select("amount", row="index", column="term"), self.size, impacts)

    def solve(self, term_impacts: Floats, external_impacts: ExternalImpacts) -> Solution:
        """Add the providers' impacts to `term_impacts`, the matrix of terms × indicators."""
        terms, supplied = self.terms, term_impacts.copy()
        is_open = pl.col("status").is_in(["open", "ambiguous"]).fill_null(False)
        closed = terms.select(~is_open).to_series().to_numpy().copy()
        external = terms.filter(_LINKED, pl.col("inside").is_null())
        for (provider,), rows in external.partition_by("provider", as_dict=True).items():
            impacts, is_terminated = external_impacts(provider)
            supplied[rows["term"].to_numpy()] += rows["per_unit"].to_numpy()[:, None] * impacts
            closed[rows["term"].to_numpy()] = is_terminated

        known = self._per_dataset(terms, supplied)
        internal = terms.drop_nulls("inside")
        known[internal.filter(pl.col("amount").is_null())["index"].to_numpy()] = np.nan
        impacts = self.system.solve(known)
        open_ended = np.zeros(self.size, np.bool_)
        open_ended[terms.filter(~pl.Series(closed), _OCCURS)["index"].to_numpy()] = True
        terminated = ~(self.system.downstream(open_ended) | self.system.unsolved())

        positions, providers = internal["term"].to_numpy(), internal["inside"].to_numpy()
        supplied[positions] += internal["per_unit"].to_numpy()[:, None] * impacts[providers]
        closed[positions] = terminated[providers]
        described = terms.with_columns(closed=pl.Series(closed))
        return Solution(
            self._per_dataset(terms, term_impacts),
            impacts,
            terminated,
            lambda index: self._structure(index, described, supplied, impacts[index]),
        )

    def _structure(
        self, index: int, terms: pl.DataFrame, impacts: Floats, dataset_impacts: Floats
    ) -> DatasetStructure:
        """Take one dataset's terms, less the impacts that come back to it through a loop."""
        dataset, dataset_terms = (
            self.inventories.datasets.row(index, named=True),
            terms.filter(index=index),
        )
        needed = pl.Series(self.system.feedback(index)).gather(dataset_terms["inside"])
        feedback = (needed * dataset_terms["per_unit"]).fill_null(0.0).to_numpy()[:, None]
        return DatasetStructure(
            dataset_terms.with_columns(feedback=feedback[:, 0]),
            impacts[dataset_terms["term"].to_numpy()]
            - np.where(feedback != 0, feedback * dataset_impacts, 0.0),
            self.inventories.parameters.get((dataset["source"], dataset["entry"]))
            or Parameters([]),
            dataset["reference_amount"],
            dataset["reference_variable"],
            dataset["reference_coefficient"],
        )

    def findings(self) -> Iterator[pl.DataFrame]:
        """Report the loops that have no solution, and the datasets that need them."""
        datasets, in_loop = self.inventories.datasets, np.zeros(self.size, np.bool_)
        for members in self.system.faulty_loops:
            in_loop[members] = True
            rows = datasets[members]
            names = rows.head(20).select(format_message("'{}' ({})", "name", "uuid")).to_series()
            message = (
                "The loop needs as much as it makes, or more, so it has no solution. Check the "
                f"amounts and links of its {len(members)} processes: {', '.join(names)}."
            )
            yield flag(rows, "error", "singular_system", message, subject=pl.col("uuid"))
        because = format_message(
            "'{}' has no results, because it needs a loop that has no solution.", "name"
        )
        needing = datasets.filter(pl.Series(self.system.unsolved() & ~in_loop))
        yield flag(needing, "warning", "not_characterised", because, subject=pl.col("uuid"))
