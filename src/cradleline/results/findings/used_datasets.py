"""The findings on the datasets and bindings that a company or a benchmark uses."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.plausibility.magnitudes import TOO_HIGH, TOO_LOW
from cradleline.datasets.characterisation.usage import on_datasets, with_providers
from cradleline.model.catalog.units import dimension
from cradleline.model.findings import errors, gather
from cradleline.model.frames import Schema, conform, having, lacking, rows_where, stack
from cradleline.model.tables.published import INTERMEDIATE_INVENTORY, INVENTORY, SAVINGS_INVENTORY
from cradleline.results.binding.bindings import Level, choose
from cradleline.results.binding.freight import MENDING_FACTOR
from cradleline.rulebooks.registry import AnyRulebook

_NAMING_DATASETS = ("dataset", "electricity_dataset", "transport_dataset", "generic_dataset")
_ROW = ["file", "row"]
DATASETS_IN_LINES: Schema = dict.fromkeys(["activity", "variety", "dataset"], pl.String)
_BINDINGS: Schema = {
    **dict.fromkeys(["activity", *_NAMING_DATASETS, "file"], pl.String),
    "row": pl.Int64,
    "level": pl.Int8,
    "factor": pl.Float64,
}


def named_datasets(bindings: pl.DataFrame) -> set[str]:
    """The datasets that bindings name, as their own or as a replacing provider."""
    return {name for column in _NAMING_DATASETS for name in bindings[column].drop_nulls()}


def datasets_in_lines(tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """Return the distinct activities in the inventories among some tables, with their datasets."""
    found = []
    for table in (INVENTORY, SAVINGS_INVENTORY, INTERMEDIATE_INVENTORY):
        if table.name in tables:
            columns = [name for name in DATASETS_IN_LINES if name in table.names]
            found.append(tables[table.name].select(columns).unique(maintain_order=True))
    return stack(found, DATASETS_IN_LINES)


def bindings_of_batch(
    uses: pl.DataFrame, offered: pl.DataFrame, findings: pl.DataFrame
) -> pl.DataFrame:
    """Return the offered bindings that a batch's lines use, or that have rejected a product.

    `uses` are the batch's `datasets_in_lines`, and the `findings` are its own.
    """
    offered = conform(offered, _BINDINGS)
    names = pl.concat(uses.select("dataset", activity=name) for name in ("activity", "variety"))
    in_lines = having(offered, names, ["activity", "dataset"])
    faults = errors(findings)
    # A default or starter binding has no row, so its error stands at the row of plant data.
    elsewhere = lacking(faults, offered, _ROW).select(activity="subject")
    faulty_defaults = having(offered.filter(pl.col("row").is_null()), elsewhere, "activity")
    faulty_defaults = lacking(faulty_defaults, names, "activity")
    return pl.concat([in_lines, having(offered, faults, _ROW), faulty_defaults])


def bindings_of_benchmark(rulebook: AnyRulebook, offered: pl.DataFrame) -> pl.DataFrame:
    """The offered bindings that a rulebook's representative products use."""
    representative = rulebook.representative()
    if representative is None:
        return stack([], _BINDINGS)
    places = representative[0].lines.select("activity", "variety", "location").unique()
    return conform(choose(places.cast(pl.String), offered), _BINDINGS)


@dataclass(frozen=True)
class UsedFindings:
    """The findings on what some bindings use."""

    shared: pl.DataFrame
    """On the study's datasets and bindings, which the study is shown too."""
    private: pl.DataFrame
    datasets: list[str]
    """The ids of the study's datasets that are used."""
    private_datasets: list[str]


def _without_repeats(findings: pl.DataFrame, holder: Datasets) -> pl.DataFrame:
    """Leave out the doubt about a dataset's unit if the finding on its magnitude covers it."""
    described = holder.dataset_findings
    doubts = described.filter(check="unit_doubtful")
    repeats = having(doubts, described.filter(check=TOO_LOW), "dataset")
    return lacking(findings, repeats, ["check", "file", "subject"])


def _unless_mended(findings: pl.DataFrame, used: pl.DataFrame, holder: Datasets) -> pl.DataFrame:
    """Leave out the magnitude of a freight dataset if all that use it correct it by a factor."""
    if rows_where(findings, pl.col("check").is_in([TOO_LOW, TOO_HIGH])).is_empty():
        return findings
    findings = _without_repeats(findings, holder)
    # A binding that another overrides has no bearing on the results.
    used = used.filter(pl.col("level") == pl.col("level").min().over("activity"))
    factor, subject = pl.col("factor").fill_null(1.0), pl.col("subject")
    freight = holder.catalogue.filter(dimension(pl.col("unit")) == "tkm")["dataset"]
    replacing = named_datasets(used.with_columns(dataset=pl.lit(None, pl.String)))
    providers = [] if holder.links.is_empty() else holder.links["provider"].drop_nulls().to_list()
    for check, mends in (
        (TOO_LOW, factor >= MENDING_FACTOR),
        (TOO_HIGH, factor <= 1 / MENDING_FACTOR),
    ):
        mended = set(used.filter(mends.all().over("dataset"))["dataset"]) & set(freight)
        mended -= {*replacing, *providers}
        findings = findings.filter((pl.col("check") != check) | ~subject.is_in(list(mended)))
    return findings


def used_findings(
    bindings: Iterable[pl.DataFrame],
    shared: Datasets,
    private: Datasets,
    on_study_bindings: pl.DataFrame,
) -> UsedFindings:
    """The findings on the datasets of the bindings, on their providers, and on the study's rows."""
    used = stack(bindings, _BINDINGS)
    # Only a company's own bindings reach its private datasets, which hide the study's of their id.
    is_own = pl.col("level") == Level.COMPANY
    reached = with_providers(named_datasets(used.filter(is_own)), private.links)
    of_company = reached & set(private.ids())
    of_study = named_datasets(used.filter(~is_own)) | (reached - of_company)
    of_study = with_providers(of_study, shared.links)
    on_shared = on_datasets(shared.findings, shared.dataset_findings, of_study)
    on_private = on_datasets(private.findings, private.dataset_findings, of_company)
    on_shared = _unless_mended(on_shared, used, shared)
    return UsedFindings(
        shared=gather([on_shared, having(on_study_bindings, used, _ROW)]),
        private=_unless_mended(on_private, used, private),
        datasets=sorted(of_study),
        private_datasets=sorted(of_company),
    )


def visible_catalogue(shared: Datasets, private: Datasets) -> pl.DataFrame:
    """The descriptions of all the datasets that a company's own bindings can name."""
    parts = [private.catalogue, lacking(shared.catalogue, private.catalogue, "dataset")]
    filled = [part for part in parts if not part.is_empty()]
    return pl.concat(filled, how="diagonal_relaxed") if filled else pl.DataFrame()
