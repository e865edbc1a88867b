"""`latest` and `declared` with and without links, after a crash, and after a careless copy."""

import os
import shutil
from contextlib import nullcontext
from itertools import count

import pytest

import cradleline
from cradleline.model import files, linux
from cradleline.runtime.published import run_registry
from cradleline.runtime.run import holding
from support.stub_runs import publish_stub
from support.windows import like_windows

SYSTEMS = {
    "linux": nullcontext,
    "windows with links": lambda: like_windows(links=True),
    "no links": lambda: like_windows(links=False),
}


class Killed(BaseException):
    pass


def pointers(workdir):
    runs = (run_registry.linked(workdir / "published", name) for name in ("latest", "declared"))
    return [run and run.path.relative_to(workdir / "published").name for run in runs]


def link_target(workdir, name="latest"):
    link = workdir / "published" / name
    return str(link.readlink()) if os.path.lexists(link) else None


@pytest.mark.parametrize("system", SYSTEMS)
def test_publishing_approving_and_pinning_move_the_pointers(tmp_path, system):
    def assert_pointers(*expected):
        assert pointers(tmp_path) == list(expected)
        assert (tmp_path / "published/latest.txt").read_text() == expected[0]
        links = [link_target(tmp_path, name) for name in ("latest", "declared")]
        assert links == ([None, None] if system == "no links" else list(expected))

    with SYSTEMS[system]():
        first, second = publish_stub(tmp_path, "1"), publish_stub(tmp_path, "2")
        held = publish_stub(tmp_path, "3", held=True)
        assert_pointers("2", None)
        run_registry.approve(held, "")
        cradleline.pin_run(second)
        cradleline.pin_run(first)
        assert_pointers("3", "1")
        cradleline.pin_run(first, remove=True)
        assert_pointers("3", None)


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_crash_at_any_step_of_publishing_leaves_the_old_run_or_the_new(tmp_path, system):
    seen = set()
    for point in count(1):
        workdir, steps = tmp_path / str(point), count(1)

        def dying(original, point=point, steps=steps):
            def step(*arguments, **options):
                if next(steps) >= point:
                    raise Killed
                return original(*arguments, **options)

            return step

        with SYSTEMS[system]():
            publish_stub(workdir, "1")
            try:
                with pytest.MonkeyPatch.context() as patch:
                    for name in ("replace", "symlink", "unlink"):
                        patch.setattr(os, name, dying(getattr(os, name)))
                    patch.setattr(linux, "exchange", dying(linux.exchange))
                    publish_stub(workdir, "2")
                break
            except Killed:
                latest = cradleline.open_run(workdir)
            assert latest.table("gaps")["activity"].to_list() == [latest.run_id]
            if system == "linux":
                assert (workdir / "published/latest/manifest.json").exists()
            with holding(workdir):
                assert link_target(workdir) == (None if system == "no links" else latest.run_id)
            seen.add(latest.run_id)
    assert seen == {"1", "2"}


def as_folder(link, target):
    shutil.copytree(target, link)


def as_text(link, target):
    link.write_text(target.name)


def as_link_to_the_original(link, target):
    link.symlink_to(target)


def dropped(link, target):
    pass


def copy_without_links(original, copy, treatment, *, of_release):
    """Copy a workdir. One of the release has no text files beside its links."""
    shutil.copytree(original, copy, symlinks=True)
    for link in [path for path in (copy / "published").iterdir() if path.is_symlink()]:
        target = original / "published" / link.readlink()
        link.unlink()
        treatment(link, target)
        if of_release:
            link.with_suffix(".txt").unlink()
    return copy


@pytest.mark.parametrize("of_release", [True, False])
@pytest.mark.parametrize("treatment", [as_folder, as_text, as_link_to_the_original, dropped])
def test_a_copy_keeps_its_pointers_whatever_became_of_the_links(tmp_path, treatment, of_release):
    original = tmp_path / "original"
    cradleline.pin_run(publish_stub(original, "1"))
    run_registry.approve(publish_stub(original, "2", held=True, declared="1"), "")
    publish_stub(original, "3", held=True, declared="1")
    copy = copy_without_links(original, tmp_path / "copy", treatment, of_release=of_release)

    assert pointers(copy) == ["2", "1"]
    assert [run.run_id for run in run_registry.runs(copy / "published")] == ["1", "2", "3"]
    cradleline.approve_run(cradleline.open_run(copy, "3"))
    assert pointers(copy) == [link_target(copy), link_target(copy, "declared")] == ["3", "1"]
    assert pointers(original) == ["2", "1"]


def test_a_folder_in_the_place_of_a_link_never_shows_an_older_run(tmp_path):
    publish_stub(tmp_path / "original", "1")
    copy = copy_without_links(tmp_path / "original", tmp_path / "copy", as_folder, of_release=True)
    with like_windows(links=False):
        publish_stub(copy, "2")
    assert sorted(path.name for path in (copy / "published").iterdir()) == ["1", "2", "latest.txt"]


def test_a_run_that_exists_only_as_the_folder_latest_is_kept(tmp_path):
    shutil.copytree(publish_stub(tmp_path / "a", "1").path, tmp_path / "b/published/latest")
    with holding(tmp_path / "b"):
        publish_stub(tmp_path / "b", "2")
    assert cradleline.open_run(tmp_path / "b", "1").table("gaps").height == 1


def test_an_older_pin_does_not_become_declared_when_the_links_are_lost(tmp_path):
    original = tmp_path / "original"
    cradleline.pin_run(publish_stub(original, "1"))
    cradleline.pin_run(second := publish_stub(original, "2"))
    cradleline.pin_run(second, remove=True)
    publish_stub(original, "3", declared=None, published_at="2200-01-01T00:00:00+00:00")
    copy = copy_without_links(original, tmp_path / "copy", dropped, of_release=True)
    assert pointers(copy) == ["3", None]


@pytest.mark.parametrize("text", [b"", b"\0\0\0", b"../elsewhere", b"\xef\xbb\xbf1\r\n"])
def test_a_damaged_text_file_does_not_make_a_held_run_the_latest(tmp_path, text):
    with like_windows(links=False):
        publish_stub(tmp_path, "1")
        publish_stub(tmp_path, "2", held=True)
        (tmp_path / "published/latest.txt").write_bytes(text)
        assert cradleline.open_run(tmp_path).run_id == "1"


def test_a_rename_waits_for_a_file_that_windows_says_is_in_use(tmp_path, monkeypatch):
    in_use, replace = PermissionError(13, "The file is being used by another process"), os.replace
    in_use.winerror = 32
    refusals = [in_use, in_use]

    def scanned(source, target):
        if refusals:
            raise refusals.pop()
        replace(source, target)

    monkeypatch.setattr(os, "replace", scanned)
    files.write_whole(tmp_path / "a", b"whole")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"whole"]
