"""The rules of monitoring: those of config/monitoring.yaml, and what a study makes of them."""

from fnmatch import filter as matching
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, Literal, Self, get_args

from pydantic import Field, ValidationInfo, model_validator

from cradleline.model.catalog.cited import Frozen
from cradleline.model.resources import with_rulebooks
from cradleline.model.tables.model import NUMERIC
from cradleline.rulebooks.input_tables import SHIPPED_TABLES, InputTables
from cradleline.study.rulebooks import being_validated

MeasureByType = Literal[
    # Amounts, converted to one unit
    "meter_per_kg",
    "energy_per_kg",
    "plant_output",
    "product_output",
    "ingredient_per_kg",
    "packaging_per_kg",
    "site_activity_per_m3",
    # Inputs of a product that overlap
    "dry_mass_voc_and_water",
    "minerals_per_dry_mass",
    "solvents_per_voc",
    "volatiles_per_litre",
    "tested_per_listed_biocides",
    "biocides_per_additives",
    "volume_solids_difference",
    "seconds_per_swing",
    "design_per_declared_lambda",
    "transport_per_installed_density",
]
"""The measures whose range may depend on the product type."""
Measure = Literal[
    MeasureByType,
    "infrastructure_amount",
    "packaging_per_ingredient",
    # Against other years, months and plants
    "change",
    "completeness_of_other_year",
    "years_ahead",
    "share_copied",
    "distance_from_other_months",
    "distance_from_peers",
    # Inputs of a plant that overlap
    "output_per_input",
    "overlaps",
    "meters_off_together",
    "kg_row_per_largest_row",
    "waste_per_loss",
    "waste_water_per_water",
    "source_per_meter",
    "exported_per_generated",
    "average_per_output",
    "co_product_price_ratio",
    # The background data
    "years_beyond_validity",
    "missing_ratings",
]
_SUBJECT = ("measure", "table", "column")
AMOUNT_UNITS: dict[str, tuple[str, ...]] = dict.fromkeys(
    ["meter_per_kg", "site_activity_per_m3", "infrastructure_amount"],
    ("kg", "kWh", "MJ", "m2", "m3"),
)
"""The measures whose rules must name a unit, with the units in which activities are counted."""


def product_types_like(pattern: str, tables: InputTables = SHIPPED_TABLES) -> list[str]:
    """The product types that a name, or a pattern such as `paint_*`, stands for."""
    return matching(tables.product_types, pattern)


class Bounds(Frozen):
    """The ends of a plausible range. Either may be left open."""

    min: float | None = None
    max: float | None = None


class Rule(Bounds):
    """A plausible range for a `measure`, or for a `column` of a `table`."""

    measure: Measure | None = None
    table: str | None = None
    column: str | None = None
    product_types: tuple[str, ...] = ()
    by_type: dict[str, Bounds] = Field(default_factory=dict)
    """Other bounds for some product types. Of two patterns that fit a type, the later counts."""
    activities: tuple[str, ...] = ()
    """The activities or materials that the rule looks at. * is a wildcard."""
    allows_zero: bool = False
    label: str = ""
    unit: str = ""

    def bounds_of(self, product_type: str) -> Bounds:
        """The range that holds for one product type."""
        ends = {"min": self.min, "max": self.max}
        for pattern, bounds in self.by_type.items():
            if fnmatchcase(product_type, pattern):
                ends |= bounds.model_dump(exclude_none=True)
        return Bounds(**ends)

    @model_validator(mode="after")
    def _is_whole(self, info: ValidationInfo) -> Self:
        tables = being_validated(info.context).tables
        numbers = {
            column.name: "product_id" in table.names
            for table in tables.plant
            if table.name == self.table
            for column in table.columns
            if column.kind in NUMERIC
        }
        of_product = numbers.get(self.column or "")
        if (self.measure is None) == (of_product is None):
            raise ValueError("Give a `measure`, or a `table` with one of its numeric `column`s")
        has_types = of_product or self.measure in get_args(MeasureByType)
        patterns = [*self.product_types, *self.by_type]
        if patterns and not (has_types and all(product_types_like(p, tables) for p in patterns)):
            setting = "product_types" if self.product_types else "by_type"
            raise ValueError(f"`{setting}` needs known types, and a table with a product_id")
        units = AMOUNT_UNITS.get(self.measure or "")
        if units and self.unit not in units:
            raise ValueError(f"Give the `unit` of the activities, one of {', '.join(units)}")
        types = [name for pattern in self.by_type for name in product_types_like(pattern, tables)]
        ranges: list[Bounds] = [self, *map(self.bounds_of, types)]
        for each in ranges:
            bounds = [bound for bound in (each.min, each.max) if bound is not None]
            if not bounds or bounds[0] > bounds[-1]:
                raise ValueError("Give a `min`, a `max`, or both in order")
        return self


@cache
def shipped_rules() -> dict[str, Rule]:
    """Cradleline's own rules, before a study has changed any."""
    shipped = with_rulebooks("monitoring.yaml")
    return {name: Rule.model_validate(rule) for name, rule in shipped.items()}


def _with_bounds(shipped: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """The shipped settings under the given ones. A shipped bound that is in the way is opened."""
    merged = shipped | given
    least, most = merged.get("min"), merged.get("max")
    if isinstance(least, int | float) and isinstance(most, int | float) and least > most:
        return merged | {end: None for end in ("min", "max") if end not in given}
    return merged


def _changed(shipped: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    """One shipped rule with a study's settings. Its `min` or `max` holds for every type."""
    if any(given.get(name) not in (None, shipped.get(name)) for name in _SUBJECT):
        is_complete = given.get("measure") or (given.get("table") and given.get("column"))
        if is_complete:
            # The study has a rule of its own, which only shares the name.
            return given
    own_types = given.get("by_type", {})
    if not isinstance(own_types, dict):
        return shipped | given
    ends: dict[str, Any] = {end: given[end] for end in ("min", "max") if end in given}
    by_type = {
        pattern: _with_bounds(bounds, ends)
        for pattern, bounds in shipped.get("by_type", {}).items()
    }
    for pattern, bounds in own_types.items():
        earlier = by_type.pop(pattern, {})
        by_type[pattern] = _with_bounds(earlier, bounds) if isinstance(bounds, dict) else bounds
    return _with_bounds(shipped, given) | {"by_type": by_type}


def with_defaults(given: Any, info: ValidationInfo) -> Any:
    """A study's rules over the shipped ones, setting by setting. `false` switches one off."""
    if not isinstance(given, dict):
        return given
    shipped = being_validated(info.context).ranges()
    return shipped | {
        name: _changed(shipped.get(name, {}), rule) if isinstance(rule, dict) else rule
        for name, rule in given.items()
    }
