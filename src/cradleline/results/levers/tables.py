"""From the effects of the levers to their rankings, by product and for a company's whole output."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np
import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE, Method
from cradleline.model.codes import Flags, Floats, numbers, positions
from cradleline.model.frames import divide, lookup
from cradleline.results.levers.effects import ROUNDING, Effects, Figures, ranked_indicators
from cradleline.results.levers.trade_offs import listed_as_relevant, trade_offs
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT
from cradleline.rulebooks.registry import AnyRulebook


def _of_indicator(
    rows: pl.DataFrame, indicator: str, before: Floats, saving: Floats, method: Method
) -> pl.DataFrame:
    """Add the figures of one indicator to the rows of some levers."""
    unit = "Pt" if indicator == SINGLE_SCORE else method.indicators[indicator].unit
    size = pl.col("before").abs()
    return rows.with_columns(
        numbers("before", before),
        numbers("saving", saving),
        indicator=pl.lit(indicator),
        unit=pl.lit(unit),
    ).with_columns(relative=pl.when(size > 0).then(divide(pl.col("saving"), size)))


def _ranked(rows: pl.DataFrame, within: Sequence[str]) -> pl.DataFrame:
    """Sort the levers by their savings and number them. Equal savings go by the lever's id."""
    ordered = rows.sort(*within, -pl.col("saving"), "lever")
    return ordered.with_columns(rank=pl.int_range(1, pl.len() + 1).over(within))


def product_levers(
    keys: pl.DataFrame, before: Figures, effects: Effects, rulebook: AnyRulebook
) -> pl.DataFrame:
    """Make the rows of the table `levers`. `keys` has each assessment with its `sub_category`."""
    method, values = rulebook.method(), before.values[effects.assessment]
    listed = listed_as_relevant(rulebook, keys["sub_category"])[effects.assessment]
    rows = keys.select(ASSESSMENT)[effects.assessment].hstack(effects.labels)
    rows = rows.with_columns(trade_offs(values, effects.saving, listed, method))
    ranked = pl.concat(
        _of_indicator(rows, name, values[:, column], effects.saving[:, column], method)
        .with_columns(understated=effects.understated[name])
        .filter(pl.col("saving") != 0)
        for name, column in ranked_indicators(method).items()
    )
    return _ranked(ranked, [*ASSESSMENT, "indicator"])


class Output(NamedTuple):
    """Sums over the units that a company has made of some products, in their default variants."""

    before: Floats
    """For each indicator, the sum of the complete results."""
    complete: Floats
    """For each indicator, the number of those results."""
    listed: Flags
    """For each indicator, whether the rulebook lists it as most relevant for any product."""
    understated: pl.DataFrame
    """One row, with a reason for each ranked indicator in which any result is understated."""
    levers: pl.DataFrame
    """The label of each lever, and the same reasons for the results that it changes."""
    sums: Floats
    """Levers × 3 × indicators: the saving, the products changed, and those made incomplete."""

    @classmethod
    def of(
        cls, keys: pl.DataFrame, before: Figures, effects: Effects, rulebook: AnyRulebook
    ) -> Self:
        """Weight a batch by production. Its `keys` have their `made_kg` and `supplied_kg`."""
        is_counted = (keys["variant"] == DEFAULT_VARIANT).to_numpy()
        units = keys.select(divide(pl.col("made_kg"), pl.col("supplied_kg"))).to_numpy()
        rows = np.flatnonzero(is_counted[effects.assessment])
        assessment, saving = effects.assessment[rows], effects.saving[rows]
        is_lost = np.isnan(saving) & ~np.isnan(before.values[assessment])
        known = np.nan_to_num(saving)
        return cls(
            np.nansum((before.values * units)[is_counted], axis=0),
            (~np.isnan(before.values[is_counted])).sum(axis=0),
            np.asarray(listed_as_relevant(rulebook, keys["sub_category"]).any(axis=0)),
            _first_reasons(before.understated.filter(is_counted)),
            *_by_lever(
                effects.labels[rows].hstack(effects.understated[rows]),
                np.stack([known * units[assessment], known != 0, is_lost], axis=1),
            ),
        )

    @classmethod
    def added(cls, batches: Sequence[Self]) -> Self:
        """Add up the sums of several batches."""
        return cls(
            np.sum([each.before for each in batches], axis=0),
            np.sum([each.complete for each in batches], axis=0),
            np.asarray(np.any([each.listed for each in batches], axis=0)),
            _first_reasons(pl.concat(each.understated for each in batches)),
            *_by_lever(
                pl.concat(each.levers for each in batches),
                np.concatenate([each.sums for each in batches]),
            ),
        )

    def ranking(self, method: Method, product_count: int) -> pl.DataFrame:
        """Make the rows of the table `company_levers`, for a company with so many products."""
        saving, changed, lost = self.sums.transpose(1, 0, 2)
        saving = np.where(np.abs(saving) <= ROUNDING * np.abs(self.before), 0.0, saving)
        ranked = ranked_indicators(method)
        # A category is unknown if more products lose it than lose their climate result.
        is_unknown = (lost > lost[:, [min(ranked.values())]]) & (saving >= 0)
        words = trade_offs(
            np.tile(np.where(self.complete > 0, self.before, np.nan), (len(saving), 1)),
            np.where(is_unknown, np.nan, saving),
            np.tile(self.listed, (len(saving), 1)),
            method,
        )
        rows = pl.concat(
            _of_indicator(
                self.levers, name, np.full(len(saving), self.before[n]), saving[:, n], method
            ).with_columns(
                words,
                understated=pl.coalesce(pl.lit(self.understated[name].item(), pl.String), name),
                products=pl.Series(changed[:, n], dtype=pl.Int64),
                left_out=pl.Series(product_count - self.complete[n] + lost[:, n], dtype=pl.Int64),
            )
            for name, n in ranked.items()
        )
        return _ranked(rows.filter(pl.col("products") > 0), ["indicator"])

    def incomplete(self, method: Method) -> pl.DataFrame:
        """List the levers that make ranked results incomplete, with the number of `products`."""
        lost = self.sums[:, 2, list(ranked_indicators(method).values())].max(axis=1)
        rows = self.levers.with_columns(products=pl.Series(lost, dtype=pl.Int64))
        return rows.filter(pl.col("products") > 0)


def _first_reasons(reasons: pl.DataFrame) -> pl.DataFrame:
    return reasons.select(pl.all().drop_nulls().first())


def _by_lever(rows: pl.DataFrame, values: Floats) -> tuple[pl.DataFrame, Floats]:
    """Add up the values by the `lever` of their rows, and keep the first text of each column."""
    levers = rows.group_by("lever", maintain_order=True).agg(pl.all().drop_nulls().first())
    number = lookup(rows.select("lever"), levers.select("lever").with_row_index("number"), "lever")
    sums = np.zeros((levers.height, *values.shape[1:]))
    np.add.at(sums, positions(number["number"]), values)
    return levers, sums
