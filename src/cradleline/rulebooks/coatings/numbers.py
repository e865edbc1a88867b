"""The numbers and names of config/rulebooks/epd-coatings/rules.yaml."""

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config


class _Rules(Document):
    contrast_ratio_percent: Cited[float]
    voc_flow: Cited[str]
    waste_family: Cited[str]
    solvents: Cited[tuple[str, ...]]


RULES = _Rules.model_validate(config("rulebooks/epd-coatings/rules.yaml"))
