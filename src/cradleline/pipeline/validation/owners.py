"""Validating the tables of many companies, and those of the study, in one pass."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated

import polars as pl

from cradleline.model.findings import WHOLE_FILE, errors, file_faults, flag, gather, located
from cradleline.model.frames import stack
from cradleline.model.tables.background import FLOW_MAP, LINKS
from cradleline.model.tables.declarations import DECLARATIONS
from cradleline.model.tables.inputs import IMPROVEMENTS, SUBSTITUTIONS
from cradleline.model.tables.model import Table
from cradleline.model.tables.plant import PRODUCTS
from cradleline.model.tables.stated_spreads import IGNORED, UNCERTAINTIES
from cradleline.pipeline.ingestion.inputs import as_values
from cradleline.quality.monitoring.rules import METERS, of_plants
from cradleline.quality.suites.findings import on_inputs
from cradleline.quality.suites.model import OwnExpectation
from cradleline.quality.validation.company import check_company, rejected_by_files
from cradleline.quality.validation.engine import Validator
from cradleline.quality.validation.periods import with_credit_notes_accepted
from cradleline.readers.input_tables import ABOUT_FILES, Tables, schemas
from cradleline.results.binding_dimensions import factors_on_converted_fuels
from cradleline.runtime.cache_entries import Findings
from cradleline.study.model import Study

_FAULTS_SHOWN = 20


@dataclass(frozen=True)
class OwnerTables:
    """The input tables of a company, or of the study if `company` is None."""

    company: str | None
    tables: Tables
    """The tables, with their cells as they were typed."""
    bindings: pl.DataFrame
    """The study's bindings, followed by the company's own that are in force."""


@dataclass(frozen=True)
class Validated:
    """What validation has found in the tables of a company or of the study."""

    findings: Findings
    meters: Annotated[pl.DataFrame, METERS]
    """The company's meters, as they are compared with those of other companies."""
    rows_by_file: dict[str, int] = field(default_factory=dict)
    has_unlisted_products: bool = False
    """Whether products are lost before they could even be listed as rejected."""
    fatal_faults: list[str] = field(default_factory=list)
    """The faults in the study's own tables that may change any result, and so stop the run."""


def _is_on(table: Table, tables: Tables) -> pl.Expr:
    """Whether a finding is about a table's rows or its file."""
    in_file = pl.col("file").is_in(tables[table.name]["file"].implode())
    is_of_file = pl.col("check").is_in(WHOLE_FILE) & (pl.col("subject") == table.name)
    return (in_file | is_of_file).fill_null(False)


def _is_on_declarations(tables: Tables) -> pl.Expr:
    """Whether a finding is about `declarations`, whose faults reject nothing and stop nothing."""
    return _is_on(DECLARATIONS, tables)


