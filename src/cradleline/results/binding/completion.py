"""Completing a dataset's results from a generic dataset, as `generic_dataset` asks."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.stated.modules import ChoiceError
from cradleline.model.catalog.units import convert, dimension_of
from cradleline.model.codes import Floats
from cradleline.model.tables.columns import RATINGS

COLUMN = "generic_dataset"

_CLIMATE_PARTS = {
    "climate_change": ("climate_change_fossil", "climate_change_biogenic", "climate_change_luluc"),
    "GWP-total": ("GWP-fossil", "GWP-biogenic", "GWP-luluc"),
}
_OTHER_CLIMATE = "GWP-GHG"


def _kg_in_one_unit(dataset: Mapping[str, Any]) -> float | None:
    if dimension_of(dataset["unit"]) == "kg":
        return convert(1.0, dataset["unit"], "kg")
    mass: float | None = dataset["kg_per_unit"]
    return mass


def _generic_units_per_unit(own: Mapping[str, Any], generic: Mapping[str, Any]) -> float | None:
    """Return the amount of the generic dataset that stands for one unit of the own one."""
    if own["unit"] == generic["unit"]:
        return 1.0
    if dimension_of(own["unit"]) == dimension_of(generic["unit"]):
        return convert(1.0, own["unit"], generic["unit"])
    own_kg, generic_kg = _kg_in_one_unit(own), _kg_in_one_unit(generic)
    return own_kg / generic_kg if own_kg and generic_kg else None


def _shares(generic: Floats) -> Floats:
    sizes = np.abs(np.nan_to_num(generic))
    return np.asarray(sizes / sizes.sum()) if sizes.any() else np.full(len(sizes), 1 / len(sizes))


class Completed(NamedTuple):
    """A dataset's results after a generic dataset has filled in those that it lacked."""

    values: Floats
    taken: list[str]
    """The indicators that come from the generic dataset."""
    shared: list[str]
    """The parts of climate change that share the rest of the own total."""


def completed(own: Floats, generic: Floats, indicators: Sequence[str]) -> Completed:
    """Fill in the missing results of a dataset from those of a generic one.

    An own total of climate change is never mixed with the generic dataset's. The parts that it
    lacks share what its stated parts leave of it, in the generic dataset's proportions.
    """
    names, is_missing = np.array(indicators), np.isnan(own)
    values, is_taken, shared = own.copy(), is_missing & ~np.isnan(generic), []
    for total, parts in _CLIMATE_PARTS.items():
        if total not in indicators or is_missing[indicators.index(total)]:
            continue
        is_part = np.isin(names, parts)
        is_taken &= ~is_part & (names != _OTHER_CLIMATE)
        if (is_open := is_part & is_missing).any():
            rest = own[indicators.index(total)] - np.nansum(own[is_part])
            values[is_open] = rest * _shares(generic[is_open])
            shared = names[is_open].tolist()
    values[is_taken] = generic[is_taken]
    return Completed(values, names[is_taken].tolist(), shared)


def with_generic(
    own_rows: pl.DataFrame,
    own_impacts: Floats,
    generic_rows: pl.DataFrame,
    generic_impacts: Floats,
    indicators: Sequence[str],
) -> tuple[Floats, dict[str, object]]:
    """Return a dataset's completed results, and the facts that the generic dataset changes.

    Results from two datasets are only as good as the worse of the two.
    """
    own, generic = own_rows.row(0, named=True), generic_rows.row(0, named=True)
    if own["index"] is not None:
        raise ChoiceError(COLUMN, f"has an inventory, so {COLUMN} cannot apply. Clear the cell.")
    if (scale := _generic_units_per_unit(own, generic)) is None:
        raise ChoiceError(
            COLUMN,
            f"is per {own['unit']}, while its generic dataset is per {generic['unit']}, and no "
            f"declared mass leads from one to the other. Choose one that is per {own['unit']}.",
        )
    impacts, taken, shared = completed(own_impacts, generic_impacts * scale, indicators)
    words = f"'{generic['name'] or generic['dataset']}': {', '.join(taken) or 'no indicator'}."
    if shared:
        words += (
            f" It does not state {' or '.join(shared)}, for which the rest of its own total is "
            "taken, in the generic dataset's proportions."
        )
    ratings = {
        name: None if None in (own[name], generic[name]) else max(own[name], generic[name])
        for name in RATINGS
    }
    return impacts, {
        **ratings,
        "compliance": own["compliance"] if own["compliance"] == generic["compliance"] else None,
        "terminated": own["terminated"] and generic["terminated"],
        "from_generic": words,
        "generic_indicators": ";".join(taken),
        "generic_scale": scale,
    }
