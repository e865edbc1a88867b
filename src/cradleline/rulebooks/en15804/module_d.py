"""Module D: the benefits and loads of what leaves the product system (appendix B2 to B4).

They are calculated on net flows: what leaves, less the secondary input of the same kind.
"""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, lacking, lookup, totals
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, with_properties
from cradleline.rulebooks.en15804.waste import (
    CONVERTED,
    EFFICIENCIES,
    HAS_EFFICIENCY,
    RELEASED_MJ_PER_KG,
    STATES_EXPORTS,
    exported_mj_per_kg,
    treat,
    treated_by,
)
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND, Rule, make_lines, set_columns

Lines = Iterator[pl.DataFrame]

_KG, _KIND = pl.col("kg"), pl.col("kind")
_SAME_KIND = (*ASSESSMENT, "substitutes")
_AVOIDED = {"EEE": ("electricity_avoided", "kWh"), "EET": ("heat_avoided", "MJ")}


def net_share(output: pl.Expr, secondary_input: pl.Expr) -> pl.Expr:
    """The share of an output that exceeds the secondary input of its kind (appendix B2.3, B3.3).

    It is negative where more enters the product system than leaves it.
    """
    return 1 - divide(secondary_input.fill_null(0.0), output)


def net_output_kg(kg: pl.Expr, recovered_kg: pl.Expr, secondary_input_kg: pl.Expr) -> pl.Expr:
    """The part of one waste's `kg` that module D credits (appendix B3.3).

    All wastes that replace one primary material bear its secondary input in proportion.
    """
    return kg * net_share(recovered_kg, secondary_input_kg)


def replaced_primary_kg(net_kg: pl.Expr, quality: pl.Expr) -> pl.Expr:
    """The primary material whose provision a net output avoids (appendix B, table 4)."""
    return net_kg * quality


def _net_fuels(fuels: pl.DataFrame, lines: pl.DataFrame) -> pl.DataFrame:
    """Deduct the energy of the secondary fuel that the plant burns, but never more than all."""
    taken = totals(
        lines.filter(pl.col("activity").is_in(["RSF", "NRSF"])), ASSESSMENT, taken=pl.col("amount")
    )
    given = totals(fuels, ASSESSMENT, given=_KG * RELEASED_MJ_PER_KG)
    rows = lookup(lookup(fuels, given, ASSESSMENT), taken, ASSESSMENT)
    net = net_share(pl.col("given"), pl.col("taken")).clip(lower_bound=0.0)
    share = pl.when(pl.col("given") > 0).then(net).otherwise(1.0)
    return rows.with_columns(kg=_KG * share).select(fuels.columns)


def _energy_credits(rows: pl.DataFrame) -> Lines:
    """Credit the energy that is exported, as the treatment's dataset or else the route gives it."""
    rule, parts = Rule("energy_credit", "B2"), inherent.by_supply(rows)
    for indicator, efficiency in EFFICIENCIES.items():
        activity, unit = _AVOIDED[indicator]
        per_mj = -convert(1, "MJ", unit)
        exported = efficiency.fill_null(0.0) * per_mj
        amount = _KG * exported_mj_per_kg(indicator) * per_mj
        yield make_lines(rows, rule, activity, amount, unit, covered_as="credit_by_route")
        yield inherent.read_supply(
            parts, rule, activity, CONVERTED * exported, unit, "credit_by_route"
        )
        yield inherent.read(rows, rule, activity, indicator, per_mj, unit, 0.0, "energy_credit")


def energy(routed: pl.DataFrame, lines: pl.DataFrame, burnt_beyond: bool) -> Lines:
    """Burn the secondary fuels, and credit all exported energy (appendix B, tables 1 and 3).

    `lines` are those of modules A to C. Unless a secondary fuel is `burnt_beyond` the product
    system, its combustion counts in the module that treats it.
    """
    routed = set_columns(routed, module=BEYOND)
    fuels = routed.filter(kind="secondary_fuel")
    fuels = (_net_fuels(fuels, lines) if burnt_beyond else fuels).with_columns(
        **treated_by(pl.lit("combustion"))
    )
    rule = Rule("secondary_fuel_use", "B2, table 3")
    yield from inherent.move_entered_energy(fuels, rule, 1, 0)
    yield from inherent.move_carbon(set_columns(fuels, covered_by=None), rule, -1)
    yield treat(fuels if burnt_beyond else fuels.with_columns(module="treated_in"), rule)
    yield from inherent.without_own_energy(fuels, rule, converts=True)
    yield from inherent.conversion(fuels, rule)

    burnt = pl.concat([routed.filter(_KIND.is_in(["thermal_treatment", "energy_recovery"])), fuels])
    gas = routed.filter(HAS_EFFICIENCY, kind="landfill")
    yield from _energy_credits(pl.concat([burnt.filter(STATES_EXPORTS), gas]))
    # An accessory that does not burn goes through the furnace with the product.
    is_ballast = pl.col("part").eq("ancillary") & pl.col("family").is_in(["inert", "metal"])
    unstated = burnt.filter(~STATES_EXPORTS, ~is_ballast.fill_null(False)).with_columns(
        **treated_by(pl.lit("incineration"), "_benefit")
    )
    yield treat(unstated, Rule("energy_credit", "B2"))


