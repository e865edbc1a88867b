"""The sums of one rulebook as arrays, with a row for each company and cell."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.codes import Flags, Floats
from cradleline.model.frames import first_per, lookup
from cradleline.sector.sums import MASS, Sums, is_left_out, total
from cradleline.study.sector import Group, LeftOut

_ROW = ["company", "cell"]
SQUARES = "squares|"
"""Before the name of a total, it names the weighted sum of the squares of the products' results."""
_RESIDUE = 1e-13
"""Of the size of its stages: what rounding leaves of a sum that is 0, such as balanced carbon."""


class Figure(NamedTuple):
    """A sum that a group may publish, or that could be derived from what it publishes."""

    name: str
    """Under which its publication is recorded."""
    terms: tuple[str, ...]
    """The measures that it is the sum of."""
    indicator: str | None = None
    """The cells that lack it are left out."""


def behind(figure: Figure) -> Figure:
    """Return the figure of the members' own data in a figure's stages, whatever the background."""
    stages = (term.rpartition("|")[0] for term in figure.terms if term.startswith("stage|"))
    return figure._replace(terms=tuple(f"data|{stage}" for stage in stages))


def plain(name: str, indicator: str | None = None) -> Figure:
    """Return the figure that is one measure alone."""
    return Figure(name, (name,), indicator)


