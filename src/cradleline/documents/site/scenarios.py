"""What the run's scenarios would save, by product and for each rulebook's products together."""

import polars as pl

from cradleline.documents.site.index import IS_UNDERSTATED
from cradleline.documents.site.source import Source, with_measure
from cradleline.model.frames import Schema, stack

_EFFECTS: Schema = {
    "number": pl.UInt32,
    **dict.fromkeys(["scenario", "measure"], pl.String),
    **dict.fromkeys(["before", "after", "low", "high", "p_saving"], pl.Float64),
    "understated": pl.Boolean,
}


def _effects_of(source: Source, scenario: str) -> pl.DataFrame:
    key = ["number", "indicator"]
    drawn = source.scan("scenario_savings", scenario).select(*key, "low", "high", "p_saving")
    changed = with_measure(source.scan("effects", scenario))
    rows = changed.join(drawn, key, "left", maintain_order="left")
    return rows.with_columns(
        pl.when("complete").then(pl.col("before", "after", "low", "high", "p_saving")),
        scenario=pl.lit(scenario),
        understated=IS_UNDERSTATED,
    ).collect()


def effects(source: Source) -> pl.DataFrame:
    """List the results that a scenario changes, with what it has `saved_per_year`.

    `low` and `high` are the interval of the saving per unit, if the run has drawn it.
    Where either result is incomplete, there are no figures. A scenario that changes none of the
    site's products has no row, so its name, which may be another member's, is not on the site.
    """
    rows = stack((_effects_of(source, name) for name in source.run.scenarios), _EFFECTS)
    saved = (pl.col("before") - pl.col("after")) * pl.col("units_made")
    with_volumes = source.with_product_columns(rows, "units_made")
    return with_volumes.with_columns(saved_per_year=saved).drop("units_made")


def scenario_totals(source: Source, changed: pl.DataFrame) -> pl.DataFrame:
    """Add up the `effects` by scenario, rulebook and measure, and count the products concerned."""
    saved, before, after = pl.col("saved_per_year"), pl.col("before"), pl.col("after")
    rows = source.with_product_columns(changed, "rulebook")
    return rows.group_by("scenario", "rulebook", "measure", maintain_order=True).agg(
        saved_per_year=pl.when(saved.count() > 0).then(saved.sum()),
        lower=(after < before).sum(),
        higher=(after > before).sum(),
        incomplete=saved.null_count(),
        understated=pl.col("understated").any(),
    )
