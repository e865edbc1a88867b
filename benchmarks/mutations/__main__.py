"""Put faults into a copy of the project, and count those that the tests catch."""

import argparse
import random
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from mutations.baseline import passing_tests
from mutations.mutants import (
    Mutant,
    arithmetic_files,
    arithmetic_mutants,
    config_mutants,
    known_mutants,
)
from mutations.runner import Outcome, ProjectCopy
from mutations.search import Search

ROOT = Path(__file__).resolve().parents[2]
PINS = "tests/pins"
TESTS = ["tests/rulebooks", "tests/results/scoring", "tests/results/interpretation"]
# A study waits for its files to reach the disk, which takes no time there.
_MEMORY = Path("/dev/shm")


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="make mutations", description=__doc__)
    parser.add_argument("kinds", nargs="+", choices=["config", "arithmetic", "known"])
    parser.add_argument("--sample", type=int, help="how many to draw of each kind; all by default")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", default="", help="only mutants whose path holds this text")
    parser.add_argument("--tests", nargs="*", default=TESTS, help="folders and files of tests")
    parser.add_argument("--without-pins", action="store_true", help=f"leave out {PINS}")
    parser.add_argument("--list", action="store_true", help="list the mutants, and run nothing")
    parser.add_argument("--cache", type=Path, default=ROOT / ".mutations_cache")
    return parser.parse_args()


def _pinned_files() -> list[str]:
    sys.path.append(str(ROOT / "tests"))
    from pins.register import NO_EFFECT_ON_RESULTS

    names = (path.relative_to(ROOT / "config") for path in (ROOT / "config").rglob("*.yaml"))
    return sorted(f"config/{name}" for name in names if str(name) not in NO_EFFECT_ON_RESULTS)


def _all_of(kind: str, read: Callable[[str], str]) -> list[Mutant]:
    if kind == "known":
        return known_mutants(read)
    if kind == "config":
        return [mutant for file in _pinned_files() for mutant in config_mutants(file, read(file))]
    files = arithmetic_files(ROOT)
    return [mutant for file in files for mutant in arithmetic_mutants(file, read(file))]


def _drawn(kind: str, project: ProjectCopy, arguments: argparse.Namespace) -> list[Mutant]:
    everything = _all_of(kind, project.original)
    mutants = [mutant for mutant in everything if arguments.only in mutant.file]
    if arguments.sample and arguments.sample < len(mutants):
        mutants = random.Random(arguments.seed).sample(mutants, arguments.sample)
    print(f"{kind}: {len(mutants)} of {len(everything)} mutants, seed {arguments.seed}", flush=True)
    return mutants


def _test_files(names: list[str]) -> list[str]:
    paths = [ROOT / name for name in names]
    files = [file for path in paths for file in (sorted(path.rglob("test_*.py")) or [path])]
    return [file.relative_to(ROOT).as_posix() for file in files]


def main() -> None:
    """Draw the mutants, run the tests on them, and print the survivors and the shares caught."""
    arguments = _arguments()
    with tempfile.TemporaryDirectory(dir=_MEMORY if _MEMORY.is_dir() else None) as folder:
        project = ProjectCopy(ROOT, Path(folder).resolve())
        drawn = {kind: _drawn(kind, project, arguments) for kind in arguments.kinds}
        # In the order of their files, the mutants that one test catches tend to be in one half.
        mutants = sorted(set().union(*drawn.values()), key=lambda each: (each.file, each.place))
        if arguments.list:
            print(*mutants, sep="\n")
            return
        files = _test_files(arguments.tests if arguments.without_pins else [PINS, *arguments.tests])
        search = Search(project, mutants)
        for file, tests in passing_tests(project, files, arguments.cache).items():
            search.try_file(file, tests)
            print(f"{len(search.survivors())} left after {file}", flush=True)

    for mutant in search.survivors():
        print(f"survived: {mutant}")
    for kind, own in drawn.items():
        counts = Counter(search.outcomes[mutant] for mutant in own)
        shares = ", ".join(f"{outcome.value} {counts[outcome]}" for outcome in Outcome)
        print(f"{kind}: {counts[Outcome.FAILED] / max(len(own), 1):.1%} of {len(own)}; {shares}")


if __name__ == "__main__":
    main()