class Contributions:
    """What each company contributes to the averages of one rulebook, by cell of its products."""

    def __init__(self, sums: Sums) -> None:
        self.rows = first_per(sums.members, _ROW).sort(_ROW).with_row_index("index")
        index = self.rows.select(*_ROW, "index")
        self.members, self.measures, self.uses = (
            lookup(rows, index, _ROW) for rows in sums.tables().values()
        )
        self._lacks = [set(each.split(";")) for each in self.rows["lacks"]]
        self.kinds: list[tuple[str, str | None]] = self.rows.select("product_type", "family").rows()
        self._sites = self.members.select("index", "company", "plant_id").rows()
        self._having: dict[str | None, Flags] = {}
        self._values: dict[Figure, Floats] = {}
        self._row_companies = self.rows["company"].to_numpy()

    def _pivot(self, rows: pl.DataFrame, name: pl.Expr, value: str) -> dict[str, Floats]:
        rows = rows.select("index", value, name=name)
        names = rows["name"].unique().sort()
        column = rows["name"].cast(pl.Enum(names)).to_physical().to_numpy()
        matrix = np.zeros((len(names), self.rows.height))
        np.add.at(matrix, (column, rows["index"].to_numpy()), rows[value].to_numpy())
        return dict(zip(names, matrix, strict=True))

    @cached_property
    def _columns(self) -> dict[str, Floats]:
        # Demands count by arbitrary factors, so that no change cancels another.
        factor = 1 + (pl.col("demand").hash() % 2**32) / 2**32
        data = self.uses.with_columns(pl.col("own_amount") * factor)
        uses = self.uses.filter("in_total").with_columns(size=pl.col("dataset_amount").abs())
        use = pl.format("{}|{}", "stage", "use")
        squares = self.measures.filter(pl.col("measure").str.starts_with(total(""))).with_columns(
            pl.col("squares") + pl.col("sum") ** 2 / pl.col("units")
        )
        return (
            self._pivot(self.measures, pl.col("measure"), "sum")
            | self._pivot(squares, SQUARES + pl.col("measure"), "squares")
            | self._pivot(data, "data|stage|" + pl.col("stage"), "own_amount")
            | self._pivot(uses, "use|" + pl.col("use"), "dataset_amount")
            | self._pivot(uses, "climate|" + use, "climate")
            | self._pivot(uses, "users|" + use, "size")
        )

    @cached_property
    def _sizes(self) -> dict[str, Floats]:
        rows = self.measures.filter(pl.col("measure").str.starts_with("stage|"))
        rows = rows.with_columns(pl.col("sum").abs().fill_nan(0.0))
        return self._pivot(rows, pl.col("measure").str.split("|").list.last(), "sum")

    @cached_property
    def ends(self) -> dict[str, Floats]:
        """By total, each row's highest result and, negated, its lowest. With none, both are -∞."""
        rows = self.measures.filter(pl.col("high").is_not_nan())
        found = {}
        for (measure,), own in rows.partition_by("measure", as_dict=True).items():
            found[measure] = np.full((self.rows.height, 2), -np.inf)
            ends = np.column_stack([own["high"].to_numpy(), -own["low"].to_numpy()])
            np.maximum.at(found[measure], own["index"].to_numpy(), ends)
        return found

    def _value(self, figure: Figure) -> Floats:
        if figure not in self._values:
            self._values[figure] = self._summed_terms(figure)
        return self._values[figure]

    def _summed_terms(self, figure: Figure) -> Floats:
        values = np.nan_to_num(sum(map(self.__getitem__, figure.terms), np.zeros(self.rows.height)))
        is_result = all(term.startswith(("total|", "stage|")) for term in figure.terms)
        size = self._sizes.get(figure.indicator or "", 0.0) if is_result else 0.0
        return np.where(np.abs(values) > _RESIDUE * size, values, 0.0)

    @cached_property
    def amounts(self) -> dict[str, Floats]:
        """The members' own data, by demand."""
        return self._pivot(self.uses, pl.col("demand"), "own_amount")

    def __getitem__(self, measure: str) -> Floats:
        """Return a measure for each row. It is NaN where a product has no value."""
        found = self._columns.get(measure)
        return np.zeros(self.rows.height) if found is None else found

    def of(self, group: Group, left_out: LeftOut | None = None) -> Flags:
        """Mark the rows that belong to a group, apart from those that are `left_out`."""
        rows = np.array([group.holds(*kind) for kind in self.kinds], np.bool_)
        return rows & ~self.left_out(left_out) if left_out else rows

    def left_out(self, left_out: LeftOut) -> Flags:
        """Mark the rows that the setting `left_out` keeps out of the sector's averages."""
        return self.rows.select(is_left_out(left_out)).to_series().to_numpy()

    def having(self, indicator: str | None) -> Flags:
        """Mark the rows in which the indicator is complete. With None, that is all of them."""
        if indicator not in self._having:
            flags = np.array([indicator not in lacks for lacks in self._lacks], np.bool_)
            if indicator == SINGLE_SCORE:
                flags = ~np.isnan(self[total(SINGLE_SCORE)])
            self._having[indicator] = flags
        return self._having[indicator]

    def counts(self, chosen: Flags) -> tuple[int, int]:
        """Count the companies and the sites of the chosen rows."""
        sites = {(company, plant) for row, company, plant in self._sites if chosen[row]}
        return len({company for company, _ in sites}), len(sites)

    def of_figures(self, figures: Sequence[Figure]) -> tuple[Floats, Floats]:
        """Return the values and the masses as rows × figures, both 0 where a row is left out."""
        having = {name: self.having(name) for name in {each.indicator for each in figures}}
        shape = (len(figures), self.rows.height)
        included = np.array([having[each.indicator] for each in figures]).reshape(shape).T
        sums = np.array(list(map(self._value, figures))).reshape(shape)
        return np.where(included, sums.T, 0.0), included * self[MASS][:, None]

    def by_company(self, values: Floats, chosen: Flags, companies: Sequence[str]) -> Floats:
        """Sum the chosen rows by company. `companies` are sorted, and hold all that have a row."""
        sums = np.zeros((len(companies), *values.shape[1:]))
        np.add.at(sums, self.positions(companies)[chosen], values[chosen])
        return sums

    def positions(self, companies: Sequence[str]) -> NDArray[np.intp]:
        """Return where each row's company is among the sorted `companies`."""
        return np.searchsorted(np.array(companies, object), self._row_companies)

    def rows_of(self, table: pl.DataFrame, chosen: Flags) -> pl.DataFrame:
        """Filter `members`, `measures` or `uses` to the chosen rows."""
        if chosen.all():
            return table
        return table.filter(pl.Series(chosen[table["index"].to_numpy()]))
