"""The ratings of each bound dataset in its context, and its place in the data needs matrix."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import polars as pl

from cradleline.model.frames import expand, first_per, lookup
from cradleline.model.tables.columns import RATINGS
from cradleline.results.interpretation.numbers import NUMBERS
from cradleline.results.interpretation.ranking import ROUNDING
from cradleline.rulebooks.base import DefaultDataset

_REGIONS = NUMBERS.regions.value
_RELEVANT, _FLOW = pl.col("most_relevant"), pl.col("is_flow")
_GIVEN = (
    "situation",
    "technology",
    "company_technology",
    "derived_from_technology",
    "geography",
    "precision",
    "location",
)
_TECHNOLOGY = NUMBERS.technology.value

IS_COMPANY_SPECIFIC = pl.col("option").eq(1) & (pl.col("situation") < 3)
"""Whether the matrix asks for a dataset of the company's or its supplier's own."""


@dataclass(frozen=True)
class Context:
    """What the ratings depend on besides the datasets: two dates and the company's ratings."""

    report_date: date
    year: int
    ratings: pl.DataFrame
    """The company's table, in which a bad row has its `fault`."""


def time_rating(valid_until: pl.Expr, report_year: int) -> pl.Expr:
    """Rate a dataset's time by the years that the report lies beyond its validity (table 7)."""
    beyond = report_year - valid_until
    return 1.0 + pl.sum_horizontal(
        (beyond > years for years in NUMBERS.years_beyond_validity.value), ignore_nulls=False
    )


def activity_data_time_rating(context: Context) -> int | None:
    """Rate the time of the plant's own data by its age in years (table 5). Older data has none."""
    years = max(context.report_date.year - context.year, 1)
    return years if years <= NUMBERS.activity_data_years.value else None


def geography_rating(country: pl.Expr, valid_in: pl.Expr) -> pl.Expr:
    """Rate a dataset's geography for a country (table 7). No country means somewhere in Europe."""
    region = valid_in.str.to_uppercase()

    def within(pattern: str, *parts: str) -> pl.Expr:
        countries = [code for part in parts for code in _REGIONS[part]]
        return region.str.contains(pattern) & country.is_in(countries).fill_null(True)

    in_region = (
        within("^EU", "eu") | within(r"^EU.*\+", "efta") | within("^(RER|EUROPE)$", *_REGIONS)
    )
    return (
        pl.when(region.is_null()).then(None)
        .when(region == country).then(1.0)
        .when(in_region).then(2.0)
        .when(region.is_in(["GLO", "WORLD"])).then(3.0)
        .otherwise(5.0)
    )  # fmt: skip


def company_technology(technology: pl.Expr) -> pl.Expr:
    """Convert a technology rating for secondary datasets to the scale for company data.

    Both scales give 1 to the exact technology. A mix that includes it, or a similar one, is a
    proxy. A different technology has no place on the shorter scale, and keeps its rating.
    """
    return (
        pl.when(technology <= _TECHNOLOGY["similar"])
        .then(technology.clip(upper_bound=_TECHNOLOGY["proxy"]))
        .otherwise(technology)
    )


def _on_both_scales(given: pl.DataFrame) -> pl.DataFrame:
    """Complete the rows that give only `technology`, and note what was derived from it.

    The note is 0 in a row whose rating needs none, so that it hides that of the general row.
    """
    technology, stated = pl.col("technology"), pl.col("company_technology")
    return given.with_columns(
        company_technology=pl.coalesce(stated, company_technology(technology)),
        derived_from_technology=pl.when(stated.is_not_null() | technology.eq(1))
        .then(0.0)
        .otherwise(technology),
    )


