"""Rows of exchanges as XML, with a stub for each flow that they name."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from cradleline.documents.ilcd import elements
from cradleline.documents.ilcd.elements import FLOW_TYPES, Element, Ref
from cradleline.documents.ilcd.package import Package, ilcd_unit
from cradleline.documents.ilcd.process import exchange
from cradleline.documents.ilcd.values import UnwritableError, as_uuid, derived_uuid
from cradleline.results.aggregation.dataset import FLOW, MEASURE

_ID = pl.col("flow").str.to_lowercase()
_TYPES = {name.lower(): name for name in FLOW_TYPES}


def _own(row: dict[str, Any], kind: str, column: str) -> Ref | None:
    identity = as_uuid(row[column])
    return Ref(kind, identity, row[f"{column}_name"] or row["unit"]) if identity else None


def _stub(package: Package, row: dict[str, Any]) -> Ref:
    identity = as_uuid(row["flow"])
    ref = Ref(
        "flow", identity or derived_uuid("flow", row["flow"]), row["flow_name"] or row["flow"]
    )
    measure = package.flow_property(
        row["unit"], _own(row, "flow property", "property"), _own(row, "unit group", "unit_group")
    )
    root = elements.flow(
        ref,
        _TYPES.get((row["flow_type"] or "").lower()),
        {measure: 1.0},
        category=row["category"],
        cas=row["cas"],
        comment=[
            row["flow_version"] and f"The original has version {row['flow_version']}.",
            None if identity else f"Its source calls it '{row['flow']}', which is not a UUID.",
        ],
    )
    return package.add(ref, root)


def _described(rows: pl.DataFrame) -> Iterator[dict[str, Any]]:
    """Yield each flow once, with all that any of its rows states about it."""
    kinds = rows.select(*FLOW, *MEASURE).with_columns(_ID).unique()
    flows = (
        kinds.sort(kinds.columns, nulls_last=True)
        .group_by("flow", maintain_order=True)
        .agg(pl.all().drop_nulls().first(), units=pl.col("unit").unique(maintain_order=True))
    )
    for row in flows.iter_rows(named=True):
        units = row["units"]
        if row["flow"] is None or None in units or len(set(map(ilcd_unit, units))) > 1:
            raise UnwritableError(
                f"The flow '{row['flow_name']}' ({row['flow']}) needs an id and one unit, since an "
                f"ILCD exchange has no unit of its own. It has: {', '.join(map(str, units))}."
            )
        yield row


class Flows:
    """The flows of all the inventories of one archive."""

    def __init__(self, package: Package, *inventories: pl.DataFrame) -> None:
        rows = pl.concat(inventories, how="diagonal_relaxed")
        self._refs = {row["flow"]: _stub(package, row) for row in _described(rows)}

    def exchanges(self, rows: pl.DataFrame) -> Iterator[Element]:
        """Build an exchange for each row of an inventory, in a fixed order."""
        chosen = rows.select(_ID, "direction", "location", "amount")
        for flow, direction, location, amount in chosen.sort(chosen.columns).rows():
            if direction not in ("Input", "Output"):
                raise UnwritableError(f"The flow {flow} is neither an Input nor an Output.")
            yield exchange(self._refs[flow], direction, amount, location)


def renamed_flows(rows: pl.DataFrame) -> str | None:
    """Write a sentence on the flows without a UUID, which no method can match, if there are any."""
    names = [flow for flow in rows["flow"].unique().sort() if not as_uuid(flow)]
    if not names:
        return None
    return (
        "These flows have no UUID in their source. They get a derived one, for which no method "
        f"has a factor until they are mapped: {'; '.join(names)}."
    )
