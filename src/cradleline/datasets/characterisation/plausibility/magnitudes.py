"""Checks whether a dataset's climate result per unit has a plausible order of magnitude.

The result is set against the range for its kind, from config/dataset_ranges.yaml, and against
similar datasets. Both work on results, so they serve inventories, EPDs and impact tables alike.
"""

from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.datasets.characterisation.library import newest_first
from cradleline.model.catalog.limits import Limits
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.catalog.units import dimension, size
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import first_per, lacking, lookup, rows_where
from cradleline.model.resources import config

TOO_LOW, TOO_HIGH = "dataset_too_low", "dataset_too_high"

_FOSSIL = ("climate_change_fossil", "GWP-fossil")
_RESULT = ["dataset", "method"]
_CLIMATE = pl.col("climate")
_REMEDY = (
    "Check its unit and reference amount. Correct it, give its binding a factor, or bind another "
    "dataset. If it is right, waive this."
)


def used_copies(impacts: pl.DataFrame) -> pl.DataFrame:
    """Select the rows that bindings get: of the newest version, and among equals the first."""
    key = [*_RESULT, "origin"]
    return lookup(impacts, first_per(impacts, _RESULT, newest_first()).select(key), key, "inner")


def _sizes(impacts: pl.DataFrame, methods: Sequence[str]) -> pl.DataFrame:
    """Find the size of each dataset's `climate` result per base unit, under each method.

    It is that of production, or else of the largest module. Biogenic carbon may cancel the total,
    so the fossil result counts if it is larger. Results of other `methods` than the study's
    count only for a dataset that has none of those.
    """
    is_used = pl.col("method").is_in(list(methods)).fill_null(False)
    impacts = used_copies(impacts).filter(is_used | ~is_used.any().over("dataset"))
    module, unit = pl.col("module"), pl.col("unit")
    rows = rows_where(impacts, pl.col("fault").is_null(), module.ne_missing("D")).select(
        *_RESULT,
        "source",
        "kg_per_unit",
        name=pl.coalesce("name", "dataset"),
        terminated=pl.col("terminated").fill_null(False),
        is_production=module.is_null() | (module == "A1-A3"),
        base_unit=dimension(unit),
        per_unit=pl.max_horizontal(pl.col(*CLIMATE, *_FOSSIL).abs()),
        unit_size=size(unit),
    )
    rows = rows.with_columns(climate=pl.col("per_unit") / pl.col("unit_size")).filter(_CLIMATE > 0)
    return first_per(rows, _RESULT, ~pl.col("is_production"), -_CLIMATE)


def _with_ranges(rows: pl.DataFrame, margin: float) -> pl.DataFrame:
    """Add each dataset's `kind`, its range, and the `judged` result in the unit of that range."""
    kinds = config("dataset_ranges.yaml")["kinds"]
    has_range = pl.col("base_unit").is_in([kind["unit"] for kind in kinds.values()])
    by_mass = ~has_range & (pl.col("kg_per_unit") > 0).fill_null(False)
    rows = rows.with_columns(
        judged=pl.when(by_mass)
        .then(pl.col("per_unit") / pl.col("kg_per_unit"))
        .otherwise(_CLIMATE),
        judged_per=pl.when(by_mass).then(pl.lit("kg")).otherwise("base_unit"),
    )
    name, choices = pl.col("name").str.replace_all("_", " "), []
    for label, kind in kinds.items():
        fits = pl.col("judged_per") == kind["unit"]
        if "name" in kind:
            fits &= name.str.contains(f"(?i){kind['name']}")
        if "unless" in kind:
            fits &= ~name.str.contains(f"(?i){kind['unless']}")
        choices.append(pl.when(fits).then(pl.lit(label)))
    ranges = pl.DataFrame(
        {
            "kind": label,
            "least": kind["range"][0] / margin,
            "most": kind["range"][1] * margin,
            "compared": kind.get("compared", True),
        }
        for label, kind in kinds.items()
    )
    return lookup(rows.with_columns(kind=pl.coalesce(choices)), ranges, "kind")


