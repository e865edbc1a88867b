"""Step 1: the study's files into the warehouse."""

import hashlib
from collections import defaultdict
from importlib.metadata import version
from pathlib import Path

import polars as pl

from cradleline.core.errors import StudyError
from cradleline.core.findings import errors, finding, gather
from cradleline.core.frames import stack
from cradleline.core.text import closest, snake
from cradleline.ingest.csv_text import Grid, UnreadableError
from cradleline.ingest.ids import respelt
from cradleline.ingest.ilcd.archive import DATASET_SUFFIXES, ArchiveError, checksum
from cradleline.ingest.ilcd.oekobaudat import is_export
from cradleline.ingest.ilcd.source import READER_VERSION, TEXT_TABLES, read_source
from cradleline.ingest.node import NodeError, mirror
from cradleline.ingest.sheets import SUFFIXES
from cradleline.ingest.table import TableFile, read_table
from cradleline.pipeline.company_files import Part, parts
from cradleline.pipeline.run import Run, progress, read_study
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.store.runs import Input, RunStore
from cradleline.store.sources import is_stored, store_source
from cradleline.study import Source, Study
from cradleline.tables.background import BINDINGS, FLOW_MAP, IMPACT_TABLE, LINKS
from cradleline.tables.inputs import COMPANY_TABLES, INPUT_TABLES, WAIVERS
from cradleline.tables.model import Table
from cradleline.tables.plant import PRODUCTS


class _SourceError(Exception):
    pass


def _visible(folder: Path) -> list[Path]:
    """Without hidden files and the lock files of office programs."""
    entries = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in entries if not path.name.startswith((".", "~$", "__MACOSX")))


def _is_impact_table(path: Path) -> bool:
    if path.is_file() and path.suffix.lower() in SUFFIXES:
        return True
    if not path.is_file() or path.suffix.lower() not in TEXT_TABLES:
        return False
    with path.open("rb") as file:
        return not is_export(file.read(8192))


def _located(source: Source, run: Run) -> Path:
    if source.node is None:
        return run.study / source.label
    folder = (
        run.workdir / "warehouse" / "nodes" / hashlib.sha256(source.label.encode()).hexdigest()[:16]
    )
    progress.info("Asking %s", source.label)
    path, downloads = mirror(source.node, source.stock, source.token_env, folder)
    progress.info("Downloaded %s datasets", f"{downloads:,}")
    return path


