"""Runs tests in a copy of the project, each time in a new process.

The processes are forked from a server that has imported the large libraries, but not Cradleline.
So each run reads the copy afresh, and does not wait for those libraries.
"""

import importlib.util
import multiprocessing
import os
import shutil
import signal
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum
from multiprocessing.connection import Connection
from pathlib import Path
from time import perf_counter

from cradleline.model.telemetry import switch_off_telemetry
from mutations.child import run_tests
from mutations.mutants import Mutant, with_mutants

_LIBRARIES = [
    "duckdb", "great_expectations", "hypothesis.strategies", "lxml.etree", "openpyxl", "polars",
    "pyarrow.parquet", "pydantic", "pytest", "scipy.sparse.linalg", "yaml",
]  # fmt: skip
_NOT_COPIED = shutil.ignore_patterns(".*", "__pycache__", "demo", "dist")
_SECONDS_PER_TEST = 120


class Outcome(Enum):
    """How the tests have ended with some mutants in place."""

    FAILED = "caught"
    PASSED = "survived"
    NOT_LOADED = "import error"
    TIMED_OUT = "timeout"


_ENDINGS = {"finished": Outcome.PASSED, "failed": Outcome.FAILED, "not loaded": Outcome.NOT_LOADED}


@dataclass
class TestRun:
    """The outcome of one process of tests, and the tests that it has passed."""

    outcome: Outcome = Outcome.TIMED_OUT
    passed: list[str] = field(default_factory=list)
    last_test: str | None = None
    longest_seconds: float = 0.0
    """Of a single test, with the fixtures that it was the first to use."""


class ProjectCopy:
    """The copy lies alone in its folder, so the tests find no `../shared` beside it."""

    def __init__(self, project: Path, folder: Path) -> None:
        self.root = Path(shutil.copytree(project, folder / "project", ignore=_NOT_COPIED))
        self._originals: dict[str, str] = {}
        self._applied: dict[str, set[Mutant]] = {}
        switch_off_telemetry()
        os.environ["PYTHONPATH"] = f"{self.root / 'src'}{os.pathsep}{self.root / 'flows'}"
        os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
        # On tables as small as those of the tests, Polars is fastest on one core.
        os.environ["POLARS_MAX_THREADS"] = "1"
        if hasattr(os, "sched_setaffinity"):
            os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
        self._processes = multiprocessing.get_context("forkserver")
        self._processes.set_forkserver_preload(_LIBRARIES)

    def original(self, file: str) -> str:
        """Return the text of a file without any mutant."""
        if file not in self._originals:
            self._originals[file] = (self.root / file).read_text("utf-8")
        return self._originals[file]

    def _apply(self, mutants: Collection[Mutant]) -> None:
        """Leave the copy with these mutants, and no others."""
        for file in {*self._applied, *(mutant.file for mutant in mutants)}:
            wanted = {mutant for mutant in mutants if mutant.file == file}
            if wanted == self._applied.get(file):
                continue
            path, text = self.root / file, self.original(file)
            path.write_text(with_mutants(text, wanted) if wanted else text, "utf-8")
            # Python would reuse the bytecode of a file that keeps its size and second of writing.
            Path(importlib.util.cache_from_source(str(path))).unlink(missing_ok=True)
            self._applied[file] = wanted

    def run(self, mutants: Collection[Mutant], file: str, tests: list[str] | None) -> TestRun:
        """Run some tests of a file, or all of them, up to the first failure."""
        self._apply(mutants)
        receiver, sender = self._processes.Pipe(duplex=False)
        process = self._processes.Process(target=run_tests, args=(self.root, file, tests, sender))
        process.start()
        sender.close()
        try:
            return _followed(receiver)
        finally:
            # The process leads its own group, which holds any workers that its tests started.
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.join()


def _followed(receiver: Connection) -> TestRun:
    run, started = TestRun(), perf_counter()
    while receiver.poll(_SECONDS_PER_TEST):
        try:
            event, test = receiver.recv()
        except EOFError:
            raise SystemExit("The tests crashed, or did not import the copy.") from None
        if event in _ENDINGS:
            run.outcome = _ENDINGS[event]
            break
        run.last_test = test
        if event == "started":
            started = perf_counter()
        else:
            run.passed.append(test)
            run.longest_seconds = max(run.longest_seconds, perf_counter() - started)
    return run
