"""The page docs/reference/checks.md, which `make docs` writes from the catalogue of checks."""

import sys
from collections.abc import Iterator

from cradleline.model.checks import catalogue
from cradleline.study.monitoring import Rule, shipped_rules

_INTRODUCTION = """\
# Checks

Every [finding](../guides/findings.md) names the check that raised it. You need that name to
[waive a warning](../guides/monitoring.md#history-waivers-and-the-score), or to filter with
`cradleline findings --check`. An error cannot be waived.
`make docs` writes this page from `config/`.

The remedies here are general. A finding's own message says what applies to its row.

## Named checks

The kind is `action` if you should correct or confirm something, `disclosure` if a report must
mention it, and `note` if it is only worth knowing. An error always asks for action.

| Check | Kind | Meaning | Remedy |
|---|---|---|---|"""

_RANGES = """
## Plausible ranges

Each of these checks warns when a value is outside its
[plausible range](../guides/monitoring.md#plausible-ranges). The remedy is the same for all: check
the value and its unit. If the value is right, [change the range](../guides/monitoring.md#rules) in
`study.yaml`, or waive the warning. The ranges are Cradleline's own. Shares are given as fractions.

| Check | Value | Plausible range |
|---|---|---|"""

_MEASURES = {
    "meter_per_kg": "A meter per kg of output",
    "energy_per_kg": "A plant's electricity, heat and fuels, in MJ per kg of output",
    "plant_output": "A plant's output, in tonnes a year",
    "product_output": "A product's output, in tonnes a year",
    "ingredient_per_kg": "An ingredient's mass per kg of product",
    "packaging_per_kg": "The packaging's mass per kg of product",
    "packaging_per_ingredient": "The mass of a raw material's packaging per kg of that material",
    "site_activity_per_m3": "An activity at the building per m³ of product",
    "infrastructure_amount": "An item of a factory's infrastructure",
    "dry_mass_voc_and_water": "A paint's dry mass, VOC and water as a share of its mass",
    "minerals_per_dry_mass": "The recipe's pigments and fillers ÷ the dry mass",
    "solvents_per_voc": "The recipe's solvents ÷ the VOC content",
    "volatiles_per_litre": "The kg that evaporate from a litre, by the density and dry mass",
    "tested_per_listed_biocides": "The biocide content of the tests ÷ that of `biocides`",
    "biocides_per_additives": "The biocides ÷ the recipe's additives",
    "volume_solids_difference": "The stated solids by volume less those that the dry mass gives",
    "seconds_per_swing": "A hardness test's seconds ÷ its swings",
    "design_per_declared_lambda": "The design conductivity ÷ the declared one",
    "transport_per_installed_density": "The density in transport ÷ the installed density",
    "change": "The factor by which a meter per kg, or an output, differs from the previous year",
    "completeness_of_other_year": "For a row of another year only, that year's share of the rows",
    "years_ahead": "The years by which a row is later than the study's year and its report date",
    "share_copied": "The share of a plant's rows that equal the previous year's exactly",
    "distance_from_other_months": "The factor by which a month differs from the median month",
    "distance_from_peers": "A meter's distance from comparable plants, in standard deviations",
    "output_per_input": "A plant's products, waste and emissions ÷ its ingredients",
    "overlaps": "The meters that may hold the same emission",
    "meters_off_together": "The kinds of meter that one wrong output would put out of range",
    "kg_row_per_largest_row": "A row in kg among rows in tonnes ÷ the plant's largest row",
    "waste_per_loss": "A plant's waste ÷ its production loss",
    "waste_water_per_water": "The water that a plant discharges ÷ the water that it takes in",
    "source_per_meter": "A source of electricity ÷ the metered electricity",
    "exported_per_generated": "The electricity that is exported ÷ that which is generated",
    "average_per_output": "A plant's `average_output_t` ÷ its production",
    "co_product_price_ratio": "A co-product's revenue per kg ÷ that of its main product",
    "years_beyond_validity": "The years since a dataset's validity ended",
    "missing_ratings": "The data quality ratings that a dataset lacks",
}
_BY_ACTIVITY = (
    "meter_per_kg",
    "ingredient_per_kg",
    "packaging_per_kg",
    "site_activity_per_m3",
    "infrastructure_amount",
)
"""The measures whose rules each bound the amounts of some activities."""
_ACTIVITIES_SHOWN = 4


def _value(rule: Rule) -> str:
    """Say in words which value a rule bounds."""
    if rule.measure is None:
        value = f"The column `{rule.column}` of `{rule.table}`"
    else:
        value = _MEASURES[rule.measure]
    if rule.measure not in _BY_ACTIVITY:
        return value
    if rule.activities == ("*",):
        return f"{value}, for all that no other rule names"
    names = ", ".join(f"`{name}`" for name in rule.activities[:_ACTIVITIES_SHOWN])
    if len(rule.activities) > _ACTIVITIES_SHOWN:
        names += " and others"
    return f"{value}, for {names}"


def _range(rule: Rule) -> str:
    """Say in words which range a rule allows."""
    if rule.min is None:
        ends = f"At most {rule.max:,.10g}"
    elif rule.max is None:
        ends = f"At least {rule.min:,.10g}"
    else:
        ends = f"{rule.min:,.10g} to {rule.max:,.10g}"
    if rule.unit:
        ends += f" {rule.unit}"
    if rule.by_type:
        ends += "; other ends for some product types"
    return ends


def _lines() -> Iterator[str]:
    yield _INTRODUCTION
    for name, entry in sorted(catalogue().items()):
        yield f"| `{name}` | {entry['kind']} | {entry['meaning']} | {entry['remedy']} |"
    yield _RANGES
    for name, rule in sorted(shipped_rules().items()):
        yield f"| `{name}` | {_value(rule)} | {_range(rule)} |"


def check_list() -> str:
    """Write every check with its meaning and its remedy, as a page of Markdown."""
    return "\n".join(_lines()) + "\n"


if __name__ == "__main__":
    sys.stdout.buffer.write(check_list().encode())
