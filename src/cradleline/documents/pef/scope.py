"""The scope of a study: its functional unit, boundary, allocation, electricity and method."""

from collections.abc import Iterator
from itertools import groupby

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import (
    Blank,
    Block,
    Box,
    Bullets,
    Diagram,
    Facts,
    Paragraph,
    Section,
    Step,
    Table,
    Text,
)
from cradleline.documents.layout.blocks import Value
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.kept import UNAVAILABLE
from cradleline.documents.pef.rules import stated
from cradleline.documents.pef.wording import listing, source_of, table_of, without_empty_columns
from cradleline.model.frames import totals

_SITUATIONS = (
    "Each box counts its processes by their situation in the data needs matrix. In situation 1 the "
    "company runs the process or has its own figures for an emission. In situation 2 it has a "
    "supplier's data, and in situation 3 it has neither."
)
_STEPS = {
    "Raw materials": ("A1", "A2"),
    "Manufacturing": ("A3",),
    "Construction": ("A4", "A5"),
    "Use": ("B",),
    "End of life": ("C",),
}
"""The rows of the diagram for a rulebook that assigns its stages to modules of EN 15804."""
_ELECTRICITY = {
    "electricity_on_site": "generation on site",
    "electricity_supplier_product": "a supplier's electricity product",
    "electricity_supplier_mix": "a supplier's mix",
    "electricity_residual_mix": "the dataset that the study uses for the country's residual mix",
}


def _functional_unit(data: ReportData) -> Section:
    unit = data.assessment["declared_unit_words"]
    facts: list[tuple[str, Value]] = [
        ("Functional unit", unit[:1].upper() + unit[1:]),
        *stated(data.rules.function, {}).items(),
    ]
    if kg := data.assessment["reference_flow_kg"]:
        facts.append(("Reference flow", f"{words.number(kg)} kg of product"))
    blocks: list[Block] = [Facts(facts)]
    if rule := data.rules.reference_flow:
        blocks += [Paragraph(rule.value), Paragraph(source_of(rule), quiet=True)]
    if stage := data.rules.build_up_stage:
        blocks.append(_build_up(data, stage.value))
    return Section("Functional unit and reference flow", blocks, "functional-unit")


def _build_up(data: ReportData, stage: str) -> Table:
    """List the materials besides the product. They are the rulebook's, not the company's."""
    lines = data.subject["inventory"].filter(
        pl.col("rule").is_in(["virgin_material", "recycled_material", "virgin_share_of_recycled"]),
        stage=stage,
        part="ancillary",
    )
    lines = lines.with_columns(pl.col("activity").str.strip_suffix("_recycled"))
    return table_of(
        "Materials of the build-up, per functional unit",
        totals(lines, ["activity", "unit"], amount=pl.col("amount")),
        {
            "Material": words.named("activity", words.activity_name),
            "Amount": "amount",
            "Unit": "unit",
        },
        "Replacements during the design life are not included here.",
    )


def _stage_ids(data: ReportData) -> list[str]:
    return list(dict.fromkeys(stage.id for stage in data.subject.rulebook.stages))


def _box(data: ReportData, stage: str) -> Box:
    """Draw a stage with its processes by situation. The plant itself is in situation 1."""
    situations = (
        data.subject["data_quality"]
        .filter(stage=stage)
        .drop_nulls("situation")
        .group_by("situation")
        .agg(pl.col("activity").n_unique())
        .sort("situation")
    )
    counts = ", ".join(f"{count} in situation {each}" for each, count in situations.rows())
    if stage == data.subject.review.manufacturing:
        supplies = f" Supplies, emissions and waste: {counts}." if counts else ""
        return Box(data.stage_name(stage), f"Run by the company, in situation 1.{supplies}", "own")
    if counts:
        return Box(data.stage_name(stage), counts)
    if stage in data.subject["gaps"]["stage"]:
        return Box(data.stage_name(stage), "Left out as a data gap", "omitted")
    has_lines = stage in data.subject["inventory"]["stage"]
    return Box(data.stage_name(stage), "Not rated" if has_lines else "No process")


