"""Starting, checking and running a study."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath, optional
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    from collections.abc import Sequence

    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def _listed(names: Sequence[str]) -> list[str]:
    """A single name counts as a list of one."""
    return [names] if isinstance(names, str) else list(names)


def init_study(
    directory: StrPath,
    *,
    example: bool = False,
    products: int | None = None,
    product_types: Sequence[str] = (),
) -> Path:
    """Write an empty study with templates, or the illustrative example, and return its folder.

    Args:
        directory: The new study's folder. No file in it is overwritten.
        example: Write the illustrative example.
        products: With `example`, generate a seeded portfolio of this many products.
        product_types: Give an empty study only the rulebooks, tables and columns that these types
            need.
    """
    from cradleline.api.scaffold.write import write_study

    if products is not None and (not example or products < 1):
        raise ValueError("`products` needs example=True, and at least 1.")
    if product_types and example:
        raise ValueError("`product_types` is for an empty study, so it excludes example=True.")
    return write_study(
        local_path(directory),
        example=example,
        products=products,
        product_types=_listed(product_types),
    )


def write_questionnaire(study: StrPath, *, product_types: Sequence[str] = ()) -> Path:
    """Write questionnaire.xlsx into a study, and return its path. It overwrites nothing.

    Args:
        study: The folder with study.yaml.
        product_types: Ask only for what these types need. By default it asks for all that the
            study's rulebooks need.
    """
    from cradleline.api.scaffold import write
    from cradleline.study.folder import read_study

    return write.write_questionnaire(
        local_path(study), read_study(local_path(study))[0], _listed(product_types)
    )


def check_study(
    study: StrPath, *, out: StrPath | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """Return the errors and warnings that a run would find and not waive. Nothing is published.

    Args:
        study: The folder with study.yaml.
        out: A folder in which each company's findings are written as a workbook, replacing any.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
    """
    from cradleline.documents.exports.findings import write_findings
    from cradleline.documents.exports.write import ILLUSTRATIVE
    from cradleline.pipeline.commands.monitor import check

    folder = None if out is None else local_path(out)
    findings, companies, is_example = check(local_path(study), optional(workdir))
    if folder is not None:
        list(write_findings(findings, companies, folder, ILLUSTRATIVE if is_example else None))
    return findings


def monitor_study(
    study: StrPath, *, workdir: StrPath | None = None, direct: bool = False
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Monitor plant and background data, and return the tables `finding_history` and `quality`.

    It also writes the page `monitoring.html` into the workdir.

    Args:
        study: The folder with study.yaml.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
        direct: Run without Prefect.
    """
    folder, work = local_path(study).resolve(), optional(workdir)
    if direct:
        from cradleline.documents.monitoring.page import write_latest_page
        from cradleline.pipeline.commands.monitor import monitor_directly

        history, scores = monitor_directly(folder, work)
        write_latest_page(history, scores, folder, work)
        return history, scores
    from cradleline_flows.server import reaching_server

    with reaching_server(folder):
        from cradleline_flows.monitor import monitor
    return monitor(folder, work)


def find_datasets(
    study: StrPath,
    words: str = "",
    *,
    company: str | None = None,
    workdir: StrPath | None = None,
    flows: bool = False,
) -> pl.DataFrame:
    """Search the study's datasets, and return rows of the table `datasets`. Nothing is published.

    Args:
        study: The folder with study.yaml.
        words: A dataset's id, or words that it must all have. Synonyms count too.
        company: Include this company's private datasets.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
        flows: Let elementary flows follow the datasets, with their `compartment`, `cas` and
            `has_factors`.
    """
    from cradleline.pipeline.commands.dataset_search import find

    return find(local_path(study), optional(workdir), company, words, flows=flows)


def suggest_bindings(
    study: StrPath, *, company: str | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """Return ranked candidate datasets for each unbound activity. Nothing is bound or published.

    Args:
        study: The folder with study.yaml.
        company: Suggest only for this company, its own datasets included.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
    """
    from cradleline.pipeline.commands.open_activities import suggestions

    return suggestions(local_path(study), optional(workdir), company)


def run(
    study: StrPath,
    *,
    workdir: StrPath | None = None,
    direct: bool = False,
    scheduler: str | None = None,
) -> PublishedRun:
    """Ingest, validate, calculate and publish a study, and return the published run.

    Args:
        study: The folder with study.yaml.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
        direct: Run the same steps without Prefect. The results are the same.
        scheduler: The address of a Dask scheduler, whose workers then calculate the batches. It
            excludes `direct`.

    Raises:
        CradlelineError: Nothing was published.
    """
    folder, work = local_path(study).resolve(), optional(workdir)
    if direct:
        if scheduler:
            raise ValueError("A `scheduler` needs the Prefect flow, so it excludes `direct`.")
        from cradleline.pipeline.direct import run_directly

        return run_directly(folder, work)
    from cradleline_flows.server import reaching_server

    with reaching_server(folder):
        from cradleline.runtime.published.reader import PublishedRun
        from cradleline_flows.recalculate import recalculate
    return PublishedRun(recalculate(folder, work, scheduler))


def serve(
    study: StrPath,
    *,
    workdir: StrPath | None = None,
    port: int = 4200,
    scheduler: str | None = None,
) -> None:
    """Run and monitor the study on its schedule, until the process is stopped.

    Args:
        study: The folder with study.yaml.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
        port: The loopback port of the Prefect server that it starts, unless one is configured.
        scheduler: The address of a Dask scheduler, whose workers then calculate the batches.
    """
    from cradleline_flows.schedules import serve_study

    serve_study(local_path(study).resolve(), optional(workdir), port, scheduler)
