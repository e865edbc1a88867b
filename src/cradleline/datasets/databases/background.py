"""Adds the datasets of results workbooks to the background data of the study or a company."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePosixPath
from typing import Self

import polars as pl

from cradleline.datasets.characterisation.datasets import Datasets
from cradleline.datasets.characterisation.plausibility.magnitudes import TOO_HIGH, TOO_LOW
from cradleline.datasets.databases.encoding import repaired
from cradleline.datasets.databases.system_models import serving
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import expand, having, lacking, per_value, stack
from cradleline.model.tables.background import BINDINGS, LINKS
from cradleline.model.tables.databases import ECOINVENT, TREATMENT, Database
from cradleline.model.tables.datasets import DATASET_FINDINGS
from cradleline.model.tables.model import Kind, Table
from cradleline.runtime.warehouse.input_kinds import RESULTS_WORKBOOK
from cradleline.runtime.warehouse.runs import Input, RunStore
from cradleline.runtime.warehouse.workbooks import load_workbook

_DESCRIBED = ("type", "subtype", "other_names", "reference_amount")
_ECOINVENT_VERSION = re.compile(r"(?<![\d.])3\.\d+(?:\.\d+)?")
_OTHER_SYSTEM_MODEL = r"(?i)(?:^|[^a-z])(consequential|apos)(?:[^a-z][^/]*)?$"


def _id_columns(table: Table) -> list[str]:
    return [name for name in table.names if table[name].kind is Kind.DATASET]


def _as_typed(dataset: pl.Expr) -> pl.Expr:
    """Reduce an id to lower case, without the invisible characters that copying may lose."""
    visible = dataset.str.normalize("NFC").str.replace_all(r"[\s\x80-\x9f\xad]", "")
    return visible.str.to_lowercase()


def _loaded(store: RunStore, workbook: Input) -> Database:
    """Load a workbook from the warehouse, and add its `file` to each of its tables.

    ecoinvent's version is taken from the name of the file, since it stands nowhere else.
    """
    database = load_workbook(store.db, workbook)
    named = _ECOINVENT_VERSION.search(PurePosixPath(workbook.file).name)
    version = pl.when(type=ECOINVENT).then(pl.lit(named[0] if named else None, pl.String))
    descriptions = database.descriptions.with_columns(
        version=version.otherwise("version"),
        fault=pl.concat_str(pl.lit(f"{workbook.file}, "), "fault"),
    )
    parts = (descriptions, database.results, database.remarks)
    return Database(*(part.with_columns(file=pl.lit(workbook.file)) for part in parts))


def _about_treatments(database: Database, methods: Sequence[str]) -> pl.DataFrame:
    """Say how the sign of each treatment was read, and warn if it comes out as a credit."""
    fossil = pl.coalesce("climate_change_fossil", "GWP-fossil", "climate_change", "GWP-total")
    credits = database.results.filter(pl.col("method").is_in(methods), fossil < 0)
    treatments = database.descriptions.filter(pl.col("fault").is_null(), subtype=TREATMENT)
    treatments = having(treatments, database.results, "dataset")
    taken = format_message(
        "'{}' has the reference amount {} {}, by which ecoinvent marks a treatment. Its results "
        "are taken as those of treating waste, with the sign that they have in the workbook.",
        "name",
        pl.col("reference_amount").cast(pl.String).str.strip_suffix(".0"),
        "unit",
    )
    doubt = (
        " They are negative for climate change, so treating more waste lowers the footprint. "
        "Check this against the dataset's page at ecoinvent."
    )
    ordinary = lacking(treatments, credits, "dataset")
    crediting = having(treatments, credits, "dataset")
    return gather(
        [
            flag(ordinary, "info", "treatment_sign", taken, subject=pl.col("dataset")),
            flag(
                crediting, "warning", "treatment_credit", taken + doubt, subject=pl.col("dataset")
            ),
        ]
    )


def _about_methods(database: Database, methods: Sequence[str]) -> pl.DataFrame:
    """Report a workbook that cannot serve a rulebook, as a warning if it can serve none."""
    given = database.results["method"].unique().sort().to_list()
    lacked = [method for method in methods if method not in given]
    if not lacked:
        return gather([])
    message = (
        f"The workbook has results of {', '.join(given)} but none of {', '.join(lacked)}, and "
        "methods never mix. Products under that method need datasets from another source."
    )
    severity = "warning" if len(lacked) == len(methods) else "info"
    rows = database.descriptions.head(1).select("file")
    return flag(rows, pl.lit(severity), "workbook_method", pl.lit(message))


def _about_system_model(database: Database) -> pl.DataFrame:
    """Warn if the file's name shows an ecoinvent system model that does not fit the rulebooks."""
    rows = database.descriptions.head(1).filter(type=ECOINVENT)
    rows = rows.select("file", model=pl.col("file").str.extract(_OTHER_SYSTEM_MODEL))
    message = format_message(
        "By its name, the workbook is of the system model '{}'. Its datasets already share out or "
        "credit recycling and recovered energy, which the rulebooks would then count again. Use "
        "the workbook of the cut-off or the EN 15804 system model.",
        "model",
    )
    return flag(rows.drop_nulls("model"), "warning", "workbook_system_model", message)


