"""Today's code reads, audits and documents the runs and the release that commit d5f0483 stored.

The expected values are those in the stored files, which the tests read without Cradleline.
"""

import lzma
import re
import zipfile

import lxml.html
import openpyxl
import polars as pl
import pytest
from polars.testing import assert_frame_equal

import cradleline
from cradleline.documents.words import activity_name
from released.commands import output_of
from released.comparison import pinned
from released.stored import ARCHIVE, WAREHOUSE, count_rows, query, read_files, unpack

pytestmark = pytest.mark.xdist_group("released")

FOLDERS = pinned("published_tables")["folders"]
# One product under each rulebook, with the indicator of its climate result.
ASSESSMENTS = [
    ("matt-white", "pefcr-paints", "climate_change"),
    ("pu-roof", "pefcr-insulation", "climate_change"),
    ("foam-panel", "epd-mineral-foam", "GWP-total"),
    ("eps-roof", "epd-norge-insulation", "GWP"),
]


@pytest.fixture(scope="module")
def workdir(tmp_path_factory):
    """A copy of the stored workdir, in which today's code has not made a run."""
    return unpack(tmp_path_factory.mktemp("stored"))


@pytest.fixture(scope="module")
def run(workdir):
    return cradleline.open_run(workdir)


def stored_result(run, product, rulebook, indicator):
    rows = read_files(run.path, "companies/*/footprints").filter(
        product_id=product, rulebook=rulebook, variant="default", indicator=indicator
    )
    return rows["value"].item()


def declared_figure(run, product, rulebook, indicator):
    """Return a stored figure that documents show, rounded as they do to three digits.

    It is the total of a PEF study. An EPD need not show a total, so there it is module D.
    """
    if rulebook.startswith("pefcr"):
        figure = stored_result(run, product, rulebook, indicator)
    else:
        rows = read_files(run.path, "companies/*/stage_results").filter(
            product_id=product, rulebook=rulebook, variant="default", indicator=indicator
        )
        figure = rows.filter(module="D")["value"].sum()
    assert figure != 0
    return float(f"{figure:.3g}")


def numbers_on(page):
    cells = lxml.html.parse(page).xpath("//td")
    texts = (cell.text_content().strip().replace("−", "-") for cell in cells)
    return [float(text) for text in texts if re.fullmatch(r"-?\d+(\.\d+)?(E[-+]\d+)?", text)]


def cells_of(workbook):
    sheets = openpyxl.load_workbook(workbook).worksheets
    return [cell for sheet in sheets for row in sheet.values for cell in row]


def assert_holds(read, stored):
    assert_frame_equal(read.select(stored.columns), stored, check_exact=True)


def test_the_archive_names_no_folder_but_its_own():
    content = lzma.decompress(ARCHIVE.read_bytes())
    assert set(re.findall(rb"/(?:tmp|home|root|usr|work|Users)/\w", content)) == {b"/tmp/s"}


def test_the_runs_open_with_what_was_decided_about_them(workdir, run):
    declared = cradleline.open_run(workdir, "declared")
    assert run.manifest["previous"] == run.manifest["declared"] == declared.run_id != run.run_id
    assert (len(run.companies), run.scenarios) == (6, ["wind-power"])
    assert (run.exit_status, run.held) == (3, [])

    listed = output_of("runs", workdir).splitlines()
    assert any(declared.run_id in line and "released" in line for line in listed)
    assert any(run.run_id in line and "latest" in line for line in listed)


@pytest.mark.parametrize("table", FOLDERS["companies/*"])
def test_a_table_of_a_company_reads_as_it_was_stored(run, table):
    for company in run.companies:
        stored = read_files(run.path, f"companies/{company}/{table}")
        assert_holds(run.table(table, company), stored)


