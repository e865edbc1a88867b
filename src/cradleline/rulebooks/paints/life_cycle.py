"""The inventory of a paint from stage 1a to stage 5b, per functional unit (section 6)."""

from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import expand, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.lines import Rule, as_given, make_lines, set_columns
from cradleline.rulebooks.paints import formulas
from cradleline.rulebooks.paints.factory import factory_rules
from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.paints.waste import treat, treat_film
from cradleline.rulebooks.settings import Amount, amounts

Lines = Iterator[pl.DataFrame]

_SOLD_KG = pl.col("reference_flow_kg") * pl.col("share")
_PRODUCED_KG = formulas.produced_kg(_SOLD_KG)
_AT_POINT_OF_SALE_KG = formulas.at_point_of_sale_kg(_SOLD_KG)
_APPLIED_KG = formulas.applied_kg(_SOLD_KG)
_PAINTED_M2 = pl.col("maintenance_multiplier") * pl.col("share")
"""The area painted over the 50 years. The car trip and the auxiliaries follow it, not the mass."""

_OF_PAINT = (
    "product_id",
    "variant",
    "product_type",
    "reference_flow_kg",
    "maintenance_multiplier",
    "voc_kg_per_kg",
    "dry_mass_g_per_kg",
    "file",
    "row",
)


