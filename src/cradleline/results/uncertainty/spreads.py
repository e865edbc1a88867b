"""What is drawn for each line, and how widely: the amount's input row, and the dataset."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.model.frames import Schema, conform, first_per, lookup
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.uncertainty import SPREADS
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.results.interpretation.ratings import (
    Context,
    activity_data_time_rating,
    time_rating,
)
from cradleline.results.uncertainty.pedigree import with_spread
from cradleline.results.uncertainty.sources import DATASET, EMISSIONS, SOURCE, input_id
from cradleline.results.uncertainty.written import sigmas, with_spread_read
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.study.uncertainty import Pedigree

BINDING = ["activity", "variety", "location", "dataset", "unit", "proxy"]
"""The columns of a line that decide its dataset's spread."""

_UNITS_OF_TRANSPORT = ("tkm", "km")
_WORST_TIME_OF_PLANT_DATA = 3
_CHOSEN: Schema = {
    "by_company": pl.Boolean,
    "stated_in": pl.String,
    "low_share": pl.Float64,
    "high_share": pl.Float64,
}


def _as_stated(spreads: pl.DataFrame) -> pl.DataFrame:
    """Replace the ratings by the `low_share` and `high_share` of the rows that have them."""
    is_stated = pl.col("low_share").is_not_null()
    stated = sigmas(pl.col("low_share"), pl.col("high_share"))
    return spreads.with_columns(
        *(pl.when(~is_stated).then(name).alias(name) for name in RATINGS),
        *(pl.coalesce(sigma, name).alias(name) for name, sigma in stated.items()),
        basis=pl.when(is_stated).then(pl.lit("stated")).otherwise("basis"),
        stated_in=pl.when(is_stated).then("stated_in"),
    )


