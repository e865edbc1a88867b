"""The findings of a study's own suites on the tables of one company, or of the study itself.

The library is given one owner's rows at a time. So a mean, a count or a share is that owner's own,
and no finding can hold anything of another company.
"""

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from cradleline.model.findings import errors, file_faults, finding, flag, format_message, gather
from cradleline.model.frames import expand, lacking
from cradleline.model.tables.inputs import is_plant_table
from cradleline.model.tables.model import Table
from cradleline.quality.suites.model import OwnExpectation
from cradleline.quality.suites.scope import applying_to
from cradleline.quality.suites.verdicts import Failure, Scan, judge
from cradleline.quality.suites.wording import expected, shown
from cradleline.quality.validation.dependents import rejected_by
from cradleline.quality.validation.engine import Validator
from cradleline.rulebooks.lines import DEFAULT_VARIANT

_FIGURE = ("indicator", "stage", "module", "part", "scope", "basis", "parameter", "activity")
"""The columns that tell one figure of a product from another."""
_LONGEST_EXCEPTION = 300


def _cells(expectation: OwnExpectation, rows: pl.DataFrame) -> pl.Expr:
    """Such as "amount is 5 and unit is 'kg'"."""
    parts = []
    for name in expectation.columns:
        cell, kind = pl.col(name), rows.schema[name]
        if kind == pl.Float64:
            cell = cell.round_sig_figs(10).cast(pl.String).str.strip_suffix(".0")
        elif kind == pl.String:
            cell = pl.format("'{}'", cell)
        parts.append(pl.lit(f"{name} is ") + cell.cast(pl.String).fill_null("blank"))
    return pl.concat_str(parts, separator=" and ")


def _on_whole_table(expectation: OwnExpectation, failure: Failure, file: str) -> pl.DataFrame:
    """The finding on a failure that lies in no single row, or on one of the library itself."""
    table, demand = expectation.table.name, expected(expectation)
    where = {"file": file, "subject": table, "column": next(iter(expectation.columns), None)}
    if failure.exception is None:
        seen = (
            "That is not so" if failure.observed is None else f"It finds {shown(failure.observed)}"
        )
        message = f"{demand} {seen}. Check the table {table}."
        return finding(expectation.severity, expectation.check, message, **where)
    reason = " ".join(failure.exception.split())[:_LONGEST_EXCEPTION].rstrip(".")
    message = (
        f"{demand} Great Expectations cannot test that ({reason}). Check that the expectation "
        "suits the column."
    )
    return finding("error", "expectation_not_run", message, **where)


def _naming(table: Table) -> list[str]:
    """The columns whose first filled cell is the subject of a finding on an input row."""
    return [column.name for column in table.columns if column.required] or [*table.key]


def on_inputs(
    validator: Validator,
    expectations: Sequence[OwnExpectation],
    company: str | None,
    tables: Mapping[str, pl.DataFrame],
    earlier: pl.DataFrame,
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Return the findings on an owner's input tables, and those that spoil a whole table.

    A cell or a file that has an error among the `earlier` findings is not reported again.
    """
    found, spoiling = [], []
    unread = set(file_faults(earlier)["subject"])
    for expectation in applying_to(company, expectations):
        table, rows = expectation.table, tables[expectation.table.name]
        is_owed = company is not None and is_plant_table(table.name)
        if table.name in unread or (rows.is_empty() and not is_owed):
            continue
        kept = ["file", "row", *_naming(table), *({"product_id"} & set(table.names))]
        failure = judge(validator, expectation, lambda name: tables[name].lazy(), kept)
        if failure is None:
            continue
        if failure.is_of_rows:
            found.append(_on_input_rows(expectation, failure.rows, earlier))
            continue
        file = rows["file"][0] if rows.height else f"companies/{company}/{table.name}.csv"
        found.append(_on_whole_table(expectation, failure, file))
        if expectation.severity == "error":
            spoiling.append(found[-1])
    owner = pl.lit(company, pl.String)
    return gather(found).with_columns(company=owner), gather(spoiling).with_columns(company=owner)


def _on_input_rows(
    expectation: OwnExpectation, rows: pl.DataFrame, earlier: pl.DataFrame
) -> pl.DataFrame:
    in_tested_cells = errors(earlier).filter(pl.col("column").is_in(expectation.columns))
    remedy = "Correct the row." if expectation.severity == "error" else "Check the row."
    message = _cells(expectation, rows) + pl.lit(f". {expected(expectation)} {remedy}")
    return flag(
        lacking(rows, in_tested_cells, ["file", "row"]),
        expectation.severity,
        expectation.check,
        message,
        column=expectation.columns[0],
        subject=pl.coalesce(pl.col(name).cast(pl.String) for name in _naming(expectation.table)),
    )


def _on_figures(expectation: OwnExpectation, rows: pl.DataFrame) -> pl.DataFrame:
    names: list[pl.Expr] = []
    if "product_id" in rows:
        variant = pl.when(pl.col("variant") != DEFAULT_VARIANT).then(pl.format(" ({})", "variant"))
        product = ["product_id", variant, pl.format(" under {}", "rulebook")]
        names.append(pl.concat_str(product, ignore_nulls=True))
    else:
        names.append(pl.col("impact_id"))
    for name in (name for name in _FIGURE if name in rows):
        names.append(pl.format("stage {}", name) if name == "stage" else pl.col(name))
    figure = pl.concat_str(names, separator=", ", ignore_nulls=True)
    message = format_message(
        "{}: {}. {} Check the data behind this figure.",
        figure,
        _cells(expectation, rows),
        pl.lit(expected(expectation)),
    )
    where = {"file": expectation.file, "row": None, "column": expectation.columns[0]}
    return flag(rows, expectation.severity, expectation.check, message, **where)


def _rejections(cause: pl.DataFrame, rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Reject the products of some rows of results, each under the rulebook of its row."""
    products = rows.select("rulebook", dependent="product_id")
    for of_rulebook in products.partition_by("rulebook"):
        yield rejected_by([expand(cause.drop("rulebook"), of_rulebook)])


def on_results(
    validator: Validator, expectations: Sequence[OwnExpectation], company: str, scan: Scan
) -> pl.DataFrame:
    """Return the findings on a company's results. An error names each product that it rejects."""
    found = []
    for expectation in applying_to(company, expectations):
        naming = ("company", "product_id", "rulebook", "variant", "impact_id", *_FIGURE)
        kept = [name for name in naming if name in expectation.table.names]
        failure = judge(validator, expectation, scan, kept)
        if failure is None:
            continue
        if failure.is_of_rows:
            found.append(_on_figures(expectation, failure.rows))
            continue
        found.append(_on_whole_table(expectation, failure, expectation.file))
        if expectation.severity == "error" and "product_id" in failure.rows:
            found += _rejections(found[-1], failure.rows)
    return gather(found).with_columns(company=pl.lit(company))
