"""The sheets that normalise and weight the totals of a PEF study, and add up its single score."""

from typing import Any

import polars as pl

from cradleline.documents import words
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import in_words
from cradleline.documents.verifier.comparison import (
    COMPARISON,
    PUBLISHED,
    RECALCULATED,
    TOLERANCE,
    compared,
    sum_unless_incomplete,
)
from cradleline.documents.verifier.grid import (
    EXPONENT,
    NOT_COMPLETE,
    Figure,
    Grid,
    Value,
    format_like,
)
from cradleline.documents.verifier.totals import Scope, scopes
from cradleline.model.catalog.methods import SINGLE_SCORE
from cradleline.model.frames import lookup
from cradleline.model.understated import understated_notes

_PER_PERSON, _WEIGHT = "Per person", "Weight, %"
_MICRO = words.MICROPOINTS_PER_POINT


def _categories(subject: Subject) -> pl.DataFrame:
    """Return the rows of `footprints` with the method's factors, and the `position` of each."""
    factors = subject.rulebook.method().table().drop("unit")
    return lookup(subject["footprints"], factors, "indicator").with_row_index("position")


def method_sheet(subject: Subject) -> Grid:
    """Make the sheet of the normalisation factors and the weights, which the formulas use."""
    grid = Grid(
        "Method",
        "Normalisation factors and weights",
        ["Indicator name", "Unit", _PER_PERSON, _WEIGHT, "Most relevant", "Checked by"],
        notes=[
            f"Check all these factors of {subject.rulebook.method().title}, and in its package at "
            "least half the characterisation factors of each most relevant category.",
            *map(in_words, understated_notes(subject["footprints"])),
        ],
        has_filter=False,
    )
    most_relevant = set(subject["hotspots"]["indicator"])
    categories = _categories(subject)
    for row in categories.iter_rows(named=True):
        factors = [
            None if row[name] is None else Figure(row[name], is_input=True)
            for name in ("per_person", "weight_percent")
        ]
        name, unit = words.indicator_name(row["indicator"]), row["unit"]
        grid.rows.append([name, unit, *factors, row["indicator"] in most_relevant, None])
    return grid.with_hidden(categories, {"Indicator": "indicator"})


def _times(value: Value | None, factor: float) -> Value:
    return NOT_COMPLETE if value is None or isinstance(value, str) else value * factor


def _in_micropoints(value: Value, formula: str) -> Figure:
    if isinstance(value, str) or value == 0:
        return Figure(value, "#,##0.00", formula)
    return Figure(value, format_like(words.result(value / _MICRO, SINGLE_SCORE)), formula)


class _ScoreSheet:
    """Fills the sheet, with three blocks for each scope: normalised, weighted and single score."""

    def __init__(self, subject: Subject, totals: Grid, method: Grid) -> None:
        self._subject, self._totals, self._method = subject, totals, method
        self.grid = Grid(
            "Single score",
            "Normalised and weighted results, and the single score",
            ["Scope", "Figure", "Indicator", "Unit", *COMPARISON, "Remark"],
            notes=[
                "Normalised = total ÷ impact per person. Weighted = normalised × weight. The "
                "single score is the sum of the weighted results. One point (Pt) is 1,000,000 µPt."
            ],
            has_filter=False,
        )

    def add_scope(self, scope: Scope) -> None:
        """Append the rows of one scope."""
        first_total = self._totals.values("Scope").index(scope.name)
        categories = _categories(self._subject).drop_nulls("per_person").to_dicts()
        normalised_rows = [
            self._add_normalised(scope, category, first_total + category["position"])
            for category in categories
        ]
        weighted_rows = [
            self._add_weighted(scope, category, row)
            for category, row in zip(categories, normalised_rows, strict=True)
            if category["weight_percent"]
        ]
        if weighted_rows:
            self._add_single_score(scope, weighted_rows)

    def _append(
        self,
        lead: list[str | None],
        figure: Figure,
        published: Value,
        tolerance: float,
        remark: str,
    ) -> int:
        self.grid.rows.append([*lead, *compared(self.grid, figure, published, tolerance), remark])
        return len(self.grid.rows) - 1

    def _add_normalised(self, scope: Scope, category: dict[str, Any], row: int) -> int:
        totals, factor = self._totals, 1 / category["per_person"]
        total = totals.address(RECALCULATED, row)
        per_person = self._method.address(_PER_PERSON, category["position"])
        formula = f'IF(COUNT({total},{per_person})=2,{total}/{per_person},"{NOT_COMPLETE}")'
        is_complete = totals.value(PUBLISHED, row) != NOT_COMPLETE
        return self._append(
            [scope.name, "Normalised", words.indicator_name(category["indicator"]), "person years"],
            Figure(_times(totals.value(RECALCULATED, row), factor), EXPONENT, formula),
            category[f"normalised{scope.suffix}"] if is_complete else NOT_COMPLETE,
            float(totals.value(TOLERANCE, row)) * factor,
            str(totals.value("Remark", row)),
        )

    def _add_weighted(self, scope: Scope, category: dict[str, Any], row: int) -> int:
        grid, factor = self.grid, category["weight_percent"] / 100 * _MICRO
        normalised = grid.address(RECALCULATED, row)
        weight = self._method.address(_WEIGHT, category["position"])
        formula = (
            f"IF(COUNT({normalised},{weight})=2,{normalised}*{weight}/100*{_MICRO:.0f},"
            f'"{NOT_COMPLETE}")'
        )
        is_complete = grid.value(PUBLISHED, row) != NOT_COMPLETE
        return self._append(
            [scope.name, "Weighted", words.indicator_name(category["indicator"]), words.SCORE_UNIT],
            _in_micropoints(_times(grid.value(RECALCULATED, row), factor), formula),
            _times(category[f"weighted{scope.suffix}"] if is_complete else None, _MICRO),
            float(grid.value(TOLERANCE, row)) * factor,
            str(grid.value("Remark", row)),
        )

    def _add_single_score(self, scope: Scope, rows: list[int]) -> None:
        """Append the sum. No scope has a single score unless the whole life cycle has one."""
        grid = self.grid
        weighted = grid.cells(RECALCULATED, rows[0], rows[-1])
        is_complete = f"COUNT({weighted})={len(rows)}"
        value = sum_unless_incomplete(grid.value(RECALCULATED, row) for row in rows)
        if (whole := row_of_single_score(grid)) is not None:
            is_complete = f"AND({is_complete},ISNUMBER({grid.address(RECALCULATED, whole)}))"
            if grid.value(RECALCULATED, whole) == NOT_COMPLETE:
                value = NOT_COMPLETE
        self._append(
            [scope.name, words.indicator_name(SINGLE_SCORE), None, words.SCORE_UNIT],
            _in_micropoints(value, f'IF({is_complete},SUM({weighted}),"{NOT_COMPLETE}")'),
            _times(self._subject.assessment[f"single_score{scope.suffix}"], _MICRO),
            sum(float(grid.value(TOLERANCE, row)) for row in rows),
            max((str(grid.value("Remark", row)) for row in rows), key=len),
        )


def row_of_single_score(grid: Grid) -> int | None:
    """Find the row of the whole life cycle's single score, which is the first on its sheet."""
    figures, name = grid.values("Figure"), words.indicator_name(SINGLE_SCORE)
    return figures.index(name) if name in figures else None


def score_sheet(subject: Subject, totals: Grid, method: Grid) -> Grid:
    """Make the sheet of the normalised and weighted results and the single scores."""
    sheet = _ScoreSheet(subject, totals, method)
    for scope in scopes(subject):
        sheet.add_scope(scope)
    return sheet.grid