@pytest.mark.parametrize(
    "table", sorted({*FOLDERS["study"], *FOLDERS["companies/*"], *FOLDERS["sector"]})
)
def test_a_table_of_the_whole_run_reads_as_it_was_stored(run, table):
    if table in FOLDERS["sector"]:
        folders = ["sector"]
    elif table.startswith("dataset"):  # A company's datasets come only when it is named.
        folders = ["study"]
    else:
        folders = [folder for folder in ("study", "companies/*") if table in FOLDERS[folder]]
    stored = pl.concat(read_files(run.path, f"{folder}/{table}") for folder in folders)
    assert_holds(run.scan(table).collect(), stored)


@pytest.mark.parametrize("table", FOLDERS["scenarios/*/companies/*"])
def test_a_table_of_a_scenario_reads_as_it_was_stored(run, table):
    stored = read_files(run.path, f"scenarios/wind-power/companies/example-foams/{table}")
    assert_holds(run.table(table, "example-foams", scenario="wind-power"), stored)


def test_an_old_run_has_every_table_and_column_of_a_new_one(run, new_run):
    tables = {path.parent.name for path in new_run.path.glob("[!m]*/**/*.parquet")}
    for table in tables:
        assert run.table(table).schema == new_run.table(table).schema, table


def test_the_warehouse_is_migrated_and_loses_no_row(untouched, workdir, run, new_run):
    tables = pinned("warehouse")[WAREHOUSE]["tables"]
    before = count_rows(untouched / WAREHOUSE, tables)
    assert len(before["migration"]) == 3

    cradleline.verify_run(run)

    after = count_rows(workdir / WAREHOUSE, tables)
    assert len(after["migration"]) == new_run.manifest["versions"]["warehouse_format"]
    assert [table for table in tables if before[table] - after[table]] == []
    assert query(workdir / WAREHOUSE, "SELECT count(*) FROM run") == [(2,)]


@pytest.mark.parametrize("run_id", ["latest", "declared"])
def test_verify_finds_a_run_as_it_was_published(workdir, run_id):
    assert "is as it was published" in output_of("verify", workdir, "--run", run_id)


def test_verify_finds_a_changed_file(tmp_path):
    run = cradleline.open_run(unpack(tmp_path))
    name = "companies/example-decor/footprints/part-00000.parquet"
    rows = pl.read_parquet(run.path / name)
    (run.path / name).unlink()  # It is a hard link, which the other run may share.
    rows.with_columns(value=0.0).write_parquet(run.path / name)
    assert cradleline.verify_run(run) == [f"{name} has changed."]


@pytest.mark.slow
def test_a_replay_calculates_from_the_kept_inputs_and_blames_differences_on_the_software(run):
    problems = cradleline.verify_run(run, replay=True)
    assert all(problem.endswith(" differs.") for problem in problems[:-1])
    assert problems == [] or problems[-1].startswith("Other software made the run")


@pytest.mark.parametrize(("product", "rulebook", "indicator"), ASSESSMENTS)
def test_explain_adds_up_to_the_stored_result(workdir, run, product, rulebook, indicator):
    lines = cradleline.explain_figure(run, product, indicator, rulebook=rulebook)
    expected = stored_result(run, product, rulebook, indicator)
    assert lines["contribution"].sum() == pytest.approx(expected, rel=1e-12)

    options = ["--indicator", indicator, "--rulebook", rulebook]
    printed = output_of("explain", workdir, product, *options)
    assert activity_name(lines["activity"][0]) in printed


def test_findings_lists_the_stored_error(workdir, run):
    stored = read_files(run.path, "companies/*/findings").filter(severity="error")
    listed = cradleline.list_findings(run, severity=["error"])
    assert listed["message"].to_list() == stored["message"].to_list()
    assert listed["kind"].to_list() == ["action"]
    assert "no-recipe" in output_of("findings", workdir)


def test_the_portfolio_page_names_every_product(workdir, run, tmp_path):
    output_of("report", workdir, "--out", tmp_path)
    (page,) = tmp_path.rglob("*.html")
    products = read_files(run.path, "companies/*/assessments")["product_id"]
    text = page.read_text(encoding="utf-8")
    assert [product for product in products if product not in text] == []


