"""Choosing among the findings of a published run."""

import re

import polars as pl

from cradleline.datasets.characterisation.usage import (
    UNKNOWN_FLOW,
    apart_from_datasets,
    on_datasets,
    with_providers,
)
from cradleline.model.checks import ACTION, is_about
from cradleline.model.findings import errors
from cradleline.model.frames import having
from cradleline.runtime.published.reader import PublishedRun

_PLACE = ["file", "row"]


def _used_datasets(run: PublishedRun, company: str, lines: pl.DataFrame) -> set[str]:
    """The datasets of some inventory lines, and their providers."""
    named = set(lines["dataset"].drop_nulls())
    # A binding names its other datasets in `adapted`, as in "generic_dataset=<id> for ...". An id
    # may hold those words too, so the text before every " for " is a candidate.
    for adapted in lines["adapted"].drop_nulls().unique():
        for text in adapted.split("_dataset=")[1:]:
            named |= {text[: end.start()] for end in re.finditer(" for ", text)}
    links = pl.concat(run.table("dataset_links", owner) for owner in (company, None))
    return with_providers(named, links)


def doubts_about_datasets(findings: pl.DataFrame) -> pl.DataFrame:
    """The findings that question a dataset's figures, unless they are waived.

    An unknown flow is not among them. Where it matters, the indicator is marked as understated.
    """
    check = pl.col("check")
    is_doubt = (is_about("dataset") & (check != UNKNOWN_FLOW)) | (
        (check == "implausible") & (pl.col("column") == "factor")
    )
    return findings.filter(is_doubt, kind=ACTION)


def of_product(
    run: PublishedRun,
    company: str,
    product: str,
    *,
    rulebook: str | None = None,
    variant: str | None = None,
    scenario: str | None = None,
) -> pl.DataFrame:
    """A company's findings, without those on its other products and on what only they use."""
    key = {"product_id": product, "rulebook": rulebook, "variant": variant}
    is_own = [pl.col(column) == value for column, value in key.items() if value is not None]

    def own(table: str) -> pl.DataFrame:
        return run.scan(table, company, scenario=scenario).filter(is_own).collect()

    findings = run.table("findings", company, scenario=scenario).with_row_index("position")
    if rulebook is not None:
        findings = findings.filter(pl.col("rulebook").fill_null(rulebook) == rulebook)
    named = findings.filter(product_id=product)
    general = findings.filter(pl.col("product_id").is_null())
    causes = having(errors(general), errors(named), _PLACE)

    lines = pl.concat([own("inventory"), own("savings_inventory")], how="diagonal")
    activities = {*lines["activity"], *lines["variety"].drop_nulls(), *own("gaps")["activity"]}
    products = run.scan("assessments", company).select("product_id").collect()["product_id"]
    subject = pl.col("subject")
    is_elsewhere = (
        pl.when(is_about("activity"))
        .then(~subject.is_in(list(activities)))
        .otherwise(subject.is_in(products.implode()) & ~subject.is_in([product, *activities]))
    )
    described = pl.concat(run.table("dataset_findings", owner) for owner in (company, None))
    on_tables = apart_from_datasets(general, described).filter(~is_elsewhere.fill_null(False))

    used = _used_datasets(run, company, lines)
    # A rejected product has no lines, but its errors name the dataset that it cannot use.
    reasons = errors(named)["message"].str.join(" ").item()
    used |= {dataset for dataset in described["dataset"].unique() if f" {dataset}," in reasons}
    is_changed_elsewhere = (pl.col("check") == "source_changed") & ~subject.is_in(list(used))
    on_tables = on_tables.filter(~is_changed_elsewhere.fill_null(False))

    chosen = pl.concat([named, causes, on_tables, on_datasets(general, described, used)])
    return chosen.unique("position").sort("position").drop("position")
