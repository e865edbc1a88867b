"""A company's products with their recipes, output and meters of one year."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import polars as pl

from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.frames import divide, expand, first_per, is_blank, lacking, lookup, rows_where
from cradleline.rulebooks.factory.allocation.meters import in_kg_or_mj, yearly_readings
from cradleline.rulebooks.factory.allocation.mixtures import with_components
from cradleline.rulebooks.factory.allocation.output import AT_PLANT, output_of
from cradleline.rulebooks.factory.allocation.recipes import (
    at_each_plant,
    per_kg_of_product,
    with_intermediates,
)

_OF_WHOLE_PLANT = ("plants", "meters", "electricity", "infrastructure")


def meter_per_kg(reading: pl.Expr, allocation: pl.Expr, made_kg: pl.Expr) -> pl.Expr:
    """Return what one kilogram of a product carries of a reading for it and its co-products."""
    return divide(reading * allocation, made_kg)


def part_of_plant_total(reading: pl.Expr, group_kg: pl.Expr, plant_kg: pl.Expr) -> pl.Expr:
    """Return the part of a whole plant's reading that falls to a product and its co-products.

    It is shared by mass (PEFCR Decorative Paints v1.0, section 5.8, and PEFCRs for Thermal
    Insulation v5.0, section 4.1.5).
    """
    return reading * divide(group_kg, plant_kg)


def _marked_for_packaging(routes: pl.DataFrame, recipes: pl.DataFrame) -> pl.DataFrame:
    """Attach `is_for_packaging`: a waste route of the whole company names a packaging material.

    It takes all the company's recipes to tell, so it is settled before they are cut into batches.
    """
    if routes.is_empty():
        return routes.with_columns(is_for_packaging=False)
    names = recipes.filter(role="packaging")["material"].str.strip_suffix("_recycled")
    is_named = pl.col("waste").is_in(names.drop_nulls().unique().implode())
    return routes.with_columns(is_for_packaging=pl.col("product_id").is_null() & is_named)


@dataclass(frozen=True)
class Portfolio:
    """Some products of one company, with their rows of the study's year.

    Its `meters` are yearly sums in the units of the inventory, and in its `recipes` each bought
    mixture is replaced by its components.
    """

    tables: Mapping[str, pl.DataFrame]
    output: pl.DataFrame
    """One row for each product and plant, with the plant's `location` and its `made_kg`.

    `share` is the plant's share of the product's output. `plant_kg` is everything that the plant
    makes, whether it is assessed, skipped or rejected. `group_kg` is the product with its
    co-products, and `allocation` is the share of their burdens that the product carries.
    """
    whole: Mapping[str, pl.DataFrame]
    whole_output: pl.DataFrame
    """`whole` and `whole_output` are `tables` and `output` for all the company's products."""
    limits: Limits = field(default_factory=lambda: SHIPPED_LIMITS)
    """The tolerances and limits for the checks of the company's data."""

    @classmethod
    def of(
        cls, tables: Mapping[str, pl.DataFrame], year: int, limits: Limits = SHIPPED_LIMITS
    ) -> Self:
        """Return all of a company's products, from its tables as they were read."""
        current = {
            name: rows_where(rows, year=year) if "year" in rows else rows
            for name, rows in tables.items()
        }
        current["plants"] = first_per(current["plants"], "plant_id")
        recipes = with_components(current["recipes"].drop("step", "label"), current["compositions"])
        current["recipes"] = with_intermediates(recipes, current["products"])
        current["waste_routes"] = _marked_for_packaging(current["waste_routes"], recipes)
        current["meters"] = yearly_readings(current["meters"], current["fuels"])
        for name in ("site_activities", "infrastructure"):
            current[name] = in_kg_or_mj(current[name], current["fuels"])
        output = output_of(current)
        return cls(current, output, current, output, limits)

    def __getitem__(self, table: str) -> pl.DataFrame:
        return self.tables[table]

    def only(self, products: pl.DataFrame) -> Self:
        """Return the portfolio of some products, with the rows that hold for whole plants."""
        mine = pl.col("product_id").is_in(products["product_id"].implode())
        shared = dict.fromkeys(
            ["meters", "electricity", "waste_routes"], pl.col("product_id").is_null()
        )
        tables = {
            name: rows_where(rows, mine | shared.get(name, False))
            if rows.height and "product_id" in rows
            else rows
            for name, rows in self.tables.items()
        }
        return replace(self, tables=tables, output=rows_where(self.output, mine))

    def detached(self, products: pl.DataFrame) -> Self:
        """Like `only`, but cut the `whole` down to what those products' results depend on."""
        own = self.only(products)
        needed = pl.concat([products["product_id"], own.uses()["intermediate"]]).to_frame()
        tables = dict((self.only(needed) if own.has_intermediates() else own).tables)
        is_needed = pl.col("product_id").is_in(needed["product_id"].implode())
        at_plants = pl.col("plant_id").is_in(self.output.filter(is_needed)["plant_id"].implode())
        for name in _OF_WHOLE_PLANT:
            tables[name] = rows_where(self[name], at_plants)
        output = self.output.filter(
            is_needed | pl.col("co_product_of").is_in(needed["product_id"].implode())
        )
        return type(self)(tables, output, tables, output, self.limits).only(products)

    def has_intermediates(self) -> bool:
        """Return whether any of the recipes uses another of the company's products."""
        return not is_blank(self["recipes"]["intermediate"])

    def uses(self) -> pl.DataFrame:
        """Return each product with every `intermediate` that it needs, however indirectly."""
        if not self.has_intermediates():
            return self["recipes"]["product_id", "intermediate"].clear()
        direct, every = (
            tables["recipes"]["product_id", "intermediate"].drop_nulls().unique(maintain_order=True)
            for tables in (self.tables, self.whole)
        )
        deeper = every.select(intermediate="product_id", inner="intermediate")
        found = new = direct
        while not new.is_empty():
            reached = expand(new, deeper, "intermediate").select("product_id", intermediate="inner")
            new = lacking(reached.unique(maintain_order=True), found, found.columns)
            found = pl.concat([found, new])
        return found

    def intermediates(self) -> Self:
        """Return the portfolio of the products that these products are made from."""
        everything = replace(self, tables=self.whole, output=self.whole_output)
        return everything.only(self.uses().select(product_id="intermediate"))

    def recipes(self) -> pl.DataFrame:
        """Return each product's recipe at each of its plants, with `kg_per_kg`.

        A material may have several rows. An intermediate that is made `on_site` travels no distance
        unless its row gives one.
        """
        return self._recipes

    def meters(self) -> pl.DataFrame:
        """Return each product's part of each reading, as `per_kg` in the activity's `unit`.

        `owner` is the product whose own meter it is, and is null for a meter of the whole plant.
        """
        return self._meters

    @cached_property
    def _recipes(self) -> pl.DataFrame:
        rows = per_kg_of_product(at_each_plant(self["recipes"], self.output), self["products"])
        if not self.has_intermediates():
            return rows.with_columns(on_site=False)
        made = self.whole_output.select("plant_id", intermediate="product_id").drop_nulls().unique()
        return lookup(rows, made.with_columns(on_site=True), made.columns).with_columns(
            pl.col("on_site").fill_null(False),
            distance_km=pl.coalesce("distance_km", pl.when("on_site").then(0.0)),
        )

    @cached_property
    def _meters(self) -> pl.DataFrame:
        readings = self["meters"].select(
            "plant_id", "activity", "amount", "unit", "file", "row", owner="product_id"
        )
        output = self.output.select(*AT_PLANT, "made_kg", "plant_kg", "group_kg", "allocation")
        shared = expand(output, rows_where(readings, pl.col("owner").is_null()), "plant_id")
        own = expand(output.with_columns(owner="product_id"), readings, ["plant_id", "owner"])
        reading = pl.col("amount")
        of_group = part_of_plant_total(reading, pl.col("group_kg"), pl.col("plant_kg"))
        parts = [shared.with_columns(amount=of_group), own]
        per_kg = meter_per_kg(reading, pl.col("allocation"), pl.col("made_kg"))
        return pl.concat(parts, how="diagonal").select(
            *AT_PLANT, "activity", "unit", "owner", "file", "row", per_kg=per_kg
        )
