"""The tables of the Norwegian PCR, in its order."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents.exports.selection import LEAD, Selection
from cradleline.documents.exports.workbook import Sheet
from cradleline.rulebooks.lines import ASSESSMENT, BEYOND
from cradleline.rulebooks.norge.numbers import RULES

_UNIT = (
    ("Mass", "reference_flow_kg", "kg"),
    ("Thickness", "thickness_m", "m"),
    ("Density", "density_kg_per_m3", "kg/m³"),
    ("Design conductivity", "lambda_w_per_mk", "W/mK"),
    ("Declared conductivity", "lambda_declared_w_per_mk", "W/mK"),
    ("Service life", "service_life_years", "years"),
    ("Replacements", "replacements", ""),
    ("Installation loss", "installation_loss", "fraction"),
    ("Delivery by lorry", "delivery_lorry_km", "km"),
    *(
        (f"{label}: {fate.replace('_', ' ')}", f"{when}_{fate}_kg", "kg")
        for when, label in (("installation", "Installation waste"), ("end_of_life", "End of life"))
        for fate in (
            "reuse",
            "recycling",
            "secondary_fuel",
            "energy_recovery",
            "thermal_treatment",
            "landfill",
            "disposal",
        )
    ),
)


def sheets(selection: Selection) -> Iterator[Sheet]:
    settings = selection.run.manifest["settings"]["rulebooks"][selection.rulebook]
    unit, notes = (
        "1 m² with R = 1 m²K/W",
        ["Declarations of other programmes may not be comparable."],
    )
    if settings["unit"] == "functional":
        unit += f", over {settings['building_life_years']:g} years"
        notes.append("The declaration is complete: it covers the whole life cycle.")
        notes.append("Waste of the product stage earns nothing under recovered energy.")
    else:
        notes.append(
            "The declaration is modular, from cradle to gate, and may not be used for comparison."
        )
    yield selection.general(unit, notes)
    yield selection.listed("Unit", f"The {settings['unit']} unit and its scenarios", _UNIT)

    factors = selection.table("parameters").with_columns(
        metres=pl.col("parameter").str.extract(r"^factor_at_(.+)_m$").cast(pl.Float64)
    )
    rows = (
        factors.drop_nulls("metres")
        .select(*ASSESSMENT, pl.col("metres") * 1000, "value")
        .sort(*ASSESSMENT, "metres")
    )
    yield Sheet(
        "Thickness",
        "The factor by which a thickness multiplies the results",
        (*LEAD, "Thickness, mm", "Factor"),
        rows.rows(),
    )
    hazardous = pl.col("hazardous").replace_strict({True: "yes", False: "no"}, default=None)
    content = selection.table("contents").select(
        *ASSESSMENT,
        "part",
        "material",
        "function",
        "cas_number",
        hazardous,
        "risk_phrases",
        "kg",
        pl.col("share") * 100,
    )
    header = (
        *LEAD,
        "Part",
        "Substance",
        "Function",
        "CAS",
        "Hazardous",
        "Risk phrases",
        "kg",
        "Weight %",
    )
    yield Sheet("Content", "Content of substances", header, content.rows())

    stages = {
        f"{name.replace('_', ' ').capitalize()} stage": [m for m in modules if m != BEYOND]
        for name, modules in RULES.stages.value.items()
    }
    columns = {
        **stages,
        "Total": [m for modules in stages.values() for m in modules],
        "Recovered energy, apart": [BEYOND],
    }
    yield from selection.results(RULES.indicators.value, columns)
    yield selection.datasets()
    yield selection.gaps()
