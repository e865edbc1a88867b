"""The data quality rating of a study, and of its company-specific dataset."""

from collections.abc import Iterator
from typing import NamedTuple, Self

import numpy as np
import polars as pl

from cradleline.model.codes import Flags, Floats, Indices, distinct, in_order, numbers, starts
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, first_per
from cradleline.model.tables.columns import RATINGS
from cradleline.results.interpretation.ranking import group_sums, most_relevant

_COMPLIANT = pl.col("compliant")


class Rated(NamedTuple):
    """The rated processes of a batch. Each has its assessment, its row of `kinds` and its share."""

    kinds: pl.DataFrame
    assessment: Indices
    kind: Indices
    share: Floats

    def only(self, flags: Flags) -> Self:
        """Keep the flagged processes."""
        chosen = np.flatnonzero(flags)
        return type(self)(
            self.kinds, self.assessment[chosen], self.kind[chosen], self.share[chosen]
        )

    def where(self, holds: pl.Expr) -> Self:
        """Keep the processes whose kind meets a condition."""
        return self.only(
            self.kinds.select(holds.fill_null(False)).to_series().to_numpy()[self.kind]
        )

    def named(self, holds: pl.Expr) -> pl.DataFrame:
        """List the `assessment`, `activity` and `share` of the processes that meet a condition."""
        own = self.where(holds)
        activity = self.kinds["activity"].gather(own.kind)
        return pl.DataFrame(
            [pl.Series("assessment", own.assessment), activity, numbers("share", own.share)]
        )

    def occurring(self) -> pl.DataFrame:
        """Return the kinds of which there is at least one process."""
        return self.kinds.filter(pl.Series(np.bincount(self.kind, minlength=self.kinds.height) > 0))


def weighted_ratings(processes: Rated) -> pl.DataFrame:
    """Average each `assessment`'s ratings over its processes, weighted by their shares.

    Those that are not `compliant` are left out of the mean, which their share then raises. One
    missing rating leaves its criterion and the DQR without a value.
    """
    terms = processes.kinds.with_columns(
        pl.when(_COMPLIANT).then(pl.col(RATINGS)).otherwise(0.0).name.keep(),
        whole=1.0,
        rated=_COMPLIANT.cast(pl.Float64),
    )
    present = np.flatnonzero(np.bincount(processes.assessment))
    sums = pl.DataFrame({"assessment": present}).with_columns(
        numbers(
            name,
            group_sums(
                processes.assessment, processes.share * terms[name].to_numpy()[processes.kind]
            )[present],
        )
        for name in ("whole", "rated", *RATINGS)
    )
    left_out = 1 - divide(pl.col("rated"), pl.col("whole"))
    means = pl.when(pl.col("rated") > 0).then(
        divide(pl.col(RATINGS), pl.col("rated")) * (1 + left_out)
    )
    rows = sums.select("assessment", means.name.keep(), not_compliant_share=left_out.round(12))
    return rows.with_columns(dqr=pl.sum_horizontal(RATINGS, ignore_nulls=False) / len(RATINGS))


def of_company_dataset(processes: Rated, stages: tuple[str, ...]) -> Rated:
    """Select the most relevant processes up to the factory gate, with their ratings there.

    An activity is one process within its life cycle stage, in however many countries it is used.
    Each country then keeps its own ratings and weight.
    """
    own = processes.where(pl.col("stage").is_in(stages))
    kinds = own.kinds.with_columns(**{name: f"own_{name}" for name in RATINGS})
    _, of_kind = distinct(kinds.select("life_cycle_stage", "activity"))
    cell = own.assessment * kinds.height + of_kind[own.kind]
    order = in_order(cell)
    first = order[starts(cell[order])]
    process = np.searchsorted(cell[first], cell)
    is_relevant = most_relevant(own.assessment[first], group_sums(process, own.share))
    return own.only(is_relevant[process])._replace(kinds=kinds)


def doubtful_technology(of_study: Rated, of_company: Rated) -> Iterator[pl.DataFrame]:
    """Warn about technology ratings that count in a DQR, and that the company should check."""
    in_study, in_company = (each.occurring().filter(_COMPLIANT) for each in (of_study, of_company))
    about = {"subject": pl.col("activity"), "file": pl.lit("ratings.csv")}
    on_company_scale = pl.concat([in_company, in_study.filter("is_flow")])
    derived = on_company_scale.filter(pl.col("derived_from_technology").is_not_null())
    yield flag(
        first_per(derived, "activity").select(
            "activity", "derived_from_technology", "own_technology"
        ),
        "warning",
        "technology_rating_derived",
        format_message(
            "{} has the technology rating {}, on the scale for secondary datasets. "
            "Company-specific data is rated on another scale, where this is read as {}. Confirm "
            "both: give `technology` from 1 to 5, and `company_technology` as 1 for the exact "
            "technology or 2 for a proxy.",
            "activity",
            *(
                pl.col(name).cast(pl.String).str.strip_suffix(".0")
                for name in ("derived_from_technology", "own_technology")
            ),
        ),
        column="company_technology",
        **about,
    )
    yield flag(
        first_per(in_study.filter("is_proxy_rated_exact").select("activity"), "activity"),
        "warning",
        "proxy_rated_exact",
        format_message(
            "{} is bound to a proxy, yet its technology rating is 1, which means exactly the same "
            "technology. The study's DQR is too good. Give it a row with a `technology` from 2 "
            "to 5.",
            "activity",
        ),
        column="technology",
        **about,
    )


def missing_ratings(*processes: Rated) -> pl.DataFrame:
    """Warn about missing ratings, and disclose the datasets that are not EF-compliant."""
    counted = [each.occurring() for each in processes]
    rows = pl.concat(each.filter(_COMPLIANT).select("activity", *RATINGS) for each in counted)
    names = (pl.when(pl.col(name).is_null().any()).then(pl.lit(name)) for name in RATINGS)
    lacking = rows.group_by("activity", maintain_order=True).agg(
        lacks=pl.concat_str(names, separator=", ", ignore_nulls=True)
    )
    message = format_message(
        "{} has no rating for {}, so a DQR is missing. Give it in ratings.csv. A dataset's own "
        "precision, validity and location come with the dataset.",
        "activity",
        "lacks",
    )
    about = {"subject": pl.col("activity"), "file": pl.lit("ratings.csv")}
    unrated = first_per(
        pl.concat(each.filter(~_COMPLIANT).select("activity") for each in counted), "activity"
    )
    return gather(
        [
            flag(
                lacking.filter(pl.col("lacks") != ""), "warning", "rating_missing", message, **about
            ),
            flag(
                unrated,
                "info",
                "not_compliant",
                format_message(
                    "The dataset of {} is not EF-compliant. It has no rating, and its share "
                    "raises the DQR.",
                    "activity",
                ),
                subject=pl.col("activity"),
            ),
        ]
    )
