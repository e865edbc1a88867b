"""Chooses from an EPD's modules and scenarios the one result that a binding asks for."""

import re
from collections.abc import Sequence
from contextlib import suppress
from enum import Enum

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.stated.production import (
    PARTS,
    WHOLE,
    WHOLE_AS_TYPED,
    contradicts,
    exceeds,
)
from cradleline.model.catalog.limits import SHIPPED_LIMITS
from cradleline.model.codes import Floats
from cradleline.model.frames import distinct_values, is_blank, rows_where


class ChoiceError(Exception):
    """A binding asks for something that its dataset cannot give."""

    def __init__(self, column: str, message: str) -> None:
        super().__init__(message)
        self.column = column


class Use(Enum):
    """What a dataset is bound as."""

    MATERIAL = "a material"
    ENERGY = "energy"
    FUEL = "a fuel"
    TRANSPORT = "transport"
    TREATMENT = "a treatment"
    WASTE = "a waste"
    OTHER = "something else"


_MODULES_BY_USE = {
    Use.MATERIAL: (),
    Use.ENERGY: ("B6",),
    Use.FUEL: ("A5", "B6", "C1"),
    Use.TRANSPORT: ("A4", "C2"),
    Use.TREATMENT: ("A5", "C3", "C4"),
    Use.WASTE: ("A5", "C3", "C4"),
}
"""The modules, other than production, under which a dataset for each use is declared."""


def default_module(available: Sequence[str], use: Use) -> str:
    """Choose the module for a binding that names none: production, or the only one if it fits."""
    listed = f"It declares {', '.join(available)}."
    fitting = _MODULES_BY_USE.get(use, available)
    if WHOLE in available or set(PARTS) <= set(available):
        # A product's EPD also declares its transport, use and disposal, so either may be meant.
        is_service = use in (Use.ENERGY, Use.TRANSPORT, Use.WASTE)
        could_be_either = is_service and not set(fitting).isdisjoint(available)
        if use is not Use.TREATMENT and not could_be_either:
            return WHOLE
    elif len(available) == 1 and available[0] in fitting and available[0] not in (*PARTS, "D"):
        return available[0]
    elif use is Use.MATERIAL:
        raise ChoiceError(
            "module",
            f"needs a module, since it does not declare the production of a material on its own "
            f"(A1-A3, or A1, A2 and A3). {listed} Bind a dataset of its production, or name the "
            f"module that you mean.",
        )
    raise ChoiceError("module", f"needs a module. {listed} Name the one that you mean.")


def _wanted_modules(typed: str | None, available: Sequence[str], use: Use) -> list[str]:
    """Read a binding's `module` cell, such as "A1-A3 + A4", as a list of declared modules."""
    if typed is None:
        return [default_module(available, use)]
    listed = f"It declares {', '.join(available)}."
    wanted = [
        re.sub(WHOLE_AS_TYPED, WHOLE, name)
        for name in re.findall(r"[^\s+;,]+", typed.replace("–", "-"))
    ]
    if len(set(wanted)) < len(wanted) or (WHOLE in wanted and set(PARTS) & set(wanted)):
        raise ChoiceError("module", "would count a module twice. A1-A3 already holds its parts.")
    for module in wanted:
        if module not in available and not (module == WHOLE and set(PARTS) <= set(available)):
            raise ChoiceError("module", f"does not declare module {module}. {listed}")
    return wanted


def _module_row(rows: pl.DataFrame, module: str, scenarios: list[str]) -> pl.DataFrame:
    """Choose a module's row: of a named scenario, or else the general, default or only one."""
    of_module = rows.filter(module=module)
    names = of_module["scenario"].drop_nulls().to_list()
    general = of_module.filter(pl.col("scenario").is_null())
    is_named = pl.col("scenario").is_in(scenarios)
    # A default that shares a module with a named scenario is its alternative.
    rivals = rows_where(rows, is_named.any().over("module"))["scenario"].drop_nulls().implode()
    preferences = [
        of_module.filter(is_named),
        general,
        rows_where(of_module, "is_default", ~pl.col("scenario").is_in(rivals)),
    ]
    # With a named scenario, the only row of a module may well belong to its alternative.
    fallback = of_module.clear() if scenarios else of_module
    chosen = next((preferred for preferred in preferences if preferred.height), fallback)
    if chosen.height != 1:
        raise ChoiceError(
            "scenario", f"needs one scenario for module {module}. It has: {'; '.join(names)}."
        )
    return chosen