def _step_of(data: ReportData, stage: str) -> str:
    """Name the row of the diagram in which a stage is drawn."""
    for whole in data.subject.review.life_cycle_stages.values():
        if stage in whole.sub_stages:
            return whole.name
    module = next(each.module for each in data.subject.rulebook.stages if each.id == stage) or ""
    return next((name for name, modules in _STEPS.items() if module.startswith(modules)), "Stages")


def _boundary(data: ReportData) -> Section:
    steps = [
        Step(title, [_box(data, stage) for stage in stages], chained=False)
        for title, stages in groupby(_stage_ids(data), lambda stage: _step_of(data, stage))
    ]
    notes, own_data = [_SITUATIONS], data.subject.review.company_stages
    if own_data:
        notes.append(f"Stages {listing(own_data)} make up the company-specific dataset.")
    blocks: list[Block] = [
        Diagram(
            "System boundary from cradle to grave, with the company's own plant", steps, notes=notes
        ),
    ]
    if exclusions := data.rules.exclusions:
        blocks += [Paragraph(exclusions.value), Paragraph(source_of(exclusions), quiet=True)]
    return Section("System boundary", blocks, "boundary")


def _processes(data: ReportData) -> Section:
    described, stages = stated(data.rules.processes, {}), data.subject.rulebook.stages
    rows = [
        [
            data.stage_name(stage),
            ", ".join(each.module for each in stages if each.id == stage and each.module),
            described.get(stage, ""),
        ]
        for stage in _stage_ids(data)
    ]
    table = Table(
        "Processes within the system boundary",
        ["Stage", "Modules", "What it includes"],
        rows,
        ["The confidential part lists every process with its dataset."],
    )
    return Section("Processes", [without_empty_columns(table)], "processes")


def _co_products(data: ReportData) -> Text:
    if data.co_production is None:
        return Blank(f"whether there are co-products ({UNAVAILABLE})")
    if data.co_production.is_empty():
        return "The making of this product yields no co-products."
    text = "The making of this product yields co-products, which the confidential part lists."
    if bases := data.allocation_factors["basis"].unique(maintain_order=True).to_list():
        text += f" They are allocated by {listing(bases)}."
    return text


def _allocation(data: ReportData) -> Section:
    blocks: list[Block] = [Paragraph(_co_products(data))]
    if rules := data.rules.allocation:
        blocks += [Bullets(rules.value), Paragraph(source_of(rules), quiet=True)]
    else:
        blocks.append(Blank("the rules of allocation, which the rulebook does not state"))
    return Section("Allocation", blocks, "allocation")


def _electricity(data: ReportData) -> Iterator[Section]:
    rules = set(data.subject["inventory"].filter(pl.col("amount") > 0)["rule"])
    if not (sources := [name for rule, name in _ELECTRICITY.items() if rule in rules]):
        return
    text = f"Electricity in production is modelled with {listing(sources)}."
    dedicated = data.input_rows("electricity")
    if dedicated is not None and not dedicated.filter(year=data.year).is_empty():
        text += " A source is allocated to this product alone, on the basis of its own meter."
    yield Section("Electricity", [Paragraph(text)], "electricity")


def _method(data: ReportData) -> Section:
    manifest, rulebook = data.subject.run.manifest, data.subject.rulebook
    datasets = data.subject.named(data.subject["inventory"]).drop_nulls("name")["dataset"]
    facts: list[tuple[str, Value]] = [
        ("Rulebook", rulebook.title),
        ("Impact assessment method", rulebook.method().title),
        ("Company data", f"The production of {data.year}"),
        ("Background data", f"{datasets.n_unique()} datasets, listed in the confidential part"),
        ("Software", f"Cradleline {manifest['versions']['cradleline']}"),
        ("Run", data.subject.run.run_id),
    ]
    if collection := data.details.text("data_collection"):
        facts.insert(3, ("Data collection", collection))
    return Section("Method and data", [Facts(facts)], "method")


def scope(data: ReportData) -> Section:
    """Write the scope of the study."""
    sections = [
        _functional_unit(data),
        _boundary(data),
        _processes(data),
        _allocation(data),
        *_electricity(data),
        _method(data),
    ]
    return Section("Scope of the study", sections, "scope")
