"""Mirroring published runs to an S3 server on loopback, and to a folder."""

import logging
import os
from itertools import count

import pytest
from typer.testing import CliRunner

import cradleline
from cradleline.cli import app
from cradleline.pipeline import direct
from cradleline.pipeline.commands import mirror as command
from cradleline.study.folder import read_study
from support.s3 import KEY_ID, REGION, SECRET, s3_server
from support.stub_runs import publish_stub
from support.studies import company, write_study

_BUCKETS = count()


@pytest.fixture(scope="module")
def server():
    assert os.environ["AWS_EC2_METADATA_DISABLED"] == "true"
    with s3_server() as running:
        yield running


@pytest.fixture
def s3(server, monkeypatch):
    """The server with a new bucket, whose `setting` is for study.yaml."""
    monkeypatch.setenv("AWS_ACCESS_KEY_ID", KEY_ID)
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", SECRET)
    monkeypatch.delenv("AWS_SESSION_TOKEN", raising=False)
    server.refuses, bucket = lambda path: False, f"bucket-{next(_BUCKETS)}"
    server.files.create_dir(bucket)
    server.root = f"{bucket}/lca runs"
    server.setting = {"to": f"s3://{server.root}/", "endpoint": server.endpoint, "region": REGION}
    server.written.clear()
    return server


@pytest.fixture
def study(tmp_path, s3):
    return write_study(tmp_path, {}, mirror=s3.setting)


def publish(study, run_id, **options):
    return publish_stub(study, run_id, settings={"mirror": {"to": "somewhere"}}, **options)


