"""A look at a study's datasets, which publishes nothing."""

from dataclasses import replace
from pathlib import Path

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.search.search import search, search_flows
from cradleline.model.errors import StudyError
from cradleline.model.frames import conform, having, lookup, stack
from cradleline.model.tables import published
from cradleline.model.tables.datasets import DATASET_IMPACTS, DATASETS
from cradleline.model.text import did_you_mean
from cradleline.pipeline.characterise import Background
from cradleline.pipeline.commands.elementary_flows import FLOWS_TABLE, elementary_flows
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.runtime.published.folder import owner_folder, scan_parts
from cradleline.runtime.run import Run


def chosen_companies(run: Run, company: str | None) -> list[str]:
    """Return the named company, or else all. An unknown name raises a StudyError."""
    with run.store() as store:
        known = store.companies()
    if company is not None and company not in known:
        raise StudyError(f"The study has no company '{company}'.{did_you_mean(company, known)}")
    return known if company is None else [company]


def _narrowed(datasets: Datasets, words: str) -> Datasets:
    """Keep the datasets that the words find, and their results only if that is a single one."""
    found = search(conform(datasets.catalogue, DATASETS.schema), words)
    shown = found if found["dataset"].n_unique() == 1 else found.clear()
    return replace(datasets, catalogue=found, impacts=having(datasets.impacts, shown, "dataset"))


def dataset_tables(
    study: Path,
    workdir: Path | None,
    company: str | None,
    *,
    with_flows: bool = False,
    words: str | None = None,
) -> dict[str, pl.DataFrame]:
    """The dataset tables and their findings: the study's, and those of a company if it is named.

    `with_flows` adds the elementary flows under FLOWS_TABLE. With `words`, the table `datasets`
    holds only those that the words find, and results come only for a single match.
    """
    with new_run(study, workdir) as run:
        ingest(run)
        chosen_companies(run, company)
        validate(run)
        with run.store() as store:
            inputs, found = Inputs.of(store, run.cache), store.findings()
            background = Background(inputs, found)
            holders = [background.shared]
            if company:
                holders.append(background.private(company, inputs.tables(company), found))
            flows = {FLOWS_TABLE: elementary_flows(inputs)} if with_flows else {}
    if words is not None:
        holders = [_narrowed(each, words) for each in holders]
    tables = [{**each.tables(), published.FINDINGS: each.findings} for each in holders]
    return flows | {
        table.name: stack((each[table] for each in tables), table.schema) for table in tables[0]
    }


def catalogue_for(run: Run, company: str | None) -> pl.DataFrame:
    """What a company, or the study, can bind to in a calculated run: datasets, and then flows.

    A flow has the `type` "Elementary flow", and alone has `compartment`, `cas` and `has_factors`.
    """
    owners = [owner_folder(run.staging, owner) for owner in dict.fromkeys([company, None])]
    impacts = scan_parts(owners, DATASET_IMPACTS)
    terminated = impacts.group_by("dataset", "version").agg(pl.col("terminated").all()).collect()
    datasets = lookup(scan_parts(owners, DATASETS).collect(), terminated, ["dataset", "version"])
    with run.store() as store:
        flows = elementary_flows(Inputs.of(store, run.cache))
    return pl.concat([datasets, flows], how="diagonal")


def find(
    study: Path, workdir: Path | None, company: str | None, words: str, *, flows: bool
) -> pl.DataFrame:
    """The datasets that the words find, and after them the elementary flows if those are wanted."""
    tables = dataset_tables(study, workdir, company, with_flows=flows, words=words)
    found = search(tables[DATASETS.name], words)
    if not flows:
        return found
    return pl.concat([found, search_flows(tables[FLOWS_TABLE], words)], how="diagonal")
