"""The verifier's workbook, as Cradleline writes it and as LibreOffice recalculates it."""

import math
from typing import NamedTuple

import openpyxl
import polars as pl
import pytest

from cradleline.documents import words
from cradleline.documents.reports.subject import Subject
from cradleline.documents.verifier.formula_parameters import sampled_parameters
from cradleline.documents.verifier.grid import Grid
from cradleline.documents.verifier.workbook import grids, write_verifier_workbook
from cradleline.documents.verifier.writer import write_grids
from cradleline.model.frames import conform
from cradleline.model.tables.circular import CIRCULAR_PARAMETERS
from support.browser import FORMULA
from support.spreadsheets import needs_libreoffice, recalculate, tables_of

pytestmark = pytest.mark.xdist_group("report")

ASSESSMENTS = {
    "paint": (FORMULA, "pefcr-paints"),
    "roof": ("eps-roof", "pefcr-insulation"),
    "epd": ("eps-roof", "epd-norge-insulation"),
}
COMPARED = ("Stages", "Modules", "Totals", "Single score")
ADDED_AMOUNT = 1.5


class Workbook(NamedTuple):
    subject: Subject
    path: object
    cached: dict


@pytest.fixture(scope="module")
def workbooks(example, tmp_path_factory):
    folder, written = tmp_path_factory.mktemp("verifier"), {}
    for name, (product, rulebook) in ASSESSMENTS.items():
        rows = example.table("assessments").filter(product_id=product, rulebook=rulebook)
        subject = Subject(example, rows.filter(variant="default").row(0, named=True))
        path = write_verifier_workbook(subject, folder / f"{name}.xlsx")
        written[name] = Workbook(subject, path, tables_of(path))
    return written


def reverse_rows(sheet):
    """Turn a table upside down, as sorting does, which moves the formulas with their rows."""
    _, first, _, last = openpyxl.utils.range_boundaries(sheet.auto_filter.ref)
    columns = "A{0}:" + openpyxl.utils.get_column_letter(sheet.max_column) + "{0}"
    for row in range(first + 1, last + 1):
        for cell in sheet[columns.format(row)][0]:
            if cell.data_type == "f":
                cell.value = cell.value.replace(f"{row},", f"{first + 1 + last - row},")
                cell.value = cell.value.replace(f"{row}*", f"{first + 1 + last - row}*")
    values = [[cell.value for cell in row] for row in sheet[first + 1 : last]]
    for cells, row in zip(sheet[first + 1 : last], reversed(values), strict=True):
        for cell, value in zip(cells, row, strict=True):
            cell.value = value


@pytest.fixture(scope="module")
def recalculated(workbooks, tmp_path_factory):
    """The three workbooks, and the paint's with changed inputs.

    openpyxl saves formulas without their cached values, so LibreOffice has to calculate them all.
    """
    given, done = tmp_path_factory.mktemp("formulas"), tmp_path_factory.mktemp("recalculated")
    books = {name: openpyxl.load_workbook(each.path) for name, each in workbooks.items()}
    for name, book in books.items():
        book.save(given / f"{name}.xlsx")
    paint = books["paint"]
    paint["Inventory"]["D4"].value += ADDED_AMOUNT
    reverse_rows(paint["Inventory"])
    paint.save(given / "changed.xlsx")
    paint["Dataset values"]["D4"].value = None
    paint.save(given / "emptied.xlsx")
    recalculate(sorted(given.iterdir()), done)
    return {path.stem: tables_of(done / path.name) for path in given.iterdir()}


def totals(tables, scope):
    rows = [row for row in tables["Totals"] if row["Scope"].startswith(scope)]
    return {row["Indicator"]: row["Recalculated"] for row in rows}


def single_scores(tables):
    return [
        row["Recalculated"] for row in tables["Single score"] if row["Figure"] == "Single score"
    ]


def by_name(rows):
    named = {words.indicator_name(key): value for key, value in rows["indicator", "value"].rows()}
    return pytest.approx(named, rel=1e-9, abs=1e-13)


def differing(tables):
    (count,) = (list(row.values())[1] for row in tables["Read me"] if "that differ" in str(row))
    return count


@needs_libreoffice
@pytest.mark.parametrize("name", ["paint", "roof"])
def test_the_formulas_give_the_published_profile(workbooks, recalculated, name):
    subject, tables = workbooks[name].subject, recalculated[name]
    assert totals(tables, "Whole life cycle") == by_name(subject["footprints"])
    scores = ("single_score", "single_score_excl_use_stage", "single_score_use_stage")
    expected = [subject.assessment[column] * 1e6 for column in scores]
    assert single_scores(tables) == pytest.approx(expected, rel=1e-9)


@needs_libreoffice
def test_the_formulas_keep_module_d_outside_the_total_of_an_epd(workbooks, recalculated):
    subject, tables = workbooks["epd"].subject, recalculated["epd"]
    module_d = subject["stage_results"].filter(module="D")
    assert module_d["value"].abs().max() > 1
    assert totals(tables, "Module D") == by_name(module_d)
    assert totals(tables, "Declared modules") == by_name(subject["footprints"])
    assert "Single score" not in tables


@needs_libreoffice
@pytest.mark.parametrize("name", ASSESSMENTS)
def test_the_cached_values_are_those_that_the_formulas_give(workbooks, recalculated, name):
    cached, tables = workbooks[name].cached, recalculated[name]
    assert differing(tables) == differing(cached) == 0
    for sheet in {"Inventory", "Contributions", *COMPARED} & set(cached):
        for stored, calculated in zip(cached[sheet], tables[sheet], strict=True):
            for heading in stored.keys() - {"Difference"}:
                old, new = stored[heading], calculated[heading]
                noise = stored.get("Tolerance", 0)
                assert old == new or math.isclose(old, new, abs_tol=noise), (sheet, stored)


