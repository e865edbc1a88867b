"""Reads suppliers' product carbon footprints from the JSON of PACT 3."""

import json
import math
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

from cradleline.datasets.ilcd.rows import Row, Rows, declared_product, fault, result, row
from cradleline.model.parsing import xml
from cradleline.model.resources import config
from cradleline.model.tables import pact

Note = tuple[str, str]
"""The check and the message of a finding."""

_UPTAKE = "biogenicCO2Uptake"
_PACKAGING = "packagingGhgEmissions"
_REMOVALS = (pact.LAND_MANAGEMENT[1], "technologicalCO2Removals")
_BY_DENSITY = ("kg", "l")
"""For these units, the implied density shows whether the mass is that of the whole amount."""
_PLACES = ("geographyCountrySubdivision", "geographyCountry", "geographyRegionOrSubregion")


class _FootprintError(Exception):
    """Why a footprint cannot be read."""


def _rules() -> Any:
    return config("pact.yaml")


def is_footprint(document: Any) -> bool:
    """Test whether a JSON value looks like one PACT footprint, valid or not."""
    return isinstance(document, dict) and ("pcf" in document or "productNameCompany" in document)


def footprints_in(document: Any) -> list[Any]:
    """List the footprints in a document: a single one, a list, an API response or an event."""
    for wrapper in ("data", "pfs"):
        if isinstance(document, dict) and wrapper in document and not is_footprint(document):
            document = document[wrapper]
    listed = document if isinstance(document, list) else [document]
    return listed if any(map(is_footprint, listed)) else []


def _text(value: Any) -> str | None:
    return None if value is None else str(value).strip() or None


def _texts(value: Any) -> list[str]:
    """Return the texts that are not blank, from a list or from a single value."""
    items = value if isinstance(value, list) else [value]
    return [text for text in map(_text, items) if text]


def _number(pcf: dict[str, Any], field: str) -> float | None:
    typed = _text(pcf.get(field))
    if typed is not None and xml.number(typed) is None:
        raise _FootprintError(f"its {field} is {json.dumps(pcf[field])}, which is no number")
    return xml.number(typed)


def _last_day(fields: dict[str, Any], field: str) -> date | None:
    """Read the last day of a period. Its end is exclusive, so midnight is the day before."""
    if (typed := _text(fields.get(field))) is None:
        return None
    try:
        last = datetime.fromisoformat(typed) - timedelta(seconds=1)
        # Midnight may be meant in the stated time zone or in UTC.
        return min(last.date(), (last - (last.utcoffset() or timedelta())).date())
    except (ValueError, OverflowError):
        raise _FootprintError(f"its {field} is '{typed}', which is no date") from None


def _last_valid_day(footprint: dict[str, Any]) -> date | None:
    """Return the stated end of validity, or else the default one after the reference period."""
    stated = _last_day(footprint, "validityPeriodEnd")
    if stated or (end := _last_day(footprint["pcf"], "referencePeriodEnd")) is None:
        return stated
    day = 28 if (end.month, end.day) == (2, 29) else end.day
    return date(min(end.year + _rules()["years_valid"], date.max.year), end.month, day)


def _declared_unit(pcf: dict[str, Any]) -> tuple[float, str]:
    units, typed = _rules()["units"], _text(pcf.get("declaredUnitOfMeasurement"))
    if typed not in units:
        raise _FootprintError(f"its declaredUnitOfMeasurement is none of {', '.join(units)}")
    amount = _number(pcf, "declaredUnitAmount")
    if amount is None or amount <= 0:
        raise _FootprintError("it has no declaredUnitAmount above zero")
    return amount, units[typed]


def _differ(one: float, other: float, size: float) -> bool:
    return not math.isclose(one, other, abs_tol=_rules()["tolerance"] * abs(size))


def _contradictions(pcf: dict[str, Any], amount: float, unit: str) -> Iterator[str]:
    """Describe each way in which a footprint's own figures contradict each other."""
    figures = {name: _number(pcf, name) for name in (*pact.FIGURES, _UPTAKE)}
    total, including = figures[pact.EXCLUDING_UPTAKE] or 0.0, figures[pact.INCLUDING_UPTAKE]
    if including is not None:
        size, uptake = max(abs(total), abs(including)), figures[_UPTAKE]
        if including > total and _differ(including, total, size):
            yield f"its {pact.INCLUDING_UPTAKE} is above its {pact.EXCLUDING_UPTAKE}"
        elif uptake is not None and _differ(total + uptake, including, size):
            yield f"its {_UPTAKE} is not the difference of its two totals"
    emissions = (pact.FOSSIL, pact.BIOGENIC_METHANE, pact.LAND_USE_CHANGE, pact.LAND_MANAGEMENT[0])
    parts = sum(figures[name] or 0.0 for name in emissions)
    parts -= sum(abs(_number(pcf, name) or 0.0) for name in _REMOVALS)
    if parts > total and _differ(parts, total, parts):
        yield f"its emissions add up to {parts:g} kg CO2 eq, which is above its total of {total:g}"
    mass = _number(pcf, "productMassPerDeclaredUnit")
    if unit == "kg" and mass and _differ(mass, amount, amount):
        yield f"it is declared for {amount:g} kg, but gives their mass as {mass:g} kg"
    elif (
        unit not in _BY_DENSITY
        and mass
        and total / amount / mass <= _rules()["most_per_kg"] < total / mass
    ):
        yield (
            f"it gives the mass of all {amount:g} {unit} as {mass:g} kg, which makes "
            f"{total / mass:.3g} kg CO2 eq per kg. If that is the mass of one {unit}, it is "
            f"{total / amount / mass:.3g}"
        )


