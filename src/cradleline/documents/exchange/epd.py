"""What the JSON formats for EPDs have in common."""

from collections.abc import Container, Iterable
from typing import Any

from cradleline.documents import words
from cradleline.documents.exchange.files import paragraphs
from cradleline.documents.exchange.verification import Verification
from cradleline.documents.ilcd.epd import standing
from cradleline.documents.ilcd.process import ILLUSTRATIVE
from cradleline.documents.ilcd.results import Amount
from cradleline.model.resources import config
from cradleline.results.aggregation.dataset import Aggregated


def vocabulary(exchange_format: str) -> Any:
    """Return a format's names of methods, indicators and units, from config/epd_formats.yaml."""
    return config("epd_formats.yaml")[exchange_format]


def comment(dataset: Aggregated, remarks: Iterable[str]) -> str:
    """Write a file's comment, with the illustrative mark and the rulebook's statement."""
    stated = Verification.of(dataset.profile.entries)
    return paragraphs(
        [
            ILLUSTRATIVE if dataset.illustrative else None,
            f"The declared unit is {dataset.unit}.",
            f"Its results are by {dataset.method.title}. {standing(dataset)}",
            stated.sentences(of_epd=True) if stated else None,
            *dataset.notes,
            *remarks,
        ]
    )


def indicators_left_out(title: str, amounts: Iterable[Amount], known: Container[str]) -> list[str]:
    """Write a sentence on the indicators that a format has no field for, if there are any."""
    names = dict.fromkeys(each.indicator for each in amounts if each.indicator not in known)
    return [f"{title} has no field for these indicators: {', '.join(names)}."] if names else []


def scenarios_left_out(reason: str, scenarios: Iterable[str]) -> list[str]:
    """Write a sentence on the scenarios that a file leaves out, if there are any."""
    names = ", ".join(map(words.variant_name, scenarios))
    return [f"{reason}, so these scenarios are left out: {names}."] if names else []
