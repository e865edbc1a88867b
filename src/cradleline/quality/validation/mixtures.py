"""Checks of the table `compositions`, which describes bought mixtures."""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import expand, first_per, having, lacking, lookup, totals
from cradleline.model.text import snake_expr
from cradleline.rulebooks.factory.allocation.mixtures import all_parts, holding_themselves

Findings = Iterator[pl.DataFrame]

_ABOUT = {"subject": pl.col("material")}
_OFF_WHOLE = (pl.col("total") - 1).abs().round(9)
_SUM_IN_WORDS = format_message(
    "The components of {} add up to {}%. ", "material", (pl.col("total") * 100).round(4)
)


def _sums(compositions: pl.DataFrame) -> pl.DataFrame:
    """The first row of each mixture, with the `total` of its shares."""
    sums = totals(compositions, "material", total=pl.col("share"))
    return lookup(first_per(compositions, "material"), sums, "material")


def users(tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
    """Each `material` with the `dependent` products that hold it, also within a mixture."""
    direct = tables["recipes"].select("material", dependent="product_id")
    within = expand(direct, all_parts(tables["compositions"]), "material")
    return pl.concat([direct, within.select(material="component", dependent="dependent")])


def faults(tables: Mapping[str, pl.DataFrame], limits: Limits) -> Findings:
    """Errors for mixtures that do not add up, hold themselves, or are made by the company."""
    compositions = tables["compositions"].drop_nulls("material")
    if compositions.is_empty():
        return
    yield flag(
        _sums(compositions).filter(_OFF_WHOLE > limits["recipe_sum_tolerance"]),
        "error",
        "share_sum",
        _SUM_IN_WORDS + "List them all, water included, so that they make 100%.",
        column="share",
        **_ABOUT,
    )
    yield flag(
        first_per(holding_themselves(compositions), "material"),
        "error",
        "recipe_cycle",
        format_message(
            "{} is among its own components. Give the mixture a name of its own.", "material"
        ),
        column="component",
        **_ABOUT,
    )
    made = tables["recipes"].select(material=snake_expr(pl.col("product_id"))).unique()
    yield flag(
        first_per(having(compositions, made, "material"), "material"),
        "error",
        "conflict",
        format_message(
            "{} is one of the company's products, with a recipe. Keep one of the two.", "material"
        ),
        column="material",
        **_ABOUT,
    )


def remarks(tables: Mapping[str, pl.DataFrame], limits: Limits) -> Findings:
    """Which mixtures were replaced, and which rows have no effect."""
    compositions = tables["compositions"].drop_nulls(["material", "component", "share"])
    if compositions.is_empty():
        return
    part = format_message("{}% {}", (pl.col("share") * 100).round(4), "component").str.replace(
        ".0%", "%", literal=True
    )
    sums = _sums(compositions.with_columns(parts=part.str.join(", ").over("material")))
    used = users(tables)
    yield flag(
        lacking(sums, used, "material"),
        "warning",
        "value_ignored",
        format_message("No recipe has the mixture {}. Check its spelling.", "material"),
        column="material",
        **_ABOUT,
    )
    sums = having(sums, used, "material")
    message = format_message("{} counts as {}, without the mixing itself.", "material", "parts")
    yield flag(sums, "info", "mixture", message, column="material", **_ABOUT)
    yield flag(
        sums.filter(_OFF_WHOLE > 0, _OFF_WHOLE <= limits["recipe_sum_tolerance"]),
        "warning",
        "share_sum",
        _SUM_IN_WORDS + "They are used as given.",
        column="share",
        **_ABOUT,
    )
