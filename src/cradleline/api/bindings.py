"""Finding the activities that lack a dataset, and picking datasets for them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath, optional
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    import polars as pl


def bind(
    study: StrPath,
    *,
    company: str | None = None,
    workdir: StrPath | None = None,
    out: StrPath | None = None,
) -> Path:
    """Write a workbook of the open activities with candidates to pick from, and return its path.

    What is picked and saved in it counts as bindings at the next run. Earlier picks are kept.

    Args:
        study: The folder with study.yaml.
        company: Pick for this company alone, its own datasets included. Otherwise the picks are the
            whole study's.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
            The workbook goes there if the study's folder is read-only.
        out: A file to write a copy to. Its picks count only once it is saved as
            picked_bindings.xlsx in the place of the original.
    """
    from cradleline.documents.exports.picks import write_picks

    return write_picks(local_path(study), optional(workdir), company, optional(out)).path


def list_open_activities(
    study: StrPath, *, company: str | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """List the activities without a dataset, by company and largest first. Nothing is published.

    Args:
        study: The folder with study.yaml.
        company: List only this company's. Otherwise those that only the benchmarks need come last,
            without a company.
        workdir: The folder for `warehouse/` and `published/`. By default it is the study's folder.
    """
    from cradleline.pipeline.commands.open_activities import open_activities

    with open_activities(local_path(study), optional(workdir), company) as activities:
        return activities.listed(company).drop("default")
