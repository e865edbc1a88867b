"""The shared numbers of config/pef.yaml, and the options that each rulebook declares."""

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config


class Options(Frozen):
    revenue_allocation_above: float | None
    """The difference in revenue above which co-products are allocated by it. None: mass only."""
    packaging_reuse: bool
    returns_as_delivered: bool = False
    """Whether reused packaging without a `return_km` comes back the way that the product went."""
    routes: tuple[str, ...]
    """The cargoes, besides materials, for which a company may give its own routes."""


class Lorry(Frozen):
    payload_t: float
    volume_m3: float


class EnergyRecovery(Frozen):
    b: float
    heat: float
    electricity: float


class _Shared(Document):
    lorries: Cited[dict[int, Lorry]]
    utilisation: Cited[float]
    empty_returns: Cited[float]
    volume_filled: Cited[float]
    beyond_retailer: Cited[float]
    energy_recovery: Cited[EnergyRecovery]


PEF = _Shared.model_validate(config("pef.yaml"))
