"""The tables that describe the product: its properties, content, unit and biogenic carbon."""

from collections.abc import Mapping
from typing import Any

import polars as pl

from cradleline.model.frames import divide
from cradleline.rulebooks.en15804.tables.numbers import RULES
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.sheets import INCOMPLETE, LEAD, Cell, Entry, Selection, Sheet
from cradleline.rulebooks.units import SYMBOLS, DeclaredUnit, amount_in_words

_TECHNICAL_DATA = (
    Entry("Mean density", "density_kg_per_m3", "kg/m³"),
    Entry("Thermal conductivity", "lambda_w_per_mk", "W/mK"),
    Entry("Declared thermal conductivity", "lambda_declared_w_per_mk", "W/mK"),
    Entry("Thickness", "thickness_m", "m"),
    Entry("Coverage", "coverage_m2_per_l", "m²/l"),
    Entry("Reference service life", "service_life_years", "years"),
)
_MASS_PER_UNIT = {"m3": "Gross density, kg/m³", "m2": "Grammage, kg/m²", "kg": "Mass, kg/kg"}


def technical_data(selection: Selection) -> Sheet:
    """List the properties that the calculation rests on (PCR 2.22, tables 2 and 4)."""
    return selection.listed("Technical data", "Technical data and service life", _TECHNICAL_DATA)


def _mass_percent(component: Mapping[str, Any]) -> Cell:
    """A small share need not be disclosed, unless it is that of a substance of high concern."""
    limit = RULES.may_be_given_as_less_than.value
    if component["share"] < limit and not component["svhc"]:
        return f"< {limit * 100:g}"
    return float(component["share"] * 100)


def _concern(component: Mapping[str, Any]) -> str | None:
    if not component["svhc"]:
        return None
    if component["share"] > RULES.svhc_declared_above.value:
        return "Substance of very high concern"
    return "Substance of very high concern, below ECHA's limit for registration"


def content(selection: Selection, unit: DeclaredUnit) -> Sheet:
    """List the base materials by share, and the packaging by mass (PCR 2.22, 2.5 and table 3)."""
    named = (*ASSESSMENT, "part", "material", "function", "cas_number")
    rows = [
        (
            *(component[name] for name in named),
            _mass_percent(component),
            component["kg"] if component["part"] == "packaging" else None,
            _concern(component),
        )
        for component in selection.table("contents").iter_rows(named=True)
    ]
    per = SYMBOLS[unit.unit] if unit.quantity == 1 else amount_in_words(unit.quantity, unit.unit)
    header = (*LEAD, "Part", "Component", "Function", "CAS", "Mass %", f"kg per {per}", "Remark")
    return Sheet("Content", "Base materials, and packaging", header, rows)


def declared_unit(selection: Selection, unit: DeclaredUnit) -> Sheet:
    """State the declared unit and its conversion to 1 kg (PCR 2.22, table 5)."""
    symbol, quantity, kg = SYMBOLS[unit.unit], pl.lit(unit.quantity), pl.col("reference_flow_kg")
    columns = {
        symbol: quantity,
        _MASS_PER_UNIT[unit.unit]: divide(kg, quantity),
        f"Conversion to 1 kg, {symbol}/kg": divide(quantity, kg),
    }
    if unit.quantity != 1:
        columns["Factor from the results to 1 kg"] = divide(pl.lit(1.0), kg)
    rows = selection.assessments.filter(kg > 0).select(*ASSESSMENT, **columns)
    title = f"Declared unit: {unit.in_words()}"
    return Sheet("Declared unit", title, (*LEAD, *columns), rows.rows())


def biogenic_carbon(selection: Selection) -> Sheet:
    """State the carbon in the product and in its packaging (PCR 2.22, table 21)."""
    rows = [
        (*key, part, INCOMPLETE if own[name] is None else own[name], own[f"{name}_text"])
        for key, own in selection.parameters.items()
        for part in ("product", "packaging")
        if (name := f"biogenic_carbon_in_{part}_kg") in own
    ]
    notes = [
        "1 kg of carbon is 44/12 kg of CO2.",
        "Packaging that is used several times counts with the share of one use, as in A3.",
    ]
    title = "Biogenic carbon at the factory gate"
    return Sheet("Biogenic carbon", title, (*LEAD, "In", "kg C", "5% rule"), rows, notes)
