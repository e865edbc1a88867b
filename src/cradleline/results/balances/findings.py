"""A finding for each balance that does not close, with the lines that may explain it."""

import numpy as np
import polars as pl

from cradleline.model.codes import Indices, numbers, positions
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import first_per, lookup, totals
from cradleline.results.balances.counting import Counted
from cradleline.results.scoring.lines import Lines
from cradleline.rulebooks.balances.terms import CARBON, ENERGY, ENTERS, MASS

_CHECKS = {MASS: "life_cycle_mass_balance", CARBON: "carbon_balance", ENERGY: "energy_balance"}
_SUBJECTS = {MASS: "mass", CARBON: "biogenic carbon", ENERGY: "material energy"}
_PARTS = {"product": "", "packaging": "the packaging of ", "ancillary": "the ancillaries of "}
_REMEDIES = {
    MASS: "Check the recipe, and that every waste has its routes.",
    CARBON: "Unless methane explains that, check biogenic_carbon in materials and in the "
    "bindings' includes.",
    ENERGY: "Check lhv_mj_per_kg in materials, and the datasets and includes of these lines.",
}
_NAMED = 6
"""How many lines a finding names."""

_BALANCE, _VALUE, _IMBALANCE = pl.col("balance"), pl.col("value"), pl.col("imbalance")


def _lines_of(failed: pl.DataFrame, counted: Counted, cell: Indices, lines: Lines) -> pl.DataFrame:
    """List the lines of failed balances, each with the `value` that it adds to the imbalance."""
    chosen = np.flatnonzero(np.isin(cell, positions(failed["cell"])))
    line = counted.line[chosen]
    rows = counted.entries[counted.entry[chosen]].with_columns(
        numbers("value", counted.value[chosen]),
        numbers("row", lines.row[line]).cast(pl.Int64),
        cell=cell[chosen],
        line=line,
        file=lines.kinds["file"][lines.kind[line]],
    )
    signed = pl.when(side=ENTERS).then(_VALUE).otherwise(-_VALUE)
    key = ["cell", "line", "activity", "material", "rule", "stage", "module", "file", "row"]
    return totals(rows, key, value=signed).filter(_VALUE != 0)


def _suspects(failed: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    """Describe the lines of each balance, first those whose size would explain the imbalance.

    A line may be too much, or count twice, or have lost the line that should cancel it.
    """
    rows = lookup(rows, failed.select("cell", "imbalance"), "cell")

    def explains(size: pl.Expr) -> pl.Expr:
        return (size - _IMBALANCE).abs() <= 1e-6 * _IMBALANCE.abs()

    alone = explains(_VALUE) | explains(_VALUE / 2)
    with_its_material = explains(_VALUE.sum().over("cell", "material"))
    rows = rows.sort(~alone, ~with_its_material, -_VALUE.abs(), maintain_order=True)
    place = pl.coalesce("module", "stage")
    words = format_message("{} ({} in {}, {})", "activity", "rule", place, _VALUE.round_sig_figs(3))
    found = rows.group_by("cell", maintain_order=True).agg(
        pl.col("file", "row").first(), named=words.head(_NAMED), count=pl.len()
    )
    more = pl.when(pl.col("count") > _NAMED).then(
        format_message(" and {} more", pl.col("count") - _NAMED)
    )
    return found.with_columns(named=pl.col("named").list.join(", ") + more.fill_null(""))


def imbalances(
    balances: pl.DataFrame, counted: Counted, cell: Indices, lines: Lines
) -> pl.DataFrame:
    """Warn once per product and balance, on the first variant and part that does not close."""
    failed = first_per(balances.filter(~pl.col("closes")), ["product_id", "balance"])
    if failed.is_empty():
        return gather([])
    rows = lookup(failed, _suspects(failed, _lines_of(failed, counted, cell, lines)), "cell")
    message = format_message(
        "The {} of {}{} (variant {}) does not balance: {} {} enter, and {} leave, are emitted or "
        "remain. The lines, with what each adds to the difference of {}, are: {}. {}",
        _BALANCE.replace_strict(_SUBJECTS),
        pl.col("part").replace_strict(_PARTS),
        "product_id",
        "variant",
        pl.col(ENTERS).round_sig_figs(4),
        "unit",
        (pl.col(ENTERS) - _IMBALANCE).round_sig_figs(4),
        _IMBALANCE.round_sig_figs(3),
        pl.col("named").fill_null("none"),
        _BALANCE.replace_strict(_REMEDIES),
    )
    return flag(rows, "warning", _BALANCE.replace_strict(_CHECKS), message)
