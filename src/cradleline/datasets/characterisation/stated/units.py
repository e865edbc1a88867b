"""Converts stated results to the units of their indicators."""

from collections.abc import Iterator

import polars as pl

from cradleline.datasets.characterisation.inventory.inventories import flag_exchanges
from cradleline.datasets.characterisation.library import Library
from cradleline.model.catalog.result_units import is_mislabelled, read_result_unit, result_factor
from cradleline.model.findings import format_message
from cradleline.model.frames import Schema, lookup, rows_where

_EVIDENCE: Schema = {
    "unit": pl.String,
    "group_name": pl.String,
    "group_unit": pl.String,
    "is_own_group": pl.Boolean,
    "expected_unit": pl.String,
}
_VERDICT: Schema = {"stated_unit": pl.String, "unit_factor": pl.Float64, "misprint": pl.Boolean}


def _verdict(
    label: str | None,
    group_name: str | None,
    group_unit: str | None,
    is_own_group: bool | None,
    expected: str,
) -> tuple[str | None, float | None, bool]:
    """Return a result's stated unit, its factor to the expected unit, and whether it is a misprint.

    A result cites a unit group and labels it. The label counts, unless it is only the group's
    name. A group in the result's own source must agree with the label.
    """
    if group_unit and (label is None or (label == group_name and not read_result_unit(label))):
        label = group_unit
    factor = result_factor(label, expected)
    is_telling = is_own_group and group_unit and read_result_unit(group_unit)
    if is_telling and result_factor(group_unit, expected) != factor:
        return f"{label}, with a unit group in {group_unit}", None, False
    return label, factor, is_mislabelled(label, expected)


def in_indicator_units(library: Library, values: pl.DataFrame) -> pl.DataFrame:
    """Convert each `value` to its `expected_unit`. One that cannot be converted becomes null."""
    groups = library["unit_group"].select(
        "source", "uuid", "version", group_name="name", group_unit="unit"
    )
    values = library.follow(values, "unit_group", groups).with_columns(
        is_own_group=pl.col("cited_source") == pl.col("source")
    )
    distinct = values.select(list(_EVIDENCE)).unique(maintain_order=True).rows()
    verdicts = pl.DataFrame(
        [(*evidence, *_verdict(*evidence)) for evidence in distinct],
        {**_EVIDENCE, **_VERDICT},
        orient="row",
    )
    value, factor = pl.col("value"), pl.col("unit_factor")
    return lookup(values, verdicts, list(_EVIDENCE)).with_columns(
        value=value * factor, unit_refused=value.is_not_null() & factor.is_null()
    )


def unit_findings(processes: pl.DataFrame, values: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Report each dataset's results that were refused, converted or read despite their label."""
    words = format_message("{} in {} instead of {}", "indicator", "stated_unit", "expected_unit")
    rows = values.with_columns(flow_name=words, flow="indicator")
    key = ["source", "entry", "flow_name"]

    def once(*conditions: pl.Expr | str) -> pl.DataFrame:
        return rows_where(rows, *conditions).unique(key, keep="first", maintain_order=True)

    has_value = pl.col("value").is_not_null()
    yield flag_exchanges(
        processes,
        once("unit_refused"),
        "warning",
        "result_unit_refused",
        "states {} indicators in a unit that cannot be converted ({}). Those count as undeclared. "
        "Ask its owner for them, or list its corrected results in an impact table.",
    )
    yield flag_exchanges(
        processes,
        once(has_value, pl.col("unit_factor") != 1),
        "info",
        "result_converted",
        "states {} indicators in another unit ({}). They are converted.",
    )
    yield flag_exchanges(
        processes,
        once(has_value, "misprint", pl.col("indicator") == "EP-freshwater"),
        "warning",
        "result_unit",
        "labels {} indicator as phosphate ({}). It is taken to be in phosphorus, since IBU gives "
        "that label to the format's unit of phosphorus. Ask its owner to confirm that.",
    )
