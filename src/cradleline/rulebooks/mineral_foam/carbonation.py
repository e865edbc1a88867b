"""Section 3.2: the carbon dioxide that cement and hydrated lime take up again."""

from collections.abc import Collection, Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lacking, lookup, totals
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT, Rule, make_lines
from cradleline.rulebooks.mineral_foam.numbers import IN_SITU, RULES

_NUMBERS = RULES.carbonation.value
_CAO = pl.col("reactive_cao").fill_null(0.0)
_LIME = pl.coalesce("hydrated_lime", pl.col("material").eq("hydrated_lime").cast(pl.Float64))
_CURING, _USE = pl.col("share_in_curing"), pl.col("share_in_use")


def practical_maximum_per_kg(reactive_cao: pl.Expr, hydrated_lime: pl.Expr) -> pl.Expr:
    """The kg of carbon dioxide that a kg of binder with those shares can take up (section 3.2)."""
    co2_per_cao = _NUMBERS.co2_g_per_mol / _NUMBERS.cao_g_per_mol
    of_cement = reactive_cao * co2_per_cao * _NUMBERS.practical_share
    return of_cement + hydrated_lime * _NUMBERS.per_kg_hydrated_lime


def share_in_use(given: pl.Expr, in_curing: pl.Expr, is_in_situ: pl.Expr) -> pl.Expr:
    """The share of the practical maximum that is taken up in B1 (section 3.2).

    Unless it is given, it is what the curing leaves. Without any evidence, it is all for a foam
    that is made on site, and none for one from a factory.
    """
    return pl.coalesce(given, 1 - in_curing, pl.when(is_in_situ).then(1.0).otherwise(0.0))


def uptake(life_cycle: LifeCycle) -> pl.DataFrame:
    """Give each case its practical maximum uptake, and the parts in curing and in use, in kg."""
    per_kg = practical_maximum_per_kg(_CAO, _LIME)
    content = pl.col("content_kg")
    most = totals(
        life_cycle.ingredients,
        ASSESSMENT,
        carbonation_maximum_kg=content * per_kg,
        reactive_kg=pl.when(per_kg > 0).then(content).otherwise(0.0),
    )
    cases = lookup(
        life_cycle.cases.select(*ASSESSMENT, "in_situ", "reference_flow_kg"), most, ASSESSMENT
    )
    rows = lookup(cases, life_cycle.portfolio["carbonation"], "product_id")
    in_use = share_in_use(_USE, _CURING, pl.col("in_situ"))
    return rows.with_columns(
        carbonation_in_curing_kg=pl.col("carbonation_maximum_kg") * _CURING.fill_null(0.0),
        carbonation_in_use_kg=pl.col("carbonation_maximum_kg") * in_use,
        part=pl.lit("product"),
    )


def lines(life_cycle: LifeCycle) -> Iterator[pl.DataFrame]:
    """Count the uptake under GWP-fossil, in the module of the curing and in B1."""
    rows, rule = uptake(life_cycle), Rule("carbonation", RULES.carbonation.section)
    cured_in = pl.when("in_situ").then(pl.lit("A5")).otherwise(pl.lit("A3"))
    yield make_lines(rows, rule, "GWP-fossil", -pl.col("carbonation_in_curing_kg"), module=cured_in)
    yield make_lines(rows, rule, "GWP-fossil", -pl.col("carbonation_in_use_kg"), module="B1")


def check(portfolio: Portfolio, modules: Collection[str]) -> Iterator[pl.DataFrame]:
    """Check the evidence on each foam's carbonation, and the properties of its binders."""
    message: str | pl.Expr
    products, given = portfolio["products"], portfolio["carbonation"]
    message = "The two shares add up to more than the practical maximum. Correct them."
    yield flag(
        given.filter((_CURING + _USE).round(9) > 1),
        "error",
        "share_sum",
        message,
        column="share_in_use",
    )
    is_credited = pl.col("product_id").is_in(given["product_id"].implode()) | pl.col(
        "product_type"
    ).eq(IN_SITU)
    message = "Carbonation needs the usual service life as evidence (section 3.2). Fill it in."
    yield flag(
        products.filter(is_credited, pl.col("service_life_years").is_null()),
        "error",
        "required",
        message,
        column="service_life_years",
    )
    outcome = (
        pl.when(product_type=IN_SITU)
        .then(pl.lit("all of it is put in B1"))
        .otherwise(pl.lit("none is counted"))
    )
    message = format_message(
        "There is no evidence on the carbonation of {}, so {}. Add it to carbonation.",
        "product_id",
        outcome,
    )
    yield flag(
        lacking(products, given, "product_id"),
        "warning",
        "carbonation_evidence",
        message,
        column="product_id",
    )
    if "B1" not in modules:
        message = (
            "Section 3.2 asks an in-situ foam to declare its carbonation in B1. Add B1 to the "
            "scope."
        )
        yield flag(
            products.filter(product_type=IN_SITU),
            "warning",
            "carbonation_not_declared",
            message,
            column="product_type",
        )
    yield from _check_binders(portfolio, products.filter(is_credited))


def _check_binders(portfolio: Portfolio, credited_products: pl.DataFrame) -> Iterator[pl.DataFrame]:
    recipes = pl.concat([portfolio["recipes"], portfolio.intermediates()["recipes"]]).filter(
        pl.col("amount") > 0, role="ingredient"
    )
    materials = with_properties(recipes, portfolio["materials"])
    yield flag(
        materials.filter(_CAO > 0, pl.col("material") == "hydrated_lime"),
        "error",
        "conflict",
        "Hydrated lime has a formula of its own, and would count twice. Clear its reactive_cao.",
        column="material",
    )
    binders = materials.filter(
        pl.col("material").str.contains("cement|^cem_"),
        pl.col("reactive_cao").is_null(),
        pl.col("intermediate").is_null(),
    )
    message = format_message(
        "{} takes up no carbon dioxide until materials gives its reactive_cao.", "material"
    )
    credited = having(binders, credited_products, "product_id")
    yield flag(
        first_per(credited, "material"),
        "warning",
        "carbonation_evidence",
        message,
        column="material",
        subject=pl.col("material"),
        product_id=None,
    )
