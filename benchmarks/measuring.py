"""Timing, and how it is reported."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from statistics import median
from time import perf_counter
from typing import NamedTuple, TypeVar

import psutil

T = TypeVar("T")
ONE_THREAD = dict.fromkeys(
    ("POLARS_MAX_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1"
)


class Measured(NamedTuple):
    """The time, the memory and the output of a process."""

    seconds: float
    gigabytes: float
    """The peak of resident memory, summed over the process and its workers ten times a second."""
    output: str

    def inner(self) -> float:
        """The seconds that the process has printed."""
        return float(re.findall(r"(?m)^seconds (.+)", self.output)[-1])


def timed(work: Callable[[], T], repeats: int) -> tuple[float, T]:
    """Repeat some work, and return the median of its seconds and its last result."""
    times = []
    for _ in range(repeats):
        start = perf_counter()
        result = work()
        times.append(perf_counter() - start)
    return median(times), result


def in_process(*arguments: object, one_thread: bool = False) -> Measured:
    """Run Python with the arguments, and measure it from start to exit."""
    start, command, peak = perf_counter(), [sys.executable, *map(str, arguments)], 0
    environment = os.environ | (ONE_THREAD if one_thread else {})
    with (
        tempfile.TemporaryFile("w+") as log,
        psutil.Popen(command, stdout=log, stderr=log, env=environment) as child,
    ):
        while child.poll() is None:
            with suppress(psutil.Error, subprocess.TimeoutExpired):
                family = [child, *child.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
                child.wait(0.1)
        seconds = perf_counter() - start
        log.seek(0)
        output = log.read()
    if child.returncode:
        raise RuntimeError(f"{' '.join(command)} has failed:\n{output}")
    return Measured(seconds, peak / 1e9, output)


def report(what: str, one: float, other: float, target: str = "", more: str = "") -> None:
    """Print the ratio of two times as a row of a Markdown table."""
    ratio, first, second = (f"{float(f'{each:.3g}'):,g}" for each in (one / other, one, other))
    print(f"| {what} | {ratio} | {target} | {first} s and {second} s{more} |", flush=True)
