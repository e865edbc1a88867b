"""Every speed target, as a ratio of medians within this one run."""

import argparse
import csv
import json
import os
import platform
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median

import numpy as np
from measuring import Measured, in_process, report

HERE = Path(__file__).parent
PARTS = ("scoring", "runs", "reruns", "million", "ingest", "uncertainty")
DRAWS = 1000
MONTE_CARLO_ROUTES = {
    "multi": (1, "`FastScoresOnlyMultiLCA`"),
    "direct": (10, "`LCA` on the transposed system"),
    "iterative": (300, "`JacobiGMRESLCA` on the transposed system"),
}
"""The draws on which each of Brightway's routes is timed, and its name."""


def _peak(*runs: Measured) -> str:
    return f"; {max(each.gigabytes for each in runs):.1f} GB"


def scoring(folder: Path, products: int, repeats: int) -> float:
    """Report the four ways of scoring against each other, and return Brightway's time."""
    routes = ("brightway", "cradleline", "expert", "scipy")
    runs = {
        r: in_process(HERE / "scoring.py", r, products, repeats, folder / f"{r}.npy")
        for r in routes
    }
    for route in routes[1:]:
        np.testing.assert_allclose(
            *(np.load(folder / f"{r}.npy") for r in (route, "brightway")), 1e-9
        )
    peer, ours, expert, floor = (runs[route].inner() for route in routes)
    report("Brightway ÷ scoring by stage", peer, ours, "20 or more", _peak(runs["brightway"]))
    report("Brightway for the datasets, then SciPy ÷ scoring by stage", expert, ours)
    report("Scoring by stage ÷ a bare SciPy product for totals", ours, floor)
    return peer


class Portfolio:
    """A generated example study with a given number of products."""

    def __init__(self, folder: Path, products: int) -> None:
        self.study, self.loaded = folder / str(products), folder / "loaded"
        in_process("-m", "cradleline", "init", self.study, "--example", "--products", products)
        if not self.loaded.exists():
            shutil.copytree(self.study, self.loaded, ignore=shutil.ignore_patterns("companies"))
            in_process(HERE / "steps.py", "ingest", self.loaded)

    def _reset(self) -> None:
        """To a warehouse that has the datasets and nothing else."""
        for name in ("published", "warehouse"):
            shutil.rmtree(self.study / name, ignore_errors=True)
        shutil.copytree(self.loaded / "warehouse", self.study / "warehouse")

    def full(self) -> Measured:
        """Measure a run from start to exit, with only the datasets loaded before."""
        self._reset()
        return in_process("-m", "cradleline", "run", self.study, "--direct")

    def after_imports(self, prepare: Callable[[], None] = lambda: None) -> float:
        """Call `prepare`, and return the seconds of a run without its imports."""
        prepare()
        return in_process(HERE / "steps.py", "run", self.study, "--with-validator").inner()

    def change_a_plant(self) -> None:
        """Raise one meter reading of one plant by 1%."""
        path = self.study / "companies/example-decor/meters.csv"
        header, first, *rest = csv.reader(path.read_text().splitlines())
        first[header.index("amount")] = f"{float(first[header.index('amount')]) * 1.01:.3f}"
        path.write_text("".join(",".join(row) + "\n" for row in (header, first, *rest)))

    def results(self) -> dict[str, str]:
        """Return the checksums of the latest run's files that do not depend on earlier runs."""
        outputs = json.loads((self.study / "published/latest/manifest.json").read_text())["outputs"]
        of_history = ("changes", "finding_history", "quality")
        return {name: sha for name, sha in outputs.items() if name.split("/")[-2] not in of_history}

    def reruns(self, repeats: int) -> None:
        """Report the reruns with no change and with one changed plant, against a full run."""
        if not (self.study / "published").exists():
            self.full()
        same, changed, full = [], [], []
        for _ in range(repeats):
            same.append(self.after_imports())
            changed.append(self.after_imports(self.change_a_plant))
            incremental = self.results()
            full.append(self.after_imports(self._reset))
            assert self.results() == incremental
        report("Rerun with nothing changed ÷ full run", median(same), median(full), "0.1")
        report("Rerun with one plant changed ÷ full run", median(changed), median(full), "0.25")


