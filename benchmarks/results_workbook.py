"""A study on a generated workbook of ecoinvent's size: 27,000 datasets by 600 results.

Usage: python benchmarks/results_workbook.py FOLDER

The workbook takes some minutes to generate, so it is kept in the folder and used again.
"""

import random
import resource
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter
from measuring import in_process

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support import databases, studies

DATASETS, COLUMNS = 27_000, 600
WORKBOOK = "Cut-off Cumulative LCIA v3.12.xlsx"
_PLACES = ("GLO", "RoW", "RER", "DE", "CH", "FR")
_MATERIALS = ("titanium dioxide", "kaolin", "polypropylene", "lime", "sodium silicate", "talc")

Dataset = tuple[str, str, str, str, int]


def _datasets() -> Iterator[Dataset]:
    """Those of the test paint, then products in six places each. One in seven is a waste."""
    for name, (unit, *_) in studies.DATASETS.items():
        yield f"market for {name}", "GLO", name, unit, 1
    for number in range(DATASETS - len(studies.DATASETS)):
        kind, place = divmod(number, len(_PLACES))
        product = f"{_MATERIALS[kind % len(_MATERIALS)]}, grade {kind}"
        if kind % 7:
            yield f"market for {product}", _PLACES[place], product, "kg", 1
        else:
            name = f"treatment of waste {product}, sanitary landfill"
            yield name, _PLACES[place], f"waste {product}", "kg", -1


def _generate(path: Path) -> None:
    columns = databases.all_columns()
    columns += [("Other", f"category {n}", "x", "kg", 1) for n in range(COLUMNS - len(columns))]
    random.seed(1)
    draft = path.with_suffix(".draft")
    with xlsxwriter.Workbook(draft, {"constant_memory": True}) as book:
        book.add_worksheet("Read me").write(0, 0, "Illustrative results")
        sheet = book.add_worksheet("LCIA")
        for position, row in enumerate(databases.ecoinvent_rows([], columns)):
            sheet.write_row(position, 0, row)
        for position, dataset in enumerate(_datasets(), start=4):
            sheet.write_row(position, 0, [databases.ecoinvent_id(*dataset[:3]), *dataset])
            for column, (*_, multiplier) in enumerate(columns, start=6):
                sheet.write_number(position, column, multiplier * random.uniform(0.5, 1.5))
    draft.rename(path)


def _study(folder: Path) -> Path:
    """The paint of the tests, with one material left unbound for the suggestions."""
    bindings = "activity,location,dataset,factor,utilisation,includes\n" + "".join(
        f"{name},,{databases.ecoinvent_id(f'market for {name}', 'GLO', name)},{cells}\n"
        for name, (_, _, cells) in studies.DATASETS.items()
    )
    company = studies.company(recipes=("trim,,binder", "trim,,titanium_dioxide"))
    shutil.rmtree(folder / "study", ignore_errors=True)
    files, sources = {"bindings.csv": bindings}, [f"../{WORKBOOK}"]
    return studies.write_study(folder / "study", {"maker": company}, files=files, sources=sources)


def _measure(what: str, program: str) -> None:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    measured = in_process("-c", program)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print(f"| {what} | {measured.seconds:.0f} s | {cpu:.0f} s | {measured.gigabytes:.1f} GB |")


def main(folder: Path) -> None:
    """Generate the workbook unless the folder has it, and measure each use of it."""
    folder.mkdir(parents=True, exist_ok=True)
    if not (folder / WORKBOOK).exists():
        _generate(folder / WORKBOOK)
    study = str(_study(folder))
    reading = "from cradleline.datasets.databases.reader import *; read_database(Path({!r}))"
    run = f"import cradleline; cradleline.run({study!r}, direct=True)"
    print("| Step | Time | CPU time | Memory |\n|---|---|---|---|")
    _measure("Reading the workbook alone", reading.format(str(folder / WORKBOOK)))
    _measure("First run", run)
    with (folder / "study/bindings.csv").open("a") as bindings:
        bindings.write("kaolin,,none,,,\n")
    _measure("Run after a change to the bindings", run)
    _measure("Search", f"import cradleline; cradleline.find_datasets({study!r}, 'TiO2 RER')")
    _measure("Suggestions", f"import cradleline; cradleline.suggest_bindings({study!r})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
