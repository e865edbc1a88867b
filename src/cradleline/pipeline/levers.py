"""Part of step 3: the levers of the results that are already in a run's folder.

It changes none of those results. A company's tables are cached as a whole.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.model.digest import digest
from cradleline.model.findings import (
    FINDINGS,
    errors,
    finding,
    flag,
    format_message,
    gather,
    rejections,
)
from cradleline.model.frames import conform, having, lacking
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.inputs import SUBSTITUTIONS
from cradleline.model.tables.levers import COMPANY_LEVERS, LEVERS
from cradleline.model.tables.model import Table
from cradleline.model.tables.published import ASSESSMENTS
from cradleline.pipeline.calculation.batches import divide_products
from cradleline.pipeline.calculation.results import Results
from cradleline.quality.validation.company import check_company, portfolio_of
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.results.levers import labels
from cradleline.results.levers.effects import Trial
from cradleline.results.levers.tables import Output, product_levers
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.cache_entries import NamedTables
from cradleline.runtime.progress import progress
from cradleline.runtime.published.folder import link_part, owner_folder, scan_parts
from cradleline.study.levers import Levers

_FINDINGS = "findings"
"""The name under which a company's findings on its levers are cached beside its tables."""


class _Substituted(NamedTuple):
    """A company's data under one substitution, with the findings of validating it."""

    label: labels.Label
    portfolio: Portfolio
    findings: pl.DataFrame

    def of(self, products: pl.DataFrame, rulebook: AnyRulebook) -> tuple[labels.Label, Portfolio]:
        """Return the label, and the portfolio of those of the products that stay valid."""
        valid = lacking(products, rejections(self.findings, rulebook.id), "product_id")
        return self.label, self.portfolio.detached(valid)


@dataclass(frozen=True)
class _Company:
    """One company of a run, whose results are in its `folder`."""

    results: Results
    name: str
    folder: Path
    settings: Levers

    @property
    def _found(self) -> pl.DataFrame:
        return self.results.validated[self.name].findings

    @cached_property
    def _tables(self) -> Tables:
        return self.results.inputs.tables(self.name)

    @cached_property
    def _portfolio(self) -> Portfolio:
        return portfolio_of(self._tables, self._found, self.results.inputs.study.year)

    @cached_property
    def _private(self) -> Datasets:
        return self.results.background.private(self.name, self._tables, self._found)

    @cached_property
    def _substituted(self) -> list[_Substituted]:
        """Apply and validate each substitution that changes a recipe, as a scenario would."""
        inputs, found = self.results.inputs, []
        on_cells = errors(self._found).filter(pl.col("rulebook").is_null())
        named = self.settings.named_substitutions()
        for number, (lever_id, given) in enumerate(named.items(), start=1):
            row = pl.DataFrame([given.model_dump() | {"file": STUDY_FILE, "row": number}])
            tables = inputs.with_substitutions(self.name, conform(row, SUBSTITUTIONS.input_schema))
            if tables["recipes"].equals(self._tables["recipes"]):
                continue
            earlier = gather([on_cells, errors(tables[ABOUT_FILES])])
            findings = check_company(tables, earlier, inputs.study)
            portfolio = portfolio_of(tables, findings, inputs.study.year)
            found.append(_Substituted(labels.of_substitution(lever_id, given), portfolio, findings))
        return found

    def _published(self, table: Table, rows: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
        return conform(set_columns(rows, company=self.name, rulebook=rulebook.id), table.schema)

    def _trials(
        self, rulebook: AnyRulebook, assessed: pl.DataFrame
    ) -> Iterator[tuple[pl.DataFrame, Output]]:
        """Yield for each batch of assessments its rows of `levers`, and its weighted sums."""
        available = self.results.background.available(
            rulebook, self._private, self._tables[BINDINGS.name], self._found
        )
        products = assessed.select("product_id").unique(maintain_order=True)
        for some in divide_products(products, self._portfolio, rulebook):
            keys = having(assessed, some, "product_id")
            before, effects = Trial(self.name, keys, rulebook, available, self.settings).effects(
                self._portfolio.detached(some),
                [each.of(some, rulebook) for each in self._substituted],
            )
            rows = product_levers(keys, before, effects, rulebook)
            yield rows, Output.of(keys, before, effects, rulebook)

    def tables(self) -> NamedTables:
        """Yield the parts of the published tables, each named after its table, and the findings."""
        progress.info("Trying the levers of %s", self.name)
        listed, found = scan_parts([self.folder], ASSESSMENTS).collect(), []
        for place, rulebook in enumerate(self.results.rulebooks):
            covered, outputs = listed.filter(rulebook=rulebook.id), []
            if (assessed := covered.filter(pl.col("status") != "rejected")).is_empty():
                continue
            for number, (rows, output) in enumerate(self._trials(rulebook, assessed)):
                outputs.append(output)
                name = f"{LEVERS.name}-{place:03}-{number:05}"
                yield name, self._published(LEVERS, rows, rulebook)
            whole, method = Output.added(outputs), rulebook.method()
            rows = whole.ranking(method, covered["product_id"].n_unique())
            name = f"{COMPANY_LEVERS.name}-{place:03}"
            yield name, self._published(COMPANY_LEVERS, rows, rulebook)
            found.append(self._about_incomplete(whole.incomplete(method), rulebook))
        yield _FINDINGS, gather(found)

    def _about_incomplete(self, levers: pl.DataFrame, rulebook: AnyRulebook) -> pl.DataFrame:
        message = format_message(
            'The effect of "{}" is unknown for {} of the products, which the change would reject, '
            "leave incomplete, or give a further data gap. To see why, write the lever {} out with "
            "`cradleline levers --write`, and run the study.",
            "change",
            "products",
            "lever",
        )
        where = {"company": self.name, "rulebook": rulebook.id, "file": STUDY_FILE}
        return flag(
            levers, "warning", "lever_incomplete", message, subject=pl.col("lever"), **where
        )


def _without_effect(settings: Levers, folders: list[Path], found: pl.DataFrame) -> pl.DataFrame:
    """Warn about each substitution that no company's ranking or findings name."""
    if not settings.substitutions:
        return gather([])
    ranked = scan_parts(folders, COMPANY_LEVERS).select("lever").collect().to_series()
    return gather(
        finding(
            "warning",
            "lever_without_effect",
            f"Replacing {given.material} by {given.replacement} changes no complete result. Check "
            "its spelling under `levers`, or remove it.",
            file=STUDY_FILE,
            subject=lever_id,
        )
        for lever_id, given in settings.named_substitutions().items()
        if lever_id not in ranked and lever_id not in found["subject"]
    )


def add_levers(results: Results, folder: Path) -> pl.DataFrame:
    """Link each company's levers into a run's folder, if they are on, and return the findings."""
    if (settings := results.inputs.study.levers_in_force()) is None:
        return gather([])
    folders, found = [], []
    for name in results.inputs.companies:
        company = _Company(results, name, owner_folder(folder, name), settings)
        folders.append(company.folder)
        key = digest("levers", settings.model_dump(), results.key(name))
        stored = results.cache.tables(key, company.tables)
        for part, file in sorted(stored.files.items()):
            if part != _FINDINGS:
                link_part(company.folder, part.partition("-")[0], file)
        found.append(stored.read(_FINDINGS, FINDINGS))
    return gather([*found, _without_effect(settings, folders, gather(found))])
