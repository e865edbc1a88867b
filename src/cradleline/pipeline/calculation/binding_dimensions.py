"""The dimensions in which each binding is used, which decide how its `factor` is read.

They are taken from whole companies, and for a study's binding from all of them, so that no reading
depends on a batch. Nothing is read unless a binding has a factor without a `factor_unit`.
Such a factor is refused for a fuel that Cradleline converts, since it may repeat that conversion.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import fixed_unit
from cradleline.model.catalog.units import dimension
from cradleline.model.digest import digest
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import Schema, empty, expand, first_per, stack
from cradleline.model.tables.background import BINDINGS
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.quality.validation.company import portfolio_of
from cradleline.quality.validation.units import converted_amounts
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.bindings import CANDIDATES, candidates, choose
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.settings import Amount
from cradleline.study.model import Study

_USES: Schema = dict.fromkeys(["activity", "location", "dimension"], pl.String)
_SERVED: Schema = {"file": pl.String, "row": pl.Int64, "dimension": pl.String}
_LACKS_UNIT = pl.col("factor").is_not_null() & pl.col("factor_unit").is_null()


def _in_doubt(bindings: pl.DataFrame) -> list[str]:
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


def _served(inputs: Inputs, company: str) -> pl.DataFrame:
    """The `file` and `row` of each binding in doubt, with each dimension of the company's lines."""

    def find() -> Iterator[tuple[str, pl.DataFrame]]:
        tables, study = inputs.tables(company), inputs.study
        own = inputs.in_force(tables[BINDINGS.name])
        given = pl.concat([inputs.tables(None)[BINDINGS.name], own])
        found = _uses(portfolio_of(tables, gather([]), study.year), study, _in_doubt(given))
        uses = stack((r.with_columns(dimension=dimension(pl.col("unit"))) for r in found), _USES)
        places = uses.unique().with_columns(variety=pl.lit(None, pl.String))
        chosen = (
            choose(places, candidates(given, gather([]), empty(CANDIDATES), method))
            for method in {settings.method for settings in study.rulebooks.values()}
        )
        yield "served", stack(chosen, _SERVED).drop_nulls().unique().sort(list(_SERVED))

    key = digest("binding dimensions", inputs.key(company), inputs.key(None))
    return inputs.cache.once(key, find).read("served", _SERVED)


def used_in(inputs: Inputs, bindings: pl.DataFrame, companies: list[str]) -> pl.DataFrame:
    """By `file` and `row` of the bindings, the dimensions in which the companies use each."""
    if not _in_doubt(bindings):
        return empty({"file": pl.String, "row": pl.Int64, "used_in": pl.String})
    served = stack((_served(inputs, company) for company in companies), _SERVED)
    served = served.join(bindings, ["file", "row"], "semi")
    dimensions = pl.col("dimension").unique().sort().str.join(";")
    return served.group_by("file", "row").agg(used_in=dimensions).sort("file", "row")


def of_study_bindings(inputs: Inputs) -> pl.DataFrame:
    """`used_in` for the study's bindings. Every company's results depend on it."""
    return used_in(inputs, inputs.tables(None)[BINDINGS.name], inputs.companies)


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


def factors_on_converted_fuels(inputs: Inputs, tables: Tables) -> Iterator[pl.DataFrame]:
    """An error at each of a company's amounts that both Cradleline and its binding may convert.

    A factor of 0.832 for diesel in litres may be its density, or a share of the kilograms. Only
    diesel that is metered as energy has a settled reading, per kg, and gets a warning instead.
    """
    own = inputs.in_force(tables[BINDINGS.name])
    given = pl.concat([inputs.study_bindings, own], how="diagonal")
    activities = given.filter(_LACKS_UNIT)["activity"].implode()
    if not inputs.study.rulebooks or not given.select(_LACKS_UNIT.any()).item():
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
    for converted in converted_amounts(tables, inputs.study.year):
        rows = converted.drop_nulls("conversion").filter(
            pl.col("activity").is_in(activities),
            pl.col("amount") > 0,
            typed_in != dimension(pl.col("unit")),
        )
        if rows.is_empty():
            continue
        placed = expand(rows, plants, "plant_id" if "plant_id" in rows else ())
        yield flag(
            _with_open_factor(placed, given, inputs.study),
            pl.when(is_settled).then(pl.lit("warning")).otherwise(pl.lit("error")),
            "factor_on_converted_fuel",
            message,
            column="unit",
            subject=pl.col("activity"),
        )
