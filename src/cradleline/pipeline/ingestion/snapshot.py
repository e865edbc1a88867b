"""The study's files as they are at one moment, copied into the warehouse.

Every later step reads the copies, so a file that is saved during a run belongs to the next.
"""

import hashlib
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cradleline.datasets.databases.layout import LayoutError
from cradleline.datasets.databases.reader import read_database, reader_key, refuse_text_copy
from cradleline.datasets.ilcd.archive import DATASET_SUFFIXES, ArchiveError, checksum
from cradleline.datasets.ilcd.oekobaudat import is_export
from cradleline.datasets.ilcd.source import READER_VERSION, TEXT_TABLES, read_source
from cradleline.datasets.node.mirror import NodeError, UnreachableError, mirror
from cradleline.model.errors import StudyError
from cradleline.model.parsing.csv_text import UnreadableError
from cradleline.model.parsing.size_limits import refuse_oversize
from cradleline.model.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.model.tables.declarations import DECLARATIONS
from cradleline.model.tables.inputs import IMPROVEMENTS, SUBSTITUTIONS, WAIVERS
from cradleline.model.tables.model import Table
from cradleline.model.text import snake
from cradleline.pipeline.ingestion.images import FOLDER_OF_STUDY, holds_only_images, images_in
from cradleline.quality.suites.files import suite_files
from cradleline.readers.company_files import may_hold_tables
from cradleline.readers.picks import SHEET, WORKBOOK, bindings_workbook
from cradleline.readers.sheets import SUFFIXES
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.runtime.progress import progress
from cradleline.runtime.run import Run
from cradleline.runtime.warehouse.input_kinds import (
    COMPANY_FILE,
    ILCD,
    IMAGE,
    PICKS,
    RESULTS_WORKBOOK,
    RULEBOOK_FILE,
    SOURCE,
    STRAY,
    SUITE,
)
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.runtime.warehouse.sources import is_stored, store_source
from cradleline.runtime.warehouse.workbooks import has_workbook, store_workbook
from cradleline.runtime.workers import Task, Workers
from cradleline.sector.ledger import LEDGER
from cradleline.study.folder import read_study
from cradleline.study.kept import kept_folders
from cradleline.study.model import Source, Study
from cradleline.study.rulebooks import rulebook_files

IN_WORKDIR = "(workdir)/"
"""Begins the name of picks that lie in the workdir, since the study's folder is read-only."""

_NO_TABLES = ("study", LEDGER, RULEBOOK_FILE, IMAGE)
_SECONDS_PER_BYTE = 6e-8
_PAUSES = (0, 0.5, 2)
"""Seconds before each attempt to read all files without one of them changing."""


class Snapshot(NamedTuple):
    """The settings, the companies and the input files of a study at one moment."""

    study: Study
    companies: list[str]
    inputs: list[Input]


class _SourceError(Exception):
    """A source of datasets cannot be used, for the reason in the message."""


def _visible(folder: Path) -> list[Path]:
    """List a folder, without hidden files and the lock files of office programs."""
    entries = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in entries if not path.name.startswith((".", "~$", "__MACOSX")))


def _folders(folder: Path) -> list[Path]:
    return [path for path in _visible(folder) if path.is_dir()]


def _table_in(path: Path, *tables: Table) -> str | None:
    names = {t.name + suffix: t.name for t in tables for suffix in (".csv", *SUFFIXES)}
    return names.get(snake(path.name))


def _holds_picks(path: Path) -> bool:
    return snake(path.stem) == WORKBOOK and path.suffix.lower() in SUFFIXES


def _picks(run: Run) -> Iterator[Input]:
    """The workbooks of picks, of the study and of each company."""
    roots = {run.workdir: IN_WORKDIR} | {run.study: ""}
    companies = [path.name for path in _folders(run.study / "companies")]
    for root, prefix in roots.items():
        folders = {None: root} | {name: root / "companies" / name for name in companies}
        for owner, folder in folders.items():
            for path in filter(_holds_picks, _visible(folder)):
                yield Input(owner, prefix + path.relative_to(root).as_posix(), PICKS)


def _path(listed: Input, run: Run) -> Path:
    if listed.kind == PICKS and listed.file.startswith(IN_WORKDIR):
        return run.workdir / listed.file.removeprefix(IN_WORKDIR)
    return run.study / listed.file


