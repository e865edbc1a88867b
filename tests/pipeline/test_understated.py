"""Understated indicators, doubtful datasets and ND, from the datasets to every output."""

import json
import shutil

import duckdb
import lxml.html
import openpyxl
import polars as pl
import pytest
import yaml
from pydantic import ValidationError
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.cli.output.changes import print_changes
from cradleline.cli.output.summary import print_summary
from cradleline.model.files import as_parquet
from cradleline.rulebooks.en15804.numbers import ADDITIONAL
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.runtime.warehouse.views import create_views
from cradleline.sector.ledger import RECORD, Release
from cradleline.sector.standing import standing
from cradleline.study.folder import read_study
from support import epds, studies
from support.background import CO2, ONE, characterised
from support.ilcd import ENERGY, VOLUME, exchange, flow, method, process, unit_process, write_zip

RESOURCE, AIR = "Resources from water", "Emissions to air"
FACTORS = {
    "climate_change": [(CO2, "Output", 1), ("methane (fossil)", "Output", 29.8)],
    "water_use": [("freshwater", "Input", 42.95)],
}
PACKAGE = [
    flow(CO2, category=AIR),
    flow("methane (fossil)", category=AIR),
    flow("freshwater", measure=VOLUME, category=RESOURCE),
    *(method(name, *FACTORS.get(name, [(CO2, "Output", 1e-9)])) for name in studies.INDICATORS),
]
LEGACY = [
    flow("river water", category=RESOURCE),
    flow("sea water", category=RESOURCE),
    flow("methane", category=AIR),
    flow("odour", category=AIR),
]
EMITS = exchange(CO2, "Output", 2)
THIRSTY = process("thirsty", ONE, EMITS, exchange("river water", "Input", 100))


def test_the_estimate_takes_the_factors_of_similar_flows_and_follows_links():
    datasets = characterised(
        *LEGACY,
        THIRSTY,
        process("gassy", ONE, exchange("methane", "Output", 0.5)),
        process("smelly", ONE, exchange("odour", "Output", 9), exchange("sea water", "Input", 9)),
        unit_process("user", exchange("crate", "Output", 1), exchange("product", "Input", 3)),
        package=PACKAGE,
        links="user,product,thirsty\n",
    )
    per_unit = datasets.links.filter(dataset="user")["amount"].item()
    assert datasets.uncounted.select("dataset", "indicator", "estimate", "flow_name").rows() == [
        ("thirsty", "water_use", pytest.approx(0.1 * 42.95), "river water"),
        ("gassy", "climate_change", pytest.approx(0.5 * 29.8), "methane"),
        ("user", "water_use", pytest.approx(per_unit * 0.1 * 42.95), "river water"),
    ]


@pytest.fixture(scope="module")
def paints(tmp_path_factory):
    """The pigment, which `trim` lacks, draws unknown water. The lorry is 1000 times too low."""
    folder = tmp_path_factory.mktemp("paints")
    write_zip(folder / "ef.zip", *PACKAGE)
    traces = exchange("methane", "Output", 1e-6), exchange("odour", "Output", 5)
    write_zip(
        folder / "old.zip",
        flow("product", "Product flow"),
        *LEGACY,
        THIRSTY,
        process("clean", ONE, EMITS, *traces),
        flow("power", "Product flow", ENERGY),
        process("hydro", exchange("power", "Output", 1), exchange("river water", "Input", 500)),
        unit_process("mill", ONE, EMITS, exchange("electricity", "Input", 5)),
        flow("electricity", "Product flow", ENERGY),
    )
    own = unit_process("blend", exchange("paste", "Output", 1), exchange("product", "Input", 1))
    write_zip(folder / "companies/linker/datasets/own.zip", flow("paste", "Product flow"), own)
    supplier = "dataset,unit,method,climate_change\nsupplier,kg,ef-3.1,1.5\n"
    users = {
        "linker": {
            "bindings": "activity,dataset\nbinder,blend\n",
            "links": "dataset,flow,provider\nblend,product,thirsty\n",
        },
        "replacer": {"bindings": "activity,dataset,electricity_dataset\nbinder,mill,hydro\n"},
        "completer": {
            "bindings": "activity,dataset,generic_dataset\nbinder,supplier,thirsty\n",
            "datasets/supplier.csv": supplier,
        },
    }
    datasets = studies.DATASETS | {"lorry": ("t*km", 6e-5, ",0.8,fuel")}
    bindings = studies.bindings(datasets).replace("pigment,,pigment", "pigment,,thirsty")
    return studies.run_study(
        folder,
        {
            "acme": studies.company(),
            **{name: studies.company() | tables for name, tables in users.items()},
            "mender": studies.company(
                bindings="activity,dataset,factor,utilisation,includes\nlorry,lorry,1000,0.8,fuel\n"
            ),
        },
        datasets=datasets,
        files={"bindings.csv": bindings.replace("binder,,binder", "binder,,clean")},
        sources=["impacts.csv", {"path": "ef.zip", "method": "ef-3.1"}, "old.zip"],
    )