def _with_given(unit_impacts: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """Attach the company's ratings. Each is from the activity's row, or else the general row."""
    given = _on_both_scales(first_per(given, "activity", pl.col("fault").is_null()))
    own = given.drop_nulls("activity").select(
        "activity", own_fault="fault", **{f"own_{name}": name for name in _GIVEN}
    )
    general = given.filter(pl.col("activity").is_null())
    rows = lookup(unit_impacts, own, "activity")
    is_sound = (
        pl.col("own_fault").is_null()
        & given["fault"].filter(given["activity"].is_null()).is_null().all()
    )
    return rows.with_columns(
        **{
            f"given_{name}": pl.when(is_sound).then(
                pl.coalesce(f"own_{name}", pl.lit(general[name].first(), given.schema[name]))
            )
            for name in _GIVEN
        }
    )


def _placed(rows: pl.DataFrame) -> pl.DataFrame:
    """Place each process in the data needs matrix, with its situation, option and DQR limit."""
    is_own = _FLOW | pl.col("is_private")
    hauls = pl.col("transport_dataset").is_not_null() | pl.col("transport_tkm").is_not_null()
    is_replaced = pl.col("electricity_dataset").is_not_null() & hauls
    usual = pl.when(_FLOW).then(1).when(pl.col("is_private") | is_replaced).then(2).otherwise(3)
    situation = pl.when(_FLOW).then(1).otherwise(pl.coalesce("given_situation", usual))
    option = (
        pl.when(situation == 3).then(pl.when(_RELEVANT).then(1).otherwise(2))
        .when(is_own).then(1)
        .when((situation == 1) | _RELEVANT).then(2)
        .otherwise(3)
    )  # fmt: skip
    allowed = ~_RELEVANT | (option == 1) | ((situation == 2) & is_replaced)
    limit = pl.format("{}/{}", situation, option).replace_strict(
        NUMBERS.limits.value, return_dtype=pl.Float64
    )
    return rows.with_columns(
        situation=situation, option=option, allowed=allowed, limit=pl.when(~_FLOW).then(limit)
    )


def rate(
    unit_impacts: pl.DataFrame, defaults: Mapping[str, DefaultDataset], context: Context
) -> pl.DataFrame:
    """Rate each demand twice, as a `most_relevant` process and as an ordinary one.

    The columns `own_<rating>` are those that count in the company-specific dataset (table 5).
    """
    printed = pl.DataFrame(
        [(each.uuid, *each.ratings) for each in defaults.values() if each.ratings],
        {"dataset": pl.String, **{f"printed_{name}": pl.Float64 for name in RATINGS}},
        orient="row",
    )
    rows = _with_given(
        lookup(unit_impacts, first_per(printed, "dataset"), "dataset"), context.ratings
    )
    rows = _placed(expand(rows, pl.DataFrame({"most_relevant": [True, False]})))

    default = {name: pl.coalesce(f"printed_{name}", name) for name in RATINGS}
    of_meters = pl.lit(activity_data_time_rating(context), pl.Float64)
    time = time_rating(pl.col("valid_until"), context.report_date.year)
    place = geography_rating(pl.coalesce("given_location", "location"), pl.col("dataset_location"))
    geography, technology = pl.coalesce("given_geography", place), pl.col("given_technology")
    is_proxy = pl.col("proxy").fill_null(False)
    own_technology = (
        pl.when(is_proxy)
        .then(pl.col("given_company_technology").clip(lower_bound=_TECHNOLOGY["proxy"]))
        .otherwise("given_company_technology")
    )
    # A supplier rated its dataset when it was made, and it may have expired since.
    default["time"] = (
        pl.when(IS_COMPANY_SPECIFIC, time > default["time"]).then(time).otherwise(default["time"])
    )
    is_lowered = pl.col("situation").eq(2) & pl.col("option").eq(2) & pl.col("allowed")
    in_context = _RELEVANT & (pl.col("situation").eq(3) | pl.col("option").eq(2))
    lowered = default["geography"] * (1 - NUMBERS.geography_lowered_by.value)
    of_flow = {
        "precision": pl.col("given_precision"),
        "time": of_meters,
        "geography": pl.coalesce("given_geography", 1.0),
        "technology": own_technology,
    }
    rated = {
        "precision": default["precision"],
        "time": time,
        "geography": pl.when(is_lowered).then(lowered).otherwise(geography),
        "technology": technology,
    }
    own = {
        "precision": pl.col("given_precision"),
        "time": (of_meters + time) / 2,
        "geography": pl.when(geography == 3).then(2.0).otherwise(geography),
        "technology": own_technology,
    }
    limits = NUMBERS.company_specific.value
    is_above = pl.any_horizontal(pl.col(name) > limits[name] + ROUNDING for name in RATINGS)
    return rows.select(
        "demand_id",
        "most_relevant",
        "situation",
        "option",
        "allowed",
        "limit",
        outside_table_5=(own_technology > limits["technology"])
        | (~_FLOW & ((time > limits["time"]) | (own["geography"] > limits["geography"]))),
        derived_from_technology=pl.col("given_derived_from_technology").replace(0.0, None),
        is_proxy_rated_exact=~_FLOW & in_context & is_proxy & technology.eq_missing(1),
        compliant=_FLOW
        | pl.col("compliance").eq_missing("ef")
        | pl.col("printed_precision").is_not_null(),
        **{
            name: pl.when(_FLOW)
            .then(of_flow[name])
            .when(in_context)
            .then(rated[name])
            .otherwise(default[name])
            for name in RATINGS
        },
        **{
            f"own_{name}": pl.when(_FLOW).then(of_flow[name]).otherwise(own[name])
            for name in RATINGS
        },
    ).with_columns(
        dqr=pl.sum_horizontal(RATINGS, ignore_nulls=False) / len(RATINGS),
        criterion_above_limit=IS_COMPANY_SPECIFIC & is_above,
    )
