"""What would lower a footprint most."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.api.paths import StrPath
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    import polars as pl

    from cradleline.runtime.published.reader import PublishedRun


def list_levers(
    run: PublishedRun,
    *,
    company: str | None = None,
    product: str | None = None,
    indicator: str | None = None,
    rulebook: str | None = None,
    variant: str = "default",
) -> pl.DataFrame:
    """Return a product's rows of `levers`, or else each company's of `company_levers`, by rank.

    Args:
        run: A run, as `run` or `open_run` returns it.
        company: Only this company.
        product: The product's id or name. Without it, the levers are of the whole output.
        indicator: "single_score", or climate change, which is the default.
        rulebook: Only the results under this rulebook.
        variant: The product's variant.

    Raises:
        WarehouseError: The run has no levers, or no such company, product or rulebook.
    """
    from cradleline.results.levers.ranking import ranking

    return ranking(run, company, product, indicator, rulebook, variant)


def write_lever_scenario(
    study: StrPath,
    run: PublishedRun,
    lever: str,
    *,
    company: str | None = None,
    name: str | None = None,
) -> Path:
    """Write a lever as a new scenario that changes only its company, and return the folder.

    Args:
        study: The folder with study.yaml.
        run: The run that has ranked the lever.
        lever: Its id or name.
        company: Whose lever it is, if the study has several companies.
        name: The scenario's name. By default it is the lever's id, or among several companies the
            company and the kind of lever.

    Raises:
        StudyError: A scenario of that name exists. Nothing is ever overwritten.
        WarehouseError: The run has no such lever.
    """
    from cradleline.pipeline.commands.lever_scenario import write_scenario

    return write_scenario(local_path(study), run, lever, company, name)
