"""From the kept files of the study, or of one company, to its tables."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

import polars as pl

from cradleline.core.findings import FINDINGS, errors, finding, gather
from cradleline.core.frames import Schema, stack
from cradleline.core.text import closest
from cradleline.ingest.csv_text import Grid
from cradleline.ingest.table import TableFile, read_table
from cradleline.pipeline.company_files import Part, parts
from cradleline.pipeline.snapshot import COMPANY_FILE, SOURCE, STRAY
from cradleline.store.runs import Input
from cradleline.study.model import Study
from cradleline.tables.inputs import COMPANY_TABLES, INPUT_TABLES
from cradleline.tables.model import Table
from cradleline.tables.plant import PRODUCTS

Tables = dict[str, pl.DataFrame]
"""Every input table by name, and the findings on their files as ABOUT_FILES."""

ABOUT_FILES = "findings"
SCHEMAS: dict[str, Schema] = {t.name: t.input_schema for t in INPUT_TABLES} | {
    ABOUT_FILES: FINDINGS
}

_TABLES = {table.name: table for table in INPUT_TABLES}
_OF_COMPANY = {table.name: table for table in COMPANY_TABLES}
_IGNORED = "It is not one of the tables, and is ignored."


class _Reader:
    def __init__(
        self, study: Study, company: str | None, content: Callable[[Input], bytes]
    ) -> None:
        self.study, self.company, self.content = study, company, content
        self.rows: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self.findings: list[pl.DataFrame] = []

    def file(self, kept: Input) -> None:
        where = {"file": kept.file, "company": self.company}
        if kept.kind == SOURCE:
            self.findings.append(finding("error", "unreadable_source", str(kept.fault), **where))
        elif kept.kind == STRAY:
            self.findings.append(finding("warning", "unknown_file", _IGNORED, **where))
        elif (table := _TABLES.get(kept.kind)) and kept.fault:
            self._fault("unreadable_file", kept.fault, table, kept.file)
        elif table:
            self._keep(table, self._read(table, self.content(kept), kept.file))

    def folder(self, prefix: str, files: list[Input], *, is_whole: bool) -> None:
        found = list(parts(files, self.content))
        for part in (part for part in found if part.fault):
            # A workbook of another name may hold any table.
            table = _OF_COMPANY.get(part.name, PRODUCTS)
            self._fault("unreadable_file", str(part.fault), table, f"{prefix}/{part.label}")
        sound = [part for part in found if not part.fault]
        others = [part for part in sound if not (part.is_readable and part.name in _OF_COMPANY)]
        for table in COMPANY_TABLES:
            if own := [part for part in sound if part.name == table.name and part.is_readable]:
                self._one_of(table, own, prefix)
            elif len(sound) == len(found):
                self._absent(table, prefix, others, is_required=table.required and is_whole)
        for part in others:
            where = {"file": f"{prefix}/{part.label}", "company": self.company}
            self.findings.append(finding("warning", "unknown_file", _IGNORED, **where))

    def _read(
        self, table: Table, content: bytes, file: str, sheet: Grid | None = None
    ) -> TableFile:
        return read_table(
            table, content, file, self.company, self.study.decimal_mark, self.study.encoding, sheet
        )

    def _keep(self, table: Table, read: TableFile) -> None:
        self.rows[table.name].append(read.rows)
        self.findings.append(read.findings)

    def _one_of(self, table: Table, own: list[Part], prefix: str) -> None:
        """An empty template gives way to the filled-in table."""
        read = [
            (part.label, self._read(table, part.content, f"{prefix}/{part.label}", part.grid))
            for part in own
        ]
        filled = [pair for pair in read if pair[1].rows.height or errors(pair[1].findings).height]
        if len(filled) > 1:
            message = f"{' and '.join(label for label, _ in filled)} are the same table. Keep one."
            self._fault("unreadable_file", message, table, f"{prefix}/{filled[0][0]}")
        else:
            self._keep(table, (filled or read)[0][1])

    def _absent(self, table: Table, prefix: str, others: list[Part], *, is_required: bool) -> None:
        """A missing table is a fault if it is required, or if it seems to be there in disguise."""
        stems = {part.name: part.label for part in others}
        similar = closest(table.name, stems.keys() - (_OF_COMPANY.keys() - {table.name}), 0.85)
        file = f"{prefix}/{table.name}.csv"
        if similar:
            message = (
                f"{stems[similar]} is not read. Make it a sheet, workbook or CSV file named "
                f"{table.name}."
            )
            self._fault("missing_file", message, table, file)
        elif is_required:
            message = f"The file is missing. Add it with the header {table.template.strip()}"
            self._fault("missing_file", message, table, file)

    def _fault(self, check: str, message: str, table: Table, file: str) -> None:
        where = {"file": file, "company": self.company, "subject": table.name}
        self.findings.append(finding("error", check, message, **where))


def read_files(
    study: Study,
    company: str | None,
    files: Sequence[Input],
    content: Callable[[Input], bytes],
    *,
    is_whole: bool = True,
) -> Tables:
    """A scenario's files are not `whole`, so no table is required of them."""
    reader = _Reader(study, company, content)
    own = [each for each in files if each.kind == COMPANY_FILE]
    if company is not None:
        prefix = str(PurePosixPath(own[0].file).parent) if own else f"companies/{company}"
        reader.folder(prefix, own, is_whole=is_whole)
    for each in files:
        reader.file(each)
    tables = {t.name: stack(reader.rows[t.name], t.input_schema) for t in INPUT_TABLES}
    return tables | {ABOUT_FILES: gather(reader.findings)}
