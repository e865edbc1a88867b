"""The results that a mix of two runs' inputs would have had."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import POINTS_PER_UNIT, SINGLE_SCORE
from cradleline.model.findings import gather, rejections
from cradleline.model.frames import conform, expand, lacking
from cradleline.quality.validation.consistency import check_completeness
from cradleline.quality.validation.intermediates import rejected_users
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.states import State
from cradleline.results.changes.names import IN, is_in_place
from cradleline.results.scoring.lines import bind_lines, placed, scored
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.location_based import inventory_of_all_variants
from cradleline.rulebooks.lines import ASSESSMENT, LINES
from cradleline.rulebooks.registry import AnyRulebook

Tables = Mapping[str, pl.DataFrame]

OF_PLANTS = (
    "plants",
    "production",
    "meters",
    "fuels",
    "electricity",
    "transport",
    "infrastructure",
)
"""The tables of plant data. The others describe products."""

_NOT_SCORED = pl.col("state").is_in([State.UNBOUND.value, State.FAULTY.value])
_SETTLED = [name for name in LINES if "covered" in name or name == "reads"]


def with_new_plant_data(
    old: Tables, new: Tables, years: tuple[int, int]
) -> dict[str, pl.DataFrame]:
    """Return the old products at the new plants, with any that only the new plants make."""
    made = old["production"].filter(year=years[0]).select(AT_PLANT)
    further = {
        "products": lacking(new["products"], old["products"], "product_id"),
        "recipes": lacking(
            lacking(new["recipes"].drop_nulls("plant_id"), made, AT_PLANT), old["recipes"], AT_PLANT
        ),
    }
    tables = {**old, **{name: new[name] for name in OF_PLANTS}}
    return tables | {name: pl.concat([old[name], rows]) for name, rows in further.items()}


def _calculable(portfolio: Portfolio, rulebook: AnyRulebook, year: int) -> Portfolio:
    def passing(own: Portfolio, findings: pl.DataFrame) -> Portfolio:
        return own.only(lacking(own["products"], rejections(findings), "product_id"))

    portfolio = portfolio.only(rulebook.covered(portfolio["products"]))
    portfolio = passing(portfolio, gather(check_completeness(portfolio, year)))
    if portfolio.has_intermediates():
        inner = portfolio.intermediates()
        found = gather(check_completeness(inner, year))
        found = gather([found, rulebook.check_intermediates(passing(inner, found))])
        users = rejected_users(portfolio, found, rulebook.id)
        portfolio = passing(portfolio, users.with_columns(rulebook=None))
    return (
        passing(portfolio, rulebook.check(portfolio)) if portfolio["products"].height else portfolio
    )


def valued(
    portfolio: Portfolio,
    year: int,
    rulebook: AnyRulebook,
    dataset_choices: Iterable[AvailableDatasets],
    gaps: pl.DataFrame,
    places: Sequence[str | None],
) -> pl.DataFrame:
    """Return ASSESSMENT, `indicator` and `value` for the products that can be calculated.

    A line that one set of datasets cannot score goes to the next, unless it is among the `gaps`.
    The values are those of the `places`, each of which is a module, a stage, or None for the total.
    """
    portfolio, method = _calculable(portfolio, rulebook, year), rulebook.method()
    names = [*method.indicators, SINGLE_SCORE]
    if portfolio["products"].is_empty():
        return pl.DataFrame(
            schema={**dict.fromkeys([*ASSESSMENT, "indicator"], pl.String), "value": pl.Float64}
        )
    inventory = inventory_of_all_variants(rulebook, portfolio)
    keys, rows = inventory.assessments.select(ASSESSMENT), inventory.lines
    chosen = [np.array([is_in_place(each, place) for each in rulebook.stages]) for place in places]
    values = np.zeros((keys.height, len(places), len(names)))
    for available in dataset_choices:
        lines, unit_impacts = bind_lines(rows, keys, available)
        unit_impacts.impacts[unit_impacts.where(State.FAULTY)] = np.nan
        slots = keys.height * len(rulebook.stages)
        scores = scored(*placed(lines, rulebook.stages), unit_impacts, slots)
        sums = np.stack([scores.summed(stages).values for stages in chosen], axis=1)
        for column, name in enumerate(available.method.indicators):
            if name in names:
                values[..., names.index(name)] += sums[..., column]
        left = lacking(lines[lines.are(_NOT_SCORED)].table(), gaps, ["product_id", "activity"])
        if (rows := conform(left.drop(_SETTLED, strict=False), LINES)).is_empty():
            break
    points = method.table().select(POINTS_PER_UNIT)
    values[..., -1] = (values[..., :-1] * points.to_series().fill_null(0.0).to_numpy()).sum(axis=2)
    results = [name if place is None else name + IN + place for place in places for name in names]
    return expand(keys, pl.DataFrame({"indicator": results})).with_columns(value=values.ravel())
