"""A spread as people write it, and the sigmas of the log-normal that has a given 95% interval."""

import polars as pl

from cradleline.model.findings import format_message

Z_OF_ENDS = 1.959963984540054
"""The 97.5th percentile of the standard normal distribution."""

_NUMBER = r"(\d+(?:[.,]\d+)?(?:e-?\d+)?|[.,]\d+)"
_PLUS_OR_MINUS = r"(?:±|\+/?-)?"
_HOW = "Write it as 10%, or as `factor 2` for half to double."


def _number(*patterns: str) -> pl.Expr:
    cell = pl.col("spread").str.to_lowercase().str.replace_all(r"\s", "").str.replace("\u2212", "-")
    found = pl.coalesce(cell.str.extract(f"^{pattern}$") for pattern in patterns)
    return found.str.replace(",", ".").cast(pl.Float64)


def with_spread_read(rows: pl.DataFrame) -> pl.DataFrame:
    """Read the column `spread`, and add the interval's ends or a `spread_fault`.

    The ends, `low_share` and `high_share`, are multiples of the declared value. A bare number
    below 1 is a fraction, as in every other column. A larger one could be a percentage or a factor.
    """
    bare = _number(_PLUS_OR_MINUS + _NUMBER)
    share = pl.coalesce(_number(f"{_PLUS_OR_MINUS}{_NUMBER}%") / 100, bare)
    factor = _number(f"(?:factor(?:of)?|x|\u00d7|\\*){_NUMBER}", f"{_NUMBER}(?:x|\u00d7)")
    fault = (
        pl.when(bare >= 1).then(pl.lit("could be a percentage or a factor"))
        .when(share >= 1).then(pl.lit("reaches down to zero or below"))
        .when(factor < 1).then(pl.lit("is a factor below 1"))
        .when(share.is_null(), factor.is_null()).then(pl.lit("is not understood"))
    )  # fmt: skip
    message = format_message(f"The spread '{{}}' {{}}. {_HOW}", "spread", fault)
    return rows.with_columns(
        low_share=pl.when(fault.is_null()).then(pl.coalesce(1 - share, 1 / factor)),
        high_share=pl.when(fault.is_null()).then(pl.coalesce(1 + share, factor)),
        spread_fault=pl.when(pl.col("spread").is_not_null(), fault.is_not_null()).then(message),
    )


def sigmas(low_share: pl.Expr, high_share: pl.Expr) -> dict[str, pl.Expr]:
    """Give `sigma_below` and `sigma_above`, for ends that are multiples of the median."""
    return {
        "sigma_below": (1 / low_share).log() * (1 / Z_OF_ENDS),
        "sigma_above": high_share.log() * (1 / Z_OF_ENDS),
    }
