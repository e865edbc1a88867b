"""A run in a process of its own, which meets a fault at a chosen point."""

import logging
import os
import resource
import signal
import sys
import threading

_OF_FILES = {"open", "os.link", "os.mkdir", "os.remove", "os.rename", "os.rmdir", "os.symlink"}
STEPS = ("Ingesting", "Validating", "Characterising", "Comparing", "Publishing")


class _Points(logging.Handler):
    """Counts each step's points, and strikes at one."""

    def __init__(self, fault, where, delay):
        super().__init__()
        self.fault, self.where, self.delay, self.counts = fault, where, delay, {}

    def emit(self, record):
        if record.msg in STEPS:
            self.counts.setdefault(record.msg, 0)

    def strike(self):
        if self.fault == "kill":
            os.kill(os.getpid(), signal.SIGKILL)
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))

    def passing(self):
        for step in list(self.counts)[-1:]:
            self.counts[step] += 1
            if (step, self.counts[step]) == self.where:
                threading.Timer(self.delay, self.strike).start() if self.delay else self.strike()


def run_until(study, fault, step, point, delay, sender):
    """A point is an operation on the study's files, or on a connection to its warehouse.

    After a `delay`, the fault falls inside whatever follows. Sends each step's number of points.
    """
    import duckdb

    import cradleline

    points, execute = _Points(fault, (step, point), delay), duckdb.DuckDBPyConnection.execute
    duckdb.DuckDBPyConnection.execute = lambda *given: points.passing() or execute(*given)
    logging.getLogger("cradleline").addHandler(points)
    logging.getLogger("cradleline").setLevel(logging.INFO)
    sys.addaudithook(
        lambda event, given: event in _OF_FILES and str(study) in str(given[0]) and points.passing()
    )
    try:
        cradleline.run(study, direct=True)
        sender.send(points.counts)
    except cradleline.CradlelineError as error:
        sender.send((error.may_pass, str(error)))
