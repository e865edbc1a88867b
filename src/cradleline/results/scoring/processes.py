"""Lines summed into the processes that interpretation ranks."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from cradleline.model.codes import in_order, positions, starts
from cradleline.model.frames import lookup
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.interpretation.hotspots import DIRECT, Processes
from cradleline.results.scoring.kernel import score
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.base import Stage


def by_process(lines: Lines, unit_impacts: UnitImpacts, stages: Sequence[Stage]) -> Processes:
    """Add up sorted lines by assessment, stage and demand. An EPD's module D counts as 0."""
    ids = list(dict.fromkeys(stage.id for stage in stages))
    facts = pl.DataFrame(
        [(ids.index(s.id), s.is_use, s.in_total) for s in stages],
        ["position", "is_use", "in_total"],
        orient="row",
    )
    named = unit_impacts.table.select(
        process=pl.when("is_flow").then(pl.lit(DIRECT)).otherwise("activity")
    )
    kinds = lines.kinds.select("stage", "activity", "demand_id")
    kinds = kinds.hstack(facts[lines.kinds["place"]]).hstack(named[kinds["demand_id"]])
    key = ["position", "process", "activity", "demand_id"]
    processes = kinds.unique(key, keep="first", maintain_order=True).sort(key)
    number = lookup(kinds, processes.select(key).with_row_index("number"), key)["number"]
    cell = lines.assessment * processes.height + positions(number)[lines.kind]
    order = in_order(cell)
    cell = cell[order]
    first = starts(cell)
    quantity = np.where(kinds["in_total"].to_numpy()[lines.kind], lines.quantity(), 0.0)[order]
    slot = np.repeat(np.arange(len(first)), np.diff(first, append=len(cell)))
    values = score(len(first), slot, lines.impact[order], quantity, unit_impacts.impacts).values
    return Processes(processes, *np.divmod(cell[first], max(processes.height, 1)), values)
