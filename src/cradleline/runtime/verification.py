"""Checking that a published run and its kept inputs are as they were written."""

from collections.abc import Iterator

from cradleline.model.errors import WarehouseError
from cradleline.model.files import checksum
from cradleline.runtime.maintenance import kept_store
from cradleline.runtime.published.folder import MANIFEST
from cradleline.runtime.published.reader import PublishedRun
from cradleline.runtime.warehouse.database import query
from cradleline.runtime.warehouse.input_kinds import ILCD, RESULTS_WORKBOOK
from cradleline.runtime.warehouse.runs import RunStore
from cradleline.runtime.warehouse.workbooks import load_workbook


def _of_outputs(run: PublishedRun) -> Iterator[str]:
    listed = run.manifest["outputs"]
    found = {p.relative_to(run.path).as_posix() for p in run.path.rglob("*") if p.is_file()}
    for name in sorted({*listed, *found} - {MANIFEST}):
        if name not in found:
            yield f"{name} is missing."
        elif name not in listed:
            yield f"{name} is not part of the run."
        elif checksum(run.path / name) != listed[name]:
            yield f"{name} has changed."


def problems_with_inputs(store: RunStore) -> Iterator[str]:
    """Describe each input of a run that the warehouse has lost, or holds damaged."""
    sources = set(query(store.db, "SELECT source FROM ilcd_source")["source"])
    for kept in (each for each in store.inputs() if each.checksum):
        try:
            if kept.kind == RESULTS_WORKBOOK:
                load_workbook(store.db, kept)
            elif kept.kind != ILCD:
                store.content(kept)
            elif kept.checksum not in sources:
                yield f"The warehouse no longer holds the datasets of {kept.file}."
        except WarehouseError as error:
            yield str(error)


def verify(run: PublishedRun) -> list[str]:
    """Describe each file of a run, and each of its kept inputs, that is not as it was written."""
    problems = list(_of_outputs(run))
    with kept_store(run) as store:
        if not store.inputs():
            return [*problems, "The warehouse does not know the run, so it has none of its inputs."]
        if store.manifest_checksum() not in (None, checksum(run.path / MANIFEST)):
            problems.append(f"{MANIFEST} has changed.")
        return [*problems, *problems_with_inputs(store)]
