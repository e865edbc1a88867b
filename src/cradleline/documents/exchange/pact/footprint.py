"""One kilogram of a product, from cradle to gate, as a PACT 3 `ProductFootprint`."""

import json
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from cradleline.documents import words
from cradleline.documents.exchange import verification
from cradleline.documents.exchange.files import ExchangeFile, Json, paragraphs, without_blanks
from cradleline.documents.exchange.pact import entries
from cradleline.documents.exchange.pact.figures import Figures, figures_of, require_complete
from cradleline.documents.exchange.pact.subject import AtGate
from cradleline.documents.ilcd.process import ILLUSTRATIVE
from cradleline.documents.ilcd.values import derived_uuid, number
from cradleline.model.resources import config

_RULES = config("pact.yaml")
_BOUNDARY = (
    "From cradle to gate: raw materials, their transport, production and any packaging. Delivery, "
    "use and end of life are left out."
)


def decimal(value: float | None) -> str | None:
    """Write a number as PACT demands: as text without an exponent, to twelve significant digits.

    Further digits depend on the order of a sum, and would give an unchanged footprint a new id.
    """
    if value is None:
        return None
    finite = float(number(value, "a PACT figure"))
    return format(Decimal(f"{finite + 0.0:.12g}"), "f")


def _percent(share: float | None) -> str | None:
    return None if share is None else decimal(100 * share)


def _optional_parts(figures: Figures) -> dict[str, float | None]:
    """Give the parts of the total that a footprint may lack, but may not state as negative."""
    parts = {"biogenicNonCO2Emissions": figures.biogenic, "landUseChangeGhgEmissions": figures.land}
    if figures.packaging != 0:
        parts["packagingGhgEmissions"] = figures.packaging
    return parts


def _primary_share(subject: AtGate) -> float | None:
    entered = subject.details.number("primary_data_share")
    return subject.primary_share if entered is None else entered


def _remarks(subject: AtGate, figures: Figures) -> Iterator[str]:
    for field, value in _optional_parts(figures).items():
        if value is None:
            yield f"{field} is left out, since it is incomplete. That is not a zero."
        elif value < 0:
            yield f"{field} is left out, since PACT allows no negative value. The totals hold it."
    if subject.understated:
        yield f"The result is understated. {subject.understated}"


def _advice(subject: AtGate) -> Iterator[str]:
    """Yield the remarks that concern the company's entries, and so do not belong in the file."""
    details = subject.details
    if _primary_share(subject) is None:
        yield (
            "primaryDataShare is left out. The format allows that, but the PACT Methodology asks "
            f"for it. Enter it in {details.where('primary_data_share')}."
        )
    entered, calculated = details.number(entries.BIOGENIC_CARBON), subject.product_carbon
    if entered is None or calculated is None:
        return
    if abs(entered - calculated) > _RULES["tolerance"] * max(entered, calculated):
        yield (
            f"The recipe gives {calculated:.3g} kg of biogenic carbon per kg, which is used in the "
            f"place of the {entered:.3g} in {details.where(entries.BIOGENIC_CARBON)}."
        )


def _standards(subject: AtGate) -> Json:
    """Name the standard, the rulebook and the IPCC report that the result follows."""
    rulebook, method = subject.rulebook, subject.rulebook.method()
    rule: Json = {"operator": "PEF", "ruleNames": [rulebook.title]}
    if not method.is_ef:
        operator = subject.details.text("programme") or "Not stated"
        rule |= {"operator": "Other", "otherOperatorName": operator}
    return {
        "ipccCharacterizationFactors": [_RULES["ipcc_reports"]["methods"][method.id]],
        "crossSectoralStandards": ["PEF" if method.is_ef else "ISO14040-44"],
        "productOrSectorSpecificRules": [rule],
    }


def _exemptions(subject: AtGate) -> Json:
    """State what is exempted. Gaps are not named, since they would disclose the recipe."""
    gaps = "The result leaves out accepted data gaps." if subject.has_data_gap else None
    return {
        "exemptedEmissionsPercent": _percent(subject.details.number(entries.EXEMPTED) or 0.0),
        "exemptedEmissionsDescription": paragraphs([gaps, subject.details.text("cut_off")]),
    }


def _carbon_footprint(subject: AtGate, figures: Figures, year: int) -> Json:
    parts = _optional_parts(figures)
    has_packaging = "packagingGhgEmissions" in parts
    packaging_carbon = subject.packaging_carbon if has_packaging else None
    return without_blanks(
        {
            "declaredUnitOfMeasurement": "kilogram",
            "declaredUnitAmount": "1",
            "productMassPerDeclaredUnit": "1",
            "referencePeriodStart": f"{year}-01-01T00:00:00Z",
            "referencePeriodEnd": f"{year + 1}-01-01T00:00:00Z",
            "geographyCountry": subject.country,
            "boundaryProcessesDescription": _BOUNDARY,
            "pcfExcludingBiogenicUptake": decimal(figures.excluding_uptake),
            "pcfIncludingBiogenicUptake": decimal(figures.including_uptake),
            "biogenicCO2Uptake": decimal(_uptake(figures)),
            "fossilGhgEmissions": decimal(figures.fossil),
            **{name: decimal(v) for name, v in parts.items() if v is not None and v >= 0},
            "fossilCarbonContent": decimal(subject.details.number(entries.FOSSIL_CARBON)),
            "biogenicCarbonContent": decimal(entries.biogenic_carbon(subject)),
            "packagingEmissionsIncluded": has_packaging,
            "packagingBiogenicCarbonContent": decimal(packaging_carbon),
            "ccsTechnologicalCO2CaptureIncluded": False,
            **_standards(subject),
            **_exemptions(subject),
            "secondaryEmissionFactorSources": [
                {"name": source.name, "version": source.years} for source in subject.sources
            ],
            "primaryDataShare": _percent(_primary_share(subject)),
        }
    )


