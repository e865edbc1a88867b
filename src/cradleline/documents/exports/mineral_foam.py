"""The tables of the mineral foam PCR, in its order."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents.exports.selection import INCOMPLETE, LEAD, NOT_DECLARED, Selection
from cradleline.documents.exports.workbook import Cell, Sheet
from cradleline.rulebooks.en15804.numbers import RULES as CORE
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.mineral_foam.numbers import RULES

_COMPARABILITY = (
    "EPDs are comparable only under EN 15804 with the same PCR, background data and software, and "
    "for the same function in the building. Those of other programmes may not be comparable."
)
_PLANT_WASTE = "Waste of modules A1 to A3 counts as an output flow, and earns nothing in module D."
_DISCLAIMERS = (
    "1: The category is mainly about low doses of radiation from the nuclear fuel cycle. It leaves "
    "out accidents, exposure at work, underground disposal, and radiation from soil, radon and "
    "building materials.",
    "2: Use the result with care. It is highly uncertain, or there is little experience with it.",
)
_FATES = {
    "reuse": "For reuse",
    "recycling": "For recycling",
    "secondary_fuel": "As secondary fuel",
    "energy_recovery": "For energy recovery",
    "thermal_treatment": "For thermal waste treatment",
    "landfill": "For landfill",
    "disposal": "For disposal as mixed waste",
}


def _content(selection: Selection) -> Sheet:
    rows: list[tuple[Cell, ...]] = []
    for row in selection.table("contents").iter_rows(named=True):
        share, remark = row["share"], None
        if row["svhc"]:
            is_listed = share > RULES.svhc_declared_above.value
            remark = "Substance of very high concern" + (
                "" if is_listed else ", below ECHA's limit for registration"
            )
        is_small = share < RULES.may_be_given_as_less_than.value and not row["svhc"]
        percent = f"< {RULES.may_be_given_as_less_than.value * 100:g}" if is_small else share * 100
        kg = row["kg"] if row["part"] == "packaging" else None
        rows.append(
            (
                row["product_id"],
                row["variant"],
                row["part"],
                row["material"],
                row["function"],
                row["cas_number"],
                percent,
                kg,
                remark,
            )
        )
    return Sheet(
        "Content",
        "Table 3: base materials, and packaging",
        (*LEAD, "Part", "Component", "Function", "CAS", "Mass %", "kg per m³", "Remark"),
        rows,
    )


def _modules(selection: Selection) -> Sheet:
    declared = set(selection.table("stage_results").filter("declared")["module"])
    marks = ["X" if module in declared else NOT_DECLARED for module in CORE.modules.value]
    return Sheet("Modules", "Table 6: declared life cycle stages", CORE.modules.value, [marks])


def _installation(selection: Selection) -> Sheet:
    lines = selection.table("inventory").filter(
        pl.col("rule").is_in(["site_activity", "accessory"]), module="A5"
    )
    rows: list[tuple[Cell, ...]] = list(
        lines.select(*ASSESSMENT, pl.format("On site: {}", "activity"), "amount", "unit").rows()
    )
    for key, own in selection.parameters.items():
        wasted = (name for name in own if name.startswith("wastage_") and name.endswith("_kg"))
        rows += [
            (*key, f"Wastage: {name[len('wastage_') : -len('_kg')]}", own[name], "kg")
            for name in wasted
        ]
        rows += [
            (*key, label, own[name], "kg")
            for fate, label in _FATES.items()
            if (name := f"installation_{fate}_kg") in own
        ]
    return Sheet(
        "Installation",
        "Table 8: installation (A5)",
        (*LEAD, "Parameter", "Value", "Unit"),
        sorted(rows, key=lambda row: str(row[:2])),
    )


def _potential(selection: Selection) -> Sheet:
    rows: list[tuple[Cell, ...]] = []
    for key, own in selection.parameters.items():
        for when, modules in (("installation", "A4-A5"), ("end_of_life", "C1-C4")):
            kg = {fate: float(own.get(f"{when}_{fate}_kg") or 0) for fate in _FATES}
            if whole := sum(kg.values()):
                rows.append(
                    (
                        *key,
                        f"For reuse or recycling from {modules}",
                        100 * (kg["reuse"] + kg["recycling"]) / whole,
                        "%",
                    )
                )
                burnt = kg["secondary_fuel"] + kg["energy_recovery"]
                rows.append(
                    (
                        *key,
                        f"For energy recovery or as secondary fuel from {modules}",
                        1000 * burnt / whole,
                        "kg/t",
                    )
                )
    replaced = selection.table("inventory").filter(rule="substitution")["activity"].unique().sort()
    notes = [
        f"Substituted primary materials: {', '.join(replaced) or 'none'}.",
        "Nothing arises in B2 to B5.",
        _PLANT_WASTE,
    ]
    return Sheet(
        "Potential",
        "Table 15: reuse, recovery and recycling potential (D)",
        (*LEAD, "Parameter", "Value", "Unit"),
        rows,
        notes,
    )


def _scenarios(selection: Selection) -> Iterator[Sheet]:
    delivery = [
        *(
            (f"Mean distance by {mode}", f"delivery_{mode}_km", "km")
            for mode in ("lorry", "train", "barge")
        ),
        ("Capacity utilisation, with empty returns", "delivery_utilisation", "fraction"),
        ("Bulk density", "delivery_density_kg_per_m3", "kg/m³"),
        ("Volume capacity utilisation factor", "delivery_volume_factor", ""),
    ]
    note = "Add the vehicle type, fuel consumption and payload of the vehicles under Datasets."
    yield selection.listed(
        "Transport", "Table 7: transport to the building site (A4)", delivery, [note]
    )
    yield _installation(selection)
    carbonation = [
        ("Reference service life", "service_life_years", "years"),
        ("Reactive ingredients", "reactive_share", "kg/kg"),
        ("Practical maximum uptake", "carbonation_maximum_kg", "kg CO2"),
        ("Uptake in curing (A3, or A5 in situ)", "carbonation_in_curing_kg", "kg CO2"),
        ("Uptake in use (B1)", "carbonation_in_use_kg", "kg CO2"),
        ("Time of curing", "curing_days", "days"),
        ("Evidence", "carbonation_evidence_text", ""),
    ]
    yield selection.listed(
        "Use",
        "Use stage and carbonation",
        carbonation,
        ["No material or energy flows in B2 to B7."],
    )
    disposal = [
        ("Collected separately", "end_of_life_collected_separately_kg", "kg"),
        ("Collected with mixed construction waste", "end_of_life_collected_mixed_kg", "kg"),
        *((label, f"end_of_life_{fate}_kg", "kg") for fate, label in _FATES.items()),
        ("Transport", "end_of_life_transport_tkm", "tkm"),
    ]
    yield selection.listed("End of life", "Table 14: disposal (C1 to C4)", disposal)
    yield _potential(selection)


def _carbon(selection: Selection) -> Sheet:
    rows = [
        (*key, part, INCOMPLETE if own[name] is None else own[name], own[f"{name}_text"])
        for key, own in selection.parameters.items()
        for part in ("product", "packaging")
        if (name := f"biogenic_carbon_in_{part}_kg") in own
    ]
    return Sheet(
        "Biogenic carbon",
        "Table 21: biogenic carbon at the factory gate",
        (*LEAD, "In", "kg C", "5% rule"),
        rows,
        [
            "1 kg of carbon is 44/12 kg of CO2.",
            "Packaging that is used several times counts with the share of one use, as in A3.",
        ],
    )


def sheets(selection: Selection) -> Iterator[Sheet]:
    yield selection.general(
        "1 m³",
        [
            _COMPARABILITY,
            "Module D lies beyond the system boundary, and is never added to A to C.",
            _PLANT_WASTE,
        ],
    )
    technical = [
        ("Mean density", "density_kg_per_m3", "kg/m³"),
        ("Thermal conductivity", "lambda_w_per_mk", "W/mK"),
        ("Reference service life", "service_life_years", "years"),
    ]
    yield selection.listed(
        "Technical data", "Tables 2 and 4: technical data and service life", technical
    )
    yield _content(selection)
    rows = [
        (*key, RULES.declared_unit_m3.value, kg, 1 / float(kg))
        for key, own in selection.parameters.items()
        if (kg := own["reference_flow_kg"])
    ]
    yield Sheet(
        "Declared unit",
        "Table 5: declared unit",
        (*LEAD, "m³", "Gross density, kg/m³", "Conversion to 1 kg, m³/kg"),
        rows,
    )
    yield _modules(selection)
    yield from _scenarios(selection)
    columns = {
        "A1-A3": CORE.modules.value[:3],
        **{module: (module,) for module in CORE.modules.value[3:]},
    }
    tables = {
        name: {each: each for each in listed} for name, listed in CORE.indicators.value.items()
    }
    *before, outputs = selection.results(tables, columns)
    yield from before
    marks = [
        (name, str(kind), str(number or "none"))
        for name, (kind, number) in RULES.disclaimers.value.items()
    ]
    yield Sheet(
        "Disclaimers",
        "Table 19: disclaimers",
        ("Indicator", "ILCD type", "Disclaimer"),
        marks,
        _DISCLAIMERS,
    )
    yield outputs
    yield _carbon(selection)
    yield selection.datasets()
    yield selection.gaps()
