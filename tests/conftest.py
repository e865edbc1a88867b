import gc
import os
import shutil
from collections import Counter
from pathlib import Path

# Polars hands each small job to another thread, which is several times faster on the same core.
if (worker := os.environ.get("PYTEST_XDIST_WORKER")) and hasattr(os, "sched_setaffinity"):
    cores = sorted(os.sched_getaffinity(0))
    os.sched_setaffinity(0, cores[int(worker[2:]) % len(cores) :][:1])
# Every run waits for its files to reach the disk, which takes a quarter of the suite's time.
if Path("/dev/shm").is_dir() and shutil.disk_usage("/dev/shm").free > 4e9:
    os.environ.setdefault("PYTEST_DEBUG_TEMPROOT", "/dev/shm")
# PyArrow's S3 client would otherwise ask a cloud's metadata address for a region and credentials.
os.environ["AWS_EC2_METADATA_DISABLED"] = "true"

import pytest
from hypothesis import settings

from cradleline.model.telemetry import switch_off_telemetry

switch_off_telemetry()
for name in ("PREFECT_API_URL", "PREFECT_API_KEY", "PREFECT_PROFILE", "CRADLELINE_WEBHOOK"):
    os.environ.pop(name, None)
os.environ.pop("CRADLELINE_WEBHOOK_FORMAT", None)

# The default sends the collector through the young objects after every 700 allocations.
gc.set_threshold(50_000)

LONGEST = ("/flows/", "/documents/", "/sector/", "/released/", "/levers/", "/test_tutorial")

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="module", autouse=True)
def spare_the_collector_what_is_loaded():
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep each file on one worker, so that its fixtures run their study only once.

    The files that take longest go first, so that no worker is left alone with one at the end.
    """
    items.sort(key=lambda item: not any(name in item.nodeid for name in LONGEST))
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}-{item.path.stem}"))


def pytest_terminal_summary(terminalreporter):
    """Give each reason for skipping once, however many tests it holds for."""
    skipped = terminalreporter.stats.get("skipped", [])
    reasons = Counter(report.longrepr[2].removeprefix("Skipped: ") for report in skipped)
    for reason, count in reasons.most_common():
        terminalreporter.line(f"{count} skipped: {reason}")
