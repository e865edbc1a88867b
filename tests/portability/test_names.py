"""Users' text as the names of files that Windows allows and tells apart."""

import hashlib
import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cradleline
from cradleline.model.paths import file_name, folder_name, subfolder
from cradleline.study.folder import read_study
from support.studies import write_study
from support.windows import refused_by_windows, windows_allows
from support.yaml_rulebooks import RULEBOOK

AWKWARD = [
    *("con", "CON", "NUL.txt", "nul .tar.gz", "com1", "LPT9", "com¹", "aux", "prn", "conin$"),
    *("acme", "Acme", "ACME", "acme.", "acme ", "acme. .", "a:b", "a?b", "a*b", 'a"b', "a\\b"),
    *("a<b", "a|b", "a\tb", "a\nb", "a_b", "ä" * 127, "x" * 254, "x" * 255, "Äb", "äb", "1", "2"),
]
NAMES = st.lists(
    st.sampled_from(AWKWARD) | st.text("aAcCoOnN1 .:*ßä", min_size=1, max_size=5), unique=True
).map(lambda names: [name for name in names if not name.startswith(".")])


def assert_legal_and_distinct(names):
    assert [name for name in names if not windows_allows(name)] == []
    assert len({name.upper() for name in names}) == len(names)


def assert_all_fit(names):
    assert_legal_and_distinct(
        [f"{file_name(n)}.{'r' * 80}.{file_name(n)}.pact.json" for n in names]
    )
    assert_legal_and_distinct([f"{folder_name(name, names)}.xlsx" for name in names])
    assert_legal_and_distinct([folder_name(name, names) for name in names])
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            subfolder(Path(folder), name).mkdir()
            (subfolder(Path(folder), name) / "owner").write_bytes(name.encode())
        assert refused_by_windows(Path(folder)) == []
        owners = [(subfolder(Path(folder), name) / "owner").read_bytes() for name in names]
        assert owners == [name.encode() for name in names]


def test_the_known_awkward_names():
    assert_all_fit(AWKWARD)


@given(NAMES)
def test_any_names(names):
    assert_all_fit(names)


@pytest.mark.parametrize(
    "name", ["Acme GmbH & Co. KG", "Müller", "console", "com10", "con-2", "塗料"]
)
def test_an_ordinary_company_keeps_its_name(tmp_path, name):
    assert folder_name(name, [name, "other"]) == subfolder(tmp_path, name).name == name


def test_a_product_keeps_its_released_file_name():
    digest = hashlib.sha256(b"Matt White").hexdigest()[:8]
    names = map(file_name, ["matt-white", "console", "Matt White"])
    assert list(names) == ["matt-white", "console", f"matt_white-{digest}"]


def test_the_folders_of_a_released_run_are_found_under_their_own_names(tmp_path):
    names = ["con", "Acme", "acme", "a:b", "Acme Inc."]
    for name in names:
        (tmp_path / name).mkdir()
    assert [subfolder(tmp_path, name).name for name in names] == names


@pytest.mark.parametrize("ids", [["con"], ["epd."], ["a:b"], ["x" * 81], ["Mortar", "mortar"]])
def test_a_rulebook_whose_id_cannot_name_files_is_refused(tmp_path, ids):
    files = {f"rulebooks/{each}/rulebook.yaml": RULEBOOK for each in ids}
    write_study(tmp_path, {}, files=files, rulebooks={each: {} for each in ids})
    with pytest.raises(cradleline.StudyError, match=f"rulebooks.{ids[-1]}: Files are named after"):
        read_study(tmp_path)
