"""Archives and XML that are too large, too deep, or point outside themselves."""

import io
import tarfile
import zipfile

import pytest

from cradleline.datasets.ilcd import archive
from cradleline.datasets.ilcd.archive import ArchiveError, checksum
from cradleline.datasets.ilcd.source import read_source
from cradleline.model.catalog.cited import limit
from support.ilcd import exchange, process, write_zip

GOOD = process("good", exchange("product", "Output", 1))


def packed(path, files):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
            for name, content in files.items():
                target.writestr(name, content)
        return path
    with tarfile.open(path, "w:xz") as target:
        for name, content in files.items():
            info = tarfile.TarInfo(name)
            info.size = len(content)
            target.addfile(info, io.BytesIO(content.encode()))
    return path


@pytest.fixture(params=["a.zip", "a.tar.xz"])
def path(request, tmp_path):
    return tmp_path / request.param


@pytest.mark.parametrize(
    ("lowered", "words"),
    [
        ({"files": 1}, "more than 1 files"),
        ({"expanded_bytes": 1000}, "expands beyond 1,000 bytes"),
        ({"expansion_from_bytes": 1000}, "200 times its size"),
        ({"archive_bytes": 100}, "larger than 100 bytes"),
    ],
)
def test_an_archive_beyond_a_limit_is_refused(path, monkeypatch, lowered, words):
    packed(path, {"a.xml": GOOD, "b.xml": " " * 2_000_000})
    monkeypatch.setattr(archive, "limit", lambda name: lowered.get(name, limit(name)))
    with pytest.raises(ArchiveError, match=words):
        _ = checksum(path), read_source(path)


def test_a_path_that_leaves_the_archive_is_not_read(path):
    other = GOOD.replace("good", "other")
    tables = read_source(packed(path, {"a.xml": GOOD, "../b.xml": other, "/c.xml": other}))
    assert (tables["process"]["uuid"].to_list(), tables["fault"].height) == (["good"], 2)


def test_a_link_that_leaves_the_folder_or_archive_is_not_followed(tmp_path):
    (tmp_path / "outside.xml").write_text(GOOD)
    (tmp_path / "folder").mkdir()
    (tmp_path / "folder/a.xml").symlink_to(tmp_path / "outside.xml")
    with tarfile.open(tmp_path / "a.tar", "w") as target:
        target.add(tmp_path / "folder/a.xml", "a.xml")
    for source in ("folder", "a.tar"):
        tables = read_source(tmp_path / source)
        assert (tables["process"].height, tables["fault"].height) == (0, 1)


def test_deep_or_self_expanding_xml_is_a_fault(tmp_path):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    expanding = f'<!DOCTYPE x [<!ENTITY e0 "x">{entities}]>' + GOOD.replace(
        "<baseName>", "<baseName>&e10;"
    )
    deep = GOOD.replace("<exchanges>", "<a>" * 300 + "</a>" * 300 + "<exchanges>")
    tables = read_source(write_zip(tmp_path / "a.zip", expanding, deep))
    assert (tables["process"].height, tables["fault"].height) == (0, 2)
