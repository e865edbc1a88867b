"""The index of a site: one short row per product and rulebook, which the page itself holds."""

from functools import partial

import polars as pl
import polars.selectors as cs

from cradleline.documents import verdicts, words
from cradleline.documents.finding_words import FindingWords
from cradleline.documents.site.source import Source
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.checks import ACTION
from cradleline.model.frames import lookup

_IS_CLIMATE = pl.col("indicator").is_in(CLIMATE)
COMPLETE_VALUE = pl.when("complete").then("value")
"""A published value, or null where it is only the sum of the lines that have one."""
IS_UNDERSTATED = pl.col("understated").is_not_null()


def results(source: Source) -> pl.DataFrame:
    """Return each product's `climate` and `score` per unit, in the order of their numbers."""
    climate = source.scan("footprints").filter(_IS_CLIMATE)
    figures = climate.select("number", climate=COMPLETE_VALUE, climate_understated=IS_UNDERSTATED)
    scores = source.products.select(
        "number", score="single_score", score_understated=IS_UNDERSTATED
    )
    return lookup(scores, figures.collect(), "number")


def _per_kg(source: Source) -> pl.LazyFrame:
    climate = source.scan("cradle_to_gate").filter(_IS_CLIMATE)
    return climate.select(
        "number",
        per_kg=COMPLETE_VALUE,
        per_kg_understated=IS_UNDERSTATED,
        per_kg_has_gaps="data_gap",
    )


def _understated_indicators(source: Source) -> pl.LazyFrame:
    names = words.named("indicator", words.indicator_in_sentence)
    understated = source.scan("footprints").filter(IS_UNDERSTATED).select("number", names)
    return understated.group_by("number").agg(understates=pl.col("indicator").str.join(", "))


def _accepted_gaps(source: Source) -> pl.LazyFrame:
    accepted = source.scan("gaps").filter("accepted")
    return accepted.select("number").unique().with_columns(has_gaps=True)


def _failed_checks(source: Source) -> pl.LazyFrame:
    return source.scan("conformance").filter(verdict="fail").group_by("number").agg(failed=pl.len())


def product_index(source: Source, *further: pl.DataFrame) -> pl.DataFrame:
    """Build the index, with the columns of the `further` tables, which have a `number`.

    A product's number is its position in the index.
    """
    naming = FindingWords(source.run.table("findings", source.company))
    rows = source.products.select(
        "number",
        "company",
        "product_id",
        "rulebook",
        "name",
        "family",
        "status",
        words.named("reason", partial(naming.named, kind=ACTION)),
        "units_made",
        "dqr",
        type=words.named("product_type", words.plain_name),
        function=words.named("sub_category", words.plain_name),
    )
    facts = (_per_kg, _understated_indicators, _accepted_gaps, _failed_checks)
    for table in (*further, *(fact(source).collect() for fact in facts)):
        rows = lookup(rows, table, "number")
    return rows.drop("number").with_columns(cs.boolean().fill_null(False))


def conformance_counts(source: Source) -> pl.DataFrame:
    """Count the products that pass, must report and fail each check of conformance."""
    counts = {name: pl.col("verdict").eq(name).sum() for name in ("pass", "report", "fail")}
    rows = source.scan("conformance").group_by("check").agg(**counts).collect()
    named = rows.with_columns(words.named("check", verdicts.verdict_name))
    return named.sort("fail", "report", "check", descending=[True, True, False])
