"""The numbers of config/rulebooks/en15804/tables.yaml."""

from cradleline.model.catalog.cited import Cited, Document
from cradleline.model.resources import config


class _Rules(Document):
    svhc_declared_above: Cited[float]
    may_be_given_as_less_than: Cited[float]
    disclaimers: Cited[dict[str, tuple[int, int | None]]]
    statement: str


RULES = _Rules.model_validate(config("rulebooks/en15804/tables.yaml"))

STATEMENT = RULES.statement
"""What an EPD rulebook says about itself, unless it gives a `statement` of its own."""
