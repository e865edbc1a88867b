"""The first sheet: what the workbook is about, its main results, and how to use it."""

from collections.abc import Iterator, Sequence

from cradleline.documents import words
from cradleline.documents.details import details_of_product
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verdicts import in_words
from cradleline.documents.verifier.comparison import CHECK, RECALCULATED, RELATIVE_TOLERANCE
from cradleline.documents.verifier.grid import (
    AGREES,
    DATA_GAP,
    NOT_COMPLETE,
    NOT_DECLARED,
    Cell,
    Figure,
    Grid,
)
from cradleline.documents.verifier.single_score import row_of_single_score
from cradleline.model.catalog.methods import CLIMATE
from cradleline.model.understated import understated_notes

_Rows = Iterator[tuple[str, Cell]]

_HOW_TO_USE = {
    "To recalculate": (
        "The formulas lead from Inventory and Dataset values through Contributions to the totals. "
        "Each total stands beside the published figure. It agrees if they differ by at most "
        f"{RELATIVE_TOLERANCE:.0E} of the sum of the indicator's absolute contributions. To "
        "recalculate every cell, press Ctrl+Alt+F9 in Excel or Ctrl+Shift+F9 in LibreOffice."
    ),
    "To change an input": (
        "Overwrite a cell with blue figures on yellow. The recalculated figures follow, and the "
        "published ones stay. Each line is changed alone: the transport of a material does not "
        "follow its mass. You may filter and sort the tables that have filter buttons."
    ),
    "Words for figures": (
        f"“{NOT_COMPLETE}”: a value is missing, so no sum that needs it is given. “{DATA_GAP}”: "
        "the study or the rulebook accepts that the line has no dataset, and the sums leave it "
        f"out. “{NOT_DECLARED}”: not declared."
    ),
}


def _about(subject: Subject) -> _Rows:
    own, rulebook = subject.assessment, subject.rulebook
    yield "Product", f"{own['name']} ({own['product_id']})" if own["name"] else own["product_id"]
    yield "Variant", words.variant_name(own["variant"])
    details = details_of_product(subject.run, own["company"], own["product_id"], own["rulebook"])
    yield "Company", details.text("owner") or own["company"]
    yield "Rulebook", words.rulebook_name(rulebook)
    yield "Method", rulebook.method().title
    yield "Figures are per", words.unit_name(own["declared_unit_words"])
    yield "Published run", subject.run.manifest["run_id"]
    if own["reason"]:
        yield "Incomplete", own["reason"]
    if rulebook.not_declared:
        yield "Not declared", ", ".join(map(words.indicator_name, rulebook.not_declared))
    for note in understated_notes(subject["footprints"]):
        yield "Understated", in_words(note)


def _result(label: str, grid: Grid, row: int) -> _Rows:
    """Yield a recalculated figure as a link to its cell, with its unit and its remark."""
    figure = grid.rows[row][grid.header.index(RECALCULATED)]
    if isinstance(figure, Figure):
        link = figure._replace(formula=grid.address(RECALCULATED, row), is_left_aligned=True)
        yield f"{label}, {grid.value('Unit', row)}", link
    if remark := grid.value("Remark", row):
        yield "", str(remark)


def _main_results(subject: Subject, totals: Grid, score: Grid | None) -> _Rows:
    for row, indicator in enumerate(subject["footprints"]["indicator"]):
        if indicator in CLIMATE:
            scope = words.in_sentence(str(totals.value("Scope", row)))
            yield from _result(f"{words.indicator_name(indicator)}, {scope}", totals, row)
    if score is not None and (score_row := row_of_single_score(score)) is not None:
        yield from _result(str(score.value("Figure", score_row)), score, score_row)


def _differences(comparisons: Sequence[Grid]) -> _Rows:
    """Yield a live count of all the checks that do not say "agrees", errors included."""
    checks = [check for grid in comparisons for check in grid.values(CHECK)]
    agreeing = "-".join(f'COUNTIF({grid.column(CHECK)},"{AGREES}")' for grid in comparisons)
    count = len(checks) - checks.count(AGREES)
    yield (
        f"Figures that differ, of {len(checks):,}",
        Figure(count, "0", f"{len(checks)}-{agreeing}", is_left_aligned=True),
    )


def guide_sheet(subject: Subject, sheets: Sequence[Grid], totals: Grid, score: Grid | None) -> Grid:
    """Make the sheet "Read me", which ends with a list of the other `sheets`."""
    own = subject.assessment
    product = words.product_name(own["product_id"], own["name"], own["variant"])
    grid = Grid(
        "Read me",
        f"Verifier's workbook: {product}",
        ["Confidential", "This workbook shows the recipe and the plant data."],
        has_filter=False,
    )
    comparisons = [sheet for sheet in sheets if RECALCULATED in sheet.header]
    blocks = (
        _about(subject),
        [*_main_results(subject, totals, score), *_differences(comparisons)],
        _HOW_TO_USE.items(),
        [(f"Sheet {sheet.name}", sheet.title) for sheet in sheets],
    )
    for block in blocks:
        if grid.rows:
            grid.rows.append([None, None])
        grid.rows.extend(block)
    return grid
