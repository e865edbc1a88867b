"""The scenario tables of an EPD, for the modules after the factory gate."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeAlias

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.background import dataset_names
from cradleline.documents.epd.boundary import STAGES, in_a_list
from cradleline.documents.epd.content import EMISSION, public_flow_name, public_name
from cradleline.documents.epd.entries import DENSITY, blank, paragraphs
from cradleline.documents.epd.sector_scenarios import of_sector
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Paragraph, Section, Table
from cradleline.documents.layout.blocks import Value
from cradleline.model.catalog.units import convert
from cradleline.model.catalog.vocabulary import kind_of
from cradleline.model.frames import totals
from cradleline.rulebooks.en15804.declaration import Declaration
from cradleline.rulebooks.en15804.tables.layout import OWN_PARAMETERS
from cradleline.rulebooks.en15804.tables.scenarios import FATES
from cradleline.rulebooks.factory.numbers import FREIGHT

Row: TypeAlias = tuple[Value, ...]

_HEADER = ("Parameter", "Value", "Unit")
_IS_DIRECT = ~pl.col("rule").str.contains("/", literal=True)
"""A rule with a slash repeats another module's line, for a loss or for a replacement."""
_ON_SITE = {
    "Ancillary materials": ("material", "packaging", "substance", None),
    "Water use": ("water",),
    "Electricity and other energy": ("energy", "fuel"),
    "Other resource use": ("transport",),
}
_AMOUNT = pl.col("amount")
_ENTERED, _NONE = "The owner", "none"


def distances(epd: Epd) -> dict[str, float]:
    """Return the mean distance of delivery in km, by means of transport."""
    found = (re.fullmatch(r"delivery_(.+)_km", name) for name in epd.parameters)
    return {
        match[1].replace("_", " "): epd.parameters[match[0]]
        for match in found
        if match and epd.parameters[match[0]]
    }


def has_default_delivery(epd: Epd) -> bool:
    """Tell whether the delivery, or that of any averaged product, is a default scenario."""
    return "default_delivery" in epd.parameters


def _assumed_payload_t(epd: Epd) -> float | None:
    """The payload from which the load was calculated, if that is of one type of lorry."""
    loaded = epd.flows.filter(module="A4", activity="lorry").drop_nulls("utilisation")
    types = loaded["variety"].str.extract(r"^lorry_type_(\d+)$").unique()
    if len(types) != 1 or types[0] is None:
        return None
    return FREIGHT.lorries.value[int(types[0])].payload_t


def _vehicle(epd: Epd, datasets: list[str]) -> Iterator[Row]:
    """The company's entry goes first, then what the run knows, and else there is a blank."""

    def row(label: str, column: str, unit: str, known: Value = None, source: str = "") -> Row:
        if (entered := epd.details.entries.get(column)) is not None:
            return label, entered, unit, _ENTERED
        return (label, blank(column), unit, None) if known is None else (label, known, unit, source)

    names = "; ".join(datasets)
    fuel = "Diesel" if "diesel" in names.casefold() else None
    yield row("Vehicle type", "vehicle", "", names or None, "The dataset")
    yield row("Fuel type", "fuel", "", fuel, "The dataset")
    yield row("Average fuel consumption", "fuel_l_per_100_km", "l/100 km")
    yield row("Maximum payload", "payload_t", "t", _assumed_payload_t(epd), FREIGHT.document)


def _without_density(epd: Epd) -> Value:
    """Say why the delivery has no bulk density, or ask for the product's."""
    if epd.average:
        return "differs by product"
    rulebook, product_type = epd.rulebook, epd.assessment["product_type"]
    if isinstance(rulebook, Declaration) and product_type in rulebook.made_on_site:
        return "not applicable: it is made on site"
    return DENSITY


def transport(epd: Epd) -> Table:
    """Describe the delivery in module A4."""
    known, datasets = epd.parameters, dataset_names(epd, epd.flows.filter(module="A4"))
    origin = "Default scenario" if has_default_delivery(epd) else _ENTERED
    rows: list[Row] = [
        (f"Average distance by {mode}", km, "km", origin) for mode, km in distances(epd).items()
    ]
    rows += _vehicle(epd, datasets)
    label = "Capacity utilisation, with empty returns"
    if (share := known.get("delivery_utilisation")) is not None:
        rows.append((label, 100 * share, "%", "The scenario"))
    elif (share := epd.details.number("capacity_utilisation")) is not None:
        rows.append((label, 100 * share, "%", _ENTERED))
    else:
        rows.append((label, blank("capacity_utilisation"), "%", None))
    for label, name, unit in (
        ("Bulk density of the transported product", "delivery_density_kg_per_m3", "kg/m³"),
        ("Volume capacity utilisation factor", "delivery_volume_factor", ""),
    ):
        if known.get(name) is not None:
            rows.append((label, known[name], unit, "Calculated"))
        else:
            rows.append((label, _without_density(epd), unit, None))
    notes = [f"Datasets used: {'; '.join(datasets) or _NONE}."]
    if payload := _assumed_payload_t(epd):
        notes.append(f"The utilisation is that of a lorry with a payload of {payload:g} t.")
    title = "Transport to the building site (A4)"
    return epd.laid_out("transport", Table(title, (*_HEADER, "Source"), rows, notes))


