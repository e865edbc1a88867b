"""The rows of a company's table `uncertainties`, matched with its meters, recipes and products."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import Schema, conform, first_per, lacking, lookup, stack, totals
from cradleline.model.tables.model import Column, Kind
from cradleline.model.tables.stated_spreads import IGNORED, PROPERTIES
from cradleline.readers.amounts import per_quantity
from cradleline.results.uncertainty.sources import METER, PROPERTY, RECIPE, SOURCE, input_id
from cradleline.results.uncertainty.written import with_spread_read

INPUTS: Schema = {
    **dict.fromkeys(["input", "kind", "name", "plant_id", "product_id", "source"], pl.String),
    **dict.fromkeys(["dimension", "own_unit"], pl.String),
    **dict.fromkeys(["value", "own_size"], pl.Float64),
}
"""What a range can be stated for. An amount's `value` is in the base unit of its `dimension`, and
`own_size` is the size of its rows' unit, if they all have the same."""
STATED: Schema = {
    **dict.fromkeys(["input", "kind", "name", "plant_id", "product_id", "source"], pl.String),
    "stated_in": pl.String,
    **dict.fromkeys(["value", "low", "high"], pl.Float64),
    "file": pl.String,
    "row": pl.Int64,
}

_NAMED_IN = {METER: "activity", RECIPE: "material", PROPERTY: "property"}
_PLACES = (("product_id", "plant_id"), ("product_id",), ("plant_id",), ())
"""The ids that a row may give, the narrowest first."""
_LOW, _HIGH, _VALUE = pl.col("low"), pl.col("high"), pl.col("value")
_IS_PROPERTY = pl.col("kind") == PROPERTY
_ROUNDING = 1e-9


def _with_sizes(rows: pl.DataFrame) -> pl.DataFrame:
    """Add the `size` and `dimension` of each row's unit as it is typed, such as g/12.5 l."""
    typed = rows["unit__typed"].drop_nulls().unique()
    known = [(text, *found) for text in typed if (found := per_quantity(text))]
    schema: Schema = {"unit__typed": pl.String, "size": pl.Float64, "dimension": pl.String}
    return lookup(rows, pl.DataFrame(known, schema, orient="row"), "unit__typed").with_columns(
        own_unit=pl.when(pl.col("size").is_null()).then("unit").otherwise("unit__typed"),
        size=pl.coalesce("size", size(pl.col("unit"))),
        dimension=pl.coalesce("dimension", dimension(pl.col("unit"))),
    )


def amount_inputs(rows: pl.DataFrame) -> pl.DataFrame:
    """Add up the `amount_rows` of each input, which have their cells as typed, as INPUTS."""
    is_counted = pl.col("amount").ne_missing(0)
    rows = _with_sizes(rows.filter(is_counted | ~is_counted.any().over("input")))
    sums = totals(rows, "input", value=pl.col("amount") * size(pl.col("unit")))

    def if_alike(name: str) -> pl.Expr:
        return pl.when(pl.col(name).n_unique().over("input") == 1).then(name)

    rows = rows.with_columns(dimension=if_alike("dimension"), own_size=if_alike("size"))
    return conform(lookup(first_per(rows, "input"), sums, "input"), INPUTS)


def property_inputs(company: str, products: pl.DataFrame, parameters: pl.DataFrame) -> pl.DataFrame:
    """List each product's properties as INPUTS.

    A blank one has the value that the published `parameters` give, such as a default loss.
    """
    used = parameters.group_by("product_id", name="parameter").agg(
        used=pl.when(_VALUE.n_unique() == 1).then(_VALUE.first())
    )
    rows = first_per(products, "product_id").select("product_id", *PROPERTIES, source=SOURCE)
    rows = rows.unpivot(list(PROPERTIES), index=["product_id", "source"], variable_name="name")
    rows = lookup(rows, used, ["product_id", "name"]).with_columns(
        kind=pl.lit(PROPERTY),
        input=input_id(PROPERTY, company, pl.col("product_id"), pl.col("name")),
        value=pl.coalesce("value", "used"),
    )
    return conform(rows.drop_nulls("value"), INPUTS)


def _first_fault(*cases: tuple[pl.Expr, str | None, str | pl.Expr]) -> dict[str, pl.Expr]:
    """Give the `column` and the message, as `fault`, of the first case whose condition holds."""
    messages = (pl.lit(text) if isinstance(text, str) else text for _, _, text in cases)
    faults = [pl.when(case[0]).then(text) for case, text in zip(cases, messages, strict=True)]
    columns = [pl.when(condition).then(pl.lit(column)) for condition, column, _ in cases]
    return {"fault": pl.coalesce(faults), "column": pl.coalesce(columns)}


