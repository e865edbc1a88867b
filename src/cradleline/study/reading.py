"""Reading the kept files of the study, or of one company, into its input tables."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePosixPath

import polars as pl

from cradleline.model.findings import (
    errors,
    file_faults,
    finding,
    flag,
    format_message,
    gather,
)
from cradleline.model.frames import stack
from cradleline.model.parsing.csv_text import Grid
from cradleline.model.tables.background import BINDINGS
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import FUELS, METERS, PLANTS, PRODUCTS
from cradleline.model.text import closest
from cradleline.readers.company_files import Part, parts
from cradleline.readers.declared import names_like_totals_or_blanks
from cradleline.readers.heating_basis import with_basis_of_units
from cradleline.readers.input_tables import ABOUT_FILES, Tables
from cradleline.readers.table import TableFile, is_about, read_table
from cradleline.readers.words import vocabulary
from cradleline.runtime.warehouse.input_kinds import COMPANY_FILE, SOURCE, STRAY
from cradleline.runtime.warehouse.runs import Input
from cradleline.study.model import Study

_IGNORED = "It is not one of the tables, and is ignored."


def _in_reading_order(tables: Iterable[Table]) -> list[Table]:
    """Put the tables that declare ids and names before those that use them."""
    return sorted(tables, key=lambda table: table not in (PRODUCTS, PLANTS, BINDINGS))


def _is_filled(read: TableFile) -> bool:
    return bool(read.rows.height or errors(read.findings).height)


def _without_prefilled(meters: TableFile) -> TableFile:
    """Leave out the meters that are as the questionnaire gives them, without plant and amount.

    If all are, the sheet is an empty template.
    """
    is_untouched = pl.all_horizontal(
        pl.col(METERS[name].typed).is_null() for name in ("plant_id", "amount")
    )
    untouched = meters.rows.filter(is_untouched)
    if untouched.is_empty() or not errors(meters.findings).is_empty():
        return meters
    if untouched.height == meters.rows.height:
        return TableFile(meters.rows.clear(), meters.findings.clear())
    message = format_message(
        "The row of {} has neither a plant nor an amount, and is not counted.", "activity"
    )
    left_out = flag(
        untouched,
        "warning",
        "meter_not_filled",
        message + " Fill it in, with 0 if there was none, or remove it.",
        column="amount",
        subject=pl.col("activity"),
        product_id=None,
    )
    return TableFile(meters.rows.filter(~is_untouched), gather([meters.findings, left_out]))


class _Reader:
    def __init__(
        self,
        study: Study,
        company: str | None,
        content: Callable[[Input], bytes],
        ids: Iterable[str],
        bound: Iterable[str],
    ) -> None:
        self.study, self.company, self.content = study, company, content
        self.declared = {table.name: table for table in study.tables.all}
        self.of_company = study.tables.company
        self.rows: dict[str, list[pl.DataFrame]] = defaultdict(list)
        self.findings: list[pl.DataFrame] = []
        self.ids = pl.Series("", ids, pl.String)
        """Of the products and plants that have been read so far."""
        self.bound = list(bound)

    def file(self, kept: Input) -> None:
        where = {"file": kept.file, "company": self.company}
        if kept.kind == SOURCE:
            self.findings.append(finding("error", "unreadable_source", str(kept.fault), **where))
        elif kept.kind == STRAY:
            self.findings.append(finding("warning", "unknown_file", _IGNORED, **where))
        elif (table := self.declared.get(kept.kind)) and kept.fault:
            self._fault("unreadable_file", kept.fault, table, kept.file)
        elif table:
            self._keep(table, self._read(table, self.content(kept), kept.file))

    def folder(self, prefix: str, files: list[Input], *, is_whole: bool) -> None:
        found = list(parts(files, self.content, self.study.tables))
        for part in (part for part in found if part.fault):
            # A workbook of another name may hold any table.
            table = self.of_company.get(part.name, PRODUCTS)
            self._fault("unreadable_file", str(part.fault), table, f"{prefix}/{part.label}")
        sound = [part for part in found if not part.fault]
        unrelated = [part.label for part in sound if self._is_unrelated(part)]
        readable = [part for part in sound if part.is_readable and part.label not in unrelated]
        tables = {part.label for part in readable if part.name in self.of_company}
        others = [part for part in sound if part.label not in tables]
        for table in _in_reading_order(self.of_company.values()):
            read = self._candidates(table, readable, prefix)
            others = [part for part in others if part.label not in read]
            if read:
                self._one_of(table, read, prefix)
            elif len(sound) == len(found) and table.name not in vocabulary("common_file_names"):
                self._absent(table, prefix, others, is_required=table.required and is_whole)
        for part in others:
            where = {"file": f"{prefix}/{part.label}", "company": self.company}
            message = _IGNORED
            if part.label in unrelated:
                header = self.of_company[part.name].template.strip()
                message = (
                    f"It lacks the columns of the {part.name} table, and is ignored. If it is "
                    f"meant as that table, start it with: {header}"
                )
            self.findings.append(finding("warning", "unknown_file", message, **where))

    def _is_unrelated(self, part: Part) -> bool:
        """Whether it only happens to bear the name of a table."""
        return (
            part.is_readable
            and part.name in vocabulary("common_file_names")
            and not is_about(
                self.of_company[part.name], part.content, self.study.encoding, part.grid
            )
        )

    def _read(
        self, table: Table, content: bytes, file: str, sheet: Grid | None = None
    ) -> TableFile:
        mark, encoding = self.study.decimal_mark, self.study.encoding
        read = read_table(
            table,
            content,
            file,
            self.company,
            mark,
            encoding,
            sheet,
            self.ids,
            self.study.limits,
            self.bound,
        )
        return _without_prefilled(read) if table is METERS else read

    def _keep(self, table: Table, read: TableFile) -> None:
        self.rows[table.name].append(read.rows)
        self.findings.append(read.findings)
        if table is PRODUCTS or table is PLANTS:
            self.ids = pl.concat([self.ids, read.rows[table.key[0]].drop_nulls()])
        elif table is BINDINGS:
            self.bound += names_like_totals_or_blanks(read.rows["activity"])

    def _candidates(self, table: Table, sound: list[Part], prefix: str) -> dict[str, TableFile]:
        """The files and sheets that hold a table, by their labels.

        One with another word for its name, such as Rezeptur, counts only where none with the
        table's own name is filled in. It may be any working sheet, so it must also have the
        table's header, unless the table is required and found nowhere else.
        """

        def read(some: Iterable[Part]) -> dict[str, TableFile]:
            return {
                part.label: self._read(table, part.content, f"{prefix}/{part.label}", part.grid)
                for part in some
            }

        own = read(part for part in sound if part.name == table.name)
        if any(map(_is_filled, own.values())):
            return own
        meant = read(part for part in sound if part.meant == table.name)
        fitting = {
            label: each
            for label, each in meant.items()
            if each.rows.height or file_faults(each.findings).is_empty()
        }
        return own | (meant if table.required and not fitting else fitting)

    def _one_of(self, table: Table, candidates: dict[str, TableFile], prefix: str) -> None:
        """An empty template gives way to the filled-in table."""
        read = list(candidates.items())
        filled = [(label, each) for label, each in read if _is_filled(each)]
        if len(filled) > 1:
            message = f"{' and '.join(label for label, _ in filled)} are the same table. Keep one."
            self._fault("unreadable_file", message, table, f"{prefix}/{filled[0][0]}")
        else:
            self._keep(table, (filled or read)[0][1])

    def _absent(self, table: Table, prefix: str, others: list[Part], *, is_required: bool) -> None:
        """A missing table is a fault if it is required, or if it seems to be there in disguise."""
        stems = {part.name: part.label for part in others}
        similar = closest(table.name, stems.keys() - (self.of_company.keys() - {table.name}), 0.85)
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
    ids: Iterable[str] = (),
    bound: Iterable[str] = (),
) -> Tables:
    """Read the files of a company, or of the study if `company` is None.

    A scenario's files only change the tables, so `is_whole` is false for them and no table is
    required. `ids` and `bound` are the ids and the bound activities that other files declare.
    """
    reader = _Reader(study, company, content, ids, bound)
    own = [each for each in files if each.kind == COMPANY_FILE]
    if company is not None:
        prefix = str(PurePosixPath(own[0].file).parent) if own else f"companies/{company}"
        reader.folder(prefix, own, is_whole=is_whole)
    for each in sorted(files, key=lambda each: each.kind != BINDINGS.name):
        reader.file(each)
    tables = {t.name: stack(reader.rows[t.name], t.input_schema) for t in study.tables.all}
    if is_whole:
        tables[METERS.name], tables[FUELS.name] = with_basis_of_units(
            tables[METERS.name], tables[FUELS.name]
        )
    return tables | {ABOUT_FILES: gather(reader.findings)}
