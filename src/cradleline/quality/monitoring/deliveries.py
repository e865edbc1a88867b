"""Which of the members that a study expects have not delivered their data for the year."""

from collections.abc import Callable, Iterator, Sequence

import polars as pl

from cradleline.model.findings import finding
from cradleline.model.frames import Schema
from cradleline.model.tables.plant import METERS, PRODUCTION
from cradleline.model.text import did_you_mean, snake
from cradleline.rulebooks.settings import STUDY_FILE
from cradleline.study.model import Study

NOT_DELIVERED = "not_delivered"
PLANT_YEARS: Schema = {"plant_id": pl.String, "year": pl.Int64}

PlantYears = Callable[[str, str], pl.DataFrame]
"""Gives the columns PLANT_YEARS of a company's table, from the names of both."""


def _plants(rows: pl.DataFrame, year: int) -> set[str]:
    return set(rows.filter(year=year)["plant_id"].drop_nulls())


def _lack(production: pl.DataFrame, meters: pl.DataFrame, year: int) -> str | None:
    """Say what a company's delivery lacks, if anything.

    A plant is waited for if it had rows in the year before. Meters are waited for only where a
    producing plant has had some, since a rulebook may allow defaults in their place.
    """
    years = production["year"].drop_nulls()
    if years.is_empty():
        return "has delivered no production that can be read"
    if not (producing := _plants(production, year)):
        given = ", ".join(map(str, years.unique().sort()))
        return f"has delivered production for {given}, but not for {year}"
    lacking = {
        "production": _plants(production, year - 1) - producing,
        "meters": (_plants(meters, year - 1) & producing) - _plants(meters, year),
    }
    parts = [
        f"the {what} of {', '.join(sorted(plants))}" for what, plants in lacking.items() if plants
    ]
    return f"has delivered {year} without {' and '.join(parts)}" if parts else None


def missing_deliveries(
    study: Study, companies: Sequence[str], plant_years: PlantYears
) -> Iterator[pl.DataFrame]:
    """Warn the study of each member whose data is missing. No company is shown these findings."""
    if study.deliveries is None:
        return
    year, members = study.deliveries.year or study.year, study.deliveries.members or companies
    folders = {snake(company): company for company in companies}
    unexpected = [name for key, name in folders.items() if key not in map(snake, members)]
    for member in members:
        company = member if member in companies else folders.get(snake(member))
        lack: str | None = "has no folder in companies/"
        if company is not None:
            production, meters = (plant_years(company, t.name) for t in (PRODUCTION, METERS))
            lack = _lack(production, meters, year)
        if lack:
            hint = "" if company else did_you_mean(member, unexpected)
            message = f"{member} {lack}.{hint} Ask for its data of {year}."
            where = {"file": STUDY_FILE, "column": "deliveries", "subject": member}
            yield finding("warning", NOT_DELIVERED, message, **where)
