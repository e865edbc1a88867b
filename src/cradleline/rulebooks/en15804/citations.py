"""The places that the rules of the EN 15804 core cite, under whichever rulebook they are used.

The text of the standard is not at hand. The core follows two documents that print its rules.
"""

from types import MappingProxyType

from cradleline.model.catalog.citations import Citation

PCR = "Bau EPD PCR part B 2.22, Mineral foams (2022)"
APPENDIX_B = "Appendix B, Attribution of end of life procedures"

PRODUCT_STAGE = "PCR 2.22, 3.2 and 4.1"
DELIVERY = "PCR 2.22, table 7"
INSTALLATION = "PCR 2.22, table 8"
SITE_ACTIVITIES = "PCR 2.22, 4.2 to 4.4"
REPLACEMENT = "PCR 2.22, table 11"

_IN_APPENDIX_B = (
    "B1",
    "B1.3",
    "B2",
    "B2, table 3",
    "B2 to B4",
    "B3",
    "B3, table 5",
    "B4",
    "B4, table 6",
    "B5",
    "B5, table 7",
)
"""These are sections of the appendix. A `section` is never a module."""

CITATIONS = MappingProxyType(
    {
        PRODUCT_STAGE: Citation(PCR, "3.2 and 4.1"),
        DELIVERY: Citation(PCR, "4.2, table 7"),
        INSTALLATION: Citation(PCR, "4.2, table 8"),
        SITE_ACTIVITIES: Citation(PCR, "4.2 to 4.4"),
        REPLACEMENT: Citation(PCR, "4.3, table 11"),
        **{section: Citation(APPENDIX_B, section) for section in _IN_APPENDIX_B},
    }
)
"""The citation that each `section` of the core's rules stands for."""
