"""The scenarios of this PEFCR that an EPD may borrow.

They are those of its horizontal rules (section 4), which hold whatever the application, with the
demolition and the blowing of loose fill. The build-up of the roofs is no part of an EPD.
"""

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import conform, divide, expand, lookup, stack
from cradleline.model.tables.products import SALES
from cradleline.rulebooks import scenarios
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.numbers import FREIGHT
from cradleline.rulebooks.insulation.inputs import END_OF_LIFE as OWN_END_OF_LIFE
from cradleline.rulebooks.insulation.markets import with_end_of_life
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, by_family
from cradleline.rulebooks.lines import DEFAULT_VARIANT, set_columns
from cradleline.rulebooks.pef.numbers import PEF

_R2, _R3 = pl.col("r2"), pl.col("r3")
_SECTION_OF_OPTION = {1: "table 13", 2: "table 14", 3: "table 14", 4: "4.2.10.2 (option 4)"}


def _transport(products: pl.DataFrame) -> pl.DataFrame:
    """The delivery fills the lorry by volume, and packaging comes at the default utilisation."""
    by_mass = {"load_rate": FREIGHT.utilisation.value, "empty_returns": 0.0}
    rows = [
        {"cargo": cargo, "section": RULES.routes[cargo].section, **loading}
        | RULES.routes[cargo].value.model_dump()
        for cargo, loading in (("product", {}), ("packaging", by_mass))
    ]
    return expand(products.select("product_id"), pl.DataFrame(rows))


def _product_shares(products: pl.DataFrame, portfolio: Portfolio) -> pl.DataFrame:
    """Give `r2` and `r3` of section 4.2.10.2 to each product whose type has a family."""
    types = products.select("product_id", material="product_type")
    families = with_properties(types, portfolio["materials"]).select("product_id", "family")
    cases = lookup(products.select("product_id", "european_end_of_life"), families, "product_id")
    cases = set_columns(cases.drop_nulls("family"), variant=DEFAULT_VARIANT, sold_in=None)
    rows = with_end_of_life(cases, portfolio, mineral=pl.col("family").is_in(["inert", "metal"]))
    section = pl.col("end_of_life_option").replace_strict(
        _SECTION_OF_OPTION, return_dtype=pl.String
    )
    return set_columns(
        rows.drop_nulls("r3").select("product_id", "r2", "r3", section=section), waste="product"
    )


def _packaging_shares(products: pl.DataFrame) -> pl.DataFrame:
    """Table 15 has no inert packaging, which follows the mineral products of table 13."""
    shares = expand(products.select("product_id"), by_family(END_OF_LIFE.packaging))
    section = (
        pl.when(family="inert")
        .then(pl.lit(END_OF_LIFE.european_energy_recovery.section))
        .otherwise(pl.lit(END_OF_LIFE.packaging.section))
    )
    return set_columns(shares, waste="packaging", section=section)


def _waste_routes(shares: pl.DataFrame) -> pl.DataFrame:
    """Turn `r2` and `r3` into routes, at the distances of table 11. The rest is landfilled."""
    recovery = PEF.energy_recovery

    def route(name: str, share: pl.Expr) -> pl.DataFrame:
        distance_km = RULES.routes[name].value.lorry_km
        return shares.filter(share > 0).with_columns(
            route=pl.lit(name), share=share, distance_km=distance_km
        )

    burnt = route("incineration", _R3).with_columns(
        end_of_waste=False,
        is_energy_recovery=True,
        electricity_efficiency=recovery.value.electricity,
        heat_efficiency=recovery.value.heat,
    )
    routes = [route("recycling", _R2), burnt, route("landfill", (1 - _R2 - _R3).round(12))]
    details = f" with {RULES.routes['landfill'].section} and {recovery.section}"
    return stack(routes, scenarios.TREATMENTS).with_columns(pl.col("section") + details)


def _site_activities(products: pl.DataFrame) -> pl.DataFrame:
    """The diesel of the demolition, and the electricity that blows loose fill cellulose in."""
    table, blowing = RULES.demolition, RULES.blowing_mj_per_kg
    diesel_kg = divide(pl.lit(table.value.mj_per_kg), table.value.diesel_mj_per_kg)
    demolition = set_columns(
        products,
        step="demolition",
        activity="diesel",
        amount=diesel_kg,
        unit="kg",
        section=table.section,
    )
    blown_types = [
        name for name, kind in RULES.products.value.items() if kind.roof == "pitched_roof"
    ]
    blown = set_columns(
        products.filter(pl.col("product_type").is_in(blown_types)),
        step="installation",
        activity="electricity",
        amount=pl.lit(convert(blowing.value, "MJ", "kWh")),
        unit="kWh",
        section=blowing.section,
    )
    return set_columns(stack([blown, demolition], scenarios.ACTIVITIES), per="kg")


def offered_scenarios(portfolio: Portfolio) -> scenarios.Scenarios:
    """Offer the scenarios to each product with a thermal conductivity or a type of the PEFCR."""
    products = portfolio["products"].filter(
        pl.coalesce("lambda_w_per_mk", "lambda_declared_w_per_mk").is_not_null()
        | pl.col("product_type").is_in(list(RULES.products.value))
    )
    loss = RULES.installation_loss
    losses = set_columns(products, installation_loss=pl.lit(loss.value), section=loss.section)
    shares = [_product_shares(products, portfolio), _packaging_shares(products)]

    def cited(rows: pl.DataFrame) -> pl.DataFrame:
        return set_columns(rows, document=RULES.document)

    return scenarios.Scenarios(
        installation_losses=conform(cited(losses), scenarios.INSTALLATION_LOSSES),
        transport=conform(cited(_transport(products)), scenarios.ROUTES),
        waste_routes=cited(_waste_routes(pl.concat(shares, how="diagonal"))),
        site_activities=cited(_site_activities(products)),
    )


OFFER = scenarios.ScenarioOffer(
    offered_scenarios,
    suits="thermal insulation, whose thermal conductivity is filled in",
    tables=(SALES.name, OWN_END_OF_LIFE.name),
)
