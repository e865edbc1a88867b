"""The monitoring page of a published run, and the built-in expectation suites."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from cradleline.model.errors import StudyError
from cradleline.model.paths import local_path

if TYPE_CHECKING:
    from cradleline.api.paths import StrPath
    from cradleline.runtime.published.reader import PublishedRun


def write_monitoring_page(run: PublishedRun, path: StrPath) -> Path:
    """Write the monitoring page of a published run and the runs before it, and return its path.

    Args:
        run: The published run.
        path: The HTML file, which is replaced.
    """
    from cradleline.documents.exports.write import writing
    from cradleline.documents.monitoring.page import write_page
    from cradleline.documents.monitoring.subject import Subject

    page = local_path(path)
    history, scores = run.table("finding_history"), run.table("quality")
    with writing(run, page):
        return write_page(history, scores, Subject.of_run(run), page)


def write_built_in_suites(study: StrPath, directory: StrPath) -> list[Path]:
    """Write the built-in validation as suites of Great Expectations, and return their paths.

    Args:
        study: The folder with study.yaml, whose rulebooks may add tables and product types.
        directory: The folder for one JSON file per input table. No file in it is overwritten.
    """
    from cradleline.documents.exports.write import writing
    from cradleline.quality.suites.built_in import built_in_suites
    from cradleline.study.folder import read_study

    folder = local_path(directory)
    settings, _ = read_study(local_path(study))
    files = {folder / name: content for name, content in built_in_suites(settings)}
    for path, content in files.items():
        if path.is_file() and path.read_bytes() != content:
            raise StudyError(f"{path} holds another suite. Remove it, or choose another folder.")
    for path, content in files.items():
        with writing(None, path):
            path.write_bytes(content)
    return list(files)
