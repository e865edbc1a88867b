"""What every EPD demands of a product's data."""

from collections.abc import Collection, Iterator

import polars as pl

from cradleline.model.catalog.citations import Citation
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, expand, first_per, lacking, lookup, rows_where, totals
from cradleline.rulebooks.en15804.citations import APPENDIX_B
from cradleline.rulebooks.en15804.factory import without_distance
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.en15804.reported import described
from cradleline.rulebooks.en15804.scenario_rows import MODULE_OF_STEP
from cradleline.rulebooks.en15804.site import packaging_materials
from cradleline.rulebooks.en15804.waste import EFFICIENCIES, STATES_EFFICIENCIES
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio, with_density
from cradleline.rulebooks.factory.checks import ignored_production_losses
from cradleline.rulebooks.factory.mandatory import flag_unmetered, undeclared
from cradleline.rulebooks.factory.transport import default_share
from cradleline.rulebooks.lines import set_columns

Findings = Iterator[pl.DataFrame]

DENSITY_COLUMNS = ("density_kg_per_m3", "density_kg_per_l")
"""Either gives the density that the other would."""

_ROUTE = pl.col("route")


def required(portfolio: Portfolio, columns: Collection[str], title: str) -> Findings:
    """Reject each product that leaves one of these columns of `products` blank."""
    products = with_density(portfolio["products"], portfolio["products"])
    for column in columns:
        value = "density" if column in DENSITY_COLUMNS else column
        message = f"{title} needs the {column}. Fill it in; a blank is not zero."
        yield flag(
            products.filter(pl.col(value).is_null()), "error", "required", message, column=column
        )


def check_factory(portfolio: Portfolio, recipes_are_formulations: bool = False) -> Findings:
    """Check the electricity meter, the mass balance of each recipe, and the secondary fuels."""
    yield from flag_unmetered(
        undeclared(portfolio.output, portfolio.meters(), {"electricity": ["electricity_*"]}),
        portfolio,
        "module A3",
    )
    if not recipes_are_formulations:
        yield ignored_production_losses(portfolio)
    yield from _check_mass_balance(portfolio, recipes_are_formulations)
    yield _check_secondary_fuels(portfolio)


def _recipe_sums(ingredients: pl.DataFrame) -> pl.DataFrame:
    """Sum each recipe's `inputs`, and the `least` and the `most` of them that can be retained."""
    kg, retained = pl.col("kg_per_kg"), pl.col("retained")
    sums = totals(
        ingredients,
        AT_PLANT,
        most=kg * retained.fill_null(1.0),
        least=kg * retained.fill_null(0.0),
        inputs=kg,
    )
    first_rows = first_per(ingredients, AT_PLANT, pl.col("row")).select(*AT_PLANT, "file", "row")
    return lookup(sums, first_rows, AT_PLANT)


