"""Appendix B2 to B4: a waste's transport and treatment, up to the end of its waste state."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import expand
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

_KG, _KIND = pl.col("kg"), pl.col("kind")
_TREATMENTS = {
    "thermal_treatment": ("incineration", "C4"),
    "energy_recovery": ("incineration", "C3"),
    "secondary_fuel": ("sorting", "C3"),
    "recycling": ("sorting", "C3"),
    "reuse": (None, "C3"),
    "landfill": ("landfill", "C4"),
}
_OUTPUTS = {"secondary_fuel": "MER", "recycling": "MFR", "reuse": "CRU"}
_OTHER_OUTPUT = {"secondary_fuel": "MFR", "recycling": "MER"}
"""One dataset of sorting serves both routes, and may declare the waste as the other's output."""
EFFICIENCIES = {"EEE": pl.col("electricity_efficiency"), "EET": pl.col("heat_efficiency")}
STATES_EFFICIENCIES = pl.any_horizontal(each.is_not_null() for each in EFFICIENCIES.values())
CONVERTED = (
    pl.when(_KIND == "landfill").then(pl.col("energy_converted").fill_null(0.0)).otherwise(1.0)
)
RELEASED_MJ_PER_KG = (pl.col("perm") + pl.col("penrm")) * CONVERTED
IS_ANCILLARY = pl.col("part") == "ancillary"
_EXPORTS = pl.sum_horizontal(EFFICIENCIES.values()) > 0
LACKS_HEATING_VALUE = pl.col("energy_unknown") & _EXPORTS
LACKS_CONVERSION = (
    pl.col("route").eq("landfill")
    & pl.col("energy_converted").is_null()
    & ((pl.col("perm") + pl.col("penrm") > 0) | (IS_ANCILLARY & pl.col("energy_unknown")))
)
EARNS_CREDIT = ~pl.col("vague") | pl.col("replaces").is_not_null()
"""Nobody can tell what a waste replaces of which only the family is known."""


def treated_by(step: pl.Expr, suffix: str = "") -> dict[str, pl.Expr]:
    """The activity of a step, by the waste's family, with its material as the variety."""
    return {
        "covered_by": step + "_" + pl.coalesce("family", "material") + suffix,
        "covered_by_variety": pl.when(pl.col("family").is_not_null()).then(
            step + "_" + pl.col("material") + suffix
        ),
    }


def treat(rows: pl.DataFrame, rule: Rule) -> pl.DataFrame:
    return make_lines(
        rows.drop_nulls("covered_by"),
        rule,
        pl.col("covered_by"),
        _KG,
        variety=pl.col("covered_by_variety"),
    )


