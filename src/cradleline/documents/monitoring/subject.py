"""What the monitoring page needs to know of a study, from its folder or from a published run."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from cradleline.model.checks import Catalogue
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.deliveries import Deliveries
from cradleline.study.folder import read_study
from cradleline.study.published import added_checks


@dataclass(frozen=True)
class Subject:
    """The study that a monitoring page is about."""

    name: str
    year: int
    illustrative: bool
    deliveries: Deliveries | None
    checks: Catalogue
    """The checks that its rulebooks add to Cradleline's."""

    @classmethod
    def of_folder(cls, folder: Path) -> Self:
        """Describe a study as its folder has it now."""
        study, _ = read_study(folder)
        return cls._of(study.model_dump(), study.origins.checks())

    @classmethod
    def of_run(cls, run: PublishedRun) -> Self:
        """Describe a study as a published run had it."""
        return cls._of(run.manifest["settings"], added_checks(run))

    @classmethod
    def _of(cls, settings: Mapping[str, Any], checks: Catalogue) -> Self:
        given = settings.get("deliveries")
        deliveries = None if given is None else Deliveries.model_validate(given)
        return cls(settings["name"], settings["year"], settings["illustrative"], deliveries, checks)
