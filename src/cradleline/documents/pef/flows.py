"""The life cycle inventory: its main elementary flows in public, and all of them in the annex."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.layout import Blank, Block, Callout, Paragraph, Section, Table
from cradleline.documents.pef.data import ReportData
from cradleline.documents.pef.kept import UNAVAILABLE, LifeCycleInventory
from cradleline.documents.pef.wording import INCOMPLETE, table_of, without_empty_columns
from cradleline.documents.verdicts import in_words
from cradleline.model.folding import counted
from cradleline.model.frames import lookup, totals

_MOST_FLOWS, _LEAST_SHARE = 4, 0.05
"""Cradleline's own limits for the public list of each impact category's largest flows."""
_OWN_EMISSION = "A direct emission that the confidential part names"


def _missing(data: ReportData) -> Blank:
    reason = UNAVAILABLE if data.assessment["status"] == "ok" else "the results are incomplete"
    return Blank(f"elementary flows ({reason})")


def _completeness(inventory: LifeCycleInventory) -> Block:
    """Say whether the flows account for the results."""
    sentences = []
    if count := len(inventory.results_only):
        sentences.append(
            f"For {counted(count, 'dataset')}, the source states results only and no elementary "
            "flows. The results include these datasets, but the inventory cannot."
        )
    if inventory.shortfall:
        sentences.append(in_words(inventory.shortfall))
    if sentences:
        return Callout(" ".join(sentences), "warning", "The inventory is incomplete")
    return Paragraph("Characterised with the method's factors, these flows give the results.")


def _compartment(category: str | None) -> str:
    """Shorten a path such as "Emissions/Emissions to air/..." to its last level."""
    return (category or "Not stated").rpartition("/")[2].strip()


def _own_emissions(data: ReportData, inventory: LifeCycleInventory) -> set[str]:
    """Name the flows that come mostly from the company's own figures, such as a blowing agent.

    They could disclose an ingredient. A paint's VOC cannot, since its content is public.
    """
    lines = data.subject["inventory"].filter(~pl.col("rule").str.contains("(^|/)voc_"))
    direct = totals(lines.rename({"dataset": "flow"}), "flow", direct=pl.col("dataset_amount"))
    whole = totals(inventory.flows, ["flow", "flow_name"], amount=pl.col("amount"))
    rows = lookup(whole, direct, "flow", "inner")
    return set(rows.filter(pl.col("direct").abs() > pl.col("amount").abs() / 2)["flow_name"])


def _largest_flows(data: ReportData, inventory: LifeCycleInventory) -> Iterator[list[str]]:
    relevant = data.subject["hotspots"].filter(level="category")["item"]
    results = data.subject["footprints"].filter(pl.col("value") != 0, "complete")
    results = results.filter(pl.col("understated").is_null())
    own_emissions = _own_emissions(data, inventory)
    by_indicator = {row["indicator"]: row for row in results.iter_rows(named=True)}
    for indicator in (each for each in relevant if each in by_indicator):
        total = by_indicator[indicator]
        flows = inventory.impacts.filter(
            (pl.col("value") / total["value"]).abs() >= _LEAST_SHARE, indicator=indicator
        )
        largest = flows.sort(-pl.col("value").abs(), "flow_name").head(_MOST_FLOWS)
        for name, category, value in largest.select("flow_name", "category", "value").rows():
            yield [
                words.indicator_name(indicator),
                _OWN_EMISSION if name in own_emissions else name or "Unnamed flow",
                _compartment(category),
                words.quantity(value, indicator, total["unit"]),
                words.percent(value / total["value"]),
            ]


def main_flows(data: ReportData) -> Section:
    """Write the public section, with the flows that cause most of each relevant category."""
    inventory = data.kept.inventory
    blocks: list[Block] = [_missing(data)]
    if inventory is not None:
        inputs = inventory.flows.filter(direction="Input").height
        blocks = [
            Paragraph(
                f"The life cycle inventory has {counted(inventory.flows.height, 'elementary flow')}"
                f": {inputs:,} from nature and {inventory.flows.height - inputs:,} to nature, "
                "counted by compartment and location. The confidential part lists them all."
            ),
            _completeness(inventory),
            Table(
                "Largest elementary flows in the most relevant impact categories",
                ["Impact category", "Elementary flow", "Compartment", "Contribution", "Share"],
                list(_largest_flows(data, inventory)),
                [f"It lists up to {_MOST_FLOWS} flows with at least {_LEAST_SHARE:.0%} each."],
                if_empty=f"No known flow makes {_LEAST_SHARE:.0%} of such a category.",
            ),
        ]
    return Section("Elementary flows", blocks, "flows")


def _results_only(data: ReportData, inventory: LifeCycleInventory) -> Table:
    used = data.subject.named(data.subject["inventory"]).drop_nulls("name")
    names = dict(used.select("dataset", "name").rows())
    rows = [[names.get(dataset, dataset), dataset] for dataset in inventory.results_only]
    return Table("Datasets that state results only", ["Dataset", "Id"], rows)


def all_flows(data: ReportData) -> Section:
    """Write the annex with every elementary flow, per functional unit."""
    inventory = data.kept.inventory
    if inventory is None:
        return Section("Life cycle inventory", [_missing(data)], "inventory")
    blocks = [_completeness(inventory)]
    if inventory.results_only:
        blocks.append(_results_only(data, inventory))
    amount = pl.col("amount").map_elements(lambda value: f"{value:.2E}", return_dtype=pl.String)
    columns: dict[str, str | pl.Expr] = {
        "Elementary flow": pl.coalesce("flow_name", "flow"),
        "Compartment": words.named("category", _compartment),
        "Location": "location",
        "Amount": amount.fill_null(INCOMPLETE),
        "Unit": "unit",
    }
    flows = inventory.flows.sort("category", pl.col("flow_name").str.to_lowercase(), "location")
    for direction, title in (("Input", "Inputs from nature"), ("Output", "Outputs to nature")):
        rows = flows.filter(direction=direction)
        table = table_of(f"{title}, per functional unit", rows, columns)
        blocks.append(without_empty_columns(table))
    return Section("Life cycle inventory", blocks, "inventory")
