"""A company's products and own averages as aggregated datasets, from a run and its kept inputs."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.details import Details, details_of_average, details_of_product
from cradleline.documents.exchange import verification
from cradleline.documents.exchange.sources import Sources
from cradleline.documents.exports.remarks import listed
from cradleline.model.catalog.methods import GWP_GHG
from cradleline.model.frames import conform, having, stack, totals
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.ilcd import INCOMPLETE
from cradleline.model.understated import understated_notes
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validate import validated_owners
from cradleline.results.aggregation.dataset import RESULTS, Aggregated, Profile
from cradleline.results.aggregation.inventory import Tracer
from cradleline.results.aggregation.making import described
from cradleline.results.aggregation.tabular import DQR, PROPERTIES, content_of, version_of
from cradleline.results.aggregation.uses import per_impact
from cradleline.results.binding.bindings import BUILT_IN
from cradleline.results.scoring.lines import bind_lines
from cradleline.rulebooks.factory.location_based import is_location_based
from cradleline.rulebooks.lines import ASSESSMENT, DEFAULT_VARIANT, LINES, set_columns
from cradleline.rulebooks.registry import AnyRulebook
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.run import cache_of
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.warehouse.versions import version_number
from cradleline.sector.ledger import MEMBERS
from cradleline.sector.publication import own_averages
from cradleline.sector.sums import SCHEMAS, Sums
from cradleline.study.published import published_rulebook

_REPEATED_ENTRIES = (
    *("owner", "declaration_number", "issue_date", "valid_until", "classification", "product_code"),
    *("description", "application", "manufacturing", "representativeness"),
    *("programme_operator", *verification.COLUMNS),
)
"""The columns of `declarations` that the exchange files of an EPD repeat."""


def _entered(details: Details, columns: Iterable[str]) -> dict[str, str]:
    return {column: entry for column in columns if (entry := details.text(column))}


class Aggregator:
    """Builds aggregated datasets from a run's results and the inputs that it has kept."""

    def __init__(self, run: PublishedRun, store: RunStore, only: str | None = None) -> None:
        """Load the run's inputs. With `only`, it serves that company and validates no other."""
        self.run, self.store, self.inputs = run, store, Inputs.of(store, cache_of(run.workdir))
        if only is not None:
            self.inputs = replace(self.inputs, companies=[only])
        self._validated = validated_owners(self.inputs)
        self._background = Background(self.inputs, self._validated[None].findings)
        self._tracers: dict[tuple[str, str], Tracer] = {}
        self._plants: dict[str, pl.DataFrame] = {}
        self._sources: dict[str, Sources] = {}

    def _tracer(self, company: str, rulebook: AnyRulebook) -> Tracer:
        if (company, rulebook.id) not in self._tracers:
            tables, found = self.inputs.tables(company), self._validated[company].findings
            private = self._background.private(company, tables, found)
            available = self._background.available(rulebook, private, tables[BINDINGS.name], found)
            self._tracers[company, rulebook.id] = self._background.tracer(available, company)
            self._plants[company] = tables["plants"]
        return self._tracers[company, rulebook.id]

    def _country(self, company: str, sites: pl.DataFrame) -> str | None:
        countries = having(self._plants[company], sites, "plant_id")["country"].unique()
        return countries[0] if len(countries) == 1 else None

    def _profile(self, company: str, details: Details, lines: pl.DataFrame) -> Profile:
        """Gather an EPD's entries in `declarations`, and the sources of its lines' datasets."""
        if company not in self._sources:
            self._sources[company] = Sources(self.run, company)
        used = lines.select("dataset", "version").drop_nulls("dataset").unique()
        return Profile(
            is_of_company=True,
            entries=_entered(details, _REPEATED_ENTRIES),
            sources=self._sources[company].of(used.rows()),
        )

    def _product_profile(
        self, own: dict[str, Any], details: Details, facts: dict[str, Any], scenarios: pl.Series
    ) -> Profile:
        """Describe a product's EPD, with its GWP-GHG in each of the dataset's `scenarios`."""
        lines = self._table("inventory", own, variant=own["variant"])
        variants = scenarios.unique().replace(DEFAULT_VARIANT, own["variant"])
        rows = self._table("gwp_ghg", own).filter(pl.col("variant").is_in(variants.implode()))
        by_module = totals(rows, ["variant", "module"], value=pl.col("value")).with_columns(
            scenario=pl.col("variant").replace(own["variant"], DEFAULT_VARIANT),
            indicator=pl.lit(GWP_GHG),
        )
        return replace(
            self._profile(own["company"], details, lines),
            product_type=own["product_type"],
            service_life_years=facts.get("service_life_years"),
            gwp_ghg=conform(by_module, RESULTS).drop_nulls("value"),
        )

    def _dataset_names(self, company: str, datasets: list[str]) -> dict[str, str]:
        """Name some datasets. A company's private ones go before the study's."""
        known = pl.concat(self.run.scan("datasets", owner) for owner in (None, company))
        rows = known.filter(pl.col("dataset").is_in(datasets)).select("dataset", "name").collect()
        names = dict(rows.rows())
        return {each: words.dataset_name(each, names.get(each)) for each in datasets}

    def _with_inventory(
        self,
        company: str,
        rulebook: AnyRulebook,
        uses: pl.DataFrame,
        sites: pl.DataFrame,
        **about: Any,
    ) -> Aggregated:
        tracer = self._tracer(company, rulebook)
        uses = uses.filter(pl.col("dataset") != BUILT_IN)
        exchanges, without = tracer.inventory(uses)
        whole = about["results"].filter(pl.col("module").is_null(), scenario=DEFAULT_VARIANT)
        reasons = [
            f"These datasets have results but no inventory: {listed(without)}."
            if without
            else None,
            tracer.shortfall(exchanges, dict(whole.select("indicator", "value").rows())),
        ]
        dataset = described(
            self.inputs.study,
            rulebook,
            company,
            location=self._country(company, sites),
            lacks=" ".join([INCOMPLETE, *filter(None, reasons)]) if any(reasons) else None,
            exchanges=exchanges.drop_nulls("amount"),
            without_inventory=self._dataset_names(company, without),
            is_verified=verification.Verification.of(about["profile"].entries) is not None,
            **about,
        )
        if not dataset.is_average and rulebook.method().is_ef:
            direct = tracer.inventory(uses.filter("is_elementary"))[0]
            dataset = replace(dataset, direct=direct, parts=tracer.parts(uses))
        number = version_number(self.store, dataset.uuid, content_of(dataset))
        return replace(dataset, version=version_of(number))

    def _results(self, own: dict[str, Any], rulebook: AnyRulebook) -> pl.DataFrame:
        """Collect the results. An EPD's default variant has the other variants as its scenarios."""
        variants, value = [own["variant"]], pl.when("complete").then("value")
        if own["variant"] == DEFAULT_VARIANT and not rulebook.method().is_ef:
            sound = self._table("assessments", own).filter(status="ok")
            sound = sound.filter(~is_location_based(rulebook.settings))
            variants = [
                name for name in sound["variant"] if name not in rulebook.sensitivity_variants
            ]
        rows = [self._table("footprints", own).with_columns(value=value)]
        if not rulebook.method().is_ef:
            stages = self._table("stage_results", own).filter("declared")
            rows.append(totals(stages, ["variant", "module", "indicator"], value=value))
        scenario = pl.col("variant").replace(own["variant"], DEFAULT_VARIANT)
        chosen = (
            set_columns(each.filter(pl.col("variant").is_in(variants)), scenario=scenario)
            for each in rows
        )
        return stack(chosen, RESULTS).drop_nulls("value")

    def _table(self, name: str, own: dict[str, Any], **more: str) -> pl.DataFrame:
        rows = self.run.scan(name, own["company"])
        return rows.filter(product_id=own["product_id"], rulebook=own["rulebook"], **more).collect()

    def _notes(self, own: dict[str, Any]) -> Iterator[str]:
        """Say what an assessment leaves out, and the basis of its electricity if it has two."""
        variant = own["variant"]
        if gaps := self._table("gaps", own, variant=variant)["activity"].n_unique():
            yield f"It leaves out {gaps} data gaps that the study or the rulebook accepts."
        yield from understated_notes(self._table("footprints", own, variant=variant))
        figures = self._table("programme_figures", own)
        bases = dict(figures.select("variant", "electricity_basis").rows())
        if len(set(bases.values())) > 1:
            yield f"Its electricity is {bases[variant].replace('_', '-')}."

    def _uses(
        self, own: dict[str, Any], rulebook: AnyRulebook
    ) -> tuple[pl.DataFrame, pl.DataFrame]:
        """Return the lines of an assessment's total, and what they take from each dataset."""
        lines = self._table("inventory", own, variant=own["variant"])
        beyond = [stage.module for stage in rulebook.stages if not stage.in_total]
        lines = lines.filter(~pl.col("module").is_in(beyond).fill_null(False)) if beyond else lines
        keys, available = (
            lines.select(ASSESSMENT).head(1),
            self._tracer(own["company"], rulebook).available,
        )
        bound, unit_impacts = bind_lines(conform(lines, LINES), keys, available)
        uses = per_impact(bound, unit_impacts)[bound.impact].with_columns(lines["dataset_amount"])
        return lines, uses.filter("counts")

    def traceable(self, own: dict[str, Any]) -> tuple[Tracer, pl.DataFrame]:
        """Return the tracer for an assessment, and the uses of datasets that it is to trace."""
        rulebook = published_rulebook(self.run, own["rulebook"])
        _, uses = self._uses(own, rulebook)
        return self._tracer(own["company"], rulebook), uses.filter(pl.col("dataset") != BUILT_IN)

    def product(self, own: dict[str, Any]) -> Aggregated:
        """Build the dataset of one assessment. `own` is its row, with the status `ok`."""
        rulebook = published_rulebook(self.run, own["rulebook"])
        variant = {"variant": own["variant"]}
        lines, uses = self._uses(own, rulebook)
        facts = (
            dict(self._table("parameters", own, **variant).select("parameter", "value").rows())
            | own
        )
        quality = self._table("study_quality", own, scope="study", **variant).rows(named=True)
        name = own["name"] or own["product_id"]
        results = self._results(own, rulebook)
        details = details_of_product(self.run, own["company"], own["product_id"], own["rulebook"])
        if rulebook.method().is_ef:
            profile = Profile(entries=_entered(details, verification.COLUMNS))
        else:
            profile = self._product_profile(own, details, facts, results["scenario"])
        return self._with_inventory(
            own["company"],
            rulebook,
            uses,
            lines,
            product=(own["product_id"], own["variant"]),
            name=name if own["variant"] == DEFAULT_VARIANT else f"{name} ({own['variant']})",
            notes=list(self._notes(own)),
            ratings={n: quality[0][n] if quality else None for n in DQR if rulebook.method().is_ef},
            properties={n: facts[n] for n in PROPERTIES if facts.get(n) is not None},
            results=results,
            profile=profile,
        )

    def averages(self, company: str, group: str) -> Iterator[Aggregated]:
        """Build the dataset of a company's own average of a group, under each rulebook."""
        folder = self.run.path / MEMBERS
        tables = {
            name: stack((pl.read_parquet(f.read_bytes()) for f in folder.glob(f"{name}/*")), schema)
            for name, schema in SCHEMAS.items()
        }
        for average in own_averages(Sums.of([tables]).only(company=company), self.inputs.study):
            if average.name == group:
                profile = Profile()
                if not average.rulebook.method().is_ef:
                    details = details_of_average(self.run, company, group, average.rulebook.id)
                    profile = self._profile(company, details, average.uses())
                yield self._with_inventory(
                    company,
                    average.rulebook,
                    average.uses(),
                    average.members(),
                    group=group,
                    name=f"Average of {group} by {company}",
                    notes=average.notes(),
                    ratings=average.ratings(),
                    properties=average.properties(),
                    results=average.results(),
                    profile=profile,
                )