def _with_replaced(rows: pl.DataFrame) -> pl.DataFrame:
    """Settle what each recovered waste replaces, and whether it `replaces_material` at all.

    What a row says of that holds for its own waste, and for accessories of the product's family.
    Glue in crushed rubble replaces no new glue, unless the company says so.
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


def routed(wastes: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """A row per waste and route. A waste `on_installation` has all its modules in A5."""
    reported = wastes.drop_nulls("fate")
    others = wastes.filter(pl.col("fate").is_null())
    chosen = [routes_of(others.filter(~IS_ANCILLARY), routes).with_columns(is_assumed=False)]
    if not (accessories := others.filter(IS_ANCILLARY)).is_empty():
        chosen.append(routes_of_accessories(accessories, routes))
    if not reported.is_empty():
        chosen.append(routes_of_site_waste(reported, routes))
    rows = expand(wastes, pl.concat(chosen, how="diagonal"), WASTE)
    rows = _with_replaced(rows).with_columns(
        pl.when(~pl.col("vague")).then(pl.col("electricity_efficiency", "heat_efficiency")),
    )
    step = _KIND.replace_strict(
        {name: step for name, (step, _) in _TREATMENTS.items()}, return_dtype=pl.String
    )
    usual = _KIND.replace_strict(
        {name: module for name, (_, module) in _TREATMENTS.items()}, return_dtype=pl.String
    )
    leaves = pl.coalesce("end_of_waste_in", usual)

    def placed(module: pl.Expr) -> pl.Expr:
        """What happens after the end of waste belongs to the next product system."""
        return (
            pl.when(module > leaves)
            .then(pl.lit(BEYOND))
            .when("on_installation")
            .then(pl.lit("A5"))
            .otherwise(module)
        )

    return rows.with_columns(
        **treated_by(step),
        kg=_KG * SHARE,
        module=placed(leaves),
        hauled_in=placed(pl.lit("C2")),
        treated_in=placed(usual),
    )


def lines(rows: pl.DataFrame) -> Lines:
    """For routed rows. Those with a `bulk_density` are hauled by volume."""
    loads, is_bulky = (
        set_columns(rows, module=pl.col("hauled_in"), covered_as="transport"),
        pl.col("bulk_density").is_not_null(),
    )
    yield from freight(loads.filter(~is_bulky), "waste_transport", own_route("B2 to B4"))
    yield from freight(
        loads.filter(is_bulky),
        "waste_transport",
        own_route("B2 to B4"),
        kg_per_m3=pl.col("bulk_density"),
    )

    sections = {"recycling": "B3", "reuse": "B3", "landfill": "B4"}
    for kind in _TREATMENTS:
        own, rule = rows.filter(kind=kind), Rule(kind, sections.get(kind, "B2"))
        if own.is_empty():
            continue
        treated = own.with_columns(module="treated_in")
        yield treat(treated, rule)
        yield from inherent.without_own_energy(treated, rule, converts=kind not in _OUTPUTS)
        if other := _OTHER_OUTPUT.get(kind):
            yield inherent.read(treated, rule, other, other, -1, "kg")
        if kind in _OUTPUTS:
            # A dataset in module D cannot stand for what leaves module C.
            own = own.with_columns(
                covered_by=pl.when(pl.col("treated_in") != BEYOND).then("covered_by")
            )
            yield inherent.count(own, rule, _OUTPUTS[kind], 1, "kg", "mass_flow")
            yield from inherent.output(own, rule)
            continue
        yield from inherent.conversion(own, rule, CONVERTED)
        parts = inherent.by_supply(own.filter(STATES_EFFICIENCIES))
        for indicator, efficiency in EFFICIENCIES.items():
            exported = CONVERTED * efficiency.fill_null(0.0)
            yield inherent.read_supply(parts, rule, indicator, exported, "MJ", "exported_energy")
            yield inherent.count(
                own,
                rule,
                indicator,
                RELEASED_MJ_PER_KG * efficiency.fill_null(0.0),
                "MJ",
                "exported_energy",
            )
        unmeasured = own.filter(LACKS_HEATING_VALUE, CONVERTED > 0)
        yield from inherent.unknown(
            unmeasured, rule, "exported energy", "material energy", "exported_energy"
        )
        if kind == "landfill":
            undecided = own.filter(IS_ANCILLARY, LACKS_CONVERSION)
            yield from inherent.unknown(undecided, rule, "landfill conversion")
            yield from inherent.unknown(undecided.filter(_EXPORTS), rule, "exported energy")
            flow = pl.when("hazardous").then(pl.lit("HWD")).otherwise(pl.lit("NHWD"))
            yield inherent.count(own, rule, flow, 1, "kg", "mass_flow")
        else:
            # Module D credits a benefit, so only the dataset can say what is exported.
            may_burn = (RELEASED_MJ_PER_KG > 0) | (IS_ANCILLARY & pl.col("energy_unknown"))
            unstated = own.filter(~STATES_EFFICIENCIES, may_burn)
            unknown = "unknown exported energy"
            yield inherent.count(unstated, rule, unknown, 1, "kg", "exported_energy")