def cli(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def files_of(run):
    paths = (path for path in run.path.rglob("*") if path.is_file())
    return {path.relative_to(run.path.parent).as_posix(): path.read_bytes() for path in paths}


def test_a_run_is_published_although_its_mirror_fails_and_arrives_whole_later(
    tmp_path, s3, monkeypatch, caplog
):
    notices = []
    monkeypatch.setattr(direct, "call_webhook", lambda _, notice: notices.append(notice))
    monkeypatch.setattr(logging.getLogger("cradleline"), "propagate", True)
    s3.refuses = lambda path: "/footprints/" in path
    write_study(tmp_path, {"Müller & Co": company()}, mirror=s3.setting)
    run = cradleline.run(tmp_path, direct=True)

    assert (run.exit_status, cradleline.open_run(tmp_path)) == (0, run)
    assert (notices[-1].event, notices[-1].run_id) == ("cradleline.mirror.failed", run.run_id)
    assert "is not up to date" in caplog.text
    assert "ACCESS_DENIED" in notices[-1].text
    assert [path for path in s3.written if not path.endswith(".parquet")] == []
    assert "not mirrored" in cli("runs", tmp_path).output

    s3.refuses = lambda path: False
    assert cradleline.mirror_runs(tmp_path) == [run.run_id]
    assert [path.split("/")[-1] for path in s3.written[-2:]] == ["manifest.json", "latest.txt"]
    assert s3.content(s3.root) == files_of(run) | {"latest.txt": run.run_id.encode()}
    assert "not mirrored" not in cli("runs", tmp_path).output

    stored = [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()]
    for text in (*stored, caplog.text.encode(), repr(notices).encode()):
        assert KEY_ID.encode() not in text
        assert SECRET.encode() not in text


@pytest.mark.parametrize("refused", [".parquet", "manifest.json", "latest.txt"])
def test_after_a_failure_the_mirror_names_a_whole_run_and_pruning_waits(study, s3, refused):
    assert command.mirror_after(study, publish(study, "1")) is None
    s3.refuses = lambda path: path.endswith(refused)
    second = publish(study, "2")
    assert command.mirror_after(study, second).event == "cradleline.mirror.failed"
    assert s3.content(s3.root)["latest.txt"] == b"1"
    assert ("2/manifest.json" in s3.content(s3.root)) == (refused == "latest.txt")

    third = publish(study, "3")
    assert cradleline.prune_runs(study, 1) == ["1"]
    s3.refuses = lambda path: False
    assert command.mirror_after(study, third) is None
    expected = files_of(second) | files_of(third) | {"latest.txt": b"3"}
    assert expected.items() <= s3.content(s3.root).items()
    assert cradleline.prune_runs(study, 1) == ["2"]


def test_a_held_run_reaches_the_mirror_only_when_it_is_approved(study, s3):
    first, held = publish(study, "1"), publish(study, "2", held=True)
    assert command.mirror_after(study, held) is None
    assert s3.content(s3.root) == files_of(first) | {"latest.txt": b"1"}
    assert cli("approve", study, "--note", "Checked").exit_code == 0
    mirrored = s3.content(s3.root)
    assert (mirrored["latest.txt"], b"Checked" in mirrored["marks/2.approved.json"]) == (b"2", True)
    assert files_of(held).items() <= mirrored.items()


def test_a_run_that_the_mirror_has_is_not_sent_again(study, s3):
    publish(study, "1")
    assert "Mirrored 1" in cli("mirror", study).output
    s3.written.clear()
    assert "up to date" in cli("mirror", study).output
    assert [path for path in s3.written if "/1/" in path] == []


def test_a_changed_run_gets_no_manifest_and_keeps_no_other_back(study, s3):
    first, second = publish(study, "1"), publish(study, "2")
    next(second.path.rglob("*.parquet")).write_bytes(b"edited")
    result = cli("mirror", study)
    assert (result.exit_code, "has changed" in result.output) == (1, True)
    assert s3.content(s3.root) == files_of(first)


def test_a_bucket_that_does_not_exist_is_not_created(tmp_path, s3):
    study = write_study(tmp_path, {}, mirror=s3.setting | {"to": "s3://absent"})
    publish(study, "1")
    with pytest.raises(cradleline.WarehouseError, match="NO_SUCH_BUCKET"):
        cradleline.mirror_runs(study)


def test_without_keys_no_client_is_made_that_would_look_for_them(study, monkeypatch):
    monkeypatch.setattr(command.fs, "S3FileSystem", lambda **_: pytest.fail("It has connected."))
    monkeypatch.setenv("AWS_SECRET_ACCESS_KEY", " ")
    publish(study, "1")
    with pytest.raises(cradleline.StudyError, match="Set the environment variables"):
        cradleline.mirror_runs(study)


def test_a_folder_gets_runs_that_open_as_they_do_in_the_workdir(tmp_path):
    study = write_study(tmp_path / "study", {}, mirror="../drive/published")
    publish(tmp_path / "work", "1")
    with pytest.raises(cradleline.WarehouseError, match="connect its drive"):
        cradleline.mirror_runs(study, workdir=tmp_path / "work")
    (tmp_path / "drive/published").mkdir(parents=True)
    held = publish(tmp_path / "work", "2", held=True)
    cradleline.approve_run(held, study=study)
    assert files_of(cradleline.open_run(tmp_path / "drive")) == files_of(held)


def test_the_published_folder_is_no_mirror_of_itself(tmp_path):
    publish(write_study(tmp_path, {}, mirror="published"), "1")
    with pytest.raises(cradleline.StudyError, match="overlaps"):
        cradleline.mirror_runs(tmp_path)


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        (f"s3://{KEY_ID}:{SECRET}@bucket", "no login"),
        (f"s3://bucket?secret_key={SECRET}", "no login"),
        ({"to": "s3://b", "endpoint": f"http://a:{SECRET}@127.0.0.1"}, "no login"),
        ({"to": "s3://b", "region": REGION, "secret_key": SECRET}, "not a setting"),
        ("s3://bucket", "Give the bucket's `region`"),
        ({"to": "s3://", "region": REGION}, "s3://bucket/prefix"),
        ({"to": "gs://bucket", "region": REGION}, "s3://bucket/prefix"),
        ({"to": "bucket/prefix", "region": REGION}, "Write a bucket as s3://"),
        ({"to": "s3://b", "endpoint": "127.0.0.1:9000"}, "https://host"),
    ],
)
def test_a_wrong_setting_is_refused_without_repeating_a_secret(tmp_path, setting, words):
    with pytest.raises(cradleline.StudyError, match=words) as error:
        read_study(write_study(tmp_path, {}, mirror=setting))
    assert SECRET not in str(error.value)
