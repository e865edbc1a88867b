"""The study of a run, as the warehouse keeps it."""

from collections.abc import Iterable

from cradleline.rulebooks.registry import Folders
from cradleline.runtime.warehouse.input_kinds import RULEBOOK_FILE
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.study.file import study_of_run
from cradleline.study.model import Study
from cradleline.study.rulebooks import as_folders


def kept_folders(store: RunStore, inputs: Iterable[Input]) -> Folders:
    """The contents of the study's folders in `rulebooks/`, from the files that a run has kept."""
    kept = (each for each in inputs if each.kind == RULEBOOK_FILE and each.checksum)
    return as_folders((each.file, store.content(each)) for each in kept)


def kept_study(store: RunStore) -> Study:
    """The settings and rulebooks with which the store's run was started."""
    return study_of_run(store.settings(), kept_folders(store, store.inputs()))
