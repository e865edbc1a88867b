"""The public functions. Each imports what it needs when called, so `--help` stays instant."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cradleline.publish.reader import PublishedRun

StrPath = str | PathLike[str]


def init_study(directory: StrPath, *, example: bool = False, products: int | None = None) -> Path:
    """Write an empty study with templates, or the illustrative example.

    With `products`, the example is a seeded portfolio of that size. No file is overwritten.
    """
    from cradleline.scaffold.write import write_study

    if products is not None and (not example or products < 1):
        raise ValueError("`products` needs example=True, and at least 1.")
    return write_study(Path(directory), example=example, products=products)


def run(study: StrPath, *, workdir: StrPath | None = None, direct: bool = False) -> PublishedRun:
    """Ingest, validate, calculate and publish a study, as a Prefect flow unless `direct`.

    `warehouse/` and `published/` go under `workdir`, by default the study's folder.
    Raises a CradlelineError if nothing is published.
    """
    from cradleline.pipeline.direct import run_directly
    from cradleline.pipeline.run import progress, read_study
    from cradleline.publish.reader import PublishedRun

    folder = Path(study).resolve()
    work = None if workdir is None else Path(workdir).resolve()
    if direct:
        return PublishedRun(run_directly(folder, work))
    read_study(folder)
    progress.info("Connecting to Prefect. Its temporary server takes a while to start")
    from cradleline_flows.recalculate import reach_server, recalculate

    reach_server()
    return PublishedRun(recalculate(folder, work))


def open_run(workdir: StrPath, run_id: str = "latest") -> PublishedRun:
    """A run that was published under a workdir."""
    from cradleline.publish.reader import PublishedRun

    published = PublishedRun((Path(workdir) / "published" / run_id).resolve())
    published.manifest  # noqa: B018 - fails here, not on first use, if it is no run
    return published
