"""The sheets of the sample that the PEFCRs ask a verifier to check."""

from collections.abc import Iterator

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verifier.formula_parameters import PARAMETERS, sampled_parameters
from cradleline.documents.verifier.grid import NOT_COMPLETE, Cell, Figure, Grid, format_like
from cradleline.documents.verifier.lines import rule_name
from cradleline.documents.verifier.sampling import KINDS, processes, underlying_data
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.results import citations

_SAMPLING_RULES = {
    "company_specific": "Company-specific",
    "situation_2_option_2": "Most relevant, situation 2, option 2",
    "most_relevant_in_situation_3": "Most relevant, situation 3",
    "other": "Other",
}
_BLANK = pl.lit(None, pl.String)
_ACTIVITY = words.named("activity", words.activity_name)


def _stage(subject: Subject) -> pl.Expr:
    return words.named("stage", lambda stage: words.stage_name(stage, subject.rulebook))


def _processes(subject: Subject, rows: pl.DataFrame) -> Grid:
    columns: dict[str, str | pl.Expr] = {
        "Rule name": pl.col("sampled_as").replace(_SAMPLING_RULES),
        "Quota, %": (pl.col("quota") * 100).round().cast(pl.Int64),
        "Selected": "selected",
        "Stage name": _stage(subject),
        "Activity name": _ACTIVITY,
        "Share, %": pl.col("size") * 100,
        "Situation": "situation",
        "Option": "option",
        "DQR": "dqr",
        "Limit": "limit",
        "Dataset": "name",
        "Id": "dataset",
        "Version": "version",
        "Checked by": _BLANK,
    }
    notes = ["Check the dataset and the DQR of each selected process."]
    notes.append("In situation 2, option 2, check all of the dataset's energy and transport too.")
    if rows.is_empty():
        notes = ["No sample can be drawn, since the weighted results are not complete."]
    grid = Grid.of_frame("Processes", "Sample of the processes", rows, columns, notes)
    return grid.with_hidden(rows, {"Rule": "sampled_as", "Stage": "stage", "Activity": "activity"})


def _contribution(points: float | None) -> Figure:
    if points is None:
        return Figure(NOT_COMPLETE)
    written = words.result(points, SINGLE_SCORE)
    return Figure(points * words.MICROPOINTS_PER_POINT, format_like(written))


def _underlying_data(subject: Subject, lines: pl.DataFrame) -> Grid:
    stages = pl.Enum(list(dict.fromkeys(stage.id for stage in subject.rulebook.stages)))
    lines = lines.sort(pl.col("stage").cast(stages), "activity", "dataset", maintain_order=True)
    columns: dict[str, str | pl.Expr] = {
        "Selected": "selected",
        "Kind name": pl.col("kind").replace(KINDS),
        "Stage name": _stage(subject),
        "Activity name": _ACTIVITY,
        "Plant": "plant_id",
        "Amount": "amount",
        "Unit": "unit",
        "Input row": "source",
        "Rule name": words.named("rule", rule_name),
        "Section": "section",
        "Citation": citations.IN_WORDS,
        "Adapted": "adapted",
    }
    named = Grid.of_frame("", "", lines, columns)
    grid = Grid(
        "Underlying data",
        "Sample of the inventory lines of the selected processes",
        [*columns, f"Contribution, {words.SCORE_UNIT}", "Checked by"],
        notes=["These are the published figures. To change an amount, use the sheet Inventory."],
        rows=[
            [*cells, _contribution(points), None]
            for cells, points in zip(named.rows, lines["contribution"], strict=True)
        ],
    )
    ids = {heading: heading.lower() for heading in ("Kind", "Stage", "Activity", "Rule")}
    return grid.with_hidden(lines, ids | {"Contribution, Pt": "contribution"})


def _formula_parameters(subject: Subject, lines: pl.DataFrame) -> Grid:
    materials = subject["circular_parameters"]
    notes = [
        "Each selected process has its quota of the parameters that set its amounts, those of its "
        "largest lines first. A parameter that has no effect, such as A where nothing is "
        "recycled, is not listed.",
        "The amounts on the sheet Inventory include these parameters, and do not follow a change "
        "that is made here.",
    ]
    if materials.is_empty():
        notes = [
            "The run holds no parameters of the formula for this product. If it was published by "
            "an earlier version of Cradleline, run the study again."
        ]
    grid = Grid(
        "Formula parameters",
        "Sample of the parameters of the Circular Footprint Formula",
        [
            "Selected", "Material", "Use", "Parameter", "Value", "Origin", "Input row",
            "Selected for", "Checked by",
        ],
        notes,
    )  # fmt: skip
    for row in sampled_parameters(materials, lines).iter_rows(named=True):
        use = ", ".join(filter(None, (row["flow"].capitalize(), row["part"])))
        cells: list[Cell] = [row["selected"], words.activity_name(row["material"]), use]
        cells += [PARAMETERS[row["parameter"]].name, row["value"], row["origin"], row["source"]]
        activities = "; ".join(map(words.activity_name, row["selected_for"] or ()))
        grid.rows.append([*cells, activities, None])
    return grid


def sample_sheets(subject: Subject) -> Iterator[Grid]:
    """Yield the samples of the processes, of their lines and of their parameters."""
    rows = subject.named(processes(subject["data_quality"])).sort("sampled_as", maintain_order=True)
    lines = underlying_data(subject, rows.filter("selected"))
    yield _processes(subject, rows)
    yield _underlying_data(subject, lines)
    yield _formula_parameters(subject, lines)
