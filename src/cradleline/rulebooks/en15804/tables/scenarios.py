"""The tables of the declared modules and of their scenarios."""

from collections.abc import Iterator, Mapping

import polars as pl

from cradleline.model.catalog.units import convert
from cradleline.rulebooks.en15804.numbers import RULES
from cradleline.rulebooks.en15804.tables.layout import DEFAULTS_SHEET
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.sheets import LEAD, NOT_DECLARED, Cell, Entry, Selection, Sheet

FATES = {
    "reuse": "For reuse",
    "recycling": "For recycling",
    "secondary_fuel": "As secondary fuel",
    "energy_recovery": "For energy recovery",
    "thermal_treatment": "For thermal waste treatment",
    "landfill": "For landfill",
    "disposal": "For disposal as mixed waste",
}
"""What can become of a waste, as the published parameters name it and as a table labels it."""

_HEADER = (*LEAD, "Parameter", "Value", "Unit")
_KG_PER_T = convert(1, "t", "kg")
_TRANSPORT = (
    *(
        Entry(f"Mean distance by {mode}", f"delivery_{mode}_km", "km")
        for mode in ("lorry", "train", "barge")
    ),
    Entry("Capacity utilisation, with empty returns", "delivery_utilisation", "fraction"),
    Entry("Bulk density", "delivery_density_kg_per_m3", "kg/m³"),
    Entry("Volume capacity utilisation factor", "delivery_volume_factor"),
)
_END_OF_LIFE = (
    Entry("Collected separately", "end_of_life_collected_separately_kg", "kg"),
    Entry("Collected with mixed construction waste", "end_of_life_collected_mixed_kg", "kg"),
    *(Entry(label, f"end_of_life_{fate}_kg", "kg") for fate, label in FATES.items()),
    Entry("Transport", "end_of_life_transport_tkm", "tkm"),
)


def modules(selection: Selection) -> Sheet:
    """Mark each module as declared or not (PCR 2.22, table 6)."""
    declared = set(selection.table("stage_results").filter("declared")["module"])
    marks = ["X" if module in declared else NOT_DECLARED for module in RULES.modules.value]
    return Sheet("Modules", "Declared life cycle stages", RULES.modules.value, [marks])


def transport(selection: Selection) -> Sheet:
    """Describe the delivery in module A4 (PCR 2.22, table 7)."""
    note = "Add the vehicle type, fuel consumption and payload of the vehicles under Datasets."
    return selection.listed("Transport", "Transport to the building site (A4)", _TRANSPORT, [note])


def _site_wastes(parameters: Mapping[str, Cell]) -> Iterator[tuple[str, Cell]]:
    """Label the masses that are wasted on site, first by material and then by fate."""
    for name, kg in parameters.items():
        if name.startswith("wastage_") and name.endswith("_kg"):
            yield f"Wastage: {name.removeprefix('wastage_').removesuffix('_kg')}", kg
    for fate, label in FATES.items():
        if (name := f"installation_{fate}_kg") in parameters:
            yield label, parameters[name]


def installation(selection: Selection) -> Sheet:
    """List what is used and what is wasted in module A5 (PCR 2.22, table 8)."""
    is_used_on_site = pl.col("rule").is_in(["site_activity", "accessory"])
    lines = selection.table("inventory").filter(is_used_on_site, module="A5")
    used = lines.select(*ASSESSMENT, pl.format("On site: {}", "activity"), "amount", "unit")
    wasted = [
        (*key, label, kg, "kg")
        for key, own in selection.parameters.items()
        for label, kg in _site_wastes(own)
    ]
    rows = sorted([*used.rows(), *wasted], key=lambda row: str(row[:2]))
    return Sheet("Installation", "Installation (A5)", _HEADER, rows)


def end_of_life(selection: Selection) -> Sheet:
    """Describe the collection and the fates in modules C1 to C4 (PCR 2.22, table 14)."""
    return selection.listed("End of life", "Disposal (C1 to C4)", _END_OF_LIFE)


def _recovered(parameters: Mapping[str, Cell]) -> Iterator[tuple[str, float, str]]:
    for when, source in (("installation", "A4-A5"), ("end_of_life", "C1-C4")):
        kg = {fate: float(parameters.get(f"{when}_{fate}_kg") or 0) for fate in FATES}
        if whole := sum(kg.values()):
            recycled = kg["reuse"] + kg["recycling"]
            burnt = kg["secondary_fuel"] + kg["energy_recovery"]
            yield f"For reuse or recycling from {source}", 100 * recycled / whole, "%"
            label = f"For energy recovery or as secondary fuel from {source}"
            yield label, _KG_PER_T * burnt / whole, "kg/t"


def potential(selection: Selection) -> Sheet:
    """State the shares of the waste that reach module D (PCR 2.22, table 15)."""
    rows = [(*key, *row) for key, own in selection.parameters.items() for row in _recovered(own)]
    replaced = selection.table("inventory").filter(rule="substitution")["activity"].unique().sort()
    note = f"Substituted primary materials: {', '.join(replaced) or 'none'}."
    return Sheet("Potential", "Reuse, recovery and recycling potential (D)", _HEADER, rows, [note])


def default_scenarios(selection: Selection) -> Iterator[Sheet]:
    """Cite the default and borrowed scenarios that the results rest on, if there are any."""
    is_default = pl.col("parameter").str.starts_with("default_")
    subject = pl.col("parameter").str.strip_prefix("default_").str.replace_all("_", " ")
    rows = selection.table("parameters").filter(is_default).select(*ASSESSMENT, subject, "text")
    if not rows.is_empty():
        yield Sheet(
            DEFAULTS_SHEET,
            DEFAULTS_SHEET,
            (*LEAD, "Scenario", "Taken from"),
            rows.rows(),
            ["The company has given no data of its own for these scenarios."],
        )