def text_of(run, folder, **about):
    return cradleline.write_report(run, folder, **about)[0].read_text("utf-8")


def cells_of(path, sheet):
    return list(openpyxl.load_workbook(path)[sheet].iter_rows(values_only=True))


def test_only_flows_that_understate_a_result_ask_for_action(paints):
    findings = paints.table("findings", "acme")
    assert set(findings.filter(check="unknown_flow")["kind"]) == {"disclosure"}
    needed = findings.filter(check="flow_map_needed")
    assert needed.select("kind", "file", "subject").rows() == [("action", "old.zip", "water_use")]
    assert "above all 'river water'. Name their equivalents in a flow map" in needed["message"][0]


def test_only_the_category_and_the_products_concerned_are_understated(paints):
    marked = paints.table("footprints", "acme").drop_nulls("understated")
    assert set(marked.select("product_id", "indicator").rows()) == {
        ("wall", "water_use"),
        ("fence", "water_use"),
    }
    assert marked["complete"].all()
    assert marked["understated"].str.contains("'river water'").all()
    scores = paints.table("assessments", "acme").filter(variant="default")
    assert set(scores.drop_nulls("understated")["product_id"]) == {"wall", "fence"}
    assert scores["single_score"].is_not_null().all()


@pytest.mark.parametrize("company", ["linker", "replacer", "completer"])
def test_it_follows_links_replaced_providers_and_generic_datasets(paints, company):
    trim = paints.table("footprints", company).filter(product_id="trim", variant="default")
    assert trim["complete"].all()
    assert trim.drop_nulls("understated")["indicator"].to_list() == ["water_use"]


def test_the_page_tells_of_indicators_from_a_generic_dataset(paints, tmp_path):
    said = "taken from generic datasets"
    assert said in text_of(paints, tmp_path, company="completer", product="trim")
    assert said not in text_of(paints, tmp_path, company="acme", product="trim")


def test_the_sector_s_mean_is_no_benchmark_where_it_is_understated(paints):
    averages = paints.table("averages", "linker").with_columns(company=None)
    record = json.dumps({"settings": paints.manifest["settings"]}).encode()
    release = Release("0001", {RECORD: record, "sector/averages/0.parquet": as_parquet(averages)})
    own = (paints.table(name, "acme") for name in ("assessments", "footprints"))
    rows = standing(*own, release, read_study(paints.workdir)[0]).filter(product_id="trim")
    found = {
        name: (ratio is not None, comparable)
        for name, ratio, comparable in rows.select("indicator", "ratio", "comparable").rows()
    }
    assert found["water_use"] == (False, False)
    assert found["single_score"] == (True, False)
    assert found["climate_change"] == (True, True)


