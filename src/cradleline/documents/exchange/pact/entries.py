"""The fields of a footprint that only the company can supply, from its table `declarations`."""

import re
from collections.abc import Iterator

from cradleline.documents.exchange.pact.figures import gwp_ghg_as_total
from cradleline.documents.exchange.pact.subject import AtGate
from cradleline.documents.ilcd.values import UnwritableError

FOSSIL_CARBON = "fossil_carbon_kg_per_kg"
BIOGENIC_CARBON = "biogenic_carbon_kg_per_kg"
EXEMPTED = "exempted_emissions_share"

_URN = re.compile(r"urn:[a-z0-9][a-z0-9.-]*:\S+", re.IGNORECASE)
_ALWAYS_ASKED = {
    "owner": "the company's legal name",
    "company_ids": "a URN that identifies the company, such as urn:lei:<its LEI>",
    "product_ids": "a URN that identifies the product, such as urn:gtin:<its GTIN>",
    FOSSIL_CARBON: "the kg of fossil carbon in one kg of the product, or 0 if it has none",
}


def biogenic_carbon(subject: AtGate) -> float | None:
    """Return the biogenic carbon per kg. What an EPD has worked out goes before an entry."""
    if subject.product_carbon is not None:
        return subject.product_carbon
    return subject.details.number(BIOGENIC_CARBON)


def _asked(subject: AtGate) -> dict[str, str]:
    """List the columns that this footprint needs, each with what to enter there."""
    asked = dict(_ALWAYS_ASKED)
    if subject.product_carbon is None and gwp_ghg_as_total(subject) is None:
        asked[BIOGENIC_CARBON] = (
            "the kg of biogenic carbon in one kg of the product, or 0 if it has none"
        )
    if subject.has_data_gap or subject.details.text("cut_off"):
        cause = "data gaps before the gate leave" if subject.has_data_gap else "`cut_off` leaves"
        asked[EXEMPTED] = f"your estimate of the share of the emissions that the {cause} out"
    return asked


def _faults(subject: AtGate) -> Iterator[str]:
    details = subject.details
    for column, wanted in _asked(subject).items():
        if not details.items(column):
            yield f"{details.where(column)}: enter {wanted}."
    for column in ("company_ids", "product_ids"):
        for typed in details.items(column):
            if not _URN.fullmatch(typed):
                wanted = _ALWAYS_ASKED[column]
                yield f"{details.where(column)}: '{typed}' is not a URN. Enter {wanted}."
    carbon = (details.number(FOSSIL_CARBON) or 0.0) + (biogenic_carbon(subject) or 0.0)
    if carbon > 1:
        yield (
            f"{details.where(FOSSIL_CARBON)}: with the biogenic carbon, one kg would hold "
            f"{carbon:.3g} kg of carbon. Enter kg of carbon per kg, not CO2 or a percentage."
        )


def require_entries(subject: AtGate) -> None:
    """Refuse a product for which an entry is missing or unfit, and name every such entry."""
    if faults := list(_faults(subject)):
        listed = "".join(f"\n  {fault}" for fault in faults)
        raise UnwritableError(
            f"PACT needs entries that only the company can make. Make them, and run again:{listed}"
        )