@dataclass(frozen=True)
class Spreads:
    """The spreads of one company's inputs and datasets, in the columns of the table `spreads`."""

    company: str
    tables: Mapping[str, pl.DataFrame]
    """The company's input tables."""
    amounts: pl.DataFrame
    """Its `amount_rows`."""
    datasets: pl.DataFrame
    """The published table `datasets`, of the study and the company, with `is_private`."""
    context: Context
    pedigree: Pedigree
    stated: pl.DataFrame
    """The ranges of its inputs, in the columns of STATED."""
    bindings_under: Callable[[AnyRulebook], pl.DataFrame] | None = None
    """Gives its bindings. They are needed only for stated spreads and private datasets."""
    is_of_benchmark: bool = False
    """A benchmark's amounts are defined, so they are exact, and its datasets are the study's."""

    def _given(self, rows: pl.DataFrame, *names: str) -> pl.DataFrame:
        """Add the company's ratings of each `name`, from its own row or else the general one."""
        given = first_per(self.context.ratings.filter(pl.col("fault").is_null()), "activity")
        general = given.filter(pl.col("activity").is_null())
        own = given.drop_nulls("activity").select(
            name="activity", **{f"given_{name}": name for name in names}
        )
        return lookup(rows, own, "name").with_columns(
            pl.coalesce(f"given_{name}", pl.lit(general[name].first(), pl.Float64))
            for name in names
        )

    def _of_plant_data(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Rate the company's own amounts, whose place and technology are exact."""
        time = activity_data_time_rating(self.context) or _WORST_TIME_OF_PLANT_DATA
        rated = self._given(rows, "precision").with_columns(
            precision="given_precision",
            time=time,
            geography=1,
            technology=1,
            basic=self.pedigree.basic,
        )
        return with_spread(rated, self.pedigree)

    @cached_property
    def of_rows(self) -> pl.DataFrame:
        """A row for each of the `amounts`."""
        rows = self.amounts.select("input", "kind", "name", "source", "plant_id", "product_id")
        spreads = self._of_plant_data(rows)
        if not self.stated.is_empty():
            value = pl.col("value")
            shares = self.stated.filter(value > 0).select(
                "input",
                "stated_in",
                low_share=pl.col("low") / value,
                high_share=pl.col("high") / value,
            )
            spreads = _as_stated(lookup(spreads, shares, "input"))
        return conform(spreads, SPREADS.schema)

    def of_emissions(self, products: pl.Series) -> pl.DataFrame:
        """Return a row for each product, for the emissions that its rulebook calculates."""
        rows = products.to_frame("product_id").with_columns(
            input=input_id(EMISSIONS, self.company, pl.col("product_id"))
        )
        rows = set_columns(rows, kind=EMISSIONS, name=None)
        return conform(self._of_plant_data(rows), SPREADS.schema)

    def _with_binding(self, rows: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
        """Add to each row of BINDING who has bound it, and the spread that the binding states."""
        if self.bindings_under is None:
            return rows.with_columns(pl.lit(None, kind).alias(n) for n, kind in _CHOSEN.items())
        bindings, by_company = self.bindings_under(rulebook), pl.col("level") == Level.COMPANY
        if self.is_of_benchmark:
            # The company's spread for a dataset of the study holds here too, and so cancels.
            is_shared = (~by_company).any().over("activity", "dataset")
            bindings = bindings.filter(is_shared)
        chosen = with_spread_read(choose(rows.select(PLACE), bindings))
        reaches_private = by_company & (not self.is_of_benchmark)
        chosen = chosen.with_columns(by_company=reaches_private, stated_in=SOURCE)
        return rows.hstack(conform(chosen, _CHOSEN))

    def of_bindings(self, bindings: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
        """Add the spread of its dataset to each row of BINDING. An elementary flow gets no row.

        A rating is the company's, or else the one that the rulebook prints, or else the dataset's.
        """
        printed = pl.DataFrame(
            [(each.uuid, *each.ratings) for each in rulebook.datasets.values() if each.ratings],
            {"dataset": pl.String, **{f"printed_{name}": pl.Float64 for name in RATINGS}},
            orient="row",
        )
        # Only a company's own binding reaches a private dataset, whose id the study may have too.
        own_ids = self.datasets.filter("is_private")["dataset"].implode()
        rows = self._with_binding(bindings, rulebook).with_columns(
            is_private=(pl.col("by_company") & pl.col("dataset").is_in(own_ids)).fill_null(False)
        )
        key = ["dataset", "is_private"]
        known = first_per(self.datasets, key, -pl.col("valid_until"))
        rows = lookup(rows, known.select(*key, "valid_until", *RATINGS), key, "inner")
        rows = lookup(rows.with_columns(name="activity"), first_per(printed, "dataset"), "dataset")
        rows = self._given(rows, "geography", "technology")

        own = {name: pl.coalesce(f"printed_{name}", name) for name in RATINGS}
        by_validity = time_rating(pl.col("valid_until"), self.context.report_date.year)
        technology = pl.coalesce("given_technology", own["technology"])
        of_proxy = pl.max_horizontal(own["technology"], self.pedigree.proxy_technology)
        owner = pl.when("is_private").then(pl.lit(self.company))
        rated = rows.with_columns(
            input=input_id(DATASET, owner, pl.col("dataset")),
            kind=pl.lit(DATASET),
            precision=own["precision"],
            time=pl.max_horizontal(own["time"], by_validity),
            geography=pl.coalesce("given_geography", own["geography"]),
            technology=pl.when(pl.col("proxy"), pl.col("given_technology").is_null())
            .then(of_proxy)
            .otherwise(technology),
            basic=self._basic_factor(),
        )
        spreads = _as_stated(with_spread(rated, self.pedigree))
        return spreads[[name for name in BINDING if name != "dataset"]].hstack(
            conform(spreads, SPREADS.schema)
        )

    def _basic_factor(self) -> pl.Expr:
        built = self.tables["infrastructure"]["activity"].unique().implode()
        return (
            pl.when(pl.col("unit").is_in(_UNITS_OF_TRANSPORT)).then(self.pedigree.basic_transport)
            .when(pl.col("activity").is_in(built)).then(self.pedigree.basic_infrastructure)
            .otherwise(self.pedigree.basic)
        )  # fmt: skip
