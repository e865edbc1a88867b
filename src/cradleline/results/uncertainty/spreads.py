"""What is drawn for each line, and how widely: the amount's input row, and the dataset."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from cradleline.model.frames import conform, first_per, lookup
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.uncertainty import SPREADS
from cradleline.results.interpretation.ratings import (
    Context,
    activity_data_time_rating,
    time_rating,
)
from cradleline.results.uncertainty.pedigree import with_spread
from cradleline.rulebooks.base import DefaultDataset
from cradleline.rulebooks.lines import set_columns
from cradleline.study.uncertainty import Pedigree

DATASET, METER, RECIPE, PROPERTY, EMISSIONS = "dataset", "meter", "recipe", "property", "emissions"
BINDING = ["activity", "dataset", "unit", "proxy"]
"""The columns of a line that decide its dataset's spread."""

_UNITS_OF_TRANSPORT = ("tkm", "km")
_WORST_TIME_OF_PLANT_DATA = 3
_SOURCE = pl.concat_str("file", "row", separator=":")


def input_id(*parts: str | pl.Expr) -> pl.Expr:
    """Name what is drawn by what it is, not by its row, so that no edit or scenario renames it."""
    texts = (pl.lit(part) if isinstance(part, str) else part.fill_null("") for part in parts)
    return pl.concat_str(texts, separator="/")


@dataclass(frozen=True)
class Spreads:
    """The spreads of one company's inputs and datasets, in the columns of the table `spreads`."""

    company: str
    tables: Mapping[str, pl.DataFrame]
    """The company's input tables."""
    datasets: pl.DataFrame
    """The published table `datasets`, of the study and the company, with `is_private`."""
    context: Context
    pedigree: Pedigree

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
        return conform(with_spread(rated, self.pedigree), SPREADS.schema)

    def _rows(self, table: str, kind: str, name: str, *further: str) -> pl.DataFrame:
        key = map(pl.col, ("plant_id", "product_id", name, *further))
        return self.tables[table].select(
            "plant_id",
            "product_id",
            input=input_id(kind, self.company, *key),
            kind=pl.lit(kind),
            name=name,
            source=_SOURCE,
        )

    @cached_property
    def of_rows(self) -> pl.DataFrame:
        """A row for each row of `meters` and `recipes`. Those that add up are one input."""
        meters = self._rows("meters", METER, "activity")
        recipes = self._rows("recipes", RECIPE, "material", "role")
        return self._of_plant_data(pl.concat([meters, recipes]).drop_nulls("source"))

    def of_emissions(self, products: pl.Series) -> pl.DataFrame:
        """Return a row for each product, for the emissions that its rulebook calculates."""
        rows = products.to_frame("product_id").with_columns(
            input=input_id(EMISSIONS, self.company, pl.col("product_id"))
        )
        return self._of_plant_data(set_columns(rows, kind=EMISSIONS, name=None))

    def of_bindings(
        self, bindings: pl.DataFrame, defaults: Mapping[str, DefaultDataset]
    ) -> pl.DataFrame:
        """Add the spread of its dataset to each row of BINDING. An elementary flow gets no row.

        A rating is the company's, or else the one that the rulebook prints, or else the dataset's.
        """
        printed = pl.DataFrame(
            [(each.uuid, *each.ratings) for each in defaults.values() if each.ratings],
            {"dataset": pl.String, **{f"printed_{name}": pl.Float64 for name in RATINGS}},
            orient="row",
        )
        known = first_per(self.datasets, "dataset", ~pl.col("is_private"), -pl.col("valid_until"))
        rows = lookup(
            bindings,
            known.select("dataset", "is_private", "valid_until", *RATINGS),
            "dataset",
            "inner",
        )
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
        spreads = with_spread(rated, self.pedigree)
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


def cited_rows(lines: pl.DataFrame, of_rows: pl.DataFrame) -> pl.Series:
    """Give each line the position in `of_rows` of the meter or recipe row that it cites, or null.

    Where one row of a sheet holds several amounts, the line's product and activity tell them apart.
    """
    rows = of_rows.select("source", "input", "name", owner="product_id").with_row_index("position")
    rows = rows.unique(["source", "input"], keep="first", maintain_order=True)
    is_alone = pl.len().over("source") == 1
    alone = lookup(lines.select("source"), rows.filter(is_alone)["source", "position"], "source")
    if (shared := rows.filter(~is_alone)).is_empty():
        return alone["position"]
    found = [alone["position"]]
    for owner in (pl.col("intermediate"), pl.col("product_id"), pl.lit(None, pl.String)):
        cited = lines.select("source", owner=owner, name="activity")
        for key in (["source", "owner", "name"], ["source", "owner"]):
            clear = shared.filter(pl.len().over(key) == 1).select(*key, "position")
            found.append(lookup(cited, clear, key)["position"])
    return pl.select(pl.coalesce(found)).to_series()
