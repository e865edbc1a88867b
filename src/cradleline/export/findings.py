"""Each company's findings as a workbook that can be sent to it."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from cradleline.core.errors import WarehouseError
from cradleline.export.workbook import Sheet, write_workbook

_COLUMNS = ("severity", "file", "row", "column", "subject", "message", "check")
_NOTE = "An error keeps products from being calculated. A warning asks you to look again."


def write_findings(
    findings: pl.DataFrame, companies: list[str], folder: Path, banner: str | None
) -> Iterator[Path]:
    """The study's own findings go into one more, for its owner."""
    for company in (None, *companies):
        path = (
            folder / "study.xlsx" if company is None else folder / "companies" / f"{company}.xlsx"
        )
        rows = findings.filter(pl.col("company").eq_missing(pl.lit(company, pl.String))).select(
            _COLUMNS
        )
        sheet = Sheet(
            "Findings",
            f"Findings on {company or 'the study'}",
            [name.capitalize() for name in _COLUMNS],
            rows.rows(),
            [_NOTE],
        )
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_workbook(path, [sheet], banner, rounded=False)
        except OSError as error:
            raise WarehouseError(
                f"{path} cannot be written ({error.strerror}). Close it."
            ) from None
        yield path