def ingest(folder: Path, package: Path, repeats: int) -> None:
    """Report the first ingest of an ILCD package against merely parsing its XML."""
    settings = {"report_date": "2026-06-30", "year": 2025, "sources": [str(package.resolve())]}
    bare, ours = [], []
    for number in range(repeats):
        (study := folder / f"ingest-{number}").mkdir()
        (study / "study.yaml").write_text(json.dumps(settings))
        bare.append(in_process(HERE / "steps.py", "parse", package).inner())
        ours.append(in_process(HERE / "steps.py", "ingest", study))
    what = f"First ingest of {package.name} ÷ a bare lxml parse"
    report(what, median(each.inner() for each in ours), median(bare), "2, and 2 GB", _peak(*ours))


def uncertainty(folder: Path, portfolio: Portfolio, repeats: int) -> str:
    """Report the processor time of the draws against Brightway's. Return how well they agree."""
    portfolio.full()
    ours, peer = HERE / "uncertainty.py", HERE / "uncertainty_brightway.py"
    commands = {
        "alone": (ours, "alone", portfolio.study, DRAWS, folder),
        **{name: (peer, folder, name, draws) for name, (draws, _) in MONTE_CARLO_ROUTES.items()},
        **{name: (ours, "step", portfolio.study, DRAWS, name) for name in ("leading", "all")},
    }
    runs: dict[str, list[Measured]] = {name: [] for name in commands}
    for _ in range(repeats):
        for name, command in commands.items():
            runs[name].append(in_process(*command, one_thread=True))
    agreement = in_process(peer, folder, "check").output
    seconds = {name: median(each.inner() for each in runs[name]) for name in runs}
    fastest = min(MONTE_CARLO_ROUTES, key=seconds.__getitem__)
    for route, (_, name) in MONTE_CARLO_ROUTES.items():
        target = "100 or more, and 2 GB" if route == fastest else ""
        times = DRAWS * seconds[route], seconds["alone"]
        report(f"{name} ÷ the draws alone", *times, target, _peak(*runs["alone"]))
    times = DRAWS * seconds[fastest], seconds["leading"]
    report("The fastest of these ÷ the whole step", *times, more=_peak(*runs["leading"]))
    times = seconds["all"], seconds["leading"]
    report("The whole step for all indicators ÷ for two", *times, more=_peak(*runs["all"]))
    return agreement


def main(folder: Path, given: argparse.Namespace) -> None:
    """Take the chosen measurements in a folder, and print them as a Markdown table."""
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Measure | Ratio | Target | Medians |\n|---|---|---|---|")
    products, repeats, parts = given.products, given.repeats, set(given.only)
    peer = scoring(folder, products, repeats) if parts & {"scoring", "runs"} else 0
    if parts & {"runs", "reruns", "million"}:
        portfolio = Portfolio(folder, products)
    if parts & {"runs", "million"}:
        runs = [portfolio.full() for _ in range(repeats)]
        seconds = median(each.seconds for each in runs)
    if "runs" in parts:
        report(f"`run --direct` of {products:,} ÷ Brightway", seconds, peer, "2", _peak(*runs))
    if "reruns" in parts:
        portfolio.reruns(repeats)
    if "million" in parts:
        large = Portfolio(folder, 10 * products).full()
        report(
            f"{10 * products:,} products, once ÷ {products:,}",
            large.seconds,
            seconds,
            "11, and 4 GB",
            _peak(large),
        )
    if "ingest" in parts and given.package:
        ingest(folder, given.package, repeats)
    if "uncertainty" in parts:
        print("\n" + uncertainty(folder, Portfolio(folder, products // 10), repeats))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--products", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--package", type=Path, help="the EF reference package, to time its ingest")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary), parser.parse_args())
