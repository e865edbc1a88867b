"""The rules of EN 15804 for the factory, which are modules A1 to A3."""

from collections.abc import Iterator
from functools import partial

import polars as pl

from cradleline.model.frames import expand, lacking
from cradleline.rulebooks.en15804 import citations, inherent, reported
from cradleline.rulebooks.en15804.materials import with_properties
from cradleline.rulebooks.en15804.numbers import own_route
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.recycled import by_supplier
from cradleline.rulebooks.factory.rules import FactoryRules, Production, ReportedIn, Supply
from cradleline.rulebooks.factory.transport import lacking_distance
from cradleline.rulebooks.lines import Rule, make_lines

Lines = Iterator[pl.DataFrame]

PLANT_WASTE_TREATMENTS = "plant_waste_treatments"
"""The name under which a portfolio holds the default treatments of its plants' mixed wastes."""

_KG, _MATERIAL = pl.col("kg"), pl.col("material")
_SECTION = citations.PRODUCT_STAGE
_A1, _A2, _A3 = (ReportedIn(module=module) for module in ("A1", "A2", "A3"))


def factory_rules(
    portfolio: Portfolio, options: Options, recipes_are_formulations: bool = False
) -> FactoryRules:
    """Configure the factory model for an EPD, which has no default distances or packaging.

    A formulation is that of the packed product alone, so its `production_loss` is added to it.
    """
    materials, route = portfolio["materials"], own_route(_SECTION)
    return FactoryRules(
        options=options,
        ingredients=Supply(made_in=_A1, account=_material_lines, hauled_in=_A2, route=route),
        packaging=Supply(made_in=_A3, account=_material_lines, hauled_in=_A3, route=route),
        production=Production(
            reported_in=_A3,
            electricity_section=_SECTION,
            account=_meter_lines,
            describe=partial(_described_meters, portfolio),
        ),
        describe_materials=partial(with_properties, own_materials=materials),
        default_production_loss=0.0 if recipes_are_formulations else None,
        recipes_cover_co_products=not recipes_are_formulations,
        return_route=route,
    )


def without_distance(portfolio: Portfolio) -> pl.DataFrame:
    """Return the ingredients and packaging materials whose transport to the plant is unknown."""
    recipes = portfolio.recipes()
    hauled = recipes.filter(~is_piped(recipes))
    return lacking_distance(hauled, portfolio["transport"])


def _described_meters(portfolio: Portfolio, meters: pl.DataFrame) -> pl.DataFrame:
    """Describe the meters, with each mixed waste that has default treatments replaced by those."""
    if (treatments := portfolio.whole.get(PLANT_WASTE_TREATMENTS)) is not None:
        key = ["product_id", "activity"]
        treatments = treatments.select(
            "product_id", activity="meter", treatment="activity", each="per_kg", its_unit="unit"
        )
        treated = expand(meters, treatments, key).with_columns(
            activity="treatment", per_kg=pl.col("per_kg") * pl.col("each"), unit="its_unit"
        )
        meters = pl.concat([lacking(meters, treatments, key), treated.select(meters.columns)])
    return reported.described(meters, portfolio["materials"])


def _material_lines(materials: pl.DataFrame) -> Lines:
    """Yield the making of materials, with the energy and the biogenic carbon that they bring.

    Secondary material carries nothing but its processing since the end of waste (appendix B5).
    """
    rows = by_supplier(materials).with_columns(covered_by="supplied_as")
    is_secondary = pl.col("supplied_as") != _MATERIAL
    primary, secondary = rows.filter(~is_secondary), rows.filter(is_secondary)
    yield make_lines(primary, Rule("virgin_material", _SECTION), _MATERIAL, _KG)
    yield from inherent.primary_input(primary)
    yield make_lines(secondary, Rule("recycled_material", "B5"), pl.col("supplied_as"), _KG)
    rule = Rule("secondary_input", "B5, table 7")
    yield inherent.count(secondary, rule, "SM", 1, "kg", "mass_flow")
    yield from inherent.secondary_input(secondary, rule)


def _meter_lines(meters: pl.DataFrame) -> Lines:
    yield from reported.lines(meters, Rule("plant_meter", _SECTION))
    yield from _secondary_fuel_lines(meters.filter("secondary_fuel").drop("variety"))


def _secondary_fuel_lines(fuels: pl.DataFrame) -> Lines:
    """Yield the energy and the biogenic carbon of secondary fuels (appendix B5, table 7).

    Such a fuel enters as a material and is burnt in the same module, so only its energy remains.
    """
    rule = Rule("secondary_fuel_input", "B5, table 7")
    for (content, _, energy), secondary in zip(inherent.ENERGIES, ("RSF", "NRSF"), strict=True):
        yield inherent.count(fuels, rule, secondary, pl.col(content), "MJ", "mass_flow")
        yield inherent.count(fuels, rule, energy, pl.col(content), "MJ", "mass_flow")
    yield inherent.count(fuels, rule, "GWP-biogenic", -pl.col("co2"), "kg", "biogenic_carbon")
    yield inherent.count(fuels, rule, "GWP-biogenic", pl.col("co2"), "kg", "biogenic_carbon")
