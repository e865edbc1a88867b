"""Loads the sources of the study, or of one company, as datasets with their impacts."""

from collections.abc import Container, Mapping
from dataclasses import dataclass

import numpy as np
import polars as pl

from cradleline.datasets.characterisation.catalogue import describe
from cradleline.datasets.characterisation.datasets import IMPACTS, Datasets
from cradleline.datasets.characterisation.inventory.inventories import load_inventories
from cradleline.datasets.characterisation.lcia.factors import Factors, load_factors
from cradleline.datasets.characterisation.lcia.flow_maps import apply_maps
from cradleline.datasets.characterisation.lcia.impacts import (
    FINDINGS_WITH_FLOWS,
    characterise,
    split_into_terms,
)
from cradleline.datasets.characterisation.lcia.unknown_flows import UNCOUNTED, uncounted_impacts
from cradleline.datasets.characterisation.library import DATASET, Library, newest_first
from cradleline.datasets.characterisation.linking.demands import NEEDS_PROVIDER, characterised_flows
from cradleline.datasets.characterisation.linking.left_out import emitted_substances
from cradleline.datasets.characterisation.linking.link_findings import link_findings
from cradleline.datasets.characterisation.linking.network import ExternalImpacts, Network, Solution
from cradleline.datasets.characterisation.linking.provider_modules import doubtful_modules
from cradleline.datasets.characterisation.linking.providers import choose_providers
from cradleline.datasets.characterisation.plausibility.balances import mass_balances, water_balances
from cradleline.datasets.characterisation.plausibility.magnitudes import implausible_magnitudes
from cradleline.datasets.characterisation.plausibility.mass_ranges import implausible_masses
from cradleline.datasets.characterisation.source_findings import (
    about_repeats,
    about_sources,
    by_dataset,
)
from cradleline.datasets.characterisation.stated.modules import ChoiceError, choose
from cradleline.datasets.characterisation.stated.results import (
    compare_with_inventory,
    stated_results,
)
from cradleline.model.catalog.methods import Method, methods
from cradleline.model.codes import Floats
from cradleline.model.findings import format_message, gather
from cradleline.model.frames import first_per, lacking, lookup, rows_where, stack
from cradleline.model.tables.columns import RATINGS

_VERSION = ["dataset", "version"]


@dataclass(frozen=True)
class SourceTables:
    """The user's flow maps, impact tables and links that apply to a set of sources."""

    flow_maps: pl.DataFrame
    impact_tables: pl.DataFrame
    links: pl.DataFrame
    own_links: pl.DataFrame
    """Those of the links that belong to the same owner as the sources."""


def load_methods(library: Library, of_rulebooks: Container[str] = ()) -> dict[str, Factors]:
    """Load the factors of every known method, by its id.

    `of_rulebooks` holds the ids of the methods that the study's rulebooks calculate with.
    """
    return {
        name: load_factors(library, method, name in of_rulebooks)
        for name, method in methods().items()
    }


def _as_impacts(rows: pl.DataFrame) -> pl.DataFrame:
    """Give rows of processes, whose `source` is a number, the `source` and `origin` of IMPACTS."""
    return rows.with_columns(origin=pl.format("{}/{}", *DATASET), source="file")


def _providers(described: pl.DataFrame, upstream: Datasets) -> pl.DataFrame:
    """List every dataset that a link can name, preferring the owner's copy to the study's.

    An EPD gets no reference flow, so it is never linked automatically: it needs a module.
    """
    rows = pl.concat([described.with_columns(own=True), upstream.catalogue], how="diagonal_relaxed")
    usable = first_per(
        rows.filter(pl.col("refusal").is_null()), "dataset", pl.col("own").is_null(), newest_first()
    )
    return usable.select(
        "version",
        "reference_direction",
        "has_negative_reference",
        reference_flow=pl.when(pl.col("type").str.to_lowercase().ne_missing("epd")).then(
            "reference_flow"
        ),
        provider="dataset",
        provider_unit="unit",
        provider_location="location",
    )


