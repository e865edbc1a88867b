"""The numbers of config/rulebooks/epd-mineral-foam."""

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config

IN_SITU = "mineral_foam_in_situ"


class _Carbonation(Frozen):
    co2_g_per_mol: float
    cao_g_per_mol: float
    practical_share: float
    per_kg_hydrated_lime: float


class _Rules(Document):
    carbonation: Cited[_Carbonation]


RULES = _Rules.model_validate(config("rulebooks/epd-mineral-foam/rules.yaml"))
