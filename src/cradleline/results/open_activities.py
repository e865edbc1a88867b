"""Listing the activities that have no dataset yet, with their yearly amounts."""

from collections.abc import Callable
from enum import StrEnum
from pathlib import Path

import polars as pl

from cradleline.datasets.search.suggest import WANTED
from cradleline.model.catalog.units import conversion
from cradleline.model.frames import Schema, first_per, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.background import NO_DATASET
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.available import AvailableDatasets
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.results.scoring.lines import bind_lines
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.folder import scan_parts


class NeededFor(StrEnum):
    """Why an activity is open, from the most urgent reason to the least."""

    RESULTS = "results"
    SAVINGS = "heating savings"
    ACCEPTED_GAP = "accepted gap"
    BENCHMARK = "benchmark only"


OPEN_ACTIVITIES: Schema = {
    **dict.fromkeys(WANTED, pl.String),
    "amount_per_year": pl.Float64,
    "needed_for": pl.String,
    "as_typed": pl.String,
    "context": pl.String,  # recipe, meter or biocide; null for what a rulebook adds
    "products": pl.Int64,
    "first_product": pl.String,
    "bound_in": pl.String,  # the file and row of a binding that gives it no dataset
    "default": pl.String,
}

# The columns in which users name activities, each with its context and the activity's suffix.
_NAMED_IN = (
    ("recipes", "material", "recipe", ""),
    ("compositions", "component", "recipe", ""),
    ("raw_material_packaging", "packaging", "recipe", ""),
    ("meters", "activity", "meter", ""),
    ("electricity", "activity", "meter", ""),
    ("site_activities", "activity", "meter", ""),
    ("infrastructure", "activity", "meter", ""),
    ("biocides", "substance", "biocide", "_to_water"),
)
_DEMAND = (*PLACE, "unit")
_NEED, _AMOUNT = pl.col("needed_for"), pl.col("amount_per_year")
_URGENCY = _NEED.cast(pl.Enum([each.value for each in NeededFor]))
# Only electricity is bound country by country as a rule.
_BOUND_LOCATION = pl.when(activity="electricity").then("location")


def largest_first(rows: pl.DataFrame) -> pl.DataFrame:
    """Sort open activities by urgency, then masses before other units, then by yearly amount."""
    is_mass = conversion(pl.col("unit"), pl.lit("kg")).is_not_null()
    return rows.sort(_URGENCY, ~is_mass, -_AMOUNT, nulls_last=True, maintain_order=True)


def names_as_typed(tables: Tables) -> pl.DataFrame:
    """Each activity that a company names, with the words that it typed and their context."""
    named = [
        first_per(tables[table], column).select(
            activity=pl.col(column) + suffix, as_typed=f"{column}__typed", context=pl.lit(context)
        )
        for table, column, context, suffix in _NAMED_IN
    ]
    recycled = tables["recipes"].filter(pl.col("recycled_content") > 0)
    named.append(
        first_per(recycled, "material").select(
            activity=pl.col("material") + "_recycled",
            as_typed=pl.col("material__typed") + " (its recycled content)",
            context=pl.lit("recipe"),
        )
    )
    return first_per(pl.concat(named), "activity")


def _yearly_lines(owner: Path, rulebook: str) -> pl.DataFrame:
    """By product, what its lines without a dataset amount to in a year, and if that is accepted."""
    inventory, gaps, assessments = (
        scan_parts([owner], table).filter(rulebook=rulebook)
        for table in (published.INVENTORY, published.GAPS, published.ASSESSMENTS)
    )
    stage = [*ASSESSMENT, "stage", "activity"]
    amount = pl.col("amount").abs() * pl.col("made_kg") / pl.col("supplied_kg")
    is_beyond = pl.col("module").eq_missing(BEYOND)
    lines = (
        inventory.filter(pl.col("dataset_amount").is_null())
        .join(gaps.group_by(stage).agg(pl.col("accepted").all()), stage)
        .join(assessments.select(*ASSESSMENT, "made_kg", "supplied_kg"), ASSESSMENT)
    )
    by_variant = lines.group_by(*ASSESSMENT, *_DEMAND).agg(
        pl.col("accepted").all(),
        within=amount.filter(~is_beyond).sum(),
        beyond=amount.filter(is_beyond).sum(),
    )
    # Variants are alternatives, and module D mostly mirrors an amount of the other modules.
    size = pl.when(pl.col("within") > 0).then("within").otherwise("beyond")
    by_product = by_variant.group_by("product_id", *_DEMAND).agg(
        pl.col("accepted").all(), amount_per_year=size.max()
    )
    return by_product.collect().with_columns(needed_for=pl.lit(NeededFor.RESULTS.value))


