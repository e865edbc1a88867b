"""What a PEF report takes from the inputs that the warehouse keeps for a run.

A published run holds neither a company's input tables nor the exchanges of the background datasets.
If the warehouse cannot be opened, the report is still written, with marked blanks in their place.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import polars as pl

from cradleline.documents.exports.aggregating import Aggregator
from cradleline.documents.reports.subject import Subject
from cradleline.model.errors import CradlelineError
from cradleline.model.frames import totals
from cradleline.runtime.maintenance import kept_store
from cradleline.runtime.progress import progress

UNAVAILABLE = "the run's warehouse could not be read"


@dataclass(frozen=True)
class LifeCycleInventory:
    """The elementary flows of the whole life cycle, per functional unit."""

    flows: pl.DataFrame
    """One row per flow, direction and location, in the columns of EXCHANGES."""
    impacts: pl.DataFrame
    """The `value` that each `flow_name` in its `category` adds to each `indicator`."""
    results_only: list[str]
    """The datasets that state results but no flows, and so are missing from the inventory."""
    shortfall: str | None
    """How the flows fail to give the published results, if they do."""


@dataclass(frozen=True)
class KeptInputs:
    """A company's input tables and one product's inventory. Both are absent if unreadable."""

    tables: Mapping[str, pl.DataFrame] = field(default_factory=dict)
    inventory: LifeCycleInventory | None = None
    """Also None for a product whose status is not `ok`."""

    @property
    def are_unavailable(self) -> bool:
        """Whether the warehouse could not give the run's inputs."""
        return not self.tables


def _life_cycle_inventory(subject: Subject, aggregator: Aggregator) -> LifeCycleInventory:
    tracer, uses = aggregator.traceable(subject.assessment)
    flows, results_only = tracer.inventory(uses)
    results = subject["footprints"].filter("complete").select("indicator", "value")
    known = flows.drop_nulls("amount")
    factors = tracer.available.factors.match(known.select("flow", "location", "direction"))
    factor = pl.when("opposed").then(-pl.col("value")).otherwise("value")
    impacts = totals(
        known.select("flow_name", "category", "amount")[factors["use"]].hstack(
            factors.select("indicator", factor=factor)
        ),
        ["indicator", "flow_name", "category"],
        value=pl.col("amount") * pl.col("factor"),
    )
    shortfall = tracer.shortfall(flows, dict(results.rows()))
    return LifeCycleInventory(flows, impacts, results_only, shortfall)


def kept_inputs(subject: Subject) -> KeptInputs:
    """Read the company's tables and trace the product's inventory, or warn that this fails."""
    try:
        if not (subject.run.workdir / "warehouse" / "cradleline.duckdb").exists():
            raise CradlelineError(f"There is no warehouse in {subject.run.workdir}.")
        with kept_store(subject.run) as store:
            if store.run_id != subject.run.run_id:
                raise CradlelineError(
                    f"The folder of run {subject.run.run_id} is named {store.run_id}. Give it "
                    "the run's id as its name."
                )
            aggregator = Aggregator(subject.run, store, only=subject.assessment["company"])
            tables = aggregator.inputs.tables(subject.assessment["company"])
            if subject.assessment["status"] != "ok":
                return KeptInputs(tables)
            return KeptInputs(tables, _life_cycle_inventory(subject, aggregator))
    except CradlelineError as error:
        progress.warning(
            "The PEF report of %s has marked blanks for its properties, markets and elementary "
            "flows, because %s. %s Write the report again once that is mended.",
            subject.assessment["product_id"],
            UNAVAILABLE,
            error,
        )
        return KeptInputs()
