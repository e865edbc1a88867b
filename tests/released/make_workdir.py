"""Make workdir.tar.xz. Run it with the released code, as README.md says."""

import lzma
import os
import shutil
import tarfile
from pathlib import Path

import cradleline

ARCHIVE = Path(__file__).with_name("workdir.tar.xz")
# The warehouse's views hold the path of the workdir, so it is built under a neutral one.
STUDY = Path("/tmp/study")
LEFT_OUT = ("example-fibres", "example-glass", "example-masonry", "example-woodcare")


def write_study() -> None:
    """Write the illustrative example, cut down to four makers of paint and two of insulation.

    One of them gets a private dataset, and another a product that is rejected.
    """
    cradleline.init_study(STUDY, example=True)
    companies = STUDY / "companies"
    shutil.move(companies / "example-woodcare/datasets", companies / "example-trade")
    shutil.move(companies / "example-woodcare/bindings.csv", companies / "example-trade")
    for company in LEFT_OUT:
        shutil.rmtree(companies / company)
    (STUDY / "questionnaire.xlsx").unlink()
    with (companies / "example-decor/products.csv").open("a", encoding="utf-8") as products:
        products.write("no-recipe,Illustrative draft,paint_indoor_wood,1.2,10,30,450,Q2,0.03\n")


def use_study() -> None:
    """Run, release, pin and export. Then raise one meter reading, and run again."""
    first = cradleline.run(STUDY, direct=True)
    cradleline.release_averages(STUDY, first)
    cradleline.pin_run(first, note="Declared")
    # An export records the versions of its datasets in the warehouse.
    cradleline.export_datasets(first, STUDY / "export", product="matt-white")
    shutil.rmtree(STUDY / "export")

    meters = STUDY / "companies/example-minerals/meters.csv"
    meters.write_bytes(meters.read_bytes().replace(b"electricity,420,", b"electricity,520,"))
    cradleline.run(STUDY, direct=True)


def without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    """Return an entry of the archive without the name of the user who made it."""
    return member.replace(uid=0, gid=0, uname="", gname="", mtime=int(member.mtime), deep=False)


def pack() -> None:
    """Write the archive. Files of one table lie side by side, which compresses them best."""
    paths = sorted(STUDY.rglob("*"), key=lambda path: (path.is_file(), table_of(path), path))
    with tarfile.open(ARCHIVE, "w:xz", preset=9 | lzma.PRESET_EXTREME) as archive:
        for path in paths:
            archive.add(path, path.relative_to(STUDY), recursive=False, filter=without_owner)


def table_of(path: Path) -> str:
    """Return the name of the table that a file holds. A folder has none."""
    if not path.is_file():
        return ""
    return path.parent.name if path.name.startswith("part-") else path.stem


if __name__ == "__main__":
    os.environ["LOGNAME"] = "example"  # A pin and a release record who made them.
    write_study()
    use_study()
    pack()
