"""Calculates each dataset's direct impacts: its inventory times a method's factors.

An inventory is split into terms, so that parameters and providers can change later. An exchange
with a variable or a provider is a term of its own, and the rest of a dataset is one term.
"""

from collections.abc import Iterator

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from cradleline.datasets.characterisation.inventory.inventories import (
    ELEMENTARY,
    Inventories,
    flag_exchanges,
)
from cradleline.datasets.characterisation.lcia.derived import (
    DESCRIBED_BY,
    derived_factors,
    needs_known_flows,
)
from cradleline.datasets.characterisation.lcia.factors import Factors
from cradleline.datasets.characterisation.lcia.flow_maps import apply_maps, map_findings
from cradleline.datasets.characterisation.lcia.regions import about_dataset_regions
from cradleline.datasets.characterisation.usage import HAS_UNKNOWN_FLOWS, UNKNOWN_FLOW
from cradleline.model.codes import Floats
from cradleline.model.findings import FINDINGS, flag, format_message
from cradleline.model.frames import Schema, having, lookup, rows_where, stack

FINDINGS_WITH_FLOWS: Schema = {**FINDINGS, "flows": pl.String}

_FLOWS_NAMED = 3
_USE = ("flow", "location", "direction", "transformation")


def is_land_transformation() -> pl.Expr:
    """Test whether a flow is a land transformation, which is never negated.

    Tools write "to ..." flows in either direction, and negating one would give a credit.
    """
    by_category = pl.col("category").str.contains("(?i)land transformation")
    by_name = pl.col("flow_name").str.contains("(?i)^(transformation, )?(from|to) ")
    return (by_category | by_name).fill_null(False)


def multiply(cells: pl.DataFrame, rows: int, matrix: Floats) -> Floats:
    """Multiply a sparse matrix, given as cells of `row`, `column` and `amount`, by a dense one.

    A cell without an amount blanks the results that its row of the matrix bears on, and no others.
    """

    def sparse(chosen: pl.DataFrame, values: Floats) -> csr_array:
        positions = chosen["row"].to_numpy(), chosen["column"].to_numpy()
        return csr_array((values, positions), shape=(rows, len(matrix)))

    stated, unstated = (
        rows_where(cells, pl.col("amount") != 0),
        cells.filter(pl.col("amount").is_null()),
    )
    product = np.asarray(sparse(stated, stated["amount"].to_numpy()) @ matrix)
    product[sparse(unstated, np.ones(unstated.height)) @ (matrix != 0) > 0] = np.nan
    product[~np.isfinite(product)] = np.nan
    return product


def split_into_terms(inventories: Inventories, linked: pl.DataFrame) -> pl.DataFrame:
    """Split the inventories into terms, numbered by `term`.

    First comes one term per dataset, with an amount of 1, for all its fixed exchanges. Then comes
    one for each exchange that has a variable or needs a provider.
    """
    link = linked.select("exchange", "status", "provider", "per_unit", "inside", "is_replaceable")
    separate = lookup(inventories.exchanges.drop("provider"), link, "exchange")
    separate = separate.filter(
        pl.col("variable").is_not_null() | pl.col("status").is_not_null()
    ).select(
        "index",
        "amount",
        "variable",
        "coefficient",
        "flow_name",
        "unit",
        "direction",
        *link.columns,
    )
    fixed = inventories.datasets.select("index", amount=1.0)
    return pl.concat([fixed, separate], how="diagonal").with_row_index("term")


def _findings(
    inventories: Inventories, exchanges: pl.DataFrame, matched: pl.DataFrame, factors: Factors
) -> Iterator[pl.DataFrame]:
    """Report on flow maps, regional factors and the directions of exchanges."""
    datasets, method = inventories.datasets, factors.method.id
    yield from map_findings(datasets, exchanges, factors, inventories.limits)
    yield from about_dataset_regions(datasets, exchanges, matched, factors)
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


