"""An EPD's results by module, as an LCAx `EPD`."""

from collections.abc import Iterator

import pycountry

from cradleline.documents import words
from cradleline.documents.exchange import epd
from cradleline.documents.exchange.files import ExchangeFile, Json, without_blanks
from cradleline.documents.ilcd.epd import epd_uuid
from cradleline.documents.ilcd.process import Subject
from cradleline.documents.ilcd.profile import validity
from cradleline.documents.ilcd.results import DEFAULT, Amount, by_module, scenarios, with_gwp_ghg
from cradleline.results.aggregation.dataset import Aggregated

_NAMES = epd.vocabulary("lcax")
_PARTS_OF_PRODUCT_STAGE = ("A1", "A2", "A3")


def _impacts(amounts: list[Amount], quantity: float) -> Json:
    """Arrange the results per one unit by indicator and module. A missing one has no key."""
    impacts: Json = {}
    for indicator, module, _, value in amounts:
        if indicator in _NAMES["indicators"] and module not in _PARTS_OF_PRODUCT_STAGE:
            by_modules = impacts.setdefault(_NAMES["indicators"][indicator], {})
            by_modules[module.replace("-", "").lower()] = value / quantity
    return impacts


def _remarks(dataset: Aggregated, amounts: list[Amount]) -> Iterator[str]:
    one_unit = f"1 {words.unit_name(dataset.reference_unit)}"
    if dataset.quantity != 1:
        yield (
            f"LCAx has no declared quantity, so the results are per {one_unit}: those per "
            f"{dataset.unit}, divided by {dataset.quantity:.12g}."
        )
    elif dataset.unit != one_unit:
        yield f"LCAx gives the unit as {one_unit}. Only the comment says that it is {dataset.unit}."
    if any(amount.module in _PARTS_OF_PRODUCT_STAGE for amount in amounts):
        yield "LCAx holds modules A1, A2 and A3 only as their sum."
    yield from epd.indicators_left_out("LCAx", amounts, _NAMES["indicators"])
    yield from epd.scenarios_left_out("LCAx holds only the base case", scenarios(dataset)[1:])
    if assumed := validity(dataset).assumption:
        yield assumed


def _location(dataset: Aggregated) -> str:
    country = pycountry.countries.get(alpha_2=dataset.location or "")
    return str(country.alpha_3).lower() if country else "unknown"


def _conversions(dataset: Aggregated) -> list[Json]:
    """Give the mass of one unit, by which LCAx converts a quantity to kilograms."""
    mass = dataset.properties.get("reference_flow_kg")
    if mass is None or dataset.reference_unit == "kg":
        return []
    return [{"value": mass / dataset.quantity, "to": "kg"}]


def lcax_file(dataset: Aggregated) -> ExchangeFile:
    """Build the LCAx file of an EPD's base case, per one kg, m² or m³."""
    amounts = [a for a in by_module(with_gwp_ghg(dataset)) if a.scenario in (None, DEFAULT)]
    remarks, profile = list(_remarks(dataset, amounts)), dataset.profile
    ref, life = Subject.of(dataset, epd_uuid(dataset.uuid)).ref, profile.service_life_years
    document = {
        "id": ref.uuid,
        "name": ref.name,
        "declaredUnit": dataset.reference_unit,
        "version": ref.version,
        "publishedDate": profile.entries.get("issue_date", dataset.report_date.isoformat()),
        "validUntil": validity(dataset).last_day.isoformat(),
        "source": {"name": profile.entries.get("owner", dataset.owner)},
        "referenceServiceLife": None if life is None else int(life),
        "standard": _NAMES["standards"][dataset.method.id],
        "comment": epd.comment(dataset, remarks),
        "location": _location(dataset),
        "subtype": "specific" if profile.is_of_company else "industry",
        "conversions": _conversions(dataset),
    }
    impacts = _impacts(amounts, dataset.quantity)
    return ExchangeFile(without_blanks(document) | {"impacts": impacts}, remarks)