def test_an_understated_indicator_has_no_ratio(paints):
    rows = paints.table("benchmarks", "acme").filter(basis="published", scope="total")
    ratios = {(p, i): r for p, i, r in rows.select("product_id", "indicator", "ratio").rows()}
    assert ratios["wall", "water_use"] is None
    assert min(ratios["trim", "water_use"], ratios["wall", "climate_change"]) > 0
    score = rows.filter(product_id="wall", indicator="single_score", variant="default")
    assert (score["comparable"].item(), "understated" in score["note"].item()) == (False, True)
    claims = paints.table("conformance", "acme").filter(check="comparative_claim")
    assert set(claims.filter(pl.col("detail").str.contains("understated"))["product_id"]) == {
        "wall",
        "fence",
    }


def test_averages_are_understated_if_a_product_in_them_is(paints):
    marked = paints.table("averages", "acme").drop_nulls("understated")
    assert set(marked["indicator"]) == {"water_use", "single_score"}
    assert set(marked["group"]) == {"paint_indoor_wall", "paint_outdoor_wood"}


def test_pages_show_no_figure_for_it(paints, tmp_path):
    wall = text_of(paints, tmp_path, company="acme", product="wall")
    characterised = lxml.html.fromstring(wall).xpath("//tr[*[1] = 'Water use']")[0]
    assert [cell.text_content() for cell in characterised][2:] == ["understated"] * 3
    assert "Single score (understated)" in wall
    assert "Understated:" not in text_of(paints, tmp_path, company="acme", product="trim")
    portfolio = lxml.html.fromstring(text_of(paints, tmp_path, company="acme"))
    products = json.loads(portfolio.get_element_by_id("site").text)["products"]
    ids, marks = (products["columns"][name] for name in ("product_id", "understates"))
    assert products["dictionaries"]["understates"] == ["water use"]
    assert {name for name, mark in zip(ids, marks, strict=True) if mark == 0} == {"wall", "fence"}


def test_workbooks_and_exported_datasets_say_it(paints, tmp_path):
    (path,) = cradleline.export_tables(paints, tmp_path, company="acme")
    marked = {row[:3:2] for row in cells_of(path, "Characterised") if "understated" in row}
    assert marked == {("wall", "Water use"), ("fence", "Water use")}
    assert any(row[2] == "The single score is understated" for row in cells_of(path, "Unit"))
    files = cradleline.export_datasets(paints, tmp_path, company="acme", product="wall")
    described = next(path for path in files if path.name == "aggregated_datasets.parquet")
    assert "water use is understated" in pl.read_parquet(described)["notes"].item()


def test_the_terminal_says_it(paints, capsys):
    print_summary(paints)
    assert "Understated: water use" in capsys.readouterr().out
    for indicator, expected in (("single_score", 1), ("water_use", 1), ("climate_change", 0)):
        options = ["--company", "acme", "--indicator", indicator]
        result = CliRunner().invoke(app, ["explain", str(paints.workdir), "wall", *options])
        assert (result.exit_code, result.output.count("is understated")) == (0, expected)


def test_a_diff_says_it(paints, capsys):
    moved = paints.table("footprints", "acme").filter(product_id="wall", indicator="water_use")
    changes = moved.with_columns(before=1.0, after=2.0, cause=pl.lit("recipe"), delta=1.0)
    print_changes(paints, paints, changes, "acme", None, None, 5)
    assert "After, it is understated. The ef-3.1 package" in capsys.readouterr().out


def test_a_run_without_the_column_still_reports(paints, tmp_path):
    old = shutil.copytree(paints.path, tmp_path / "published" / paints.run_id)
    for path in old.rglob("*.parquet"):
        rows = pl.read_parquet(path.read_bytes())
        path.unlink()
        rows.drop("understated", strict=False).write_parquet(path)
    run = cradleline.open_run(tmp_path, paints.run_id)
    assert run.table("footprints")["understated"].is_null().all()
    assert "Understated:" not in text_of(run, tmp_path / "out", company="acme", product="wall")
    portfolio = lxml.html.fromstring(text_of(run, tmp_path / "out"))
    products = json.loads(portfolio.get_element_by_id("site").text)["products"]["columns"]
    assert set(products["understates"]) == {None}
    assert cradleline.export_tables(run, tmp_path / "out", company="acme")
    with duckdb.connect() as db:
        create_views(db, old)
        assert db.sql("SELECT count(single_score_understated) FROM scorecard").fetchall() == [(0,)]