@pytest.mark.parametrize(("product", "rulebook", "indicator"), ASSESSMENTS)
def test_a_report_gives_the_stored_result(run, tmp_path, product, rulebook, indicator):
    paths = cradleline.write_report(run, tmp_path, product=product)
    pages = [path for path in paths if path.name == f"{product}.{rulebook}.default.html"]
    numbers = [number for page in pages for number in numbers_on(page)]
    assert declared_figure(run, product, rulebook, indicator) in numbers


def test_exported_tables_give_the_stored_results(run, tmp_path):
    paths = cradleline.export_tables(run, tmp_path)
    assessments = read_files(run.path, "companies/*/assessments")
    for product, rulebook, indicator in ASSESSMENTS:
        company = assessments.filter(product_id=product)["company"][0]
        workbook = tmp_path / company / f"{rulebook}.xlsx"
        assert workbook in paths
        figures = [cell for cell in cells_of(workbook) if isinstance(cell, float)]
        shown = {float(f"{figure:.2e}") for figure in figures}
        assert declared_figure(run, product, rulebook, indicator) in shown


def exported_total(folder, indicator):
    """Return the result over the life cycle, which is the exported row without a module."""
    rows = pl.read_parquet(list(folder.rglob("aggregated_results.parquet")))
    is_default = pl.col("scenario").fill_null("default") == "default"
    return rows.filter(pl.col("module").is_null(), is_default, indicator=indicator)["value"].item()


def has_ilcd_process(paths):
    names = []
    for path in (path for path in paths if path.suffix == ".zip"):
        with zipfile.ZipFile(path) as package:
            names += package.namelist()
    return any("processes/" in name for name in names)


@pytest.mark.parametrize(("product", "rulebook", "indicator"), ASSESSMENTS)
def test_exported_datasets_give_the_stored_result(run, tmp_path, product, rulebook, indicator):
    assert has_ilcd_process(cradleline.export_datasets(run, tmp_path, product=product))
    expected = stored_result(run, product, rulebook, indicator)
    assert exported_total(tmp_path, indicator) == pytest.approx(expected, rel=1e-12)


def test_the_export_of_a_company_s_own_average_gives_the_stored_mean(run, tmp_path):
    company, group = "example-coatings", "paint_indoor_wall"
    assert has_ilcd_process(
        cradleline.export_datasets(run, tmp_path, company=company, average=group)
    )
    averages = read_files(run.path, f"companies/{company}/averages")
    mean = averages.filter(group=group, indicator="climate_change")["mean"].item()
    assert exported_total(tmp_path, "climate_change") == pytest.approx(mean, rel=1e-12)


def test_the_export_of_the_release_gives_the_released_mean(workdir, tmp_path):
    assert has_ilcd_process(cradleline.export_release(workdir, tmp_path))
    averages = read_files(workdir, "released/0001/sector/averages")
    mean = averages.filter(status="published", indicator="climate_change")["mean"].item()
    assert exported_total(tmp_path, "climate_change") == pytest.approx(mean, rel=1e-12)


def test_diff_between_the_stored_runs_finds_the_changed_meter(workdir):
    printed = output_of("diff", workdir)
    assert "foam-panel" in printed
    assert "plant data" in printed
    assert "matt-white" not in printed


def test_a_stored_run_can_still_be_released(tmp_path):
    run = cradleline.open_run(unpack(tmp_path))
    folder = cradleline.release_averages(tmp_path, run)
    assert folder == tmp_path / "released/0002"
    stored = read_files(run.path, "sector/averages").drop("reason")
    assert_holds(read_files(folder, "sector/averages"), stored)


def test_pruning_spares_the_pinned_run(workdir):
    assert cradleline.prune_runs(workdir, 1) == []
