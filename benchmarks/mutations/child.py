"""What a forked process does. This module must not import Cradleline, which is to be mutated."""

import os
import sys
from collections.abc import Collection
from multiprocessing.connection import Connection
from pathlib import Path

import pytest
from hypothesis import Phase, settings


class _Reporter:
    """A plugin for pytest that selects tests, and tells the parent process how each one ends."""

    def __init__(self, selected: Collection[str] | None, sender: Connection) -> None:
        self._selected, self._sender = selected, sender

    def pytest_sessionstart(self) -> None:
        """Any failing example will do, and shrinking it can take minutes."""
        phases = [Phase.explicit, Phase.generate]
        settings.register_profile("unshrunk", settings(), phases=phases, report_multiple_bugs=False)
        settings.load_profile("unshrunk")

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        if self._selected is not None:
            items[:] = [item for item in items if item.nodeid in self._selected]

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self._sender.send(("started", nodeid))

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed:
            self._sender.send(("failed", report.nodeid))
        elif report.when == "call" and report.passed:
            self._sender.send(("passed", report.nodeid))


def run_tests(root: Path, file: str, selected: Collection[str] | None, sender: Connection) -> None:
    """Run tests of a file in the copy at `root`, and send the outcome of each to the parent."""
    os.setsid()
    os.chdir(root)
    sys.path[:0] = [str(root / "src"), str(root / "flows")]
    sys.dont_write_bytecode = False
    with Path(os.devnull).open("w") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
        os.dup2(nowhere.fileno(), sys.stderr.fileno())

    options = ["-x", "--tb=no", "-m", "not slow", "-p", "no:cacheprovider"]
    arguments = [*options, f"--basetemp={root.parent / 'temp'}", file]
    exit_code = pytest.main(arguments, [_Reporter(selected, sender)])
    if exit_code not in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED):
        sender.send(("not loaded", file))
    elif Path(sys.modules["cradleline"].__file__ or "").is_relative_to(root):
        sender.send(("finished", file))
