"""The ancillary products of the roof, which are stages 2, 4 and 6."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import expand, lookup, rows_where, rows_with, totals
from cradleline.rulebooks.factory.materials import with_parameters
from cradleline.rulebooks.factory.transport import freight, unless_included
from cradleline.rulebooks.insulation import formulas
from cradleline.rulebooks.insulation.numbers import END_OF_LIFE, RULES, by_family, by_type
from cradleline.rulebooks.insulation.roofs import IS_PITCHED
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.lines import ASSESSMENT, Rule, as_given, make_lines, set_columns
from cradleline.rulebooks.pef.circular import modular_material_input
from cradleline.rulebooks.settings import amounts

_KG, _MATERIAL = pl.col("kg"), pl.col("material")
_STEEL = "galvanised_steel"


def _items(cases: pl.DataFrame, settings: InsulationSettings) -> Iterator[pl.DataFrame]:
    """Yield the `kg` of each `material` in 1 m² of each case's roof."""
    yield expand(cases, by_type(settings.build_up_masses(), "kg"), "product_type")

    rafters = formulas.rafters_per_m2(pl.col("rafter_spacing_m"))
    below_rafters_m = pl.col("thickness_m") - pl.col("rafter_depth_m")
    extended = cases.filter(IS_PITCHED, below_rafters_m > 0)
    boards_kg = formulas.extension_boards_kg(rafters, below_rafters_m)
    yield set_columns(extended, material="osb", kg=boards_kg)
    yield set_columns(extended, material=_STEEL, kg=formulas.extension_screws_kg(rafters))

    # The roof's structure counts only where a variant changes it.
    structural = cases.with_columns(structural=True)
    timber_kg = formulas.rafter_timber_kg(
        rafters, pl.col("rafter_width_m"), pl.col("rafter_depth_m")
    )
    yield set_columns(rows_where(structural, "own_rafters"), material="timber", kg=timber_kg)
    slab = rows_with(structural, "structure_material")
    yield slab.with_columns(material="structure_material", kg="structure_kg_per_m2")


def ancillaries(
    cases: pl.DataFrame, materials: pl.DataFrame, settings: InsulationSettings
) -> pl.DataFrame:
    """Return one row for each case and ancillary product, with its `kg` and its parameters.

    Its shares of recycling and incineration are those of table 16, unless the study sets others. An
    item that is `structural` stays when the insulation is replaced.
    """
    rows = pl.concat(_items(cases.drop("r2", "r3"), settings), how="diagonal").filter(_KG > 0)
    rows = rows.select(
        *ASSESSMENT, "roof", "material", "kg", "file", "row", pl.col("structural").fill_null(False)
    )
    rows = lookup(with_parameters(rows, materials), by_family(END_OF_LIFE.ancillaries), "family")
    for material, scenario in settings.ancillary_end_of_life.items():
        chosen = pl.when(_MATERIAL == material)
        rows = rows.with_columns(
            r2=chosen.then(scenario.recycling).otherwise("r2"),
            r3=chosen.then(scenario.energy_recovery).otherwise("r3"),
        )
    return set_columns(rows, part="ancillary")


def _infrastructure(items: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Yield the factories of ancillary products whose dataset includes none.

    Only the rules for the pitched roof ask for them (sections 5.14.2 and 5.14.5).
    """
    cited = RULES.ancillary_infrastructure
    rule, frame = Rule("infrastructure", cited.section), _KG * cited.value.steel_frame_kg_per_kg
    rows = set_columns(items.filter(IS_PITCHED), covered_by=_MATERIAL, covered_as="infrastructure")
    acquired = set_columns(rows, stage="2", module="A1")
    concrete = _KG * cited.value.for_galvanised_steel_kg_per_kg
    yield make_lines(acquired.filter(material=_STEEL), rule, "building_concrete_frame", concrete)
    yield make_lines(acquired.filter(_MATERIAL != _STEEL), rule, "building_steel_frame", frame)
    yield make_lines(rows, rule, "building_steel_frame", frame, stage="6", module="A3")


def supply(
    items: pl.DataFrame, routes: pl.DataFrame, settings: InsulationSettings
) -> Iterator[pl.DataFrame]:
    """Yield the making of the ancillary products, and their transport to the site in stage 7."""
    yield from modular_material_input(set_columns(items, stage="2", module="A1"), "4.1.8 and 4.2.2")
    yield from _infrastructure(items)
    inbound = unless_included(
        set_columns(items, stage="4", module="A2", cargo="ancillary_materials"), _MATERIAL
    )
    yield from freight(inbound, "transport", RULES.routes["ancillary_materials"], routes)
    making = expand(totals(items, ASSESSMENT, kg=_KG), amounts(settings.ancillary_manufacturing))
    making = set_columns(
        making, stage="6", module="A3", part="ancillary", amount=_KG * pl.col("each")
    )
    yield as_given(making, Rule("ancillary_manufacturing", "4.2.4"))
    outbound = set_columns(items, stage="7", module="A4", cargo="ancillaries")
    yield from freight(outbound, "transport", RULES.routes["ancillaries"], routes)