class LifeCycle:
    """The life cycle of some paints, each given by its row of `paint_properties`.

    Every frame has rows for each paint and plant, whose amounts carry that plant's `share` of the
    paint's output. Beyond the factory gate the scenario is European, so lines have no location.
    """

    def __init__(self, portfolio: Portfolio, paints: pl.DataFrame, settings: PaintSettings) -> None:
        self.portfolio, self.settings = portfolio, settings
        gate_kg = formulas.produced_kg(pl.col("reference_flow_kg"))
        self.factory = Factory(portfolio, paints, factory_rules(portfolio, settings), gate_kg)
        self.packaging = self.factory.packaging.select(
            *AT_PLANT, "variant", "part", "reference_flow_kg", "share", "material", "kg_per_kg",
            "file", "row",
        )  # fmt: skip
        output = portfolio.output.select(*AT_PLANT, "share")
        self.paint = set_columns(
            lookup(output, paints.select(_OF_PAINT), "product_id"), part="product"
        )
        self.biocides = expand(self.paint.drop("file", "row"), portfolio["biocides"], "product_id")

    def lines(self) -> Lines:
        """Yield the lines of all stages, in the order of the life cycle."""
        yield from self.factory.lines()
        yield from self._distribution()
        yield from self._application()
        yield from self._use_and_end_of_life()

    def _distribution(self) -> Lines:
        """Yield stages 3a to 3d, up to and at the point of sale (section 6.3)."""
        yield from self._haul("3a", _PRODUCED_KG, "to_rdc")
        yield from self._store("3b", _PRODUCED_KG, _AT_POINT_OF_SALE_KG, self.settings.storage_rdc)
        yield from self._haul("3c", _AT_POINT_OF_SALE_KG, "to_pos")
        yield from self._store("3d", _AT_POINT_OF_SALE_KG, _SOLD_KG, self.settings.storage_pos)

    def _haul(self, stage: str, paint_kg: pl.Expr, route: str) -> Lines:
        for load in (self._paint(stage, paint_kg), self._packaging_of(stage, paint_kg)):
            cargo = set_columns(load, cargo=route)
            yield from freight(cargo, "transport", RULES.routes[route], self.portfolio["transport"])

    def _store(
        self, stage: str, arriving_kg: pl.Expr, sold_kg: pl.Expr, storage: Sequence[Amount] | None
    ) -> Lines:
        """Yield the storage of what arrives, and the treatment of what stays unsold."""
        yield as_given(self._from_setting(stage, storage, arriving_kg), Rule("storage", "6.3"))
        yield from self._discard_paint(stage, arriving_kg - sold_kg)
        yield from self._discard_packaging(stage, arriving_kg - sold_kg)

    def _application(self) -> Lines:
        """Yield the auxiliary materials of stage 4a and the paint jobs of 4b (section 6.4)."""
        settings = self.settings
        auxiliaries = self._from_setting("4a", settings.auxiliary_materials, _PAINTED_M2)
        yield as_given(auxiliaries, Rule("auxiliary_materials", "6.4"))
        hot_water = self._from_setting("4b", settings.hot_water, _PAINTED_M2)
        yield as_given(hot_water, Rule("hot_water", "6.4"))

        paint = set_columns(self.paint, stage="4b")
        trip = Rule("car_trip", RULES.car_km_per_m2.section)
        yield make_lines(paint, trip, "car", formulas.car_km(_PAINTED_M2), "km", part="ancillary")
        voc_kg = formulas.emitted_voc_kg(_APPLIED_KG)
        yield make_lines(paint, Rule("voc_on_application", "6.4"), settings.voc_flow, voc_kg)

        yield from self._discard_paint("4b", _SOLD_KG - _APPLIED_KG)
        yield from self._discard_packaging("4b", _SOLD_KG)
        by_mass = auxiliaries.filter(pl.col("unit") == "kg", ~is_water(auxiliaries["activity"]))
        others = self._from_setting("4b", settings.auxiliary_waste, _PAINTED_M2)
        waste = set_columns(pl.concat([by_mass, others]), stage="4b", kg=pl.col("amount"))
        yield from treat(waste, RULES.non_hazardous_waste)

    def _use_and_end_of_life(self) -> Lines:
        """Yield the biocides that leach from the film, and its end of life in stages 5a and 5b."""
        sub_categories = RULES.sub_categories
        for product_type, sub_category in sub_categories.value.items():
            if stage := sub_category.biocides_leach_in:
                biocides = self.biocides.filter(product_type=product_type)
                yield _leaching(biocides, stage, _APPLIED_KG, sub_categories.section)
        yield from treat_film(self.paint.with_columns(kg=formulas.film_kg(_APPLIED_KG)))

    def _discard_paint(self, stage: str, paint_kg: pl.Expr) -> Lines:
        """Yield the treatment of wet paint. What is landfilled gives off its VOC and biocides."""
        route, paint = RULES.non_hazardous_waste, self._paint(stage, paint_kg)
        yield from treat(paint, route)
        landfilled_kg = formulas.landfilled_kg(paint_kg, route.value)
        rule = Rule("voc_from_landfill", route.section)
        voc_kg = formulas.emitted_voc_kg(landfilled_kg)
        yield make_lines(paint, rule, self.settings.voc_flow, voc_kg)
        yield _leaching(self.biocides, stage, landfilled_kg, route.section)

    def _discard_packaging(self, stage: str, paint_kg: pl.Expr) -> Lines:
        """Yield the treatment of the packaging that held a mass of paint."""
        return treat(self._packaging_of(stage, paint_kg), RULES.non_hazardous_waste)

    def _paint(self, stage: str, paint_kg: pl.Expr) -> pl.DataFrame:
        return set_columns(self.paint, stage=stage, kg=paint_kg)

    def _packaging_of(self, stage: str, paint_kg: pl.Expr) -> pl.DataFrame:
        return set_columns(self.packaging, stage=stage, kg=paint_kg * pl.col("kg_per_kg"))

    def _from_setting(
        self, stage: str, items: Sequence[Amount] | None, quantity: pl.Expr
    ) -> pl.DataFrame:
        """Return the items of a study's setting, whose amounts are per unit of the `quantity`."""
        rows = expand(self.paint.drop("file", "row"), amounts(items))
        return set_columns(rows, stage=stage, part="ancillary", amount=pl.col("each") * quantity)


def _leaching(biocides: pl.DataFrame, stage: str, paint_kg: pl.Expr, section: str) -> pl.DataFrame:
    flow, kg = pl.col("substance") + "_to_water", formulas.leached_biocide_kg(paint_kg)
    return make_lines(biocides, Rule("biocide_leaching", section), flow, kg, stage=stage)
