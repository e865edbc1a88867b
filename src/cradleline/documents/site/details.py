"""The files that hold the products' details, which the page loads when a product is opened.

A file has the inventory lines of some hundred products and the impacts per unit of their datasets.
The page multiplies the two, so that one file serves every indicator.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import polars as pl

from cradleline.documents import verdicts, words
from cradleline.documents.site.index import COMPLETE_VALUE, IS_UNDERSTATED
from cradleline.documents.site.source import Source
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import first_per, having, lookup
from cradleline.model.tables.published import INVENTORY
from cradleline.rulebooks.lines import UNREPORTED
from cradleline.runtime.published.folder import owner_folder, parts, scan_files

PRODUCTS_PER_FILE = 200
_KIND = [
    "stage",
    "activity",
    "unit",
    "plant_id",
    "intermediate",
    "dataset",
    "version",
    "proxy",
    "rule",
    "section",
    "file",
    "impact_id",
]
"""What many lines have in common. A file lists each combination once."""
_DATA_GAP = "none"
_ROW = r":(\d+)$"


class DetailsFile(NamedTuple):
    """The content of one file."""

    numbers: pl.Series
    """The products that it describes."""
    tables: dict[str, pl.DataFrame]


def _results(source: Source) -> pl.DataFrame:
    """List every indicator of every product, per unit and per kg."""
    per_unit = source.scan("footprints").select(
        "number", "indicator", value=COMPLETE_VALUE, understated=IS_UNDERSTATED
    )
    per_kg = source.scan("cradle_to_gate").select(
        "number", "indicator", per_kg=COMPLETE_VALUE, per_kg_understated=IS_UNDERSTATED
    )
    scores = source.products.drop_nulls(SINGLE_SCORE).select(
        "number", indicator=pl.lit(SINGLE_SCORE), value=SINGLE_SCORE, understated=IS_UNDERSTATED
    )
    both = per_unit.join(per_kg, ["number", "indicator"], "left", maintain_order="left")
    return pl.concat([both.collect(engine="streaming"), scores], how="diagonal")


def _gaps(source: Source) -> pl.DataFrame:
    activity = words.named("activity", words.activity_name)
    reason = words.named("reason", verdicts.in_words)
    allowed = pl.col("accepted") & pl.col("reason").ne_missing(UNREPORTED)
    gaps = source.scan("gaps")
    return gaps.select("number", "stage", activity, "accepted", reason, allowed=allowed).collect()


def _failures(source: Source) -> pl.DataFrame:
    failed = source.scan("conformance").filter(verdict="fail").collect()
    without_detail = words.named(
        "check", lambda check: verdicts.verdict_reason(check, "fail", None)
    )
    return failed.select(
        "number",
        "section",
        words.named("check", verdicts.verdict_name),
        detail=pl.coalesce(words.named("detail", verdicts.in_words), without_detail),
    )


def _dataset_names(source: Source, company: str) -> pl.DataFrame:
    """Name the datasets that a company can use. Its private ones go before the study's."""
    known = pl.concat([source.run.table("datasets", owner) for owner in (company, None)])
    with_location = pl.format("{} ({})", "name", "location")
    return first_per(known, ["dataset", "version"]).select(
        "dataset", "version", dataset_name=pl.coalesce(with_location, "name")
    )


def _lines(inventory: pl.LazyFrame) -> pl.DataFrame:
    """Read inventory lines, with their `source` split into a `file` and a `row`."""
    return inventory.select(
        "number",
        *(name for name in _KIND if name != "file"),
        # The amount is only shown, with three digits. The calculation uses `dataset_amount`.
        pl.col("amount").round_sig_figs(6),
        dataset_amount=pl.coalesce("dataset_amount", "amount"),
        file=pl.col("source").str.replace(_ROW, ""),
        row=pl.col("source").str.extract(_ROW).cast(pl.Int64),
    ).collect()


def _kinds_in_words(kinds: pl.DataFrame, dataset_names: pl.DataFrame) -> pl.DataFrame:
    """Put names in the place of ids. A dataset that the run does not list is a direct flow."""
    dataset = (
        pl.when(dataset=_DATA_GAP).then(pl.lit("None: a data gap"))
        .when(pl.col("dataset").is_null()).then(pl.lit("No dataset"))
        .otherwise(pl.col("dataset_name").fill_null("Direct flow"))
    )  # fmt: skip
    return lookup(kinds, dataset_names, ["dataset", "version"]).with_columns(
        words.named("activity", words.activity_name),
        words.named("unit", words.unit_name),
        words.named("rule", _rule_name),
        dataset=dataset,
        is_gap=pl.col("dataset").eq_missing(_DATA_GAP),
    ).drop("version", "dataset_name")  # fmt: skip


def _rule_name(rule: str) -> str:
    """Name a rule such as `installation_loss/transport`, which applies one rule within another."""
    return ": ".join(map(words.plain_name, rule.split("/")))


def _inventory_tables(
    lines: pl.DataFrame, unit_impacts: pl.DataFrame, dataset_names: pl.DataFrame
) -> Iterator[dict[str, pl.DataFrame]]:
    """Divide lines among files, each with only the kinds of lines and the impacts that it needs."""
    kinds = lines.select(_KIND).unique(maintain_order=True).with_row_index("shared_kind")
    coded = lookup(lines, kinds, _KIND).drop(_KIND)
    named = _kinds_in_words(kinds, dataset_names).drop("shared_kind")
    file = (pl.col("number").rank("dense") - 1) // PRODUCTS_PER_FILE
    for own in coded.with_columns(file=file).partition_by("file", include_key=False):
        own_kinds = named[own["shared_kind"].unique().sort()]
        kind = pl.col("shared_kind").rank("dense") - 1
        yield {
            "lines": own.with_columns(kind=kind).drop("shared_kind"),
            "kinds": own_kinds,
            "impacts": having(unit_impacts, own_kinds, "impact_id"),
        }


def _rows_of(table: pl.DataFrame, numbers: pl.Series) -> pl.DataFrame:
    """Take some products' rows from a table that is sorted by number, without reading it all."""
    start = table["number"].search_sorted(numbers[0], "left")
    end = table["number"].search_sorted(numbers[-1], "right")
    return table[start:end].filter(pl.col("number").is_in(numbers.implode()))


def details_files(source: Source, further: Mapping[str, pl.DataFrame]) -> Iterator[DetailsFile]:
    """Yield the files, each also with its products' rows of the `further` tables.

    The inventory is read one published part at a time, since it may have millions of lines. A part
    holds all the lines of its products.
    """
    own = {"results": _results(source), "gaps": _gaps(source), "failures": _failures(source)}
    tables = {
        name: rows.sort("number", maintain_order=True) for name, rows in {**own, **further}.items()
    }
    for company in source.companies:
        unit_impacts = source.run.table("unit_impacts", company).drop("company")
        dataset_names = _dataset_names(source, company)
        for part in parts(owner_folder(source.run.path, company), INVENTORY):
            lines = _lines(source.numbered(scan_files([part], INVENTORY)))
            for inventory in _inventory_tables(lines, unit_impacts, dataset_names):
                numbers = inventory["lines"]["number"].unique().sort()
                rest = {name: _rows_of(rows, numbers) for name, rows in tables.items()}
                yield DetailsFile(numbers, inventory | rest)
