"""The data that the insulation PEFCR obliges a company to declare, and its mass balance."""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.findings import flag, format_message
from cradleline.model.frames import divide, expand, first_per, having, lookup, rows_where, totals
from cradleline.model.tables.pef import FAMILIES
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.checks import ignored_production_losses
from cradleline.rulebooks.factory.mandatory import flag_unmetered, in_meters, per_plant, undeclared
from cradleline.rulebooks.insulation.factory import without_distance
from cradleline.rulebooks.insulation.numbers import MANDATORY, RULES, Checklist
from cradleline.rulebooks.lines import UNREPORTED, set_columns

Findings = Iterator[pl.DataFrame]

_PARTICULATES = MANDATORY.particulates.value
_IS_OUTPUT = r"_to_(air|water)$|^(landfill|incineration|recycling)_|_waste$"


def _missing(
    portfolio: Portfolio, declared: pl.DataFrame, lists: Mapping[str, Checklist]
) -> pl.DataFrame:
    """Return the items of each product type's checklist that a product does not declare."""
    own = pl.col("product_type")
    kinds = (
        pl.when(own.is_in(list(RULES.products.value))).then(own).otherwise(pl.lit("intermediate"))
    )
    made = lookup(
        portfolio.output,
        portfolio["products"].select("product_id", product_type=kinds),
        "product_id",
    )
    return pl.concat(
        undeclared(made.filter(product_type=kind), declared, items) for kind, items in lists.items()
    )


def _unmetered(portfolio: Portfolio, meters: pl.DataFrame) -> pl.DataFrame:
    """Return the mandatory meters that a product lacks at a plant."""
    common, more = MANDATORY.meters.value, MANDATORY.more_meters.value
    return _missing(
        portfolio,
        meters,
        {kind: common | more.get(kind, {}) for kind in (*RULES.products.value, "intermediate")},
    )


def _unmeasured(portfolio: Portfolio, meters: pl.DataFrame) -> pl.DataFrame:
    """Return the products that lack the particulates that section 5.10.1 demands."""
    return _missing(
        portfolio, meters, {_PARTICULATES.product_type: {"particulates": _PARTICULATES.one_of}}
    )


def undeclared_gaps(portfolio: Portfolio) -> Iterator[pl.DataFrame]:
    """Yield the missing mandatory data as gaps of each product.

    A gap that no compliant study may have is `open`, which makes the product incomplete.
    """
    meters, reason = portfolio.meters(), UNREPORTED
    yield set_columns(_unmetered(portfolio, meters), stage="5a", reason=reason)
    yield set_columns(_unmeasured(portfolio, meters), stage="5a", reason=reason, open=pl.lit(True))
    unknown = without_distance(portfolio.recipes(), portfolio["transport"]).select(
        "product_id", "material"
    )
    yield set_columns(
        unknown,
        stage="3",
        activity="transport of " + pl.col("material"),
        reason=reason,
        open=pl.lit(True),
    )


def check_meters(portfolio: Portfolio) -> Findings:
    """Report missing meters and outputs, and recycled waste that can earn no credit."""
    meters = portfolio.meters()
    yield from flag_unmetered(_unmetered(portfolio, meters), portfolio, MANDATORY.meters.section)
    yield flag(
        in_meters(_unmeasured(portfolio, meters), portfolio),
        "error",
        "mandatory_data",
        format_message(
            f"{{}} is incomplete without the particulates of plant {{}} (section 5.10.1). Add "
            f"{' or '.join(_PARTICULATES.one_of)} to meters.",
            "product_id",
            "plant_id",
        ),
        column="activity",
        subject=pl.col("product_id"),
        product_id=None,
    )
    yield flag(
        first_per(
            meters.filter(pl.col("activity").is_in([f"recycling_{name}" for name in FAMILIES])),
            ["file", "row"],
        ),
        "info",
        "recycling_not_credited",
        format_message(
            "{} counts in full and earns no credit. For that, name its material, as in "
            "recycling_pe_film.",
            "activity",
        ),
        column="activity",
        product_id=None,
    )
    outputs = MANDATORY.outputs
    lists = {
        name: outputs.value["both"] | outputs.value[kind.roof]
        for name, kind in RULES.products.value.items()
    }
    yield flag(
        per_plant(in_meters(_missing(portfolio, meters, lists), portfolio)),
        "warning",
        "output_list",
        format_message(
            f"Plant {{}} does not declare these outputs of {outputs.section}: {{}}. Add each to "
            "meters, with 0 if it does not occur.",
            "plant_id",
            "activity",
        ),
        column="activity",
        subject=pl.col("plant_id"),
    )


