"""From the sources of the study, or of one company, to its datasets with their impacts."""

from collections.abc import Container, Iterator, Mapping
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
from cradleline.datasets.characterisation.linking.network import Network, Outside
from cradleline.datasets.characterisation.linking.provider_modules import doubtful_modules
from cradleline.datasets.characterisation.linking.providers import choose_providers
from cradleline.datasets.characterisation.plausibility.balances import mass_balances, water_balances
from cradleline.datasets.characterisation.plausibility.magnitudes import implausible_magnitudes
from cradleline.datasets.characterisation.plausibility.mass_ranges import implausible_masses
from cradleline.datasets.characterisation.stated.modules import ChoiceError, choose
from cradleline.datasets.characterisation.stated.results import (
    compare_with_inventory,
    stated_results,
)
from cradleline.model.catalog.methods import Method, methods
from cradleline.model.codes import Floats
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import expand, first_per, having, lacking, lookup, stack
from cradleline.model.tables.columns import RATINGS
from cradleline.model.tables.datasets import DATASET_FINDINGS

_VERSION = ["dataset", "version"]


@dataclass(frozen=True)
class Given:
    """The tables that go with some sources."""

    flow_maps: pl.DataFrame
    impact_tables: pl.DataFrame
    links: pl.DataFrame
    own_links: pl.DataFrame
    """Those of the links that belong to the same owner as the sources."""


def load_methods(library: Library, of_rulebooks: Container[str] = ()) -> dict[str, Factors]:
    return {
        name: load_factors(library, method, name in of_rulebooks)
        for name, method in methods().items()
    }


def _source_findings(library: Library, sources: list[int]) -> Iterator[pl.DataFrame]:
    chosen = pl.col("source").is_in(sources)
    yield flag(
        library["fault"].filter(chosen).with_columns(file=library.file()),
        "warning",
        pl.col("check"),
        pl.col("message"),
        subject=pl.col("member"),
    )
    unnamed = library["method"].filter(chosen, pl.col("source").is_in(library.sources_of(None)))
    yield flag(
        having(unnamed, library["factor"], DATASET)
        .select(file=library.file())
        .unique(maintain_order=True),
        "warning",
        "method_not_named",
        "The source holds LCIA methods, which are ignored. To use them, list the source in "
        "study.yaml with its `method`, since a UUID does not tell EF versions apart.",
    )


def _repeats(impacts: pl.DataFrame) -> pl.DataFrame:
    used = first_per(impacts, ["dataset", "method"], newest_first())
    repeated = impacts.filter(pl.col("origin").n_unique().over("dataset", "method") > 1)
    files = pl.col("source").unique(maintain_order=True).str.join(" and ")
    copies = repeated.group_by("dataset", "method").agg(files=files)
    is_of_ecoinvent = pl.col("dataset").str.contains(r"^[0-9a-f-]{36}_[0-9a-f-]{36}$")
    by_name = (
        " If ecoinvent's workbooks are of different system models, put 'Cut-off' or 'EN15804' "
        "into their file names, and each rulebook takes the one that fits it."
    )
    return flag(
        first_per(lookup(used, copies, ["dataset", "method"], "inner"), "dataset"),
        "warning",
        "repeated_dataset",
        format_message(
            "'{}' is loaded more than once, from {}. Bindings get the newest version, and among "
            "equals the one listed first: {}. To use another copy, remove this one, or list the "
            "other's source first.{}",
            "name",
            "files",
            pl.format("version {} from {}", "version", "source").fill_null(pl.col("source")),
            pl.when(is_of_ecoinvent).then(pl.lit(by_name)).otherwise(pl.lit("")),
        ),
        file=pl.col("source"),
        subject=pl.col("dataset"),
    )


def _as_impacts(rows: pl.DataFrame) -> pl.DataFrame:
    """Rows of processes, whose `source` is a number, as rows of IMPACTS."""
    return rows.with_columns(origin=pl.format("{}/{}", *DATASET), source="file")


def _providers(own: pl.DataFrame, upstream: Datasets) -> pl.DataFrame:
    """Every dataset that a link can name. An EPD has no flow to fit by, since it needs a module."""
    rows = pl.concat([own.with_columns(own=True), upstream.catalogue], how="diagonal_relaxed")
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


def _outside(method: Method, *holders: Datasets) -> Outside:
    """Results of another method never stand in, so the provider then has none."""
    indicators = list(method.indicators)

    def impacts(provider: str) -> tuple[Floats, bool]:
        found = (
            rows for holder in holders if (rows := holder.find(provider, method.id)) is not None
        )
        rows = next(found, None)
        try:
            if rows is not None and rows["fault"].is_null().all():
                return choose(rows, indicators)[0], bool(rows["terminated"][0])
        except ChoiceError:
            pass
        return np.full(len(indicators), np.nan), False

    return impacts


def _with_values(datasets: pl.DataFrame, method: Method, values: Floats) -> pl.DataFrame:
    columns = (
        pl.Series(name, values[:, n], nan_to_null=True) for n, name in enumerate(method.indicators)
    )
    return datasets.with_columns(*columns, method=pl.lit(method.id))


