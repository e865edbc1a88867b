"""Where a company's products stand against the last release. It uses only what is public."""

import polars as pl

from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import conform, divide, expand, lookup
from cradleline.model.tables.published import BENCHMARKS
from cradleline.model.tables.sector import AVERAGES, PUBLISHED
from cradleline.results.scoring.benchmarks import UNDERSTATED
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.sector.ledger import Release
from cradleline.study.model import Study
from cradleline.study.sector import Sector

_PRODUCT = ["product_id", "rulebook"]


def _groups(assessments: pl.DataFrame, sector: Sector) -> pl.DataFrame:
    """As the release defined them."""
    kinds = assessments.select("product_type", "family").unique(maintain_order=True).rows()
    rows = [
        (*kind, name)
        for kind in kinds
        for name in (kind[0], *(n for n, group in sector.groups.items() if group.holds(*kind)))
    ]
    schema = dict.fromkeys(["product_type", "family", "group"], pl.String)
    return assessments.join(
        pl.DataFrame(rows, schema, orient="row"),
        ["product_type", "family"],
        nulls_equal=True,
        maintain_order="left_right",
    )


def _is_as_in_release(rulebook: str, study: Study, release: Release) -> bool:
    """Whether the study has the same rules and settings for a rulebook as the release had."""
    released = release.record["settings"]["rulebooks"]
    origin = release.record.get("rulebook_origins", {}).get(rulebook, {})
    if rulebook not in released or origin.get("sha256") != study.origins.checksums.get(rulebook):
        return False
    settings = study.rulebooks[rulebook]
    return settings == type(settings).model_validate(released[rulebook])


def standing(
    assessments: pl.DataFrame, footprints: pl.DataFrame, release: Release, study: Study
) -> pl.DataFrame:
    """Compare the default variants with the released averages, as rows of `benchmarks`."""
    settings = release.record["settings"]
    products = assessments.filter(variant=DEFAULT_VARIANT)
    singles = products.select(
        *_PRODUCT,
        indicator=pl.lit(SINGLE_SCORE),
        value=SINGLE_SCORE,
        complete=pl.col(SINGLE_SCORE).is_not_null(),
        understated="understated",
    )
    own = pl.concat([footprints.filter(variant=DEFAULT_VARIANT).select(singles.columns), singles])
    means = release.with_units()[AVERAGES.name].filter(status=PUBLISHED)
    rows = expand(
        _groups(products, Sector.model_validate(settings["sector"])).select(
            "company", *_PRODUCT, "variant", "status", "group", "declared_unit_words"
        ),
        means.select(
            "rulebook",
            "group",
            "indicator",
            benchmark="mean",
            mean_understated="understated",
            mean_per="declared_unit_words",
        ),
        ["rulebook", "group"],
    )
    alike = [name for name in study.rulebooks if _is_as_in_release(name, study, release)]
    # An average does not say how much it lacks, so not even a single score is comparable with it.
    is_understated = pl.coalesce("understated", "mean_understated").is_not_null()
    is_same_unit = pl.col("declared_unit_words") == pl.col("mean_per")
    has_ratio = is_same_unit & (~is_understated | (pl.col("indicator") == SINGLE_SCORE))
    sound, is_alike = (
        pl.col("status").eq("ok") & pl.col("complete"),
        pl.col("rulebook").is_in(alike),
    )
    ratio = pl.when(sound, has_ratio, pl.col("benchmark") != 0).then(
        divide(pl.col("value"), pl.col("benchmark"))
    )
    doubt = (
        pl.when(~sound).then(pl.lit("Not comparable: the result is incomplete. "))
        .when(~is_same_unit).then(pl.format("Not comparable: the average is per {}. ", "mean_per"))
        .when(~is_alike).then(pl.lit("Not comparable: the method or the settings have changed. "))
        .when(is_understated).then(pl.lit(UNDERSTATED))
        .otherwise(pl.lit(""))
    )  # fmt: skip
    rows = lookup(rows, own, [*_PRODUCT, "indicator"], "inner").with_columns(
        basis=pl.lit("sector"),
        scope=pl.lit("total"),
        ratio=ratio,
        comparable=ratio.is_not_null() & is_alike & ~is_understated,
        note=doubt + f"The average of {settings['year']} in release {release.name}, on its data.",
    )
    return conform(rows, BENCHMARKS.schema)