def _with_spreads_ignored(findings: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Turn the errors in `uncertainties` into warnings, since no declared result rests on it."""
    is_fault = _is_on(UNCERTAINTIES, tables) & (pl.col("severity") == "error")
    if (faults := findings.filter(is_fault)).is_empty():
        return findings
    ignored = pl.when(pl.col("row").is_null()).then(pl.lit("file")).otherwise(pl.lit("row"))
    message = pl.format("{} The intervals do not use this {}.", "message", ignored)
    warnings = flag(faults, "warning", IGNORED, message, product_id=None)
    return gather([findings.filter(~is_fault), warnings])


def _fatal_faults(tables: Tables, findings: pl.DataFrame, spoiling: pl.DataFrame) -> list[str]:
    """Describe the errors in a whole file, a flow map, a link or a scenario's change.

    `spoiling` has the errors of the study's suites on a table as a whole.
    """
    of_all_results = (FLOW_MAP, LINKS, SUBSTITUTIONS, IMPROVEMENTS)
    files = pl.concat(tables[table.name]["file"] for table in of_all_results)
    in_rows = errors(findings).filter(pl.col("file").is_in(files.implode()))
    of_files = gather([file_faults(findings), spoiling]).filter(~_is_on_declarations(tables))
    fatal = gather([of_files, in_rows]).unique(maintain_order=True)
    faults: list[str] = fatal.select(located()).to_series().to_list()
    if len(faults) > _FAULTS_SHOWN:
        return [*faults[:_FAULTS_SHOWN], f"... and {len(faults) - _FAULTS_SHOWN:,} more"]
    return faults


def _has_unlisted_products(tables: Tables, findings: pl.DataFrame) -> bool:
    files = tables[PRODUCTS.name]["file"].unique().implode()
    in_products = pl.col("file").is_in(files) | (pl.col("subject") == PRODUCTS.name)
    return not errors(findings).filter(in_products, pl.col("product_id").is_null()).is_empty()


def _validate_company(
    study: Study,
    owner: OwnerTables,
    in_cells: pl.DataFrame,
    unusual: pl.DataFrame,
    meters: pl.DataFrame,
) -> Validated:
    """Add the checks that need all the tables of one company to the findings on its cells."""
    tables = owner.tables
    in_cells = _with_spreads_ignored(in_cells, tables)
    on_declarations = in_cells.filter(_is_on_declarations(tables)).with_columns(product_id=None)
    in_cells = in_cells.filter(~_is_on_declarations(tables))
    findings = gather([in_cells, *factors_on_converted_fuels(study, tables, owner.bindings)])
    findings = check_company(tables, findings, study).with_columns(company=pl.lit(owner.company))
    files = pl.concat(tables[table.name]["file"].value_counts() for table in study.tables.plant)
    return Validated(
        findings=gather([findings, unusual, on_declarations]),
        meters=meters,
        rows_by_file=dict(sorted(files.rows())),
        has_unlisted_products=_has_unlisted_products(tables, findings),
    )


def _rejected_by_suites(study: Study, owner: OwnerTables, spoiling: pl.DataFrame) -> pl.DataFrame:
    """An error on a table as a whole rejects the products that an unreadable file would."""
    products = owner.tables[PRODUCTS.name].drop_nulls("product_id")
    faults = spoiling.filter(~pl.col("subject").is_in([DECLARATIONS.name, UNCERTAINTIES.name]))
    return gather(rejected_by_files(faults, products, study.active_rulebooks()))


def validate_owners(
    study: Study, owners: Iterable[OwnerTables], expectations: Sequence[OwnExpectation] = ()
) -> Iterator[Validated]:
    """Yield the result of each owner, in order. No owner's findings depend on another's tables.

    Great Expectations costs time for each expectation rather than for each row, so the cells of all
    owners are checked together. The study's own `expectations` are applied to each owner alone.
    """
    validator, group = Validator(), list(owners)
    tables = {
        name: stack((owner.tables[name] for owner in group), schema)
        for name, schema in schemas(study.tables).items()
    }
    of_cells = (validator.validate(table, tables) for table in study.tables.to_validate())
    found = gather([tables[ABOUT_FILES], *of_cells])
    found = with_credit_notes_accepted(found, tables["meters"])
    # The cells as typed take half the memory, and are not needed from here on.
    tables = as_values(tables, study)
    group = [replace(owner, tables=as_values(owner.tables, study)) for owner in group]
    unusual, meters = of_plants(validator, study, tables, found)
    for owner in group:
        is_own = pl.col("company").eq_missing(pl.lit(owner.company, pl.String))
        in_cells = found.filter(is_own)
        spoiling = gather([])
        if expectations:
            of_suites, spoiling = on_inputs(
                validator, expectations, owner.company, owner.tables, in_cells
            )
            in_cells = gather([in_cells, of_suites, _rejected_by_suites(study, owner, spoiling)])
        if owner.company is None:
            faults = _fatal_faults(owner.tables, in_cells, spoiling)
            yield Validated(in_cells, meters.clear(), fatal_faults=faults)
        else:
            yield _validate_company(
                study, owner, in_cells, unusual.filter(is_own), meters.filter(is_own)
            )
