"""Inventory lines with their unit impacts, and their sums."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import GWP_GHG
from cradleline.model.codes import Flags, Floats, Indices, distinct, in_order, numbers, positions
from cradleline.model.findings import gather
from cradleline.model.frames import divide, lookup, rows_where
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import DEMAND, UnitImpacts, unit_impacts_of
from cradleline.results.scoring.coverage import (
    LEAVES_OPEN,
    about_open_figures,
    without_double_counting,
)
from cradleline.results.scoring.kernel import Scores, score
from cradleline.rulebooks.base import Stage
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.lines import ASSESSMENT

_OWN = (*ASSESSMENT, "amount", "utilisation", "covered_kg", "row")
"""The columns in which lines of one kind may differ."""
_BOUND = ("activity", "variety", "covered_by", "covered_by_variety")


@dataclass(frozen=True)
class Lines:
    """The inventory lines of a batch, bound to their datasets.

    A batch has a million lines, but only some hundred kinds of line that differ in their texts. So
    the texts are kept once, in `kinds`, and each array has one entry per line.
    """

    keys: pl.DataFrame
    kinds: pl.DataFrame
    """The texts of each kind of line, and the terms of its binding."""
    assessment: Indices
    kind: Indices
    impact: Indices
    """Each line's row of the unit impacts."""
    amount: Floats
    dataset_amount: Floats
    """NaN without a dataset, and infinite where the dataset has no result at its load."""
    utilisation: Floats
    row: Floats

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, chosen: Indices | Flags) -> Self:
        arrays: dict[str, Any] = {
            name: each[chosen] for name, each in vars(self).items() if isinstance(each, np.ndarray)
        }
        return replace(self, **arrays)

    def are(self, holds: pl.Expr) -> Flags:
        """Tell for each line whether its kind meets a condition."""
        return np.asarray(
            self.kinds.select(holds.fill_null(False)).to_series().to_numpy()[self.kind]
        )

    def of_kind(self, column: str) -> Indices:
        """Return for each line the value that its kind has in a column of whole numbers."""
        return positions(self.kinds[column])[self.kind]

    def quantity(self) -> Floats:
        """Return the amounts that multiply the impacts, in the units of the datasets.

        A line without a dataset keeps its own amount, for which there is no impact to multiply.
        """
        return np.where(np.isnan(self.dataset_amount), self.amount, self.dataset_amount)

    def own_columns(self) -> list[pl.Series]:
        """Return the published columns in which lines of one kind differ."""
        return [numbers(n, getattr(self, n)) for n in ("amount", "dataset_amount", "utilisation")]

    def table(self) -> pl.DataFrame:
        """Write the lines out as a table. This takes memory, so select the lines first."""
        rows = self.keys[self.assessment].hstack(self.kinds[self.kind])
        return rows.with_columns(*self.own_columns(), numbers("row", self.row).cast(pl.Int64))

    def among(self, keys: pl.DataFrame) -> Self:
        """Keep only the lines of the assessments that `keys` lists."""
        number = lookup(self.keys, keys.with_row_index("number"), ASSESSMENT)["number"]
        renumbered = positions(number.cast(pl.Int64).fill_null(-1))[self.assessment]
        return replace(self, keys=keys, assessment=renumbered)[renumbered >= 0]


def _unit_impacts(kinds: pl.DataFrame, available: AvailableDatasets) -> UnitImpacts:
    """Look up the unit impacts of each distinct activity, variety, location and unit."""
    # Activities such as diesel, to which a rule adds what their dataset lacks.
    completed = kinds.filter(covered_as="combustion")["covered_by"].unique().implode()
    demands = kinds.group_by(DEMAND, maintain_order=True).agg(
        pl.col("has_utilisation").any(),
        line_file=pl.col("file").first(),
        line_row=pl.col("row").first(),
    )
    return unit_impacts_of(
        demands.with_columns(completed=pl.col("activity").is_in(completed)), available
    )


def _load_factor(assumed: Floats, actual: Floats) -> Floats:
    """Scale a lorry's dataset from the utilisation that it assumes to the actual one.

    A line that is not freight has no actual utilisation, and its factor is 1.
    """
    differs = ~np.isnan(actual) & (assumed != actual)
    return np.where(differs, assumed * (1 / actual), 1.0)