def _per_kg_with_co_products(sums: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """A recipe per kg of product also makes the co-products, so spread it over their mass too."""
    made = portfolio.whole_output.with_columns(
        product_id=pl.coalesce("co_product_of", "product_id")
    )
    sums = lookup(sums, totals(made, AT_PLANT, all_kg=pl.col("made_kg")), AT_PLANT)
    sums = lookup(sums, portfolio.output.select(*AT_PLANT, "made_kg"), AT_PLANT)
    return sums.with_columns(
        divide(pl.col("inputs", "least", "most") * pl.col("made_kg"), pl.col("all_kg"))
    )


def _check_mass_balance(portfolio: Portfolio, recipes_are_formulations: bool) -> Findings:
    """Reject a recipe whose retained ingredients cannot make up one kg of product."""
    ingredients = portfolio.recipes().filter(role="ingredient")
    sums = _recipe_sums(ingredients)
    if not recipes_are_formulations:
        sums = _per_kg_with_co_products(sums, portfolio)
    tolerance, inputs = portfolio.limits["recipe_sum_tolerance"], pl.col("inputs")
    yield flag(
        sums.filter(
            (pl.col("most").round(9) < 1 - tolerance)
            | (pl.col("least").round(9) > 1 + tolerance)
            | (inputs > portfolio.limits["largest_input"])
        ),
        "error",
        "mass_balance",
        format_message(
            "At {}, one kg of {} takes {} kg of ingredients and can retain {} to {} kg of them, "
            "which cannot be. List them all, water included, and check their units.",
            "plant_id",
            "product_id",
            *(pl.col(name).round(4) for name in ("inputs", "least", "most")),
        ),
        column="amount",
    )
    yield flag(
        ingredients.drop_nulls(["retained", "intermediate"]),
        "error",
        "conflict",
        format_message(
            "{} is an intermediate. Give the retained shares in its own recipe.", "intermediate"
        ),
        column="retained",
    )


def _check_secondary_fuels(portfolio: Portfolio) -> pl.DataFrame:
    fuels = with_properties(
        portfolio.meters().rename({"activity": "material"}), portfolio["materials"]
    ).filter("secondary_fuel")
    return flag(
        fuels.filter(pl.col("energy_unknown") | (pl.col("unit") != "kg")),
        "error",
        "unknown_material",
        format_message(
            "Meter the secondary fuel {} by mass, and give its lhv_mj_per_kg and renewable_share "
            "in materials.",
            "material",
        ),
        column="activity",
    )


def _faults_of_routes() -> list[tuple[pl.Expr, str, str]]:
    """List what can be wrong in a row of `waste_routes`: the condition, column and message."""
    burnt, recovered = _ROUTE == "incineration", _ROUTE.is_in(["recycling", "reuse"])
    efficiencies = list(EFFICIENCIES.values())
    faults = [
        (
            burnt & pl.col("end_of_waste").is_null(),
            "end_of_waste",
            "Say with yes or no whether it has ceased to be waste before it is burnt.",
        ),
        (
            burnt & ~pl.col("end_of_waste") & pl.col("r1_value").is_null(),
            "r1_value",
            "Give the plant's R1 value, which decides between C3 and C4.",
        ),
        (
            STATES_EFFICIENCIES & pl.any_horizontal(each.is_null() for each in efficiencies),
            "heat_efficiency",
            "Give both efficiencies, with 0 for none.",
        ),
        (
            pl.sum_horizontal(efficiencies) > 1,
            "heat_efficiency",
            "The efficiencies add up to more than 100%. Correct them.",
        ),
        (
            pl.col("scenario").str.contains("(?i)^economic_allocation$"),
            "scenario",
            "A variant of this name exists already. Choose another.",
        ),
    ]
    only_for = {
        "r1_value": burnt,
        # What is recycled or reused has ceased to be waste, and what is landfilled has not.
        "end_of_waste": burnt | (recovered == pl.col("end_of_waste")),
        "energy_converted": _ROUTE == "landfill",
        **dict.fromkeys(["electricity_efficiency", "heat_efficiency"], ~recovered),
        **dict.fromkeys(["end_of_waste_in", "substitutes", "quality"], recovered),
    }
    faults += [
        (
            pl.col(column).is_not_null() & ~fits,
            column,
            "This does not go with the row's route. Clear the cell.",
        )
        for column, fits in only_for.items()
    ]
    return faults


def check_routes(portfolio: Portfolio, with_defaults: Portfolio) -> Findings:
    """Check the company's rows of `waste_routes`, which may name the accessories of defaults."""
    routes = portfolio["waste_routes"]
    everyone = expand(
        routes.filter(pl.col("product_id").is_null()).drop("product_id"),
        portfolio["products"].select("product_id"),
    )
    rows = pl.concat([routes.drop_nulls("product_id"), everyone], how="diagonal")
    for holds, column, message in _faults_of_routes():
        yield flag(rows_where(rows, holds), "error", "conflict", message, column=column)
    on_site = described(with_defaults.whole["site_activities"], portfolio["materials"])["material"]
    known = ["product", "installation_waste", "packaging", *on_site.drop_nulls()]
    known += packaging_materials(portfolio.whole["recipes"])["material"].to_list()
    yield flag(
        rows.filter(~pl.col("waste").is_in(known)),
        "error",
        "unknown_value",
        format_message(
            "{} is not product, installation_waste, packaging, a packaging material of recipes, or "
            "a material of site_activities.",
            "waste",
        ),
        column="waste",
    )
    yield flag(
        routes.filter(pl.sum_horizontal(EFFICIENCIES.values()) > 0, route="landfill"),
        "warning",
        "justification_needed",
        "Landfill gas is credited in module D. This is advised against in "
        f"{Citation(APPENDIX_B, 'B4.2').in_words()}.",
        column="electricity_efficiency",
    )


def missing_distances(portfolio: Portfolio) -> pl.DataFrame:
    """List the materials whose way to the plant is not known in full, as gaps."""
    rows = without_distance(portfolio)
    return set_columns(
        rows,
        module=pl.when(role="packaging").then(pl.lit("A3")).otherwise(pl.lit("A2")),
        activity="transport of " + pl.col("material"),
        reason=format_message(
            "The distance of {} is unknown. Fill in distance_km, or add its routes to transport.",
            "material",
        ),
    ).select("product_id", "module", "activity", "reason", "file", "row")


def missing_site_activities(portfolio: Portfolio, step: str) -> pl.DataFrame:
    """List the products that have no row for a step of `site_activities`, as gaps."""
    products = portfolio["products"].select("product_id", "file", "row")
    return set_columns(
        lacking(products, portfolio["site_activities"].filter(step=step), "product_id"),
        module=MODULE_OF_STEP[step],
        activity=step,
        reason=f"Nothing is given for {step}. Add it to site_activities, with 0 for nothing.",
    )


def missing_delivery(portfolio: Portfolio) -> pl.DataFrame:
    """List the products whose way to the building is not known in full, as gaps."""
    products = portfolio["products"].select("product_id", "delivery_km", "file", "row")
    unrouted = default_share(set_columns(products, cargo="product"), portfolio["transport"])
    return set_columns(
        unrouted.filter(pl.col("by_default") > 0, pl.col("delivery_km").is_null()),
        module="A4",
        activity="delivery",
        reason="The distance to the building is unknown. Fill in delivery_km.",
    )