def _materials_within(portfolio: Portfolio, ingredients: pl.DataFrame) -> pl.DataFrame:
    """Return each product's ingredients and those of its intermediates, as an `activity`."""
    own = ingredients.select(*AT_PLANT, activity="material")
    if not portfolio.has_intermediates():
        return own
    recipes = portfolio.whole["recipes"].filter(role="ingredient")
    inner = recipes.select(intermediate="product_id", activity="material")
    users = expand(portfolio.output.select(AT_PLANT), portfolio.uses(), "product_id")
    return pl.concat([own, expand(users, inner, "intermediate").select(own.columns)])


def check_recipes(portfolio: Portfolio) -> Findings:
    """Report what recipes lack in materials and distances, and their cells that are doubtful."""
    yield ignored_production_losses(portfolio)
    recipes, bills = portfolio.recipes(), MANDATORY.bills_of_materials
    ingredients = recipes.filter(role="ingredient")
    missing = _missing(portfolio, _materials_within(portfolio, ingredients), bills.value)
    names = pl.col("activity").unique(maintain_order=True).str.join(", ")
    missing = missing.group_by("product_id", maintain_order=True).agg(names)
    yield flag(
        lookup(missing, first_per(ingredients, "product_id"), "product_id"),
        "warning",
        "bill_of_materials",
        format_message(
            f"The recipe of {{}} does not list these items of {bills.section}: {{}}. Add each, "
            "with 0 if it is not used.",
            "product_id",
            "activity",
        ),
        column="material",
    )
    yield flag(
        first_per(without_distance(recipes, portfolio["transport"]), ["file", "row"]),
        "error",
        "mandatory_data",
        format_message(
            "{} is incomplete without the distance of {}, which has no default (section 4.2.5.1). "
            "Fill in distance_km, or add its routes to transport.",
            "product_id",
            "material",
        ),
        column="distance_km",
        subject=pl.col("product_id"),
        product_id=None,
    )
    yield flag(
        first_per(
            recipes.filter(role="ingredient", delivered_in="bulk").filter(
                ~pl.col("material").is_in(RULES.liquids.value)
            ),
            "material",
        ),
        "info",
        "justification_needed",
        format_message(
            "{} comes without packaging. Section 4.2.1 asks the report to justify that.", "material"
        ),
        column="delivered_in",
        product_id=None,
    )
    yield flag(
        recipes.filter(pl.col("uses").is_null(), pl.col("reuse_rate").is_null(), material="pallet"),
        "info",
        "pallet_used_once",
        f"The pallet counts as used once. The PEFCR's own are used {RULES.pallet_uses.value:g} "
        f"times: "
        "if the amount is per trip, fill in its uses.",
        column="uses",
    )


def check_mass_balance(portfolio: Portfolio) -> Findings:
    """Compare the ingredients of 1 kg of product with its co-products, wastes and emissions.

    The amounts are before allocation. Water counts towards the least input that can make the
    product, but is left out of the comparison with the outputs.
    """
    ingredients, kg = portfolio.recipes().filter(role="ingredient"), pl.col("kg_per_kg")
    inputs = totals(
        ingredients, AT_PLANT, inputs=kg, dry=kg.filter(~is_water(ingredients["material"]))
    )
    activity = pl.col("activity")
    left = portfolio.meters().filter(
        activity.str.contains(_IS_OUTPUT), ~activity.str.starts_with("water"), unit="kg"
    )
    rows = lookup(having(portfolio.output.drop("file", "row"), inputs, AT_PLANT), inputs, AT_PLANT)
    rows = lookup(rows, totals(left, AT_PLANT, left=pl.col("per_kg")), AT_PLANT)
    rows = lookup(
        rows,
        first_per(ingredients, AT_PLANT, pl.col("row")).select(*AT_PLANT, "file", "row"),
        AT_PLANT,
    )

    products = divide(pl.col("group_kg"), pl.col("made_kg"))
    outputs = products + divide(pl.col("left").fill_null(0.0), pl.col("allocation"))
    ratio = divide(pl.col("inputs"), products).round(9)
    impossible = ~ratio.is_between(
        1 - portfolio.limits["recipe_sum_tolerance"], portfolio.limits["largest_input"]
    )
    stated = format_message(
        "At {}, one kg of {} takes {} kg of ingredients",
        "plant_id",
        "product_id",
        pl.col("inputs").round(4),
    )
    yield flag(
        rows_where(rows, impossible),
        "error",
        "mass_balance",
        stated
        + ", which cannot be. List them all, with what the plant loses, and check their units.",
        column="amount",
    )
    yield flag(
        rows.filter(
            ~impossible,
            (pl.col("dry") - outputs).abs().round(9) > portfolio.limits["mass_balance_tolerance"],
        ),
        "warning",
        "mass_balance",
        stated
        + format_message(
            ", and its products, waste and emissions weigh {} kg. Check the recipe and the meters.",
            outputs.round(4),
        ),
        column="amount",
    )