def _read(rows: pl.DataFrame) -> pl.DataFrame:
    """Add each row's `kind` and `name`, and any `fault` that shows in the row alone."""
    named = pl.sum_horizontal(pl.col(*_NAMED_IN.values()).is_not_null())
    kinds = (pl.when(pl.col(n).is_not_null()).then(pl.lit(kind)) for kind, n in _NAMED_IN.items())
    in_percent = pl.any_horizontal(pl.col("low__typed", "high__typed").str.ends_with("%"))
    rows = _with_sizes(
        with_spread_read(rows).with_columns(
            kind=pl.coalesce(kinds),
            name=pl.coalesce(*_NAMED_IN.values()),
            unit=pl.coalesce("unit", pl.when(in_percent).then(pl.lit("%"))),
            stated_in=SOURCE,
        )
    )
    has_spread, has_end = pl.col("spread").is_not_null(), _LOW.is_not_null() | _HIGH.is_not_null()
    fractions = [name for name, column in PROPERTIES.items() if column.kind is Kind.FRACTION]
    is_percentage = pl.col("name").is_in(fractions) & (pl.col("unit") == "%")
    faults = _first_fault(
        (named != 1, "activity", "Fill in exactly one of activity, material and property."),
        (has_spread == has_end, "spread", "Give either low and high, or a spread."),
        (pl.col("spread_fault").is_not_null(), "spread", pl.col("spread_fault")),
        (has_end & _LOW.is_null(), "low", "A range needs both ends. Fill in low."),
        (has_end & _HIGH.is_null(), "high", "A range needs both ends. Fill in high."),
        (_LOW > _HIGH, "low", "The low end lies above the high end. Swap them."),
        (
            in_percent & (pl.col("unit") != "%"),
            "unit",
            "The ends are percentages, but the unit is another. Give a percentage of the declared "
            "value as a spread.",
        ),
        (
            _IS_PROPERTY & pl.col("plant_id").is_not_null(),
            "plant_id",
            "A property is the same at every plant. Leave plant_id blank.",
        ),
        (
            _IS_PROPERTY & has_end & pl.col("unit").is_not_null() & ~is_percentage,
            "unit",
            "Give the ends in the unit that the property's name says, and leave the unit blank.",
        ),
    )
    return rows.with_columns(**faults)


