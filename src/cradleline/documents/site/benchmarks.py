"""The products' positions against their rulebook's benchmark and the released sector average."""

import polars as pl

from cradleline.documents import verdicts, words
from cradleline.documents.site.source import Source, with_measure
from cradleline.documents.site.uncertainty import with_probability_below
from cradleline.model.frames import first_per

_BASES = {
    "published": "As printed in the rulebook",
    "recalculated": "Recalculated on the study's data",
    "sector": "Sector average",
}


def comparisons(source: Source) -> pl.DataFrame:
    """List each comparison of a life cycle result, and name what it is made `against`.

    Only a comparable result has a `rank`. It is among the site's own products.
    """
    published = with_measure(source.scan("benchmarks").filter(scope="total")).collect()
    drawn = with_probability_below(source, published)
    rows = source.with_product_columns(drawn, "sub_category").with_columns(
        group=pl.coalesce("group", "sub_category")
    )
    basis = pl.col("basis").replace_strict(_BASES, return_dtype=pl.String)
    comparable_ratio = pl.when("comparable").then("ratio")
    # Against a negative benchmark, the larger ratio is the lower footprint.
    rank = (comparable_ratio * pl.col("benchmark").sign()).rank("min")
    return rows.select(
        "number",
        "measure",
        "benchmark",
        "ratio",
        "comparable",
        "p_below_benchmark",
        words.named("note", verdicts.in_words),
        against=pl.concat_str(
            basis, words.named("group", words.plain_name), separator=": ", ignore_nulls=True
        ),
        rank=rank.over("rulebook", "basis", "group", "measure"),
        is_below=pl.col("value") < pl.col("benchmark"),
        is_sector=pl.col("basis") == "sector",
        is_printed=pl.col("basis") == "published",
    )


def positions(compared: pl.DataFrame) -> pl.DataFrame:
    """Keep all comparisons with the sector, and each result's best one with the rulebook.

    Of two that are not comparable, the one on the study's own data says more than the printed one.
    Of two that are, the one that has a probability goes first.
    """
    is_doubtful = ~pl.col("comparable")
    with_rulebook = first_per(
        compared.filter(~pl.col("is_sector")),
        ["number", "measure"],
        pl.col("ratio").is_null(),
        is_doubtful,
        is_doubtful & pl.col("is_printed"),
        pl.col("p_below_benchmark").is_null(),
    )
    rows = pl.concat([compared.filter("is_sector"), with_rulebook])
    return rows.sort("against", "number").drop("is_printed")


def sector_counts(source: Source, compared: pl.DataFrame) -> pl.DataFrame:
    """Count the products that are `comparable` with the sector average, and those `below` it.

    A product in several groups counts in the first, which is its product type if that is released.
    """
    one_each = first_per(compared.filter("is_sector"), ["number", "measure"], ~pl.col("comparable"))
    rows = source.with_product_columns(one_each, "rulebook")
    return rows.group_by("rulebook", "measure", maintain_order=True).agg(
        comparable=pl.col("comparable").sum(),
        below=(pl.col("comparable") & pl.col("is_below")).sum(),
    )