def _external_impacts(method: Method, *collections: Datasets) -> ExternalImpacts:
    """Build the look-up of providers that are not among the inventories being solved.

    The first collection with results of the method counts. Results of another method never stand
    in, so such a provider's impacts are missing.
    """
    indicators = list(method.indicators)

    def find(provider: str) -> pl.DataFrame | None:
        for datasets in collections:
            rows = datasets.find(provider, method.id)
            if rows is not None:
                return rows
        return None

    def impacts(provider: str) -> tuple[Floats, bool]:
        rows = find(provider)
        try:
            if rows is not None and rows["fault"].is_null().all():
                return choose(rows, indicators)[0], bool(rows["terminated"][0])
        except ChoiceError:
            pass
        return np.full(len(indicators), np.nan), False

    return impacts


def _with_values(datasets: pl.DataFrame, method: Method, values: Floats) -> pl.DataFrame:
    """Attach a matrix of datasets × indicators as columns, with the method's id."""
    columns = (
        pl.Series(name, values[:, position], nan_to_null=True)
        for position, name in enumerate(method.indicators)
    )
    return datasets.with_columns(*columns, method=pl.lit(method.id))


def _catalogue(described: pl.DataFrame, impacts: pl.DataFrame) -> pl.DataFrame:
    """List each version of a dataset once, with the methods that it has results of."""
    names = pl.col("method").unique().sort().str.join(";")
    loaded = impacts.filter(pl.col("fault").is_null()).group_by(_VERSION).agg(methods=names)
    return lookup(first_per(described, _VERSION), loaded, _VERSION)


def _tabled_results(impact_tables: pl.DataFrame) -> pl.DataFrame:
    """Give the rows of impact tables the columns that the results of other datasets have."""
    return impact_tables.with_columns(
        source="file",
        origin=format_message("{} {}", "file", "version"),
        terminated=True,
        type=pl.lit("Impact table"),
    )


def _descriptions(processes: pl.DataFrame, tabled: pl.DataFrame) -> pl.DataFrame:
    """Describe the processes and the rows of impact tables in one table, without their results."""
    listed = tabled.select(
        *_VERSION,
        "name",
        "location",
        "unit",
        "type",
        "source",
        "reference_year",
        "valid_until",
        "compliance",
        *RATINGS,
    )
    return pl.concat([_as_impacts(processes), listed], how="diagonal_relaxed")


@dataclass(frozen=True)
class _LinkedDatasets:
    """The datasets of some sources with their providers chosen, ready for any method."""

    library: Library
    network: Network
    descriptions: pl.DataFrame
    """One row for each inventory of the network, in its order."""
    stated: pl.DataFrame
    """All results that the datasets state themselves."""
    stored: pl.DataFrame
    """The stated results of those inventories that need no provider."""
    only_results: Datasets
    """The datasets without an inventory, which can be providers too."""
    flow_maps: pl.DataFrame
    upstream: Datasets

    def solve(self, factors: Factors) -> tuple[Solution, list[pl.DataFrame]]:
        """Characterise the inventories and add their providers. Return the findings too."""
        method, network = factors.method, self.network
        term_impacts, flow_findings = characterise(
            network.inventories, network.terms, factors, self.flow_maps
        )
        external = _external_impacts(method, self.only_results, self.upstream)
        solution = network.solve(term_impacts, external)
        direct = _with_values(self.descriptions, method, solution.direct)
        tolerance = self.library.limits["stored_value_tolerance"]
        differing = compare_with_inventory(direct, self.stated, list(method.indicators), tolerance)
        return solution, [flow_findings, differing]

    def impacts(self, factors: Factors, solution: Solution) -> pl.DataFrame:
        """Tabulate a solution. Without any factors, an inventory keeps the results it stores."""
        method = factors.method
        rows = _with_values(self.descriptions, method, solution.impacts)
        if not factors.loaded:
            stored = self.stored.filter(pl.col("module").is_null(), method=method.id)
            rows = rows.update(stored.select(*DATASET, *method.indicators), on=list(DATASET))
        return rows.with_columns(terminated=pl.Series(solution.terminated))

    def check_flows(self, factors: Factors) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
        """Return an estimate of what unknown flows would add, and the water balances' findings."""
        inventories = self.network.inventories
        mapped = apply_maps(inventories.exchanges, self.flow_maps, factors)
        uncounted = uncounted_impacts(
            mapped, self.network, factors, self.library["flow"], self.upstream.uncounted
        )
        findings = water_balances(inventories.datasets, mapped, factors, self.library.limits)
        return uncounted, list(findings)


