"""The default figures for lorries, from config/freight.yaml."""

from cradleline.model.catalog.cited import Cited, Document, Frozen
from cradleline.model.resources import config


class Lorry(Frozen):
    """What one type of lorry can carry."""

    payload_t: float
    volume_m3: float


class _Freight(Document):
    lorries: Cited[dict[int, Lorry]]
    utilisation: Cited[float]
    empty_returns: Cited[float]
    volume_filled: Cited[float]
    beyond_retailer: Cited[float]


FREIGHT = _Freight.model_validate(config("freight.yaml"))
