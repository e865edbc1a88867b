"""Step 5: findings and manifest, then the run appears."""

import json
from collections import Counter
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.model.findings import SEVERITIES
from cradleline.model.folding import tally
from cradleline.model.tables import published
from cradleline.model.tables.sector import SECTOR_TABLES
from cradleline.pipeline.average import releases_of
from cradleline.pipeline.calculation.results import Results
from cradleline.pipeline.compare import Comparison
from cradleline.pipeline.ingestion.inputs import Inputs
from cradleline.pipeline.publication.declarations import keep_declarations
from cradleline.pipeline.publication.history import classified, record
from cradleline.pipeline.validate import validated_owners
from cradleline.pipeline.validation.rulebook_cases import refuse_failed_cases
from cradleline.runtime.maintenance import after_publishing, note_published
from cradleline.runtime.progress import progress
from cradleline.runtime.published import folder
from cradleline.runtime.run import Run
from cradleline.runtime.software import versions
from cradleline.runtime.warehouse.database import migrations
from cradleline.study.published import keep_rulebooks

PARTIAL, HELD = 3, 4
"""The exit status of a run with rejected or incomplete products, and of one that is held."""


def complete_tables(run: Path, inputs: Inputs) -> list[Inputs]:
    """Add the declarations, give each table without rows an empty file, and list the scenarios."""
    keep_declarations(run, inputs, validated_owners(inputs))
    folder.complete_tables(folder.owner_folder(run, None), published.STUDY_TABLES)
    keep_rulebooks(inputs.study, run)
    folder.complete_tables(run / folder.SECTOR, SECTOR_TABLES)
    scenarios = [s for s in inputs.scenarios() if folder.scenario_folder(run, s.scenario).exists()]
    for company in inputs.companies:
        folder.complete_tables(folder.owner_folder(run, company), published.COMPANY_TABLES)
        for each in scenarios:
            owner = folder.owner_folder(folder.scenario_folder(run, each.scenario), company)
            folder.complete_tables(owner, published.SCENARIO_TABLES)
    return scenarios


def _manifest(
    run: Run, results: Results, findings: pl.DataFrame, comparison: Comparison
) -> dict[str, Any]:
    inputs, statuses = results.inputs, results.statuses()
    is_partial = statuses["incomplete"] + statuses["rejected"] > 0
    is_partial |= any(each.has_unlisted_products for each in results.validated.values())
    severities, scenarios = Counter(findings["severity"]), complete_tables(run.staging, inputs)
    return {
        "format_version": published.FORMAT_VERSION,
        "run_id": run.id,
        "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "illustrative": inputs.study.illustrative,
        "exit_status": HELD if comparison.held else PARTIAL if is_partial else 0,
        "companies": inputs.companies,
        "assessments": statuses,
        "findings": {severity: severities[severity] for severity in SEVERITIES},
        "findings_by_kind": tally(findings)._asdict(),
        **vars(comparison),
        "scenarios": {each.scenario: Results(each, run.workers).statuses() for each in scenarios},
        "ledger": [release.checksum for release in releases_of(inputs)],
        "versions": {
            **versions(),
            "warehouse_format": len(migrations()),
            "rulebooks": {rulebook.id: rulebook.title for rulebook in results.rulebooks},
        },
        "rulebooks": inputs.study.origins.records(),
        "settings": inputs.study.model_dump(mode="json"),
        "inputs": {each.file: each.checksum for each in inputs.files if each.checksum},
        "outputs": folder.checksums(run.staging, run.cache.checksums()),
    }


def publish(run: Run, comparison: Comparison) -> Path:
    """Add the findings and the manifest to the staged run, publish it, and return its folder."""
    progress.info("Publishing")
    with run.store() as store:
        refuse_failed_cases(store.findings())
        results, findings = Results(Inputs.of(store, run.cache), run.workers), classified(store)
        note_published(store, run.published)
        history, scores = record(store, "run", results.validated)
        for company in results.inputs.owners:
            own = pl.col("company").eq_missing(pl.lit(company, pl.String))
            for table, rows in zip(
                published.FINDING_TABLES, (findings, history, scores), strict=True
            ):
                folder.write_part(
                    folder.owner_folder(run.staging, company), table, rows.filter(own)
                )
        manifest = _manifest(run, results, findings, comparison)
        content = (json.dumps(manifest, indent=2, ensure_ascii=False) + "\n").encode()
        store.record_manifest(content)
        folder.commit(run.published, run.id, content, as_latest=not comparison.held)
        after_publishing(run, store, results.inputs.study.keep_runs)
    return run.published / run.id
