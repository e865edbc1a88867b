"""Whole runs, and the first ingest of a package.

As a script, it times one of them after the imports, and prints the seconds.
"""

import sys
from pathlib import Path
from time import perf_counter


def run(study: str) -> None:
    """Run a study without Prefect, and fail unless all its products are complete."""
    import cradleline

    if cradleline.run(study, direct=True).exit_status:
        raise RuntimeError("Some products are rejected or incomplete")


def ingest(study: str) -> None:
    """Take a study through the step `ingest` alone."""
    from cradleline.pipeline.ingest import ingest
    from cradleline.pipeline.run import new_run

    with new_run(Path(study), None) as new:
        ingest(new)


def parse(package: str) -> None:
    """Parse every XML file of a package, and keep nothing."""
    from lxml import etree

    from cradleline.datasets.ilcd.archive import members

    for _, content in members(Path(package)):
        etree.fromstring(content)


if __name__ == "__main__":
    import cradleline.pipeline.direct  # noqa: F401

    if "--with-validator" in sys.argv:
        from cradleline.quality.validation.engine import library

        library()
    start = perf_counter()
    {"run": run, "ingest": ingest, "parse": parse}[sys.argv[1]](sys.argv[2])
    print("seconds", perf_counter() - start)
