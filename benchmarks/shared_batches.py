"""What small companies gain from sharing a batch, in processor time within one process.

Usage: python benchmarks/shared_batches.py [--companies 32]
"""

import argparse
import os
import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from time import process_time
from typing import NamedTuple
from unittest.mock import patch

from measuring import report

import cradleline
from cradleline.pipeline.calculate import calculate
from cradleline.pipeline.calculation import jobs
from cradleline.pipeline.compare import compare
from cradleline.pipeline.ingest import ingest
from cradleline.pipeline.publish import publish
from cradleline.pipeline.run import new_run
from cradleline.pipeline.validate import validate
from cradleline.quality.validation.engine import library
from cradleline.runtime.workers import COUNT_VARIABLE

COPIED = ("example-decor", "example-coatings", "example-woodcare", "example-fibres")
"""The example's companies of which the study of many companies holds copies."""


class Timing(NamedTuple):
    """The processor time of a run and of its batches, and the checksums of its footprints."""

    run_seconds: float
    batch_seconds: float
    footprints: list[str]


def timed_run(study: Path, workdir: Path, parts_per_job: int) -> Timing:
    """Run a study into a new workdir, with at most so many companies in a batch."""
    batch_seconds = []

    def runner(given: Iterable[jobs.Job]) -> None:
        for job in given:
            start = process_time()
            job.run()
            batch_seconds.append(process_time() - start)

    start = process_time()
    with patch.object(jobs, "PARTS_PER_JOB", parts_per_job), new_run(study, workdir) as run:
        ingest(run)
        validate(run)
        calculate(run, runner)
        publish(run, compare(run))
    seconds = process_time() - start
    outputs = cradleline.open_run(workdir).manifest["outputs"]
    footprints = [checksum for name, checksum in outputs.items() if "/footprints/" in name]
    return Timing(seconds, sum(batch_seconds), footprints)


def with_many_companies(example: Path, folder: Path, count: int) -> Path:
    """Write a study with the example's settings and datasets, and copies of its companies."""
    shutil.copytree(example, folder, ignore=shutil.ignore_patterns("companies", "scenarios"))
    for number in range(count):
        original = example / "companies" / COPIED[number % len(COPIED)]
        shutil.copytree(original, folder / "companies" / f"member-{number:03}")
    return folder


def main(folder: Path, count: int) -> None:
    """Print the ratios for the example and for many companies as a Markdown table."""
    os.environ[COUNT_VARIABLE] = "1"
    example = folder / "example"
    cradleline.init_study(example, example=True)
    library()
    # The first run in a process also loads the rulebooks and the vocabulary.
    timed_run(with_many_companies(example, folder / "first", len(COPIED)), folder / "unused", 1)
    many = with_many_companies(example, folder / "many", count)
    print("| Measure | Ratio | Target | Processor time |\n|---|---|---|---|")
    for name, study in (("The example", example), (f"{count} small companies", many)):
        apart = timed_run(study, folder / f"{study.name}-apart", 1)
        shared = timed_run(study, folder / f"{study.name}-shared", jobs.PARTS_PER_JOB)
        if shared.footprints != apart.footprints:
            raise RuntimeError("Sharing a batch has changed the results")
        report(f"{name}: batches, shared ÷ apart", shared.batch_seconds, apart.batch_seconds)
        report(f"{name}: whole run, shared ÷ apart", shared.run_seconds, apart.run_seconds)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--companies", type=int, default=32)
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary), parser.parse_args().companies)
