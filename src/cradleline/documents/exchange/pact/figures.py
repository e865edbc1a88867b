"""A method's climate indicators as PACT's figures.

PACT has two totals, which differ by the CO2 that the biomass in the product has taken up. EF gives
biogenic CO2 no factor, so its result is the total without that uptake. EN 15804+A2 counts the
uptake as -1, so its GWP-total is the total with it.
"""

from typing import NamedTuple

from cradleline.documents.exchange.pact.subject import AtGate
from cradleline.documents.ilcd.values import UnwritableError
from cradleline.model.resources import config

_RULES = config("pact.yaml")
CO2_PER_CARBON: float = _RULES["molar_masses"]["co2"] / _RULES["molar_masses"]["c"]
_ROUNDING = 1e-9


class Figures(NamedTuple):
    """The climate figures of a footprint, in kg CO2 eq per kg. An unknown part is None."""

    excluding_uptake: float
    including_uptake: float
    fossil: float
    biogenic: float | None
    """The biogenic emissions, without the uptake."""
    land: float | None
    packaging: float | None
    """The packaging's part of the total without the uptake."""
    basis: str
    """A sentence on how the two totals follow from the method's results."""


def require_complete(subject: AtGate) -> None:
    """Refuse a product whose results cannot give the mandatory figures, whatever is entered."""
    method = subject.rulebook.method()
    if method.id not in _RULES["ipcc_reports"]["methods"]:
        raise UnwritableError(
            f"{method.title} does not set fossil and biogenic carbon apart, as PACT demands. "
            "Assess the product under a rulebook with EF or EN 15804+A2."
        )
    for part, words in (("total", "climate change"), ("fossil", "fossil climate change")):
        if part not in subject.climate:
            raise UnwritableError(
                f"The result for {words} is incomplete before the factory gate. "
                "`cradleline findings` lists the datasets or data that are missing."
            )
    if subject.climate["fossil"] < 0:
        raise UnwritableError(
            "The fossil emissions up to the gate are negative, which PACT does not allow. Check "
            "the credits before the gate with `cradleline explain`."
        )


def gwp_ghg_as_total(subject: AtGate) -> float | None:
    """Return an EPD's GWP-GHG if it can be the total without the uptake.

    It cannot where GWP-total is higher, since the datasets then emit more biogenic CO2 than they
    take up. PACT counts that surplus as an emission, and GWP-GHG leaves it out.
    """
    total = subject.climate["total"]
    if subject.gwp_ghg is None or subject.gwp_ghg < total - _ROUNDING * abs(total):
        return None
    return max(subject.gwp_ghg, total)


def _under_ef(subject: AtGate, carbon: float) -> Figures:
    total = subject.climate["total"]
    return Figures(
        excluding_uptake=total,
        including_uptake=total - carbon * CO2_PER_CARBON,
        fossil=subject.climate["fossil"],
        biogenic=subject.climate.get("biogenic"),
        land=subject.climate.get("land"),
        packaging=subject.packaging.get("total"),
        basis="The total without the biogenic uptake is the result for climate change. The uptake "
        "is the CO2 of the biogenic carbon in the product, without that of its packaging.",
    )


def _packaging_uptake(subject: AtGate) -> float:
    """Return the CO2 that the packaging has taken up, as a positive number.

    Where its carbon is not published, its net result for GWP-biogenic shows the uptake.
    """
    if subject.packaging_carbon is not None:
        return subject.packaging_carbon * CO2_PER_CARBON
    return max(-subject.packaging.get("biogenic", 0.0), 0.0)


def _total_without_uptake(subject: AtGate, carbon: float | None) -> tuple[float, str]:
    """Return an EPD's total without the uptake, and a sentence on where it comes from."""
    if (gwp_ghg := gwp_ghg_as_total(subject)) is not None:
        return gwp_ghg, "The total without it is GWP-GHG."
    if carbon is None:
        raise UnwritableError("Neither GWP-GHG nor the biogenic carbon of the product is known.")
    excluding = subject.climate["total"] + carbon * CO2_PER_CARBON + _packaging_uptake(subject)
    not_biogenic = subject.climate["fossil"] + subject.climate.get("land", 0.0)
    if excluding < not_biogenic - _RULES["tolerance"] * abs(not_biogenic):
        raise UnwritableError(
            "GWP-total holds more biogenic uptake than the carbon in the product and its packaging "
            "explains, so the total without the uptake would be too low. Check `biogenic_carbon` "
            "in `materials` and `biogenic_carbon_kg_per_kg` in `declarations`, or bind datasets "
            "that state GWP-GHG."
        )
    return excluding, (
        "The total without it is that plus the CO2 of the biogenic carbon in both, so any other "
        "biogenic CO2 counts among the biogenic emissions."
    )


def _under_en15804(subject: AtGate, carbon: float | None) -> Figures:
    total = subject.climate["total"]
    excluding, origin = _total_without_uptake(subject, carbon)
    biogenic, packaging = subject.climate.get("biogenic"), subject.packaging.get("total")
    if biogenic is not None:
        biogenic += excluding - total
        if abs(biogenic) < _ROUNDING * max(abs(total), abs(excluding)):
            biogenic = 0.0
    return Figures(
        excluding_uptake=excluding,
        including_uptake=total,
        fossil=subject.climate["fossil"],
        biogenic=biogenic,
        land=subject.climate.get("land"),
        packaging=None if packaging is None else packaging + _packaging_uptake(subject),
        basis="The total with the biogenic uptake of the product and its packaging is GWP-total "
        f"of modules A1 to A3. {origin}",
    )


def figures_of(subject: AtGate, carbon: float | None) -> Figures:
    """Translate a product's results. `carbon` is the biogenic carbon in one kg of it."""
    if not subject.rulebook.method().is_ef:
        return _under_en15804(subject, carbon)
    if carbon is None:
        raise UnwritableError("The biogenic carbon of the product is not known.")
    return _under_ef(subject, carbon)
