"""What a company has entered in `declarations` for one product or one average."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

from cradleline.model.tables.declarations import DECLARATION_IMAGES, DECLARATIONS, SCOPE
from cradleline.runtime.published.reader import PublishedRun

_OF_ONE_DECLARATION = (
    "declaration_number",
    "verification",
    "verifier",
    "issue_date",
    "valid_until",
)
"""An average does not take these from the row that serves all products."""


class Picture(NamedTuple):
    """A logo or a picture of a product."""

    content: bytes
    media_type: str
    """`image/png` or `image/jpeg`."""


@dataclass(frozen=True)
class Details:
    """The entries that serve one document. A run of an earlier release has none.

    Each method takes the name of a column of `declarations`. Dates are text, as year-month-day.
    """

    run: PublishedRun
    company: str | None
    """None for the average of a sector, whose entries are the study's own."""
    entries: Mapping[str, Any]
    file: str
    """The file in which the entries are made, or would be."""

    def _entry(self, column: str) -> Any:
        if column not in DECLARATIONS.names:
            raise KeyError(f"The table declarations has no column '{column}'.")
        return self.entries.get(column)

    def text(self, column: str) -> str | None:
        """Return an entry, or None if it is blank."""
        entry = self._entry(column)
        return None if entry is None else str(entry)

    def number(self, column: str) -> float | None:
        """Return a numeric entry, or None if it is blank."""
        entry = self._entry(column)
        return None if entry is None else float(entry)

    def items(self, column: str) -> list[str]:
        """Return the parts of an entry that semicolons or line breaks separate."""
        parts = re.split(r"[;\n]", self.text(column) or "")
        return [part.strip() for part in parts if part.strip()]

    def image(self, column: str) -> Picture | None:
        """Return the image that an entry such as `logo` names, or None if it is blank."""
        if (path := self.text(column)) is None:
            return None
        image = _own_rows(self.run, DECLARATION_IMAGES.name, self.company).filter(path=path)
        content, media_type = image.select("base64", "media_type").collect().row(0)
        return Picture(base64.b64decode(content), media_type)

    def where(self, column: str) -> str:
        """Say where an entry is made, for a marked blank or an error message."""
        return f"{self.file}, column {DECLARATIONS[column].name}"

    @property
    def is_verified(self) -> bool:
        """Whether both the kind of verification and the verifier have been entered."""
        return bool(self.text("verification") and self.text("verifier"))


def _own_rows(run: PublishedRun, table: str, company: str | None) -> pl.LazyFrame:
    return run.scan(table, company).filter(pl.col("company").eq_missing(pl.lit(company, pl.String)))


def _details(
    run: PublishedRun, company: str | None, rulebook: str | None, column: str, value: str | None
) -> Details:
    """Merge the rows that serve a document. `column` is `product_id` or `average`."""
    rows = _own_rows(run, DECLARATIONS.name, company).collect()
    folder = "" if company is None else f"companies/{company}/"
    file = rows["file"][0] if rows.height else f"{folder}{DECLARATIONS.name}.csv"
    is_general = pl.col("product_id").is_null() & pl.col("average").is_null()
    serving = rows.filter(
        is_general | (pl.col(column) == pl.lit(value, pl.String)),
        pl.col("rulebook").is_null() | (pl.col("rulebook") == pl.lit(rulebook, pl.String)),
    ).sort(is_general, pl.col("rulebook").is_null())
    if column == "average" and company is not None:
        serving = serving.with_columns(
            pl.when(~is_general).then(pl.col(_OF_ONE_DECLARATION)).name.keep()
        )
    merged = serving.select(DECLARATIONS.names).drop(SCOPE).select(pl.all().drop_nulls().first())
    return Details(run, company, merged.row(0, named=True), file)


def details_of_product(
    run: PublishedRun, company: str, product_id: str | None, rulebook: str | None = None
) -> Details:
    """Return the entries for a product, or without one those for the whole company.

    The product's own row goes before the company's, and a row for the rulebook before one for all.
    """
    return _details(run, company, rulebook, "product_id", product_id)


def details_of_average(
    run: PublishedRun, company: str | None, group: str, rulebook: str | None = None
) -> Details:
    """Return the entries for a company's own average, or for the sector's if `company` is None."""
    return _details(run, company, rulebook, "average", group)