def _listing(root: Path, study: Study) -> Iterator[Input]:
    def name(path: Path) -> str:
        return path.relative_to(root).as_posix()

    yield Input(None, STUDY_FILE, "study")
    yield from (Input(None, s.label, SOURCE, s.method) for s in dict.fromkeys(study.sources))
    yield from (Input(None, file, FLOW_MAP.name) for file in dict.fromkeys(study.flow_maps))
    for path in _visible(root):
        if kind := _table_in(path, BINDINGS, LINKS, WAIVERS, DECLARATIONS):
            yield Input(None, path.name, kind)
    yield from (Input(None, name(path), IMAGE) for path in images_in(root / FOLDER_OF_STUDY))
    for folder in _folders(root / "companies"):
        files = (p for p in _visible(folder) if p.name != "datasets" and not _holds_picks(p))
        others = (path for path in files if not holds_only_images(path))
        yield from (Input(folder.name, name(path), COMPANY_FILE) for path in others)
        yield from (Input(folder.name, name(path), IMAGE) for path in images_in(folder))
        entries = _visible(folder / "datasets")
        single = [p for p in entries if p.is_file() and p.suffix.lower() not in DATASET_SUFFIXES]
        sources = single + ([folder / "datasets"] if len(single) < len(entries) else [])
        yield from (Input(folder.name, name(path), SOURCE) for path in sources)
    yield from (Input(None, name(path), RULEBOOK_FILE) for path in rulebook_files(root))
    yield from (Input(None, name(path), SUITE) for path in suite_files(root))
    for release in _folders(root / LEDGER):
        files = (path for path in sorted(release.rglob("[!.]*")) if path.is_file())
        yield from (Input(None, name(path), LEDGER) for path in files)
    for scenario in _folders(root / "scenarios"):
        for path in (path for path in _visible(scenario) if path.name != "companies"):
            kind = _table_in(path, BINDINGS, SUBSTITUTIONS, IMPROVEMENTS) or STRAY
            yield Input(None, name(path), kind, scenario=scenario.name)
        for path in (p for folder in _folders(scenario / "companies") for p in _visible(folder)):
            yield Input(path.parent.name, name(path), COMPANY_FILE, scenario=scenario.name)


def _file_state(path: Path) -> tuple[int, int, int] | None:
    try:
        state = path.stat()
    except OSError:
        return None
    return state.st_ino, state.st_size, state.st_mtime_ns


def _is_impact_table(path: Path) -> bool:
    if path.is_file() and path.suffix.lower() in SUFFIXES:
        return True
    if not path.is_file() or path.suffix.lower() not in TEXT_TABLES:
        return False
    with path.open("rb") as file:
        start = file.read(8192)
    refuse_text_copy(start)
    return not is_export(start)


def _mirrored(source: Source, run: Run) -> Path:
    name = hashlib.sha256(source.label.encode()).hexdigest()[:16]
    progress.info("Asking %s", source.label)
    try:
        path, downloads = mirror(
            str(source.node), source.stock, source.token_env, run.workdir / "warehouse/nodes" / name
        )
    except NodeError as error:
        message = f"{STUDY_FILE} lists the source {source.label}. {error}"
        raise StudyError(message).passing(isinstance(error, UnreachableError)) from None
    progress.info("Downloaded %s datasets", f"{downloads:,}")
    return path


def _kept_file(listed: Input, path: Path, store: RunStore) -> Input:
    """Store a file, or note why it cannot be. A table's size is checked before it is loaded."""
    try:
        with path.open("rb") as file:
            if listed.kind not in _NO_TABLES:
                refuse_oversize(file)
                file.seek(0)
            content = file.read()
    except UnreadableError as error:
        return listed._replace(fault=str(error))
    except OSError as error:
        fault = f"The file cannot be read ({error.strerror}). Check its path and permissions."
        return listed._replace(fault=fault)
    return listed._replace(checksum=store.keep_file(content))


def _refuse_changed(listed: Input, path: Path, digest: str) -> None:
    if checksum(path) != digest:
        message = f"{listed.file} changed while it was being read. Run again."
        raise StudyError(message).passing()


def _kept_database(listed: Input, path: Path, store: RunStore) -> Input | None:
    """Store the results workbook of a database. Return None for any other workbook."""
    digest = checksum(path)
    if has_workbook(store.db, digest, reader_key()):
        progress.info("Unchanged: %s", listed.file)
    elif database := read_database(path, lambda: progress.info("Parsing %s", listed.file)):
        _refuse_changed(listed, path, digest)
        store_workbook(store.db, digest, reader_key(), database)
    else:
        return None
    return listed._replace(kind=RESULTS_WORKBOOK, method=None, checksum=digest)


