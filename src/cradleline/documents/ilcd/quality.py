"""What an inventory says of its own type, completeness and data quality."""

import math
from collections.abc import Iterator

from cradleline.documents.ilcd.elements import COMMON, Element, prose
from cradleline.documents.ilcd.package import Package
from cradleline.documents.ilcd.process import PROCESS, compliance, qualified, review
from cradleline.documents.ilcd.values import number
from cradleline.model.tables.ilcd import INCOMPLETE
from cradleline.results.aggregation.dataset import Aggregated

_CRITERIA = {
    "technology": "Technological representativeness",
    "time": "Time representativeness",
    "geography": "Geographical representativeness",
    "precision": "Precision",
    "dqr": "Overall quality",
}
_WORDS = ("Very good", "Good", "Fair", "Poor", "Very poor")
_RATED = "Its data quality ratings are calculated. Each word is that of the nearest whole score."


def _rating(name: str, score: float | None) -> Element:
    element = COMMON.dataQualityIndicator(name=name, value="Not evaluated / unknown")
    if score is not None:
        element.set(qualified("ef", "numericValue"), number(score, name))
        element.set("value", _WORDS[min(max(math.floor(score + 0.5), 1), len(_WORDS)) - 1])
    return element


def _review(dataset: Aggregated) -> Element:
    ratings = dataset.ratings
    rated = [_rating(name, ratings[key]) for key, name in _CRITERIA.items() if key in ratings]
    if not rated:
        return review(dataset)
    return review(dataset, [COMMON.dataQualityIndicators(*rated)], _RATED)


def incomplete(lacks: str | None) -> str | None:
    """Turn the reason why an inventory is incomplete into the warning that the dataset carries."""
    if lacks is None:
        return None
    warning = f"INCOMPLETE. {INCOMPLETE} Its exchanges do not give the product's impacts."
    return warning + lacks.removeprefix(INCOMPLETE)


def typed(kind: str) -> Element:
    """Build the section that states the type of a dataset, such as "LCI result"."""
    return PROCESS.LCIMethodAndAllocation(PROCESS.typeOfDataSet(kind))


def modelling(
    package: Package, dataset: Aggregated, kind: str, gaps: str | None
) -> Iterator[Element]:
    """Build the sections on an inventory's type, completeness, ratings and method.

    Without known gaps they make no statement on completeness, which nobody has checked.
    """
    e = PROCESS
    yield typed(kind)
    if gaps:
        yield e.dataSourcesTreatmentAndRepresentativeness(
            *prose(e, "deviationsFromCutOffAndCompletenessPrinciples", [gaps]),
            *prose(e, "useAdviceForDataSet", [gaps]),
        )
    yield e.completeness(
        e.completenessProductModel("Relevant flows missing" if gaps else "No statement"),
        *prose(e, "completenessOtherProblemField", [gaps]),
    )
    yield _review(dataset)
    yield compliance(package, dataset)
