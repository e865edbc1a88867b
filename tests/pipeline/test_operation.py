"""The gate, pins, pruning, audits, analysts and webhooks."""

import re
import shutil

import duckdb
import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.pipeline.ingestion import snapshot
from support.shared import ROOT
from support.studies import climate, company, run_study, write_study
from support.webhooks import listening_webhook

RICHER = company(recipes=("fence,,pigment,ingredient,100", "fence,,pigment,ingredient,104"))
COVERS_LESS = company(products=("1.25,8,", "1.25,6,"))


def cli(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def webhook():
    with listening_webhook() as listening:
        yield listening


def test_the_gate_holds_a_run_until_it_is_approved(tmp_path, webhook, monkeypatch):
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    options = {"gate": {"threshold": 0.1}, "webhook": webhook[0]}
    run_study(tmp_path, {"acme": company()}, **options)
    small = run_study(tmp_path, {"acme": RICHER}, **options)
    assert (small.exit_status, webhook[1]) == (0, [])
    result = cli("run", write_study(tmp_path, {"acme": COVERS_LESS}, **options), "--direct")
    assert (result.exit_code, "acme, fence under pefcr-paints" in result.output) == (4, True)
    assert cradleline.open_run(tmp_path) == small
    held = cradleline.open_run(tmp_path, webhook[1][0]["run_id"])
    assert webhook[1][0]["event"] == "cradleline.run.held"
    assert "secret-path" not in (held.path / "manifest.json").read_text()
    with pytest.raises(cradleline.WarehouseError, match="Approve it first"):
        cradleline.pin_run(held)

    assert cli("approve", tmp_path, "--note", "New test").exit_code == 0
    assert cradleline.open_run(tmp_path) == held
    assert re.search(f"{held.run_id}.* latest approved", cli("runs", tmp_path).output)
    assert cli("approve", tmp_path).exit_code == 1
    lost = run_study(tmp_path, {"acme": COVERS_LESS | {"biocides": "product_id\n"}}, **options)
    assert "no complete result any more" in lost.held[1]

    with pytest.raises(cradleline.StudyError) as failure:
        run_study(tmp_path, {}, sources=["absent.zip"], **options)
    assert not failure.value.may_pass
    assert (webhook[1][-1]["event"], "absent.zip" in webhook[1][-1]["text"]) == (
        "cradleline.run.failed",
        True,
    )


def test_drift_from_the_pinned_run_is_flagged_and_pruning_spares_it(tmp_path):
    declared = run_study(tmp_path, {"acme": company()})
    assert cli("pin", tmp_path).exit_code == 0
    small = run_study(tmp_path, {"acme": RICHER})
    assert small.table("drift")["flagged"].to_list() == [False] * 20
    run = run_study(tmp_path, {"acme": COVERS_LESS})
    row = run.table("drift").filter(indicator="climate_change").row(0, named=True)
    expected = climate(run, "acme", "fence") / climate(declared, "acme", "fence") - 1
    assert (row["product_id"], row["flagged"], row["relative"]) == (
        "fence",
        True,
        pytest.approx(expected),
    )
    assert run.table("findings").filter(check="drift")["product_id"].to_list() == ["fence"]

    assert cradleline.prune_runs(tmp_path, 1) == [small.run_id]
    last = run_study(tmp_path, {"acme": COVERS_LESS}, keep_runs=1)
    assert (run.path.exists(), last.table("drift").height) == (False, 20)
    assert last.table("finding_history").filter(check="drift")["state"].to_list() == ["open"]
    assert cradleline.verify_run(cradleline.open_run(tmp_path, "declared"), replay=True) == []
    with duckdb.connect(tmp_path / "warehouse/cradleline.duckdb", read_only=True) as db:
        assert RICHER["recipes"].encode() not in [c for _, c in db.sql("FROM raw_file").fetchall()]
    cradleline.pin_run(declared, remove=True)
    assert cradleline.prune_runs(tmp_path, 1) == [declared.run_id]


def test_a_run_is_replayed_without_its_study_and_any_tampering_shows(tmp_path):
    study = write_study(tmp_path / "study", {"acme": company(), "broken": company(plants=None)})
    run = cradleline.run(study, workdir=tmp_path, direct=True)
    shutil.rmtree(study)
    assert cli("verify", study, "--workdir", tmp_path, "--replay").exit_code == 0

    own, manifest = run.path / "companies/acme", run.path / "manifest.json"
    shutil.copy(own / "gaps/part-00000.parquet", own / "gaps/part-00009.parquet")
    (own / "hotspots/part-00000.parquet").unlink()
    (own / "footprints/part-00000.parquet").write_bytes(b"")
    manifest.write_text(manifest.read_text().replace('"exit_status": 3', '"exit_status": 0'))
    with duckdb.connect(tmp_path / "warehouse/cradleline.duckdb") as db:
        db.execute(
            "UPDATE raw_file SET content = 'x' WHERE checksum = ?",
            [run.manifest["inputs"]["bindings.csv"]],
        )
    assert cradleline.verify_run(run) == [
        "companies/acme/footprints/part-00000.parquet has changed.",
        "companies/acme/gaps/part-00009.parquet is not part of the run.",
        "companies/acme/hotspots/part-00000.parquet is missing.",
        "manifest.json has changed.",
        "The warehouse's copy of bindings.csv is missing or damaged. Restore a backup.",
    ]


def test_a_replay_finds_results_that_the_inputs_do_not_give(tmp_path, monkeypatch):
    from cradleline.results.scoring import results

    footprints = results.footprints
    with monkeypatch.context() as patch:
        patch.setattr(
            results, "footprints", lambda *given: footprints(*given).with_columns(value=1.0)
        )
        run = run_study(tmp_path, {"acme": company()})
    assert cradleline.verify_run(run, replay=True) == ["companies/acme/footprints differs."]


def test_an_analyst_keeps_one_whole_run_and_blocks_none(tmp_path):
    files = {"scenarios/green/bindings.csv": "activity,dataset\nelectricity,heat_avoided\n"}
    first = run_study(tmp_path, {"acme": company()}, files=files)
    path, state = (
        tmp_path / "warehouse/results.duckdb",
        "SELECT run_id, sum(value) FROM run, footprints GROUP BY 1",
    )
    with duckdb.connect(path, read_only=True) as db:
        seen = db.sql(state).fetchall()
        second = run_study(tmp_path, {"acme": COVERS_LESS})
        assert db.sql(state).fetchall() == [(first.run_id, pytest.approx(seen[0][1]))]
    with duckdb.connect(path, read_only=True) as db:
        assert db.sql(state).fetchall() == [
            (second.run_id, pytest.approx(second.table("footprints")["value"].sum()))
        ]
        assert db.sql("SELECT DISTINCT scenario FROM scenario_effects").fetchall() == [("green",)]
        queries = re.search(
            r"```sql\n(.*?)```", (ROOT / "docs/guides/results.md").read_text("utf-8"), re.DOTALL
        )[1]
        for query in filter(str.strip, queries.split(";")):
            assert db.sql(query).columns


@pytest.mark.parametrize("keeps_saving", [False, True])
def test_files_that_are_saved_during_a_run_are_never_mixed(tmp_path, monkeypatch, keeps_saving):
    study, kept_file, saves = write_study(tmp_path, {"acme": company()}), snapshot._kept_file, []
    renamed = {name: text.replace("north", "polar") for name, text in company().items()}

    def saving_meanwhile(listed, *rest):
        if listed.file.endswith("plants.csv") and (keeps_saving or not saves):
            saves.append(write_study(study, {"acme": renamed | {"notes.txt": "x" * len(saves)}}))
        return kept_file(listed, *rest)

    monkeypatch.setattr(snapshot, "_kept_file", saving_meanwhile)
    monkeypatch.setattr(snapshot, "_PAUSES", (0, 0, 0))
    if keeps_saving:
        with pytest.raises(cradleline.StudyError, match="keep changing") as failure:
            cradleline.run(study, direct=True)
        assert failure.value.may_pass
        return
    from cradleline.pipeline import direct

    validate = direct.validate
    monkeypatch.setattr(
        direct, "validate", lambda run: (shutil.rmtree(study / "companies"), validate(run))
    )
    run = cradleline.run(study, direct=True)
    assert (run.exit_status, set(run.table("inventory")["plant_id"]) - {None}) == (
        0,
        {"polar", "south"},
    )
