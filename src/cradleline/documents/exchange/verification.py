"""What an exchange file says of its verification, which is only ever what the owner has entered."""

import re
from collections.abc import Mapping
from typing import NamedTuple, Self

UNVERIFIED = (
    "This is an unverified calculation by Cradleline. Nobody has reviewed it or checked its "
    "compliance with any standard."
)
COLUMNS = ("verification", "verifier")
"""The columns of `declarations` that state a verification. It takes both."""


class Verification(NamedTuple):
    """The verification of an EPD or of a PEF study, as its owner states it."""

    is_external: bool
    verifiers: list[str]

    @classmethod
    def of(cls, entries: Mapping[str, str | None]) -> Self | None:
        """Read the entries of `declarations`. A verifier alone may not have finished yet."""
        kind, typed = (entries.get(column) for column in COLUMNS)
        verifiers = [name.strip() for name in re.split(r"[;\n]", typed or "") if name.strip()]
        return cls(kind == "external", verifiers) if kind and verifiers else None

    def sentences(self, *, of_epd: bool) -> str:
        """Say who has verified the EPD or else the PEF study, and whose word that is."""
        return (
            f"The owner states that the {'EPD' if of_epd else 'PEF study'} has been verified "
            f"{'externally' if self.is_external else 'internally'} by "
            f"{'; '.join(self.verifiers).rstrip('.')}. Cradleline has not checked that, nor "
            "whether these results are the verified ones."
        )
