"""The sections that show the recipe and the plant data, which only the verifier gets."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Blank, Block, Callout, Facts, Paragraph, Section, Table
from cradleline.documents.pef import description, flows, hotspots, inventory_tables, quality
from cradleline.documents.pef.contributions import TREATMENT
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.gaps import NO_GAPS
from cradleline.documents.pef.kept import UNAVAILABLE
from cradleline.documents.pef.rules import MeasurementTable, stated
from cradleline.documents.pef.wording import in_percent, listing, table_of, without_empty_columns
from cradleline.documents.reports.balances import balance_sheets
from cradleline.documents.reports.finding_lists import finding_lists
from cradleline.documents.reports.gaps import gap_table
from cradleline.documents.reports.levers import Levers
from cradleline.documents.reports.parameters import parameter_table
from cradleline.documents.uncertainty.confidential import data_worth_collecting, scenario_savings
from cradleline.model.frames import having, totals

_ACTIVITY = words.named("activity", words.activity_name)


def _as_entered(value: float | str) -> str:
    return words.plain_name(value) if isinstance(value, str) else f"{value:g}"


def _measurements(data: ReportData, wanted: MeasurementTable) -> Block:
    """Print the filled columns of a table of tests. A single row is printed as a list."""
    rows = data.input_rows(wanted.table)
    if rows is None:
        return Blank(f"{wanted.title} ({UNAVAILABLE})")
    filled = [name for name in wanted.columns if rows[name].is_not_null().any()]
    header = [wanted.columns[name] for name in filled]
    cells = [
        [None if row[name] is None else _as_entered(row[name]) for name in filled]
        for row in rows.iter_rows(named=True)
        if filled
    ]
    if len(cells) == 1:
        return Facts(list(zip(header, cells[0], strict=True)), wanted.title)
    return Table(wanted.title, header, cells, if_empty="The company has entered none.")


def _properties(data: ReportData) -> Section:
    blocks: list[Block] = [Facts(description.property_facts(data, confidential=True))]
    blocks += [_measurements(data, wanted) for wanted in stated(data.rules.tests, ())]
    if evidence := data.details.text("evidence"):
        blocks.append(Facts([("Evidence", evidence)]))
    if attachments := data.subject.review.attachments.values():
        names = listing(f"the {words.in_sentence(each)}" for each in attachments)
        blocks.append(Callout(f"The company must attach {names}.", title="Attachments"))
    return Section("Properties and test results", blocks, "tests")


def _co_products(data: ReportData) -> Iterator[Block]:
    if data.co_production is None:
        yield Blank(f"co-products ({UNAVAILABLE})")
    elif data.co_production.is_empty():
        yield Paragraph("There are no co-products and no by-products.")
    else:
        named = data.kept.tables["products"].drop_nulls("name")
        names = dict(named.select("product_id", "name").rows())
        columns: dict[str, str | pl.Expr] = {
            "Plant": data.subject.plant_name(),
            "Product": pl.col("product_id").replace(names),
            "Made in the year": "amount",
            "Unit": "unit",
            "Revenue": "revenue",
            "Co-product of": pl.col("co_product_of").replace(names),
        }
        title = "Co-products and by-products, with their main product"
        yield without_empty_columns(table_of(title, data.co_production, columns))
    if not data.allocation_factors.is_empty():
        yield table_of(
            "Allocation factors",
            data.allocation_factors,
            {
                "Plant": data.subject.plant_name("plant"),
                "Basis": "basis",
                "Product's share": in_percent("factor"),
            },
        )


def _wastes(data: ReportData) -> Section:
    lines = data.subject["inventory"].filter(pl.col("activity").str.contains(TREATMENT))
    waste = table_of(
        "Waste, per functional unit",
        totals(lines, ["stage", "activity", "unit"], amount=pl.col("amount")),
        {
            "Stage": words.named("stage", data.stage_name),
            "Treatment": _ACTIVITY,
            "Amount": "amount",
            "Unit": "unit",
        },
        "Under the Circular Footprint Formula, recycling counts only with the product's share.",
    )
    return Section("Co-products and waste", [*_co_products(data), waste], "wastes")


def _setting(value: object) -> str:
    """Write the value of a setting, which may be an amount of an activity, a list or a mapping."""
    match value:
        case {"activity": str(activity), "amount": float(amount) | int(amount), "unit": str(unit)}:
            return f"{words.activity_name(activity)}, {amount:g} {words.unit_name(unit)}"
        case dict():
            return ", ".join(f"{_setting(key)}: {_setting(each)}" for key, each in value.items())
        case list():
            return "; ".join(map(_setting, value))
    return words.plain_name(str(value))


def _settings(data: ReportData) -> Facts:
    """List what the study has set for this rulebook."""
    rulebook = data.subject.rulebook
    settings = data.subject.run.manifest["settings"]["rulebooks"][rulebook.id]
    rows = [
        (words.activity_name(name), _setting(value))
        for name, value in settings.items()
        if name != "method" and value not in (None, [], {})
    ]
    return Facts([("Method", rulebook.method().title), *rows], "Settings in study.yaml")


def _findings(data: ReportData) -> Section:
    """List every finding. Those to disclose are the study's assumptions."""
    blocks: list[Block] = [
        Paragraph(
            "The study takes the rulebook's default scenarios, which the activity data cites line "
            "by line. Its further assumptions are its settings and the findings to disclose."
        ),
        _settings(data),
        *finding_lists(data.subject),
    ]
    return Section("Assumptions and findings", blocks, "assumptions")


