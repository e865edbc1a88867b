"""Aggregated datasets as files: Parquet, and ILCD for a PEF result or ILCD+EPD for an EPD."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from cradleline.documents.exports.aggregating import Aggregator
from cradleline.documents.exports.write import chosen, writing
from cradleline.documents.ilcd.disaggregated import disaggregated_zip
from cradleline.documents.ilcd.epd import epd_zip
from cradleline.documents.ilcd.lci import lci_zip
from cradleline.model.errors import StudyError, WarehouseError
from cradleline.model.files import as_parquet, write_whole
from cradleline.model.tables.sector import AGGREGATED_DATASETS, AVERAGE_TABLES, AVERAGES
from cradleline.model.text import did_you_mean, file_name
from cradleline.pipeline.commands.release import RELEASED, ledger_of
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import as_tables, from_tables
from cradleline.results.units import with_units
from cradleline.runtime.maintenance import kept_store
from cradleline.runtime.progress import progress
from cradleline.runtime.published.reader import PublishedRun


def _files(dataset: Aggregated, folder: Path, name: str) -> Iterator[tuple[Path, bytes]]:
    if dataset.lacks:
        progress.warning("%s: %s", dataset.name, dataset.lacks)
    for table, rows in as_tables(dataset).items():
        yield folder / name / f"{table}.parquet", as_parquet(rows)
    if not dataset.method.is_ef:
        yield folder / name / "ilcd-epd.zip", epd_zip(dataset)
    if dataset.method.is_ef or dataset.lacks is None:
        yield folder / name / "ilcd.zip", lci_zip(dataset)
    if dataset.parts:
        yield folder / "confidential" / f"{name}.level-1.zip", disaggregated_zip(dataset)


def _written(files: Iterator[tuple[Path, bytes]], run: PublishedRun | None) -> Iterator[Path]:
    for path, content in files:
        with writing(run, path):
            write_whole(path, content)
        yield path


@contextmanager
def _aggregator(run: PublishedRun) -> Iterator[Aggregator]:
    with kept_store(run) as store:
        yield Aggregator(run, store)


def export_products(
    run: PublishedRun, folder: Path, company: str | None, product: str | None, variant: str
) -> Iterator[Path]:
    """Write the datasets of each chosen product whose status is `ok`."""
    rows = chosen(run, company=company, product_id=product, variant=variant)
    for own in rows.filter(pl.col("status") != "ok").iter_rows(named=True):
        progress.warning("%s gets no dataset, as it is %s.", own["product_id"], own["status"])
    if (rows := rows.filter(status="ok")).is_empty():
        return
    with _aggregator(run) as aggregator:
        for own in rows.iter_rows(named=True):
            name = f"{file_name(own['product_id'])}.{own['rulebook']}.{file_name(own['variant'])}"
            yield from _written(_files(aggregator.product(own), folder / own["company"], name), run)


def _average_files(
    dataset: Aggregated, tables: Mapping[str, pl.DataFrame], folder: Path
) -> Iterator[tuple[Path, bytes]]:
    name = f"average.{file_name(str(dataset.group))}.{dataset.rulebook}"
    for table in AVERAGE_TABLES:
        rows = tables[table.name].filter(rulebook=dataset.rulebook, group=dataset.group)
        yield folder / name / f"{table.name}.parquet", as_parquet(rows)
    yield from _files(dataset, folder, name)


def export_own_average(run: PublishedRun, folder: Path, company: str, group: str) -> Iterator[Path]:
    """Write the datasets of a company's own average of a group, under each of its rulebooks."""
    chosen(run, company=company)
    if group not in (groups := run.table(AVERAGES.name, company)["group"].unique().sort()):
        hint = did_you_mean(group, groups) or f" It has: {', '.join(groups) or 'none'}."
        raise WarehouseError(f"{company} has no average '{group}'.{hint}")
    tables = {table.name: run.table(table.name, company) for table in AVERAGE_TABLES}
    tables[AVERAGES.name] = with_units(tables[AVERAGES.name], run.manifest["settings"])
    with _aggregator(run) as aggregator:
        for dataset in aggregator.averages(company, group):
            yield from _written(_average_files(dataset, tables, folder / company), run)


def export_released(
    study: Path, folder: Path, group: str | None, number: int | None
) -> Iterator[Path]:
    """Write the datasets of one average of a release, or of all. By default it is the last one."""
    releases = ledger_of(study)
    if not releases or not 1 <= (number or 1) <= len(releases):
        raise StudyError(
            f"The study's last release is {releases[-1].name if releases else 'yet to come'}, and "
            "only a released average is exported. See "
            "`cradleline release`, or name a --company for its own average."
        )
    release = releases[(number or 0) - 1]
    tables = release.with_units()
    listed = tables[AGGREGATED_DATASETS.name]
    if group is not None and group not in listed["group"]:
        raise StudyError(
            f"Release {release.name} withholds the average '{group}', or has none of that name. "
            f"It has: {', '.join(listed['group'].unique().sort()) or 'none'}."
        )
    for uuid in (listed if group is None else listed.filter(group=group))["uuid"]:
        dataset = from_tables(tables, uuid)
        yield from _written(_average_files(dataset, tables, folder / RELEASED / release.name), None)
