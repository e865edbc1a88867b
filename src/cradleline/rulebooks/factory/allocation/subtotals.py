"""Rows whose amount other rows hold already, such as a quarter beside its three months.

Rows that are marked "of which" are the other kind.
"""

from typing import Any

import polars as pl

from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import first_per, lacking
from cradleline.model.tables.model import Table
from cradleline.rulebooks.factory.allocation.periods import IS_PERIOD, overlaps, with_periods

_ORIGIN = ["file", "row"]
_SIZE = pl.col("size")
_OF_WHICH = (
    r"(?i)(^|; )\W*(davon|darunter|hiervon|of[ _]which|thereof|dont|waarvan|di cui)($|[^\p{L}])"
)


def _subtotals(rows: pl.DataFrame, key: list[str], name: str, tolerance: float) -> pl.DataFrame:
    """Return the rows of a longer period that equal the sum of the shortest periods within it."""
    pairs = overlaps(rows.filter(IS_PERIOD), key, name)
    holders = pairs.select(other_file="file", other_row="row")
    parts = lacking(pairs, holders, holders.columns)
    covers, other = pl.col("covers"), pl.col("other_covers")
    found = parts.filter(
        ((covers | other) == covers).all().over(_ORIGIN),
        _SIZE.is_close(pl.col("other_size").sum().over(_ORIGIN), rel_tol=tolerance),
    )
    return first_per(found, _ORIGIN)


def without_rows_counted_elsewhere(
    table: Table, rows: pl.DataFrame, tolerance: float
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the rows of meters or production that count, and findings on the others."""
    name = "meter" if "meter" in rows else "batch"
    if all(rows[column].null_count() == rows.height for column in ("month", name, "label")):
        return rows, gather([])
    unit, key = pl.col("unit"), [*table.key, "dimension"]
    is_named_part = pl.any_horizontal(pl.col("month", name).str.contains(_OF_WHICH))
    # A label may be a remark on a row that counts, so it serves only where the row has no name.
    is_part = is_named_part | (pl.col(name).is_null() & pl.col("label").str.contains(_OF_WHICH))
    sized = rows.with_columns(
        size=pl.col("amount") * size(unit),
        dimension=dimension(unit),
        is_part=is_part.fill_null(False),
    ).filter(_SIZE != 0)
    # Parts may lie within each other, so only each one alone must fit into the main rows.
    sized = with_periods(sized)
    main = pl.when("is_part").then(0.0).otherwise(_SIZE)
    main_without_period = pl.when(IS_PERIOD).then(0.0).otherwise(main)
    of_period = main.sum().over(*key, "covers") + main_without_period.sum().over(key)
    room = pl.when(IS_PERIOD).then(of_period).otherwise(main.sum().over(key))
    parts = sized.with_columns(fits=_SIZE.is_between(0, room)).filter("is_part")
    within = parts.filter("fits")
    subtotals = _subtotals(lacking(sized, within, _ORIGIN), key, name, tolerance)
    what = pl.col("activity" if "activity" in rows else "product_id")
    subject = pl.concat_str("plant_id", what, separator="/", ignore_nulls=True)
    where: dict[str, Any] = {"column": "amount", "subject": subject, "product_id": None}
    left_out = ", and is left out so that nothing counts twice."
    is_sum = format_message(
        "{} of {} equals the sum of the rows within it" + left_out, "month", what
    )
    is_within = format_message("This row of {} is marked as a part of another" + left_out, what)
    by_label = is_within + f" If its label is only a remark, fill in its {name}."
    counts = format_message(
        "This row of {} is marked as a part of another, but no row of the same plant and product "
        "is large enough to hold it, so it counts. If another row includes it, subtract it there. "
        "Then remove the words that mark it.",
        what,
    )
    is_sure = is_named_part.fill_null(False)
    findings = [
        flag(subtotals, "info", "subtotal_left_out", is_sum, **where),
        flag(within.filter(is_sure), "info", "subtotal_left_out", is_within, **where),
        flag(within.filter(~is_sure), "warning", "sub_meter", by_label, **where),
        flag(
            first_per(parts.filter(~pl.col("fits")), key), "warning", "sub_meter", counts, **where
        ),
    ]
    kept = lacking(lacking(rows, subtotals, _ORIGIN), within, _ORIGIN)
    return kept, gather(findings)
