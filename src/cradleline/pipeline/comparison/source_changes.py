"""Datasets whose figures have changed between two copies of a source, under the same version."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

import polars as pl

from cradleline.model.catalog.methods import indicator_units
from cradleline.model.digest import digest
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import Schema, conform, expand, first_per, stack
from cradleline.model.tables.background import IMPACT_TABLE
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.readers.table import read_table
from cradleline.runtime.software import software
from cradleline.runtime.warehouse import quality
from cradleline.runtime.warehouse.input_kinds import RESULTS_WORKBOOK
from cradleline.runtime.warehouse.runs import Input
from cradleline.runtime.warehouse.workbooks import load_workbook

Owners = tuple[str | None, str | None]
"""Who uses some datasets and who owns their source. None stands for the study."""

_CHANGED: Schema = dict.fromkeys(["company", "file", "uuid", "version", "name"], pl.String)
_FIGURES: Schema = {
    **dict.fromkeys([*IMPACT_TABLE.key, "name", "unit"], pl.String),
    **dict.fromkeys(indicator_units(), pl.Float64),
}
_SAME_WITHIN = 1e-9
"""A spreadsheet keeps 15 digits, so saving a workbook again may change the last of them."""


def _figures(inputs: Inputs, kept: Input) -> pl.DataFrame:
    """The results in one copy of a results workbook or of an impact table."""
    if kept.kind == RESULTS_WORKBOOK:
        database = load_workbook(inputs.store.db, kept)
        rows = expand(database.descriptions, database.results, "dataset")
    else:
        content, study = inputs.store.content(kept), inputs.study
        mark, encoding = study.decimal_mark, study.encoding
        rows = read_table(IMPACT_TABLE, content, kept.file, kept.company, mark, encoding).rows
    return first_per(conform(rows, _FIGURES).drop_nulls("dataset"), IMPACT_TABLE.key)


def _differing(inputs: Inputs, kept: Input, earlier: Input) -> pl.DataFrame:
    """The datasets whose results or unit differ between two copies of a file."""
    both = _figures(inputs, kept).join(
        _figures(inputs, earlier), list(IMPACT_TABLE.key), nulls_equal=True, maintain_order="left"
    )
    differs = [pl.col("unit").ne_missing(pl.col("unit_right"))]
    for name in indicator_units():
        new, old = pl.col(name), pl.col(f"{name}_right")
        is_same = new.is_close(old, rel_tol=_SAME_WITHIN).fill_null(new.eq_missing(old))
        differs.append(~is_same)
    return both.filter(pl.any_horizontal(differs)).select(
        "version",
        company=pl.lit(kept.company, pl.String),
        file=pl.lit(kept.file),
        uuid="dataset",
        name=pl.coalesce("name", "dataset"),
    )


def _changed_results(inputs: Inputs) -> Iterator[pl.DataFrame]:
    """The changed datasets of results workbooks and impact tables. Two copies are compared once."""
    reading = software(), inputs.study.decimal_mark, inputs.study.encoding
    for kept in inputs.files:
        if kept.kind not in (RESULTS_WORKBOOK, IMPACT_TABLE.name) or not kept.checksum:
            continue
        for earlier in quality.earlier_copies(inputs.store, kept):
            key = digest("changed", reading, kept, earlier)
            yield inputs.cache.frame(key, _CHANGED, partial(_differing, inputs, kept, earlier))


def _findings(
    changed: pl.DataFrame, used: Mapping[Owners, Collection[str]]
) -> Iterator[pl.DataFrame]:
    message = format_message(
        "The figures of '{}' have changed, {}. Ask its owner, and recheck earlier results.",
        "name",
        ("but not its version " + pl.col("version")).fill_null("and it has no version to show it"),
    )
    is_used = pl.lit(False)
    for (user, owner), datasets in used.items():
        is_owners = pl.col("company").eq_missing(pl.lit(owner, pl.String))
        concerns_user = is_owners & pl.col("uuid").is_in(list(datasets))
        rows = changed.filter(concerns_user)
        yield flag(rows, "warning", "source_changed", message, subject=pl.col("uuid"), company=user)
        if user == owner:
            is_used |= concerns_user
    unused = changed.filter(~is_used).group_by("company", "file", maintain_order=True).len()
    message = format_message(
        "Datasets of this source that are not in use, and whose figures have changed under the "
        "same version: {}.",
        "len",
    )
    yield flag(unused, "info", "source_changed", message)


def changed_sources(inputs: Inputs, used: Mapping[Owners, Collection[str]]) -> pl.DataFrame:
    """A warning for each user of a changed dataset, and one note per source on the unused ones."""
    found = [quality.changed_datasets(inputs.store), *_changed_results(inputs)]
    changed = stack(found, _CHANGED).unique(maintain_order=True)
    return gather([] if changed.is_empty() else _findings(changed, used))
