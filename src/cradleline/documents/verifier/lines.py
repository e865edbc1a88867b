"""The sheets that lead from each inventory line's amount to its contributions.

One sheet finds a row of another by a number that is given here. So a formula holds no name that a
user has typed, and it stays right when the verifier sorts a table.
"""

from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verifier.grid import (
    DATA_GAP,
    NOT_COMPLETE,
    Figure,
    Grid,
    Value,
    result_format,
)
from cradleline.model.catalog.units import conversion, dimension
from cradleline.model.frames import first_per, lookup
from cradleline.results import citations

_NO_DATASET, _BUILT_IN = "none", "built in"
_WITHOUT_DATASET = {_NO_DATASET: "Data gap", _BUILT_IN: "Built in", None: "No dataset"}
_DATASET = ("dataset", "version", "adapted", "dataset_unit", "impact_id", "only_for")
"""What sets a row of the dataset values apart. Lines without a dataset have one per activity."""


class LineSheets(NamedTuple):
    """The three sheets, in the order of the calculation."""

    inventory: Grid
    dataset_values: Grid
    contributions: Grid


def indicator_headings(subject: Subject) -> dict[str, str]:
    """Give each published indicator the heading of its column, which ends with its unit."""
    units = subject["footprints"].select("indicator", "unit")
    return {
        indicator: f"{words.indicator_name(indicator)}\n{words.unit_name(unit)}"
        for indicator, unit in units.iter_rows()
    }


def numbered_stages(subject: Subject) -> pl.DataFrame:
    """List each published `stage` and `module` with its `stage_number` and its `stage_name`."""

    def name(stage: str, module: str | None) -> str:
        if module is not None and not subject.rulebook.method().is_ef:
            return words.module_name(module)
        in_words = words.stage_name(stage, subject.rulebook)
        return f"{in_words} ({module})" if module else in_words

    stages = subject["stage_results"].select("stage", "module").unique(maintain_order=True)
    names = pl.Series("stage_name", [name(*row) for row in stages.iter_rows()], pl.String)
    return stages.with_columns(names).with_row_index("stage_number", offset=1)


def rule_name(rule: str) -> str:
    """Name a line's rule, after the rules that repeat the line, such as a replacement."""
    return ": ".join(map(words.plain_name, rule.split("/")))


def numbered_lines(subject: Subject) -> pl.DataFrame:
    """Return the published inventory, with the number of each `line`."""
    return subject["inventory"].with_row_index("line", offset=1)


def _with_factors(lines: pl.DataFrame) -> pl.DataFrame:
    """Split the step from `amount` to `dataset_amount` into a `conversion` and a `factor`.

    A line without a dataset keeps its own unit.
    """
    unit, dataset_unit = pl.col("unit"), pl.col("dataset_unit")
    converted = pl.when(dimension(unit) == dimension(dataset_unit)).then(
        conversion(unit, dataset_unit)
    )
    lines = lines.with_columns(
        conversion=converted.fill_null(1.0), dataset_unit=dataset_unit.fill_null(unit)
    )
    factor = pl.col("dataset_amount") / (pl.col("amount") * pl.col("conversion"))
    return lines.with_columns(factor=factor.round_sig_figs(14).fill_nan(None).fill_null(1.0))


def _dataset_name(row: Mapping[str, str]) -> str:
    """Name a dataset. What has no name, such as an elementary flow, goes by its activity."""
    if row["name"]:
        return words.dataset_name(row["dataset"], row["name"], row["valid_in"])
    activity = words.activity_name(row["activity"])
    kind = _WITHOUT_DATASET.get(row["dataset"])
    return f"{kind}: {activity}" if kind else activity


def _datasets(subject: Subject, lines: pl.DataFrame) -> pl.DataFrame:
    """List the datasets as the lines use them, each with a `dataset_number` and its `label`."""
    rows = subject.named(first_per(lines, _DATASET).select(*_DATASET, "activity"))
    labels = pl.Series("label", [_dataset_name(row) for row in rows.to_dicts()], pl.String)
    return rows.with_columns(labels).with_row_index("dataset_number", offset=1)


def _dataset_values(subject: Subject, datasets: pl.DataFrame, headings: dict[str, str]) -> Grid:
    impacts = subject.run.scan("unit_impacts", subject.assessment["company"])
    impacts = impacts.filter(pl.col("impact_id").is_in(datasets["impact_id"].implode()))
    stated = impacts.select("impact_id", "indicator", "value").drop_nulls().collect()
    values = {(impact_id, indicator): value for impact_id, indicator, value in stated.iter_rows()}

    def figure(dataset: Mapping[str, str], indicator: str) -> Figure:
        value = values.get((dataset["impact_id"], indicator), NOT_COMPLETE)
        if dataset["dataset"] == _NO_DATASET:
            value = DATA_GAP
        return Figure(value, result_format(value, indicator), is_input=True)

    grid = Grid(
        "Dataset values",
        "Dataset values, per unit of each dataset",
        ["Dataset no.", "Dataset", "Per", *headings.values(), "Id", "Version", "Adapted"],
        notes=[
            "A dataset has several rows if bindings adapt it in several ways, or if its values "
            "follow the utilisation of a lorry."
        ],
        key_columns=3,
    )
    for row in datasets.iter_rows(named=True):
        lead = row["dataset_number"], row["label"], f"1 {words.unit_name(row['dataset_unit'])}"
        figures = [figure(row, indicator) for indicator in headings]
        dataset_id = None if row["only_for"] else row["dataset"]
        grid.rows.append([*lead, *figures, dataset_id, row["version"], row["adapted"]])
    return grid


