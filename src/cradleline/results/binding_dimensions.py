"""The dimensions in which each binding is used, which decide how its `factor` is read.

They are taken from whole companies, and for a study's binding from all of them, so that no reading
depends on a batch. Nothing is read unless a binding has a factor without a `factor_unit`.
Such a factor is refused for a fuel that Cradleline converts, since it may repeat that conversion.
"""

from collections.abc import Iterable, Iterator

import polars as pl

from cradleline.model.catalog.activities import fixed_unit
from cradleline.model.catalog.units import dimension
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import Schema, empty, expand, first_per, stack
from cradleline.quality.validation.company import portfolio_of
from cradleline.quality.validation.units import converted_amounts
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.bindings import CANDIDATES, candidates, choose
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.settings import Amount
from cradleline.study.model import Study

_USES: Schema = dict.fromkeys(["activity", "location", "dimension"], pl.String)
SERVED: Schema = {"file": pl.String, "row": pl.Int64, "dimension": pl.String}
_LACKS_UNIT = pl.col("factor").is_not_null() & pl.col("factor_unit").is_null()


def activities_in_doubt(bindings: pl.DataFrame) -> list[str]:
    """The activities that have a factor without a unit, and may be counted in any dimension."""
    rows = bindings.filter(_LACKS_UNIT)
    return [name for name in rows["activity"].drop_nulls().unique() if fixed_unit(name) is None]


def _of_settings(study: Study) -> pl.DataFrame:
    """The activities that study.yaml gives amounts for, with their unit."""
    values = (value for settings in study.rulebooks.values() for _, value in settings)
    lists = (value for value in values if isinstance(value, tuple | list))
    rows = [
        (item.activity, item.unit)
        for items in lists
        for item in items
        if isinstance(item, Amount) and item.amount
    ]
    return pl.DataFrame(rows, {"activity": pl.String, "unit": pl.String}, orient="row")


def _uses(portfolio: Portfolio, study: Study, activities: list[str]) -> Iterator[pl.DataFrame]:
    """Where one company counts those activities, and in which `unit`."""
    plants = portfolio["plants"].select("plant_id", location="country")
    made = portfolio.output.select("product_id", "plant_id")
    is_used = pl.col("activity").is_in(activities) & pl.col("amount").ne_missing(0)
    for rows in (portfolio["meters"], portfolio["infrastructure"]):
        yield expand(rows.filter(is_used), plants, "plant_id")
    recipes = portfolio["recipes"].select(
        "product_id", "amount", activity="material", unit=pl.lit("kg")
    )
    for rows in (recipes, portfolio["site_activities"]):
        used = rows.filter(is_used).select("product_id", "activity", "unit")
        yield expand(expand(used, made, "product_id"), plants, "plant_id")
    yield expand(_of_settings(study).filter(pl.col("activity").is_in(activities)), plants)


def served_dimensions(study: Study, tables: Tables, bindings: pl.DataFrame) -> pl.DataFrame:
    """Return each binding in doubt, with each dimension in which one company uses it, as SERVED.

    The `bindings` are the study's, followed by the company's own.
    """
    found = _uses(
        portfolio_of(tables, gather([]), study.year), study, activities_in_doubt(bindings)
    )
    uses = stack((rows.with_columns(dimension=dimension(pl.col("unit"))) for rows in found), _USES)
    places = uses.unique().with_columns(variety=pl.lit(None, pl.String))
    chosen = (
        choose(places, candidates(bindings, gather([]), empty(CANDIDATES), method))
        for method in {settings.method for settings in study.rulebooks.values()}
    )
    return stack(chosen, SERVED).drop_nulls().unique().sort(list(SERVED))


def dimensions_by_binding(bindings: pl.DataFrame, served: Iterable[pl.DataFrame]) -> pl.DataFrame:
    """Return the `file` and `row` of the bindings, with the dimensions that each is `used_in`."""
    rows = stack(served, SERVED).join(bindings, ["file", "row"], "semi")
    dimensions = pl.col("dimension").unique().sort().str.join(";")
    return rows.group_by("file", "row").agg(used_in=dimensions).sort("file", "row")


def _with_open_factor(rows: pl.DataFrame, given: pl.DataFrame, study: Study) -> pl.DataFrame:
    """Those of the rows whose binding has a `factor` without a unit, and where it is `bound_at`."""
    places = rows.select("activity", "location", variety=pl.lit(None, pl.String)).unique()
    chosen = pl.concat(
        choose(places, candidates(given, gather([]), empty(CANDIDATES), method))
        .filter(_LACKS_UNIT)
        .select(
            "activity", "location", "factor", bound_at=format_message("{}, row {}", "file", "row")
        )
        for method in sorted({settings.method for settings in study.rulebooks.values()})
    )
    found = rows.join(chosen, ["activity", "location"], nulls_equal=True, maintain_order="left")
    return first_per(found, ["file", "row"], pl.col("bound_at"))


def factors_on_converted_fuels(
    study: Study, tables: Tables, given: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """An error at each of a company's amounts that both Cradleline and its binding may convert.

    A factor of 0.832 for diesel in litres may be its density, or a share of the kilograms. Only
    diesel that is metered as energy has a settled reading, per kg, and gets a warning instead.
    The bindings that are `given` are the study's, followed by the company's own.
    """
    activities = given.filter(_LACKS_UNIT)["activity"].implode()
    if not study.rulebooks or not given.select(_LACKS_UNIT.any()).item():
        return
    plants = tables["plants"].select("plant_id", location="country")
    typed_in = dimension(pl.col("typed_unit"))
    message = format_message(
        "{} in {} is converted to {} at {}. Its binding ({}) has the factor {} without a "
        "factor_unit, which would apply on top of that. If the factor is a density or a heating "
        "value per metered unit, clear it and give the figure in the table fuels. If it is meant "
        "per {}, enter that as factor_unit.",
        *("activity", "typed_unit", "unit", "conversion", "bound_at", "factor", "unit"),
    )
    is_settled = (pl.col("activity") == "diesel") & (typed_in == "MJ")
    for converted in converted_amounts(tables, study.year):
        rows = converted.drop_nulls("conversion").filter(
            pl.col("activity").is_in(activities),
            pl.col("amount") > 0,
            typed_in != dimension(pl.col("unit")),
        )
        if rows.is_empty():
            continue
        placed = expand(rows, plants, "plant_id" if "plant_id" in rows else ())
        yield flag(
            _with_open_factor(placed, given, study),
            pl.when(is_settled).then(pl.lit("warning")).otherwise(pl.lit("error")),
            "factor_on_converted_fuel",
            message,
            column="unit",
            subject=pl.col("activity"),
        )
