"""Writing the PACT footprints of a published run."""

import json
from pathlib import Path

import polars as pl

from cradleline.documents import words
from cradleline.documents.exchange.pact.footprint import footprint, succeeding
from cradleline.documents.exchange.pact.subject import AtGate, GateResults
from cradleline.documents.exports.remarks import Remarks
from cradleline.documents.exports.write import chosen, writing
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.errors import WarehouseError
from cradleline.model.files import write_whole
from cradleline.model.paths import file_name, folder_name
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.runtime.published.reader import PublishedRun


def _candidates(
    run: PublishedRun, company: str | None, product: str | None, variant: str
) -> pl.DataFrame:
    """List the chosen assessments and sold intermediates, and whether each `has_result`."""
    keys = ["company", "rulebook", *ASSESSMENT]
    results = run.scan("cradle_to_gate").select(keys).unique(maintain_order=True).collect()
    assessed = run.table("assessments").select(*keys, "name")
    if results.is_empty():
        raise WarehouseError(
            "The run has no results from cradle to gate. If an earlier release published it, run "
            "the study again. Otherwise `cradleline findings` says why its products are rejected."
        )
    rows = results.with_columns(has_result=True).join(
        assessed, keys, "full", coalesce=True, maintain_order="left_right"
    )
    rows = rows.with_columns(pl.col("has_result").fill_null(False))
    return chosen(run, rows, company=company, product_id=product, variant=variant)


def _earlier_content(path: Path) -> object:
    """Read the footprint that an earlier export has left, if there is one that can be read."""
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None


def _path(run: PublishedRun, folder: Path, subject: AtGate) -> Path:
    name = f"{file_name(subject.product_id)}.{subject.rulebook.id}.{file_name(subject.variant)}"
    return folder / folder_name(subject.company, run.companies) / f"{name}.pact.json"


def _write(run: PublishedRun, subject: AtGate, path: Path) -> list[str]:
    """Write one footprint, and return the remarks on it."""
    made = succeeding(footprint(subject, run.manifest["settings"]), _earlier_content(path))
    with writing(run, path):
        write_whole(path, made.encoded())
    return made.remarks


def export_footprints(
    run: PublishedRun, folder: Path, company: str | None, product: str | None, variant: str
) -> list[Path]:
    """Write a footprint for each chosen product and rulebook, and say why any gets none.

    Raises:
        UnwritableError: None of them gets a footprint.
    """
    rows = _candidates(run, company, product, variant)
    paths, remarks, refusals = [], Remarks(), Remarks()
    for rejected in rows.filter(~pl.col("has_result"))["product_id"]:
        refusals.add(rejected, ["No footprint, since it is rejected. See `cradleline findings`."])
    for (owner,), own in rows.group_by("company", maintain_order=True):
        # The user may have typed a name, so the ids are taken from the rows that it has chosen.
        product_id = None if product is None else own["product_id"][0]
        for subject in GateResults(run, str(owner), product_id, own["variant"][0]):
            name, path = (
                words.product_name(subject.product_id, subject.name),
                _path(run, folder, subject),
            )
            try:
                remarks.add(name, _write(run, subject, path))
                paths.append(path)
            except UnwritableError as error:
                refusals.add(name, [f"No footprint under {subject.rulebook.title}. {error}"])
                if path.exists():
                    refusals.add(name, [f"{path} is from an earlier export. Do not pass it on."])
    if not paths:
        raise UnwritableError("\n".join(refusals.lines()))
    remarks.warn()
    refusals.warn()
    return paths
