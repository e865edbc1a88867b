"""The filters of `cradleline findings`. A misspelt name is an error, and not an empty list."""

from collections.abc import Collection

import polars as pl

from cradleline.model.checks import KINDS, meanings
from cradleline.model.errors import WarehouseError
from cradleline.model.findings import SEVERITIES
from cradleline.model.text import did_you_mean
from cradleline.results.findings.listed import of_product
from cradleline.runtime.published.reader import PublishedRun

_CHOICES_LISTED = 12
_SEARCHED = ("company", "check", "file", "column", "subject", "message", "product_id", "waiver")


def _require_known(what: str, name: str | None, known: Collection[str]) -> None:
    if name is None or name in known:
        return
    hint = did_you_mean(name, known)
    if not hint and 0 < len(known) <= _CHOICES_LISTED:
        hint = f" Choose from {', '.join(known)}."
    raise WarehouseError(f"The run has no {what} '{name}'.{hint}")


def of_owner(
    run: PublishedRun, company: str | None, product: str | None, scenario: str | None
) -> pl.DataFrame:
    """The findings of the run or of a scenario: all, a company's, or a product's."""
    _require_known("company", company, run.companies)
    _require_known("scenario", scenario, run.scenarios)
    findings = run.table("findings", company, scenario=scenario)
    if product is None:
        return findings
    columns = ["company", "product_id"]
    assessed = run.scan("assessments", company, scenario=scenario).select(columns).collect()
    skipped = findings.filter(check="skipped").select("company", product_id="subject")
    products = pl.concat([assessed, skipped]).drop_nulls().unique(maintain_order=True)
    _require_known("product", product, products["product_id"].to_list())
    owners = products.filter(product_id=product)["company"]
    return pl.concat(of_product(run, owner, product, scenario=scenario) for owner in owners)


def with_values(
    run: PublishedRun, findings: pl.DataFrame, column: str, values: str | Collection[str]
) -> pl.DataFrame:
    """The findings whose `severity`, `kind` or `check` is one of the values, if any are given."""
    if not values:
        return findings
    wanted = [values] if isinstance(values, str) else list(values)
    known: Collection[str] = SEVERITIES if column == "severity" else KINDS
    if column == "check":
        found = (*findings["check"].unique(), *run.table("findings")["check"].unique())
        known = sorted({*meanings(), *run.manifest["settings"].get("monitoring", ()), *found})
    for value in wanted:
        _require_known(column, value, known)
    return findings.filter(pl.col(column).is_in(wanted))


def with_words(findings: pl.DataFrame, words: str, file: str | None) -> pl.DataFrame:
    """The findings that have all the words, and whose file has `file` in its path."""
    if file:
        part = file.replace("\\", "/").lower()
        findings = findings.filter(
            pl.col("file").str.to_lowercase().str.contains(part, literal=True)
        )
    text = pl.concat_str(_SEARCHED, separator=" ", ignore_nulls=True).str.to_lowercase()
    for word in words.lower().split():
        findings = findings.filter(text.str.contains(word, literal=True))
    return findings
