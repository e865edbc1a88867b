"""Citations: a document, and the place in it that gives a rule or a number."""

import re
from typing import NamedTuple

OWN = "Cradleline"
"""The `document` of a reading or a check that no text prescribes."""
_OWN_PLACE = "Cradleline's own"
_STARTS_WITH_NUMBER = re.compile(r"[A-Z]?\.?\d")


class Citation(NamedTuple):
    """A place in a document."""

    document: str
    """The document's title with its version or year."""
    place: str
    """The number of a section, such as `4.2`, or a place in words, such as `table 7`."""

    @classmethod
    def of(cls, document: str, place: str) -> "Citation":
        """Cite a place in a document. One that begins with "Cradleline's own" is in none."""
        return cls(OWN if place.startswith(_OWN_PLACE) else document, place)

    def in_words(self) -> str:
        """Write the citation out, as in "PEFCR Decorative Paints v1.0, section 6.4"."""
        if self.document == OWN:
            return self.place
        if not _STARTS_WITH_NUMBER.match(self.place):
            return f"{self.document}, {self.place}"
        return f"{self.document}, section {self.place}"
