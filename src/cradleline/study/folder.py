"""Reading `study.yaml` from a study's folder."""

from pathlib import Path

from cradleline.model.errors import StudyError
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.file import parse_study
from cradleline.study.model import Study
from cradleline.study.rulebooks import read_folders


def study_file_content(folder: Path) -> bytes:
    """Return the bytes of a folder's study.yaml. Raises a StudyError if the folder is no study."""
    try:
        return (folder / STUDY_FILE).read_bytes()
    except OSError as error:
        raise StudyError(
            f"{folder / STUDY_FILE} cannot be read ({error.strerror}). Name the study's folder, "
            "or start one with `cradleline init`."
        ) from None


def read_study(folder: Path) -> tuple[Study, bytes]:
    """Return the settings of the study in a folder, and the content of their file."""
    content = study_file_content(folder)
    return parse_study(content, read_folders(folder)), content
