"""The sheets that add the contributions up to stages or modules, and those up to totals."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verifier.comparison import (
    COMPARISON,
    PUBLISHED,
    RECALCULATED,
    TOLERANCE,
    compared,
    sum_formula,
    sum_unless_incomplete,
    tolerance_of,
)
from cradleline.documents.verifier.grid import (
    NOT_COMPLETE,
    NOT_DECLARED,
    Figure,
    Grid,
    Value,
    result_format,
)
from cradleline.documents.verifier.lines import indicator_headings, numbered_stages
from cradleline.model.frames import lacking, lookup
from cradleline.results.scoring.results import SCOPES
from cradleline.rulebooks.base import Stage

_USE, _NOT_USE = "Use stage", "Other stages"
_PRODUCT_STAGE, _LATER, _OUTSIDE = "Product stage", "Later stages", "Outside the total"
_GROUP, _INDICATOR_NUMBER, _OPEN_GAP = "Counts in", "Indicator no.", "Open gap"
_KEYS = (_GROUP, _OPEN_GAP, _INDICATOR_NUMBER, "Stage no.")
_LEAVES_OUT_GAP = "Leaves out a data gap."


class Scope(NamedTuple):
    """A part of the life cycle that has a total of its own."""

    name: str
    group: str | None
    """What its rows have under "Counts in". None stands for all that count in the total."""
    suffix: str | None
    """That of its columns in `footprints`. With None, only its stages are published."""

    def includes(self, group: Value) -> bool:
        """Tell whether the stages of a group belong to it."""
        return group == self.group if self.group else group != _OUTSIDE


def _group(stage: Stage, is_pef: bool) -> str:
    if not stage.in_total:
        return _OUTSIDE
    if is_pef:
        return _USE if stage.is_use else _NOT_USE
    return _PRODUCT_STAGE if stage.module in ("A1", "A2", "A3") else _LATER


def scopes(subject: Subject) -> list[Scope]:
    """List the totals that an assessment declares, beginning with the one of all its stages."""
    is_pef = subject.rulebook.method().is_ef
    if is_pef:
        listed = [
            Scope("Whole life cycle", None, SCOPES["total"]),
            Scope("Without the use stage", _NOT_USE, SCOPES["excl_use_stage"]),
            Scope("Use stage", _USE, SCOPES["use_stage"]),
        ]
    else:
        listed = [
            Scope("Declared modules without D", None, SCOPES["total"]),
            Scope("Product stage, A1–A3", _PRODUCT_STAGE, None),
            Scope("Module D, outside the total", _OUTSIDE, None),
        ]
    groups = {_group(stage, is_pef) for stage in subject.rulebook.stages if stage.declared}
    return [scope for scope in listed if any(map(scope.includes, groups))]


def _remarks(understated: str | None, has_data_gap: bool) -> str | None:
    remarks = {"Understated.": understated, _LEAVES_OUT_GAP: has_data_gap}
    return " ".join(remark for remark, applies in remarks.items() if applies) or None


def _published(row: Mapping[str, Any], column: str = "value") -> Value:
    return row[column] if row["complete"] and row[column] is not None else NOT_COMPLETE


def _stages_with_unknown_amounts(subject: Subject) -> set[str]:
    """Return the stages with a gap that is not accepted, and that no line stands for."""
    open_gaps = subject["gaps"].filter(~pl.col("accepted"))
    return set(lacking(open_gaps, subject["inventory"], ["stage", "activity"])["stage"])


def stage_sheet(subject: Subject, contributions: Grid) -> Grid:
    """Make the sheet with a row for each indicator and stage. That of an EPD is by module."""
    is_pef = subject.rulebook.method().is_ef
    word = "Stage" if is_pef else "Module"
    grid = Grid(
        f"{word}s",
        f"Results by {word.lower()}",
        ["Indicator", word, "Unit", *COMPARISON, "Remark", *_KEYS],
        notes=[
            "Each figure is the sum of the contributions with its stage number. An open gap is "
            "data that no line shows as missing, such as a meter that was not reported. The "
            "sheet Data gaps lists them."
        ],
        key_columns=2,
    )
    groups = {(each.id, each.module): _group(each, is_pef) for each in subject.rulebook.stages}
    results = lookup(subject["stage_results"], numbered_stages(subject), ["stage", "module"])
    units = dict(subject["footprints"].select("indicator", "unit").iter_rows())
    unknown = _stages_with_unknown_amounts(subject)
    stage_numbers = contributions.values("Stage no.")
    for number, (indicator, heading) in enumerate(indicator_headings(subject).items(), start=1):
        values, by_stage = contributions.values(heading), defaultdict(list)
        for stage_number, value in zip(stage_numbers, values, strict=True):
            by_stage[stage_number].append(value)
        tolerance = tolerance_of(values)
        for row in results.filter(indicator=indicator).iter_rows(named=True):
            total, published = sum_unless_incomplete(by_stage[row["stage_number"]]), _published(row)
            # A dataset that lacks a part of its supply chain has values, but is not complete.
            is_open = row["stage"] in unknown or (published == NOT_COMPLETE and total != published)
            total = NOT_COMPLETE if is_open else total
            criteria = f"{contributions.column('Stage no.')},{grid.beside('Stage no.')}"
            formula = sum_formula(
                contributions.column(heading), criteria, f'{grid.beside(_OPEN_GAP)}="yes"'
            )
            figure = Figure(total, result_format(total, indicator), formula)
            if not row["declared"]:
                figure, published, is_open = Figure(NOT_DECLARED), NOT_DECLARED, False
            grid.rows.append(
                [
                    words.indicator_name(indicator), row["stage_name"],
                    words.unit_name(units[indicator]),
                    *compared(grid, figure, published, tolerance),
                    _remarks(row["understated"], bool(row["data_gap"])),
                    groups[row["stage"], row["module"]], is_open, number, row["stage_number"],
                ]
            )  # fmt: skip
    return grid


def _rows_in(scope: Scope, indicator_number: int, stages: Grid) -> Iterator[int]:
    """Yield the rows of the stages that add up to one total."""
    keys = zip(stages.values(_INDICATOR_NUMBER), stages.values(_GROUP), strict=True)
    for row, (number, group) in enumerate(keys):
        if number == indicator_number and scope.includes(group):
            yield row


def total_sheet(subject: Subject, stages: Grid) -> Grid:
    """Make the sheet with a row for each scope and indicator, in that order."""
    grid = Grid(
        "Totals",
        "Totals of each indicator",
        ["Scope", "Indicator", "Unit", *COMPARISON, "Remark", _INDICATOR_NUMBER],
        notes=[f"Each figure is the sum of its rows on the sheet {stages.name}."],
        has_filter=False,
    )
    footprints = subject["footprints"].to_dicts()
    for scope in scopes(subject):
        for number, footprint in enumerate(footprints, start=1):
            rows, indicator = list(_rows_in(scope, number, stages)), footprint["indicator"]
            total = sum_unless_incomplete(stages.value(RECALCULATED, row) for row in rows)
            published = sum_unless_incomplete(stages.value(PUBLISHED, row) for row in rows)
            if scope.suffix is not None and published != NOT_COMPLETE:
                published = footprint[f"value{scope.suffix}"]
            wanted_group = scope.group or f"<>{_OUTSIDE}"
            criteria = (
                f"{stages.column(_INDICATOR_NUMBER)},{grid.beside(_INDICATOR_NUMBER)},"
                f'{stages.column(_GROUP)},"{wanted_group}"'
            )
            formula = sum_formula(stages.column(RECALCULATED), criteria)
            figure = Figure(total, result_format(total, indicator), formula)
            has_gap = any(_LEAVES_OUT_GAP in str(stages.value("Remark", row)) for row in rows)
            grid.rows.append(
                [
                    scope.name, words.indicator_name(indicator), words.unit_name(footprint["unit"]),
                    *compared(grid, figure, published, float(stages.value(TOLERANCE, rows[0]))),
                    _remarks(footprint["understated"], has_gap), number,
                ]
            )  # fmt: skip
    return grid