def _secondary_inputs(lines: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    """The recycled materials that modules A to C take in, with their properties."""
    is_accessory = pl.col("rule").eq("accessory") & pl.col("activity").str.ends_with("_recycled")
    rows = lines.filter(pl.col("rule").str.ends_with("recycled_material") | is_accessory).select(
        *ASSESSMENT,
        "part",
        "file",
        "row",
        kg="amount",
        material=pl.col("activity").str.strip_suffix("_recycled"),
    )
    return with_properties(rows, materials).with_columns(
        quality="quality_in", kind=pl.lit("recycling")
    )


def _less_handed_on(inputs: pl.DataFrame, uncredited: pl.DataFrame) -> pl.DataFrame:
    """A recycled accessory that is recycled again is no net input, even if it earns no credit."""
    key = [*ASSESSMENT, "part", "material"]
    rows = lookup(inputs, totals(inputs, key, taken=_KG), key)
    rows = lookup(rows, totals(uncredited, key, given=_KG), key)
    left = net_share(pl.col("taken"), pl.col("given"))
    return rows.with_columns(kg=_KG * left.clip(lower_bound=0.0))


def recovered_materials(
    routed: pl.DataFrame, lines: pl.DataFrame, materials: pl.DataFrame, below_zero: bool
) -> Lines:
    """Charge the recycling of each net output, and credit the primary material that it replaces.

    `lines` are those of modules A to C. With `below_zero`, a net input of secondary material is a
    load. Without, it is left out.
    """
    columns = [*_SAME_KIND, "part", "file", "row", "kg", "material", "family", "quality", "kind"]
    recovered = routed.filter(_KIND.is_in(["recycling", "reuse"]), _KG > 0)
    outputs = (
        recovered.filter("replaces_material")
        .with_columns(
            substitutes=pl.coalesce("replaces", "substitutes"),
            quality=pl.coalesce("quality", "quality_out"),
        )
        .select(columns)
    )
    uncredited = recovered.filter(~pl.col("replaces_material"))
    inputs = _less_handed_on(_secondary_inputs(lines, materials), uncredited).select(columns)
    rows = lookup(outputs, totals(outputs, _SAME_KIND, given=_KG), _SAME_KIND)
    rows = lookup(rows, totals(inputs, _SAME_KIND, taken=_KG), _SAME_KIND)
    rows = rows.with_columns(kg=net_output_kg(_KG, pl.col("given"), pl.col("taken")))
    rows = pl.concat(
        [rows.select(columns), lacking(inputs, outputs, _SAME_KIND).with_columns(kg=-_KG)]
    )
    rows = set_columns(rows if below_zero else rows.filter(_KG > 0), module=BEYOND)

    recycled = rows.filter(kind="recycling").with_columns(**treated_by(pl.lit("recycling")))
    rule = Rule("net_recycling", "B3")
    yield treat(recycled, rule)
    yield from inherent.without_own_energy(recycled, rule, converts=False)
    replaced = rows.with_columns(
        material="substitutes",
        covered_by="substitutes",
        kg=-replaced_primary_kg(_KG, pl.col("quality")),
    )
    yield make_lines(replaced, Rule("substitution", "B3"), pl.col("material"), _KG)
    properties = with_properties(replaced.select("material").unique(), materials).select(
        "material", *INHERENT, *UNKNOWN
    )
    yield from _without_inherent(lookup(replaced, properties, "material"))


def _without_inherent(replaced: pl.DataFrame) -> Lines:
    """Leave only the provision of the primary material in its credit (appendix B, table 5).

    The `kg` of `replaced` are negative.
    The material's heating value is taken out of PERM and PENRM if its dataset has them, and
    otherwise out of PERE and PENRE. Its carbon is taken out if the dataset has taken that up.
    """
    if replaced.is_empty():
        return
    rule = Rule("inherent_in_substitution", "B3, table 5")
    yield from inherent.without_own_energy(replaced, rule, converts=False)
    for content, _, used in inherent.ENERGIES:
        yield inherent.count(replaced, rule, used, -pl.col(content), "MJ", "material_energy")
    unknown = replaced.filter("energy_unknown")
    yield inherent.count(unknown, rule, "unknown energy content", -1, "kg", "material_energy")

    carbon, held = pl.col("co2"), replaced.with_columns(kg=-_KG, only_if_covered=True)
    yield inherent.count(held, rule, "GWP-biogenic", -carbon, "kg", "biogenic_carbon")
    may_hold = replaced.filter((carbon > 0) | pl.col("carbon_unknown"))
    yield inherent.read(may_hold, rule, "GWP-biogenic", "carbon uptake", 1, "kg", carbon)
    unknown = replaced.filter("carbon_unknown")
    yield inherent.read(
        unknown, rule, "unknown biogenic carbon", "no carbon uptake stated", -1, "kg"
    )
