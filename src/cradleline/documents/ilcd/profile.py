"""The classification, validity, technology and data sources of an ILCD+EPD process."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from cradleline.documents import words
from cradleline.documents.ilcd.elements import COMMON, Element, prose, reference
from cradleline.documents.ilcd.package import Package
from cradleline.documents.ilcd.process import PROCESS, Sections
from cradleline.documents.ilcd.values import STRING, text
from cradleline.results.aggregation.dataset import Aggregated
from cradleline.results.programme.numbers import THRESHOLDS

_SYSTEM_AND_CODE = re.compile(r"(\D+?)[ :]+(\d[\d. ]*)")


class Validity(NamedTuple):
    """Until when a dataset is valid."""

    last_day: date
    assumption: str | None
    """A sentence on how that day was chosen, if the owner has not entered it."""


def validity(dataset: Aggregated) -> Validity:
    """Take the validity that the owner has entered, or else the age limit of the plant data."""
    if entered := dataset.profile.entries.get("valid_until"):
        return Validity(date.fromisoformat(entered), None)
    years = int(THRESHOLDS.plant_data_age_years.value)
    return Validity(
        date(dataset.year + years, 12, 31),
        f"The dataset has no `valid_until` of its own, so it counts as valid to the end of "
        f"{dataset.year + years}, when its plant data are {years} years old.",
    )


def _classification(system: str, name: str, code: str | None = None) -> Element:
    only = COMMON("class", text(name, STRING), level="0")
    if code:
        only.set("classId", text(code))
    return COMMON.classification(only, name=text(system))


def _classifications(dataset: Aggregated) -> Iterator[Element]:
    """Yield the classes that the owner has entered, and then the product's type or group."""
    for typed in re.split(r"[;\n]", dataset.profile.entries.get("classification", "")):
        if match := _SYSTEM_AND_CODE.fullmatch(typed.strip()):
            yield _classification(match[1], match[0], match[2])
        elif typed.strip():
            yield _classification("Stated by the owner", typed.strip())
    if kind := dataset.profile.product_type or dataset.group:
        yield _classification("Cradleline", words.plain_name(kind), kind)


def _time(dataset: Aggregated) -> list[Element]:
    last_day, assumption = validity(dataset)
    said = [f"The plant data are of {dataset.year}.", assumption or f"It is valid to {last_day}."]
    return [
        COMMON.dataSetValidUntil(str(last_day.year)),
        *prose(COMMON, "timeRepresentativenessDescription", said),
    ]


def _technology(dataset: Aggregated, modules: list[str]) -> Element:
    """Describe the product in its owner's words, and name the modules that are declared."""
    e, entries = PROCESS, dataset.profile.entries
    description = [
        *(entries.get(name) for name in ("description", "manufacturing", "representativeness")),
        f"The dataset covers the modules {', '.join(modules)}." if modules else None,
    ]
    return e.technology(
        *prose(e, "technologyDescriptionAndIncludedProcesses", description),
        *prose(e, "technologicalApplicability", [entries.get("application")]),
    )


def data_sources(package: Package, dataset: Aggregated) -> Element:
    """Build the section that names the plant data and the background databases."""
    e, owner = PROCESS, dataset.profile.entries.get("owner", dataset.owner)
    names = [
        f"Plant data of {dataset.year}, collected by {owner}",
        *(f"{source.name} ({source.years})" for source in dataset.profile.sources),
    ]
    return e.dataSourcesTreatmentAndRepresentativeness(
        *(reference(e, "referenceToDataSource", package.own_source(name)) for name in names)
    )


def sections(dataset: Aggregated, modules: list[str]) -> Sections:
    """Build the parts of the process information that describe a declaration."""
    classes = list(_classifications(dataset))
    return Sections(
        classification=[PROCESS.classificationInformation(*classes)] if classes else [],
        time=_time(dataset),
        technology=[_technology(dataset, modules)],
    )
