"""Which of a dataset's results are written, and under which module and scenario."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from cradleline.documents.ilcd.package import known
from cradleline.documents.ilcd.values import UnwritableError, number, text
from cradleline.model.catalog.methods import GWP_GHG, methods
from cradleline.results.aggregation.dataset import Aggregated

DEFAULT = "default"
_PARTS, _WHOLE = ("A1", "A2", "A3"), "A1-A3"

_Cells = dict[tuple[str, str | None], dict[str, float]]
"""By scenario and module, the value of each indicator."""


class Amount(NamedTuple):
    """One result of an ILCD+EPD file."""

    indicator: str
    module: str
    scenario: str | None
    """None where every scenario has the same."""
    value: float


def _cells(dataset: Aggregated, chosen: pl.Expr) -> _Cells:
    rows = dataset.results.filter(chosen).drop_nulls("value")
    cells: _Cells = {}
    for scenario, module, name, value in rows.select(
        "scenario", "module", "indicator", "value"
    ).rows():
        cell, place = cells.setdefault((scenario, module), {}), f"{name} in {module or 'total'}"
        if name not in dataset.method.indicators:
            raise UnwritableError(f"{dataset.method.title} has no indicator {name}.")
        if name in cell:
            raise UnwritableError(f"The scenario '{scenario}' gives {place} twice.")
        cell[name] = float(number(value, place))
    return cells


def totals(dataset: Aggregated) -> dict[str, float]:
    """Return the total of each indicator in the default scenario."""
    chosen = pl.col("module").is_null() & (pl.col("scenario") == DEFAULT)
    return _cells(dataset, chosen).get((DEFAULT, None), {})


def scenarios(dataset: Aggregated) -> list[str]:
    """List the default scenario, and then the others that declare a module."""
    typed = set(dataset.results.drop_nulls(["module", "value"])["scenario"]) | {DEFAULT}
    if len({text(name or "").strip() for name in typed} - {""}) < len(typed):
        raise UnwritableError("Each scenario needs a name that XML can tell from the others.")
    return [DEFAULT, *sorted(typed - {DEFAULT})]


def _with_product_stage(cells: _Cells, names: Iterable[str]) -> _Cells:
    sums: _Cells = {}
    for scenario in names:
        parts = [cells.get((scenario, module), {}) for module in _PARTS]
        whole = (name for name in parts[0] if all(name in part for part in parts))
        summed = {name: math.fsum(part[name] for part in parts) for name in whole}
        sums[scenario, _WHOLE] = summed | cells.get((scenario, _WHOLE), {})
    return cells | sums


def by_module(dataset: Aggregated) -> Iterator[Amount]:
    """Yield the results of each module, and of A1-A3 as a whole.

    A module is tagged with all scenarios or with none, since readers choose one scenario.
    """
    modules, names = known("epd")["modules"], scenarios(dataset)
    cells = _cells(dataset, pl.col("module").is_not_null())
    if unknown := sorted({str(module) for _, module in cells} - set(modules)):
        raise UnwritableError(f"ILCD+EPD has no module {', '.join(unknown)}.")
    cells = _with_product_stage(cells, names)
    for module in modules:
        own = {name: cells.get((name, module), {}) for name in names}
        differs = any(values != own[DEFAULT] for values in own.values())
        for scenario in names if differs else [DEFAULT]:
            for indicator, value in own[scenario].items():
                yield Amount(indicator, module, scenario if differs else None, value)


def with_gwp_ghg(dataset: Aggregated) -> Aggregated:
    """Add GWP-GHG to a dataset's results, if it has that indicator beside those of its rulebook."""
    if dataset.profile.gwp_ghg.is_empty() or GWP_GHG in dataset.method.indicators:
        return dataset
    return replace(
        dataset,
        method=methods()[dataset.method.id].only([*dataset.method.indicators, GWP_GHG]),
        results=pl.concat([dataset.results, dataset.profile.gwp_ghg]),
    )


def left_out(reason: str, indicators: Iterable[str]) -> str | None:
    """Write a sentence on the indicators that a file leaves out, if there are any."""
    listed = ", ".join(indicators)
    return f"Not written, since {reason}: {listed}." if listed else None
