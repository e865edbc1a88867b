"""Writing the aggregated datasets of products, of a company's averages and of a release."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from cradleline.documents.exports.aggregating import Aggregator
from cradleline.documents.exports.formats import Files, Format
from cradleline.documents.exports.write import chosen, writing
from cradleline.model.errors import StudyError, WarehouseError
from cradleline.model.files import as_parquet, write_whole
from cradleline.model.paths import file_name, folder_name
from cradleline.model.tables.sector import AGGREGATED_DATASETS, AVERAGE_TABLES, AVERAGES
from cradleline.model.text import did_you_mean
from cradleline.pipeline.commands.release import RELEASED, chosen_release
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.aggregation.tabular import from_tables
from cradleline.results.units import with_units
from cradleline.runtime.maintenance import kept_store
from cradleline.runtime.progress import progress
from cradleline.runtime.published.reader import PublishedRun
from cradleline.study.published import published_rulebook


def _written(files: Files, run: PublishedRun | None) -> Iterator[Path]:
    for path, content in files:
        with writing(run, path):
            write_whole(path, content)
        yield path


@contextmanager
def _aggregator(run: PublishedRun) -> Iterator[Aggregator]:
    with kept_store(run) as store:
        yield Aggregator(run, store)


def export_products(
    run: PublishedRun,
    folder: Path,
    company: str | None,
    product: str | None,
    variant: str,
    target: Format,
) -> Iterator[Path]:
    """Write the datasets of each chosen product whose status is `ok`."""
    rows = chosen(run, company=company, product_id=product, variant=variant)
    names = rows["rulebook"].unique()
    held = [name for name in names if target.holds(published_rulebook(run, name).method())]
    if len(names) and not held:
        raise target.refusal()
    rows = rows.filter(pl.col("rulebook").is_in(held))
    for own in rows.filter(pl.col("status") != "ok").iter_rows(named=True):
        progress.warning("%s gets no dataset, as it is %s.", own["product_id"], own["status"])
    if (rows := rows.filter(status="ok")).is_empty():
        return
    with _aggregator(run) as aggregator:
        for own in rows.iter_rows(named=True):
            stem = f"{file_name(own['product_id'])}.{own['rulebook']}.{file_name(own['variant'])}"
            own_folder = folder / folder_name(own["company"], run.companies)
            files = target.files(aggregator.product(own), own_folder, stem)
            yield from _written(files, run)
    target.remarks.warn()


def _average_files(
    datasets: Sequence[Aggregated], tables: Mapping[str, pl.DataFrame], folder: Path, target: Format
) -> Files:
    """Yield the files of those averages that the format can hold."""
    held = [dataset for dataset in datasets if target.holds(dataset.method)]
    if datasets and not held:
        raise target.refusal()
    for dataset in held:
        stem = f"average.{file_name(str(dataset.group))}.{dataset.rulebook}"
        if target.name is None:
            for table in AVERAGE_TABLES:
                rows = tables[table.name].filter(rulebook=dataset.rulebook, group=dataset.group)
                yield folder / stem / f"{table.name}.parquet", as_parquet(rows)
        yield from target.files(dataset, folder, stem)
    target.remarks.warn()


def export_own_average(
    run: PublishedRun, folder: Path, company: str, group: str, target: Format
) -> Iterator[Path]:
    """Write the datasets of a company's own average of a group, under each of its rulebooks."""
    chosen(run, company=company)
    if group not in (groups := run.table(AVERAGES.name, company)["group"].unique().sort()):
        hint = did_you_mean(group, groups) or f" It has: {', '.join(groups) or 'none'}."
        raise WarehouseError(f"{company} has no average '{group}'.{hint}")
    tables = {table.name: run.table(table.name, company) for table in AVERAGE_TABLES}
    tables[AVERAGES.name] = with_units(tables[AVERAGES.name], run.manifest["settings"])
    with _aggregator(run) as aggregator:
        datasets = list(aggregator.averages(company, group))
    own_folder = folder / folder_name(company, run.companies)
    yield from _written(_average_files(datasets, tables, own_folder, target), run)


def export_released(
    study: Path, folder: Path, group: str | None, number: int | None, target: Format
) -> Iterator[Path]:
    """Write the datasets of one average of a release, or of all. By default it is the last one."""
    release = chosen_release(study, number, "only a released average is exported")
    tables = release.with_units()
    listed = tables[AGGREGATED_DATASETS.name]
    if group is not None and group not in listed["group"]:
        raise StudyError(
            f"Release {release.name} withholds the average '{group}', or has none of that name. "
            f"It has: {', '.join(listed['group'].unique().sort()) or 'none'}."
        )
    wanted = listed if group is None else listed.filter(group=group)
    datasets = [from_tables(tables, uuid) for uuid in wanted["uuid"]]
    files = _average_files(datasets, tables, folder / RELEASED / release.name, target)
    yield from _written(files, None)
