"""The files of draws, which the page loads when products are compared.

The draws keep the 32 bits that they are published with, so the page counts exactly the draws that
a program would count in the table `draws`.
"""

from base64 import b64encode
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import numpy.typing as npt
import polars as pl

from cradleline.documents.site.source import Source, with_measure
from cradleline.model.tables.uncertainty import DRAWS
from cradleline.results.uncertainty.tables import PERCENTILES
from cradleline.runtime.published.folder import owner_folder, parts, scan_files

DRAWS_PER_FILE = 100_000
"""For each measure. With climate change and the single score, a file has about 1 MB."""
_LITTLE_ENDIAN_FLOAT32 = "<f4"


class DrawsFile(NamedTuple):
    """The content of one file."""

    results: pl.DataFrame
    """The `number`, `measure` and `unit` of each result."""
    draws: str
    """The draws of one result after the other, as 32-bit floats in base64."""


def _published_parts(source: Source) -> Iterator[pl.DataFrame]:
    """Read the draws one published part at a time. A part holds all the draws of its products."""
    for company in source.companies:
        for part in parts(owner_folder(source.run.path, company), DRAWS):
            rows = with_measure(source.numbered(scan_files([part], DRAWS)))
            if not (drawn := rows.select("number", "measure", "draws").collect()).is_empty():
                yield drawn


def _as_matrix(rows: pl.DataFrame) -> npt.NDArray[np.float32]:
    """Return the draws with one row per result."""
    return rows["draws"].list.to_array(len(rows["draws"][0])).to_numpy()


def draws_files(source: Source) -> Iterator[DrawsFile]:
    """Yield the files. All draws of a product are in the same one."""
    for drawn in _published_parts(source):
        products_per_file = max(1, DRAWS_PER_FILE // len(drawn["draws"][0]))
        file = (pl.col("number").rank("dense") - 1) // products_per_file
        rows = source.with_product_columns(drawn, "declared_unit_words").with_columns(file=file)
        for own in rows.partition_by("file"):
            content = _as_matrix(own).astype(_LITTLE_ENDIAN_FLOAT32).tobytes()
            results = own.select("number", "measure", unit="declared_unit_words")
            yield DrawsFile(results, b64encode(content).decode())


def year_intervals(source: Source) -> list[dict[str, Any]]:
    """Give the interval of the year's footprint, for each `rulebook` and `measure`.

    The products are added up draw by draw, since they share datasets and meters. `products` counts
    those in the sum.
    """
    totals: dict[tuple[Any, ...], npt.NDArray[np.float64]] = {}
    counts: dict[tuple[Any, ...], int] = {}
    for drawn in _published_parts(source):
        made = source.with_product_columns(drawn, "rulebook", "units_made").drop_nulls("units_made")
        for key, own in made.partition_by("rulebook", "measure", as_dict=True).items():
            totals[key] = totals.get(key, 0.0) + own["units_made"].to_numpy() @ _as_matrix(own)
            counts[key] = counts.get(key, 0) + own.height
    return [
        {
            "rulebook": rulebook,
            "measure": measure,
            "products": counts[rulebook, measure],
            "low": float(np.quantile(total, PERCENTILES["low"])),
            "high": float(np.quantile(total, PERCENTILES["high"])),
        }
        for (rulebook, measure), total in totals.items()
    ]
