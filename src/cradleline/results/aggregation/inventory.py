"""The life cycle inventory of some uses, and whether it gives the results that it stands for."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.library import Library, newest_first
from cradleline.model.catalog.activities import direct_flows
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.frames import conform, first_per, lookup, totals
from cradleline.results.aggregation.dataset import EXCHANGES, Part
from cradleline.results.aggregation.tracing import Trace
from cradleline.results.aggregation.uses import USE
from cradleline.results.binding.available import AvailableDatasets

_TOLERANCE = 1e-9
_KEY = ["flow", "unit", "direction", "location"]
_UNKNOWN_UNIT = "unknown unit"


def described_flows(library: Library, method: str) -> pl.DataFrame:
    """One row per flow and unit, from the method's own package where that has it."""
    groups = library["unit_group"].select("source", "uuid", "version", unit_group_name="name")
    properties = library.follow(library["flow_property"], "unit_group", groups).select(
        "source", "uuid", "version", "unit_group", "unit_group_name", property_name="name"
    )
    flows = library.follow(library.flows, "property", properties)
    elsewhere = ~pl.col("source").is_in(library.sources_of(method))
    return first_per(flows, ["uuid", "unit"], elsewhere, newest_first()).rename(
        {"uuid": "flow", "version": "flow_version", "name": "flow_name", "type": "flow_type"}
    )


@dataclass(frozen=True)
class Tracer:
    """Turns the amounts that a product takes from datasets into its life cycle inventory."""

    available: AvailableDatasets
    flow_maps: pl.DataFrame
    flows: pl.DataFrame
    """As `described_flows` gives them."""

    def has_inventory(self, dataset: str, by_company: bool) -> bool:
        """Whether the dataset has exchanges, and not only results."""
        found = self.available.find(dataset, by_company)
        return bool(found and found[1]["index"][0] is not None)

    def inventory(self, uses: pl.DataFrame) -> tuple[pl.DataFrame, list[str]]:
        """Return the EXCHANGES of some uses, and the datasets that have no inventory to add."""
        trace = Trace(self.available, self.flow_maps)
        for rows in uses.partition_by(*USE):
            amounts, loads = rows["dataset_amount"].to_numpy(), rows["load"].to_numpy()
            trace.add(rows.row(0, named=True), amounts, loads)
        rows = self._directed(trace.flows())
        sums = totals(rows, _KEY, amount=pl.col("amount")).filter(pl.col("amount").ne_missing(0))
        cited = first_per(rows, ["flow", "unit"]).select(
            "flow", "unit", cited_name="flow_name", cited_category="category"
        )
        standard = first_per(direct_flows(), "uuid").select(flow="uuid", usual_name="name")
        sums = lookup(lookup(sums, self.flows, ["flow", "unit"]), cited, ["flow", "unit"])
        sums = lookup(sums, standard, "flow").with_columns(
            flow_name=pl.coalesce("flow_name", "usual_name", "cited_name"),
            category=pl.coalesce("category", "cited_category"),
            unit=pl.col("unit").fill_null(_UNKNOWN_UNIT),
            amount=pl.col("amount").fill_nan(None),
        )
        return conform(sums.sort(_KEY), EXCHANGES), list(trace.without_inventory)

    def _directed(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Give each flow a direction. One that counts either way takes that of its factor."""
        values = self.available.factors.values
        usual = first_per(values.drop_nulls("direction"), "flow").select("flow", usual="direction")
        rows = lookup(
            lookup(rows, usual, "flow"),
            first_per(self.flows, "flow").select("flow", compartment="category"),
            "flow",
        )
        is_taken = pl.coalesce("compartment", "category").str.contains("(?i)^(resource|land use)")
        return rows.with_columns(
            direction=pl.coalesce(
                pl.when("transformation").then("usual"),
                "direction",
                "usual",
                pl.when(is_taken).then(pl.lit("Input")).otherwise(pl.lit("Output")),
            )
        )

    def parts(self, uses: pl.DataFrame) -> tuple[Part, ...]:
        """Return a part for each dataset, adaptation and load. Elementary flows are no parts."""
        key = [*USE, "load"]
        sums = totals(uses.filter(~pl.col("is_elementary")), key, amount=pl.col("dataset_amount"))
        found = []
        for one in sums.filter(pl.col("amount") != 0).iter_slices(1):
            use = one.row(0, named=True)
            exchanges, _ = self.inventory(one.with_columns(dataset_amount=1.0))
            source = self.available.find(use["dataset"], use["by_company"])
            name, location = source[1].select("name", "location").row(0) if source else (None, None)
            load = use["load"] and f"utilisation={use['load']!r}"
            found.append(
                Part(
                    use["dataset"], use["version"], name or use["dataset"], location,
                    use["dataset_unit"], use["amount"],
                    "; ".join(filter(None, [use["adapted"], load])) or None,
                    exchanges.drop_nulls("amount")
                    if self.has_inventory(use["dataset"], use["by_company"])
                    else None,
                )
            )  # fmt: skip
        return tuple(found)

    def shortfall(self, exchanges: pl.DataFrame, results: Mapping[str, float]) -> str | None:
        """Characterise an inventory again, and describe how it fails to give the results.

        Return None if it does give them.
        """
        factors, stated = self.available.factors, exchanges.drop_nulls("amount")
        checked = [name for name in factors.loaded if name in results]
        if not checked:
            return "No factors are loaded, so it has not been checked against the results."
        matched = factors.match(stated.select("flow", "location", "direction"))
        signed = pl.when("opposed").then(-pl.col("value")).otherwise("value")
        matrix = factors.matrix(matched.with_columns(value=signed), stated.height)
        terms = dict(
            zip(factors.method.indicators, matrix.T * stated["amount"].to_numpy(), strict=True)
        )
        off = [
            name
            for name in checked
            if not abs(terms[name].sum() - results[name])
            <= _TOLERANCE * max(np.abs(terms[name]).sum(), abs(results[name]))
        ]
        if not off:
            return "Some of its flows have no amount." if stated.height < exchanges.height else None
        shown = next((name for name in off if name in CLIMATE), off[0])
        return (
            f"Its flows give other values than the results for {len(off)} of {len(checked)} "
            f"indicators, such as {terms[shown].sum():.3g} against {results[shown]:.3g} for "
            f"{shown}."
        )
