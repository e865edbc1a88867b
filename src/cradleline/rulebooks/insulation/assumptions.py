"""Findings that name what the insulation PEFCR leaves open or prints doubtfully."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.findings import finding
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.factory.materials import material_table
from cradleline.rulebooks.insulation.numbers import RULES
from cradleline.rulebooks.insulation.settings import InsulationSettings
from cradleline.rulebooks.settings import STUDY_FILE


def assumptions(portfolio: Portfolio, settings: InsulationSettings) -> Iterator[pl.DataFrame]:
    """Report how this study settles each value that the PEFCR leaves to its Excel annex."""
    types = sorted(set(portfolio["products"]["product_type"]))
    roofs = {RULES.products.value[kind].roof for kind in types}
    lhv = dict(
        material_table(portfolio["materials"], settings.heating_values)
        .select("material", "lhv_mj_per_kg")
        .rows()
    )
    masses = {kind: settings.build_up_masses()[kind] for kind in types}
    burned = dict.fromkeys([*types, *(item for items in masses.values() for item in items)])

    def listed(values: dict[str, float]) -> str:
        return ", ".join(f"{name} {value:g}" for name, value in values.items()) or "none"

    stated = {
        "build_ups": "The build-up in kg per m² is: "
        + "; ".join(f"for {kind}, {listed(items)}" for kind, items in masses.items()),
        "heating_values": "The heating values in MJ per kg are: "
        + listed({name: lhv[name] for name in burned if lhv.get(name)}),
    }
    if "flat_roof" in roofs:
        changed = ", ".join(settings.ancillary_end_of_life)
        stated["ancillary_end_of_life"] = (
            "Bitumen and glue end their life as the plastics of table 16"
            + (f", except as set for {changed}" if changed else "")
        )
    if "pitched_roof" in roofs:
        mj = settings.pitched_roof_demolition_mj_per_kg
        how = (
            "as table 34 gives for the flat roof"
            if mj is None
            else f"with {mj:g} MJ of diesel per kg"
        )
        stated["pitched_roof_demolition_mj_per_kg"] = f"The pitched roof is demolished {how}"
    for setting, words in stated.items():
        message = f"{words}. This is an assumption, which `{setting}` in {STUDY_FILE} changes."
        yield finding(
            "warning", "assumption", message, file=STUDY_FILE, column=setting, subject=setting
        )

    unpacked = portfolio["products"].join(
        portfolio["recipes"].filter(role="packaging"), "product_id", "anti"
    )
    if "cellular_glass_board" in unpacked["product_type"]:
        message = (
            "The default packaging of cellular glass is as table 33 prints it, which is "
            "implausibly little. Add your own to recipes."
        )
        yield finding(
            "warning", "rulebook_figure_doubtful", message, subject="cellular_glass_board"
        )
