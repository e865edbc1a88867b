"""All that a package needs to write a rulebook with code. This module is public and stays stable.

docs/reference/plug-ins.md shows how the names are used.
"""

from cradleline.model.catalog.citations import Citation
from cradleline.model.findings import flag, format_message, gather
from cradleline.model.frames import divide, empty
from cradleline.model.tables.model import Column, Kind, Table
from cradleline.model.tables.plant import PLANT, PRODUCT
from cradleline.rulebooks.base import Inventory, Rulebook, Stage
from cradleline.rulebooks.en15804.form.folder import RulebookFolder
from cradleline.rulebooks.en15804.from_yaml import YamlRulebook
from cradleline.rulebooks.en15804.life_cycle import LifeCycle
from cradleline.rulebooks.en15804.settings import A2Settings
from cradleline.rulebooks.factory.allocation import Portfolio
from cradleline.rulebooks.levers import Lever, with_column
from cradleline.rulebooks.lines import (
    DEFAULT_VARIANT,
    GAPS,
    PARAMETERS,
    Rule,
    as_parameters,
    collect,
    make_lines,
)
from cradleline.rulebooks.questions import Questions
from cradleline.rulebooks.settings import RulebookSettings
from cradleline.rulebooks.units import DeclaredUnit, FurtherUnit

__all__ = [
    "DEFAULT_VARIANT",
    "GAPS",
    "PARAMETERS",
    "PLANT",
    "PRODUCT",
    "A2Settings",
    "Citation",
    "Column",
    "DeclaredUnit",
    "FurtherUnit",
    "Inventory",
    "Kind",
    "Lever",
    "LifeCycle",
    "Portfolio",
    "Questions",
    "Rule",
    "Rulebook",
    "RulebookFolder",
    "RulebookSettings",
    "Stage",
    "Table",
    "YamlRulebook",
    "as_parameters",
    "collect",
    "divide",
    "empty",
    "flag",
    "format_message",
    "gather",
    "make_lines",
    "with_column",
]
