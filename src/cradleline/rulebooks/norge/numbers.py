"""The numbers of config/rulebooks/epd-norge-insulation."""

from datetime import date

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config
from cradleline.rulebooks.en15804.form.rulebook_file import DataAge
from cradleline.rulebooks.en15804.tables.epd_form import EpdForm
from cradleline.rulebooks.factory.options import Options
from cradleline.rulebooks.units import DeclaredUnit


class _Rules(Document):
    valid_until: Cited[date]
    product_types: Cited[tuple[str, ...]]
    declared_unit: DeclaredUnit
    building_life_years: Cited[float]
    stages: Cited[dict[str, tuple[str, ...]]]
    options: Cited[Options]
    sensitivity_above: Cited[float]
    cut_off: Cited[dict[str, float]]
    data_age: DataAge
    indicators: Cited[dict[str, dict[str, str]]]
    epd: EpdForm


RULES = _Rules.model_validate(config("rulebooks/epd-norge-insulation/rules.yaml"))
