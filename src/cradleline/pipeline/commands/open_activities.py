"""The activities of a study that have no dataset yet, largest first, and candidates for them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path

import polars as pl

from cradleline.datasets.search.suggest import SUGGESTIONS, WANTED, suggest
from cradleline.model.catalog.units import conversion
from cradleline.model.frames import Schema, conform, first_per, lacking, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.background import BINDINGS, NO_DATASET
from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.commands.dataset_search import catalogue_for, chosen_companies
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.readers.input_tables import Tables
from cradleline.results.binding.bindings import PLACE, Level, choose
from cradleline.results.scoring.lines import bind_lines
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.folder import owner_folder, scan_parts
from cradleline.runtime.run import Run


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
    """The most urgent reason first. Within it masses come first, each kind by its yearly amount."""
    is_mass = conversion(pl.col("unit"), pl.lit("kg")).is_not_null()
    return rows.sort(_URGENCY, ~is_mass, -_AMOUNT, nulls_last=True, maintain_order=True)


def _as_typed(tables: Tables) -> pl.DataFrame:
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
    """The same for the heating savings, which have no yearly amount."""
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


@dataclass
class OpenActivities:
    """Those of a run that is calculated and not published."""

    run: Run
    inputs: Inputs
    findings: pl.DataFrame

    @cached_property
    def _background(self) -> Background:
        return Background(self.inputs, self.findings)

    def _under(self, rulebook: AnyRulebook, company: str, tables: Tables) -> pl.DataFrame:
        owner = owner_folder(self.run.staging, company)
        found = [_yearly_lines(owner, rulebook.id), _savings_lines(owner, rulebook.id)]
        lines = pl.concat(found, how="diagonal").sort("product_id", *_DEMAND)
        if lines.is_empty():
            return lines
        available = self._background.available(rulebook, None, tables[BINDINGS.name], self.findings)
        chosen = choose(lines.select(PLACE).unique(), available.bindings)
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

    def of_company(self, company: str) -> pl.DataFrame:
        """As OPEN_ACTIVITIES, largest first. A rejected product has no lines, and so adds none."""
        tables = self.inputs.tables(company, as_typed=True)
        found = (
            self._under(each, company, tables) for each in self.inputs.study.active_rulebooks()
        )
        rows = first_per(largest_first(stack(found, OPEN_ACTIVITIES)), WANTED)
        rows = lookup(rows.drop("as_typed", "context"), _as_typed(tables), "activity")
        return conform(rows.with_columns(company=pl.lit(company)), OPEN_ACTIVITIES)

    def of_benchmarks(self) -> pl.DataFrame:
        """The same for the recalculated benchmarks, which only the study's bindings serve."""
        found = []
        for rulebook in self.inputs.study.active_rulebooks():
            if (representative := rulebook.representative()) is None:
                continue
            inventory, available = representative[0], self._background.available(rulebook)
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
            found.append(_described(rows, rulebook))
        rows = first_per(stack(found, OPEN_ACTIVITIES), WANTED)
        return rows.with_columns(needed_for=pl.lit(NeededFor.BENCHMARK.value))

    def listed(self, company: str | None) -> pl.DataFrame:
        """Those of one company, or else of all companies and of the benchmarks."""
        if company is not None:
            return self.of_company(company)
        rows = stack(map(self.of_company, self.inputs.companies), OPEN_ACTIVITIES)
        further = lacking(self.of_benchmarks(), rows, ["method", "activity"])
        return largest_first(pl.concat([rows, further]))

    def rejected_products(self, company: str | None) -> int:
        """How many products could not be calculated, so that their activities are not listed."""
        companies = self.inputs.companies if company is None else [company]
        owners = [owner_folder(self.run.staging, name) for name in companies]
        rows = scan_parts(owners, published.ASSESSMENTS).filter(status="rejected")
        return rows.select("company", "product_id").unique().collect().height

    def candidates(self, wanted: pl.DataFrame, company: str | None) -> pl.DataFrame:
        """SUGGESTIONS for the rows. Private datasets are among them only for a named company."""
        if wanted.is_empty():
            return stack([], SUGGESTIONS)
        catalogue = catalogue_for(self.run, company)  # type: ignore[arg-type, unused-ignore]
        return suggest(wanted.select(*WANTED, "default", "context"), catalogue)


@contextmanager
def open_activities(
    study: Path, workdir: Path | None, company: str | None
) -> Iterator[OpenActivities]:
    """Calculate the study without publishing it. A `company` that it lacks is an error."""
    with new_run(study, workdir) as run:
        ingest(run)
        chosen_companies(run, company)
        validate(run)
        calculate(run, with_scenarios=False)
        with run.store() as store:
            yield OpenActivities(run, Inputs.of(store, run.cache), store.findings())


def suggestions(study: Path, workdir: Path | None, company: str | None) -> pl.DataFrame:
    """Candidates for what keeps each company's results incomplete, in the order of `bind`."""
    with open_activities(study, workdir, company) as found:
        ranked = []
        for name in found.inputs.companies if company is None else [company]:
            unbound = found.of_company(name).filter(_NEED != NeededFor.ACCEPTED_GAP.value)
            ranked.append(found.candidates(unbound, name))
    return stack(ranked, SUGGESTIONS)
