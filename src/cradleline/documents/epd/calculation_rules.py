"""The chapter of an EPD on how it was calculated: unit, boundary, cut-off and allocation."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.epd.background import data_quality, data_sources
from cradleline.documents.epd.boundary import flow_chart, in_a_list, system_boundary
from cradleline.documents.epd.entries import paragraphs
from cradleline.documents.epd.subject import Epd
from cradleline.documents.layout import Block, Bullets, Paragraph, Reference, Section, Table
from cradleline.documents.layout.blocks import Value
from cradleline.documents.reports.parameters import ALLOCATION_AT
from cradleline.rulebooks.en15804.declaration import Declaration
from cradleline.rulebooks.en15804.tables.layout import DEFAULT_SCENARIOS
from cradleline.rulebooks.units import SYMBOLS

_MASS_PER_UNIT = {"m3": "Gross density", "m2": "Grammage"}


def declared_unit(epd: Epd) -> Iterator[Block]:
    """State the unit, its mass, and the factors that convert the results to other units."""
    own = epd.assessment
    quantity, symbol, kg = (
        own["declared_quantity"],
        SYMBOLS[own["declared_unit"]],
        own["reference_flow_kg"],
    )
    yield Paragraph(f"All results refer to {epd.unit}, with its packaging.")
    rows: list[tuple[str, Value, str]] = [("Declared or functional unit", quantity, symbol)]
    if kg:
        rows.append(("Mass of product", kg, "kg"))
        if label := _MASS_PER_UNIT.get(own["declared_unit"]):
            rows.append((label, kg / quantity, f"kg/{symbol}"))
        if own["thickness_m"]:
            rows.append(("Thickness", own["thickness_m"], "m"))
        rows.append(("Conversion factor to 1 kg", 1 / kg, "multiplies each result"))
    else:
        rows.append(("Mass of product", "withheld", "kg"))
    yield epd.laid_out("declared_unit", Table("Declared unit", ("Quantity", "Value", "Unit"), rows))
    yield from epd.tables("further_units")
    if epd.average:
        how = "Each product is calculated by itself. The results are their mean, weighted by the "
        yield Paragraph((f"{how}number of these units produced. See ", Reference("average"), "."))


def assumptions(epd: Epd) -> Iterator[Block]:
    """List the assumptions that matter for reading the results, and the default scenarios."""
    items: list[str] = []
    if len(set(epd.modules) - {"A1", "A2", "A3"}) > 0:
        items.append("The modules after the factory gate are scenarios, not measurements.")
    if (loss := epd.parameters.get("installation_loss")) is not None:
        items.append(
            f"Losses in installation add {words.percent(loss)} to the product. Module A5 holds "
            "their making, delivery and treatment."
        )
    if "utilisation_scaled" in epd.subject.findings()["check"]:
        items.append("The datasets of lorries are scaled to the load that the product allows.")
    if epd["inventory"]["rule"].str.contains("carbonation").any():
        items.append("The carbon dioxide that the product takes up by carbonation is counted.")
    yield Bullets(items or ["The results rest on the manufacturer's data and the background data."])
    yield from epd.tables(DEFAULT_SCENARIOS)


def cut_off(epd: Epd) -> Iterator[Block]:
    """State the rule for leaving flows out, and how many the results leave out."""
    yield Paragraph(epd.form.cut_off)
    gaps = epd["gaps"]
    if not epd.has_gaps:
        yield Paragraph("Every flow in the plant data has a dataset, so none has been cut off.")
    elif gaps.is_empty():
        yield Paragraph("The results leave out data gaps that the study or the rulebook accepts.")
    else:
        count = gaps["activity"].n_unique()
        stages = in_a_list(words.stage_name(s, epd.rulebook) for s in gaps["stage"].unique().sort())
        yield Paragraph(
            f"For lack of data, the results leave out {count} {'flow' if count == 1 else 'flows'}, "
            f"in: {stages}. The project report names each, with the reason."
        )
    yield from paragraphs(epd, "cut_off")


def _co_products(epd: Epd, revenue_above: float | None) -> str:
    rule = "Co-products share their process by mass"
    if revenue_above is not None:
        rule += f", or by revenue if that differs by more than {revenue_above:.0%} per kg"
    bases = epd["parameters"].filter(pl.col("parameter").str.starts_with(ALLOCATION_AT))["text"]
    if epd.is_of_sector:
        return f"{rule}."
    if bases.is_empty():
        return f"{rule}. The product has no co-products."
    return f"{rule}. Here it is shared by {in_a_list(bases.drop_nulls().unique().sort())}."


def _credits(epd: Epd, part: str) -> str:
    """Say what module D credits for the product or its packaging."""
    if epd.is_of_sector:
        return ""
    rules = set(epd.flows.filter(module="D", part=part)["rule"].str.split("/").list.last())
    kinds = {"substitution": "recycled materials", "energy_credit": "recovered energy"}
    if found := [name for rule, name in kinds.items() if rule in rules]:
        return f" Module D holds the benefits of {in_a_list(found)}."
    return " Module D holds its loads and benefits." if rules else " It earns nothing in module D."


def allocation(epd: Epd) -> Table:
    """State each allocation with the modules in which it is made."""
    header = ("Subject", "Modules", "Allocation")
    if not isinstance(epd.rulebook, Declaration):
        return Table("Allocation", header, [], if_empty="The rulebook states no allocation rules.")
    choices = epd.rulebook.choices
    secondary = "They carry only the burdens of their processing and transport."
    if not epd.is_of_sector and "recycled_material" not in epd["inventory"]["rule"]:
        secondary += " The recipe has none."
    rows = [
        ("Secondary materials", "A1, A3", secondary),
        ("Co-products", "A1-A3", _co_products(epd, choices.options.revenue_allocation_above)),
        (
            "Energy, auxiliary and operating materials",
            "A3",
            "What is metered for one product counts for that product. What is metered for a whole "
            "plant is shared among its products by mass.",
        ),
        ("Production waste", "A3", "Its treatment counts in A3, and earns nothing in module D."),
    ]
    if choices.options.packaging_reuse:
        rows.append(("Reused packaging", "A3", "It counts with the share of one use."))
    if "A4" in epd.modules:
        text = "A lorry is shared by mass, or by volume where that limits its load."
        rows.append(("Transport", "A4", text))
    if "A5" in epd.modules:
        text = f"Its treatment counts in A5.{_credits(epd, 'packaging')}"
        rows.append(("Packaging waste", "A5, D", text))
    if "C3" in epd.modules:
        text = f"Its processing counts in C3, and its disposal in C4.{_credits(epd, 'product')}"
        rows.append(("End of life of the product", "C3, C4, D", text))
    return Table("Allocation", header, rows)


def calculation_rules(epd: Epd, *, public: bool) -> Section:
    """Write the chapter on the rules of the LCA, from the unit to comparability."""
    year = epd.settings["year"]
    period = (
        f"The plant data cover the year {year}. The report is dated {epd.settings['report_date']}."
    )
    return Section(
        "LCA: calculation rules",
        [
            Section("Declared or functional unit", list(declared_unit(epd))),
            Section("System boundary", list(system_boundary(epd))),
            Section("Flow chart of the life cycle", [flow_chart(epd)]),
            Section("Estimations and assumptions", list(assumptions(epd))),
            Section("Cut-off criteria", list(cut_off(epd))),
            Section("Data sources", list(data_sources(epd))),
            Section("Data quality", list(data_quality(epd, public=public)), "data_quality"),
            Section("Reporting period", [Paragraph(period)]),
            Section("Allocation", [allocation(epd)]),
            Section("Comparability", [Paragraph(epd.form.comparability)]),
        ],
    )
