"""One workbook per company and rulebook."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from cradleline.documents.exports.selection import ResultTables
from cradleline.documents.exports.workbook import write_workbook
from cradleline.model.errors import WarehouseError
from cradleline.model.frames import having
from cradleline.model.paths import folder_name
from cradleline.model.text import did_you_mean
from cradleline.results.explain import id_of
from cradleline.runtime.published.reader import PublishedRun

PRODUCTS_PER_WORKBOOK = 1000
ILLUSTRATIVE = "ILLUSTRATIVE: these results say nothing about real products."


def banner(run: PublishedRun, statement: str | None = None) -> str | None:
    """Say on every sheet that a run is illustrative, and what its rulebook states about itself."""
    sentences = [ILLUSTRATIVE if run.manifest["illustrative"] else None, statement]
    return " ".join(filter(None, sentences)) or None


@contextmanager
def writing(run: PublishedRun | None, path: Path) -> Iterator[None]:
    """Refuse to write a file among the published runs, and explain a failure to write it."""
    if run and path.resolve().is_relative_to(run.path.resolve().parent):
        raise WarehouseError("Published runs never change. Choose another folder.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        raise WarehouseError(
            f"{path} cannot be written ({error.strerror}). Close it, or choose another folder."
        ) from None


def chosen(
    run: PublishedRun, among: pl.DataFrame | None = None, **wanted: str | None
) -> pl.DataFrame:
    """Return the assessments that have the `wanted` values, and refuse a value that none has.

    They are taken from `among`, or else from the table `assessments`.
    """
    rows = (run.table("assessments") if among is None else among).drop_nulls("rulebook")
    for column, typed in wanted.items():
        if typed is None:
            continue
        if (value := id_of(run, rows, column, typed)) not in rows[column]:
            hint = did_you_mean(value, rows[column].unique())
            raise WarehouseError(f"The run has no assessment with the {column} '{value}'.{hint}")
        rows = rows.filter(pl.col(column) == value)
    return rows


def export(
    run: PublishedRun, folder: Path, company: str | None, product: str | None
) -> Iterator[Path]:
    """Write a workbook for each company and rulebook, or several for a large portfolio."""
    groups = chosen(run, company=company, product_id=product).partition_by(
        "company", "rulebook", as_dict=True
    )
    for (owner, rulebook), rows in groups.items():
        parts = list(
            rows.select("product_id").unique().sort("product_id").iter_slices(PRODUCTS_PER_WORKBOOK)
        )
        for number, products in enumerate(parts, start=1):
            path = (
                folder
                / folder_name(owner, run.companies)
                / (f"{rulebook}-{number}.xlsx" if len(parts) > 1 else f"{rulebook}.xlsx")
            )
            tables = ResultTables.of(run, having(rows, products, "product_id"))
            sheets = tables.sheets(with_intermediates=product is None and number == 1)
            with writing(run, path):
                write_workbook(path, sheets, banner(run, tables.rulebook.statement))
            yield path
