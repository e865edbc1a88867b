"""The checks that the paints PEFCR puts to a paint's data, beyond each row being valid."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.limits import Limits
from cradleline.model.findings import finding, flag, format_message
from cradleline.model.frames import first_per, having, lacking, lookup, totals
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.mandatory import flag_unmetered, undeclared
from cradleline.rulebooks.factory.transport import CARGO
from cradleline.rulebooks.paints.durability import TESTS_NEEDED, best_possible_level
from cradleline.rulebooks.paints.formulas import production_loss
from cradleline.rulebooks.paints.numbers import BENCHMARKS, RULES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.wet_paint import KG_PER_G, with_reported_waste

Findings = Iterator[pl.DataFrame]

EPD_DELIVERY = "product"
"""The cargo by which an EPD knows the delivery, which this PEFCR divides into two legs."""

_ROUNDING = 1e-9


def check_properties(paints: pl.DataFrame, limits: Limits) -> Findings:
    """Check that each paint has a density, a VOC content and a dry mass that fit together."""
    for column in ("density_kg_per_l", "voc_g_per_l", "dry_mass_g_per_kg"):
        message = f"A paint needs its {column} (section 5.1). Fill it in; a blank is not zero."
        blank = paints.filter(pl.col(column).is_null())
        yield flag(blank, "error", "required", message, column=column)
    voc = pl.col("voc_kg_per_kg")
    content = voc + pl.col("dry_mass_g_per_kg") * KG_PER_G
    yield flag(
        paints.filter(voc > 1),
        "error",
        "voc_exceeds_mass",
        "The VOC in a litre weighs more than the litre does. Give it in g/L and density in kg/L.",
        column="voc_g_per_l",
    )
    yield flag(
        paints.filter(voc <= 1, content > 1 + limits["recipe_sum_tolerance"]),
        "warning",
        "voc_exceeds_mass",
        format_message(
            "VOC and dry mass add up to {}% of the paint. Check both.", (content * 100).round(1)
        ),
        column="voc_g_per_l",
    )


def default_losses(portfolio: Portfolio) -> pl.DataFrame:
    """Note the products that take the default production loss of section 6.2."""
    return flag(
        portfolio["products"].filter(pl.col("production_loss").is_null()),
        "info",
        "default_production_loss",
        f"The default production loss of {RULES.production_loss.value:.0%} is used (section 6.2). "
        "Section 5.1 asks for the company's own.",
        column="production_loss",
    )


def check_quality_level(paints: pl.DataFrame) -> Findings:
    """Check that each paint has a quality level, and that its tests allow it (annex 4)."""
    level, tested = pl.col("quality_level"), pl.col("tested_level")
    needed = pl.col("product_type").replace_strict(TESTS_NEEDED)
    where = {"column": "quality_level"}
    yield flag(
        paints.filter(level.is_null()),
        "error",
        "required",
        format_message(
            "Give the quality_level, or these results in paint_tests: {} (annex 4).", needed
        ),
        **where,
    )
    yield flag(
        paints.filter(level.is_not_null(), pl.col("maintenance_multiplier").is_null()),
        "error",
        "unknown_value",
        format_message(
            "Annex 4 has no level {} for {}. Choose from Q1, Q2, Q3.", level, "product_type"
        ),
        **where,
    )
    paints = paints.drop_nulls("level_row")
    if paints.is_empty():
        return
    best = pl.col("best")
    paints = paints.with_columns(best=best_possible_level(paints))
    template = "{} is declared, but the tests in row {} of {} allow {}. "
    conflict = format_message(template, level, "level_row", "level_file", best)
    remedy = "Correct one of them, or leave quality_level blank."
    yield flag(paints.filter(level < best), "error", "tests_disagree", conflict + remedy, **where)
    cautious = conflict + "The declared level is used."
    yield flag(paints.filter(level > tested), "warning", "tests_disagree", cautious, **where)


def check_coverage(paints: pl.DataFrame, limits: Limits) -> Findings:
    """Check that each paint has a coverage, and that its tests support it (annex 5)."""
    used, tested = pl.col("coverage_m2_per_l"), pl.col("tested_coverage")
    where = {"column": "coverage_m2_per_l"}
    yield flag(
        paints.drop_nulls("coverage_fault"),
        "error",
        "coverage_not_shown",
        pl.col("coverage_fault"),
        file=pl.col("test_file"),
        row=pl.col("test_row"),
        column="contrast_ratio_percent",
    )
    yield flag(
        paints.filter(used.is_null(), pl.col("coverage_fault").is_null()),
        "error",
        "required",
        "Give the coverage_m2_per_l, or its measurements in coverage_tests (annex 5).",
        **where,
    )
    excess, tolerance = used / tested - 1, limits["coverage_tolerance"]
    conflict = format_message("{} m²/L is declared, but the tests give {}. ", used, tested.round(2))
    remedy = conflict + "Correct one of them, or leave the coverage blank."
    yield flag(paints.filter(excess > tolerance), "error", "tests_disagree", remedy, **where)
    cautious = conflict + "The declared coverage is used."
    yield flag(paints.filter(excess < -tolerance), "warning", "tests_disagree", cautious, **where)


def check_recipes(portfolio: Portfolio) -> Findings:
    """Check that the ingredients add up to 100%, and that the packaging is plausible."""
    ingredients = portfolio.recipes().filter(role="ingredient")
    sums = totals(ingredients, AT_PLANT, total=pl.col("kg_per_kg"))
    first_rows = first_per(ingredients, AT_PLANT, pl.col("row"))
    sums = lookup(sums, first_rows.select(*AT_PLANT, "file", "row"), AT_PLANT)
    miss, tolerance = (pl.col("total") - 1).abs(), portfolio.limits["recipe_sum_tolerance"]
    total = (pl.col("total") * 100).round(4)
    stated = format_message(
        "The ingredients of {} at {} add up to {}%. ", "product_id", "plant_id", total
    )
    yield flag(
        sums.filter(miss > tolerance + _ROUNDING),
        "error",
        "recipe_sum",
        stated + "List them all, water included, so that they make 100% without production losses.",
        column="amount",
    )
    yield flag(
        sums.filter(miss.is_between(_ROUNDING, tolerance + _ROUNDING)),
        "warning",
        "recipe_sum",
        stated + "They are used as given.",
        column="amount",
    )
    packaging = portfolio.recipes().filter(pl.col("kg_per_kg") > 1, role="packaging")
    message = "The packaging weighs more than the paint in it. Check the unit."
    yield flag(packaging, "warning", "implausible", message, column="unit")


def without_biocides(portfolio: Portfolio) -> pl.DataFrame:
    """Return the paints that have no row in the table `biocides`, not even one of 0."""
    return lacking(portfolio["products"], portfolio["biocides"], "product_id")


def unmetered(portfolio: Portfolio) -> pl.DataFrame:
    """Return the mandatory meters of section 5.1 that a product lacks at a plant."""
    return undeclared(portfolio.output, portfolio.meters(), RULES.mandatory_meters.value)


def check_mandatory_data(portfolio: Portfolio) -> Findings:
    """Report the biocides and the meters that section 5.1 asks for and that are missing."""
    yield flag(
        without_biocides(portfolio),
        "warning",
        "mandatory_data",
        "No biocide is listed, so none is counted. Section 5.1 asks for them: add them to "
        "biocides, or a row with 0 if there are none.",
        column="product_id",
    )
    yield from check_meters(portfolio)


def check_meters(portfolio: Portfolio) -> Findings:
    """Report the mandatory meters of section 5.1 that are missing."""
    return flag_unmetered(unmetered(portfolio), portfolio, RULES.mandatory_meters.section)


def untreated_losses(portfolio: Portfolio) -> pl.DataFrame:
    """Warn where the plant reports much less waste than a paint's production loss.

    The loss is treated only as far as the plant's meters report it as waste. A default loss at a
    plant without waste meters is left to the finding on those meters.
    """
    made = with_reported_waste(portfolio)
    waste, loss = pl.col("waste").fill_null(0.0), production_loss()
    short = made.filter(
        pl.any_horizontal(pl.col("waste", "production_loss").is_not_null()),
        waste + _ROUNDING < loss * portfolio.limits["production_loss_as_waste"],
    )
    return flag(
        short,
        "warning",
        "production_loss_untreated",
        format_message(
            "{} has a production loss of {}%, but its part of the waste that {} reports is only "
            "{}% of its mass. The rest is not treated in the stage of paint production. "
            "Add the waste to meters, under "
            "the product's id if it is its own, or correct the loss.",
            "product_id",
            (loss * 100).round(2),
            "plant_id",
            (waste * 100).round(2),
        ),
        column="production_loss",
    )


def _delivery_without_legs(routes: pl.DataFrame) -> pl.DataFrame:
    """Warn of a route for an EPD's delivery, unless the paint has routes for this PEFCR's too."""
    legs = routes.filter(pl.col("cargo").is_in(RULES.options.value.routes))
    rows = lacking(routes.filter(cargo=EPD_DELIVERY), legs, "product_id")
    message = (
        f"A route for `{EPD_DELIVERY}` counts only in an EPD. This PEFCR takes its default "
        "distances, unless the paint has routes for to_rdc and to_pos."
    )
    return flag(rows, "warning", "value_ignored", message, column="cargo")


def check_distances(portfolio: Portfolio) -> Findings:
    """Report distances for water, which are ignored, and those that replace a default."""
    own = portfolio["recipes"].drop_nulls("distance_km")
    piped = is_piped(own)
    message = format_message(
        "{} is not hauled (table 6.1.1), so its distance is ignored.", "material"
    )
    ignored = own.filter(piped, pl.col("distance_km") > 0)
    yield flag(ignored, "warning", "value_ignored", message, column="distance_km")
    recipes, routes = portfolio["recipes"], portfolio["transport"]
    water = recipes.filter(is_piped(recipes)).select("product_id", cargo="material")
    message = format_message("{} is not hauled (table 6.1.1), so its route is ignored.", "cargo")
    yield flag(having(routes, water, CARGO), "warning", "value_ignored", message, column="cargo")
    yield _delivery_without_legs(routes)
    routes = routes.filter(pl.col("cargo") != EPD_DELIVERY)
    given = {"distance_km": own.filter(~piped), "cargo": lacking(routes, water, CARGO)}
    for column, rows in given.items():
        yield flag(
            rows.head(1),
            "info",
            "own_distance",
            f"{rows.height} rows replace the default distance. Section 5.2 allows that for a "
            "weighted European average, whose analysis belongs in the background report.",
            column=column,
            product_id=None,
        )


def readings(portfolio: Portfolio, settings: PaintSettings) -> Findings:
    """Report where the printed text is doubtful and the results depend on how it is read."""
    hazardous = RULES.hazardous_waste
    if portfolio.meters().filter(pl.col("per_kg") > 0, activity="hazardous_waste").height:
        message = (
            "Incinerated hazardous waste is credited with "
            f"{hazardous.value.electricity_mj_per_kg:g} MJ of electricity per kg, as section "
            f"{hazardous.section} prints. That is implausibly high, and lowers the stage of paint "
            "production."
        )
        yield finding("warning", "rulebook_figure_doubtful", message, subject="hazardous_waste")
    message = (
        "Used packaging is treated as non-hazardous waste, without recycling. Section 6.5 allows "
        "the EF default rates for pallets and boxes, but does not print them."
    )
    yield finding("info", "packaging_not_recycled", message, subject="packaging")
    message = f"VOC is emitted as {settings.voc_flow}. Mind the benchmark: {BENCHMARKS.note}"
    yield finding("warning", "benchmark_voc", message, subject=settings.voc_flow)
