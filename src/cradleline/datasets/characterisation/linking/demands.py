"""Works out what each product and waste exchange needs from other datasets.

ILCD writes a waste as an output, and its treatment with an input as the reference. ecoinvent writes
the waste as a negative input, and its treatment with a negative output as the reference. So what
counts is whether a flow enters or leaves the process, and not how that is written.
"""

from collections.abc import Collection, Mapping

import polars as pl

from cradleline.datasets.characterisation.inventory.exchanges import (
    ELEMENTARY,
    INPUT,
    MAY_OCCUR,
    WASTE,
)
from cradleline.datasets.characterisation.inventory.inventories import Inventories
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.library import DATASET
from cradleline.model.catalog.units import dimension
from cradleline.model.frames import lookup
from cradleline.model.resources import config

# An exchange that a parameter switches off has the sign that it takes when it is switched on.
IS_NEGATIVE = (
    pl.when(pl.col("amount") != 0).then("amount").otherwise("coefficient") < 0
).fill_null(False)
ENTERS = INPUT != IS_NEGATIVE
_OF_UNKNOWN_TYPE = pl.col("flow_type").is_null()
_IS_PRODUCT_INPUT = ~_OF_UNKNOWN_TYPE & ~WASTE & ENTERS
NEEDS_PROVIDER = pl.col("provider").is_not_null() | ~(pl.col("aggregated") & _OF_UNKNOWN_TYPE)
"""True for every link but an aggregated dataset's unknown flows, which its stored results hold."""


def characterised_flows(factors: Mapping[str, Factors], flow_maps: pl.DataFrame) -> set[str]:
    """Collect the flows that count as elementary by their UUID, whatever a source says.

    A loaded method has a factor for them, or a flow map names them.
    """
    legacy = config("flow_maps/legacy-carbon.yaml")
    flows = {pair["legacy"] for pair in legacy["carbon_dioxide_releases"] + legacy["other_flows"]}
    flows.update(flow_maps["source_flow"].drop_nulls())
    for loaded in factors.values():
        flows.update(loaded.values["flow"].unique())
    return flows


def is_named(pattern: str) -> pl.Expr:
    """Test whether the flow's name fits the pattern with that key in exchanges.yaml."""
    words = config("exchanges.yaml")[pattern]["pattern"]
    return pl.coalesce("flow_name", "flow").str.contains(f"(?i){words}").fill_null(False)


def _needs_an_account() -> pl.Expr:
    """Test whether an exchange must be linked or cut off for its dataset to be terminated.

    The products and wastes that an aggregated dataset still lists are judged in left_out.py. A flow
    that no source describes cannot be judged, and may be an emission. Nor is a dataset aggregated,
    whatever its type, if it has more product inputs than elementary flows.
    """
    product_inputs = (_IS_PRODUCT_INPUT & (pl.col("amount") != 0)).sum().over("index")
    is_mistyped = product_inputs > pl.col("elementary_flows")
    is_named_waste = is_named("waste") & ~is_named("emission_from_waste")
    in_aggregated = (
        (_OF_UNKNOWN_TYPE & ~is_named_waste)
        | (_IS_PRODUCT_INPUT & is_mistyped)
        | pl.col("is_avoided")
        | pl.col("provider").is_not_null()
    )
    return (~pl.col("aggregated") | in_aggregated) & ~pl.col("counts_as_elementary")


def _with_passage(exchanges: pl.DataFrame, tolerance: float) -> pl.DataFrame:
    """Mark the flows that a process takes in and gives out again.

    `passes_on` is the reference flow of a process that only works on it, as a market or a coating
    line does. `is_cargo` is a vehicle's load, of which as much leaves as enters. Only its name
    tells it from the product of a market, which does need a supplier.
    """
    is_reference_flow = pl.col("flow").eq_missing(pl.col("reference_flow"))
    takes_in = pl.col("reference_direction").eq_missing("Input")
    of_reference = pl.when(~is_reference_flow).then(0.0).when(takes_in).then(-1.0).otherwise(1.0)
    outflow = pl.when(INPUT).then(-pl.col("amount")).otherwise("amount")
    of_flow = ["index", "flow"]
    exchanges = exchanges.with_columns(
        net=outflow.sum().over(of_flow) + of_reference,
        gross=outflow.abs().sum().over(of_flow) + of_reference.abs(),
        has_amounts=pl.col("amount").is_not_null().all().over(of_flow),
    )
    is_balanced = pl.col("has_amounts") & (pl.col("net").abs() < tolerance * pl.col("gross") / 2)
    makes_none = is_balanced | (pl.col("net") * of_reference <= 0)
    return exchanges.with_columns(
        passes_on=is_reference_flow & (ENTERS != takes_in) & makes_none,
        is_cargo=is_balanced
        & is_named("cargo")
        & (dimension(pl.col("unit")) == "kg").fill_null(False),
    ).drop("net", "gross", "has_amounts", "reference_flow", "reference_direction")


def demands(inventories: Inventories, characterised: Collection[str]) -> pl.DataFrame:
    """Return the exchanges that are not elementary, marked with what they need.

    `needs_account` marks what is open until it is linked or cut off, and `is_burden` a product
    that enters or a waste that leaves.
    """
    counts = inventories.exchanges.filter(ELEMENTARY).group_by(DATASET).len("elementary_flows")
    datasets = lookup(inventories.datasets, counts, DATASET).select(
        "index",
        "uuid",
        "version",
        "reference_flow",
        "reference_direction",
        pl.col("elementary_flows").fill_null(0),
    )
    rows = lookup(inventories.exchanges.filter(~ELEMENTARY, MAY_OCCUR), datasets, "index")
    rows = rows.with_columns(
        counts_as_elementary=pl.col("flow").is_in(list(characterised)).fill_null(False)
        & ~_IS_PRODUCT_INPUT
    )
    rows = rows.with_columns(needs_account=_needs_an_account(), is_burden=ENTERS != WASTE)
    return _with_passage(rows, config("exchanges.yaml")["connection_tolerance"]["value"])