def _inventory(lines: pl.DataFrame, unit_in_words: str) -> Grid:
    factors = {"Amount": "amount", "Unit conversion": "conversion", "Further factor": "factor"}
    grid = Grid(
        "Inventory",
        f"Inventory, per {unit_in_words}",
        [
            "Line", "Stage", "Activity", "Amount", "Unit", "Unit conversion", "Further factor",
            "Dataset amount", "Dataset unit", "Dataset no.", "Dataset", "Proxy", "Plant",
            "Country", "Lorry utilisation", "Rule", "Input row", "Citation",
        ],
        notes=[
            "Dataset amount = amount × unit conversion × further factor. The further factor is "
            "the binding's factor. For freight, it also scales the dataset from the utilisation "
            "that it assumes to that of the lorry. A negative amount is a credit."
        ],
        key_columns=3,
    )  # fmt: skip
    for line in lines.with_columns(citation=citations.IN_WORDS).iter_rows(named=True):
        amount, converted, factor = (Figure(line[name], is_input=True) for name in factors.values())
        cells = [grid.beside(heading) for heading in factors]
        dataset_amount = Figure(
            line["amount"] * line["conversion"] * line["factor"],
            formula=f'IF(COUNT({",".join(cells)})=3,{"*".join(cells)},"{NOT_COMPLETE}")',
        )
        grid.rows.append(
            [
                line["line"], line["stage_name"], words.activity_name(line["activity"]),
                amount, words.unit_name(line["unit"]), converted, factor,
                dataset_amount, words.unit_name(line["dataset_unit"]),
                line["dataset_number"], line["label"], line["proxy"], line["plant_id"],
                line["location"], line["utilisation"], rule_name(line["rule"]), line["source"],
                line["citation"],
            ]
        )  # fmt: skip
    return grid


def _contribution(amount: Value, per_unit: Value) -> Value:
    if isinstance(amount, str) or isinstance(per_unit, str):
        return DATA_GAP if per_unit == DATA_GAP else NOT_COMPLETE
    return amount * per_unit


def _contributions(
    lines: pl.DataFrame, inventory: Grid, datasets: Grid, headings: dict[str, str]
) -> Grid:
    lead = ["Line", "Stage", "Activity", "Stage no.", "Dataset amount", "Dataset row"]
    grid = Grid(
        "Contributions",
        "Contribution of each line",
        [*lead, *headings.values()],
        notes=["Contribution = dataset amount × dataset value."],
        key_columns=3,
    )
    columns = {indicator: datasets.column(heading) for indicator, heading in headings.items()}
    for position, line in enumerate(lines.iter_rows(named=True)):
        in_inventory = f"MATCH({grid.beside('Line')},{inventory.column('Line')},0)"
        amount = Figure(
            inventory.value("Dataset amount", position),
            formula=f"INDEX({inventory.column('Dataset amount')},{in_inventory})",
        )
        dataset_number = f"INDEX({inventory.column('Dataset no.')},{in_inventory})"
        dataset_row = Figure(
            line["dataset_number"],
            formula=f"MATCH({dataset_number},{datasets.column('Dataset no.')},0)",
        )
        amount_cell, row_cell = grid.beside("Dataset amount"), grid.beside("Dataset row")
        figures = []
        for indicator, heading in headings.items():
            per_unit = f"INDEX({columns[indicator]},{row_cell})"
            formula = (
                f"IF(COUNT({amount_cell},{per_unit})=2,{amount_cell}*{per_unit},"
                f'IF({per_unit}="{DATA_GAP}","{DATA_GAP}","{NOT_COMPLETE}"))'
            )
            value = _contribution(amount.value, datasets.value(heading, line["dataset_number"] - 1))
            figures.append(Figure(value, result_format(value, indicator), formula))
        names = line["line"], line["stage_name"], words.activity_name(line["activity"])
        grid.rows.append([*names, line["stage_number"], amount, dataset_row, *figures])
    return grid


def line_sheets(subject: Subject) -> LineSheets:
    """Make the sheets of the inventory, the dataset values and the contributions."""
    lines = lookup(numbered_lines(subject), numbered_stages(subject), ["stage", "module"])
    has_no_dataset = pl.col("dataset").is_in([_NO_DATASET, _BUILT_IN]).fill_null(True)
    lines = _with_factors(lines).with_columns(only_for=pl.when(has_no_dataset).then("activity"))
    datasets, headings = _datasets(subject, lines), indicator_headings(subject)
    lines = lookup(lines, datasets.select(*_DATASET, "dataset_number", "label"), _DATASET)
    inventory = _inventory(lines, words.unit_name(subject.assessment["declared_unit_words"]))
    values = _dataset_values(subject, datasets, headings)
    return LineSheets(inventory, values, _contributions(lines, inventory, values, headings))
