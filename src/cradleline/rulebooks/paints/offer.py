"""The default scenarios of section 6, as an EPD of a decorative paint may borrow them.

They are the distances, the losses, the waste routes and the leaching of biocides. Storage, unsold
paint, auxiliary materials, hot water and the car trip are not offered.
"""

from collections.abc import Iterator
from typing import Any

import polars as pl

from cradleline.model.catalog.cited import Cited
from cradleline.model.catalog.units import convert
from cradleline.model.frames import Schema, conform, expand, lacking, stack
from cradleline.rulebooks import scenarios
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.factory.transport import default_share
from cradleline.rulebooks.lines import set_columns
from cradleline.rulebooks.paints.numbers import RULES, SubCategory, WasteRoute
from cradleline.rulebooks.wet_paint import recipes_with_losses

Row = dict[str, Any]

_LEGS = ("to_rdc", "to_pos")
_WASTE_KM = RULES.routes["waste"].value.lorry_km or 0.0
_DEFAULT_LOAD = {"load_rate": FREIGHT.utilisation.value, "empty_returns": 0.0}
"""The default utilisation holds the empty returns already."""


def leftovers_per_kg_applied(applied_fraction: float) -> float:
    """The paint that is left over for each kg that reaches the surface (section 6.4)."""
    return (1 - applied_fraction) / applied_fraction


def _for_each(products: pl.DataFrame, rows: list[Row], schema: Schema) -> pl.DataFrame:
    """Give every product the rows. Those that have a `product_type` are for that type alone."""
    table = set_columns(pl.DataFrame(rows, infer_schema_length=None), document=RULES.document)
    key = ["product_type"] if "product_type" in table else []
    return conform(expand(products.select("product_id", *key), table, key), schema)


def _lorry(route: str, cargo: str) -> Row:
    cited = RULES.routes[route]
    km = cited.value.lorry_km
    return {"cargo": cargo, "lorry_km": km, **_DEFAULT_LOAD, "section": cited.section}


def _delivery(paints: pl.DataFrame, own_routes: pl.DataFrame) -> pl.DataFrame:
    """The way to the distribution centre and on to the point of sale (section 6.3).

    The company's own routes for these two legs go first. An EPD has one delivery, whose routes
    share the load. So each leg takes half the load over twice its distance, which gives its tkm.
    """
    defaults = _for_each(paints, [_lorry(leg, leg) for leg in _LEGS], scenarios.ROUTES)
    defaults = default_share(defaults, own_routes).with_columns(share="by_default")
    own = expand(paints.select("product_id"), own_routes, "product_id")
    has_no_load = pl.col("load_rate").is_null()
    own = set_columns(
        own.filter(pl.col("cargo").is_in(_LEGS)),
        document=RULES.document,
        section=RULES.routes["to_rdc"].section,
        **{
            name: pl.when(has_no_load).then(value).otherwise(name)
            for name, value in _DEFAULT_LOAD.items()
        },
    )
    legs = stack([own, defaults.filter(pl.col("share") > 0)], scenarios.ROUTES)
    return legs.with_columns(
        pl.col("lorry_km", "train_km", "barge_km") * len(_LEGS),
        cargo=pl.lit("product"),
        share=pl.col("share").fill_null(1.0) / len(_LEGS),
    )


def _landfill(share: float) -> Row:
    """Landfill. The PEFCR does not say how much energy it converts, so the study has to."""
    return {"route": "landfill", "share": share, "distance_km": _WASTE_KM}


def _incineration(share: float, recovered: float = 1.0) -> Row:
    """Incineration with energy recovery, whose credits apply to the `recovered` share."""
    credits = RULES.non_hazardous_waste.value
    return {
        "route": "incineration",
        "share": share,
        "distance_km": _WASTE_KM,
        "end_of_waste": False,
        "is_energy_recovery": True,
        "electricity_mj_per_kg": credits.electricity_mj_per_kg * recovered,
        "heat_mj_per_kg": credits.heat_mj_per_kg * recovered,
    }


