"""Checks that a quality level does not rest on figures that the product data contradicts.

Three inputs of annex 4 describe the formulation, and so appear in the product data too. The biocide
content is the same figure in both places, so a conflict rejects the paint. The volume of solids and
the carrier can only be estimated from the product data, so a conflict is a warning.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import lookup, totals
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.paints.durability import TESTS_NEEDED, best_possible_level
from cradleline.rulebooks.wet_paint import KG_PER_G

Findings = Iterator[pl.DataFrame]

_WITH_BIOCIDE = [name for name, tests in TESTS_NEEDED.items() if "biocide_ppm" in tests]
_IN_TESTS = {"file": pl.col("level_file"), "row": pl.col("level_row")}
_LEVEL, _VOC = pl.col("quality_level"), pl.col("voc_kg_per_kg")
_VOLATILES = 1 - pl.col("dry_mass_g_per_kg") * KG_PER_G
_PER_CENT = 100


def _resting_on(paints: pl.DataFrame, **results: pl.Expr) -> pl.DataFrame:
    """Return the paints whose level would no longer be allowed with these test results.

    Each gets the `best` level that it would then reach.
    """
    if paints.is_empty():
        return paints.with_columns(best=_LEVEL)
    best = best_possible_level(paints.with_columns(**results))
    lowered = paints.with_columns(best=best).filter(pl.col("best") > _LEVEL)
    if lowered.is_empty():
        return lowered
    return lowered.filter(best_possible_level(lowered) <= lowered["quality_level"])


def check_biocides(paints: pl.DataFrame, portfolio: Portfolio) -> Findings:
    """Reject outdoor paints whose level assumes more biocide than the table `biocides` lists."""
    ppm = pl.col("g_per_kg") * convert(1, "g/kg", "mg/kg")
    sums = totals(portfolio["biocides"], "product_id", listed_ppm=ppm)
    outdoor = paints.filter(pl.col("product_type").is_in(_WITH_BIOCIDE))
    listed, tested = pl.col("listed_ppm"), pl.col("biocide_ppm")
    outdoor = lookup(outdoor, sums, "product_id").with_columns(listed.round(6))
    stated = (
        pl.when(listed.is_null())
        .then(pl.lit("biocides lists none"))
        .otherwise(format_message("its rows in biocides add up to {} ppm", listed))
    )
    remedy = "List every active substance in biocides, where 1 g/kg is 1000 ppm, or correct "
    yield flag(
        outdoor.filter(tested > listed.fill_null(0.0)),
        "error",
        "tests_disagree",
        format_message(
            "The tests of {} give {} ppm of biocide, but {}. What makes a paint last also "
            f"leaches from it (section 6.4). {remedy}the tests.",
            "product_id",
            tested,
            stated,
        ),
        column="biocide_ppm",
        **_IN_TESTS,
    )
    untested = outdoor.filter(tested.is_null(), listed.is_not_null())
    yield flag(
        _resting_on(untested, biocide_ppm=listed),
        "error",
        "tests_disagree",
        format_message(
            "{} is declared for {}, but {}, with which annex 4 allows {}. " + remedy + "the level.",
            _LEVEL,
            "product_id",
            stated,
            "best",
        ),
        column="quality_level",
    )


def check_solids_and_carrier(paints: pl.DataFrame, portfolio: Portfolio) -> Findings:
    """Warn where the solids or the carrier in the tests do not fit the product data.

    Water is taken to be the densest thing that evaporates, at 1 kg per litre.
    """
    wood = paints.filter(pl.col("level_row").is_not_null(), product_type="paint_outdoor_wood")
    if wood.is_empty():
        return
    solids = pl.col("volume_solids_percent")
    most = (1 - _VOLATILES * pl.col("density_kg_per_l")) * _PER_CENT
    tolerated = most + portfolio.limits["volume_solids_tolerance"] * _PER_CENT
    yield flag(
        _resting_on(wood.filter(solids > tolerated), volume_solids_percent=most),
        "warning",
        "tests_disagree",
        format_message(
            "{} rests on {}% of solids by volume, but the density and dry mass of {} leave room "
            "for about {}%, which gives {}. Check that the solids are by volume and not by mass.",
            _LEVEL,
            solids,
            "product_id",
            most.round(1),
            "best",
        ),
        column="volume_solids_percent",
        **_IN_TESTS,
    )
    water = (_VOLATILES - _VOC).clip(lower_bound=0.0)
    carrier = pl.when(water < _VOC).then(pl.lit("solventborne")).otherwise(pl.lit("waterborne"))
    yield flag(
        _resting_on(wood.filter(pl.col("carrier") != carrier), carrier=carrier),
        "warning",
        "tests_disagree",
        format_message(
            "{} rests on {} being {}, but by its VOC content and dry mass it holds {}% of VOC and "
            "{}% of water. As a {} paint it reaches {}. Check the carrier.",
            _LEVEL,
            "product_id",
            "carrier",
            (_VOC * _PER_CENT).round(1),
            (water * _PER_CENT).round(1),
            carrier,
            "best",
        ),
        column="carrier",
        **_IN_TESTS,
    )
