"""Starting a run of a study."""

from contextlib import AbstractContextManager
from pathlib import Path

from cradleline.runtime.run import Run, open_run
from cradleline.study.folder import read_study


def new_run(study: Path, workdir: Path | None) -> AbstractContextManager[Run]:
    """Open a run. A folder without valid settings is refused before anything is written to it."""
    read_study(study)
    return open_run(study, workdir)