def _unknown_flows(
    inventories: Inventories, exchanges: pl.DataFrame, method: str
) -> Iterator[pl.DataFrame]:
    """Make a warning for each flow that the method's package lacks, and a note per dataset.

    The notes have the UUIDs of their dataset's unknown flows as `flows`.
    """
    unknown = exchanges.filter(ELEMENTARY, pl.col("known").is_null(), pl.col("amount") != 0)
    datasets = inventories.datasets.select("index", "file", "uuid", "name")
    unknown = lookup(unknown.select("index", "flow", "flow_name", "category"), datasets, "index")
    flows = unknown.group_by("file", "flow", maintain_order=True).agg(
        pl.col("flow_name", "category").first(), datasets=pl.col("index").n_unique()
    )
    message = format_message(
        f"The {method} package does not know the flow '{{}}' ({{}}), so it counts for nothing in "
        "{} of this source's datasets. If the package has an equivalent, add {} to a flow map.",
        "flow_name",
        "category",
        "datasets",
        "flow",
    )
    yield flag(flows, "warning", UNKNOWN_FLOW, message, subject=pl.col("flow"))

    names = pl.coalesce("flow_name", "flow").unique(maintain_order=True)
    per_dataset = unknown.group_by("index", maintain_order=True).agg(
        pl.col("file", "uuid", "name").first(),
        count=pl.col("flow").n_unique(),
        names=names.head(_FLOWS_NAMED).str.join("; "),
        flows=pl.col("flow").unique(maintain_order=True).str.join(";"),
    )
    message = format_message(
        f"'{{}}' has {{}} flows that the {method} package does not know ({{}}), and which count "
        "for nothing. If the package has equivalents, add them to a flow map.",
        "name",
        "count",
        "names",
    )
    notes = flag(per_dataset, "info", HAS_UNKNOWN_FLOWS, message, subject=pl.col("uuid"))
    yield notes.with_columns(per_dataset["flows"])


def _derived(exchanges: pl.DataFrame, terms: int, derived: dict[str, pl.Expr]) -> Floats:
    """Calculate terms × inventory indicators from the factors of `derived_factors`."""
    kinds = exchanges.select(DESCRIBED_BY).unique(maintain_order=True)
    cells = lookup(exchanges, kinds.with_row_index("column"), DESCRIBED_BY).select(
        "column",
        row=pl.coalesce("term", "index"),
        amount=pl.when(pl.col("term").is_null()).then("amount").otherwise(1.0),
    )
    return multiply(cells, terms, kinds.select(**derived).to_numpy())


def characterise(
    inventories: Inventories, terms: pl.DataFrame, factors: Factors, maps: pl.DataFrame
) -> tuple[Floats, pl.DataFrame]:
    """Return the matrix of terms × indicators under one method, and the findings.

    The impacts are per unit of each term, and leave out what its provider adds.
    """
    written = lookup(
        inventories.exchanges, terms.select("exchange", "term").drop_nulls(), "exchange"
    )
    exchanges = apply_maps(written, maps, factors).with_columns(
        transformation=is_land_transformation()
    )
    uses = exchanges.select(_USE).unique(maintain_order=True)
    exchanges = lookup(exchanges, uses.with_row_index("use"), _USE)
    matched = factors.match(uses).with_columns(
        negated=pl.col("opposed") & ~pl.col("transformation")
    )
    signed = matched.with_columns(
        value=pl.when("negated").then(-pl.col("value")).otherwise("value")
    )
    cells = exchanges.select(
        row=pl.coalesce("term", "index"),
        column="use",
        amount=pl.when(pl.col("term").is_null()).then("amount").otherwise("map_factor"),
    )
    impacts = multiply(cells, terms.height, factors.matrix(signed, uses.height))
    impacts[:, [name not in factors.loaded for name in factors.method.indicators]] = np.nan
    unknown = exchanges.filter(pl.col("known").is_null(), pl.col("amount") != 0)
    for name, is_needed in needs_known_flows(factors.method).items():
        affected = unknown.filter(ELEMENTARY, is_needed).select(pl.coalesce("term", "index"))
        column = list(factors.method.indicators).index(name)
        impacts[affected.to_series().to_numpy(), column] = np.nan
    if derived := derived_factors(factors.method):
        columns = [list(factors.method.indicators).index(name) for name in derived]
        impacts[:, columns] = _derived(written.filter(ELEMENTARY), terms.height, derived)
    findings: list[pl.DataFrame] = []
    if factors.loaded:
        findings += _findings(inventories, exchanges, matched, factors)
        findings += _unknown_flows(inventories, exchanges, factors.method.id)
    return impacts, stack(findings, FINDINGS_WITH_FLOWS)
