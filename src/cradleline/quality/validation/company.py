"""Check a company's tables against each other and its rulebooks, once their cells are checked."""

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from cradleline.model.catalog.limits import SHIPPED_LIMITS, Limits
from cradleline.model.findings import errors, file_faults, flag, format_message, gather, rejections
from cradleline.model.frames import expand, lacking, lookup, rows_where
from cradleline.model.tables.inputs import is_plant_table
from cradleline.model.tables.model import TYPED
from cradleline.quality.validation import consistency
from cradleline.quality.validation.amounts import check_amounts_as_given
from cradleline.quality.validation.dependents import ORIGIN, attribute, rejected_by
from cradleline.quality.validation.intermediates import (
    check_amounts,
    check_unassessed,
    check_uses,
    rejected_users,
)
from cradleline.readers.input_tables import ABOUT_FILES
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.input_tables import COMPANY_TABLES, PLANT_TABLES
from cradleline.rulebooks.registry import AnyRulebook, specific_tables
from cradleline.study.model import Study

_PRODUCTS_AT_ONCE = 30_000
"""A rulebook may model a product's life cycle to check it, which takes memory."""


def _values_of(rows: pl.DataFrame) -> pl.DataFrame:
    return rows[[name for name in rows.columns if name != "company" and not name.endswith(TYPED)]]


