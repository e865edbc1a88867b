"""From an EPD's modules and scenarios to the one result that a binding asks for."""

import re
from collections.abc import Sequence

import numpy as np
import polars as pl

from cradleline.characterise.stated import PARTS, WHOLE
from cradleline.core.codes import Floats


class ChoiceError(Exception):
    """A binding asks for something that its dataset cannot give."""

    def __init__(self, column: str, message: str) -> None:
        super().__init__(message)
        self.column = column


def _wanted(typed: str | None, available: Sequence[str], is_treatment: bool) -> list[str]:
    listed = f"It declares {', '.join(available)}."
    if typed is None:
        if (
            len(available) == 1
            and available[0] not in (*PARTS, "D")
            and not (is_treatment and available[0] == WHOLE)
        ):
            return list(available)
        if is_treatment or not (WHOLE in available or set(PARTS) <= set(available)):
            raise ChoiceError("module", f"needs a module. {listed}")
        return [WHOLE]
    wanted = re.findall(r"[^\s+;,]+", typed.replace("–", "-"))
    if len(set(wanted)) < len(wanted) or (WHOLE in wanted and set(PARTS) & set(wanted)):
        raise ChoiceError("module", "would count a module twice. A1-A3 already holds its parts.")
    for module in wanted:
        if module not in available and not (module == WHOLE and set(PARTS) <= set(available)):
            raise ChoiceError("module", f"does not declare module {module}. {listed}")
    return wanted


def _one(rows: pl.DataFrame, module: str, scenarios: list[str]) -> pl.DataFrame:
    """A module's row: of a named scenario, or else the general, the default or the only one."""
    offered = rows.filter(module=module)
    names = offered["scenario"].drop_nulls().to_list()
    general = offered.filter(pl.col("scenario").is_null())
    is_named = pl.col("scenario").is_in(scenarios)
    # A default that shares a module with a named scenario is its alternative.
    rivals = rows.filter(is_named.any().over("module"))["scenario"].drop_nulls().implode()
    preferences = [
        offered.filter(is_named),
        general,
        offered.filter("is_default", ~pl.col("scenario").is_in(rivals)),
    ]
    # With a named scenario, the only row of a module may well belong to its alternative.
    chosen = next(
        (each for each in preferences if each.height), offered.clear() if scenarios else offered
    )
    if chosen.height != 1:
        raise ChoiceError(
            "scenario", f"needs one scenario for module {module}. It has: {'; '.join(names)}."
        )
    return chosen


def choose(
    rows: pl.DataFrame,
    indicators: Sequence[str],
    module: str | None = None,
    scenario: str | None = None,
    is_treatment: bool = False,
) -> tuple[Floats, str | None]:
    """The sum of the wanted modules, NaN where any is undeclared, and what was chosen in words."""
    available = rows["module"].drop_nulls().unique().sort().to_list()
    if not available:
        if module or scenario:
            raise ChoiceError("module", "has no modules or scenarios. Clear both cells.")
        return rows.select(indicators).to_numpy()[0], None
    known = rows["scenario"].drop_nulls().unique(maintain_order=True).to_list()
    scenarios = (
        [scenario]
        if scenario and scenario in known
        else [s.strip() for s in (scenario or "").split(";") if s.strip()]
    )
    if unknown := [name for name in scenarios if name not in known]:
        raise ChoiceError(
            "scenario", f"has no scenario '{unknown[0]}'. It has: {'; '.join(known) or 'none'}."
        )

    total, words = np.zeros(len(indicators)), []
    for name in _wanted(module, available, is_treatment):
        values = np.full(len(indicators), np.nan)
        if name in available:
            row = _one(rows, name, scenarios)
            values = row.select(indicators).to_numpy()[0]
            words.append(f"{name} ({row['scenario'].item()})" if row["scenario"].item() else name)
        else:
            words.append("+".join(PARTS))
        if name == WHOLE and set(PARTS) <= set(available):
            parts = sum(
                _one(rows, part, scenarios).select(indicators).to_numpy()[0] for part in PARTS
            )
            values = np.where(np.isnan(values), parts, values)
        total += values
    return total, "+".join(words)
