"""The numbers of config/rulebooks/epd-norge-insulation."""

from datetime import date

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config
from cradleline.rulebooks.factory.options import Options


class _Rules(Document):
    valid_until: Cited[date]
    product_types: Cited[tuple[str, ...]]
    resistance_m2k_per_w: Cited[float]
    area_m2: Cited[float]
    building_life_years: Cited[float]
    stages: Cited[dict[str, tuple[str, ...]]]
    options: Cited[Options]
    sensitivity_above: Cited[float]
    cut_off: Cited[dict[str, float]]
    data_age_years: Cited[int]
    indicators: Cited[dict[str, dict[str, str]]]


RULES = _Rules.model_validate(config("rulebooks/epd-norge-insulation/rules.yaml"))