def test_a_low_lorry_is_on_the_public_page_unless_a_factor_mends_it(paints, tmp_path):
    page = text_of(paints, tmp_path, company="acme", product="trim")
    assert "Some background datasets are doubtful" in page
    assert "is plausible for road freight" in page
    assert "doubtful" not in text_of(paints, tmp_path, company="mender", product="trim")


@pytest.fixture(scope="module")
def foam(tmp_path_factory):
    """The cement lacks the additional indicators, and the sand and the lorry are implausible."""
    folder = tmp_path_factory.mktemp("foam")
    datasets = {"sand": ("kg", epds.fossil(10)), "lorry": ("tkm", epds.fossil(1e-4))}
    rulebooks = {epds.FOAM: {"method": epds.A2, "not_declared": "additional"}}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(studies, "run_study", studies.write_study)
        epds.run_study(folder, {"acme": epds.maker()}, rulebooks, datasets)
    table = pl.read_csv(folder / "impacts.csv", infer_schema=False)
    blanks = (pl.when(pl.col("dataset") != "cement").then(name) for name in ADDITIONAL)
    table.with_columns(blanks).write_csv(folder / "impacts.csv")
    return cradleline.run(folder, direct=True)


def test_undeclared_indicators_are_nd_and_leave_the_result_complete(foam, tmp_path):
    footprints = foam.table("footprints")
    assert footprints["complete"].all()
    assert set(footprints["indicator"]).isdisjoint(ADDITIONAL)
    assert foam.table("findings").filter(check="missing_indicator").is_empty()
    (path,) = cradleline.export_tables(foam, tmp_path, product="panel")
    rows = [row for row in cells_of(path, "Additional impacts") if row[:2] == ("panel", "default")]
    assert [(row[2], set(row[4:])) for row in rows] == [(name, {"ND"}) for name in ADDITIONAL]
    page = text_of(foam, tmp_path, product="panel")
    land_use = lxml.html.fromstring(page).xpath("//tr[contains(*[1], '(SQP)')]")[0]
    assert {cell.text_content() for cell in land_use[2:]} == {"ND"}
    assert "Some results are incomplete" not in page
    with pytest.raises(cradleline.WarehouseError, match="PM is ND"):
        cradleline.explain_figure(foam, "panel", "PM")
    files = cradleline.export_datasets(foam, tmp_path, product="panel")
    results = next(path for path in files if path.name == "aggregated_results.parquet")
    exported = set(pl.read_parquet(results)["indicator"])
    assert ("GWP-total" in exported, exported.isdisjoint(ADDITIONAL)) == (True, True)


def test_an_epd_page_names_a_doubtful_lorry_but_not_a_doubtful_material(foam, tmp_path):
    page = text_of(foam, tmp_path, product="panel")
    assert "is plausible for road freight" in page
    assert ("One dataset, not named here" in page, "quarried" in page) == (True, False)
    assert "not named here" not in text_of(foam, tmp_path, product="screed")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("additional", ADDITIONAL), ("[sqp, PM]", ("PM", "SQP")), ("[]", ()), ("[WDP]", None)],
)
def test_only_additional_indicators_may_be_undeclared(typed, expected):
    given = {"method": epds.A2, "not_declared": yaml.safe_load(typed)}
    if expected is None:
        with pytest.raises(ValidationError, match="Only the additional indicators"):
            A2Settings.model_validate(given)
    else:
        assert A2Settings.model_validate(given).not_declared == expected
