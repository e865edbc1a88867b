"""Appendix B, the Bau EPD PCR for mineral foams and the Norwegian PCR for insulation."""

from pins.pin import Origin, Pins

EN_15804 = "rulebooks/en15804/rules.yaml"
TABLES = "rulebooks/en15804/tables.yaml"
FOAM = "rulebooks/epd-mineral-foam/rules.yaml"
FOAM_FORM = "rulebooks/epd-mineral-foam/rulebook.yaml"
INSULATION = "rulebooks/epd-insulation/rulebook.yaml"
NORGE = "rulebooks/epd-norge-insulation/rules.yaml"

# fmt: off
PINS = [
    Pins(EN_15804, "appendix B, table 1", {"energy_recovery_above": 0.6}),
    Pins(EN_15804, "mineral foams, the notes on the biogenic carbon content", {
        "molar_masses": {"co2": 44, "c": 12}, "carbon_may_be_omitted_below": 0.05,
    }),
    Pins(EN_15804, "the lorry of the insulation PEFCR, table 10", {"lorry_type": 1},
         Origin.ASSUMED),

    Pins(TABLES, "2.5", {"may_be_given_as_less_than": 1 / 100, "svhc_declared_above": 0.1 / 100}),
    Pins(FOAM_FORM, "3.1", {"declared_unit": {"quantity": 1}}),
    Pins(FOAM, "3.2", {"carbonation": {
        "co2_g_per_mol": 44, "cao_g_per_mol": 56, "practical_share": 0.95,
        "per_kg_hydrated_lime": 0.594,
    }}),
    Pins(FOAM_FORM, "the limit of the insulation PEFCR, 4.2.3",
         {"allocation": {"by_revenue_above": 0.25}}, Origin.ASSUMED),
    Pins(FOAM_FORM, "6", {"drift": {"limit": 0.15}}),
    Pins(TABLES, "table 19: the ILCD type, and the disclaimer if there is one", {"disclaimers": {
        "GWP": [1], "ODP": [1], "PM": [1],
        "AP": [2], "EP-freshwater": [2], "EP-marine": [2], "EP-terrestrial": [2], "POCP": [2],
        "IRP": [2, 1],
        "ADPE": [3, 2], "ADPF": [3, 2], "WDP": [3, 2], "ETP-fw": [3, 2], "HTP-c": [3, 2],
        "HTP-nc": [3, 2], "SQP": [3, 2],
    }}),

    Pins(INSULATION, "the Norwegian PCR, 5.1",
         {"declared_unit": {"quantity": 1, "resistance_m2k_per_w": 1}}, Origin.ASSUMED),
    Pins(INSULATION, "the limit of the insulation PEFCR, 4.2.3",
         {"allocation": {"by_revenue_above": 0.25}}, Origin.ASSUMED),
    Pins("rulebooks/epd-coatings/rules.yaml", "the paints PEFCR, annex 5",
         {"contrast_ratio_percent": 98}),

    Pins(NORGE, "5.1", {
        "declared_unit": {"quantity": 1, "resistance_m2k_per_w": 1}, "building_life_years": 60,
    }),
    Pins(NORGE, "5.3", {"cut_off": {"mass": 0.02, "energy": 0.01}}),
    Pins(NORGE, "5.4", {"sensitivity_above": 0.20}),
    Pins(NORGE, "5.5.3", {"data_age": {"years": 10}}),
]
# fmt: on
