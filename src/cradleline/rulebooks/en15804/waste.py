"""The transport and treatment of a waste, up to the end of its waste state (appendix B2 to B4).

`routed` gives each waste a row per route, with the modules in which it is hauled and treated.
`lines` turns those rows into inventory lines. What the waste earns afterwards is in `module_d`.
"""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from cradleline.model.frames import divide, expand, rows_with
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.numbers import own_route
from cradleline.rulebooks.en15804.routes import (
    SHARE,
    WASTE,
    routes_of,
    routes_of_accessories,
    routes_of_site_waste,
)
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.lines import BEYOND, Rule, make_lines, set_columns

Lines = Iterator[pl.DataFrame]


class _Treatment(NamedTuple):
    step: str | None
    """The first word of the activity that treats the waste. Reuse needs no treatment."""
    module: str
    section: str
    output: str | None = None
    """The indicator under which the waste is handed on to the next product system."""


_TREATMENTS = {
    "thermal_treatment": _Treatment("incineration", "C4", "B2"),
    "energy_recovery": _Treatment("incineration", "C3", "B2"),
    "secondary_fuel": _Treatment("sorting", "C3", "B2", "MER"),
    "recycling": _Treatment("sorting", "C3", "B3", "MFR"),
    "reuse": _Treatment(None, "C3", "B3", "CRU"),
    "landfill": _Treatment("landfill", "C4", "B4"),
}
_OTHER_OUTPUT = {"secondary_fuel": "MFR", "recycling": "MER"}
"""One dataset of sorting serves both routes, and may declare the waste as the other's output."""

_KG, _KIND = pl.col("kg"), pl.col("kind")
_HEATING_VALUE = pl.col("perm") + pl.col("penrm")
EFFICIENCIES = {"EEE": pl.col("electricity_efficiency"), "EET": pl.col("heat_efficiency")}
EXPORTS_PER_KG = {"EEE": pl.col("electricity_mj_per_kg"), "EET": pl.col("heat_mj_per_kg")}
"""A route gives its exported energy either by EFFICIENCIES or by these amounts."""
STATES_EFFICIENCIES = pl.any_horizontal(each.is_not_null() for each in EFFICIENCIES.values())
STATES_EXPORTS_PER_KG = pl.any_horizontal(each.is_not_null() for each in EXPORTS_PER_KG.values())
STATES_EXPORTS = STATES_EFFICIENCIES | STATES_EXPORTS_PER_KG
HAS_EFFICIENCY = pl.sum_horizontal(EFFICIENCIES.values()) > 0

CONVERTED = (
    pl.when(_KIND == "landfill").then(pl.col("energy_converted").fill_null(0.0)).otherwise(1.0)
)
"""The share of a waste's energy that is released: all of it, except in a landfill (B4.3)."""
RELEASED_MJ_PER_KG = _HEATING_VALUE * CONVERTED

IS_ANCILLARY = pl.col("part") == "ancillary"
_MAY_HOLD_ENERGY = (_HEATING_VALUE > 0) | (IS_ANCILLARY & pl.col("energy_unknown"))
LACKS_HEATING_VALUE = pl.col("energy_unknown") & HAS_EFFICIENCY
LACKS_CONVERSION = (
    pl.col("route").eq("landfill") & pl.col("energy_converted").is_null() & _MAY_HOLD_ENERGY
)
EARNS_CREDIT = ~pl.col("vague") | pl.col("replaces").is_not_null()
"""Nobody can tell what a waste replaces of which only the family is known."""


def exported_mj_per_kg(indicator: str) -> pl.Expr:
    """The electricity (EEE) or heat (EET) that a kg of waste exports (appendix B, table 2).

    It is the released energy times the route's efficiency, or else the route's amount per kg. Such
    amounts are scaled down where they exceed the waste's heating value, so that a steel can in a
    furnace exports nothing.
    """
    by_efficiency = RELEASED_MJ_PER_KG * EFFICIENCIES[indicator].fill_null(0.0)
    stated = pl.sum_horizontal(EXPORTS_PER_KG.values())
    is_too_much = ~pl.col("energy_unknown") & (stated > RELEASED_MJ_PER_KG)
    possible = pl.when(is_too_much).then(divide(RELEASED_MJ_PER_KG, stated)).otherwise(1.0)
    return pl.coalesce(EXPORTS_PER_KG[indicator] * possible, by_efficiency)