def _kept_source(listed: Input, path: Path, store: RunStore, workers: Workers) -> Input:
    if not path.exists():
        raise _SourceError("It does not exist. Paths are relative to the study's folder.")
    is_workbook = path.is_file() and path.suffix.lower() in SUFFIXES
    if is_workbook and (kept := _kept_database(listed, path, store)):
        return kept
    if _is_impact_table(path):
        return _kept_file(listed._replace(kind=IMPACT_TABLE.name, method=None), path, store)
    digest = checksum(path)
    if is_stored(store.db, digest, READER_VERSION):
        progress.info("Unchanged: %s", listed.file)
    else:
        progress.info("Parsing %s", listed.file)
        frames = read_source(
            path,
            lambda portions: workers.each(
                Task(p.size * _SECONDS_PER_BYTE, p.read) for p in portions
            ),
        )
        if all(frame.is_empty() for frame in frames.values()):
            raise _SourceError("It holds no datasets. Unpack any archive or workbook inside it.")
        _refuse_changed(listed, path, digest)
        store_source(store.db, digest, READER_VERSION, frames)
    return listed._replace(kind=ILCD, checksum=digest)


def _kept(listed: Input, path: Path, study: Study, store: RunStore, workers: Workers) -> Input:
    is_unrelated = listed.kind == COMPANY_FILE and not may_hold_tables(listed.file, study.tables)
    if listed.kind == STRAY or is_unrelated:
        return listed
    if listed.kind != SOURCE:
        return _kept_file(listed, path, store)
    try:
        return _kept_source(listed, path, store, workers)
    except (_SourceError, ArchiveError, LayoutError, UnreadableError) as error:
        return listed._replace(fault=str(error))
    except OSError as error:
        return listed._replace(fault=f"It cannot be read ({error.strerror}).")


def _as_bindings(picks: Input, store: RunStore) -> Input:
    """The picked rows of a kept workbook as a table of bindings, under the name of their sheet."""
    table = Input(picks.company, f"{picks.file}#{SHEET}", BINDINGS.name, fault=picks.fault)
    if picks.fault:
        return table
    try:
        return table._replace(checksum=store.keep_file(bindings_workbook(store.content(picks))))
    except UnreadableError as error:
        return table._replace(fault=str(error))


def _refuse_faults(inputs: list[Input]) -> None:
    shared = [each for each in inputs if each.company is None and each.scenario is None]
    for each in shared:
        if each.kind == SOURCE:
            raise StudyError(f"{STUDY_FILE} lists the source {each.file}. {each.fault}")
        if each.kind == SUITE and each.fault:
            raise StudyError(f"{each.file}: {each.fault}")
    for table in (BINDINGS, LINKS):
        if len(files := [each.file for each in shared if each.kind == table.name]) > 1:
            raise StudyError(f"{' and '.join(files)} are the same table. Keep one.")


def take_snapshot(run: Run, store: RunStore) -> Snapshot:
    """Copy the study's files into the warehouse, and start again if one changes meanwhile."""

    def state(study: Study) -> dict[Input, object]:
        listed = [*_listing(run.study, study), *_picks(run)]
        return {each: _file_state(_path(each, run)) for each in listed}

    for pause in _PAUSES:
        time.sleep(pause)
        study, content = read_study(run.study)
        nodes = {s.label: _mirrored(s, run) for s in dict.fromkeys(study.sources) if s.node}
        companies = [path.name for path in _folders(run.study / "companies")]
        before = state(study)
        inputs = [
            _kept(e, nodes.get(e.file, _path(e, run)), study, store, run.workers) for e in before
        ]
        is_steady = inputs[0].checksum == hashlib.sha256(content).hexdigest()
        is_steady &= study.origins.are_as_in(kept_folders(store, inputs))
        if is_steady and state(study) == before:
            _refuse_faults(inputs)
            picked = [_as_bindings(each, store) for each in inputs if each.kind == PICKS]
            return Snapshot(study, companies, [*inputs, *picked])
    message = f"The files of {run.study} keep changing. Run again when all are saved."
    raise StudyError(message).passing()