def _catalogue(described: pl.DataFrame, impacts: pl.DataFrame) -> pl.DataFrame:
    names = pl.col("method").unique().sort().str.join(";")
    loaded = impacts.filter(pl.col("fault").is_null()).group_by(_VERSION).agg(methods=names)
    return lookup(first_per(described, _VERSION), loaded, _VERSION)


def _by_dataset(
    findings: pl.DataFrame, catalogue: pl.DataFrame, processes: pl.DataFrame
) -> pl.DataFrame:
    """The findings whose subject is a dataset, by its id or by its place in the source."""
    by_id = having(findings.with_columns(dataset="subject"), catalogue, "dataset")
    places = processes.select("file", "dataset", subject="member").unique(maintain_order=True)
    by_place = expand(lacking(findings, by_id, "subject"), places, ["file", "subject"])
    return stack([by_id, by_place], DATASET_FINDINGS.schema)


def load_datasets(
    library: Library,
    sources: list[int],
    factors: Mapping[str, Factors],
    given: Given,
    upstream: Datasets,
) -> Datasets:
    """`upstream` holds further providers: for a company, the study's datasets."""
    inventories = load_inventories(library, sources)
    processes, properties = describe(library, inventories)
    stated, about_stated = stated_results(library, inventories.processes)
    stated = lookup(stated, processes, DATASET).with_columns(terminated=True)
    tabled = given.impact_tables.with_columns(
        source="file",
        origin=format_message("{} {}", "file", "version"),
        terminated=True,
        type=pl.lit("Impact table"),
    )
    only_results = Datasets(stack([_as_impacts(stated.filter("only_results")), tabled], IMPACTS))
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
    described = pl.concat([_as_impacts(processes), listed], how="diagonal_relaxed")

    links = choose_providers(
        library,
        inventories,
        _providers(described, upstream),
        given.links,
        characterised_flows(factors, given.flow_maps),
        emitted_substances(factors, library["flow"]),
    )
    linked = links.filter(~pl.col("is_only_listed"))
    network = Network(inventories, split_into_terms(inventories, linked))
    datasets = lookup(inventories.datasets.select(*DATASET, "index"), processes, DATASET)
    findings = [*_source_findings(library, sources), inventories.findings, about_stated]
    findings += [*link_findings(inventories, links, given.own_links), *network.findings()]
    findings.append(doubtful_modules(datasets, linked, only_results.impacts, upstream.impacts))
    # Without a method's factors, an aggregated inventory still has the results that it stores.
    calculated, structures, uncounted = [], {}, []
    stored = lacking(stated.filter(~pl.col("only_results")), linked.filter(NEEDS_PROVIDER), DATASET)
    for loaded in (each for each in factors.values() if each.in_use):
        method = loaded.method
        of_terms, found = characterise(inventories, network.terms, loaded, given.flow_maps)
        solution = network.solve(of_terms, _outside(method, only_results, upstream))
        rows = _with_values(datasets, method, solution.impacts)
        if not loaded.loaded:
            own_results = stored.filter(pl.col("module").is_null(), method=method.id)
            rows = rows.update(own_results.select(*DATASET, *method.indicators), on=list(DATASET))
        calculated.append(rows.with_columns(terminated=pl.Series(solution.terminated)))
        structures[method.id] = solution.structure
        if loaded.loaded and network.size:
            mapped = apply_maps(inventories.exchanges, given.flow_maps, loaded)
            uncounted.append(
                uncounted_impacts(mapped, network, loaded, library["flow"], upstream.uncounted)
            )
            findings += water_balances(inventories.datasets, mapped, loaded, library.limits)
        own = _with_values(datasets, method, solution.own)
        tolerance = library.limits["stored_value_tolerance"]
        findings += [found, compare_with_inventory(own, stated, list(method.indicators), tolerance)]

    calculated.append(stored.filter(~pl.col("method").is_in(list(structures))))
    impacts = stack([*map(_as_impacts, calculated), only_results.impacts], IMPACTS)
    findings.append(_repeats(impacts.filter(pl.col("fault").is_null())))
    findings += mass_balances(inventories)
    wanted = [name for name, each in factors.items() if each.of_rulebook]
    findings.append(implausible_magnitudes(impacts, upstream.impacts, library.limits, wanted))
    findings.append(implausible_masses(impacts))
    first_copy = pl.col("origin") == pl.col("origin").first().over(*_VERSION, "method")
    catalogue = _catalogue(described, impacts)
    found = stack(findings, FINDINGS_WITH_FLOWS).unique(maintain_order=True)
    return Datasets(
        impacts.filter(first_copy),
        catalogue,
        properties,
        links.with_columns(dataset="uuid"),
        gather([found]),
        structures,
        network,
        _by_dataset(found, catalogue, processes),
        uncounted=stack(uncounted, UNCOUNTED),
    )