def treated_by(step: pl.Expr, suffix: str = "") -> dict[str, pl.Expr]:
    """Name the activity of a step by the waste's family, with its material as the variety."""
    return {
        "covered_by": step + "_" + pl.coalesce("family", "material") + suffix,
        "covered_by_variety": pl.when(pl.col("family").is_not_null()).then(
            step + "_" + pl.col("material") + suffix
        ),
    }


def treat(rows: pl.DataFrame, rule: Rule) -> pl.DataFrame:
    """Make a line for each row's mass on the activity that `treated_by` has named."""
    return make_lines(
        rows_with(rows, "covered_by"),
        rule,
        pl.col("covered_by"),
        _KG,
        variety=pl.col("covered_by_variety"),
    )


def _with_replaced(rows: pl.DataFrame) -> pl.DataFrame:
    """Settle what each recovered waste `replaces`, and whether it `replaces_material` at all.

    The `substitutes` of a route hold for the route's own waste, and for accessories of the
    product's family. Glue in crushed rubble replaces no new glue, unless the company says so.
    """
    is_own = ~IS_ANCILLARY | pl.col("named").eq_missing(pl.col("material"))
    is_meant = is_own | (pl.col("like_product") & pl.col("named").ne("packaging"))
    is_stated = is_own | pl.col("states_substitutes") | pl.col("reported_by_name")
    as_rubble = pl.when(pl.col("like_product") & ~is_stated & ~pl.col("vague"))
    rows = rows.with_columns(
        replaces=pl.coalesce(
            pl.when(is_meant).then("replaces"), as_rubble.then("product_substitutes")
        ),
        quality=pl.coalesce(pl.when(is_meant).then("quality"), as_rubble.then("product_quality")),
    )
    return rows.with_columns(replaces_material=is_stated | pl.col("replaces").is_not_null())


def _of_treatment(field: str) -> pl.Expr:
    values = {kind: getattr(treatment, field) for kind, treatment in _TREATMENTS.items()}
    return _KIND.replace_strict(values, return_dtype=pl.String)


def _module_of(usual: pl.Expr, end_of_waste_in: pl.Expr) -> pl.Expr:
    """The module of a step whose `usual` one is C1 to C4 (appendix B3.2).

    A step after the end of waste belongs to the next product system, and so to module D. Before
    that, all steps of a waste that arises on installation are in A5.
    """
    return (
        pl.when(usual > end_of_waste_in)
        .then(pl.lit(BEYOND))
        .when("on_installation")
        .then(pl.lit("A5"))
        .otherwise(usual)
    )


