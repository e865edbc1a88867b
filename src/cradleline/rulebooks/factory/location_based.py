"""Location-based electricity, as a further variant of each assessment of an EPD.

The other variants are market-based: they follow the plant's contracts, and take the residual mix
for the rest. A location-based variant ignores what is bought or sold on paper. The plant's own
generation stays, and all that comes from the grid is the country's consumption mix.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, replace
from typing import Any, TypeVar

import polars as pl

from cradleline.model.findings import flag, format_message
from cradleline.rulebooks.balances.terms import BalanceRules
from cradleline.rulebooks.base import Inventory, Rulebook
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.electricity import IS_OWN_MIX_METER, RESIDUAL
from cradleline.rulebooks.lines import DEFAULT_VARIANT
from cradleline.rulebooks.settings import EpdSettings, RulebookSettings

MARKET_BASED, LOCATION_BASED = "market_based", "location_based"
CONSUMPTION_MIX = "electricity_consumption_mix"
"""The activity for electricity from the grid, and also the rule of its lines.

It is an activity of its own, and not a variety of `electricity`. So where nobody has bound it, the
variant is incomplete, and never takes the residual mix in its place.
"""

_VARIANT, _RULE = pl.col("variant"), pl.col("rule")
_Tables = TypeVar("_Tables", Inventory, BalanceRules)


def _is_switched_on(settings: RulebookSettings) -> bool:
    return isinstance(settings, EpdSettings) and settings.location_based_electricity


def is_location_based(settings: RulebookSettings, variant: pl.Expr = _VARIANT) -> pl.Expr:
    """Tell whether a variant of a rulebook with these settings is a location-based one."""
    return variant.str.contains(f"(^|_){LOCATION_BASED}$") & _is_switched_on(settings)


def electricity_basis(settings: RulebookSettings) -> pl.Expr:
    """Name the basis of the electricity in each row's `variant`."""
    return (
        pl.when(is_location_based(settings))
        .then(pl.lit(LOCATION_BASED))
        .otherwise(pl.lit(MARKET_BASED))
    )


def check_scenario_names(
    portfolio: Portfolio, settings: RulebookSettings
) -> Iterator[pl.DataFrame]:
    """Reject the products that have a waste scenario with the name of a location-based variant."""
    if not _is_switched_on(settings):
        return
    routes = portfolio["waste_routes"].filter(is_location_based(settings, pl.col("scenario")))
    products = portfolio["products"].select("product_id")
    pairs = products.join(routes.rename({"product_id": "named"}), how="cross").filter(
        pl.col("named").is_null() | (pl.col("named") == pl.col("product_id"))
    )
    message = format_message(
        f"The scenario {{}} ends in {LOCATION_BASED}, like the variants that the setting "
        "location_based_electricity adds. Rename the scenario.",
        "scenario",
    )
    yield flag(pairs, "error", "conflict", message, column="scenario")


def _without_contracts(portfolio: Portfolio) -> Portfolio:
    """Keep only the generation on site, which counts whether or not its certificates are sold."""

    def physical(tables: Mapping[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
        on_site = tables["electricity"].filter(source="on_site")
        return {**tables, "electricity": on_site.with_columns(certificates_sold=False)}

    return replace(portfolio, tables=physical(portfolio.tables), whole=physical(portfolio.whole))


def _from_consumption_mix(lines: pl.DataFrame) -> pl.DataFrame:
    """Take from the consumption mix what the plants draw from the grid, or feed into it.

    A rule may have a prefix, such as that of the installation losses that repeat a plant's lines.
    """
    drawn = "(electricity_residual_mix|plant_meter)$"
    is_drawn = _RULE.str.contains(drawn) & (pl.col("activity").eq(RESIDUAL) | IS_OWN_MIX_METER)
    is_grid = is_drawn | _RULE.str.ends_with("electricity_surplus_credit")
    return lines.with_columns(
        activity=pl.when(is_grid).then(pl.lit(CONSUMPTION_MIX)).otherwise("activity"),
        rule=pl.when(is_drawn).then(_RULE.str.replace(drawn, CONSUMPTION_MIX)).otherwise(_RULE),
    )


def _with_further_variants(market_based: _Tables, location_based: _Tables) -> _Tables:
    """Append the rows of each location-based table to the market-based one, under new names."""
    name = (
        pl.when(_VARIANT == DEFAULT_VARIANT)
        .then(pl.lit(LOCATION_BASED))
        .otherwise(_VARIANT + f"_{LOCATION_BASED}")
    )
    both: dict[str, Any] = {}
    for field in fields(market_based):
        first, second = getattr(market_based, field.name), getattr(location_based, field.name)
        if isinstance(first, pl.DataFrame):
            both[field.name] = pl.concat([first, second.with_columns(variant=name)])
        elif isinstance(first, BalanceRules):
            both[field.name] = _with_further_variants(first, second)
    return replace(market_based, **both)


def inventory_of_all_variants(rulebook: Rulebook[Any], portfolio: Portfolio) -> Inventory:
    """Return the rulebook's inventory, with the location-based variants if the study asks for them.

    The location-based twin of `default` is `location_based`, and that of a variant such as
    `recycled` is `recycled_location_based`.
    """
    return with_location_based(rulebook.inventory, portfolio, rulebook.settings)


def with_location_based(
    inventory_of: Callable[[Portfolio], Inventory], portfolio: Portfolio, settings: RulebookSettings
) -> Inventory:
    """Build an inventory, and add its location-based variants if the settings ask for them."""
    market_based = inventory_of(portfolio)
    if not _is_switched_on(settings):
        return market_based
    physical = market_based
    if not portfolio.whole["electricity"].is_empty():
        physical = inventory_of(_without_contracts(portfolio))
    location_based = replace(physical, lines=_from_consumption_mix(physical.lines))
    return _with_further_variants(market_based, location_based)
