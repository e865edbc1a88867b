"""Section 6: the stages from 1a to 5b, per functional unit and plant."""

from collections.abc import Iterator, Sequence

import polars as pl

from cradleline.model.catalog.activities import is_water
from cradleline.model.frames import divide, expand, lookup
from cradleline.rulebooks.factory.allocation import AT_PLANT, Portfolio
from cradleline.rulebooks.factory.model import Factory
from cradleline.rulebooks.factory.transport import freight
from cradleline.rulebooks.lines import Rule, as_given, make_lines, set_columns
from cradleline.rulebooks.paints.factory import factory_rules
from cradleline.rulebooks.paints.numbers import RULES
from cradleline.rulebooks.paints.settings import PaintSettings
from cradleline.rulebooks.paints.waste import treat, treat_film
from cradleline.rulebooks.settings import Amount, amounts
from cradleline.rulebooks.wet_paint import KG_PER_G

Lines = Iterator[pl.DataFrame]


def before_unsold(sold_kg: pl.Expr) -> pl.Expr:
    return divide(divide(sold_kg, 1 - RULES.unsold_at_pos.value), 1 - RULES.unsold_at_rdc.value)


_SOLD = pl.col("reference_flow_kg") * pl.col("share")
_APPLIED = _SOLD * RULES.applied_fraction.value
_AT_POS = divide(_SOLD, 1 - RULES.unsold_at_pos.value)
_PRODUCED = before_unsold(_SOLD)
_JOBS = pl.col("maintenance_multiplier") * pl.col("share")
"""Square metres painted over the 50 years. The car trip and auxiliaries follow these, not mass."""

_PROPERTIES = (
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
    """Every frame has a row per paint and plant, and amounts carry that plant's share.

    `location` is the plant's country up to the factory gate. Beyond it the scenario is European.
    """

    def __init__(self, portfolio: Portfolio, paints: pl.DataFrame, settings: PaintSettings) -> None:
        self.portfolio, self.settings = portfolio, settings
        output = portfolio.output.select(*AT_PLANT, "share")
        properties = paints.select("product_id", *_PROPERTIES)
        self.paint = set_columns(lookup(output, properties, "product_id"), part="product")
        self._unsourced = self.paint.drop("file", "row")

        produced_kg = before_unsold(pl.col("reference_flow_kg"))
        self.factory = Factory(portfolio, paints, factory_rules(portfolio, settings), produced_kg)
        self.packaging = self.factory.packaging.drop("location")
        self.biocides = expand(self._unsourced, portfolio["biocides"], "product_id")

    def lines(self) -> Lines:
        yield from self.factory.lines()
        yield from self._distribution()
        yield from self._application()
        yield from self._film()

    def _packed(self, stage: str, paint_kg: pl.Expr) -> tuple[pl.DataFrame, pl.DataFrame]:
        """A mass of paint, and the packaging around it."""
        return (
            set_columns(self.paint, stage=stage, kg=paint_kg),
            set_columns(self.packaging, stage=stage, kg=paint_kg * pl.col("kg_per_kg")),
        )

    def _from_setting(
        self, stage: str, items: Sequence[Amount] | None, per: pl.Expr
    ) -> pl.DataFrame:
        rows = expand(self._unsourced, amounts(items))
        return set_columns(rows, stage=stage, part="ancillary", amount=pl.col("each") * per)

    def _freight(self, loads: pl.DataFrame, route: str) -> Lines:
        return freight(loads, "transport", RULES.routes[route], self.portfolio["transport"])

    def _leach(self, stage: str, paint_kg: pl.Expr, section: str) -> pl.DataFrame:
        flow = pl.col("substance") + "_to_water"
        amount = paint_kg * pl.col("g_per_kg") * KG_PER_G
        return make_lines(
            self.biocides, Rule("biocide_leaching", section), flow, amount, stage=stage
        )

    def _discard(self, stage: str, paint_kg: pl.Expr, packed_kg: pl.Expr) -> Lines:
        """Wet paint, and the packaging of `packed_kg`. What is landfilled gives off its content."""
        route = RULES.non_hazardous_waste
        paint = set_columns(self.paint, stage=stage, kg=paint_kg)
        yield from treat(paint, route)
        yield from treat(self._packed(stage, packed_kg)[1], route)
        landfilled = paint_kg * (1 - route.value.incinerated)
        voc = landfilled * pl.col("voc_kg_per_kg")
        yield make_lines(
            paint, Rule("voc_from_landfill", route.section), self.settings.voc_flow, voc
        )
        yield self._leach(stage, landfilled, route.section)

    def _distribution(self) -> Lines:
        """3a to 3d. Unsold paint is treated where it is lost."""
        settings = self.settings
        legs = (
            ("3a", "3b", _PRODUCED, _AT_POS, "to_rdc", settings.storage_rdc),
            ("3c", "3d", _AT_POS, _SOLD, "to_pos", settings.storage_pos),
        )
        for hauling, storing, arrives, leaves, route, storage in legs:
            for load in self._packed(hauling, arrives):
                yield from self._freight(
                    set_columns(load.drop("distance_km", strict=False), cargo=route), route
                )
            yield as_given(self._from_setting(storing, storage, arrives), Rule("storage", "6.3"))
            yield from self._discard(storing, arrives - leaves, arrives - leaves)

    def _application(self) -> Lines:
        """4a and 4b."""
        auxiliaries = self._from_setting("4a", self.settings.auxiliary_materials, _JOBS)
        yield as_given(auxiliaries, Rule("auxiliary_materials", "6.4"))
        hot_water = self._from_setting("4b", self.settings.hot_water, _JOBS)
        yield as_given(hot_water, Rule("hot_water", "6.4"))

        paint, car = set_columns(self.paint, stage="4b"), RULES.car_km_per_m2
        trip = Rule("car_trip", car.section)
        yield make_lines(paint, trip, "car", _JOBS * car.value, "km", part="ancillary")
        voc = _APPLIED * pl.col("voc_kg_per_kg")
        yield make_lines(paint, Rule("voc_on_application", "6.4"), self.settings.voc_flow, voc)
        yield from self._discard("4b", _SOLD - _APPLIED, _SOLD)
        solids = auxiliaries.filter(pl.col("unit") == "kg", ~is_water(auxiliaries["activity"]))
        weighed = self._from_setting("4b", self.settings.auxiliary_waste, _JOBS)
        waste = set_columns(pl.concat([solids, weighed]), stage="4b", kg=pl.col("amount"))
        yield from treat(waste, RULES.non_hazardous_waste)

    def _film(self) -> Lines:
        """4c, 5a and 5b. Leached biocides are not deducted from the film."""
        categories = RULES.sub_categories
        for product_type, category in categories.value.items():
            if stage := category.biocides_leach_in:
                applied = (
                    pl.when(pl.col("product_type") == product_type).then(_APPLIED).otherwise(0)
                )
                yield self._leach(stage, applied, categories.section)
        dried = _APPLIED * pl.col("dry_mass_g_per_kg") * KG_PER_G
        yield from treat_film(self.paint.with_columns(kg=dried))
