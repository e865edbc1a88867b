"""How the lines of an EPD count in its balances, and what remains without a line.

Where a PCR reports GWP-biogenic, PERM and PENRM, their results are balanced, so that what a
dataset holds counts too. Otherwise carbon and energy follow the mass.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial

import polars as pl

from cradleline.model.catalog.activities import built_in
from cradleline.model.frames import having, stack
from cradleline.rulebooks.balances import flows
from cradleline.rulebooks.balances.terms import (
    CALCULATED,
    CARBON,
    EMITTED,
    ENTERS,
    ENTRIES,
    LEAVES,
    MASS,
    MIXTURES,
    REMAINS,
    SCORED_AS,
    UNITS,
    BalanceRules,
    Term,
    enter,
)
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.remainders import Remainders
from cradleline.rulebooks.lines import BEYOND, set_columns

_INPUTS = ("virgin_material", "recycled_material", "accessory")
_INHERENT = ("inherent_input", "secondary_input", "site_waste_input")
_FLOWS = {
    "thermal_treatment": "incineration",
    "energy_recovery": "incineration",
    "secondary_fuel": "secondary_fuel",
    "recycling": "recycling",
    "landfill": "landfill",
}
_SCORED_EXITS = {
    "thermal_treatment": Term(EMITTED, "released by incineration"),
    "energy_recovery": Term(EMITTED, "released by incineration"),
    "landfill": Term(EMITTED, "released by a landfill"),
    "secondary_fuel": flows.AS_FUEL,
    "recycling": flows.RECYCLED,
    "reuse": flows.REUSED,
    "production_loss": Term(LEAVES, "production losses and reported waste"),
    "reported_waste": Term(LEAVES, "production losses and reported waste"),
}
_WITHOUT_MATERIAL = (
    "transport", "delivery", "waste_transport", "packaging_return", "plant_meter", "site_activity",
    "secondary_fuel_input", "feedstock_as_material", "carbonation", "secondary_fuel_use",
    "energy_credit", "net_recycling", "substitution", "inherent_in_substitution",
)  # fmt: skip
_STEPS = frozenset({*_INPUTS, *_INHERENT, *_SCORED_EXITS, *_WITHOUT_MATERIAL})
_OF_OTHERS = "datasets of energy, transport and auxiliaries"

_STEP, _ACTIVITY = pl.col("step"), pl.col("activity")
_IS_TREATMENT = _ACTIVITY.str.contains("^(sorting|incineration|landfill)_|hazardous_waste$")


def _by_amount(
    types: pl.DataFrame, materials: pl.DataFrame, on_site: pl.DataFrame, balances: tuple[str, ...]
) -> Iterator[pl.DataFrame]:
    """Count materials and treated wastes by their mass, and by what a kg of them holds.

    `on_site` has the activity and unit of the materials whose end of life is not calculated.
    """
    used = having(types.filter(step="site_activity"), on_site, on_site.columns)
    inputs = set_columns(
        pl.concat([types.filter(_STEP.is_in(_INPUTS)), used]),
        flow="material",
        material=_ACTIVITY.str.strip_suffix("_recycled"),
    )
    wastes = set_columns(
        types.filter(_STEP.is_in(list(_FLOWS)), _IS_TREATMENT),
        flow=_STEP.replace_strict(_FLOWS),
        material=pl.coalesce("variety", "activity").str.replace("^[a-z]+_", ""),
        mixture=pl.when(part="product").then("part"),
    )
    rows = flows.with_contents(pl.concat([inputs, wastes], how="diagonal"), materials)
    return flows.flow_entries(rows.with_columns(kg=pl.when(unit="kg").then(1.0)), balances)


def _by_result(
    types: pl.DataFrame, balance: str, exits: Mapping[str, Term]
) -> Iterator[pl.DataFrame]:
    """Count lines by their results. `exits` gives the term of each step by which material leaves.

    Carbon that enters lowers GWP-biogenic, and energy that enters raises PERM or PENRM.
    """
    inwards = pl.lit(-1.0 if balance == CARBON else 1.0)
    idle = [
        name for name, counts in built_in().items() if counts.keys().isdisjoint(SCORED_AS[balance])
    ]
    types = types.filter(pl.col("module") != BEYOND, ~_ACTIVITY.is_in(idle)).with_columns(
        is_scored=True,
        step=pl.when(_STEP.is_in(["plant_meter", "site_activity"]), _IS_TREATMENT)
        .then(pl.lit("reported_waste"))
        .otherwise(_STEP),
    )
    is_input, is_exit = _STEP.is_in([*_INPUTS, *_INHERENT]), _STEP.is_in(list(exits))
    yield enter(types.filter(is_input), balance, flows.MATERIALS, inwards)
    exit_term = Term(
        _STEP.replace_strict({step: term.side for step, term in exits.items()}),
        _STEP.replace_strict({step: term.name for step, term in exits.items()}),
    )
    yield enter(types.filter(is_exit), balance, exit_term, -inwards)
    others = types.filter(~is_input, ~is_exit)
    if balance == CARBON:
        yield enter(others, balance, Term(EMITTED, _OF_OTHERS), -inwards)
    else:
        # No rule gives their material energy an end of life.
        others = others.filter(~_ACTIVITY.is_in(list(built_in())))
        yield enter(others, balance, Term(ENTERS, _OF_OTHERS), inwards)
        yield enter(others, balance, Term(REMAINS, f"held in {_OF_OTHERS}"), inwards)


def _entries(
    materials: pl.DataFrame,
    on_site: pl.DataFrame,
    scored: tuple[str, ...],
    emission_terms: Mapping[str, str],
    types: pl.DataFrame,
) -> pl.DataFrame:
    by_amount = tuple(name for name in UNITS if name not in scored)
    entries = list(_by_amount(types, materials, on_site, by_amount))
    # Reuse has no treatment, and so no line but that of its indicator.
    entries.append(
        enter(types.filter(step="reuse", activity="CRU"), MASS, flows.REUSED, pl.lit(1.0))
    )
    emitted = {step: Term(EMITTED, name) for step, name in emission_terms.items()}
    substances = types.filter(~_ACTIVITY.is_in(list(built_in())))
    for step, term in emitted.items():
        entries.append(enter(substances.filter(step=step), MASS, term, pl.lit(1.0)))
    for balance in scored:
        entries += _by_result(types, balance, _SCORED_EXITS | emitted)
    return stack(entries, ENTRIES)


def balance_rules(life_cycles: Sequence[LifeCycle], indicators: Collection[str]) -> BalanceRules:
    """Say how the lines of the life cycles count in the balances, and add the other terms."""
    scored = tuple(name for name, shown_by in SCORED_AS.items() if shown_by[0] in indicators)
    remainders = [Remainders(each, scored, "CRU" in indicators) for each in life_cycles]
    on_site = pl.concat(each.site.not_followed().select("activity", "unit") for each in life_cycles)
    materials, emitted = life_cycles[0].portfolio["materials"], dict(life_cycles[0].emission_terms)
    return BalanceRules(
        partial(_entries, materials, on_site.unique(), scored, emitted),
        _STEPS.union(emitted),
        stack((term for each in remainders for term in each.terms()), CALCULATED),
        stack((set_columns(each.product, mixture="product") for each in remainders), MIXTURES),
    )
