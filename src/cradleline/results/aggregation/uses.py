"""What some inventory lines take from each dataset, and how their bindings adapt it."""

import numpy as np
import polars as pl

from cradleline.model.codes import numbers
from cradleline.model.frames import Schema
from cradleline.results.binding.bindings import Level
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines

USE: Schema = {
    **dict.fromkeys(["dataset", "version", "dataset_unit", "adapted", "parameters"], pl.String),
    **dict.fromkeys(["electricity_dataset", "transport_dataset"], pl.String),
    **dict.fromkeys(["transport_tkm", "utilisation"], pl.Float64),
    **dict.fromkeys(["by_company", "is_private", "is_elementary", "has_utilisation"], pl.Boolean),
    "place": pl.String,  # of an elementary flow
}
"""With `dataset_amount`, and the lorry's `load` where the dataset's parameters follow it."""


def of_demands(unit_impacts: UnitImpacts) -> pl.DataFrame:
    """Return the columns of USE for each demand. `counts` is false for an accepted gap."""
    is_elementary = pl.col("is_flow") & pl.col("is_process").ne_missing(True)
    return unit_impacts.table.with_columns(
        by_company=pl.col("level").eq_missing(Level.COMPANY),
        is_elementary=is_elementary,
        place=pl.when(is_elementary).then("location"),
        counts=pl.col("state") != State.GAP.value,
    ).select(*USE, "activity", "variety", "location", "unit", "counts", "demand_id")


def per_impact(lines: Lines, unit_impacts: UnitImpacts) -> pl.DataFrame:
    """Return the columns of USE for each row of the unit impacts, with the lorry's `load`."""
    demand_id, load = (
        np.zeros(len(unit_impacts.impacts), np.int64),
        np.full(len(unit_impacts.impacts), np.nan),
    )
    demand_id[lines.impact], load[lines.impact] = lines.of_kind("demand_id"), lines.utilisation
    load[: unit_impacts.table.height] = np.nan
    return of_demands(unit_impacts)[demand_id].with_columns(numbers("load", load))