def _usable(tables: Mapping[str, pl.DataFrame], faults: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """The tables without the cells as typed, and with out-of-range densities blanked."""
    usable = {
        name: _values_of(rows)
        for name, rows in tables.items()
        if is_plant_table(name) and name != ABOUT_FILES
    }
    doubtful = rows_where(faults, pl.col("column").str.starts_with("density"))
    if doubtful.is_empty():
        return usable
    densities = pl.col("density_kg_per_l", "density_kg_per_m3")
    marked = lookup(usable["products"], doubtful.select(*ORIGIN, bad=True).unique(), ORIGIN)
    blanked = marked.with_columns(pl.when(pl.col("bad").is_null()).then(densities).name.keep())
    return usable | {"products": blanked.drop("bad")}


def portfolio_of(
    tables: Mapping[str, pl.DataFrame],
    findings: pl.DataFrame,
    year: int,
    limits: Limits = SHIPPED_LIMITS,
) -> Portfolio:
    """Build the Portfolio of one year from a company's tables and the findings on their cells."""
    return Portfolio.of(_usable(tables, errors(findings)), year, limits)


def of_unknown_type(products: pl.DataFrame, study: Study) -> pl.DataFrame:
    """The products whose type is neither one of Cradleline's nor one of the study's rulebooks'."""
    known = pl.col("product_type").is_in(study.tables.product_types).fill_null(False)
    return products.drop_nulls("product_id").filter(~known)


def rejected_by_files(
    faults: pl.DataFrame, products: pl.DataFrame, rulebooks: Sequence[AnyRulebook]
) -> Iterator[pl.DataFrame]:
    """A file that cannot be read rejects every product whose rulebook reads it."""
    specific = specific_tables()
    common = [table.name for table in COMPANY_TABLES if table.name not in {*specific, "waivers"}]
    for rulebook in rulebooks:
        needed = faults.filter(pl.col("subject").is_in([*common, *rulebook.reads()])).head(1)
        pairs = expand(needed, rulebook.covered(products).select(dependent="product_id"))
        yield rejected_by([pairs]).with_columns(rulebook=pl.lit(rulebook.id))


def _skipped(products: pl.DataFrame, assessed: pl.DataFrame, study: Study) -> pl.DataFrame:
    """Warn of the products whose type is known, but covered by none of the study's rulebooks."""
    skipped = lacking(
        lacking(products, assessed, "product_id"), of_unknown_type(products, study), "product_id"
    )
    return flag(
        skipped.filter(~pl.col("product_type").is_in(["other", "intermediate"])),
        "warning",
        "skipped",
        format_message(
            "{} is skipped, because none of the study's rulebooks covers the type {}. It still "
            "takes its share of the plant's totals.",
            "product_id",
            "product_type",
        ),
        column="product_type",
    )


def _not_rejected(
    portfolio: Portfolio,
    products: pl.DataFrame,
    findings: pl.DataFrame,
    rulebook: str | None = None,
) -> Portfolio:
    """Narrow a portfolio to those of the products that no finding rejects under the rulebook."""
    return portfolio.only(lacking(products, rejections(findings, rulebook), "product_id"))


def _with_checks_of(
    rulebook: AnyRulebook, portfolio: Portfolio, products: pl.DataFrame, findings: pl.DataFrame
) -> pl.DataFrame:
    """Add a rulebook's findings on the intermediates, and then on the products that remain."""
    rulebook_id = pl.lit(rulebook.id)
    valid = _not_rejected(portfolio, rulebook.covered(products), findings, rulebook.id)
    if valid.has_intermediates():
        used = _not_rejected(portfolio, valid.intermediates()["products"], findings, rulebook.id)
        on_intermediates = rulebook.check_intermediates(used).with_columns(rulebook=rulebook_id)
        findings = gather([findings, on_intermediates])
        findings = gather([findings, rejected_users(valid, findings, rulebook.id)])
        valid = _not_rejected(portfolio, valid["products"], findings, rulebook.id)
    for some in valid["products"].iter_slices(_PRODUCTS_AT_ONCE):
        part = valid if some.height == valid["products"].height else valid.only(some)
        findings = gather([findings, rulebook.check(part).with_columns(rulebook=rulebook_id)])
    return findings


def check_company(
    tables: Mapping[str, pl.DataFrame], earlier: pl.DataFrame, study: Study
) -> pl.DataFrame:
    """All of a company's findings, given the `earlier` ones on its files and cells."""
    rulebooks = study.active_rulebooks()
    products = tables["products"].drop_nulls("product_id")
    types = [name for rulebook in rulebooks for name in rulebook.product_types]
    assessed = products.filter(pl.col("product_type").is_in(types))
    of_whole_files = file_faults(earlier)
    left_out = [
        *rejected_by_files(of_whole_files, products, rulebooks),
        _skipped(products, assessed, study),
    ]
    if (
        of_whole_files["subject"]
        .is_in([table.name for table in PLANT_TABLES if table.required])
        .any()
    ):
        # Every reference to the unread table has failed, which would bury the one real fault.
        return gather([earlier.filter(pl.col("check") != "unknown_reference"), *left_out])

    usable = _usable(tables, errors(earlier))
    portfolio = Portfolio.of(usable, study.year, study.limits)
    in_amounts, about_amounts = check_amounts_as_given(usable, portfolio, study.year)
    in_rows = (pl.col("severity") == "error") & pl.col("row").is_not_null()
    faults = gather(
        [
            rows_where(earlier, in_rows),
            in_amounts,
            *consistency.check_rows(portfolio),
            *check_uses(portfolio),
        ]
    )
    used = portfolio.only(assessed).uses()["intermediate"].implode()
    needed = products.filter(pl.col("product_type").is_in(types) | pl.col("product_id").is_in(used))
    own_tables = {name: tables[name] for name in study.tables.company}
    findings = gather(
        [
            rows_where(earlier, ~in_rows),
            attribute(faults, own_tables, portfolio, needed, study.year),
            *left_out,
            about_amounts,
            *consistency.check_unused(portfolio),
            *check_unassessed(portfolio, assessed),
            *check_amounts(portfolio),
        ]
    )
    valid = _not_rejected(portfolio, needed, findings)
    findings = gather([findings, *consistency.check_completeness(valid, study.year)])
    for rulebook in rulebooks:
        findings = _with_checks_of(rulebook, portfolio, products, findings)
    # A product that is also an intermediate has been checked as both.
    return findings.unique(maintain_order=True)
