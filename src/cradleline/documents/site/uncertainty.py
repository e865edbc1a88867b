"""The intervals of the site's results, and the inputs that make most of their variance."""

from typing import Any

import polars as pl

from cradleline.documents.site.source import Source, with_measure
from cradleline.documents.uncertainty import inputs, wording
from cradleline.model.frames import lookup


def description(source: Source) -> dict[str, Any] | None:
    """Return what the page says about all intervals, or None if the site has none."""
    if not source.has_rows("uncertainty"):
        return None
    return {
        "draws": wording.number_of_draws(source.run),
        "caveat": wording.caveat(source.run),
        "meaning_of_shares": inputs.MEANING,
    }


def intervals(source: Source) -> pl.DataFrame:
    """List the interval of every product and indicator that has one."""
    return source.scan("uncertainty").select("number", "indicator", "low", "high").collect()


def leading_intervals(every: pl.DataFrame) -> list[pl.DataFrame]:
    """Give a table for each measure that has intervals, with columns such as `climate_low`."""
    by_measure = with_measure(every.lazy()).collect().partition_by("measure", as_dict=True)
    return [
        rows.select("number", pl.col("low", "high").name.prefix(f"{measure}_"))
        for (measure,), rows in by_measure.items()
    ]


def with_probability_below(source: Source, benchmarks: pl.DataFrame) -> pl.DataFrame:
    """Add `p_below_benchmark` to rows of `benchmarks`.

    A result is drawn against only one of its benchmarks, so its other rows have no probability.
    """
    key = ["number", "measure", "basis", "benchmark", "comparable"]
    drawn = with_measure(source.scan("uncertainty")).rename({"benchmark_basis": "basis"})
    return lookup(benchmarks, drawn.select(*key, "p_below_benchmark").collect(), key)


def variance_shares(source: Source) -> pl.DataFrame:
    """List, in words, the inputs that make most of each product's variance, the largest first."""
    shares = with_measure(source.scan("variance_shares")).sort("number", "rank").collect()
    named = [
        inputs.with_input_names(rows, source.run, str(company))
        for (company,), rows in shares.partition_by("company", as_dict=True).items()
    ]
    if not named:
        return shares.select("number")
    shown = ["number", "measure", "input_name", "kind_name", "place", "spread", "share"]
    return pl.concat(named).select(shown)
