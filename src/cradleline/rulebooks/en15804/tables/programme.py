"""The tables of what EPD programmes ask for besides the results: GWP-GHG, data and electricity."""

from collections.abc import Iterator

import polars as pl

from cradleline.model.frames import lookup, totals
from cradleline.rulebooks.en15804.tables.results import COLUMNS
from cradleline.rulebooks.lines import ASSESSMENT
from cradleline.rulebooks.sheets import (
    INCOMPLETE,
    LEAD,
    NOT_DECLARED,
    Cell,
    Selection,
    Sheet,
    with_understated,
)

_CO2 = "kg CO2 eq"
_UNKNOWN = "unknown"
_GHG_LEGEND = (
    f"{NOT_DECLARED}: not declared. {INCOMPLETE}: the module lacks data, or uses a dataset that "
    "gives no GWP-GHG. The run's table gwp_ghg has the reason."
)


def _in_words(column: str) -> pl.Expr:
    return pl.col(column).str.replace("_based", "-based").str.replace_all("_", " ")


def _year(column: str) -> pl.Expr:
    """A year is text, so that it is neither rounded nor given a thousands separator."""
    return pl.col(column).cast(pl.String)


_IMPACT_WITH_MOST_PROXIES = pl.when(pl.col("highest_proxy_share").is_not_null()).then(
    pl.col("highest_proxy_indicator").fill_null("none")
)
_FIGURES = (
    ("Indicator of the result and of the three shares below", pl.col("indicator"), ""),
    ("Result of A1-A3", pl.col("value"), _CO2),
    ("Share of primary data in A1-A3", pl.col("primary_share") * 100, "%"),
    ("Share of proxies in A1-A3", pl.col("proxy_share") * 100, "%"),
    ("Share of datasets without a year in A1-A3", pl.col("undated_share") * 100, "%"),
    ("Largest share of proxies in any impact", pl.col("highest_proxy_share") * 100, "%"),
    ("Impact with that share", _IMPACT_WITH_MOST_PROXIES, ""),
    ("Proxies are within the usual limit", pl.col("proxies_within_limit"), ""),
    ("Year of the plant data", _year("plant_data_year"), ""),
    ("Age of the plant data", pl.col("plant_data_age_years"), "years"),
    ("That age is within the usual limit", pl.col("plant_data_within_limit"), ""),
    ("Year of the oldest dataset", _year("oldest_dataset_year"), ""),
    ("Age of the oldest dataset", pl.col("oldest_dataset_age_years"), "years"),
    ("Basis of the electricity", _in_words("electricity_basis"), ""),
    ("Indicator of the electricity", pl.col("electricity_indicator"), ""),
    ("Climate result of the electricity", pl.col("electricity_gwp_per_kwh"), f"{_CO2}/kWh"),
    ("GWP-GHG of A1-A3 per kg of product", pl.col("gwp_ghg_per_kg"), f"{_CO2}/kg"),
)


def _figures(figures: pl.DataFrame) -> Sheet:
    values = figures.select(*ASSESSMENT, **{label: value for label, value, _ in _FIGURES})
    rows = [
        (
            row["product_id"],
            row["variant"],
            label,
            _UNKNOWN if row[label] is None else row[label],
            unit,
        )
        for row in values.iter_rows(named=True)
        for label, _, unit in _FIGURES
    ]
    notes = figures["note"].drop_nulls().unique(maintain_order=True).to_list()
    header = (*LEAD, "Figure", "Value", "Unit")
    return Sheet("Programme figures", "Data quality and electricity", header, rows, notes)


def _gwp_ghg(modules: pl.DataFrame) -> Sheet:
    key = list(ASSESSMENT)
    assessments = modules.group_by(key, maintain_order=True).agg(pl.col("understated").first())
    cells: dict[str, list[Cell]] = {}
    for name, parts in COLUMNS.items():
        chosen = modules.filter(pl.col("module").is_in(parts))
        sums = totals(chosen, key, value=pl.when("complete").then("value"))
        found = lookup(assessments, sums.with_columns(declared=True), key)
        cells[name] = [
            (INCOMPLETE if value is None else value) if is_declared else NOT_DECLARED
            for value, is_declared in found.select("value", "declared").rows()
        ]
    rows = [
        (*own, "GWP-GHG", _CO2, *values)
        for own, *values in zip(assessments.select(key).rows(), *cells.values(), strict=True)
    ]
    sheet = Sheet(
        "GWP-GHG",
        "Climate change without the uptake and emission of biogenic CO2",
        (*LEAD, "Indicator", "Unit", *COLUMNS),
        rows,
        [_GHG_LEGEND],
        scientific=True,
    )
    return with_understated(sheet, assessments.with_columns(indicator=pl.lit("GWP-GHG")))


def _table(name: str, title: str, rows: pl.DataFrame, columns: dict[str, pl.Expr]) -> Sheet:
    return Sheet(name, title, (*LEAD, *columns), rows.select(*ASSESSMENT, **columns).rows())


def _processes(rows: pl.DataFrame) -> Sheet:
    columns = {
        "Process": pl.col("activity"),
        "Year of the data": _year("reference_year"),
        "Kind of data": _in_words("data_category"),
        "Indicator": pl.col("indicator"),
        "Share, %": pl.col("share") * 100,
        "Adds to the share of primary data, %": pl.col("primary_share") * 100,
    }
    title = "Processes with more than 10% of the climate result of A1-A3"
    return _table("Main processes", title, rows, columns)


def _electricity(rows: pl.DataFrame) -> Sheet:
    columns = {
        "Source": _in_words("source"),
        "Mix": pl.col("activity"),
        "Country": pl.col("location"),
        "Share, %": pl.col("share") * 100,
        "Indicator": pl.col("indicator"),
        f"{_CO2}/kWh": pl.col("gwp_per_kwh"),
    }
    return _table("Electricity", "Electricity of the plants", rows, columns)


def programme_sheets(selection: Selection) -> Iterator[Sheet]:
    """Make those of the four tables for which the run has published rows."""
    for name, sheet_of in (
        ("programme_figures", _figures),
        ("gwp_ghg", _gwp_ghg),
        ("programme_processes", _processes),
        ("electricity_mix", _electricity),
    ):
        if not (rows := selection.table(name)).is_empty():
            yield sheet_of(rows)