@needs_libreoffice
def test_a_changed_amount_moves_the_totals_also_in_a_sorted_table(workbooks, recalculated):
    subject, tables = workbooks["paint"].subject, recalculated["changed"]
    line = subject["inventory"].row(0, named=True)
    impacts = subject.run.table("unit_impacts", subject.assessment["company"])
    per_unit = impacts.filter(impact_id=line["impact_id"]).select("indicator", per_unit="value")
    added = ADDED_AMOUNT * line["dataset_amount"] / line["amount"] * pl.col("per_unit")
    expected = subject["footprints"].join(per_unit, "indicator")
    assert tables["Inventory"][-1]["Line"] == 1
    assert totals(tables, "Whole") == by_name(expected.with_columns(value=pl.col("value") + added))
    assert tables["Totals"][0]["Check"] == "DIFFERS"
    assert single_scores(tables)[0] > subject.assessment["single_score"] * 1e6
    assert differing(tables) > 0


@needs_libreoffice
def test_an_emptied_dataset_value_is_not_taken_for_zero(recalculated):
    tables = recalculated["emptied"]
    incomplete = [
        name for name, total in totals(tables, "Whole").items() if total == "not complete"
    ]
    assert incomplete == ["Climate change"]
    assert single_scores(tables) == ["not complete"] * 3


class Altered(Subject):
    """The paint as it is published with an unbound line, a data gap and an unreported meter."""

    def __getitem__(self, name):
        rows, is_in = super().__getitem__(name), pl.col("stage").is_in
        if name == "inventory":
            first, second = (pl.int_range(pl.len()) == number for number in range(2))
            dataset = pl.when(second).then(pl.lit("none")).when(~first).then("dataset")
            unless_unbound = (
                pl.when(~first).then(c).alias(c) for c in ("impact_id", "dataset_amount")
            )
            return rows.with_columns(*unless_unbound, dataset=dataset)
        if name == "stage_results":
            return rows.with_columns(complete=~is_in(["1a", "2a"]))
        return rows.clear() if name == "circular_parameters" else rows


def test_what_is_missing_is_never_zero(workbooks):
    paint = workbooks["paint"].subject
    scores = {name: None for name in paint.assessment if name.startswith("single_score")}
    sheets = {grid.name: grid for grid in grids(Altered(paint.run, paint.assessment | scores))}
    heading = sheets["Contributions"].header[6]
    assert sheets["Contributions"].values(heading)[:2] == ["not complete", "data gap"]
    stages = sheets["Stages"]
    rows = zip(*map(stages.values, ("Stage", "Recalculated", "Open gap")), strict=True)
    incomplete = {(stage[:2], is_open) for stage, value, is_open in rows if value == "not complete"}
    assert incomplete == {("1a", False), ("2a", True)}
    assert sheets["Totals"].value("Recalculated", 0) == "not complete"
    for name in ("Stages", "Totals", "Single score"):
        assert set(sheets[name].values("Check")) == {"agrees"}
    assert "run the study again" in sheets["Formula parameters"].notes[0]


def test_a_module_that_is_not_declared_has_no_figure(example):
    row = example.table("assessments").filter(rulebook="epd-coatings").row(0, named=True)
    (modules,) = (grid for grid in grids(Subject(example, row)) if grid.name == "Modules")
    pairs = zip(modules.values("Module"), modules.values("Recalculated"), strict=True)
    assert {value for module, value in pairs if module.startswith("B6")} == {"ND"}
    assert set(modules.values("Check")) == {"agrees"}


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "*", "https://example.org", "<r><t>a</t></r>"])
def test_text_stays_text(tmp_path, text):
    write_grids(tmp_path / "a.xlsx", [Grid("A", text, ["A", "B"], [text], rows=[[text, 1]])], text)
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["A"]
    cells = [sheet[address] for address in ("A1", "A2", "A4", "A6")]
    assert {(cell.value.strip(), cell.data_type, cell.hyperlink) for cell in cells} == {
        (text, "s", None)
    }


def test_the_roof_has_its_parameters_with_their_origins(workbooks):
    rows = workbooks["roof"].cached["Formula parameters"]
    film = {
        row["Parameter"].split(", ")[0]: row
        for row in rows
        if (row["Material"], row["Use"]) == ("PE film", "Waste, packaging")
    }
    printed = {"A": 0.5, "B": 0, "Qs/Qp": 0.75, "LHV": 42.47, "XER,heat": 0.31, "XER,elec": 0.101}
    assert {name: film[name]["Value"] for name in printed} == printed
    assert all("table 17" in film[name]["Origin"] for name in printed)
    assert all(row["Origin"] for row in rows)
    assert {row["Selected"] for row in rows} == {"yes", "no"}


def test_7_of_10_parameters_are_sampled_as_in_the_example_of_the_pefcrs():
    """Five wastes go to one landfill, each with R2 and R3. A sixth is in another process."""
    sources = [f"recipes.csv:{row}" for row in range(6)]
    common = {"part": "packaging", "source": sources}
    wastes = {"flow": "waste", "material": list("abcdef"), "r2": 0.0, "r3": 0.0, "landfill": "tip"}
    process = {"stage": "8", "activity": "tip", "dataset": "d", "rule": "landfill", "quota": 0.7}
    lines = pl.DataFrame(common | process | {"size": [1.0, 2.0, 3.0, 4.0, 5.0, 6.0]}).head(5)
    materials = conform(pl.DataFrame(common | wastes), CIRCULAR_PARAMETERS.schema)
    chosen = sampled_parameters(materials, lines).filter("selected")
    assert "".join(chosen["material"]) == "bccddee"