def _is_outside_range() -> pl.Expr:
    """Test whether a result is too high, or is complete and too low.

    Open inputs can only raise a result, and a material's disposal may cost next to nothing.
    """
    is_whole = pl.col("terminated") & (pl.col("is_production") | (pl.col("judged_per") != "kg"))
    is_low = is_whole & (pl.col("judged") < pl.col("least"))
    return (is_low | (pl.col("judged") > pl.col("most"))).fill_null(False)


def in_three_digits(value: pl.Expr) -> pl.Expr:
    """Format a figure for a message. Single precision hides the noise that rounding leaves."""
    return value.round_sig_figs(3).cast(pl.Float32).cast(pl.String).str.strip_suffix(".0")


def _figure(column: str) -> pl.Expr:
    return in_three_digits(pl.col(column))


def _flag(rows: pl.DataFrame, is_low: pl.Expr, message: pl.Expr) -> pl.DataFrame:
    check = pl.when(is_low).then(pl.lit(TOO_LOW)).otherwise(pl.lit(TOO_HIGH))
    where = {"file": pl.col("source"), "subject": pl.col("dataset")}
    under = pl.format("Under {}, ", "method").fill_null("")
    rows = first_per(rows_where(rows, "is_own"), "dataset")
    return flag(rows, "warning", check, under + message, **where)


def _against_ranges(rows: pl.DataFrame) -> pl.DataFrame:
    message = format_message(
        f"'{{}}' gives {{}} kg CO2 eq per {{}}, but {{}} to {{}} is plausible for {{}}. {_REMEDY}",
        "name",
        _figure("judged"),
        "judged_per",
        _figure("least"),
        _figure("most"),
        "kind",
    )
    return _flag(rows, pl.col("judged") < pl.col("least"), message)


def _against_peers(rows: pl.DataFrame, limits: Limits) -> Iterator[pl.DataFrame]:
    """Warn about datasets that are far from the median of similar ones.

    Similar datasets have the same dimension, and names that begin with the same words.

    Two words are tried first, and one for the datasets that have too few peers by two. Items
    range from a socket to a boiler, so one word does not make them similar.
    """
    rows = first_per(rows.filter("terminated", pl.col("compared").fill_null(True)), "dataset")
    words = pl.col("name").str.to_lowercase().str.extract_all(r"\p{L}{3,}")
    skipped = config("dataset_ranges.yaml")["empty_words"]
    words = words.list.filter(~pl.element().is_in(skipped))
    judged = rows.clear()
    for count in (2, 1):
        group = ["base_unit", "is_production", "kind", "words"]
        alike = rows.with_columns(words=words.list.head(count).list.join(" "))
        alike = alike.filter(pl.col("words") != "").with_columns(
            peers=pl.len().over(group),
            typical=_CLIMATE.quantile(0.5, "nearest").over(group),
        )
        alike = alike.filter(pl.col("peers") >= limits["least_peer_datasets"])
        ratio = _CLIMATE / pl.col("typical")
        is_far = pl.max_horizontal(ratio, 1 / ratio) > limits["dataset_peer_ratio"]
        # Where half of them stand apart, the name covers different things.
        far = rows_where(alike, is_far, is_far.sum().over(group) * 2 < pl.col("peers"))
        message = format_message(
            "'{}' gives {} kg CO2 eq per {}, but {} is typical of the {} datasets whose names "
            f"begin with '{{}}'. {_REMEDY}",
            "name",
            _figure("climate"),
            "base_unit",
            _figure("typical"),
            "peers",
            "words",
        )
        yield _flag(lacking(far, judged, "dataset"), ratio < 1, message)
        judged, rows = alike, rows.filter(pl.col("base_unit") != "item")


def implausible_magnitudes(
    impacts: pl.DataFrame, upstream: pl.DataFrame, limits: Limits, methods: Sequence[str] = ()
) -> pl.DataFrame:
    """Warn about implausible datasets in `impacts`. Those in `upstream` only serve as peers."""
    judged, peers = _sizes(impacts, methods), _sizes(upstream, methods)
    rows = pl.concat([judged.with_columns(is_own=True), peers.with_columns(is_own=False)])
    rows = _with_ranges(rows, limits["dataset_range_margin"])
    outside, inside = rows.filter(_is_outside_range()), rows.filter(~_is_outside_range())
    inside = lacking(inside, outside, ["dataset", "is_own"])
    return gather([_against_ranges(outside), *_against_peers(inside, limits)])
