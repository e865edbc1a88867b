"""The entries of `declarations` and their images, checked and copied into a run."""

import base64
import posixpath
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import polars as pl

from cradleline.model.findings import errors, file_faults, flag, format_message, gather
from cradleline.model.frames import having, lacking
from cradleline.model.tables.declarations import (
    DECLARATION_IMAGES,
    DECLARATIONS,
    IMAGE_COLUMNS,
    PLANT_NAMES,
    PUBLISHED_DECLARATIONS,
    SCOPE,
)
from cradleline.pipeline.ingestion.images import FOLDER_OF_STUDY
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.validation.owners import Validated
from cradleline.runtime.published import folder
from cradleline.runtime.warehouse.input_kinds import IMAGE

_ORIGIN = ["file", "row"]
_FIRST_AND_LAST_MARKERS = {
    "image/png": (b"\x89PNG\r\n\x1a\n", b"IEND"),
    "image/jpeg": (b"\xff\xd8\xff", b"\xff\xd9"),
}


class _Entries(NamedTuple):
    """An owner's usable entries, their images, and the findings on what cannot be used."""

    rows: pl.DataFrame
    images: pl.DataFrame
    findings: pl.DataFrame


def _media_type(content: bytes) -> str | None:
    """The media type of a whole PNG or JPEG image, or None for any other content."""
    for media_type, (start, end) in _FIRST_AND_LAST_MARKERS.items():
        if content.startswith(start) and end in content:
            return media_type
    return None


def _images(inputs: Inputs, owner: str | None, rows: pl.DataFrame) -> Iterator[dict[str, str]]:
    """Yield each image that the rows name. Only files that the run has kept can be found."""
    kept = {e.file.casefold(): e for e in inputs.own(owner) if e.kind == IMAGE and e.checksum}
    root = "" if owner is None else f"companies/{owner}/"
    for path in pl.concat(rows[name] for name in IMAGE_COLUMNS).drop_nulls().unique().sort():
        file = kept.get((root + posixpath.normpath(path.replace("\\", "/"))).casefold())
        content = inputs.store.content(file) if file else b""
        if media_type := _media_type(content):
            encoded = base64.b64encode(content).decode()
            yield {"path": path, "media_type": media_type, "base64": encoded}


def _faults(
    rows: pl.DataFrame, images: pl.DataFrame, owner: str | None, rulebooks: list[str]
) -> Iterator[pl.DataFrame]:
    """Yield the findings that the checks of single cells cannot give."""

    def fault(is_faulty: pl.Expr, column: str, message: str) -> pl.DataFrame:
        text = format_message(message, "subject")
        faulty = (
            rows.filter(is_faulty).select("company", *_ORIGIN, column).rename({column: "subject"})
        )
        return flag(faulty, "error", "unusable_entry", text, column=column)

    place = "the company's folder" if owner else f"the study's folder {FOLDER_OF_STUDY}/"
    for column in IMAGE_COLUMNS:
        yield fault(
            ~pl.col(column).is_in(images["path"].implode()),
            column,
            f"'{{}}' is no readable PNG or JPEG file in {place}. Put the file there, and give a "
            "path such as images/logo.png.",
        )
    yield fault(
        ~pl.col("rulebook").is_in(rulebooks),
        "rulebook",
        f"'{{}}' is none of the study's rulebooks. Choose from {', '.join(rulebooks)}.",
    )
    yield fault(
        pl.col("product_id").is_not_null() & pl.col("average").is_not_null(),
        "average",
        "The row names both a product and the average '{}'. Give each a row of its own.",
    )
    yield fault(
        pl.col("valid_until") < pl.col("issue_date"),
        "valid_until",
        "The declaration ends on {}, before it is issued. Correct one of the two dates.",
    )


def _without_faults(rows: pl.DataFrame, findings: pl.DataFrame) -> pl.DataFrame:
    """Blank each cell with an error, and drop a row if it is unclear what the row serves."""
    faults = having(errors(findings), rows, _ORIGIN)
    rows = lacking(rows, file_faults(findings), "file")
    rows = lacking(rows, faults.filter(pl.col("column").is_in(SCOPE).fill_null(True)), _ORIGIN)
    for file, row, column in faults.select(*_ORIGIN, "column").drop_nulls().rows():
        if column in DECLARATIONS.names:
            is_other = (pl.col("file") != file) | (pl.col("row") != row)
            rows = rows.with_columns(pl.when(is_other).then(column).alias(column))
    return rows


def _entries(
    inputs: Inputs, validated: Mapping[str | None, Validated]
) -> dict[str | None, _Entries]:
    found = {}
    for owner in inputs.owners:
        rows = inputs.parsed(owner).tables.read(DECLARATIONS.name, PUBLISHED_DECLARATIONS.schema)
        if rows.is_empty():
            continue
        rows = _without_faults(rows, validated[owner].findings)
        images = pl.DataFrame(list(_images(inputs, owner, rows)), DECLARATION_IMAGES.schema)
        images = images.with_columns(company=pl.lit(owner, pl.String))
        rulebooks = [rulebook.id for rulebook in inputs.study.active_rulebooks()]
        findings = gather(_faults(rows, images, owner, rulebooks))
        found[owner] = _Entries(_without_faults(rows, findings), images, findings)
    return found


def findings_on_declarations(
    inputs: Inputs, validated: Mapping[str | None, Validated]
) -> pl.DataFrame:
    """Report the entries that no document can use, such as a logo that is not there."""
    return gather(entries.findings for entries in _entries(inputs, validated).values())


def keep_declarations(run: Path, inputs: Inputs, validated: Mapping[str | None, Validated]) -> None:
    """Write each owner's usable entries, their images and its plants' names into a run."""
    for company in inputs.companies:
        plants = inputs.parsed(company).tables.read("plants", PLANT_NAMES.schema)
        named = plants.drop_nulls(["plant_id", "name"]).with_columns(company=pl.lit(company))
        if not named.is_empty():
            folder.write_part(folder.owner_folder(run, company), PLANT_NAMES, named)
    for owner, entries in _entries(inputs, validated).items():
        target = folder.owner_folder(run, owner)
        folder.write_part(target, PUBLISHED_DECLARATIONS, entries.rows)
        folder.write_part(target, DECLARATION_IMAGES, entries.images)
