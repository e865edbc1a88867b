"""Worker processes leave nothing behind."""

import os
import threading
from functools import partial
from pathlib import Path

import pytest

from cradleline.runtime.workers import COUNT_VARIABLE, WORTH_SECONDS, Task, Workers


def semaphores():
    return set(Path("/dev/shm").glob(f"sem.loky-{os.getpid()}-*"))


@pytest.mark.parametrize("size", [1, 5_000_000], ids=["small", "larger than a pipe"])
def test_a_source_that_breaks_off_leaves_no_semaphore_to_warn_of_at_exit(monkeypatch, size):
    def portions():
        yield from [Task(WORTH_SECONDS, partial(len, bytes(size)))] * 3
        while not any(each.name == "QueueFeederThread" for each in threading.enumerate()):
            pass
        raise OSError("The archive is not whole")

    def run():
        workers = Workers()
        try:
            list(workers.each(portions()))
        finally:
            workers.stop()

    monkeypatch.setenv(COUNT_VARIABLE, "2")
    threads, before = set(threading.enumerate()), semaphores()
    with pytest.raises(OSError, match="not whole"):
        run()
    assert set(threading.enumerate()) <= threads
    assert semaphores() <= before