def _scope(pcf: dict[str, Any], amount: float, unit: str) -> Iterator[str]:
    """Yield the sentences on its scope that a report which uses the footprint has to state."""
    included, packaging = pcf.get("packagingEmissionsIncluded"), _number(pcf, _PACKAGING)
    if included is True:
        share = f" ({packaging / amount:.3g} kg CO2 eq per {unit})" if packaging else ""
        yield f"It includes the supplier's packaging{share}, so do not list that again."
    elif included is False:
        yield "It leaves out the supplier's packaging."
    else:
        yield "It does not say whether it includes the supplier's packaging."
    if exempted := _number(pcf, "exemptedEmissionsPercent"):
        yield f"It exempts {exempted:g}% of the emissions."
    if _number(pcf, "outboundLogisticsGhgEmissions"):
        yield "Its outbound logistics are not counted, since the rulebook adds the transport."


def _notes(pcf: dict[str, Any], name: str, amount: float, unit: str) -> Iterator[Note]:
    scope = " ".join(_scope(pcf, amount, unit))
    yield "supplier_footprint", f"'{name}' is a PACT footprint, of climate change only. {scope}"
    for why in _contradictions(pcf, amount, unit):
        message = f"'{name}' contradicts itself: {why}. It counts as stated. Ask the supplier."
        yield "footprint_doubtful", message
    credits = [field for field in _REMOVALS if _number(pcf, field)]
    if pcf.get("ccuCalculationApproach") == "Credit":
        credits.append("ccuCalculationApproach")
    if credits:
        message = (
            f"'{name}' is lowered by removals or credits ({', '.join(credits)}). It counts as "
            "stated. Check that your rulebook allows them, or ask the supplier for one without."
        )
        yield "footprint_doubtful", message


def _statements(footprint: dict[str, Any]) -> Iterator[Row]:
    """Store a footprint's status, IPCC reports, validity and predecessors as compliance rows."""
    status = (_text(footprint.get("status")) or "").lower()
    if status not in ("active", pact.DEPRECATED):
        raise _FootprintError("its status is neither Active nor Deprecated")
    reports = _texts(footprint["pcf"].get("ipccCharacterizationFactors"))
    yield pact.STATUS, status, None
    yield (
        pact.IPCC_REPORTS,
        " and ".join(sorted({report.upper() for report in reports})) or None,
        None,
    )
    if last_day := _last_valid_day(footprint):
        yield pact.LAST_DAY, last_day.isoformat(), None
    for earlier in _texts(footprint.get("precedingPfIds")):
        yield pact.REPLACES, earlier.lower(), None


def _rows(footprint: Any, member: str) -> Rows:
    if not is_footprint(footprint) or not isinstance(pcf := footprint.get("pcf"), dict):
        raise _FootprintError("it has no pcf")
    version = _text(footprint.get("specVersion"))
    if not (version or "").startswith("3."):
        raise _FootprintError(f"its specVersion is {version or 'missing'}, and only 3 is read")
    if (uuid := _text(footprint.get("id"))) is None:
        raise _FootprintError("it has no id")
    if _number(pcf, pact.EXCLUDING_UPTAKE) is None:
        raise _FootprintError(f"it has no {pact.EXCLUDING_UPTAKE}")
    amount, unit = _declared_unit(pcf)
    names = _texts([footprint.get("productNameCompany"), footprint.get("companyName")])
    name = "; ".join(names) or uuid
    identity = {"member": member, "uuid": uuid.lower(), "version": None, "name": name}
    reference, last_day = _last_day(pcf, "referencePeriodEnd"), _last_valid_day(footprint)
    process = row(
        "process",
        **identity,
        type=pact.FOOTPRINT,
        other_names="; ".join(_texts(footprint.get("productIds"))) or None,
        location=next(filter(None, (_text(pcf.get(field)) for field in _PLACES)), None),
        reference_year=reference.year if reference else None,
        valid_until=last_day.year if last_day else None,
        references=1,
    )
    # The mass is that of the whole declared amount, and 0 says that the product has none.
    mass = _number(pcf, "productMassPerDeclaredUnit")
    return declared_product(identity, amount, unit) | {
        "process": [process],
        "result": [result(field, field, _text(pcf.get(field))) for field in pact.FIGURES],
        "product_property": [("mass", mass / amount, "kg")] if mass else [],
        "compliance": list(_statements(footprint)),
        "fault": [(member, *note) for note in _notes(pcf, name, amount, unit)],
    }


def read_footprint(footprint: Any, member: str) -> Rows:
    """Return the rows of one footprint, or the fault that says why it is left out."""
    try:
        return _rows(footprint, member)
    except _FootprintError as error:
        named = f" {footprint['id']}" if is_footprint(footprint) and footprint.get("id") else ""
        message = (
            f"The PACT footprint{named} is left out, because {error}. Ask the supplier for one "
            "that follows PACT 3."
        )
        return fault("unreadable_dataset", member, message)
