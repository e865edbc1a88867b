"""Modules A1 to A3."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, expand, lookup, totals
from cradleline.rulebooks.en15804 import inherent, reported
from cradleline.rulebooks.en15804.contents import with_content
from cradleline.rulebooks.en15804.materials import supplies, with_properties
from cradleline.rulebooks.en15804.numbers import own_route
from cradleline.rulebooks.en15804.routes import SHARE, routes_of_fate
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.allocation.recipes import is_piped
from cradleline.rulebooks.factory.co_products import allocated
from cradleline.rulebooks.factory.electricity import RESIDUAL, plant_electricity
from cradleline.rulebooks.factory.intermediates import bought, needs, per_kilogram, scaled_to_users
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.factory.packaging import uses
from cradleline.rulebooks.factory.recycled import as_recycled_content, by_supplier
from cradleline.rulebooks.factory.transport import freight, lacking_distance, unless_included
from cradleline.rulebooks.lines import (
    ASSESSMENT,
    DEFAULT_VARIANT,
    Rule,
    collect,
    make_lines,
    set_columns,
)

Lines = Iterator[pl.DataFrame]

_KG, _MADE, _MATERIAL = pl.col("kg"), pl.col("product_kg"), pl.col("material")
_RECYCLED = pl.col("supplied_as") != _MATERIAL
_TREATMENT = ("family", "fate", "covered_by", "covered_by_variety")


def without_distance(portfolio: Portfolio) -> pl.DataFrame:
    recipes = portfolio.recipes()
    hauled = recipes.filter(~is_piped(recipes))
    return lacking_distance(hauled, portfolio["transport"])


class Factory:
    """Every frame has a row per case and plant, with the plant's share of it as `product_kg`."""

    def __init__(self, portfolio: Portfolio, cases: pl.DataFrame, options: Options) -> None:
        self.portfolio, self.options = allocated(portfolio, options), options
        output = self.portfolio.output.select(
            *AT_PLANT, "location", "allocation", "share", "made_kg", "group_kg"
        )
        made = expand(cases.select(*ASSESSMENT, "reference_flow_kg"), output, "product_id")
        self.made = set_columns(
            made, part="product", product_kg=pl.col("reference_flow_kg") * pl.col("share")
        )
        recipes = with_properties(as_recycled_content(portfolio.recipes()), portfolio["materials"])
        recipes = expand(self.made, recipes, AT_PLANT).with_columns(
            r1=pl.col("recycled_content").fill_null(0.0)
        )
        self.direct = recipes.filter(role="ingredient").with_columns(
            kg=_MADE * pl.col("kg_per_kg") * pl.col("allocation")
        )
        packaging = set_columns(
            recipes.filter(role="packaging"),
            part="packaging",
            shipped_kg=_MADE * pl.col("kg_per_kg"),
        )
        self.packaging = packaging.with_columns(kg=divide(pl.col("shipped_kg"), uses(options)))
        types = with_properties(
            portfolio["products"].select("product_id", material="product_type"),
            portfolio["materials"],
        )
        self._families = types.select("product_id", product_family="family")
        self.meters = self._meters()
        self._wastes = self._own_wastes()

    def upstream(self) -> tuple[pl.DataFrame, pl.DataFrame]:
        """The bought ingredients with their `content_kg`, and the lines of all intermediates."""
        ingredients, lines = bought(self.direct), collect([])
        if self.portfolio.has_intermediates():
            portfolio = per_kilogram(self.portfolio)
            cases = set_columns(
                portfolio["products"], variant=DEFAULT_VARIANT, reference_flow_kg=pl.lit(1.0)
            )
            inner = Factory(portfolio, cases, self.options)
            needed = needs(inner.direct, self.direct, portfolio)
            lines = scaled_to_users(collect(inner._unpacked()), needed, "amount", "covered_kg")
            deeper = scaled_to_users(bought(inner.direct), needed, "kg")
            wastes = scaled_to_users(inner._wastes, needed, "kg").select(self._wastes.columns)
            self._wastes = pl.concat([self._own_wastes(), wastes])
            ingredients = pl.concat([ingredients, deeper.select(ingredients.columns)])
        return with_content(ingredients, self.made), lines

    def lines(self, ingredients: pl.DataFrame) -> Lines:
        yield from self._unpacked()
        yield from self._losses(ingredients)
        packaging = set_columns(self.packaging, module="A3")
        yield from self._materials(packaging)
        yield from self._supply(packaging)
        returned = packaging.with_columns(kg=pl.col("shipped_kg") - _KG, distance_km="return_km")
        yield from freight(returned, "packaging_return", own_route("A3"))

    def _unpacked(self) -> Lines:
        yield from self._materials(set_columns(bought(self.direct), module="A1"))
        yield from self._supply(set_columns(self.direct, module="A2"))
        yield from self._production()

    def _materials(self, rows: pl.DataFrame) -> Lines:
        """Secondary material carries nothing but its processing since the end of waste."""
        rows = by_supplier(rows).with_columns(covered_by="supplied_as")
        primary, secondary = rows.filter(~_RECYCLED), rows.filter(_RECYCLED)
        yield make_lines(primary, Rule("virgin_material", "A1-A3"), _MATERIAL, _KG)
        yield from inherent.primary_input(primary)
        yield make_lines(secondary, Rule("recycled_material", "B5"), pl.col("supplied_as"), _KG)
        rule = Rule("secondary_input", "B5, table 7")
        yield inherent.count(secondary, rule, "SM", 1, "kg", "mass_flow")
        yield from inherent.secondary_input(secondary, rule)

    def _supply(self, rows: pl.DataFrame) -> Lines:
        loads = unless_included(by_supplier(rows), pl.col("supplied_as"))
        return freight(loads, "transport", own_route("A1-A3"), self.portfolio["transport"])

    def _meters(self) -> pl.DataFrame:
        meters = reported.described(self.portfolio.meters(), self.portfolio["materials"])
        return set_columns(
            expand(self.made, meters, AT_PLANT),
            module="A3",
            amount=_MADE * pl.col("per_kg"),
            kg=_MADE * pl.col("per_kg"),
        )

    def _production(self) -> Lines:
        meters, rule = self.meters, Rule("plant_meter", "A1-A3")
        yield from plant_electricity(meters.filter(activity=RESIDUAL), self.portfolio, rule.section)
        yield from reported.lines(meters.filter(pl.col("activity") != RESIDUAL), rule)

        fuels, rule = (
            meters.filter("secondary_fuel").drop("variety"),
            Rule("secondary_fuel_input", "B5, table 7"),
        )
        # It enters as a material and is burnt in the same module, so only its energy remains.
        for (content, _, energy), secondary in zip(inherent.ENERGIES, ("RSF", "NRSF"), strict=True):
            yield inherent.count(fuels, rule, secondary, pl.col(content), "MJ", "mass_flow")
            yield inherent.count(fuels, rule, energy, pl.col(content), "MJ", "mass_flow")
        yield inherent.count(fuels, rule, "GWP-biogenic", -pl.col("co2"), "kg", "biogenic_carbon")
        yield inherent.count(fuels, rule, "GWP-biogenic", pl.col("co2"), "kg", "biogenic_carbon")

    def _own_wastes(self) -> pl.DataFrame:
        return (
            self.meters.drop_nulls(["fate", "family"])
            .filter(_KG > 0)
            .select(
                *ASSESSMENT, "plant_id", *_TREATMENT, "kg", intermediate=pl.lit(None, pl.String)
            )
        )

    def _lost(self, ingredients: pl.DataFrame) -> pl.DataFrame:
        """What does not stay in the product leaves as the reported wastes of its family do.

        Without any, it is taken to be in offcuts, which are reported under the product's family.
        """
        key = [*ASSESSMENT, "plant_id", "family"]
        wastes = totals(self._wastes, [*ASSESSMENT, "plant_id", *_TREATMENT], reported=_KG)
        wastes = lookup(wastes, totals(wastes, key, all_reported=pl.col("reported")), key)
        lost = set_columns(ingredients, module="A3", kg=_KG - pl.col("content_kg")).filter(_KG != 0)
        lost = lost.with_columns(
            supplies=pl.when(~is_water(lost["material"])).then(supplies(pl.lit(1.0)))
        )
        reported = wastes.select(key).unique().with_columns(is_reported=True)
        lost = lookup(lookup(lost, reported, key), self._families, "product_id").with_columns(
            family=pl.when("is_reported").then("family").otherwise("product_family")
        )
        lost = lost.join(wastes, key, "left", maintain_order="left_right")
        return lost.with_columns(
            kg=_KG * divide(pl.col("reported"), pl.col("all_reported")).fill_null(1.0),
            covered_by=pl.when(_KG > 0).then("covered_by"),
        )

    def landfilled_losses(self, ingredients: pl.DataFrame) -> pl.DataFrame | None:
        """Those with the share of their energy that is `converted`; None if none is landfilled."""
        if "landfill" not in self._wastes["fate"]:
            return None
        return self._in_landfill(self._lost(ingredients).filter(_KG > 0, fate="landfill"))

    def _losses(self, ingredients: pl.DataFrame) -> Lines:
        """A loss that no reported waste accounts for counts as burnt or evaporated."""
        lost = self._lost(ingredients)
        rule, recycled = Rule("production_loss", "B1"), pl.col("fate").eq_missing("recycling")
        landfilled = pl.col("fate").eq_missing("landfill") & (_KG > 0)
        yield from inherent.output(lost.filter(recycled), rule)
        yield from inherent.conversion(lost.filter(~recycled, ~landfilled), rule)
        if not (lost := lost.filter(landfilled)).is_empty():
            rule = Rule("production_loss", "B4, table 6")
            yield from inherent.conversion(self._in_landfill(lost), rule, pl.col("converted"))

    def _in_landfill(self, lost: pl.DataFrame) -> pl.DataFrame:
        """Attach the share of the energy that is `converted`, as the default scenario gives it."""
        wastes = set_columns(lost, variant=DEFAULT_VARIANT, waste=_MATERIAL)
        names = [_MATERIAL, pl.lit("installation_waste"), pl.lit("product")]
        routes = routes_of_fate(wastes, self.portfolio["waste_routes"], names)
        key = ["product_id", "material"]
        shares = totals(
            routes.rename({"waste": "material"}),
            key,
            converted=SHARE * pl.col("energy_converted").fill_null(0.0),
        )
        return lookup(lost, shares, key).with_columns(pl.col("converted").fill_null(0.0))
