"""The thresholds that change a figure, or decide whether it is given. Most only raise a finding."""

from pins.pin import Origin, Pins

# fmt: off
PINS = [
    Pins("levers.yaml", "the size of a change", {"size": 0.1}, Origin.ASSUMED),
    Pins("uncertainty.yaml", "the pedigree matrix, version 1, and the basic factors", {
        "precision": [1, 1.05, 1.1, 1.2, 1.5], "time": [1, 1.03, 1.1, 1.2, 1.5],
        "geography": [1, 1.01, 1.02, 1.02, 1.1], "technology": [1, 1, 1.2, 1.5, 2],
        "basic": 1.05, "basic_transport": 2, "basic_infrastructure": 3,
        "unrated": 3, "proxy_technology": 4,
    }, Origin.ASSUMED),
    Pins(
        "exchanges.yaml",
        "what an LCI result may leave out",
        {"emission": 1e-6, "trace": 0.01, "sizeable": 0.1, "bulk": 1},
        Origin.ASSUMED,
    ),
    Pins("exchanges.yaml", "amounts that cancel", {"connection_tolerance": 0.001}, Origin.ASSUMED),
    Pins("quality.yaml", "whether a dataset holds a material's carbon or energy", {
        "held_share": 0.5, "inherent_tolerance": 0.1, "clear_uptake": 0.5,
    }, Origin.ASSUMED),
    Pins("quality.yaml", "whether a recipe is used as given", {
        "recipe_sum_tolerance": 0.01, "largest_input": 3,
    }, Origin.ASSUMED),
    Pins("confidentiality.yaml", "what a sector release shows", {
        "least_companies": 3, "dominance": 0.85, "range_step": 0.1, "least_change": 0.01,
        "change_p_percent": 10, "stands_out": 5, "share_band": 0.1,
    }, Origin.ASSUMED),
    Pins("programmes.yaml", "EPD International's instructions 5.1.0, annex A, at second hand", {
        "highest_proxy_share": 0.1, "plant_data_age_years": 5, "dataset_age_years": 10,
        "listed_process_share": 0.1,
    }, Origin.QUOTED),
    Pins("pact.yaml", "PACT Technical Specifications 3.0", {"years_valid": 3}),
    Pins("pact.yaml", "the molar masses of CO2 and carbon", {"molar_masses": {"co2": 44, "c": 12}}),
    Pins("pact.yaml", "a doubtful mass", {"most_per_kg": 20}, Origin.ASSUMED),
    Pins("pact.yaml", "the rounding of a footprint", {"tolerance": 0.01}, Origin.ASSUMED),
]
# fmt: on
