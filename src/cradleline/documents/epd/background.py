"""The background data of an EPD: its method, its databases and their quality."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePosixPath

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.content import public_flow_name
from cradleline.documents.epd.entries import entry, paragraphs
from cradleline.documents.epd.subject import Epd, as_table
from cradleline.documents.layout import Block, Paragraph, Table, Text
from cradleline.documents.reports.doubts import doubtful_datasets
from cradleline.model.catalog.methods import methods
from cradleline.model.frames import first_per, lookup

_OWN_DATA = "Data of the company and its suppliers"
_KEY = ["dataset", "version"]


def method_in_words(epd: Epd) -> str:
    """Name the impact assessment method, and the version of EF whose factors it uses."""
    method = epd.rulebook.method()
    if method.based_on is None:
        return method.title
    return (
        f"{method.title}, with the characterisation factors of {methods()[method.based_on].title}"
    )


def with_datasets(epd: Epd, lines: pl.DataFrame) -> pl.DataFrame:
    """Attach each line's dataset: `name`, `valid_in`, `year`, `valid_until`, `database`, `is_own`.

    Lines without a dataset, such as direct emissions, are left out.
    """
    run, company = epd.subject.run, epd.assessment["company"]
    owners = {None: False} | ({company: True} if company else {})
    known = pl.concat(
        run.table("datasets", owner).with_columns(is_own=is_own)
        for owner, is_own in reversed(owners.items())
    )
    described = first_per(known, _KEY).select(
        *_KEY,
        "name",
        "valid_until",
        "is_own",
        valid_in="location",
        year="reference_year",
        database="source",
    )
    return lookup(lines, described, _KEY, "inner")


def dataset_names(epd: Epd, lines: pl.DataFrame) -> list[str]:
    """Name the datasets of some lines. A company's own could disclose a supplier or a haulier."""
    rows = with_datasets(epd, lines)["is_own", "dataset", "name", "valid_in"].rows()
    names = (
        "The company's own dataset" if is_own else words.dataset_name(dataset, name, location)
        for is_own, dataset, name, location in rows
    )
    return list(dict.fromkeys(names))


def file_of(source: str) -> str:
    """Name a source of datasets without the folders in which the study keeps it."""
    return source if "://" in source else PurePosixPath(source.replace("\\", "/")).name


def _years(first: int | None, last: int | None) -> str:
    if first is None:
        return "not stated"
    return str(first) if first == last else f"{first} to {last}"


def databases(epd: Epd) -> Table:
    """List the sources of the datasets with their years. A company's own files are not named."""
    used = first_per(with_datasets(epd, epd.flows), _KEY)
    source = pl.when("is_own").then(pl.lit(_OWN_DATA)).otherwise(words.named("database", file_of))
    year = pl.col("year")
    sources = used.group_by(source.alias("source")).agg(
        count=pl.len(), first=year.min(), last=year.max(), undated=year.null_count()
    )
    rows = [
        (name, count, _years(first, last), undated)
        for name, count, first, last, undated in sources.sort("source").rows()
    ]
    header = ("Source", "Datasets used", "Reference years", "Datasets without a year")
    return Table("Background data", header, rows)


def database_names(epd: Epd) -> Text:
    """Name the databases as the company has entered them, or else by their files and years."""
    if epd.details.text("databases") or epd.is_of_sector:
        return entry(epd, "databases")
    return "; ".join(f"{name} (years: {years})" for name, _, years, _ in databases(epd).rows)


def data_sources(epd: Epd) -> Iterator[Block]:
    """Say where the plant data and the background data come from."""
    makers = "the participating manufacturers" if epd.is_of_sector else "the manufacturer"
    yield Paragraph(
        f"The recipes and the plants' energy, water, waste and emissions are specific data of "
        f"{makers} for {epd.settings['year']}. Materials, energy supply, transport and waste "
        f"treatment are modelled with background data. The method is {method_in_words(epd)}."
    )
    yield from paragraphs(epd, "data_collection")
    yield from paragraphs(epd, "databases", required=epd.is_of_sector)
    if not epd.is_of_sector:
        yield databases(epd)


def _with_public_processes(epd: Epd, table: Table) -> Table:
    """Give the table of the main processes the names that the public may see."""
    if table.header[0] != "Process":
        return table
    activities = epd["programme_processes"]["activity"]
    pairs = zip(activities, table.rows, strict=True)
    return replace(table, rows=[(public_flow_name(epd, name), *row[1:]) for name, row in pairs])


def _with_datasets_of_mixes(epd: Epd, table: Table) -> Table:
    """Name the datasets under the table of electricity, since one may be of another mix."""
    if "Mix" not in table.header:
        return table
    lines = epd.flows.filter(pl.col("dataset").is_in(epd["electricity_mix"]["dataset"].implode()))
    if not (names := dataset_names(epd, lines)):
        return table
    note = (
        f"The source is the mix that applies. The datasets that stand for it: {'; '.join(names)}."
    )
    return replace(table, notes=[*table.notes, note])


def _electricity(epd: Epd) -> Iterator[Block]:
    own = epd.assessment
    figures = epd.subject.run.scan("programme_figures", own["company"])
    figures = figures.filter(product_id=own["product_id"], rulebook=own["rulebook"])
    basis = pl.col("electricity_basis").str.replace("_", "-")
    bases = dict(figures.select("variant", basis).collect().rows())
    if basis_here := bases.pop(own["variant"], None):
        others = [
            f" The variant “{words.variant_name(variant)}” has {other} electricity."
            for variant, other in bases.items()
            if other != basis_here
        ]
        yield Paragraph(f"The results have {basis_here} electricity.{''.join(others)}")


def data_quality(epd: Epd, *, public: bool) -> Iterator[Block]:
    """Give the figures on the data that programmes ask for, and the doubts about datasets."""
    if epd.is_of_sector:
        yield Paragraph(
            "Each manufacturer's data have passed the same checks of completeness and "
            "plausibility. The release holds no figures on the data of single manufacturers."
        )
        return
    subject = epd.subject
    used = first_per(with_datasets(epd, epd.flows), _KEY)
    proxies = epd.flows.filter("proxy")["dataset"].n_unique()
    yield Paragraph(
        f"The results rest on {used.height} background datasets, of which {proxies or 'none'} "
        f"{'is' if proxies <= 1 else 'are'} marked as a stand-in for a missing one."
    )
    if "report" in epd["conformance"].filter(check="expired_datasets")["verdict"]:
        yield Paragraph(
            "Some or all of them are past their validity. The first to expire was valid until "
            f"{used.select(pl.col('valid_until').min()).item()}."
        )
    if subject.takes_starter_bindings:
        yield Paragraph(
            "Some datasets were chosen by Cradleline's starter bindings, which are model-labelled: "
            "a language model matched them to the activities. The project report lists them."
        )
    if subject.takes_generic_indicators:
        yield Paragraph(
            "Some datasets, such as suppliers' carbon footprints, state only part of the "
            "indicators. The others are taken from generic datasets. The project report "
            "names them."
        )
    if epd.average is None:
        yield from _electricity(epd)
    for listed in epd.tables("programme"):
        table = _with_datasets_of_mixes(epd, listed)
        yield _with_public_processes(epd, table) if public else table
    if (doubts := doubtful_datasets(subject)).rows:
        yield as_table(doubts)