class _Intake:
    def __init__(self, folder: Path, study: Study, store: RunStore) -> None:
        self.folder, self.study, self.store = folder, study, store
        self.inputs: list[Input] = []
        self.rows: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self.findings: list[pl.DataFrame] = []

    def table(self, table: Table, file: str, company: str | None = None) -> None:
        try:
            content = (self.folder / file).read_bytes()
        except OSError as error:
            message = f"The file cannot be read ({error.strerror}). Check its path and permissions."
            self._fault("unreadable_file", message, table, file, company)
            return
        self._keep(table, self._read(table, content, file, company), content, file, company)

    def _read(
        self,
        table: Table,
        content: bytes,
        file: str,
        company: str | None,
        sheet: Grid | None = None,
    ) -> TableFile:
        return read_table(
            table, content, file, company, self.study.decimal_mark, self.study.encoding, sheet
        )

    def _keep(
        self, table: Table, read: TableFile, content: bytes, file: str, company: str | None
    ) -> None:
        self.rows[table.name].append(read.rows)
        self.findings.append(read.findings)
        self.inputs.append(Input(company, file, table.name, None, self.store.keep_file(content)))

    def source(self, path: Path, file: str, method: str | None, company: str | None = None) -> None:
        if not path.exists():
            raise _SourceError("It does not exist. Paths are relative to the study's folder.")
        try:
            if _is_impact_table(path):
                self.table(IMPACT_TABLE, file, company)
            else:
                self.inputs.append(Input(company, file, "ilcd", method, self._ilcd(path, file)))
        except (ArchiveError, UnreadableError) as error:
            raise _SourceError(str(error)) from None
        except OSError as error:
            raise _SourceError(f"It cannot be read ({error.strerror}).") from None

    def company(self, folder: Path) -> None:
        company, prefix = folder.name, folder.relative_to(self.folder).as_posix()
        paths = _visible(folder)
        found = list(parts([path for path in paths if path.name != "datasets"]))
        tables = {table.name: table for table in COMPANY_TABLES}
        for part in (part for part in found if part.fault):
            # A workbook of another name may hold any table.
            table = tables.get(part.name, PRODUCTS)
            self._fault(
                "unreadable_file", str(part.fault), table, f"{prefix}/{part.label}", company
            )
        others = [
            part
            for part in found
            if not part.fault and not (part.is_readable and part.name in tables)
        ]
        for table in COMPANY_TABLES:
            own = [
                part
                for part in found
                if part.name == table.name and part.is_readable and not part.fault
            ]
            if own:
                self._one_of(table, own, prefix, company)
            elif not any(part.fault for part in found):
                self._absent(table, prefix, company, others)
        if folder / "datasets" in paths:
            self._private_sources(folder / "datasets", company)
        for part in others:
            message = "It is not one of the tables, and is ignored."
            where = {"file": f"{prefix}/{part.label}", "company": company}
            self.findings.append(finding("warning", "unknown_file", message, **where))

    def _one_of(self, table: Table, own: list[Part], prefix: str, company: str) -> None:
        """An empty template gives way to the filled-in table."""
        read = [
            (part, self._read(table, part.content, f"{prefix}/{part.label}", company, part.grid))
            for part in own
        ]
        filled = [
            pair for pair in read if pair[1].rows.height or errors(pair[1].findings).height
        ] or read[:1]
        part, first = filled[0]
        if len(filled) > 1:
            message = (
                f"{' and '.join(each.label for each, _ in filled)} are the same table. Keep one."
            )
            self._fault("unreadable_file", message, table, f"{prefix}/{part.label}", company)
        else:
            self._keep(table, first, part.content, f"{prefix}/{part.label}", company)

    def save(self) -> None:
        self.store.add_inputs(self.inputs)
        tables = {t.name: stack(self.rows[t.name], t.input_schema) for t in INPUT_TABLES}
        for table in INPUT_TABLES:
            self.store.put_table(table, respelt(table, tables))
        self.store.put_findings(gather(self.findings))

    def _absent(self, table: Table, prefix: str, company: str, others: list[Part]) -> None:
        """A missing table is a fault if it is required, or if it seems to be there in disguise."""
        stems = {part.name: part.label for part in others}
        similar = closest(
            table.name, stems.keys() - {t.name for t in COMPANY_TABLES if t != table}, 0.85
        )
        file = f"{prefix}/{table.name}.csv"
        if similar:
            message = (
                f"{stems[similar]} is not read. Make it a sheet, workbook or CSV file named "
                f"{table.name}."
            )
            self._fault("missing_file", message, table, file, company)
        elif table.required:
            message = f"The file is missing. Add it with the header {table.template.strip()}"
            self._fault("missing_file", message, table, file, company)

    def _private_sources(self, folder: Path, company: str) -> None:
        entries = _visible(folder)
        single = [p for p in entries if p.is_file() and p.suffix.lower() not in DATASET_SUFFIXES]
        for path in single + ([folder] if len(single) < len(entries) else []):
            file = path.relative_to(self.folder).as_posix()
            try:
                self.source(path, file, None, company)
            except _SourceError as error:
                where = {"file": file, "company": company}
                self.findings.append(finding("error", "unreadable_source", str(error), **where))

    def _ilcd(self, path: Path, file: str) -> str:
        digest = checksum(path)
        if is_stored(self.store.db, digest, READER_VERSION):
            progress.info("Unchanged: %s", file)
            return digest
        progress.info("Parsing %s", file)
        frames = read_source(path)
        if all(frame.is_empty() for frame in frames.values()):
            raise _SourceError("It holds no datasets. Unpack any archive inside it.")
        if checksum(path) != digest:
            raise _SourceError("It changed while it was being read. Run again.")
        store_source(self.store.db, digest, READER_VERSION, frames)
        return digest

    def _fault(
        self, check: str, message: str, table: Table, file: str, company: str | None
    ) -> None:
        where = {"file": file, "company": company, "subject": table.name}
        self.findings.append(finding("error", check, message, **where))


def ingest(run: Run) -> None:
    progress.info("Ingesting")
    study, content = read_study(run.study)
    companies = [path for path in _visible(run.study / "companies") if path.is_dir()]
    with run.store() as store:
        store.start(
            version("cradleline"), study.model_dump_json(), [path.name for path in companies]
        )
        intake = _Intake(run.study, study, store)
        intake.inputs.append(Input(None, STUDY_FILE, "study", None, store.keep_file(content)))
        for source in dict.fromkeys(study.sources):
            try:
                intake.source(_located(source, run), source.label, source.method)
            except (_SourceError, NodeError) as error:
                raise StudyError(f"{STUDY_FILE} lists the source {source.label}. {error}") from None
        for flow_map in dict.fromkeys(study.flow_maps):
            intake.table(FLOW_MAP, flow_map)
        for path in _visible(run.study):
            for table in (BINDINGS, LINKS, WAIVERS):
                if snake(path.name) in (table.name + suffix for suffix in (".csv", *SUFFIXES)):
                    intake.table(table, path.name)
        for folder in companies:
            intake.company(folder)
        for table in (BINDINGS, LINKS):
            files = [
                each.file for each in intake.inputs if each.kind == table.name and not each.company
            ]
            if len(files) > 1:
                raise StudyError(f"{' and '.join(files)} are the same table. Keep one.")
        intake.save()
