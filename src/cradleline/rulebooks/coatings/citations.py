"""The places that the rules on drying and leaching cite, besides those of the EN 15804 core."""

from types import MappingProxyType

from cradleline.model.catalog.citations import Citation
from cradleline.rulebooks.coatings.numbers import RULES
from cradleline.rulebooks.en15804 import citations as core

LEACHING_IN_USE = "Cradleline's own reading: what leaches from the film counts in the use stage"
LANDFILLED_PAINT = "PEFCR Decorative Paints, 6.5"

CITATIONS = MappingProxyType({**core.CITATIONS, LANDFILLED_PAINT: Citation(RULES.document, "6.5")})
