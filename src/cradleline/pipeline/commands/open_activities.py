"""The activities of a study that have no dataset yet, largest first, and candidates for them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import polars as pl

from cradleline.datasets.search.suggest import SUGGESTIONS, WANTED, suggest
from cradleline.model.frames import conform, first_per, lacking, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.background import BINDINGS
from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.commands.dataset_search import catalogue_for, chosen_companies
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.readers.input_tables import Tables
from cradleline.results.open_activities import (
    OPEN_ACTIVITIES,
    NeededFor,
    largest_first,
    names_as_typed,
    open_in_benchmark,
    open_under_rulebook,
)
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.folder import owner_folder, scan_parts
from cradleline.runtime.run import Run


@dataclass
class OpenActivities:
    """The open activities of a run that is calculated but not published."""

    run: Run
    inputs: Inputs
    findings: pl.DataFrame

    @cached_property
    def _background(self) -> Background:
        return Background(self.inputs, self.findings)

    def _under(self, rulebook: AnyRulebook, company: str, tables: Tables) -> pl.DataFrame:
        def bindings() -> pl.DataFrame:
            own = tables[BINDINGS.name]
            return self._background.available(rulebook, None, own, self.findings).bindings

        return open_under_rulebook(owner_folder(self.run.staging, company), rulebook, bindings)

    def of_company(self, company: str) -> pl.DataFrame:
        """Return a company's open activities as OPEN_ACTIVITIES, largest first.

        A rejected product has no inventory lines, so its activities are not among them.
        """
        tables = self.inputs.tables(company, as_typed=True)
        found = (
            self._under(each, company, tables) for each in self.inputs.study.active_rulebooks()
        )
        rows = first_per(largest_first(stack(found, OPEN_ACTIVITIES)), WANTED)
        rows = lookup(rows.drop("as_typed", "context"), names_as_typed(tables), "activity")
        return conform(rows.with_columns(company=pl.lit(company)), OPEN_ACTIVITIES)

    def of_benchmarks(self) -> pl.DataFrame:
        """Return the open activities of the benchmarks, which only the study's bindings serve."""
        found = []
        for rulebook in self.inputs.study.active_rulebooks():
            found.append(open_in_benchmark(rulebook, self._background.available(rulebook)))
        rows = first_per(stack(found, OPEN_ACTIVITIES), WANTED)
        return rows.with_columns(needed_for=pl.lit(NeededFor.BENCHMARK.value))

    def listed(self, company: str | None) -> pl.DataFrame:
        """Return the open activities of one company, or else of all and of the benchmarks."""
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
            unbound = found.of_company(name).filter(
                pl.col("needed_for") != NeededFor.ACCEPTED_GAP.value
            )
            ranked.append(found.candidates(unbound, name))
    return stack(ranked, SUGGESTIONS)
