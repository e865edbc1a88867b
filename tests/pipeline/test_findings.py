"""Findings follow the use of a dataset, and `cradleline findings` lists them."""

import csv
import json
import shutil

import openpyxl
import polars as pl
import pytest
import typer
from typer.testing import CliRunner

import cradleline
from cradleline.api.findings import list_findings
from cradleline.cli.findings import findings as command
from cradleline.cli.output.summary import print_summary
from cradleline.documents.finding_words import FindingWords
from support.background import CO2, ONE, OWN_FLOWS, PACKAGE
from support.ilcd import exchange, flow, process, unit_process, write_zip
from support.studies import DATASETS, bindings, company, write, write_study

pytestmark = pytest.mark.xdist_group("findings")

EMITS = exchange(CO2, "Output", 1)
EXPIRED = "<time><c:dataSetValidUntil>2020</c:dataSetValidUntil></time>"
ON_DATASETS = ["absent_flow", "unknown_flow", "not_characterised", "unit_unknown"]


def flawed(name, *exchanges, reference=ONE, **more):
    """A dataset with findings of its own, since it cites a flow that no source holds."""
    return process(name, reference, EMITS, exchange("nowhere", "Output", 1), *exchanges, **more)


SHARED = [
    *map(flow, ["odd", "rare"]),
    unit_process("resin", ONE, exchange("power", "Input", 2), EMITS, information=EXPIRED),
    flawed("grid", exchange("odd", "Output", 1), reference=exchange("power", "Output", 1)),
    flawed("idle", exchange("rare", "Output", 1), information=EXPIRED),
    flawed("for-benchmark"),
    flawed("for-scenario"),
    process("no-reference", ONE, EMITS, references=()),
]
MANY = "".join(f"\nwall,,xq_{number},ingredient,0.001,%,," for number in range(30))
WAIVER = "check,subject,reason,expires\npaint_density,wall,=Barytes,2999-12-31\n"
COMPANIES = {
    "plain": company(),
    "user": company(recipes=("trim,,binder", "trim,,special_xq")),
    "supplied": company(bindings="activity,dataset\npigment,secret\nbinder,resin\n"),
    "stuck": company(bindings="activity,dataset\npigment,no-reference\n"),
    "beginner": company(recipes="+" + MANY.strip()),
    "waiving": company(products=(",1.5,", ",2.5,"), waivers=WAIVER),
}


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("findings") / "my study"
    write_zip(folder / "method.zip", *PACKAGE)
    write_zip(folder / "data.zip", *OWN_FLOWS, *SHARED)
    private = folder / "companies/supplied/datasets/own.zip"
    write_zip(private, flawed("secret"), flawed("secret-idle"))
    write(folder / "scenarios/other/bindings.csv", "activity,dataset\npigment,for-scenario\n")
    rows = "special_xq,,resin,,,\nidle_xq,,idle,,,\ntitanium_dioxide,,for-benchmark,,,\n"
    return write_study(
        folder,
        COMPANIES,
        files={"bindings.csv": bindings(DATASETS) + rows},
        sources=["impacts.csv", {"path": "method.zip", "method": "ef-3.1"}, "data.zip"],
    )


@pytest.fixture(scope="module")
def run(study):
    return cradleline.run(study, direct=True)


def subjects(findings):
    return set(findings.filter(pl.col("check").is_in(ON_DATASETS))["subject"])


def cli(*arguments):
    app = typer.Typer()
    app.command()(command)
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("plain", set()),
        ("user", {"grid", "odd"}),
        ("supplied", {"secret", "grid", "odd"}),
        ("stuck", {"no-reference"}),
    ],
)
def test_a_company_is_told_of_its_datasets_and_their_providers(run, name, expected):
    assert subjects(run.table("findings", name)) == expected


def test_the_study_is_told_once_of_each_shared_dataset_in_use(run):
    own = run.table("findings").filter(pl.col("company").is_null())
    assert subjects(own) == {"grid", "odd", "no-reference", "for-benchmark", "for-scenario"}
    assert own.is_unique().all()
    assert "for-scenario" in subjects(run.table("findings", "plain", scenario="other"))


def test_only_bindings_in_use_are_reported_as_expired(run):
    expired = run.table("findings").filter(check="dataset_expired")
    assert set(expired.select("company", "subject").rows()) == {
        (None, "special_xq"),
        ("user", "special_xq"),
        ("supplied", "binder"),
    }


def test_findings_on_unused_datasets_are_kept_and_private_ones_stay_private(run):
    shared = run.table("dataset_findings")
    assert shared.filter(dataset="idle").select("check", "flows").rows() == [
        ("absent_flow", None),
        ("not_terminated", None),
        ("has_unknown_flows", "rare"),
    ]
    assert "secret" not in shared.write_csv()
    assert set(run.table("dataset_findings", "supplied")["dataset"]) == {"secret", "secret-idle"}


def test_a_product_has_the_findings_on_what_it_uses_and_no_others(run, tmp_path):
    assert subjects(list_findings(run, company="user", product="trim")) == {"grid", "odd"}
    assert subjects(list_findings(run, company="user", product="wall")) == set()
    assert subjects(list_findings(run, company="stuck", product="wall")) == {"no-reference"}
    assert list_findings(run, company="beginner", product="trim", check="unbound").is_empty()
    page = cradleline.write_report(run, tmp_path, company="user", product="trim")[1]
    assert "&#39;grid&#39; cites 1 flows" in page.read_text("utf-8")