def _pairs(statements: pl.DataFrame, inputs: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Pair each input with the rows that cover it, the narrowest first."""
    statements = statements.drop("own_unit").sort(pl.col("year").is_null(), maintain_order=True)
    inputs = inputs.rename({"dimension": "own_dimension"})
    for given in _PLACES:
        blank = [name for name in _PLACES[0] if name not in given]
        rows = statements.drop_nulls(list(given)) if given else statements
        rows = rows.filter(True, *(pl.col(name).is_null() for name in blank)).drop(blank)
        covered = inputs
        if "product_id" in blank:
            covered = inputs.filter((pl.col("kind") != METER) | pl.col("product_id").is_null())
        yield covered.join(rows, ["kind", "name", *given], maintain_order="left_right")


def _is_beyond(end: pl.Expr, column: Column) -> pl.Expr:
    limits = (
        (end.le, column.above), (end.lt, column.at_least),
        (end.ge, column.below), (end.gt, column.at_most),
    )  # fmt: skip
    return pl.any_horizontal(test(limit) for test, limit in limits if limit is not None)


def _with_ends(pairs: pl.DataFrame) -> pl.DataFrame:
    """Give `low` and `high` in the unit of the input's `value`, and any `fault`.

    A range is stated around a `reference`. Where a scenario changes that value, it moves along.
    """
    has_unit, is_range = pl.col("unit").is_not_null(), pl.col("spread").is_null()
    reference = pl.col("reference")
    unit_size = pl.when(has_unit).then("size").when(_IS_PROPERTY).then(1.0).otherwise("own_size")
    moved = pl.when(reference > 0, reference != _VALUE).then(_VALUE / reference).otherwise(1.0)
    rows = pairs.with_columns(
        low=pl.when(is_range)
        .then(_LOW * unit_size * moved)
        .otherwise(_VALUE * pl.col("low_share")),
        high=pl.when(is_range)
        .then(_HIGH * unit_size * moved)
        .otherwise(_VALUE * pl.col("high_share")),
    )
    is_amount_range = is_range & ~_IS_PROPERTY
    what = pl.concat_str("name", pl.coalesce("product_id", "plant_id"), separator=" of ")
    shown = (reference / pl.col("own_size").fill_null(1.0)).round_sig_figs(6).cast(pl.String)
    unit = pl.when(pl.col("own_size").is_not_null()).then("own_unit").otherwise("own_dimension")
    declared = pl.concat_str(shown.str.strip_suffix(".0"), unit, separator=" ", ignore_nulls=True)
    out_of_limits = (
        (
            _IS_PROPERTY & (pl.col("name") == name) & _is_beyond(pl.col(end), column),
            end,
            format_message(f"The {end} end of {{}} must be {column.limits}. Narrow it.", what),
        )
        for name, column in PROPERTIES.items()
        for end in ("low", "high")
    )
    faults = _first_fault(
        (
            is_amount_range & pl.col("own_dimension").is_null(),
            "low",
            format_message("The rows of {} have different kinds of unit. Give a spread.", what),
        ),
        (
            is_amount_range & unit_size.is_null(),
            "unit",
            format_message("The rows of {} have different units. Fill in the unit.", what),
        ),
        (
            is_amount_range & has_unit & (pl.col("dimension") != pl.col("own_dimension")),
            "unit",
            format_message(
                "{} is given in {}, to which {} cannot be converted. Give the ends in that unit, "
                "or a percentage as a spread.",
                *(what, "own_unit", "unit"),
            ),
        ),
        (
            (_LOW > _VALUE * (1 + _ROUNDING)) | (_HIGH < _VALUE * (1 - _ROUNDING)),
            "low",
            format_message(
                "The range does not enclose {}, which is {} in all. Check the ends and their unit.",
                *(what, declared),
            ),
        ),
        (
            is_amount_range & (_LOW == 0) & (_HIGH > 0),
            "low",
            "An amount is drawn from a log-normal distribution, which never reaches 0. Give the "
            "smallest likely amount above 0.",
        ),
        *out_of_limits,
    )
    return rows.with_columns(**faults)


def _ignored(rows: pl.DataFrame, instead: str) -> pl.DataFrame:
    faulty = first_per(rows.drop_nulls("fault"), "stated_in")
    message = pl.col("fault") + f" {instead}"
    return flag(faulty, "warning", IGNORED, message, subject=pl.col("name"), product_id=None)


@dataclass(frozen=True)
class Statements:
    """What a company states about its inputs."""

    stated: pl.DataFrame
    """One row of STATED for each input that has a usable range or spread."""
    rows: pl.DataFrame
    """The rows of `uncertainties` that have no finding, each with its `name` and `stated_in`."""
    findings: pl.DataFrame

    @classmethod
    def of(
        cls, given: pl.DataFrame, inputs: pl.DataFrame, declared: Mapping[str, float] | None = None
    ) -> "Statements":
        """Match the `given` rows, whose cells are valid, with the INPUTS.

        For the inputs of a scenario, `declared` has their values in the run itself, by their ids.
        """
        rows = _read(given)
        sound = rows.filter(pl.col("fault").is_null())
        pairs = pl.concat(_pairs(sound, inputs), how="diagonal")
        before = pl.col("input").replace_strict(
            declared or {}, default=None, return_dtype=pl.Float64
        )
        is_of_run = ~pl.col("file").str.starts_with("scenarios/")
        chosen = first_per(pairs, "input").with_columns(
            reference=pl.coalesce(pl.when(is_of_run).then(before), "value")
        )
        chosen = _with_ends(chosen)
        unmatched = lacking(sound, pairs, "stated_in").with_columns(
            column=pl.col("kind").replace_strict(_NAMED_IN, return_dtype=pl.String),
            fault=format_message(
                "No {} has a value for {} with this row's plant_id and product_id. Write all "
                "three as in its own table.",
                pl.col("kind").replace(PROPERTY, "product"),
                "name",
            ),
        )
        findings = gather(
            [
                _ignored(rows, "The intervals do not use this row."),
                _ignored(unmatched, "The intervals do not use this row."),
                _ignored(chosen, "The intervals do not use this row there."),
            ]
        )
        stated = stack([chosen.filter(pl.col("fault").is_null())], STATED)
        return cls(stated, lacking(sound, findings, ["file", "row"]), findings)