@dataclass(frozen=True)
class Databases:
    """The results workbooks of the study, or of one company."""

    loaded: Sequence[Database]
    methods: Sequence[str]
    """The ids of the methods that the study's rulebooks calculate with."""

    @classmethod
    def load(cls, store: RunStore, files: Iterable[Input], methods: Iterable[str]) -> Self:
        """Load the results workbooks among an owner's files from the warehouse."""
        workbooks = [file for file in files if file.kind == RESULTS_WORKBOOK]
        return cls([_loaded(store, file) for file in workbooks], sorted(set(methods)))

    @cached_property
    def _serving(self) -> list[Database]:
        return serving(self.loaded)

    @cached_property
    def _descriptions(self) -> pl.DataFrame:
        return pl.concat(database.descriptions for database in self.loaded)

    def with_impact_tables(self, impact_tables: pl.DataFrame) -> pl.DataFrame:
        """Append the workbooks' results to the owner's impact tables, as rows of that form."""
        rows = (
            expand(database.descriptions.drop(_DESCRIBED), database.results.drop("file"), "dataset")
            for database in self._serving
        )
        return stack([impact_tables, *rows], impact_tables.schema)

    def _findings(self) -> Iterator[pl.DataFrame]:
        """Report on the workbooks. A finding on one dataset has that dataset as its subject."""
        for database, used in zip(self.loaded, self._serving, strict=True):
            remarks = used.remarks.filter(pl.col("method").is_in(self.methods).fill_null(True))
            yield remarks.rename({"dataset": "subject"})
            yield _about_treatments(used, self.methods)
            yield _about_methods(database, self.methods)
            yield _about_system_model(database)

    def completed(self, datasets: Datasets) -> Datasets:
        """Add what an impact table cannot say: each dataset's kind, and the findings."""
        if not self.loaded:
            return datasets
        described = self._descriptions.select("dataset", *_DESCRIBED, source="file")
        catalogue = datasets.catalogue.update(
            described, on=["dataset", "source"], maintain_order="left"
        )
        findings = gather(self._findings()).unique(maintain_order=True)
        on_datasets = findings.drop_nulls("subject").with_columns(dataset="subject")
        return replace(
            datasets,
            catalogue=catalogue,
            findings=gather([datasets.findings, findings]),
            dataset_findings=stack(
                [datasets.dataset_findings, on_datasets], DATASET_FINDINGS.schema
            ),
        )

    @cached_property
    def _spellings(self) -> pl.DataFrame:
        """The ids that can be typed in several ways: each `typed` form with its `dataset`.

        These are ecoinvent's, in either letter case, and BAFU's mis-encoded ones.
        """
        is_misencoded = pl.col("dataset").str.contains(r"[^\x00-\x7f]")
        ids = self._descriptions.filter(is_misencoded | (pl.col("type") == ECOINVENT))
        forms = (pl.col("dataset"), per_value(ids["dataset"], repaired))
        spellings = pl.concat(ids.select("dataset", typed=_as_typed(form)) for form in forms)
        # A form that fits two datasets stands for neither.
        return spellings.unique().filter(pl.col("typed").is_unique())

    def with_own_ids(self, table: Table, rows: pl.DataFrame) -> pl.DataFrame:
        """Respell the dataset ids in rows of bindings or links as their workbook has them."""
        if not self.loaded or rows.is_empty() or self._spellings.is_empty():
            return rows
        typed, ids = self._spellings["typed"], self._spellings["dataset"]
        return rows.with_columns(
            _as_typed(pl.col(name)).replace_strict(typed, ids, default=pl.col(name))
            for name in _id_columns(table)
        )


def for_publishing(
    datasets: Datasets, databases: Databases, tables: Mapping[str, pl.DataFrame], most: float
) -> Datasets:
    """Drop the results of a whole database, whose licence forbids passing it on.

    Of a workbook with more than `most` datasets, only those that the bindings or links in the
    owner's `tables` name keep their results.
    """
    whole = [
        database.descriptions
        for database in databases.loaded
        if database.descriptions.height > most
    ]
    if not whole:
        return datasets
    named = set[str]()
    for table in (BINDINGS, LINKS):
        rows = databases.with_own_ids(table, tables[table.name])
        named.update(name for column in _id_columns(table) for name in rows[column].drop_nulls())
    files = [descriptions["file"][0] for descriptions in whole]
    is_unused = ~pl.col("dataset").is_in(list(named))
    quotes_result = pl.col("file").is_in(files) & pl.col("check").is_in([TOO_LOW, TOO_HIGH])
    return replace(
        datasets,
        impacts=datasets.impacts.filter(~(pl.col("source").is_in(files) & is_unused)),
        dataset_findings=datasets.dataset_findings.filter(~(quotes_result & is_unused)),
    )
