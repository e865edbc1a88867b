"""The columns of which published tables are made."""

from cradleline.model.tables.model import Column, Kind

RATINGS = ("precision", "time", "geography", "technology")


def text(name: str, description: str) -> Column:
    """Declare a published column of text."""
    return Column(name, Kind.TEXT, description)


def number(name: str, description: str) -> Column:
    """Declare a published column of floating-point numbers."""
    return Column(name, Kind.NUMBER, description)


def integer(name: str, description: str) -> Column:
    """Declare a published column of whole numbers."""
    return Column(name, Kind.INTEGER, description)


def boolean(name: str, description: str) -> Column:
    """Declare a published column of true or false."""
    return Column(name, Kind.BOOLEAN, description)


KEY = (
    text("company", "The company's folder name"),
    text("product_id", "The product"),
    text("rulebook", "Null for a rejected product whose type is unknown"),
    text("variant", "`default`, or a further case of the same product"),
)
INDICATOR = text("indicator", "The indicator's id")
STAGE = (
    text("stage", "The rulebook's own stage id"),
    text("module", "EN 15804 module. Null where the rulebook defines none"),
)

DECLARED_UNIT = (
    number("declared_quantity", "The number of `declared_unit` in the functional or declared unit"),
    text("declared_unit", "What that unit is measured in: `kg`, `m2` or `m3`"),
    text("declared_unit_words", "The functional or declared unit, as documents print it"),
)