def _refuse_contradiction(
    whole: Floats, parts: Floats, indicators: Sequence[str], rows: pl.DataFrame, tolerance: float
) -> None:
    """Raise ChoiceError if A1-A3 does not agree with its parts.

    `parts` has a row for each of A1, A2 and A3. Rounding is judged on the figures as they were
    printed, which is for the declared amount.
    """
    declared = rows["declared_amount"].fill_null(1.0)[0] if "declared_amount" in rows else 1.0
    for name, total, part_values in zip(
        indicators, whole * declared, parts.T * declared, strict=True
    ):
        if contradicts(total, part_values, tolerance):
            raise ChoiceError(
                "module",
                f"gives {name} as {total:.4g} in A1-A3, but as {part_values.sum():.4g} in A1, A2 "
                "and A3. Ask its owner which is right, and enter A1-A3 or A1+A2+A3 as the module.",
            )
        if exceeds(total, part_values, name, tolerance):
            given = [
                part for part, value in zip(PARTS, part_values, strict=True) if not np.isnan(value)
            ]
            raise ChoiceError(
                "module",
                f"gives {name} as {total:.4g} in A1-A3, but as {np.nansum(part_values):.4g} in "
                f"{' and '.join(given)} alone. Ask its owner which is right, and enter A1-A3 or "
                f"{'+'.join(given)} as the module.",
            )


def _declared_parts(rows: pl.DataFrame, indicators: Sequence[str], scenarios: list[str]) -> Floats:
    """Return a row for each of A1, A2 and A3, which is NaN where no declared row fits."""
    parts = np.full((len(PARTS), len(indicators)), np.nan)
    for position, part in enumerate(PARTS):
        with suppress(ChoiceError):
            parts[position] = _module_row(rows, part, scenarios).select(indicators).to_numpy()[0]
    return parts


def _wanted_scenarios(rows: pl.DataFrame, typed: str | None) -> list[str]:
    """Read a binding's `scenario` cell as one declared name, or several between semicolons."""
    declared = distinct_values(rows["scenario"])
    if not typed:
        return []
    if typed in declared:
        return [typed]
    scenarios = [name.strip() for name in typed.split(";") if name.strip()]
    if unknown := [name for name in scenarios if name not in declared]:
        raise ChoiceError(
            "scenario", f"has no scenario '{unknown[0]}'. It has: {'; '.join(declared) or 'none'}."
        )
    return scenarios


def choose(
    rows: pl.DataFrame,
    indicators: Sequence[str],
    module: str | None = None,
    scenario: str | None = None,
    is_treatment: bool = False,
    *,
    use: Use = Use.OTHER,
    tolerance: float = SHIPPED_LIMITS["stored_value_tolerance"],
) -> tuple[Floats, str | None]:
    """Sum the modules that a binding asks for, and say in words which were chosen.

    `rows` are one dataset's results under one method. An indicator is NaN if any chosen module does
    not declare it. ChoiceError is raised if the choice is unclear or impossible.
    """
    if is_blank(rows["module"]):
        if module or scenario:
            raise ChoiceError("module", "has no modules or scenarios. Clear both cells.")
        return rows[list(indicators)].to_numpy()[0], None
    rows = rows.with_columns(pl.col("module").str.replace(WHOLE_AS_TYPED, WHOLE))
    available = sorted(distinct_values(rows["module"]))
    scenarios = _wanted_scenarios(rows, scenario)

    total, words = np.zeros(len(indicators)), []
    for name in _wanted_modules(module, available, Use.TREATMENT if is_treatment else use):
        values = np.full(len(indicators), np.nan)
        if name in available:
            row = _module_row(rows, name, scenarios)
            values = row[list(indicators)].to_numpy()[0]
            words.append(f"{name} ({row['scenario'].item()})" if row["scenario"].item() else name)
        else:
            words.append("+".join(PARTS))
        if name == WHOLE and set(PARTS) <= set(available):
            parts = np.vstack(
                [_module_row(rows, part, scenarios).select(indicators).to_numpy() for part in PARTS]
            )
            if module is None:
                _refuse_contradiction(values, parts, indicators, rows, tolerance)
            values = np.where(np.isnan(values), parts.sum(axis=0), values)
        elif name == WHOLE and module is None and set(PARTS) & set(available):
            parts = _declared_parts(rows, indicators, scenarios)
            _refuse_contradiction(values, parts, indicators, rows, tolerance)
        total += values
    return total, "+".join(words)
