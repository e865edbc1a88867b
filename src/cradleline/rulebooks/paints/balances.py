"""How the lines of a paint count in its balances of mass, biogenic carbon and energy.

Some amounts leave the life cycle without a line, such as the water that evaporates. They are
calculated here from the company's data.
"""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, expand, lookup, stack, totals
from cradleline.rulebooks.balances import recipes
from cradleline.rulebooks.balances.flows import (
    as_mixture,
    credit_entries,
    flow_entries,
    with_contents,
)
from cradleline.rulebooks.balances.terms import (
    CALCULATED,
    CARBON,
    EMITTED,
    ENERGY,
    ENTRIES,
    MASS,
    MIXTURES,
    REMAINS,
    UNITS,
    BalanceRules,
    Term,
    calculate,
    enter,
)
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.lines import ASSESSMENT, set_columns
from cradleline.rulebooks.paints import formulas
from cradleline.rulebooks.paints.life_cycle import LifeCycle
from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.settings import amounts
from cradleline.rulebooks.wet_paint import KG_PER_G, dry_kg_per_kg

_INPUTS = ("virgin_material", "recycled_material", "auxiliary_materials")
_TREATMENTS = ("landfill", "incineration", "film_end_of_life")
_EMISSIONS = {
    "voc_on_application": "VOC on application",
    "voc_from_landfill": "VOC from landfilled paint",
    "biocide_leaching": "biocides that leach",
}
_WITHOUT_MATERIAL = (
    "virgin_share_of_recycled", "transport", "waste_transport", "plant_meter", "storage",
    "hot_water", "car_trip",
)  # fmt: skip
_STEPS = frozenset({*_INPUTS, *_TREATMENTS, *_EMISSIONS, "energy_credit", *_WITHOUT_MATERIAL})
_NOT_DEDUCTED = Term(REMAINS, "emissions that the PEFCR does not deduct from the treated paint")

_STEP, _ACTIVITY = pl.col("step"), pl.col("activity")
_IS_FILM = _STEP == "film_end_of_life"
_WASTE = RULES.non_hazardous_waste.value
_SUPPLIED = formulas.produced_kg(pl.col("reference_flow_kg"))
_APPLIED = formulas.applied_kg(pl.col("reference_flow_kg"))
_DRY = dry_kg_per_kg()


def _auxiliaries(settings: PaintSettings) -> pl.DataFrame:
    """Return the auxiliary materials that become waste, with their `kg` and `kg_per_unit`."""
    items = amounts(settings.auxiliary_materials).filter(pl.col("each") > 0)
    weighed = totals(amounts(settings.auxiliary_waste), "activity", weighed=pl.col("each"))
    is_solid = (pl.col("unit") == "kg") & ~is_water(items["activity"])
    is_weighed = _ACTIVITY.is_in([*weighed["activity"], *settings.auxiliaries_without_waste()])
    items = totals(items.filter(is_solid | is_weighed), ["activity", "unit"], each=pl.col("each"))
    kg = pl.when(unit="kg").then("each").otherwise("weighed")
    return lookup(items, weighed, "activity").select(
        "activity", "unit", material="activity", kg=kg, kg_per_unit=divide(kg, pl.col("each"))
    )


def _entries(
    materials: pl.DataFrame, auxiliaries: pl.DataFrame, types: pl.DataFrame
) -> pl.DataFrame:
    """Say for each type of line in `types` how one unit of it enters the balances."""
    # The plant's own waste, in stage 2a, holds the production loss and much that is no paint.
    types = types.filter(pl.col("stage") != "2a")
    bought = types.filter(_STEP.is_in(["virgin_material", "recycled_material"]))
    bought = with_contents(
        set_columns(bought, material=_ACTIVITY.str.strip_suffix("_recycled")), materials
    )
    # The formula gives the line of recycled material the share A of its mass.
    bought = bought.with_columns(
        kg=pl.when(step="recycled_material").then(1 / pl.col("a")).otherwise(1.0)
    )
    used = lookup(
        types.filter(step="auxiliary_materials"), auxiliaries, ["activity", "unit"], "inner"
    )
    inputs = pl.concat([bought, used.with_columns(kg="kg_per_unit")], how="diagonal")
    wastes = set_columns(
        types.filter(_STEP.is_in(_TREATMENTS)),
        flow=_ACTIVITY.str.extract("^(landfill|incineration)"),
        mixture=pl.when(_IS_FILM).then(pl.lit("film")).otherwise("part"),
        kg=pl.lit(1.0),
    )
    flows = pl.concat([set_columns(inputs, flow="material", mixture=None), wastes], how="diagonal")
    recovered = pl.when(_IS_FILM).then(RULES.film_energy_recovery.value).otherwise(1.0)
    emitted = Term(EMITTED, _STEP.replace_strict(_EMISSIONS))
    entries = [
        *flow_entries(flows, tuple(UNITS)),
        *credit_entries(
            types.filter(step="energy_credit"),
            wastes.filter(flow="incineration"),
            recovered * (_WASTE.electricity_mj_per_kg + _WASTE.heat_mj_per_kg),
        ),
        enter(types.filter(_STEP.is_in(list(_EMISSIONS))), MASS, emitted, pl.lit(1.0)),
    ]
    return stack(entries, ENTRIES)