def routed(wastes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """Give each waste a row per route, with the `kg` that take it.

    The waste is `hauled_in` one module and `treated_in` another, and leaves the product system in
    its `module`.
    """
    reported = wastes.drop_nulls("fate")
    others = wastes.filter(pl.col("fate").is_null())
    chosen = [routes_of(others.filter(~IS_ANCILLARY), routes).with_columns(is_assumed=False)]
    if not (accessories := others.filter(IS_ANCILLARY)).is_empty():
        chosen.append(routes_of_accessories(accessories, routes))
    if not reported.is_empty():
        chosen.append(routes_of_site_waste(reported, routes))
    rows = expand(wastes, pl.concat(chosen, how="diagonal"), WASTE)
    exports = [*EFFICIENCIES.values(), *EXPORTS_PER_KG.values()]
    rows = _with_replaced(rows).with_columns(
        pl.when(~pl.col("vague")).then(each) for each in exports
    )
    usual = _of_treatment("module")
    end_of_waste_in = pl.coalesce("end_of_waste_in", usual)
    return rows.with_columns(
        **treated_by(_of_treatment("step")),
        kg=_KG * SHARE,
        module=_module_of(end_of_waste_in, end_of_waste_in),
        hauled_in=_module_of(pl.lit("C2"), end_of_waste_in),
        treated_in=_module_of(usual, end_of_waste_in),
    )


def _transport(rows: pl.DataFrame) -> Lines:
    """Haul the wastes that have a `bulk_density` by volume, and the others by mass."""
    loads = set_columns(rows, module=pl.col("hauled_in"), covered_as="transport")
    density, route = pl.col("bulk_density"), own_route("B2 to B4")
    yield from freight(loads.filter(density.is_null()), "waste_transport", route)
    bulky = loads.filter(density.is_not_null())
    yield from freight(bulky, "waste_transport", route, kg_per_m3=density)


def _handed_on(rows: pl.DataFrame, rule: Rule, indicator: str) -> Lines:
    """Count the waste as an output flow, which takes its energy and carbon along (table 5)."""
    # A dataset in module D cannot stand for what leaves module C.
    rows = rows.with_columns(covered_by=pl.when(pl.col("treated_in") != BEYOND).then("covered_by"))
    yield inherent.count(rows, rule, indicator, 1, "kg", "mass_flow")
    yield from inherent.output(rows, rule)


def _exported_energy(rows: pl.DataFrame, rule: Rule) -> Lines:
    parts = inherent.by_supply(rows.filter(STATES_EFFICIENCIES))
    for indicator, efficiency in EFFICIENCIES.items():
        share = CONVERTED * efficiency.fill_null(0.0)
        yield inherent.read_supply(parts, rule, indicator, share, "MJ", "exported_energy")
        exported = exported_mj_per_kg(indicator)
        yield inherent.count(rows, rule, indicator, exported, "MJ", "exported_energy")
    unmeasured = rows.filter(LACKS_HEATING_VALUE, CONVERTED > 0)
    yield from inherent.unknown(
        unmeasured, rule, "exported energy", "material energy", "exported_energy"
    )


def _landfilled(rows: pl.DataFrame, rule: Rule) -> Lines:
    undecided = rows.filter(IS_ANCILLARY, LACKS_CONVERSION)
    yield from inherent.unknown(undecided, rule, "landfill conversion")
    yield from inherent.unknown(undecided.filter(HAS_EFFICIENCY), rule, "exported energy")
    flow = pl.when("hazardous").then(pl.lit("HWD")).otherwise(pl.lit("NHWD"))
    yield inherent.count(rows, rule, flow, 1, "kg", "mass_flow")


def _unstated_exports(rows: pl.DataFrame, rule: Rule) -> pl.DataFrame:
    """Mark the exported energy of an incineration as unknown, unless its dataset gives it."""
    unstated = rows.filter(~STATES_EXPORTS, _MAY_HOLD_ENERGY)
    return inherent.count(unstated, rule, "unknown exported energy", 1, "kg", "exported_energy")


def lines(rows: pl.DataFrame) -> Lines:
    """Haul and treat the `routed` rows, and count what leaves the product system with them."""
    yield from _transport(rows)
    for kind, treatment in _TREATMENTS.items():
        own, rule = rows.filter(kind=kind), Rule(kind, treatment.section)
        if own.is_empty():
            continue
        treated = own.with_columns(module="treated_in")
        yield treat(treated, rule)
        yield from inherent.without_own_energy(treated, rule, converts=treatment.output is None)
        if other := _OTHER_OUTPUT.get(kind):
            yield inherent.read(treated, rule, other, other, -1, "kg")
        if treatment.output is not None:
            yield from _handed_on(own, rule, treatment.output)
            continue
        yield from inherent.conversion(own, rule, CONVERTED)
        yield from _exported_energy(own, rule)
        if kind == "landfill":
            yield from _landfilled(own, rule)
        else:
            yield _unstated_exports(own, rule)