def _not_occurring(data: ReportData) -> Iterator[Table]:
    """List the inputs and emissions that the product's plants have reported as 0."""
    if "meters" not in data.kept.tables:
        return
    product = data.assessment["product_id"]
    meters = having(data.kept.tables["meters"], data.subject["inventory"], "plant_id").filter(
        pl.col("product_id").fill_null(product) == product,
        year=data.year,
    )
    none = meters.filter((pl.col("amount") == 0).all().over("plant_id", "activity"))
    if not none.is_empty():
        named = none.with_columns(_ACTIVITY).group_by("plant_id", maintain_order=True)
        rows = named.agg(pl.col("activity").unique(maintain_order=True).str.join("; "))
        title = "Inputs and outputs that do not occur"
        yield table_of(
            title, rows, {"Plant": data.subject.plant_name(), "Reported as 0": "activity"}
        )


def _activity_data(data: ReportData) -> Section:
    lead = f"Amounts are per functional unit: {data.assessment['declared_unit_words']}."
    table = inventory_tables.activity_data(data.subject)
    blocks: list[Block] = [Paragraph(lead), table, *_not_occurring(data)]
    return Section("Activity data", blocks, "activity-data")


def confidential_sections(data: ReportData) -> list[Section]:
    """Write the sections of the confidential part."""
    subject = data.subject
    gaps = Paragraph(NO_GAPS) if subject["gaps"].is_empty() else gap_table(subject)
    conformance = without_empty_columns(Table.of(subject.conformance(confidential=True)))
    sections = [
        _properties(data),
        hotspots.confidential_hotspots(data),
        Section("Data worth collecting", list(data_worth_collecting(subject)), "variance"),
        Section("Levers", list(Levers(subject).blocks("per functional unit")), "levers"),
        Section("Scenarios", list(scenario_savings(subject)), "scenarios"),
        _wastes(data),
        Section("Data gaps", [gaps], "gaps"),
        _findings(data),
        Section("Parameters", [parameter_table(subject)], "parameters"),
        Section("Conformance", [conformance], "conformance"),
        quality.process_quality(data),
        _activity_data(data),
        Section("Datasets used", [inventory_tables.datasets_used(subject)], "datasets"),
        Section("Balances", [Table.of(each) for each in balance_sheets(subject)], "balances"),
        flows.all_flows(data),
    ]
    return [section for section in sections if section.blocks]
