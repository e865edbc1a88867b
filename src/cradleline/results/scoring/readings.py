"""Lines whose amount a dataset decides, such as the energy that a material holds.

A rulebook sees no dataset's results. It names the figure that a line `reads`, and what it has
expected for it. The line then makes up the difference, so that a result stays a sum of lines.
"""

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.frames import lookup

KEY = ("covered_by", "covered_by_variety", "location")
_EXPECTED = pl.col("expected_per_kg")


def datasets_read(lines: pl.DataFrame) -> pl.DataFrame:
    """Return for each line the KEY of the dataset that it reads."""
    is_supplied = pl.col("supplier").is_not_null()
    return lines.select(
        covered_by=pl.coalesce("supplier", "covered_by"),
        covered_by_variety=pl.when(~is_supplied).then("covered_by_variety"),
        location=pl.when(is_supplied).then("supplied_in").otherwise("location"),
    )


def _differences(names: list[str], limits: Limits) -> dict[str, pl.Expr]:
    """Give, for each figure that can be read, a line's amount per kilogram. Null drops it."""
    tolerance = limits["inherent_tolerance"]
    found: dict[str, pl.Expr] = dict.fromkeys(
        ["no material energy", "no clear uptake"], pl.lit(1.0)
    )
    if "PERM" in names:
        holds_energy = (pl.col("PERM") != 0) | (pl.col("PENRM") != 0)
        found["no material energy"] = pl.when(holds_energy).then(0.0).otherwise(1.0)
        for material, energy in (("PERM", "PERE"), ("PENRM", "PENRE")):
            found[material] = pl.when(holds_energy).then(pl.col(material) - _EXPECTED)
            # A treatment has converted what it writes off if it declares as much energy used.
            written_off = -pl.col(material)
            is_converted = (written_off > 0) & (pl.col(energy) >= (1 - tolerance) * written_off)
            found[f"converted {material}"] = pl.when(is_converted).then(written_off)
    found |= {name: pl.col(name) for name in ("EEE", "EET") if name in names}
    for name in ("MFR", "MER"):
        if name in names:
            found[name] = pl.when(pl.col(name) >= limits["held_share"]).then(name)
    if "GWP-biogenic" in names:
        # A small difference from the material's carbon is an emission of its production.
        uptake = -pl.col("GWP-biogenic")
        is_held = uptake >= limits["held_share"] * _EXPECTED
        differs = (uptake - _EXPECTED).abs() > tolerance * _EXPECTED
        found["carbon uptake"] = pl.when(is_held, differs).then(uptake - _EXPECTED)
        is_clear = uptake >= limits["clear_uptake"]
        found["clear uptake"] = pl.when(is_clear).then(uptake)
        found["no clear uptake"] = pl.when(is_clear).then(0.0).otherwise(1.0)
        found["no carbon uptake stated"] = pl.when(uptake.is_null()).then(1.0)
    return found


def with_readings(lines: pl.DataFrame, results: pl.DataFrame, limits: Limits) -> pl.DataFrame:
    """Set the `share` of the lines that read a dataset, from its `results` per kilogram."""
    differences = _differences(results.columns, limits)
    asked = datasets_read(lines).hstack(lines.select("reads", "expected_per_kg"))
    difference = pl.coalesce(
        *(pl.when(pl.col("reads") == name).then(each) for name, each in differences.items()), 0.0
    )
    # Equal figures may differ in their last bits after a conversion of units.
    is_noise = difference.abs() <= 1e-12 * _EXPECTED.abs()
    read = lookup(asked, results, KEY).select(pl.when(is_noise).then(0.0).otherwise(difference))
    return lines.with_columns(
        share=pl.when(pl.col("reads").is_null()).then("share").otherwise(read.to_series())
    )
