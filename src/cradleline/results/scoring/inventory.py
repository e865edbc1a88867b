"""Lines as the published tables `inventory` and `unit_impacts`."""

import hashlib
from typing import Any

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import Method
from cradleline.model.codes import distinct, numbers, take
from cradleline.model.frames import expand
from cradleline.model.tables.published import INVENTORY
from cradleline.results import citations
from cradleline.results.binding.states import State
from cradleline.results.binding.unit_impacts import UnitImpacts
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.base import Rulebook


def as_inventory(
    lines: Lines, unit_impacts: UnitImpacts, method: Method, rulebook: Rulebook[Any]
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the published lines, and the unit impacts that their `impact_id` stands for.

    The id is a checksum of the impacts, so that it is the same in any batch.
    """
    label = " ".join([method.id, *method.indicators]).encode()
    impacts = np.where(unit_impacts.where(State.GAP)[:, None], 0.0, unit_impacts.impacts)
    names = [hashlib.blake2b(label + row.tobytes(), digest_size=8).hexdigest() for row in impacts]
    ids = pl.DataFrame({"impact_id": names}, {"impact_id": pl.String})
    table = expand(ids, method.table().select("indicator")).with_columns(numbers("value", impacts))

    _, file = distinct(lines.kinds.select("file"))
    row = np.nan_to_num(lines.row).astype(np.int64)
    first, origin = distinct(pl.DataFrame({"origin": file[lines.kind] << 32 | row}))
    origins = lines.kinds[lines.kind[first], ["file"]].with_columns(
        numbers("row", lines.row[first]).cast(pl.Int64)
    )
    source = pl.concat_str("file", "row", separator=":", ignore_nulls=True).replace("", None)
    texts = lines.kinds[[name for name in INVENTORY.names if name in lines.kinds]]
    parts = (
        take(lines.keys, lines.assessment),
        take(texts.hstack(citations.of_lines(texts, rulebook)), lines.kind),
        take(origins.select(source=source), origin),
        take(ids, lines.impact),
    )
    columns = [column for part in parts for column in part]
    return pl.DataFrame([*columns, *lines.own_columns()]), table