def _waste_routes(product_type: str, category: SubCategory) -> Iterator[Row]:
    """The film follows its substrate (5b1). Leftovers and packaging are non-hazardous (5b2)."""
    recovery, waste = RULES.film_energy_recovery, RULES.non_hazardous_waste
    film = _landfill(1.0) if category.film == "landfill" else _incineration(1.0, recovery.value)
    yield film | {"product_type": product_type, "waste": "product", "section": recovery.section}
    incinerated = waste.value.incinerated
    for name in ("installation_waste", "packaging"):
        for route in (_incineration(incinerated), _landfill(1 - incinerated)):
            yield route | {
                "product_type": product_type,
                "waste": name,
                "is_apart_from_product": True,
                "section": waste.section,
            }


def _plant_waste(meter: str, cited: Cited[WasteRoute]) -> Iterator[Row]:
    """What a kg of a plant's waste takes: two treatments, and the haulage to them (5b2, 5b3)."""
    route = cited.value
    for activity, per_kg, unit in (
        (route.incineration, route.incinerated, "kg"),
        (route.landfill, 1 - route.incinerated, "kg"),
        ("lorry", convert(_WASTE_KM, "kgkm", "tkm"), "tkm"),
    ):
        amount = {"activity": activity, "per_kg": per_kg, "unit": unit}
        yield {"meter": meter, **amount, "section": cited.section}


def _leaching(product_type: str, category: SubCategory) -> Row:
    """Outdoors all biocides leach in use, and what is landfilled leaches there (6.4 and 6.5)."""
    leaches_in_use = category.biocides_leach_in in RULES.use_stages.value
    return {
        "product_type": product_type,
        "leached": 1.0 if leaches_in_use else 0.0,
        "leached_in_landfill": 1.0,
        "section": RULES.sub_categories.section,
    }


def _scenarios(portfolio: Portfolio) -> scenarios.Scenarios:
    categories, applied = RULES.sub_categories.value, RULES.applied_fraction
    products, product_type = portfolio["products"], pl.col("product_type")
    paints = products.filter(product_type.is_in(list(categories)))
    made = products.filter(product_type.is_in([*categories, "intermediate", "other"]))
    supplies = [_lorry("raw_materials", "ingredient"), _lorry("packaging", "packaging")]
    leftovers = {"installation_loss": leftovers_per_kg_applied(applied.value), "section": "6.4"}
    loss = {
        "production_loss": RULES.production_loss.value,
        "section": RULES.production_loss.section,
    }
    plant_wastes = [
        *_plant_waste("non_hazardous_waste", RULES.non_hazardous_waste),
        *_plant_waste("hazardous_waste", RULES.hazardous_waste),
    ]
    # The film is treated with its substrate, and the PEFCR gives it no share in the demolition.
    no_demolition = {"step": "demolition", "activity": "diesel", "amount": 0.0, "unit": "kg"}
    no_demolition |= {"per": "kg", "section": RULES.film_energy_recovery.section}
    return scenarios.Scenarios(
        installation_losses=_for_each(paints, [leftovers], scenarios.INSTALLATION_LOSSES),
        transport=pl.concat(
            [_for_each(made, supplies, scenarios.ROUTES), _delivery(paints, portfolio["transport"])]
        ),
        waste_routes=_for_each(
            paints,
            [row for item in categories.items() for row in _waste_routes(*item)],
            scenarios.TREATMENTS,
        ),
        site_activities=_for_each(paints, [no_demolition], scenarios.ACTIVITIES),
        production_losses=_for_each(
            lacking(made, recipes_with_losses(portfolio), "product_id"),
            [loss],
            scenarios.PRODUCTION_LOSSES,
        ),
        plant_wastes=_for_each(made, plant_wastes, scenarios.PLANT_WASTES),
        leaching=_for_each(
            paints, [_leaching(*item) for item in categories.items()], scenarios.LEACHING
        ),
    )


OFFER = scenarios.ScenarioOffer(_scenarios, suits="decorative paints for walls and wood")
