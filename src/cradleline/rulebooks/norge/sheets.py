"""The tables of the Norwegian PCR, in its order."""

from collections.abc import Iterator

import polars as pl

from cradleline.rulebooks.en15804.tables.programme import programme_sheets
from cradleline.rulebooks.en15804.tables.scenarios import FATES
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND
from cradleline.rulebooks.norge.numbers import RULES
from cradleline.rulebooks.norge.settings import NorgeSettings
from cradleline.rulebooks.sheets import LEAD, Entry, Presentation, Selection, Sheet, per_kilogram

TOPICS = {"Unit": "declared_unit", "Thickness": "further_units"}
"""The standard tables for which the PCR's own sheets stand in an EPD."""

_UNIT = (
    Entry("Mass", "reference_flow_kg", "kg"),
    Entry("Thickness", "thickness_m", "m"),
    Entry("Density", "density_kg_per_m3", "kg/m³"),
    Entry("Design conductivity", "lambda_w_per_mk", "W/mK"),
    Entry("Declared conductivity", "lambda_declared_w_per_mk", "W/mK"),
    Entry("Service life", "service_life_years", "years"),
    Entry("Replacements", "replacements"),
    Entry("Installation loss", "installation_loss", "fraction"),
    Entry("Delivery by lorry", "delivery_lorry_km", "km"),
    *(
        Entry(f"{label}: {fate.replace('_', ' ')}", f"{when}_{fate}_kg", "kg")
        for when, label in (("installation", "Installation waste"), ("end_of_life", "End of life"))
        for fate in FATES
    ),
)
_OTHER_PROGRAMMES = "Declarations of other programmes may not be comparable."
_NOTES = {
    "functional": (
        _OTHER_PROGRAMMES,
        "The declaration is complete: it covers the whole life cycle.",
        "Waste of the product stage earns nothing under recovered energy.",
    ),
    "declared": (
        _OTHER_PROGRAMMES,
        "The declaration is modular, from cradle to gate, and may not be used for comparison.",
    ),
}


def _thickness(selection: Selection) -> Sheet:
    metres = pl.col("parameter").str.extract(r"^factor_at_(.+)_m$").cast(pl.Float64)
    factors = selection.table("parameters").with_columns(metres=metres).drop_nulls("metres")
    rows = factors.select(*ASSESSMENT, pl.col("metres") * 1000, "value")
    return Sheet(
        "Thickness",
        "The factor by which a thickness multiplies the results",
        (*LEAD, "Thickness, mm", "Factor"),
        rows.sort(*ASSESSMENT, "metres").rows(),
    )


def _content(selection: Selection) -> Sheet:
    columns = {
        "Part": pl.col("part"),
        "Substance": pl.col("material"),
        "Function": pl.col("function"),
        "CAS": pl.col("cas_number"),
        "Hazardous": pl.col("hazardous").replace_strict({True: "yes", False: "no"}, default=None),
        "Risk phrases": pl.col("risk_phrases"),
        "kg": pl.col("kg"),
        "Weight %": pl.col("share") * 100,
    }
    rows = selection.table("contents").select(*ASSESSMENT, **columns)
    return Sheet("Content", "Content of substances", (*LEAD, *columns), rows.rows())


def _results(selection: Selection) -> Iterator[Sheet]:
    """The tables of section 8.2, by the four stages, with the recovered energy apart."""
    stages = {
        f"{name.replace('_', ' ').capitalize()} stage": [m for m in modules if m != BEYOND]
        for name, modules in RULES.stages.value.items()
    }
    columns = {
        **stages,
        "Total": [module for modules in stages.values() for module in modules],
        "Recovered energy, apart": [BEYOND],
    }
    for name, labels in RULES.indicators.value.items():
        yield selection.results(name, labels, columns)


def norwegian_tables(selection: Selection, settings: NorgeSettings) -> Presentation:
    """Present results as the Norwegian PCR does."""
    sheets = [
        selection.listed("Unit", f"The {settings.unit} unit and its scenarios", _UNIT),
        _thickness(selection),
        _content(selection),
        *_results(selection),
        *per_kilogram(selection),
        *programme_sheets(selection),
    ]
    return Presentation(sheets, _NOTES[settings.unit])
