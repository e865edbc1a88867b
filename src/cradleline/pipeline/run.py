"""Starting a run of a study."""

from contextlib import AbstractContextManager
from pathlib import Path

from cradleline.model.paths import local_path
from cradleline.runtime.run import Run, open_run
from cradleline.study.folder import read_study
from cradleline.study.webhook import warn_of_wrong_format


def new_run(study: Path, workdir: Path | None) -> AbstractContextManager[Run]:
    """Open a run. A folder without valid settings is refused before anything is written to it."""
    warn_of_wrong_format(read_study(local_path(study))[0])
    return open_run(study, workdir)