def _savings_lines(owner: Path, rulebook: str) -> pl.DataFrame:
    """Return the lines of heating savings that lack a dataset. They have no yearly amount."""
    lines = scan_parts([owner], published.SAVINGS_INVENTORY).filter(
        pl.col("dataset_amount").is_null(), rulebook=rulebook
    )
    rows = lines.select("product_id", *_DEMAND, accepted=pl.col("dataset").eq_missing(NO_DATASET))
    return rows.unique().collect().with_columns(needed_for=pl.lit(NeededFor.SAVINGS.value))


def _described(rows: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
    """Attach the rulebook's `method` and its `default` dataset."""
    defaults = {
        name: each.uuid for name, each in rulebook.datasets.items() if each.uuid != NO_DATASET
    }
    return rows.with_columns(
        method=pl.lit(rulebook.settings.method),
        default=pl.col("activity").replace_strict(defaults, default=None, return_dtype=pl.String),
    )


def _bound_in() -> pl.Expr:
    return pl.when(pl.col("level") <= Level.STUDY).then(pl.format("{}, row {}", "file", "row"))


def open_under_rulebook(
    owner: Path, rulebook: AnyRulebook, bindings: Callable[[], pl.DataFrame]
) -> pl.DataFrame:
    """Return the open activities in a company's folder of results, under one rulebook.

    `bindings` gives those that were available to the company. It is called only if any is open.
    """
    found = [_yearly_lines(owner, rulebook.id), _savings_lines(owner, rulebook.id)]
    lines = pl.concat(found, how="diagonal").sort("product_id", *_DEMAND)
    if lines.is_empty():
        return lines
    chosen = choose(lines.select(PLACE).unique(), bindings())
    lines = lookup(lines, chosen.select(*PLACE, "level", bound_in=_bound_in()), PLACE)
    # A gap that the study or the rulebook has accepted is settled; a starter's stays listed.
    lines = lines.filter(~pl.col("accepted") | pl.col("level").eq_missing(Level.STARTER_GAP))
    lines = lines.with_columns(
        needed_for=pl.when("accepted").then(pl.lit(NeededFor.ACCEPTED_GAP)).otherwise(_NEED),
        location=_BOUND_LOCATION,
    )
    rows = (
        lines.sort(_URGENCY, maintain_order=True)
        .group_by("activity", "location", "unit", maintain_order=True)
        .agg(
            _NEED.first(),
            pl.col("bound_in").drop_nulls().first(),
            pl.when(_AMOUNT.count() > 0).then(_AMOUNT.sum()),
            products=pl.col("product_id").n_unique(),
            first_product=pl.col("product_id").first(),
        )
    )
    return _described(rows.sort("activity", "location", "unit"), rulebook)


def open_in_benchmark(rulebook: AnyRulebook, available: AvailableDatasets) -> pl.DataFrame:
    """Return the open activities of a rulebook's representative products, largest first."""
    if (representative := rulebook.representative()) is None:
        return stack([], OPEN_ACTIVITIES)
    inventory = representative[0]
    lines, unit_impacts = bind_lines(
        inventory.lines, inventory.assessments.select(ASSESSMENT), available
    )
    is_settled = pl.col("dataset").eq_missing(NO_DATASET) & ~pl.col("gap_of_starter")
    lacks = unit_impacts.table.filter(pl.col("scale").is_null(), ~is_settled)
    rows = lookup(
        lines.table(), lacks.select("demand_id", bound_in=_bound_in()), "demand_id", "inner"
    )
    rows = rows.sort(-pl.col("amount").abs(), maintain_order=True).select(
        "activity", "unit", "bound_in", location=_BOUND_LOCATION
    )
    return _described(rows, rulebook)
