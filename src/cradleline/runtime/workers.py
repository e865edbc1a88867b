"""Processes of this machine, which start only when there is enough work to repay their start."""

import multiprocessing
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future
from itertools import chain
from typing import Any, Generic, NamedTuple, TypeVar

from cradleline.model.errors import StudyError, WarehouseError

T = TypeVar("T")

WORTH_SECONDS = 6.0
"""Worker processes start only for work that is estimated to take longer than this."""
COUNT_VARIABLE = "CRADLELINE_WORKERS"

_MOST_WORKERS = 8
_FEEDER_SECONDS = 10
_ENVIRONMENT = {
    # Polars hands each operation to its threads, which costs more than a second core brings.
    **dict.fromkeys(["POLARS_MAX_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"], "1"),
    # Each batch uses the memory of the last, and does not ask the system for it page by page.
    **dict.fromkeys(["MALLOC_MMAP_THRESHOLD_", "MALLOC_TRIM_THRESHOLD_"], str(2**26)),
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e12",
}


class Task(NamedTuple, Generic[T]):
    """A piece of work that can run in this process or in a worker."""

    seconds: float
    """About how long it takes, with the work that it leads to."""
    work: Callable[[], T]
    packed: Callable[[], Callable[[], T]] | None = None
    """Gives the same work for another process, if it cannot be pickled as it is."""


def _exit_with_parent(parent: int) -> None:
    """Exit this worker when its parent process dies."""

    def watch() -> None:
        if sys.platform == "win32":
            # Windows goes on giving the id of a parent that has died.
            import _winapi

            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
            _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
        else:
            while os.getppid() == parent:
                time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _call_and_discard(load: Callable[[], object]) -> None:
    load()


def _end_feeding(queue: Any) -> None:
    """End the thread that has sent the tasks to a pool, which loky neither does nor offers.

    The thread holds the queue's semaphores. If Python exits while the thread frees them, they are
    reported as leaked. If it was sending to a killed worker, it waits until the pipe is closed.
    """
    queue._reader.close()  # noqa: SLF001
    if (thread := queue._thread) is not None:  # noqa: SLF001
        thread.join(_FEEDER_SECONDS)


def _count() -> int:
    import loky

    given = os.environ.get(COUNT_VARIABLE, "").strip()
    if given and not (given.isdecimal() and int(given) > 0):
        raise StudyError(f"{COUNT_VARIABLE} is '{given}'. Set it to a number from 1, or unset it.")
    return int(given or min(loky.cpu_count(), _MOST_WORKERS))


class Workers:
    """A pool of worker processes, which starts once the tasks are worth it."""

    def __init__(self) -> None:
        self.count = _count()
        self._pool: Any = None

    def _start(self) -> None:
        import loky

        cores = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []
        others = set(multiprocessing.active_children())
        self._pool = loky.ProcessPoolExecutor(
            self.count, initializer=_exit_with_parent, initargs=(os.getpid(),), env=_ENVIRONMENT
        )
        self._pool.submit(int)  # The pool starts its processes with its first task.
        # With a core to itself, a worker's threads hand over to each other without a delay.
        if len(cores) == self.count:
            started = set(multiprocessing.active_children()) - others
            for core, pid in zip(cores, filter(None, (each.pid for each in started)), strict=False):
                os.sched_setaffinity(pid, [core])

    def each(self, tasks: Iterable[Task[T]]) -> Iterator[T]:
        """Run tasks and yield their results in order. Only a few tasks are in memory at a time."""
        rest, seen = iter(tasks), deque[Task[T]]()
        while self._pool is None and self.count > 1 and (task := next(rest, None)):
            seen.append(task)
            if len(seen) > 1 and sum(each.seconds for each in seen) > WORTH_SECONDS:
                self._start()
        waiting = chain((seen.popleft() for _ in range(len(seen))), rest)
        if self._pool is None:
            yield from (task.work() for task in waiting)
            return
        running: deque[Future[T]] = deque()
        try:
            for task in waiting:
                running.append(self._pool.submit(task.packed() if task.packed else task.work))
                if len(running) > 2 * self.count:
                    yield running.popleft().result()
            while running:
                yield running.popleft().result()
        except BrokenExecutor:
            raise WarehouseError(
                f"A worker process has died, most likely for lack of memory. Set {COUNT_VARIABLE} "
                "to fewer, and run again."
            ).passing() from None

    def call(self, work: Callable[[], T]) -> T:
        """Run one piece of work, in a worker if they have started and so have its imports."""
        (result,) = self.each([Task(0, work)])
        return result

    def prepare(self, load: Callable[[], object]) -> None:
        """Let each worker call a function that imports something, if the workers have started."""
        if self._pool is None:
            return
        for _ in range(self.count):
            self._pool.submit(_call_and_discard, load)

    def stop(self) -> None:
        """Stop the workers. During an exception they are killed, and not waited for."""
        if self._pool is not None:
            queue = self._pool._call_queue  # noqa: SLF001
            self._pool.shutdown(kill_workers=sys.exception() is not None)
            _end_feeding(queue)
            self._pool = None
