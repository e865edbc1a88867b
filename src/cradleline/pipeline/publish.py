"""Step 4: findings and manifest, then the run appears and the warehouse's views follow."""

import hashlib
import platform
from collections import Counter
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

import polars as pl

from cradleline.core.findings import SEVERITIES, errors, gravest_first
from cradleline.core.resources import resource
from cradleline.pipeline.monitor import record
from cradleline.pipeline.run import Run, progress, stored_study
from cradleline.publish import folder
from cradleline.store.database import migrations
from cradleline.store.runs import RunStore
from cradleline.store.views import create_views
from cradleline.tables import published
from cradleline.tables.plant import PRODUCTS

_LIBRARIES = ("cradleline", "duckdb", "great-expectations", "numpy", "polars", "pyarrow", "scipy")


def _digest(root: Path, pattern: str) -> str:
    digest = hashlib.sha256()
    for path in sorted(root.rglob(pattern)):
        digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()


def _statuses(run: Run) -> dict[str, int]:
    counts = Counter(dict.fromkeys(["ok", "incomplete", "rejected"], 0))
    for path in run.staging.glob(f"companies/*/{published.ASSESSMENTS.name}/*.parquet"):
        counts.update(pl.read_parquet(path.read_bytes(), columns=["status"])["status"])
    return dict(counts)


def _has_unlisted_products(store: RunStore, findings: pl.DataFrame) -> bool:
    """Whether products were lost before they could even be listed as rejected."""
    files = [each.file for each in store.inputs() if each.kind == PRODUCTS.name]
    in_products = pl.col("file").is_in(files) | (pl.col("subject") == PRODUCTS.name)
    return not errors(findings).filter(in_products, pl.col("product_id").is_null()).is_empty()


def _manifest(run: Run, store: RunStore, findings: pl.DataFrame) -> dict[str, Any]:
    study, statuses = stored_study(store), _statuses(run)
    partial = (
        statuses["incomplete"] or statuses["rejected"] or _has_unlisted_products(store, findings)
    )
    severities = Counter(findings["severity"])
    return {
        "format_version": published.FORMAT_VERSION,
        "run_id": run.id,
        "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "illustrative": study.illustrative,
        "exit_status": 3 if partial else 0,
        "companies": store.companies(),
        "assessments": statuses,
        "findings": {severity: severities[severity] for severity in SEVERITIES},
        "versions": {
            "python": platform.python_version(),
            **{library: version(library) for library in _LIBRARIES},
            "warehouse_format": len(migrations()),
            "code_sha256": _digest(Path(__file__).parents[1], "*.py"),
            "config_sha256": _digest(resource("config"), "*.yaml"),
            "rulebooks": {rulebook.id: rulebook.title for rulebook in study.active_rulebooks()},
        },
        "settings": study.model_dump(mode="json"),
        "inputs": {each.file: each.checksum for each in store.inputs()},
        "outputs": folder.checksums(run.staging),
    }


def publish(run: Run) -> Path:
    progress.info("Publishing")
    with run.store() as store:
        findings = gravest_first(store.findings())
        history, scores = record(store, "run")
        for company in (None, *store.companies()):
            owner = folder.owner_folder(run.staging, company)
            own = pl.col("company").eq_missing(pl.lit(company, pl.String))
            folder.write_part(owner, published.FINDINGS, findings.filter(own))
            folder.write_part(owner, published.FINDING_HISTORY, history.filter(own))
            folder.write_part(owner, published.QUALITY, scores.filter(own))
            tables = published.STUDY_TABLES if company is None else published.COMPANY_TABLES
            folder.complete_tables(owner, tables)
        folder.commit(run.published, run.id, _manifest(run, store, findings))
        store.finish()
        create_views(store.db, run.published / folder.LATEST)
    return run.published / run.id
