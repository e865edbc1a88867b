"""From uses of datasets to the elementary flows of their whole supply chains.

Scoring works from the providers down to a dataset's impacts. This goes the other way, from what is
needed up to how much of each term of each dataset occurs.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.inventory.inventories import ELEMENTARY
from cradleline.datasets.characterisation.lcia.flow_maps import apply_maps
from cradleline.datasets.characterisation.lcia.impacts import is_land_transformation
from cradleline.datasets.characterisation.linking.network import Network
from cradleline.datasets.characterisation.linking.structure import KINDS, DatasetStructure
from cradleline.model.codes import Floats
from cradleline.model.frames import Schema, lookup, stack
from cradleline.results.binding.adapt import Adapted
from cradleline.results.binding.available import AvailableDatasets
from cradleline.rulebooks.factory.numbers import FREIGHT

FLOWS: Schema = {
    **dict.fromkeys(["flow", "flow_name", "category", "unit", "direction", "location"], pl.String),
    "transformation": pl.Boolean,
    "amount": pl.Float64,
}


class _Needs:
    """Of one holder's inventories: whole datasets, and single terms of adapted ones."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.datasets, self.terms = np.zeros(network.size), np.zeros(network.terms.height)

    def occurring(self) -> Floats:
        """The amount of every term, with all that the needs need in turn."""
        terms, size = self.network.terms, self.network.size
        inside = terms.drop_nulls("inside")
        supplied = self.terms[inside["term"].to_numpy()] * inside["per_unit"].to_numpy()
        demand = self.datasets + np.bincount(inside["inside"].to_numpy(), supplied, size)
        scales = self.network.system.scales(demand)[terms["index"].to_numpy()]
        return np.asarray(
            self.terms + np.where(scales == 0, 0.0, scales * terms["amount"].to_numpy())
        )


class Trace:
    """Collects uses of datasets, and then finds the elementary flows behind all of them."""

    def __init__(self, available: AvailableDatasets, flow_maps: pl.DataFrame) -> None:
        self._available, self._maps = available, flow_maps
        self._needs = [
            (holder, _Needs(holder.network))
            for holder in (available.private, available.shared)
            if holder.network
        ]
        self._direct: list[dict[str, object]] = []
        self.without_inventory: dict[str, None] = {}

    def add(self, use: Mapping[str, Any], amounts: Floats, loads: Floats) -> None:
        """Add one use of a dataset, in several `amounts`. Each has a lorry's load, or NaN."""
        total = float(amounts.sum())
        if use["is_elementary"]:
            row = {"flow": use["dataset"], "unit": use["dataset_unit"], "location": use["place"]}
            self._direct.append(row | {"amount": total})
        elif (found := self._inventory(use["dataset"], use["by_company"])) is None:
            return
        elif use["adapted"]:
            self._add_adapted(*found, use, amounts, loads)
        else:
            found[1].datasets[found[2]] += total

    def _inventory(self, dataset: str, by_company: bool) -> tuple[Datasets, _Needs, int] | None:
        found = self._available.find(dataset, by_company)
        for holder, needs in self._needs:
            if found and found[0] is holder and found[1]["index"][0] is not None:
                return holder, needs, found[1]["index"][0]
        self.without_inventory[dataset] = None
        return None

    def _add_whole(self, dataset: str, by_company: bool, amount: float) -> None:
        if amount and (found := self._inventory(dataset, by_company)):
            found[1].datasets[found[2]] += amount

    def _add_adapted(
        self,
        holder: Datasets,
        needs: _Needs,
        index: int,
        use: Mapping[str, Any],
        amounts: Floats,
        loads: Floats,
    ) -> None:
        """Add a dataset that its binding adapts.

        It is evaluated as in scoring, but on unit vectors in place of impacts. Each stands for a
        term, the dataset itself or a new provider, so the result says how much of each is needed.
        """
        structure: DatasetStructure = holder.structures[self._available.factors.method.id](index)
        terms, count = structure.terms["term"].to_numpy(), structure.terms.height
        basis = np.eye(count + 1 + len(KINDS))
        feedback = structure.terms["feedback"].to_numpy()[:, None]
        structure = replace(structure, impacts=basis[:count] - feedback * basis[count])
        providers = {kind: use[f"{kind}_dataset"] for kind in KINDS}
        for number, (kind, provider) in enumerate(providers.items(), count + 1):
            if provider and (found := self._available.find(provider, use["by_company"])):
                structure = structure.with_provider(kind, basis[number], found[1]["unit"][0], True)
        if use["transport_tkm"] is not None:
            structure = structure.with_transport(use["transport_tkm"])
        adapted = Adapted.of(structure, use["parameters"], use["has_utilisation"])
        at = np.where(np.isnan(loads), use["utilisation"] or FREIGHT.utilisation.value, loads)
        needed = np.einsum("i,ij->j", amounts, adapted.at(at)[0])
        needs.terms[terms] += needed[:count]
        needs.datasets[index] += needed[count]
        for provider, amount in zip(providers.values(), needed[count + 1 :], strict=True):
            if provider:
                self._add_whole(provider, use["by_company"], amount)

    def _exchanges(self, network: Network, occurring: Floats) -> pl.DataFrame:
        own = network.terms.select("exchange", "term").drop_nulls()
        in_use = network.terms.filter(pl.Series(occurring != 0))["index"].unique().implode()
        rows = lookup(
            network.inventories.exchanges.filter(pl.col("index").is_in(in_use)), own, "exchange"
        )
        times = pl.Series(occurring).gather(rows.select(pl.coalesce("term", "index")).to_series())
        each = pl.when(pl.col("term").is_null()).then("amount").otherwise(1.0)
        rows = rows.with_columns(times=times).filter(pl.col("times") != 0)
        factors = self._available.factors
        rows = apply_maps(rows.with_columns(amount=each * pl.col("times")), self._maps, factors)
        has_factor = pl.col("flow").is_in(factors.values["flow"].unique().implode())
        return rows.filter(ELEMENTARY | has_factor).with_columns(
            transformation=is_land_transformation(), unit=pl.coalesce("method_unit", "unit")
        )

    def flows(self) -> pl.DataFrame:
        """Return the FLOWS of all uses, not yet added up. It can be called only once."""
        found = [pl.DataFrame(self._direct, FLOWS)]
        # A company's datasets come first, since they may need the study's.
        for holder, needs in self._needs:
            if not (needs.datasets.any() or needs.terms.any()):
                continue
            occurring = needs.occurring()
            outside = needs.network.terms.with_columns(needed=pl.Series(occurring)).filter(
                pl.col("inside").is_null(), pl.col("needed") != 0, status="linked"
            )
            for provider, amount in outside.select(
                "provider", pl.col("needed") * pl.col("per_unit")
            ).rows():
                self._add_whole(provider, holder is self._available.private, amount)
            found.append(self._exchanges(needs.network, occurring))
        return stack(found, FLOWS)
