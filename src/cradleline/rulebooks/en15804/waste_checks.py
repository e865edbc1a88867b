"""What an EPD demands of the wastes and materials of a life cycle."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.model.frames import first_per, having, lacking, lookup, rows_where, totals
from cradleline.rulebooks.en15804 import production_losses
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.routes import SHARE, WASTE, routes_of
from cradleline.rulebooks.en15804.waste import (
    EARNS_CREDIT,
    EXPORTS_PER_KG,
    IS_ANCILLARY,
    LACKS_CONVERSION,
    LACKS_HEATING_VALUE,
    STATES_EFFICIENCIES,
    STATES_EXPORTS_PER_KG,
)

Findings = Iterator[pl.DataFrame]

_ROUTE = pl.col("route")


def _check_accessories(routed: pl.DataFrame, lacks_conversion: pl.Expr) -> Findings:
    """Warn of what is not known of an accessory or of site waste. It never rejects a product."""
    doubts = [
        (
            pl.col("is_assumed"),
            "route",
            format_message(
                "{} is not reused with the product and has no other route, so it counts as "
                "landfilled. Give it a row of its own in waste_routes.",
                "material",
            ),
        ),
        (
            LACKS_HEATING_VALUE,
            "heat_efficiency",
            format_message(
                "{} is treated as {} waste, and its heating value is not given. Unless a dataset "
                "states its energy, the exported energy is not complete, and module D credits "
                "none for it. Give its family and lhv_mj_per_kg in materials.",
                "material",
                "family",
            ),
        ),
        (
            lacks_conversion,
            "energy_converted",
            format_message(
                "{} may hold energy, so the indicators of energy are not complete. Give the share "
                "that a landfill converts, with 0 for none.",
                "material",
            ),
        ),
    ]
    for holds, column, message in doubts:
        rows = first_per(routed.filter(holds), ["product_id", "material"])
        yield flag(rows, "warning", "accessory", message, column=column)


def _check_packaging_on_site(life_cycle: LifeCycle) -> Findings:
    """Warn of site waste that may be the packaging, which takes its own routes in A5."""
    packaging = life_cycle.factory.packaging.filter(pl.col("kg") > 0)
    wastes = life_cycle.site.unlisted.filter(step="installation")
    twice = pl.concat(
        [
            having(wastes, packaging, ["product_id", "material"]),
            having(wastes.filter("vague"), packaging, ["product_id", "family"]),
        ]
    )
    message = format_message(
        "The packaging of {} has {} too, which already takes its waste_routes in A5. If this waste "
        "is that packaging, it is treated and credited twice: delete this row, and give the "
        "packaging's route in waste_routes.",
        "product_id",
        "material",
    )
    rows = first_per(twice, ["product_id", "row"])
    yield flag(rows, "warning", "packaging_counted_twice", message, column="activity")


def _check_exports_per_kg(routed: pl.DataFrame) -> Findings:
    faults = [
        (
            _ROUTE != "incineration",
            "Exported energy per kg goes only with incineration. Clear both cells.",
        ),
        (
            STATES_EFFICIENCIES,
            "Give the exported energy either per kg or by the efficiencies. Clear one of them.",
        ),
        (
            pl.any_horizontal(each.is_null() for each in EXPORTS_PER_KG.values()),
            "Give both electricity_mj_per_kg and heat_mj_per_kg, with 0 for none.",
        ),
    ]
    stated = first_per(routed.filter(STATES_EXPORTS_PER_KG), ["product_id", "file", "row"])
    for holds, message in faults:
        yield flag(stated.filter(holds), "error", "conflict", message, column="heat_mj_per_kg")


def _check_site_amounts(life_cycle: LifeCycle) -> pl.DataFrame:
    message = format_message(
        "The amount of {} is per {}, which takes the density{} of {}. {} give the amount per kg "
        "and write kg in the column `per`.",
        "activity",
        pl.col("per").fill_null("m3"),
        pl.when(per="m2").then(pl.lit(" and the coverage")).otherwise(pl.lit("")),
        "product_id",
        pl.when(per="m2")
        .then(pl.lit("For a coating, fill those in in products. For any other product,"))
        .otherwise(pl.lit("Fill that in in products, or")),
    )
    rows = first_per(life_cycle.site.unconverted, ["product_id", "row"])
    return flag(rows, "error", "required", message, column="per")


def _check_landfilled_losses(life_cycle: LifeCycle) -> Findings:
    """Disclose a landfilled production loss for whose energy no route gives a converted share."""
    lost = production_losses.landfilled(life_cycle.factory, life_cycle.ingredients)
    if lost is None:
        return
    assumed = lost.filter(~pl.col("is_converted_given"), pl.col("perm") + pl.col("penrm") > 0)
    message = format_message(
        "The plant landfills some of the {} that it loses in making {}. No landfill route of the "
        "product says how much of its energy is converted, so none is, and A3 keeps it under PERM "
        "and PENRM. To change that, give a landfill route of installation_waste or product its "
        "energy_converted in waste_routes.",
        "material",
        "product_id",
    )
    yield flag(first_per(assumed, "product_id"), "info", "landfilled_loss", message)


def check_wastes(life_cycle: LifeCycle, tracks_energy: bool) -> Findings:
    """Check that every waste has routes that make 100%, with all that their treatment needs."""
    yield _check_site_amounts(life_cycle)
    yield from _check_exports_per_kg(life_cycle.routed)
    if tracks_energy:
        yield from _check_landfilled_losses(life_cycle)
    wastes, routed = life_cycle.wastes, life_cycle.routed
    products = life_cycle.portfolio["products"].select("product_id", "file", "row")
    yield flag(
        lookup(
            first_per(lacking(wastes, routed, WASTE), ["product_id", "general"]),
            products,
            "product_id",
        ),
        "error",
        "required",
        format_message(
            "{} has no end of life for its {}. Add it to waste_routes.", "product_id", "general"
        ),
        column="product_id",
    )
    routes = routes_of(wastes, life_cycle.portfolio["waste_routes"])
    shares = lookup(totals(routes, WASTE, total=SHARE), first_per(routes, WASTE), WASTE)
    yield flag(
        first_per(shares.filter((pl.col("total") - 1).abs() > 1e-6), ["product_id", "row"]),
        "error",
        "share_sum",
        format_message(
            "The routes of {} take {}% of it. Give each its share, so that they make 100%.",
            "named",
            (pl.col("total") * 100).round(4),
        ),
        column="share",
    )
    lacks_conversion = LACKS_CONVERSION & (STATES_EFFICIENCIES | tracks_energy)
    yield from _check_accessories(routed.filter(IS_ANCILLARY), lacks_conversion)
    yield from _check_packaging_on_site(life_cycle)
    faults = [
        (
            LACKS_HEATING_VALUE,
            "heat_efficiency",
            format_message(
                "The heating value of {} is unknown. Give the family and lhv_mj_per_kg of all "
                "its materials in materials.",
                "material",
            ),
        ),
        (
            lacks_conversion,
            "energy_converted",
            format_message(
                "{} holds energy. Give the share that a landfill converts, with 0 for none.",
                "material",
            ),
        ),
    ]
    if life_cycle.choices.credits_materials:
        unnamed = (
            _ROUTE.is_in(["recycling", "reuse"])
            & pl.col("replaces_material")
            & pl.col("replaces").is_null()
            & (pl.col("substitutes") == pl.col("material"))
            & pl.col("part").eq("product")
        )
        faults.append(
            (
                unnamed,
                "substitutes",
                format_message("Name the primary material that recovered {} replaces.", "material"),
            )
        )
    yield flag(
        first_per(
            routed.filter(pl.col("penrm") > 0, route="incineration", family="inert"), "material"
        ),
        "warning",
        "incineration_dataset",
        format_message(
            "{} holds combustible matter, whose emissions incineration_inert lacks. Bind "
            "incineration_{} to a dataset with them.",
            "material",
            "material",
        ),
        column="route",
    )
    for holds, column, message in faults:
        yield flag(
            first_per(rows_where(routed, holds, ~IS_ANCILLARY), ["product_id", "row"]),
            "error",
            "required",
            message,
            column=column,
        )


def _check_packaging(life_cycle: LifeCycle) -> Findings:
    """Warn of a product whose recipe lists no packaging, at all its plants or at some of them."""
    factory = life_cycle.factory
    products = first_per(life_cycle.cases.filter(~pl.col("in_situ")), "product_id")
    unpacked = lacking(products, factory.packaging, "product_id")
    message: str | pl.Expr
    message = "The recipe lists no packaging, so none is counted. Add it, or a row with 0."
    yield flag(unpacked, "warning", "mandatory_data", message, column="product_id")
    plants = having(factory.without_own_packaging, factory.packaging, "product_id")
    plants = first_per(plants, ["product_id", "plant_id"]).select("product_id", "plant_id")
    message = format_message(
        "The recipe of {} lists no packaging at {}, so none is counted for what that plant makes. "
        "Add it, or a row with 0.",
        "product_id",
        "plant_id",
    )
    rows = lookup(plants, products.select("product_id", "file", "row"), "product_id", "inner")
    yield flag(rows, "warning", "mandatory_data", message, column="product_id")


def check_materials(life_cycle: LifeCycle, tracks_carbon: bool) -> Findings:
    """Warn of materials whose properties are unknown, or whose end of life is left out."""
    message: str | pl.Expr
    columns = ["product_id", "material", "file", "row", "energy_unknown", "carbon_unknown"]
    used = pl.concat(
        rows.filter(pl.col("kg") > 0).select(*columns, is_accessory=is_accessory)
        for rows, is_accessory in (
            (life_cycle.ingredients, False),
            (life_cycle.factory.packaging, False),
            (life_cycle.site.unlisted, False),
            (life_cycle.site.accessories, True),
        )
    )
    doubts = {"energy_unknown": ("energy content", "family and lhv_mj_per_kg")}
    if tracks_carbon:
        doubts["carbon_unknown"] = ("biogenic carbon", "biogenic_carbon")
    for doubt, (what, remedy) in doubts.items():
        message = format_message(
            f"The {what} of {{}} is unknown{{}}, so the indicators that it bears on {{}} complete. "
            f"Give its {remedy} in materials.",
            "material",
            pl.when("is_accessory")
            .then(pl.lit(" unless its dataset states it"))
            .otherwise(pl.lit("")),
            pl.when("is_accessory").then(pl.lit("may not be")).otherwise(pl.lit("are not")),
        )
        yield flag(
            first_per(used.filter(doubt), "material"),
            "warning",
            "unknown_material",
            message,
            column="material",
            subject=pl.col("material"),
            product_id=None,
        )
    message = format_message(
        "{} counts as its dataset gives it, and its end of life is left out. Only a mass under "
        "installation is followed to the demolition. Give it so, or add its waste.",
        "activity",
    )
    yield flag(
        first_per(life_cycle.site.not_followed(), ["file", "row"]),
        "warning",
        "accessory",
        message,
        column="activity",
    )
    message = format_message(
        "The material of this waste is unknown, so it earns nothing in module D. Name it, as in "
        "{}_pe_film, and give it a family in materials.",
        "fate",
    )
    vague = life_cycle.routed.filter(~EARNS_CREDIT).select(
        "product_id", "fate", file="reported_in", row="reported_at"
    )
    vague = pl.concat([vague, life_cycle.site.mixed.select(vague.columns)])
    credited = ["incineration"]
    if life_cycle.choices.credits_materials:
        credited.append("recycling")
    yield flag(
        first_per(vague.filter(pl.col("fate").is_in(credited)), ["file", "row"]),
        "warning",
        "site_waste",
        message,
        column="activity",
    )
    yield from _check_packaging(life_cycle)
