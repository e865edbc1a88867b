"""Module D: what leaves the product system, less what entered it of the same kind."""

from collections.abc import Iterator

import polars as pl

from cradleline.core.frames import lacking, lookup, over, totals
from cradleline.rulebooks.en15804 import inherent
from cradleline.rulebooks.en15804.materials import INHERENT, UNKNOWN, with_properties
from cradleline.rulebooks.en15804.waste import EFFICIENCIES, RELEASED_MJ_PER_KG, treat, treated_by
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND, Rule, at, emit
from cradleline.rulebooks.pef.circular import energy_credits

Lines = Iterator[pl.DataFrame]

_KG, _KIND = pl.col("kg"), pl.col("kind")
_SAME_KIND = (*ASSESSMENT, "substitutes")
STATES_EFFICIENCIES = pl.any_horizontal(each.is_not_null() for each in EFFICIENCIES.values())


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
    net = (1 - over(pl.col("taken"), pl.col("given"))).clip(lower_bound=0.0)
    return rows.with_columns(kg=_KG * pl.when(pl.col("given") > 0).then(net).fill_null(1.0)).select(
        fuels.columns
    )


def energy(routed: pl.DataFrame, lines: pl.DataFrame, burnt_beyond: bool) -> Lines:
    """Tables 1 and 3. `lines` are those of modules A to C."""
    routed = at(routed, module=BEYOND)
    fuels = routed.filter(kind="secondary_fuel")
    fuels = (_net_fuels(fuels, lines) if burnt_beyond else fuels).with_columns(
        **treated_by(pl.lit("combustion"))
    )
    rule = Rule("secondary_fuel_use", "B2, table 3")
    yield from inherent.secondary_input(at(fuels, covered_by=None), rule)
    yield treat(fuels if burnt_beyond else fuels.with_columns(module="treated_in"), rule)
    yield from inherent.conversion(fuels, rule)

    burnt = pl.concat([routed.filter(_KIND.is_in(["thermal_treatment", "energy_recovery"])), fuels])
    exporting = pl.concat([burnt, routed.filter(kind="landfill")]).filter(STATES_EFFICIENCIES)
    electricity, heat = (
        _KG * RELEASED_MJ_PER_KG * each.fill_null(0.0) for each in EFFICIENCIES.values()
    )
    yield from energy_credits(exporting, "B2", electricity, heat)
    unstated = burnt.filter(~STATES_EFFICIENCIES).with_columns(
        **treated_by(pl.lit("incineration"), "_benefit")
    )
    yield treat(unstated, Rule("energy_credit", "B2"))


def _secondary_inputs(lines: pl.DataFrame, materials: pl.DataFrame) -> pl.DataFrame:
    rows = lines.filter(pl.col("rule").str.ends_with("recycled_material")).select(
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


def recovered_materials(
    routed: pl.DataFrame, lines: pl.DataFrame, materials: pl.DataFrame, below_zero: bool
) -> Lines:
    """(Mout − Min) × (recovery − primary material × quality), for each primary material."""
    columns = [*_SAME_KIND, "part", "file", "row", "kg", "material", "family", "quality", "kind"]
    outputs = (
        routed.filter(_KIND.is_in(["recycling", "reuse"]), _KG > 0)
        .with_columns(
            substitutes=pl.coalesce("replaces", "substitutes"),
            quality=pl.coalesce("quality", "quality_out"),
        )
        .select(columns)
    )
    inputs = _secondary_inputs(lines, materials).select(columns)
    rows = lookup(outputs, totals(outputs, _SAME_KIND, given=_KG), _SAME_KIND)
    rows = lookup(rows, totals(inputs, _SAME_KIND, taken=_KG), _SAME_KIND)
    rows = rows.with_columns(kg=_KG * (1 - over(pl.col("taken").fill_null(0.0), pl.col("given"))))
    rows = pl.concat(
        [rows.select(columns), lacking(inputs, outputs, _SAME_KIND).with_columns(kg=-_KG)]
    )
    rows = at(rows if below_zero else rows.filter(_KG > 0), module=BEYOND)

    yield treat(
        rows.filter(kind="recycling").with_columns(**treated_by(pl.lit("recycling"))),
        Rule("net_recycling", "B3"),
    )
    replaced = rows.with_columns(
        material="substitutes", covered_by="substitutes", kg=_KG * pl.col("quality")
    )
    yield emit(replaced, Rule("substitution", "B3"), pl.col("material"), -_KG)
    # Table 5: no carbon, PERM or PENRM is credited. The feedstock saved counts as PERE or PENRE.
    properties = with_properties(replaced.select("material").unique(), materials).select(
        "material", *INHERENT, *UNKNOWN
    )
    held, rule = (
        lookup(replaced, properties, "material").with_columns(only_if_covered=True),
        Rule("inherent_in_substitution", "B3, table 5"),
    )
    held = held.with_columns(**dict.fromkeys(UNKNOWN, False))
    yield from inherent.move_energy(held, rule, 1, -1)
    yield from inherent.move_carbon(held, rule, -1)