def _amounts(label: str, named: list[tuple[str, float, str]]) -> list[Row]:
    rows: list[Row] = [(f"{label}: {name}", amount, unit) for name, amount, unit in named]
    return rows or [(label, _NONE, "")]


def _flows(epd: Epd, lines: pl.DataFrame) -> list[tuple[str, float, str]]:
    """Sum lines under their public names. A confidential recipe's biocides are not named."""
    named = lines.with_columns(name=words.named("activity", partial(public_flow_name, epd)))
    sums = totals(named, ["name", "unit"], amount=pl.col("amount"))
    return sums.select("name", "amount", "unit").rows()


def _by_fate(epd: Epd, when: str) -> list[tuple[str, float, str]]:
    masses = {label: epd.parameters.get(f"{when}_{fate}_kg") for fate, label in FATES.items()}
    return [(label.lower(), kg, "kg") for label, kg in masses.items() if kg]


def installation(epd: Epd) -> Table:
    """Describe what is used, wasted and released in module A5."""
    lines = epd.flows.filter(_IS_DIRECT, module="A5")
    is_emission = pl.col("activity").str.contains(EMISSION.pattern)
    used = lines.filter(pl.col("rule").is_in(["site_activity", "accessory"]), ~is_emission)
    rows: list[Row] = []
    for label, kinds in _ON_SITE.items():
        names = [name for name in used["activity"] if kind_of(name) in kinds]
        rows += _amounts(label, _flows(epd, used.filter(pl.col("activity").is_in(names))))
    wasted = [
        (words.activity_name(match[1]), kg, "kg")
        for name, kg in epd.parameters.items()
        if (match := re.fullmatch(r"wastage_(.+)_kg", name)) and kg
    ]
    rows += _amounts("Wastage on site", wasted)
    rows += _amounts("Output materials", _by_fate(epd, "installation"))
    rows += _amounts("Direct emissions", _flows(epd, lines.filter(is_emission)))
    return epd.laid_out("installation", Table("Installation in the building (A5)", _HEADER, rows))


def _use(epd: Epd) -> Iterator[Block]:
    declared = [module for module in STAGES["Use stage"] if module in epd.modules]
    rows: list[Row] = []
    for module in declared:
        flows = _flows(epd, epd.flows.filter(_IS_DIRECT, module=module))
        rows += [(words.module_name(module), *flow) for flow in flows]
    uptake = epd["inventory"].filter(module="B1", rule="carbonation")["amount"]
    if len(uptake):
        uptake_kg = -float(uptake.sum())
        rows.insert(0, (words.module_name("B1"), "Uptake by carbonation", uptake_kg, "kg CO2"))
    if "B4" in declared and (count := epd.parameters.get("replacements")) is not None:
        rows.append(
            (words.module_name("B4"), "Replacement cycles", count, "in the building's life")
        )
    if rows:
        yield Table("Use stage", ("Module", *_HEADER), rows)
    incomplete = epd["stage_results"].filter(~pl.col("complete"))["module"]
    busy = {*epd["inventory"]["module"], *incomplete}
    if idle := [module for module in declared if module not in busy]:
        yield Paragraph(f"No material or energy flows occur in {in_a_list(idle)}.")


def end_of_life(epd: Epd) -> Table:
    """Describe the removal, the collection and the fates in modules C1 to C4."""
    known = epd.parameters

    def kg(name: str) -> float:
        """A route without a parameter has no mass."""
        return float(known.get(f"end_of_life_{name}_kg") or 0)

    rows = _amounts("Removal", _flows(epd, epd.flows.filter(_IS_DIRECT, module="C1")))
    whole = sum(map(kg, FATES))
    separate, mixed = kg("collected_separately"), kg("collected_mixed")
    rows.append(("Collected separately", separate, "kg"))
    rows.append(("Collected with mixed construction waste", mixed, "kg"))
    if (rest := whole - separate - mixed) > whole * 1e-9:
        rows.append(("Collected in a way that the scenario does not specify", rest, "kg"))
    rows += [(label, kg(fate), "kg") for fate, label in FATES.items()]
    if tkm := known.get("end_of_life_transport_tkm"):
        rows.append(("Transport of the waste", tkm, "tkm"))
    return epd.laid_out("end_of_life", Table("End of life (C1 to C4)", _HEADER, rows))


