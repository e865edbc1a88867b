"""The results that are too low because the method does not know flows of the background data."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl
from scipy.sparse import csr_array

from cradleline.datasets.characterisation.lcia.unknown_flows import (
    parts_of_climate,
    resource_indicators,
)
from cradleline.datasets.characterisation.linking.structure import KINDS
from cradleline.model.catalog.methods import CLIMATE, Method
from cradleline.model.catalog.units import conversion
from cradleline.model.codes import Flags, Floats, Indices, positions, take
from cradleline.model.frames import Schema, empty, expand, first_per, having, lookup, stack, totals
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import Level
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines

_ESTIMATES: Schema = {
    "demand_id": pl.Int64,
    "indicator": pl.String,
    "estimate": pl.Float64,
    "flow_name": pl.String,
    "source": pl.String,
}
_CAUSES: Schema = dict.fromkeys(["source", "indicator", "flow_name"], pl.String)


def joined_names(marked: Flags, names: Sequence[str]) -> pl.Series:
    """Join for each row of flags the names of the marked columns. Null stands for none."""
    if not marked.any():
        return pl.repeat(None, len(marked), dtype=pl.String, eager=True)
    flags = pl.DataFrame(marked, list(names), orient="row")
    listed = (pl.when(pl.col(name)).then(pl.lit(name)) for name in names)
    joined = pl.concat_str(listed, separator=", ", ignore_nulls=True).replace("", None)
    return flags.select(joined).to_series()


@dataclass(frozen=True)
class Understated:
    """Which results of a batch are too low because of unknown flows, and why."""

    method: Method
    reasons: pl.Series
    """The distinct reasons. The first is null, for a result that is not understated."""
    reason: Indices
    """Assessments × indicators: the position among the reasons."""
    causes: pl.DataFrame = field(default_factory=lambda: empty(_CAUSES))
    """The flows that the reasons name, with their indicator and the source of their datasets."""

    @property
    def marked(self) -> Flags:
        """For each assessment and indicator, whether it is understated."""
        return np.asarray(self.reason > 0)

    def column(self) -> pl.Series:
        """Return the reason for each assessment and indicator, in the order of `footprints`."""
        return take(self.reasons.to_frame("understated"), self.reason.ravel()).to_series()

    def beside(self, rows: pl.DataFrame, keys: pl.DataFrame) -> pl.DataFrame:
        """Add `understated` to results by stage or part. `keys` are those of the assessments."""
        assessment, indicator = np.nonzero(self.reason)
        if not len(assessment):
            return rows.with_columns(understated=pl.lit(None, pl.String))
        names = pl.Series(list(self.method.indicators))
        marked = keys[assessment].with_columns(
            indicator=names.gather(indicator),
            understated=self.reasons.gather(self.reason[assessment, indicator]),
        )
        return lookup(rows, marked, [*keys.columns, "indicator"])

    def indicators(self) -> pl.Series:
        """List for each assessment the understated indicators. Null stands for none."""
        return joined_names(self.marked, list(self.method.indicators))

    def in_single_score(self) -> pl.Series:
        """List for each assessment the understated indicators that are weighted, or null."""
        weighted = [bool(each.weight_percent) for each in self.method.indicators.values()]
        return joined_names(self.marked & np.array(weighted), list(self.method.indicators))


def of_single_score(indicators: pl.Expr) -> pl.Expr:
    """Say why a single score is understated, given the list of its understated indicators."""
    return pl.format(
        "It understates {}, since the method does not know flows of the background data.",
        indicators,
    )


def _of_replacing_provider(
    binding: dict[str, Any], kind: str, available: AvailableDatasets
) -> pl.DataFrame:
    """What a dataset lacks through the provider of electricity or transport that a binding sets."""
    method, by_company = available.method.id, binding["level"] == Level.COMPANY
    provider = available.find(binding[f"{kind}_dataset"], by_company)
    user = available.find(binding["dataset"], by_company)
    if provider is None or user is None or user[1]["index"][0] is None:
        return pl.DataFrame()
    structure = user[0].structures[method](user[1]["index"][0])
    if binding["transport_tkm"] is not None:
        structure = structure.with_transport(binding["transport_tkm"])
    in_its_unit = conversion(pl.col("unit"), pl.lit(provider[1]["unit"][0]))
    inputs = structure.terms.filter(structure.inputs(kind))
    need = inputs.select((pl.col("amount") * in_its_unit).abs().sum()).item()
    rows = having(provider[0].uncounted.filter(method=method), provider[1], ["dataset", "version"])
    return rows.with_columns(pl.col("estimate") * need, demand_id=binding["demand_id"])


def _of_generic_dataset(binding: dict[str, Any], available: AvailableDatasets) -> pl.DataFrame:
    """What a dataset lacks in the indicators that it takes from a generic one."""
    generic = available.find(binding["generic_dataset"], binding["level"] == Level.COMPANY)
    if generic is None:
        return pl.DataFrame()
    is_taken = pl.col("indicator").is_in(binding["generic_indicators"].split(";"))
    uncounted = generic[0].uncounted.filter(is_taken, method=available.method.id)
    return having(uncounted, generic[1], ["dataset", "version"]).with_columns(
        pl.col("estimate") * binding["generic_scale"], demand_id=binding["demand_id"]
    )


def _estimates(unit_impacts: UnitImpacts, available: AvailableDatasets) -> pl.DataFrame:
    """Estimate for each demand and indicator what a dataset unit lacks, and its largest flow."""
    if available.shared.uncounted.is_empty() and available.private.uncounted.is_empty():
        return empty(_ESTIMATES)
    used = unit_impacts.table.filter(
        pl.col("state").is_in([State.SCORED.value, State.PARTIAL.value])
    )
    parts = []
    for holder, is_private in ((available.shared, False), (available.private, True)):
        own = used.filter(is_private=is_private).select("demand_id", "dataset", "version")
        uncounted = holder.uncounted.filter(method=available.method.id)
        parts.append(expand(own, uncounted, ["dataset", "version"]))
    for kind in KINDS:
        replacing = used.drop_nulls(f"{kind}_dataset").iter_rows(named=True)
        parts += [_of_replacing_provider(binding, kind, available) for binding in replacing]
    completed = used.drop_nulls("generic_indicators").iter_rows(named=True)
    parts += [_of_generic_dataset(binding, available) for binding in completed]
    rows = stack(parts, _ESTIMATES).filter(
        pl.col("indicator").is_in(list(available.method.indicators))
    )
    key = ["demand_id", "indicator"]
    largest = first_per(rows, key, -pl.col("estimate")).drop("estimate")
    return expand(totals(rows, key, estimate=pl.col("estimate")), largest, key)


def _tolerated(values: Floats, available: AvailableDatasets) -> Floats:
    """Return for each result how much it may lack before it counts as understated."""
    names, sizes = list(available.method.indicators), np.abs(np.nan_to_num(values))
    climate = next(number for number, name in enumerate(names) if name in CLIMATE)
    sizes[:, np.isin(names, parts_of_climate())] = sizes[:, [climate]]
    shares = np.where(
        np.isin(names, list(resource_indicators())),
        available.limits["unknown_resource_share"],
        available.limits["unknown_substance_share"],
    )
    return np.asarray(sizes * shares)


def understated(
    lines: Lines, unit_impacts: UnitImpacts, values: Floats, available: AvailableDatasets
) -> Understated:
    """Find the results that the unknown flows would raise markedly.

    `values` has a row for each assessment and a column for each indicator.
    """
    method, estimates = available.method, _estimates(unit_impacts, available)
    reason = np.zeros(values.shape, np.int64)
    reasons: list[str | None] = [None]
    causes = []
    if not estimates.is_empty():
        # A line without a result at its load has an infinite amount, and rejects its product.
        amounts = np.abs(np.nan_to_num(lines.quantity(), posinf=0.0, neginf=0.0))
        places = lines.assessment, lines.of_kind("demand_id")
        uses = csr_array((amounts, places), shape=(len(values), unit_impacts.table.height))
        tolerated = _tolerated(values, available)
        for (indicator,), rows in estimates.partition_by("indicator", as_dict=True).items():
            column, flows = list(method.indicators).index(indicator), rows["flow_name"]
            names = flows.unique().sort()
            by_flow = np.zeros((unit_impacts.table.height, len(names)))
            cells = positions(rows["demand_id"]), positions(flows.rank("dense")) - 1
            by_flow[cells] = rows["estimate"]
            lacks = uses @ by_flow
            is_understated = lacks.sum(axis=1) > tolerated[:, column]
            reason[:, column] = np.where(is_understated, len(reasons) + lacks.argmax(axis=1), 0)
            is_named = np.zeros(lacks.shape)
            is_named[np.arange(len(lacks)), lacks.argmax(axis=1)] = is_understated
            causes.append(rows.filter((uses.T @ is_named)[cells] > 0))
            reasons += [
                f"The {method.id} package does not know flows of the background data, such as "
                f"'{name}', so they count for nothing."
                for name in names
            ]
    return Understated(method, pl.Series(reasons, dtype=pl.String), reason, stack(causes, _CAUSES))
