"""The checks of how a company has given its amounts, gathered from the modules beside this one."""

import polars as pl

from cradleline.model.findings import errors, gather
from cradleline.quality.validation import batches, mixtures, periods, repeats, supply, units
from cradleline.rulebooks.factory.allocation import Portfolio


def check_amounts_as_given(
    tables: dict[str, pl.DataFrame], portfolio: Portfolio, year: int
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Check the amounts before they are added up. Returns the errors, and the other findings.

    Each error lies in a single row. `tables` still hold every month, meter and mixture, unlike the
    `portfolio` that is made of them.
    """
    limits = portfolio.limits
    converted, in_batches = units.converted_amounts(tables, year), batches.in_batches(portfolio)
    faults = [
        *units.fuel_faults(tables["fuels"]),
        *batches.faults(in_batches),
        *mixtures.faults(tables, limits),
    ]
    remarks = [
        *units.remarks(converted, tables["fuels"]),
        units.unused_fuels(tables),
        *batches.remarks(in_batches, limits),
        *mixtures.remarks(tables, limits),
        *repeats.missing_months(tables, year),
        *repeats.repeated_materials(tables["recipes"]),
        *repeats.repeated_passages(tables["recipes"]),
        supply.sources_not_applied(portfolio),
    ]
    for rows in converted:
        faults += units.faults(rows)
    for repeated in repeats.repeats_in(tables):
        faults += repeats.faults(repeated, limits)
        remarks += repeats.remarks(repeated, year, limits)
        about_periods = gather(periods.check(repeated, year, limits))
        faults.append(errors(about_periods))
        remarks.append(about_periods.filter(pl.col("severity") != "error"))
    return gather(faults), gather(remarks)