def load_datasets(
    library: Library,
    sources: list[int],
    factors: Mapping[str, Factors],
    tables: SourceTables,
    upstream: Datasets,
) -> Datasets:
    """Calculate the impacts per unit of every dataset in some sources, under each method in use.

    Inventories are characterised and linked to their providers. EPDs, supplier footprints and
    impact tables keep the results that they state. `upstream` holds further providers: for a
    company, the study's datasets.
    """
    inventories = load_inventories(library, sources)
    processes, properties = describe(library, inventories)
    stated, about_stated = stated_results(library, inventories.processes)
    stated = lookup(stated, processes, DATASET).with_columns(terminated=True)
    tabled = _tabled_results(tables.impact_tables)
    only_results = Datasets(
        stack([_as_impacts(rows_where(stated, "only_results")), tabled], IMPACTS)
    )
    described = _descriptions(processes, tabled)

    links = choose_providers(
        library,
        inventories,
        _providers(described, upstream),
        tables.links,
        characterised_flows(factors, tables.flow_maps),
        emitted_substances(factors, library["flow"]),
    )
    linked = links.filter(~pl.col("is_only_listed"))
    network = Network(inventories, split_into_terms(inventories, linked))
    datasets = lookup(inventories.datasets.select(*DATASET, "index"), processes, DATASET)
    findings = [*about_sources(library, sources), inventories.findings, about_stated]
    findings += [*link_findings(inventories, links, tables.own_links), *network.findings()]
    findings.append(doubtful_modules(datasets, linked, only_results.impacts, upstream.impacts))

    stored = lacking(stated.filter(~pl.col("only_results")), linked.filter(NEEDS_PROVIDER), DATASET)
    linked_datasets = _LinkedDatasets(
        library, network, datasets, stated, stored, only_results, tables.flow_maps, upstream
    )
    calculated, structures, uncounted = [], {}, []
    for method_factors in factors.values():
        if not method_factors.in_use:
            continue
        solution, method_findings = linked_datasets.solve(method_factors)
        calculated.append(linked_datasets.impacts(method_factors, solution))
        structures[method_factors.method.id] = solution.structure
        if method_factors.loaded and network.size:
            estimates, water_findings = linked_datasets.check_flows(method_factors)
            uncounted.append(estimates)
            findings += water_findings
        findings += method_findings

    calculated.append(stored.filter(~pl.col("method").is_in(list(structures))))
    impacts = stack([*map(_as_impacts, calculated), only_results.impacts], IMPACTS)
    findings.append(about_repeats(impacts.filter(pl.col("fault").is_null())))
    findings += mass_balances(inventories)
    rulebook_methods = [name for name, candidate in factors.items() if candidate.of_rulebook]
    findings.append(
        implausible_magnitudes(impacts, upstream.impacts, library.limits, rulebook_methods)
    )
    findings.append(implausible_masses(impacts))
    first_copy = pl.col("origin") == pl.col("origin").first().over(*_VERSION, "method")
    catalogue = _catalogue(described, impacts)
    all_findings = stack(findings, FINDINGS_WITH_FLOWS).unique(maintain_order=True)
    return Datasets(
        rows_where(impacts, first_copy),
        catalogue,
        properties,
        links.with_columns(dataset="uuid"),
        gather([all_findings]),
        structures,
        network,
        by_dataset(all_findings, catalogue, processes),
        uncounted=stack(uncounted, UNCOUNTED),
    )
