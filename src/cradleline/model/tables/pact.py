"""How a supplier's PACT footprint is kept in the ILCD tables.

Its figures are rows of `result`, whose target is the name of their field. What it says about
itself is in rows of `compliance`, under the systems below.
"""

FOOTPRINT = "PACT footprint"
"""The `type` of its process."""

EXCLUDING_UPTAKE = "pcfExcludingBiogenicUptake"
INCLUDING_UPTAKE = "pcfIncludingBiogenicUptake"
FOSSIL = "fossilGhgEmissions"
BIOGENIC_METHANE = "biogenicNonCO2Emissions"
LAND_USE_CHANGE = "landUseChangeGhgEmissions"
LAND_MANAGEMENT = ("landManagementBiogenicCO2Emissions", "landManagementBiogenicCO2Removals")
FIGURES = (
    EXCLUDING_UPTAKE,
    INCLUDING_UPTAKE,
    FOSSIL,
    BIOGENIC_METHANE,
    LAND_USE_CHANGE,
    *LAND_MANAGEMENT,
)

STATUS = "pact:status"
IPCC_REPORTS = "pact:ipcc"
LAST_DAY = "pact:last_day"
REPLACES = "pact:replaces"
DEPRECATED = "deprecated"