def _uptake(figures: Figures) -> float:
    """Return the difference of the two totals, as they are written."""
    totals = (figures.including_uptake, figures.excluding_uptake)
    including, excluding = (Decimal(str(decimal(total))) for total in totals)
    return float(including - excluding)


def _classifications(subject: AtGate) -> list[str]:
    """Write the product's CPC classes as URNs. Other systems have no agreed URN."""
    typed = subject.details.text("classification") or ""
    codes = dict.fromkeys(re.findall(r"\bCPC:? *(\d{3,5})\b", typed, re.IGNORECASE))
    return [f"urn:pact:productclassification:un-cpc:{code}" for code in codes]


def _assurance(subject: AtGate) -> str:
    """Say what has been verified.

    The field `verification` would claim a verification by the PACT Methodology, so it stays out.
    """
    entered = {column: subject.details.text(column) for column in verification.COLUMNS}
    if (stated := verification.Verification.of(entered)) is None:
        return verification.UNVERIFIED
    said = stated.sentences(of_epd=not subject.rulebook.method().is_ef)
    return f"{said} This footprint has not been verified under the PACT Methodology."


def _comment(subject: AtGate, figures: Figures, settings: Mapping[str, Any]) -> list[str | None]:
    rulebook = subject.rulebook
    expiry = rulebook.valid_until
    is_expired = expiry is not None and expiry.isoformat() < settings["report_date"]
    return [
        ILLUSTRATIVE if settings["illustrative"] else None,
        f"Calculated under {rulebook.title}, with {rulebook.method().title}. Allocation, recycling "
        "and electricity follow that rulebook, and not the PACT Methodology.",
        f"That rulebook expired on {expiry}." if is_expired else None,
        " ".join((rulebook.statement or "").split()),
        figures.basis,
        *_remarks(subject, figures),
        _assurance(subject),
    ]


def footprint(subject: AtGate, settings: Mapping[str, Any]) -> ExchangeFile:
    """Build a product's footprint. `settings` are those of the study, as its run records them.

    A footprint never changes under its id, so the id follows from the content.

    Raises:
        UnwritableError: A mandatory figure is incomplete, or the company has yet to enter one.
    """
    require_complete(subject)
    entries.require_entries(subject)
    details, figures = subject.details, figures_of(subject, entries.biogenic_carbon(subject))
    name = words.product_name(subject.product_id, subject.name, subject.variant)
    if settings["illustrative"]:
        name = f"ILLUSTRATIVE: {name}"
    content = without_blanks(
        {
            "specVersion": _RULES["written_version"],
            "status": "Active",
            "companyName": details.text("owner"),
            "companyIds": list(dict.fromkeys(details.items("company_ids"))),
            "productNameCompany": name,
            "productDescription": details.text("description") or name,
            "productIds": list(dict.fromkeys(details.items("product_ids"))),
            "productClassifications": _classifications(subject),
            "comment": paragraphs(_comment(subject, figures, settings)),
            "pcf": _carbon_footprint(subject, figures, settings["year"]),
        }
    )
    identity = {
        "id": derived_uuid("pact", subject.product_id, json.dumps(content, sort_keys=True)),
        "created": f"{settings['report_date']}T00:00:00Z",
    }
    return ExchangeFile(identity | content, [*_remarks(subject, figures), *_advice(subject)])


def succeeding(new: ExchangeFile, earlier: object) -> ExchangeFile:
    """Let a footprint name its predecessors, given the content of the file that it replaces.

    A file of another product, or one that was created later, is no predecessor.
    """
    document = new.document
    if not isinstance(earlier, dict) or not isinstance(earlier.get("id"), str):
        return new
    is_same_product = all(earlier.get(key) == document[key] for key in ("companyIds", "productIds"))
    if not is_same_product or str(earlier.get("created")) > document["created"]:
        return new
    before = earlier.get("precedingPfIds")
    known = [*(before if isinstance(before, list) else []), earlier["id"]]
    preceding = [each for each in dict.fromkeys(map(str, known)) if each != document["id"]]
    created = earlier.get("created") if earlier["id"] == document["id"] else None
    history = without_blanks({"created": created, "precedingPfIds": preceding})
    return new._replace(document=document | history)
