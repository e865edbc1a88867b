"""From an EPD's modules and scenarios to the one result that a binding asks for."""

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


_OWN_MODULES = {
    Use.MATERIAL: (),
    Use.ENERGY: ("B6",),
    Use.FUEL: ("A5", "B6", "C1"),
    Use.TRANSPORT: ("A4", "C2"),
    Use.TREATMENT: ("A5", "C3", "C4"),
    Use.WASTE: ("A5", "C3", "C4"),
}
"""The modules, other than production, under which a dataset for each use is declared."""


def default_module(available: Sequence[str], use: Use) -> str:
    """The module of a binding that names none: production, or the only one if it fits the use."""
    listed = f"It declares {', '.join(available)}."
    own = _OWN_MODULES.get(use, available)
    if WHOLE in available or set(PARTS) <= set(available):
        # A product's EPD also declares its transport, use and disposal, so either may be meant.
        could_be_either = use in (Use.ENERGY, Use.TRANSPORT, Use.WASTE) and set(own) & set(
            available
        )
        if use is not Use.TREATMENT and not could_be_either:
            return WHOLE
    elif len(available) == 1 and available[0] in own and available[0] not in (*PARTS, "D"):
        return available[0]
    elif use is Use.MATERIAL:
        raise ChoiceError(
            "module",
            f"needs a module, since it does not declare the production of a material on its own "
            f"(A1-A3, or A1, A2 and A3). {listed} Bind a dataset of its production, or name the "
            f"module that you mean.",
        )
    raise ChoiceError("module", f"needs a module. {listed} Name the one that you mean.")


def _wanted(typed: str | None, available: Sequence[str], use: Use) -> list[str]:
    if typed is None:
        return [default_module(available, use)]
    listed = f"It declares {', '.join(available)}."
    wanted = [
        re.sub(WHOLE_AS_TYPED, WHOLE, each)
        for each in re.findall(r"[^\s+;,]+", typed.replace("–", "-"))
    ]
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


def _refuse_contradiction(
    whole: Floats, parts: Floats, indicators: Sequence[str], rows: pl.DataFrame, tolerance: float
) -> None:
    """`parts` has a row for each of A1, A2 and A3. Figures were printed for the declared amount."""
    declared = rows["declared_amount"].fill_null(1.0)[0] if "declared_amount" in rows else 1.0
    for name, total, three in zip(indicators, whole * declared, parts.T * declared, strict=True):
        if contradicts(total, three, tolerance):
            raise ChoiceError(
                "module",
                f"gives {name} as {total:.4g} in A1-A3, but as {three.sum():.4g} in A1, A2 and A3. "
                f"Ask its owner which is right, and enter A1-A3 or A1+A2+A3 as the module.",
            )
        if exceeds(total, three, name, tolerance):
            given = [part for part, value in zip(PARTS, three, strict=True) if not np.isnan(value)]
            raise ChoiceError(
                "module",
                f"gives {name} as {total:.4g} in A1-A3, but as {np.nansum(three):.4g} in "
                f"{' and '.join(given)} alone. Ask its owner which is right, and enter A1-A3 or "
                f"{'+'.join(given)} as the module.",
            )


def _declared_parts(rows: pl.DataFrame, indicators: Sequence[str], scenarios: list[str]) -> Floats:
    """A row for each of A1, A2 and A3, which is NaN unless the part has one that fits."""
    parts = np.full((len(PARTS), len(indicators)), np.nan)
    for position, part in enumerate(PARTS):
        with suppress(ChoiceError):
            parts[position] = _one(rows, part, scenarios).select(indicators).to_numpy()[0]
    return parts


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
    """The sum of the wanted modules, NaN where any is undeclared, and what was chosen in words."""
    rows = rows.with_columns(pl.col("module").str.replace(WHOLE_AS_TYPED, WHOLE))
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
    for name in _wanted(module, available, Use.TREATMENT if is_treatment else use):
        values = np.full(len(indicators), np.nan)
        if name in available:
            row = _one(rows, name, scenarios)
            values = row.select(indicators).to_numpy()[0]
            words.append(f"{name} ({row['scenario'].item()})" if row["scenario"].item() else name)
        else:
            words.append("+".join(PARTS))
        if name == WHOLE and set(PARTS) <= set(available):
            parts = np.vstack(
                [_one(rows, part, scenarios).select(indicators).to_numpy() for part in PARTS]
            )
            if module is None:
                _refuse_contradiction(values, parts, indicators, rows, tolerance)
            values = np.where(np.isnan(values), parts.sum(axis=0), values)
        elif name == WHOLE and module is None and set(PARTS) & set(available):
            parts = _declared_parts(rows, indicators, scenarios)
            _refuse_contradiction(values, parts, indicators, rows, tolerance)
        total += values
    return total, "+".join(words)
