"""How the lines of an insulation count in its balances of mass, biogenic carbon and energy.

Some amounts leave the life cycle without a line, such as the water that evaporates. They are
calculated here from the company's data.
"""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.frames import conform, divide, lookup, rows_where, stack
from cradleline.rulebooks.balances import recipes
from cradleline.rulebooks.balances.flows import credit_entries, flow_entries, with_contents
from cradleline.rulebooks.balances.terms import (
    CALCULATED,
    CARBON,
    ENERGY,
    ENTRIES,
    MASS,
    MIXTURES,
    UNITS,
    BalanceRules,
    calculate,
)
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.insulation.life_cycle import LifeCycle
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT, set_columns, supplied_kg
from cradleline.rulebooks.pef.numbers import PEF

_INPUTS = ("virgin_material", "recycled_material")
_TREATMENTS = ("recycling", "incineration", "landfill")
_WITHOUT_MATERIAL = (
    "supplier_share_of_recycling", "virgin_share_of_recycled", "recycling_credit", "transport",
    "waste_transport", "transport_in_treatment", "packaging_return", "plant_meter",
    "infrastructure", "ancillary_manufacturing", "blowing", "bitumen_heating", "sorting",
    "demolition",
)  # fmt: skip
_STEPS = frozenset({*_INPUTS, *_TREATMENTS, "energy_credit", *_WITHOUT_MATERIAL})

_STEP, _RECOVERY = pl.col("step"), PEF.energy_recovery.value
_IS_PRODUCT = pl.col("part") == "product"
_IS_PLANT_WASTE = _IS_PRODUCT & pl.col("section").str.ends_with("4.1.8")
"""The waste that a plant reports holds the production loss, and much that is no insulation."""

_SUPPLIED = supplied_kg(pl.col("installation_loss"))
_DRY = recipes.stated(MASS) - pl.col("water")
_KEPT = (1 / _DRY).clip(upper_bound=1.0)
"""The share of the dry ingredients that is in the product. Water is the first to go."""


def _entries(materials: pl.DataFrame, types: pl.DataFrame) -> pl.DataFrame:
    """Say for each type of line in `types` how one unit of it enters the balances."""
    inputs = set_columns(
        types.filter(_STEP.is_in(_INPUTS)),
        flow="material",
        material=pl.col("activity").str.strip_suffix("_recycled"),
    )
    types = types.filter(~_IS_PLANT_WASTE)
    wastes = set_columns(
        types.filter(_STEP.is_in(_TREATMENTS)),
        flow=_STEP,
        material=pl.col("variety").str.strip_prefix(_STEP + "_"),
        mixture=pl.when(_IS_PRODUCT).then("part"),
    )
    # The formula gives a line of recycling the share 1 − A of its mass, and of incineration 1 − B.
    share = (
        pl.when(flow="recycling").then(1 - pl.col("a"))
        .when(flow="incineration").then(1 - _RECOVERY.b)
        .otherwise(1.0)
    )  # fmt: skip
    flows = with_contents(pl.concat([inputs, wastes], how="diagonal"), materials)
    flows = flows.with_columns(kg=1 / share)
    efficiency = (1 - _RECOVERY.b) * (_RECOVERY.electricity + _RECOVERY.heat)
    entries = [
        *flow_entries(flows, tuple(UNITS)),
        *credit_entries(
            types.filter(step="energy_credit"),
            flows.filter(flow="incineration"),
            pl.col(ENERGY) * efficiency,
        ),
    ]
    return stack(entries, ENTRIES)


def _with_allocation(portfolio: Portfolio) -> pl.DataFrame:
    """Return the factors on each recipe: by mass as `stated`, and as allocated as `counted`.

    A recipe gives the inputs of a product and its co-products together.
    """
    output = allocated(portfolio, RULES.options.value).output
    return output.with_columns(
        stated=divide(pl.col("made_kg"), pl.col("group_kg")), counted="allocation"
    )


def _calculated(cases: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield the terms that have no line: evaporation, losses and allocation by revenue."""
    surplus = recipes.stated(MASS) - 1
    water = surplus.clip(0.0, pl.col("water"))
    yield calculate(cases, MASS, recipes.EVAPORATES, _SUPPLIED * water)
    yield calculate(cases, MASS, recipes.RECIPE_DIFFERS, _SUPPLIED * surplus.clip(upper_bound=0.0))
    lossy = rows_where(cases, _KEPT < 1)
    shared = cases.filter(recipes.beyond_stated(MASS).round(12) != 0)
    for balance in UNITS:
        dry = _DRY if balance == MASS else recipes.stated(balance)
        yield calculate(lossy, balance, recipes.PRODUCTION_LOSS, _SUPPLIED * dry * (1 - _KEPT))
        yield calculate(
            shared, balance, recipes.BY_REVENUE, _SUPPLIED * recipes.beyond_stated(balance)
        )


def balance_rules(life_cycle: LifeCycle) -> BalanceRules:
    """Return what is needed to hold the lines of the insulations against their recipes."""
    factory, materials = life_cycle.factory, life_cycle.materials
    inputs = recipes.inputs_per_kg(
        life_cycle.portfolio, factory.recipes, _with_allocation, materials
    )
    cases = life_cycle.cases.select(
        *ASSESSMENT, "reference_flow_kg", "installation_loss", "replacements"
    )
    cases = set_columns(lookup(cases, inputs, "product_id"), part="product")
    contents = {balance: recipes.stated(balance) * _KEPT for balance in (CARBON, ENERGY)}
    return BalanceRules(
        partial(_entries, materials),
        _STEPS,
        stack(_calculated(cases), CALCULATED),
        conform(set_columns(cases, mixture="product", **contents), MIXTURES),
    )
