"""Finding the activities that lack a dataset, and picking datasets for them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath, optional

if TYPE_CHECKING:
    import polars as pl


def bind(
    study: StrPath,
    *,
    company: str | None = None,
    workdir: StrPath | None = None,
    out: StrPath | None = None,
) -> Path:
    """Write a workbook of the open activities with candidates to pick from. Returns its path.

    What is picked and saved in it counts as bindings of the study, or of `company`, at the next
    run. Earlier picks are kept. It goes under `workdir` if the study's folder is read-only. A copy
    written to `out` counts only once it is saved as picked_bindings.xlsx in that place.
    """
    from cradleline.documents.exports.picks import write_picks

    return write_picks(Path(study), optional(workdir), company, optional(out)).path


def list_open_activities(
    study: StrPath, *, company: str | None = None, workdir: StrPath | None = None
) -> pl.DataFrame:
    """The activities without a dataset, by company and largest first. Nothing is published.

    Unless a company is named, those that only the benchmarks need come last, without a company.
    """
    from cradleline.pipeline.commands.open_activities import open_activities

    with open_activities(Path(study), optional(workdir), company) as found:
        return found.listed(company).drop("default")