def bind_lines(
    rows: pl.DataFrame, keys: pl.DataFrame, available: AvailableDatasets
) -> tuple[Lines, UnitImpacts]:
    """Bind a rulebook's lines to their datasets, and convert their amounts to the datasets' units.

    `keys` lists the assessments to which the `rows` belong. Lines that a dataset covers are
    dropped.
    """
    # Only under an EPD method does it matter how much a line has per kilogram of what covers it.
    per_kg = (
        pl.lit(None, pl.Float64)
        if available.method.is_ef
        else divide(pl.col("amount"), pl.col("covered_kg"))
    )
    if not available.method.is_ef:
        # The `share` of a line that reads a dataset is its amount per kilogram.
        is_read = pl.col("reads").is_not_null()
        rows = rows.with_columns(amount=pl.when(is_read).then("covered_kg").otherwise("amount"))
        per_kg = pl.when(~is_read).then(per_kg)
    rows = rows.with_columns(has_utilisation=pl.col("utilisation").is_not_null(), per_kg=per_kg)
    first, kind = distinct(rows.drop(_OWN))
    given = rows[first].with_row_index("former")
    kinds, doubts = without_double_counting(given, available)
    if not (left_open := rows_where(kinds, LEAVES_OPEN)).is_empty():
        concerned = rows[np.flatnonzero(np.isin(kind, left_open["former"].to_numpy()))]
        doubts = gather([doubts, about_open_figures(concerned)])
    unit_impacts = _unit_impacts(kinds, available)
    asked = {name for column in _BOUND for name in given[column]} - {None}
    unit_impacts = replace(
        unit_impacts, findings=gather([unit_impacts.findings, doubts]), asked=frozenset(asked)
    )
    terms = unit_impacts.table.select(
        *DEMAND, "demand_id", "state", "dataset", "version", "dataset_unit", "scale",
        pl.col("proxy").fill_null(False), "adapted", "sets_utilisation",
        assumed=pl.col("utilisation").fill_null(FREIGHT.utilisation.value),
    )  # fmt: skip
    kinds = lookup(kinds.drop(_OWN), terms, DEMAND)

    renumbered = np.full(len(first), -1)
    renumbered[kinds["former"].to_numpy()] = np.arange(kinds.height)
    kept = np.flatnonzero(renumbered[kind] >= 0)
    kind = renumbered[kind[kept]]
    number = lookup(rows[list(ASSESSMENT)], keys.with_row_index("number"), ASSESSMENT)["number"]
    amount, utilisation, row = (
        rows[name].cast(pl.Float64).to_numpy()[kept] for name in ("amount", "utilisation", "row")
    )
    share, scale, assumed, is_set = (
        kinds[name].to_numpy()[kind] for name in ("share", "scale", "assumed", "sets_utilisation")
    )
    amount = amount * share
    with np.errstate(all="ignore"):
        needed = amount * scale * np.where(is_set, 1.0, _load_factor(assumed, utilisation))
    impact = positions(kinds["demand_id"])[kind]
    lines = Lines(
        keys, kinds, positions(number)[kept], kind, impact, amount, needed, utilisation, row
    )
    return _at_each_load(
        lines, np.flatnonzero(is_set & ~np.isnan(utilisation)), unit_impacts, available
    )


def _at_each_load(
    lines: Lines, loaded: Indices, unit_impacts: UnitImpacts, available: AvailableDatasets
) -> tuple[Lines, UnitImpacts]:
    """Evaluate the datasets whose parameters follow a lorry's utilisation.

    The impacts gain a row for each demand and utilisation among the `loaded` lines.
    """
    if not len(loaded):
        return lines, unit_impacts
    wanted = pl.DataFrame(
        {"demand_id": lines.impact[loaded], "utilisation": lines.utilisation[loaded]}
    )
    loads = wanted.unique().sort(wanted.columns)
    of_all_indicators = np.vstack(
        [
            unit_impacts.by_load[demand_id].at(own["utilisation"].to_numpy())[0]
            for (demand_id,), own in loads.partition_by("demand_id", as_dict=True).items()
        ]
    )
    columns = dict(zip(available.indicators, of_all_indicators.T, strict=True))
    added = np.column_stack([columns[name] for name in available.method.indicators])
    gwp_ghg = columns.get(GWP_GHG, np.full(loads.height, np.nan))
    fails = np.asarray(
        (
            ~np.isfinite(added) & np.isfinite(unit_impacts.impacts[positions(loads["demand_id"])])
        ).any(axis=1)
    )
    load = positions(lookup(wanted, loads.with_row_index("load"), wanted.columns)["load"])
    lines.impact[loaded] = unit_impacts.table.height + load
    lines.dataset_amount[loaded[fails[load]]] = np.inf
    states = pl.concat(
        [unit_impacts.table["state"], unit_impacts.table["state"].gather(loads["demand_id"])]
    )
    return lines, replace(
        unit_impacts,
        impacts=np.vstack([unit_impacts.impacts, added]),
        gwp_ghg=np.concatenate([unit_impacts.gwp_ghg, gwp_ghg]),
        states=states,
    )


def scored(lines: Lines, slot: Indices, unit_impacts: UnitImpacts, slots: int) -> Scores:
    """Add up the results of the lines by `slot`, which numbers the sum that each belongs to."""
    missing = np.isnan(unit_impacts.impacts)
    missing[unit_impacts.where(State.PARTIAL)] = True
    missing[unit_impacts.where(State.GAP)] = False
    order = slice(None) if (slot[1:] >= slot[:-1]).all() else in_order(slot)
    return score(
        slots,
        slot[order],
        lines.impact[order],
        lines.quantity()[order],
        unit_impacts.impacts,
        missing,
    )


def stage_table(stages: Sequence[Stage]) -> pl.DataFrame:
    """List a rulebook's stages as a table of `stage` and `module`."""
    schema = {"stage": pl.String, "module": pl.String}
    return pl.DataFrame([(stage.id, stage.module) for stage in stages], schema, orient="row")


def placed(lines: Lines, stages: Sequence[Stage]) -> tuple[Lines, Indices]:
    """Sort the lines by assessment and stage, and return them with the slot of each.

    A slot is one stage of one assessment. The kinds of line get the `place` of their stage among
    the rulebook's stages.
    """
    kinds = lookup(lines.kinds, stage_table(stages).with_row_index("place"), ["stage", "module"])
    if kinds["place"].has_nulls():
        raise RuntimeError("A rulebook made lines in a stage that it does not declare")
    lines = replace(lines, kinds=kinds)
    slot = lines.assessment * len(stages) + lines.of_kind("place")
    order = in_order(slot)
    return lines[order], slot[order]
