"""Why a company's results have moved between two runs.

Where one kind of input has changed, it is the cause. Otherwise the kinds are switched from the old
run's to the new run's one after another, and each gets the difference that its step makes.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.model.codes import Floats
from cradleline.model.errors import CradlelineError
from cradleline.model.frames import conform, empty, lookup
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.changes import CHANGES
from cradleline.model.tables.published import GAPS
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.comparison.changed_inputs import (
    BACKGROUND,
    METHOD,
    PLANT,
    RECIPE,
    RULEBOOK,
    changed_in_files,
    changed_inputs,
)
from cradleline.pipeline.comparison.sides import Side
from cradleline.quality.validation.company import portfolio_of
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.changes.names import RESULT, indicator_and_place
from cradleline.results.changes.steps import split
from cradleline.results.changes.valuation import valued, with_new_plant_data
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.folder import owner_folder, scan_parts

UNATTRIBUTED = "unattributed"


class Attribution:
    """Finds the causes of the moves between two runs."""

    def __init__(self, before: Side, after: Side) -> None:
        self.sides = before, after

    @cached_property
    def old_datasets_with_new_factors(self) -> Background:
        """The old run's datasets, characterised with the new run's factors."""
        before, after = self.sides
        return Background(before.kept, before.validated[None].findings, after.background.factors)

    def of(self, company: str) -> Callable[[pl.DataFrame], pl.DataFrame]:
        """Return a function that turns some of a company's moves into their rows of `changes`."""
        return _Company(self, company).changes


class _Company:
    """One company's inputs in both runs, and its results under any mix of the two."""

    def __init__(self, attribution: Attribution, name: str) -> None:
        self.attribution, self.name = attribution, name
        self.before, self.after = self.sides = attribution.sides
        self._portfolios: dict[tuple[bool, bool], Portfolio] = {}
        self._private: dict[Background, Datasets] = {}

    @cached_property
    def _tables(self) -> dict[bool, Tables]:
        """The company's tables, by whether they are the new run's."""
        return {is_new: self._side(is_new).kept.tables(self.name) for is_new in (False, True)}

    @cached_property
    def _changed_in_files(self) -> set[str]:
        return changed_in_files(self.before, self.after, self.name)

    def _side(self, is_new: bool) -> Side:
        return self.after if is_new else self.before

    def _findings(self, is_new: bool) -> pl.DataFrame:
        return self._side(is_new).validated[self.name].findings

    def _portfolio(self, plants: bool, recipes: bool) -> Portfolio:
        """Return the portfolio with new plant data if `plants`, and new recipes if `recipes`."""
        if (plants, recipes) not in self._portfolios:
            years = self.before.kept.study.year, self.after.kept.study.year
            tables = self._tables[recipes]
            if plants and not recipes:
                tables = with_new_plant_data(tables, self._tables[True], years)
            found = portfolio_of(
                tables, self._findings(recipes), self._side(plants or recipes).kept.study.year
            )
            self._portfolios[plants, recipes] = found
        return self._portfolios[plants, recipes]

    def _rulebook(self, name: str, rules: bool, method: bool) -> AnyRulebook:
        """Return a rulebook with the new run's settings if `rules`, and its method if `method`."""
        settings = {
            is_new: self._side(is_new).kept.study.rulebooks[name] for is_new in (False, True)
        }
        definition = self._side(rules).kept.study.origins.definitions[name]
        return definition.rulebook(
            settings[rules].model_copy(update={"method": settings[method].method})
        )

    def _available(self, rulebook: AnyRulebook, background: Background) -> AvailableDatasets:
        is_new = background is self.after.background
        tables, found = self._tables[is_new], self._findings(is_new)
        if background not in self._private:
            self._private[background] = background.private(self.name, tables, found)
        return background.available(
            rulebook, self._private[background], tables[BINDINGS.name], found
        )

    def _dataset_choices(self, name: str, done: list[str]) -> Iterator[AvailableDatasets]:
        """Yield the datasets once the causes in `done` are switched, and then their stand-ins.

        A line that one set of datasets cannot score is scored with the next.
        """
        old = self._rulebook(name, RULEBOOK in done, False)
        new = self._rulebook(name, RULEBOOK in done, METHOD in done)
        if BACKGROUND in done:
            yield self._available(new, self.after.background)
        if METHOD in done:
            yield self._available(new, self.attribution.old_datasets_with_new_factors)
            if BACKGROUND not in done:
                yield self._available(new, self.after.background)
        yield self._available(old, self.before.background)
        if not {METHOD, BACKGROUND} & set(done):
            yield self._available(old, self.after.background)

    def _values(self, moved: pl.DataFrame, name: str, done: list[str]) -> Floats:
        """Return the values that the moved results have once the causes in `done` are switched."""
        products = moved.select("product_id").unique()
        portfolio = self._portfolio(PLANT in done, RECIPE in done).only(products)
        with_gaps = self.sides if BACKGROUND in done else (self.before,)
        owners = [owner_folder(side.folder, self.name) for side in with_gaps]
        gaps = scan_parts(owners, GAPS).filter(~pl.col("accepted"), rulebook=name).collect()
        rulebook = self._rulebook(name, RULEBOOK in done, METHOD in done)
        year = self._side(PLANT in done).kept.study.year
        places = list({indicator_and_place(each)[1] for each in moved["indicator"].unique()})
        datasets = self._dataset_choices(name, done)
        values = valued(portfolio, year, rulebook, datasets, gaps, places)
        return np.asarray(lookup(moved, values, RESULT[1:])["value"].to_numpy())

    def _steps(self, moved: pl.DataFrame, name: str) -> list[tuple[str, Floats]]:
        """Return each cause in order, with the values that the results have after it."""
        changed = changed_inputs(self.before, self.after, name, self._changed_in_files)
        causes, after = set(changed), moved["after"].to_numpy()
        if self.before.made_with(name) != self.after.made_with(name):
            causes.add(RULEBOOK)
        if len(causes) <= 1:
            return [(next(iter(causes), RULEBOOK), after)]
        # Only this software can be run, so what another one did differently is what remains.
        steps = []
        if not self.before.is_repeatable(name):
            steps.append((RULEBOOK, self._values(moved, name, [])))
        for count, cause in enumerate(changed, 1):
            is_known = count == len(changed) and self.after.is_repeatable(name)
            steps.append((cause, after if is_known else self._values(moved, name, changed[:count])))
        return [*steps, (RULEBOOK, after)]

    def changes(self, moves: pl.DataFrame) -> pl.DataFrame:
        """Return a row for each move and cause."""
        found = [empty(CHANGES.schema)]
        for moved in moves.filter(pl.col("before") != pl.col("after")).partition_by("rulebook"):
            steps = [(UNATTRIBUTED, moved["after"].to_numpy())]
            if self.before.inputs and self.after.inputs:
                # This software may refuse what an earlier one took.
                with suppress(CradlelineError):
                    steps = self._steps(moved, moved["rulebook"][0])
            found.append(
                conform(set_columns(split(moved, steps), company=self.name), CHANGES.schema)
            )
        return pl.concat(found)
