"""The published tables of the uncertainty analysis. They are empty unless a study asks for it."""

from cradleline.model.tables.columns import KEY, RATINGS, boolean, integer, number, text
from cradleline.model.tables.model import Column, Kind, Table

CAVEAT = (
    "The intervals rest on assumed spreads, and leave out the uncertainty of the impact method's "
    "factors."
)
"""Every display of an interval or a probability says this."""

_INDICATOR = text("indicator", "The indicator's id, or `single_score`")
_SUMMARY = (
    number("mean", "Of the draws. It lies above `value` where the spreads are wide"),
    number("median", "Of the draws"),
    number("low", "The lower end of the 95% interval: the 2.5th percentile"),
    number("high", "The upper end: the 97.5th percentile"),
)
_INPUT = (
    text("input", "The id of what is drawn. Everything with the same id shares its draws"),
    text("kind", "`dataset`, `meter`, `recipe`, `property`, or `emissions` for calculated ones"),
    text("name", "The activity, material or property. Null for `emissions`"),
    text("source", "Its input row, as `file:row`. Null for a dataset and for `emissions`"),
    text("basis", "`stated` by the user, from its `ratings`, or `unrated` if any is missing"),
)

UNCERTAINTY = Table(
    "uncertainty",
    f"One row per assessment and indicator whose result is complete. {CAVEAT}",
    (
        *KEY,
        _INDICATOR,
        number("value", "The declared result, as in `footprints`"),
        *_SUMMARY,
        number(
            "p_below_benchmark",
            "The share of draws in which the result is below the benchmark. Null without a "
            "recalculated or a comparable benchmark",
        ),
        text(
            "benchmark_basis",
            "As `basis` in `benchmarks`. A recalculated benchmark goes first, and is drawn with "
            "the product. The others are fixed numbers",
        ),
        number("benchmark", "As in `benchmarks`"),
        boolean("comparable", "As in `benchmarks`. If it is false, the share supports no claim"),
        text("understated", "Why the result is too low; null if it is not"),
    ),
)

DRAWS = Table(
    "draws",
    "The draws behind `uncertainty`, for climate change and the single score. Without any, the "
    "table has no folder.",
    (
        *KEY,
        _INDICATOR,
        Column(
            "draws",
            Kind.DRAWS,
            "The result in each draw. The same place in any two lists is the same draw, so they "
            "can be compared place by place",
        ),
    ),
)

VARIANCE_SHARES = Table(
    "variance_shares",
    "The inputs and datasets that make most of the variance of each assessment's climate change "
    "and single score.",
    (
        *KEY,
        _INDICATOR,
        integer("rank", "From 1, the largest share"),
        *_INPUT,
        number("share", "Of the variance, to first order. Shares below 1% are left out"),
    ),
)

SPREADS = Table(
    "spreads",
    "One row per input that a company's results draw, and per binding of a dataset.",
    (
        KEY[0],
        *_INPUT,
        text("product_id", "Of a recipe row, a property, `emissions`, or a product's own meter"),
        text("plant_id", "Of a meter, or of a plant's own recipe row"),
        text("dataset", "Of a dataset"),
        text("stated_in", "The row of `uncertainties` or `bindings` that states it, as `file:row`"),
        *(number(name, "The rating that is used. Null if it is stated") for name in RATINGS),
        number("sigma_below", "The standard deviation of its logarithm, below the declared value"),
        number("sigma_above", "The same above it. They differ only if they are stated"),
    ),
)

SCENARIO_SAVINGS = Table(
    "scenario_savings",
    "Of a scenario: one row per complete result that differs from the run's own. Both are drawn "
    f"together. {CAVEAT}",
    (
        *KEY,
        _INDICATOR,
        number("value", "The run's own result less the scenario's, so that a saving is positive"),
        *_SUMMARY,
        number("p_saving", "The share of draws in which the scenario is lower"),
        text("understated", "Why either result is too low; null if neither is"),
    ),
)

UNCERTAINTY_TABLES = (UNCERTAINTY, VARIANCE_SHARES, SPREADS)
"""Every company has these. It has DRAWS only with rows, since many tools cannot read its lists."""
