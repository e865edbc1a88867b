"""The quality level that annex 4 gives a paint for its test results.

Each result gets a score from a scale, where 1 is best. A missing result gives no level.
"""

from functools import cache

import polars as pl

from cradleline.model.frames import distinct_values
from cradleline.rulebooks.paints.numbers import DURABILITY

_CARRIERS = ("waterborne", "solventborne")

TESTS_NEEDED = {
    "paint_indoor_wall": "wet_scrub_loss_um with wet_scrub_cycles, or wet_scrub_class",
    "paint_indoor_wood": "koenig_seconds or koenig_swings, and hand_cream_percent",
    "paint_outdoor_wall": "blistering, cracking, flaking, chalking, colour_change and biocide_ppm",
    "paint_outdoor_wood": "carrier, volume_solids_percent, pvc_percent and biocide_ppm",
}


def _score(scale: str, value: str | pl.Expr) -> pl.Expr:
    """Return the score of the first band of a scale that holds the value."""
    value = pl.col(value) if isinstance(value, str) else value
    bands = DURABILITY.scales[scale].value
    return pl.coalesce(pl.when(band.holds(value)).then(band.score) for band in bands)


def _indoor_wall() -> pl.Expr:
    """Score the wet scrub resistance, by the worse of the film's loss and its class."""
    cycles, full = pl.col("wet_scrub_cycles"), DURABILITY.scrub_cycles.value
    lowest = DURABILITY.scales["wet_scrub_loss_um"].value[-1].score
    by_loss = (
        pl.when(cycles == full)
        .then(_score("wet_scrub_loss_um", "wet_scrub_loss_um"))
        .when(cycles < full)
        .then(lowest)
    )
    return pl.max_horizontal(by_loss, _score("wet_scrub_class", "wet_scrub_class"))


def _indoor_wood() -> pl.Expr:
    """Score the mean of the hardness and the resistance to hand cream."""
    hardness = pl.min_horizontal(
        _score("koenig_seconds", "koenig_seconds"), _score("koenig_swings", "koenig_swings")
    )
    overall = (hardness + _score("hand_cream_percent", "hand_cream_percent")) / 2
    return _score("indoor_wood_level", overall)


def _outdoor_wall() -> pl.Expr:
    """Score the worst of all six results, of which none may be missing."""
    scores = [
        *(_score("defect", defect) for defect in ("blistering", "cracking", "flaking")),
        _score("wall_biocide_ppm", "biocide_ppm"),
        _score("chalking", "chalking"),
        _score("colour_change", "colour_change"),
    ]
    all_tested = pl.all_horizontal(score.is_not_null() for score in scores)
    return _score("outdoor_wall_level", pl.when(all_tested).then(pl.max_horizontal(scores)))


def _outdoor_wood() -> pl.Expr:
    """Score the sum of the points for solids, biocide and pigment volume concentration."""
    by_carrier = pl.coalesce(
        pl.when(pl.col("carrier") == carrier).then(
            _score(f"solids_{carrier}", "volume_solids_percent")
            + _score(f"biocide_{carrier}", "biocide_ppm")
        )
        for carrier in _CARRIERS
    )
    return _score("outdoor_wood_level", by_carrier + _score("pvc", "pvc_percent"))


_SCHEMES = {
    "paint_indoor_wall": _indoor_wall,
    "paint_indoor_wood": _indoor_wood,
    "paint_outdoor_wall": _outdoor_wall,
    "paint_outdoor_wood": _outdoor_wood,
}


@cache
def _level(product_types: frozenset[str]) -> pl.Expr:
    """Return the level of the paints of some types. Each type's scheme takes time to evaluate."""
    levels = [
        pl.when(pl.col("product_type") == name).then(scheme())
        for name, scheme in _SCHEMES.items()
        if name in product_types
    ]
    return pl.format("Q{}", pl.coalesce(levels)) if levels else pl.lit(None, pl.String)


def level_among(paints: pl.DataFrame) -> pl.Expr:
    """Return the level from `Q1` to `Q4`, by `product_type` and the columns of `paint_tests`.

    It is null for a type that none of these paints has.
    """
    return _level(frozenset(distinct_values(paints["product_type"])))


def best_possible_level(tests: pl.DataFrame) -> pl.Series:
    """Return the level that each paint would reach if every missing result were the best."""
    best = DURABILITY.best_results.value
    filled = tests.with_columns(pl.col(name).fill_null(value) for name, value in best.items())
    level = level_among(tests).alias("level")
    with_carriers = (filled.with_columns(pl.col("carrier").fill_null(each)) for each in _CARRIERS)
    levels = [rows.with_columns(level)["level"] for rows in with_carriers]
    return pl.DataFrame(dict(zip(_CARRIERS, levels, strict=True))).min_horizontal()


@cache
def maintenance_multiplier() -> pl.Expr:
    """Return the paint jobs in 50 years that annex 4 prints for a type and a quality level.

    It is null for a level that the type does not have.
    """
    return pl.coalesce(
        pl.when(pl.col("product_type") == name).then(
            pl.col("quality_level").replace_strict(levels, default=None, return_dtype=pl.Float64)
        )
        for name, levels in DURABILITY.maintenance_multipliers.value.items()
    )
