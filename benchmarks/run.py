"""Speed, as ratios of medians within one run: python benchmarks/run.py [--package EF.zip]"""

import argparse
import os
import platform
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter

import numpy as np
import polars as pl
from lxml import etree

import cradleline
from cradleline.ingest.ilcd.archive import checksum, members
from cradleline.ingest.ilcd.source import read_source
from cradleline.score.kernel import score

REPEATS = 3


def seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        start = perf_counter()
        work()
        return perf_counter() - start

    return median(once() for _ in range(REPEATS))


def report(what: str, ours: float, other: float) -> None:
    print(f"{what}: {ours / other:.2f} ({ours:.2f} s and {other:.2f} s)", flush=True)


def kernel(products: int) -> None:
    lines, stages, datasets, indicators = products * 100, 14, 2000, 19
    random = np.random.default_rng(1)
    row = np.sort(random.integers(products * stages, size=lines))
    column, amount = random.integers(datasets, size=lines), random.random(lines)
    impacts = random.random((datasets, indicators))
    frame = pl.LazyFrame({"row": row, "column": column, "amount": amount})
    prices = pl.from_numpy(impacts).with_columns(column=pl.int_range(datasets)).lazy()

    def sparse() -> np.ndarray:
        return score(products * stages, row, column, amount, impacts, np.isnan(impacts)).values

    def joined() -> pl.DataFrame:
        sums = (pl.col(r"^column_\d+$") * pl.col("amount")).sum()
        return frame.join(prices, "column").group_by("row").agg(sums).collect()

    np.testing.assert_allclose(
        sparse()[np.unique(row)], joined().sort("row").drop("row").to_numpy()
    )
    report(f"Kernel ÷ join and sum, {lines:,} lines", seconds(sparse), seconds(joined))


def scaling(products: int) -> None:
    times = []
    for count in (products // 10, products):
        with tempfile.TemporaryDirectory() as folder:
            study = cradleline.init_study(folder, example=True, products=count)
            times.append(seconds(lambda study=study: cradleline.run(study, direct=True)))
    report(f"Direct run, {products:,} ÷ {products // 10:,} products", times[1], times[0])


def ingest(package: Path) -> None:
    def bare() -> None:
        for _, content in members(package):
            etree.fromstring(content)

    reading = seconds(lambda: read_source(package))
    report(f"Reading {package.name} ÷ bare lxml parse", reading, seconds(bare))
    report("Recognising it as unchanged ÷ reading it", seconds(lambda: checksum(package)), reading)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--products", type=int, default=50_000)
    parser.add_argument("--package", type=Path, help="an ILCD zip or folder to time")
    arguments = parser.parse_args()
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    kernel(arguments.products)
    scaling(arguments.products)
    if arguments.package:
        ingest(arguments.package)
