"""The numbers of config/rulebooks/en15804."""

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config
from cradleline.rulebooks.factory.transport import Route


class _Rules(Document):
    modules: Cited[tuple[str, ...]]
    mandatory_modules: Cited[tuple[str, ...]]
    indicators: Cited[dict[str, tuple[str, ...]]]
    energy_recovery_above: Cited[float]
    molar_masses: Cited[dict[str, float]]
    carbon_may_be_omitted_below: Cited[float]
    lorry_type: Cited[int]
    families: Cited[dict[str, tuple[str, ...]]]
    blowing_agents: Cited[tuple[str, ...]]
    facings: Cited[tuple[str, ...]]


RULES = _Rules.model_validate(config("rulebooks/en15804/rules.yaml"))
INDICATORS = tuple(name for table in RULES.indicators.value.values() for name in table)
ADDITIONAL = tuple(RULES.indicators.value["Additional impacts"])
CO2_PER_CARBON = RULES.molar_masses.value["co2"] / RULES.molar_masses.value["c"]


def own_route(section: str) -> Cited[Route]:
    """Give the route of an EPD's freight, which has a type of lorry and no default distance."""
    return Cited(value=Route(lorry_type=RULES.lorry_type.value, as_dataset=True), section=section)
