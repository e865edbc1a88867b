"""Module D: what leaves the product system, less what entered it of the same kind."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.model.frames import divide, lacking, lookup, totals
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, with_properties
from cradleline.rulebooks.en15804.waste import (
    CONVERTED,
    EFFICIENCIES,
    RELEASED_MJ_PER_KG,
    STATES_EFFICIENCIES,
    treat,
    treated_by,
)
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND, Rule, make_lines, set_columns

Lines = Iterator[pl.DataFrame]

_KG, _KIND = pl.col("kg"), pl.col("kind")
_SAME_KIND = (*ASSESSMENT, "substitutes")
_AVOIDED = {"EEE": ("electricity_avoided", "kWh"), "EET": ("heat_avoided", "MJ")}


def _net_fuels(fuels: pl.DataFrame, lines: pl.DataFrame) -> pl.DataFrame:
    """Secondary fuel that the plant burns offsets as much energy of the outputs, but no more."""
    taken = totals(
        lines.filter(pl.col("activity").is_in(["RSF", "NRSF"])), ASSESSMENT, taken=pl.col("amount")
    )
    rows = lookup(
        lookup(fuels, totals(fuels, ASSESSMENT, given=_KG * RELEASED_MJ_PER_KG), ASSESSMENT),
        taken,
        ASSESSMENT,
    )
    net = (1 - divide(pl.col("taken"), pl.col("given"))).clip(lower_bound=0.0)
    return rows.with_columns(kg=_KG * pl.when(pl.col("given") > 0).then(net).fill_null(1.0)).select(
        fuels.columns
    )


def _energy_credits(rows: pl.DataFrame) -> Lines:
    """The energy that is declared as exported: by the treatment's dataset, or else by the route."""
    rule, parts = Rule("energy_credit", "B2"), inherent.by_supply(rows)
    for indicator, efficiency in EFFICIENCIES.items():
        activity, unit = _AVOIDED[indicator]
        per_mj = -convert(1, "MJ", unit)
        exported = efficiency.fill_null(0.0) * per_mj
        amount = _KG * RELEASED_MJ_PER_KG * exported
        yield make_lines(rows, rule, activity, amount, unit, covered_as="credit_by_route")
        yield inherent.read_supply(
            parts, rule, activity, CONVERTED * exported, unit, "credit_by_route"
        )
        yield inherent.read(rows, rule, activity, indicator, per_mj, unit, 0.0, "energy_credit")


def energy(routed: pl.DataFrame, lines: pl.DataFrame, burnt_beyond: bool) -> Lines:
    """Tables 1 and 3. `lines` are those of modules A to C."""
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
    gas = routed.filter(pl.sum_horizontal(EFFICIENCIES.values()) > 0, kind="landfill")
    yield from _energy_credits(pl.concat([burnt.filter(STATES_EFFICIENCIES), gas]))
    # An accessory that does not burn goes through the furnace with the product.
    is_ballast = pl.col("part").eq("ancillary") & pl.col("family").is_in(["inert", "metal"])
    unstated = burnt.filter(~STATES_EFFICIENCIES, ~is_ballast.fill_null(False)).with_columns(
        **treated_by(pl.lit("incineration"), "_benefit")
    )
    yield treat(unstated, Rule("energy_credit", "B2"))


def _secondary_inputs(lines: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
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
    left = 1 - divide(pl.col("given").fill_null(0.0), pl.col("taken"))
    return rows.with_columns(kg=_KG * left.clip(lower_bound=0.0))


def recovered_materials(
    routed: pl.DataFrame, lines: pl.DataFrame, materials: pl.DataFrame, below_zero: bool
) -> Lines:
    """(Mout − Min) × (recovery − primary material × quality), for each primary material."""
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
    rows = rows.with_columns(kg=_KG * (1 - divide(pl.col("taken").fill_null(0.0), pl.col("given"))))
    rows = pl.concat(
        [rows.select(columns), lacking(inputs, outputs, _SAME_KIND).with_columns(kg=-_KG)]
    )
    rows = set_columns(rows if below_zero else rows.filter(_KG > 0), module=BEYOND)

    recycled = rows.filter(kind="recycling").with_columns(**treated_by(pl.lit("recycling")))
    rule = Rule("net_recycling", "B3")
    yield treat(recycled, rule)
    yield from inherent.without_own_energy(recycled, rule, converts=False)
    replaced = rows.with_columns(
        material="substitutes", covered_by="substitutes", kg=-_KG * pl.col("quality")
    )
    yield make_lines(replaced, Rule("substitution", "B3"), pl.col("material"), _KG)
    properties = with_properties(replaced.select("material").unique(), materials).select(
        "material", *INHERENT, *UNKNOWN
    )
    yield from _without_inherent(lookup(replaced, properties, "material"))


def _without_inherent(replaced: pl.DataFrame) -> Lines:
    """Table 5: only the provision of the primary material is credited, whose `kg` are negative.

    Its heating value is taken out of its dataset: out of PERM and PENRM if the dataset has them,
    and otherwise out of PERE and PENRE. So is its carbon, if the dataset has taken that up.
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