def test_a_waived_warning_asks_for_no_action(run):
    found = list_findings(run, company="waiving", check="paint_density")
    assert found.select("severity", "kind", "waiver").rows() == [("warning", "note", "=Barytes")]


def test_the_summary_folds_unbound_activities_and_says_what_to_do(run, study, capsys, monkeypatch):
    monkeypatch.chdir(study.parent)
    print_summary(run)
    output = capsys.readouterr().out
    assert (output.count("[unbound]"), "... and 29 more: xq_1, xq_2," in output) == (1, True)
    for name in ("bind", "findings", "report"):
        assert f"cradleline {name} 'my study'" in output


def test_the_list_starts_with_errors_and_unfolds_to_whole_messages(run, study):
    labels = [line.partition(":")[0] for line in cli(study).output.splitlines()]
    order = ["Error", "Warning", "Disclose"]
    shown = [label for label in labels if label in order]
    assert (shown, set(shown)) == (sorted(shown, key=order.index), set(order))
    unfolded = cli(study, "--all").output
    naming, messages = FindingWords(run.table("findings")), run.table("findings")["message", "kind"]
    assert all(naming.named(*row).lower() in unfolded.lower() for row in messages.rows())


@pytest.mark.parametrize(
    ("options", "count"),
    [
        (["--check", "unbound"], 30),
        (["--severity", "error", "--company", "beginner"], 30),
        (["--kind", "action", "--file", "beginner/RECIPES", "--product", "wall", "dataset"], 30),
        (["XQ_29", "dataset", "--severity", "error"], 1),
        (["--check", "unbound", "--company", "plain"], 0),
        (["xq_.*"], 0),
    ],
)
def test_filters(run, study, options, count):
    result = cli(study, "--all", *options)
    assert (result.exit_code, result.output.count("[unbound]")) == (0, count)


@pytest.mark.parametrize(
    ("option", "value", "hint"),
    [
        ("--company", "plian", "Did you mean 'plain'?"),
        ("--product", "wal", "Did you mean 'wall'?"),
        ("--check", "unbund", "Did you mean 'unbound'?"),
        ("--kind", "todo", "Choose from action, disclosure, note."),
    ],
)
def test_a_misspelt_filter_is_an_error_and_not_an_empty_list(run, study, option, value, hint):
    result = cli(study, option, value)
    assert (result.exit_code, hint in result.output) == (1, True)


def test_without_a_run_it_says_how_to_make_one(tmp_path):
    result = cli(tmp_path)
    assert (result.exit_code, f"`cradleline run {tmp_path}`" in result.output) == (1, True)


def test_files_hold_every_row_and_no_formula(run, study, tmp_path):
    for name in ("all.csv", "all.xlsx"):
        assert cli(study, "--out", tmp_path / name).exit_code == 0
    with (tmp_path / "all.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert {row["waiver"] for row in rows} == {"", "'=Barytes"}
    to_do, every = openpyxl.load_workbook(tmp_path / "all.xlsx")
    assert len(rows) == every.max_row - 3 == run.table("findings").height
    assert "f" not in {cell.data_type for row in every for cell in row}
    assert [row[6] for row in to_do.values].count("unbound") == 1
    assert to_do["F4"].alignment.wrap_text
    assert cli(study, "--out", run.path / "all.csv").exit_code == 1


def test_a_run_from_before_the_kinds_gets_them_when_it_is_read(run, tmp_path):
    old = shutil.copytree(run.path, tmp_path / "published" / "latest")
    for path in old.rglob("findings/*.parquet"):
        pl.read_parquet(path.read_bytes()).drop("kind", "waiver").write_parquet(path)
    for path in list(old.rglob("dataset_findings")):
        shutil.rmtree(path)
    manifest = {key: value for key, value in run.manifest.items() if key != "findings_by_kind"}
    (old / "manifest.json").write_text(json.dumps(manifest))
    reopened = cradleline.open_run(tmp_path)
    assert reopened.table("findings").equals(run.table("findings"))
    assert list_findings(reopened, product="wall", check="unbound").height == 30


def test_a_held_run_is_pointed_out_and_listed_and_a_changed_source_reaches_its_user(tmp_path):
    def run_with(kg):
        emits = exchange(CO2, "Output", kg)
        datasets = (process(name, ONE, emits) for name in ("resin", "idle"))
        write_zip(tmp_path / "data.zip", *PACKAGE, *OWN_FLOWS, *datasets)
        return cradleline.run(tmp_path, direct=True)

    write_study(
        tmp_path,
        {"acme": company(bindings="activity,dataset\nbinder,resin\n")},
        sources=["impacts.csv", {"path": "data.zip", "method": "ef-3.1"}],
        gate={"threshold": 0.1},
    )
    run_with(1)
    held = run_with(9)
    assert f"--run {held.run_id}" in cli(tmp_path).output
    assert "held back" in cli(tmp_path, "--run", held.run_id).output
    changed = held.table("findings").filter(check="source_changed")
    assert set(changed.select("company", "severity", "subject").rows()) == {
        (None, "warning", "resin"),
        ("acme", "warning", "resin"),
        (None, "info", None),
    }
