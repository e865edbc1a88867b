"""Timing, and how it is reported."""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from statistics import median
from time import perf_counter
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")


class Measured(NamedTuple):
    seconds: float
    gigabytes: float
    """The process's peak of resident memory."""
    output: str

    def result(self) -> Any:
        return json.loads(self.output.splitlines()[-1])


def timed(work: Callable[[], T], repeats: int) -> tuple[float, T]:
    """The median, and the last result."""
    times = []
    for _ in range(repeats):
        start = perf_counter()
        result = work()
        times.append(perf_counter() - start)
    return median(times), result


def in_process(*arguments: object) -> Measured:
    """Python with those arguments, from start to exit."""
    start, command = perf_counter(), [sys.executable, *map(str, arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as child:
        assert child.stdout is not None
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise RuntimeError(f"{' '.join(command)} has failed:\n{output}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Measured(perf_counter() - start, usage.ru_maxrss * unit / 1e9, output)


def middle(runs: list[Measured]) -> Measured:
    """The median time, with the highest peak."""
    return Measured(
        median(r.seconds for r in runs), max(r.gigabytes for r in runs), runs[-1].output
    )


def report(what: str, one: float, other: float, target: str = "", more: str = "") -> None:
    print(
        f"| {what} | {one / other:.3g} | {target} | {one:.3g} s and {other:.3g} s{more} |",
        flush=True,
    )
