"""The numbers that the PEF category rules share, from config/pef.yaml."""

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config


class EnergyRecovery(Frozen):
    """The factor B, and the shares of a waste's heating value recovered as heat and electricity."""

    b: float
    heat: float
    electricity: float


class _Shared(Document):
    energy_recovery: Cited[EnergyRecovery]


PEF = _Shared.model_validate(config("pef.yaml"))