def _replaced(epd: Epd, has_sign: pl.Expr) -> str:
    """Name the primary materials and the energy in module D whose net amount has a given sign."""
    is_replaced = pl.col("rule").str.contains("(substitution|energy_credit)$")
    net = totals(epd.flows.filter(is_replaced, module="D"), ["activity"], amount=_AMOUNT)
    activities = net.filter(has_sign)["activity"].sort()
    names = (public_name(epd, name.removesuffix("_avoided")) for name in activities)
    return ", ".join(dict.fromkeys(map(words.in_sentence, names)))


def potential(epd: Epd) -> Table:
    """State what reaches module D, and what it replaces."""
    rows: list[Row] = []
    for when, source in (("installation", "A4-A5"), ("end_of_life", "C1-C4")):
        kg = {fate: epd.parameters.get(f"{when}_{fate}_kg") or 0.0 for fate in FATES}
        if whole := sum(kg.values()):
            recycled = (kg["reuse"] + kg["recycling"]) / whole
            burnt = (kg["secondary_fuel"] + kg["energy_recovery"]) / whole
            rows.append((f"For reuse or recycling from {source}", 100 * recycled, "%"))
            label = f"For energy recovery or as secondary fuel from {source}"
            rows.append((label, convert(burnt, "t", "kg"), "kg/t"))
    notes = [f"Substituted materials and energy: {_replaced(epd, _AMOUNT < 0) or _NONE}."]
    if consumed := _replaced(epd, _AMOUNT > 0):
        notes.append(
            "The product takes in more secondary material than it returns, so module D holds a "
            f"load for: {consumed}."
        )
    title = "Reuse, recovery and recycling potential (D)"
    return epd.laid_out("potential", Table(title, _HEADER, rows, notes))


def _other_variants(epd: Epd) -> Iterator[Block]:
    own = epd.assessment
    assessments = epd.subject.run.scan("assessments", own["company"])
    rows = assessments.filter(product_id=own["product_id"], rulebook=own["rulebook"]).collect()
    if others := [words.variant_name(v) for v in rows["variant"] if v != own["variant"]]:
        yield Paragraph(f"Further variants have documents of their own: {in_a_list(others)}.")


def _own_tables(epd: Epd, *, public: bool) -> list[Table]:
    """The rulebook's own tables of parameters. The public gets no row that is confidential."""
    tables = epd.tables(OWN_PARAMETERS)
    if not public or not isinstance(epd.rulebook, Declaration):
        return tables
    rows = (row for table in epd.rulebook.layout.all_tables() for row in table.parameters)
    secret = {row.label for row in rows if row.confidential}
    shown = [replace(each, rows=[r for r in each.rows if r[0] not in secret]) for each in tables]
    return [table for table in shown if table.rows]


def _construction(epd: Epd) -> Iterator[Block]:
    if "A4" in epd.modules:
        yield transport(epd)
    if "A5" in epd.modules:
        yield installation(epd)


def _stage(epd: Epd, modules: tuple[str, ...], blocks: Iterable[Block]) -> list[Block]:
    """The description of a stage's scenario, unless the EPD has none for it."""
    if set(modules).isdisjoint(epd.modules):
        return [Paragraph("Not declared.")]
    if epd.is_of_sector:
        return list(of_sector(epd, modules))
    return list(blocks)


def scenarios(epd: Epd, *, public: bool) -> Section:
    """Write the chapter on the scenarios of all declared modules."""
    product_stage = "These modules rest on the manufacturer's data, and need no scenario."
    construction = _stage(epd, STAGES["Construction stage"], _construction(epd))
    removal = _stage(epd, STAGES["End-of-life stage"], [end_of_life(epd)])
    blocks: list[Block] = [
        Paragraph(f"Amounts are per {epd.unit}."),
        *paragraphs(epd, "scenarios", required=epd.is_of_sector),
        *(_other_variants(epd) if epd.average is None else ()),
        Section("Product stage (A1-A3)", [Paragraph(product_stage)]),
        Section("Construction process stage (A4-A5)", construction, "construction"),
        Section("Use stage (B1-B7)", _stage(epd, STAGES["Use stage"], _use(epd))),
        Section("End-of-life stage (C1-C4)", removal),
        Section("Potential of reuse and recycling (D)", _stage(epd, ("D",), [potential(epd)])),
    ]
    if further := _own_tables(epd, public=public):
        blocks.append(Section("Further technical information", further))
    return Section("LCA: scenarios and additional technical information", blocks)
