"""What each lever saves in each indicator, for a batch of one company's products.

Lower impacts of an ingredient or of freight only scale lines, so their savings are taken from the
lines. Every other lever builds the inventory again, for all products at once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import CLIMATE, POINTS_PER_UNIT, SINGLE_SCORE, Method
from cradleline.model.codes import Flags, Floats, Indices, distinct, in_order, positions
from cradleline.model.frames import empty, lookup
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.levers import labels
from cradleline.results.levers.added_gaps import rests_on_gap
from cradleline.results.levers.labels import Label
from cradleline.results.scoring.batch import Batch, score_batch
from cradleline.results.scoring.kernel import score
from cradleline.results.scoring.lower_impacts import (
    IS_OWN_FREIGHT,
    MAKES_INGREDIENT,
    MATERIAL,
    reducible,
)
from cradleline.results.scoring.recipe_gaps import with_recipe_gaps
from cradleline.results.scoring.scored import Scored
from cradleline.rulebooks.base import Inventory
from cradleline.rulebooks.combined import CompanyPortfolio, inventories
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.levers import INGREDIENT, TRANSPORT
from cradleline.rulebooks.lines import ASSESSMENT, PARAMETERS
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.levers import Levers

ROUNDING = 1e-12
"""A saving below this share of its result is an error of rounding, and counts as 0."""
LABEL = dict.fromkeys(Label._fields, pl.String)

_LINES_AT_ONCE = 200_000
"""The changed copies of a small portfolio are calculated in one pass, up to so many lines."""


def ranked_indicators(method: Method) -> dict[str, int]:
    """Return the indicators by which levers are ranked, each with its column in the arrays."""
    names = list(method.indicators)
    climate = {name: names.index(name) for name in names if name in CLIMATE}
    return climate | ({SINGLE_SCORE: len(names)} if method.is_ef else {})


class Figures(NamedTuple):
    """The results of some assessments."""

    values: Floats
    """Assessments × indicators, with the single score last. NaN where a result is incomplete."""
    understated: pl.DataFrame
    """For each assessment, why it is understated, in a column for each ranked indicator."""


class Effects(NamedTuple):
    """Savings, with a row for each assessment and lever that changes it."""

    assessment: Indices
    labels: pl.DataFrame
    saving: Floats
    """In the columns of `Figures.values`. NaN where either result is incomplete."""
    understated: pl.DataFrame
    """As in `Figures`, of the result with or without the change."""


def _numbered(rows: pl.DataFrame, number: int) -> pl.DataFrame:
    """Give the products of one copy of a portfolio ids of their own."""
    return rows.with_columns(product_id=f"{number}:" + pl.col("product_id"))


def _changing(effects: Effects, before: Figures) -> Effects:
    """Keep the rows in which a lever changes a complete result, or makes it incomplete."""
    values = before.values[effects.assessment]
    saving = np.where(np.abs(effects.saving) <= ROUNDING * np.abs(values), 0.0, effects.saving)
    saving[np.isnan(values)] = np.nan
    kept = np.flatnonzero(((saving != 0) & ~np.isnan(values)).any(axis=1))
    return Effects(
        effects.assessment[kept], effects.labels[kept], saving[kept], effects.understated[kept]
    )


@dataclass(frozen=True)
class Trial:
    """Tries the levers on some assessments of one company, which `keys` lists."""

    company: str
    keys: pl.DataFrame
    rulebook: AnyRulebook
    available: AvailableDatasets
    settings: Levers

    def effects(
        self, portfolio: Portfolio, substituted: Sequence[tuple[Label, Portfolio]]
    ) -> tuple[Figures, Effects]:
        """Return the results as they are, and the effects of all levers.

        `substituted` has the portfolio under each substitution, without the products it rejects.
        """
        waiting = iter([*self._offered(portfolio), *substituted])
        lines = portfolio["products"].height * self.rulebook.lines_per_product
        at_once = max(1, _LINES_AT_ONCE // lines)
        changed = list(islice(waiting, at_once - 1))
        batch = self._scored([portfolio, *(each for _, each in changed)])
        before, gaps = self._figures(batch, 0), self._gaps(batch, 0)
        found = [self._of_lines(batch, before), *self._of_copies(batch, changed, 1, before, gaps)]
        while changed := list(islice(waiting, at_once)):
            del batch  # which frees its lines before the next are built
            batch = self._scored([each for _, each in changed])
            found += self._of_copies(batch, changed, 0, before, gaps)
        together = Effects(
            np.concatenate([each.assessment for each in found]),
            pl.concat(each.labels for each in found),
            np.vstack([each.saving for each in found]),
            pl.concat(each.understated for each in found),
        )
        return before, _changing(together, before)

    def _offered(self, portfolio: Portfolio) -> Iterator[tuple[Label, Portfolio]]:
        """Yield the portfolio as each of the rulebook's levers changes it, if it does."""
        for lever in self.rulebook.levers():
            size = self.settings.size_of(lever.kind)
            changed = lever.apply(portfolio, size)
            is_same = changed.whole_output.equals(portfolio.whole_output) and all(
                rows.equals(portfolio.whole[name]) for name, rows in changed.whole.items()
            )
            if not is_same:
                yield labels.of_offered(lever, size), changed

    def _scored(self, copies: Sequence[Portfolio]) -> Batch:
        """Score copies of the portfolio together, with their products numbered by their copy."""
        filled = {n: each for n, each in enumerate(copies) if each["products"].height}
        if not filled:
            return Batch({}, pl.DataFrame(), [])
        members = [CompanyPortfolio(self.company, each) for each in filled.values()]
        built = {
            number: with_recipe_gaps(inventory, filled[number], self.available.bindings)[0]
            for number, inventory in zip(filled, inventories(self.rulebook, members), strict=True)
        }
        assessments, lines, gaps = (
            pl.concat(
                (_numbered(getattr(each, table), number) for number, each in built.items()),
                how="diagonal_relaxed",
            )
            for table in ("assessments", "lines", "gaps")
        )
        together = Inventory(assessments, lines, gaps, empty(PARAMETERS))
        return score_batch(together, self.rulebook, self.available)

    def _places(self, scored: Scored, number: int) -> Indices:
        """Find each of the keys among the scored assessments of a copy. -1 if it is rejected."""
        own = _numbered(self.keys.select(ASSESSMENT), number)
        places = lookup(own, scored.lines.keys.with_row_index("place"), ASSESSMENT)["place"]
        return positions(places.cast(pl.Int64).fill_null(-1))

    def _figures(self, batch: Batch, number: int) -> Figures:
        """Return the results of one copy of the portfolio."""
        method, scored = self.available.method, batch.scored
        ranked = ranked_indicators(method)
        if scored is None:
            unknown = np.full((self.keys.height, len(method.indicators) + 1), np.nan)
            return Figures(unknown, empty(dict.fromkeys(ranked, pl.String)).clear(len(unknown)))
        places, too_low = self._places(scored, number), scored.understated
        is_known = scored.totals.complete[places] & (places >= 0)[:, None]
        reasons = {
            name: batch.tables["assessments"]["understated"].cast(pl.String)
            if name == SINGLE_SCORE
            else too_low.reasons.gather(too_low.reason[:, column])
            for name, column in ranked.items()
        }
        values = np.where(is_known, scored.totals.values[0][places], np.nan)
        return Figures(values, pl.DataFrame(reasons)[np.maximum(places, 0)])

    def _gaps(self, batch: Batch, number: int) -> pl.DataFrame:
        """List each `activity` that the totals of one copy of the portfolio leave out."""
        columns = [*ASSESSMENT, "activity"]
        if batch.scored is None:
            return empty(dict.fromkeys(columns, pl.String))
        apart = [stage.id for stage in self.rulebook.stages if not stage.in_total]
        product = pl.col("product_id")
        rows = batch.tables["gaps"].select(pl.col(*columns, "stage").cast(pl.String))
        rows = rows.filter(product.str.starts_with(f"{number}:"), ~pl.col("stage").is_in(apart))
        return rows.with_columns(product.str.strip_prefix(f"{number}:")).select(columns)

    def _of_copies(
        self,
        batch: Batch,
        changed: Sequence[tuple[Label, Portfolio]],
        first: int,
        before: Figures,
        gaps: pl.DataFrame,
    ) -> Iterator[Effects]:
        """Yield the effects of the levers whose copies are numbered from `first` on.

        `gaps` are those without any change. A saving that comes from a further gap is unknown.
        """
        substitutions = self.settings.named_substitutions()
        for number, (label, _) in enumerate(changed, start=first):
            after, count = self._figures(batch, number), self.keys.height
            saving = before.values - after.values
            if given := substitutions.get(label.lever):
                is_changed = (np.abs(saving) > ROUNDING * np.abs(before.values)).any(axis=1)
                is_unknown = rests_on_gap(self.keys, gaps, self._gaps(batch, number), given)
                saving[is_changed & is_unknown] = np.nan
            yield Effects(
                np.arange(count),
                pl.DataFrame([label], LABEL, orient="row")[np.zeros(count, np.int64)],
                saving,
                before.understated.select(
                    pl.col(reasons.name).fill_null(reasons) for reasons in after.understated
                ),
            )

    def _levers_of_lines(self, kinds: pl.DataFrame) -> tuple[pl.DataFrame, Indices, Flags]:
        """List the levers that scale lines. Give each kind of line's lever, and whether it has one.

        A line that is not in the total, as in an EPD's module D, has none.
        """
        counted = [
            n for n, stage in enumerate(self.rulebook.stages) if stage.declared and stage.in_total
        ]
        is_scaled = (MAKES_INGREDIENT | IS_OWN_FREIGHT) & pl.col("place").is_in(counted)
        rows = kinds.select(
            material=pl.when(MAKES_INGREDIENT).then(MATERIAL), is_scaled=is_scaled.fill_null(False)
        )
        first, lever = distinct(rows.select("material"))
        listed = [
            labels.of_ingredient(material, self.settings.size_of(INGREDIENT))
            if material
            else labels.of_transport(self.settings.size_of(TRANSPORT))
            for material in rows["material"].gather(first)
        ]
        return pl.DataFrame(listed, LABEL, orient="row"), lever, rows["is_scaled"].to_numpy()

    def _of_lines(self, batch: Batch, before: Figures) -> Effects:
        """Return the effects of the ingredients and of freight, from the unchanged copy's lines."""
        method, scored = self.available.method, batch.scored
        if scored is None:
            raise RuntimeError("Products that have results could not be scored again")
        places = self._places(scored, 0)
        key_of = np.full(scored.lines.keys.height, -1)
        key_of[places[places >= 0]] = np.flatnonzero(places >= 0)
        levers, lever_of_kind, is_scaled = self._levers_of_lines(scored.lines.kinds)
        lines = scored.lines[is_scaled[scored.lines.kind] & (key_of[scored.lines.assessment] >= 0)]

        cell = key_of[lines.assessment] * levers.height + lever_of_kind[lines.kind]
        order = in_order(cell)
        cells, row = np.unique(cell[order], return_inverse=True)
        assessment, lever = np.divmod(cells, levers.height)
        burdens = reducible(scored.unit_impacts.impacts, method)
        sums = score(len(cells), row, lines.impact[order], lines.quantity()[order], burdens).values
        sizes = np.array([self.settings.size_of(kind) for kind in levers["kind"]])
        saving = sums * sizes[lever, None]
        per_unit = method.table().select(POINTS_PER_UNIT.fill_null(0.0)).to_series().to_numpy()
        saving = np.column_stack([saving, (saving * per_unit).sum(axis=1)])
        return Effects(assessment, levers[lever], saving, before.understated[assessment])