def _with_losses(portfolio: Portfolio) -> pl.DataFrame:
    """Return the factors on each recipe: 1 as `stated`, and with the loss as `counted`."""
    factors = portfolio["products"].select(
        "product_id", stated=1.0, counted=1 + formulas.production_loss()
    )
    return lookup(portfolio.output, factors, "product_id")


def _calculated(paints: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield the terms that have no line: losses, evaporation and emissions counted twice."""
    for balance in UNITS:
        lost = _SUPPLIED * recipes.beyond_stated(balance)
        yield calculate(paints, balance, recipes.PRODUCTION_LOSS, lost)
    yield calculate(paints, MASS, recipes.RECIPE_DIFFERS, _SUPPLIED * (recipes.stated(MASS) - 1))
    voc, biocides = pl.col("voc_kg_per_kg"), pl.col("biocides").fill_null(0.0)
    yield calculate(paints, MASS, recipes.EVAPORATES, _APPLIED * (1 - _DRY - voc))
    landfilled = formulas.landfilled_kg(_SUPPLIED - _APPLIED, _WASTE)
    leaching = [name for name, kind in RULES.sub_categories.value.items() if kind.biocides_leach_in]
    from_film = (
        pl.when(pl.col("product_type").is_in(leaching)).then(_APPLIED * biocides).otherwise(0.0)
    )
    yield calculate(paints, MASS, _NOT_DEDUCTED, -(landfilled * (voc + biocides) + from_film))


def _mixtures(
    paints: pl.DataFrame, packaging: pl.DataFrame, auxiliaries: pl.DataFrame
) -> Iterator[pl.DataFrame]:
    """Yield the carbon and energy in a kilogram of each kind of waste.

    All of a paint's carbon and energy is taken to be in its dry mass.
    """
    contents = {balance: recipes.stated(balance) for balance in (CARBON, ENERGY)}
    yield set_columns(paints, mixture="product", **contents)
    yield set_columns(
        paints, mixture="film", **{name: divide(each, _DRY) for name, each in contents.items()}
    )
    yield as_mixture(packaging.with_columns(kg=pl.col("kg_per_kg") * pl.col("share")), "packaging")
    yield as_mixture(expand(paints.select(ASSESSMENT), auxiliaries), "ancillary")


def balance_rules(life_cycle: LifeCycle, paints: pl.DataFrame) -> BalanceRules:
    """Return what is needed to hold the lines of the paints against their recipes."""
    portfolio, materials = life_cycle.portfolio, life_cycle.portfolio["materials"]
    biocides = totals(portfolio["biocides"], "product_id", biocides=pl.col("g_per_kg") * KG_PER_G)
    paints = paints.select(
        *ASSESSMENT, "product_type", "reference_flow_kg", "dry_mass_g_per_kg", "voc_kg_per_kg"
    )
    inputs = recipes.inputs_per_kg(portfolio, life_cycle.factory.recipes, _with_losses, materials)
    paints = lookup(paints, inputs, "product_id")
    paints = set_columns(lookup(paints, biocides, "product_id"), part="product")
    auxiliaries = with_contents(_auxiliaries(life_cycle.settings), materials)
    packaging = life_cycle.packaging.select(*ASSESSMENT, "material", "kg_per_kg", "share")
    return BalanceRules(
        partial(_entries, materials, auxiliaries),
        _STEPS,
        stack(_calculated(paints), CALCULATED),
        stack(_mixtures(paints, with_contents(packaging, materials), auxiliaries), MIXTURES),
    )
