"""PEFCRs for Thermal Insulation v5.0: the roofs, the life cycle and the end of life."""

from pins.pin import Origin, Pins

RULES = "rulebooks/pefcr-insulation/rules.yaml"
END_OF_LIFE = "rulebooks/pefcr-insulation/end_of_life.yaml"


def shares(recycled_content, recycling, energy_recovery):
    """R1, R2 and R3 from a row in percent."""
    return {"r1": recycled_content / 100, "r2": recycling / 100, "r3": energy_recovery / 100}


def lorry(km, lorry_type):
    return {"lorry_km": km, "lorry_type": lorry_type}


# fmt: off
ENERGY_RECOVERY_PERCENT = {
    "AT": 100, "BE": 100, "BG": 7, "HR": 5, "CY": 0, "CZ": 28, "DK": 100, "EE": 65, "FI": 77,
    "FR": 54, "DE": 100, "GR": 0, "HU": 27, "IE": 72, "IT": 45, "LV": 6, "LT": 33, "LU": 100,
    "MT": 0, "NL": 100, "NO": 94, "PL": 25, "PT": 41, "RO": 20, "SK": 36, "SI": 53, "ES": 24,
    "SE": 100, "CH": 100, "GB": 43,
    "LI": 100,  # The table refers to Switzerland.
}
FINAL_FACTORY_AMOUNTS = {
    "building_hall": 5.68e-05, "building_multi_storey": 8.82e-05, "concrete_foundation": 1.48e-06,
    "galvanised_steel": 2.47e-03, "steel_sheet_forming": 3.26e-03, "hot_rolled_steel": 3.26e-03,
    "transformation_to_industrial": 1.81e-04, "transformation_from_unspecified": 2.02e-04,
    "occupation_industrial": 8.14e-03, "transformation_to_road": 2.08e-05,
    "landfill_metal": 8.98e-03,
}

PINS = [
    Pins(RULES, "3.3", {"design_life_years": 50, "lambda_digits": 3}),
    Pins(RULES, "3.3", {"functional_unit": {"quantity": 1}}),
    Pins(RULES, "4.2.1", {"big_bag": {"pallet": 0.025, "polypropylene": 0.003}}),
    Pins(RULES, "4.2.3", {"options": {"revenue_allocation_above": 0.25}}),
    Pins(RULES, "4.2.5.1 names no lorry, so that of table 8 is taken",
         {"routes": {"raw_materials": {"lorry_type": 1}}}, Origin.ASSUMED),
    Pins(RULES, "table 8", {"routes": {
        "ancillary_materials": lorry(500, 1), "ancillaries": lorry(500, 1),
    }}),
    Pins(RULES, "table 9", {"routes": {
        "packaging": {**lorry(230, 1), "train_km": 280, "barge_km": 360},
    }}),
    Pins(RULES, "table 10", {"routes": {"product": lorry(1000, 1)}}),
    Pins(RULES, "table 11", {"routes": {
        "landfill": lorry(50, 2), "incineration": lorry(100, 2), "recycling": lorry(150, 2),
    }}),
    Pins(RULES, "4.2.5.5: 50 m by car, and 30 kgkm by a lorry of 20 to 26 t",
         {"transport_in_treatment": {"car_km_per_kg": 50 / 1000, **lorry(30, 3)}}),
    Pins(RULES, "4.2.7", {"installation_loss": 0.02}),
    Pins(RULES, "table 12", {"sorting_mj_per_kg": 7.92e-03}),
    Pins(RULES, "table 17", {"plant_waste_lhv_mj_per_kg": {
        "incineration_plastic": 30.79, "incineration_paper": 14.12, "incineration_wood": 14,
    }}),
    Pins(RULES, "the notes of table 17, and footnote 21", {"also_printed": {
        "quality": {"paper": [1], "corrugated_board": [1], "pet": [1]},
        "lhv_mj_per_kg": {"aluminium": [31.6 * 0.15, 31.6 * 0.20]},
    }}),
    Pins(RULES, "table 18", {
        "factory": {name: {"amount": amount} for name, amount in FINAL_FACTORY_AMOUNTS.items()},
        "buildings": {
            "building_hall": {"kg": 4 * 242}, "building_multi_storey": {"kg": 432},
            "concrete_foundation": {"kg": 242},
        },
    }),

    Pins(RULES, "5.3.1, with the notes of table 20", {"pitched_roof": {
        "rafter_width_m": 0.045, "rafter_depth_m": 0.14, "rafter_spacing_m": 0.60,
        "roof_width_m": 5, "wood_lambda": 0.130, "extensions_per_m2": 1.867,
        "extension_thickness_m": 0.01, "extension_kg_per_m3": 730, "screws_per_extension": 2,
        "screw_kg": 0.0017,
    }}),
    Pins(RULES, "table 20", {"build_ups": {"cellulose_loose_fill": {
        "vapour_barrier": 0.125, "sublayer": 0.365, "galvanised_steel": 0.005 + 0.005,
        "tape": 0.005,
    }}}),
    Pins(RULES, "5.4", {"u_value_range": [0.10, 0.33], "benchmark_u_value": 0.14}),
    Pins(RULES, "5.10.1", {"products": {
        "cellulose_loose_fill": {"recycled_content": {"newspaper": 1}},
    }}),
    Pins(RULES, "5.13.1", {"pitched_roof": {"bare_u_value": 3.77}}),
    Pins(RULES, "5.14.2", {"ancillary_infrastructure": {
        "steel_frame_kg_per_kg": 7.26e-03, "for_galvanised_steel_kg_per_kg": 1.21e-01,
    }}),
    Pins(RULES, "table 25", {"pallet_uses": 25, "products": {"cellulose_loose_fill": {
        "packaging": {"pe_film": 0.00373 + 0.00394, "pallet": 0.00400},
        "transport_density_kg_per_m3": 250,
    }}}),
    Pins(RULES, "5.14.8", {"blowing_mj_per_kg": 9.21e-04}),
    Pins(RULES, "5.14.13.1", {"pitched_roof": {"timber_kg_per_m3": 500}}),

    Pins(RULES, "6.3.1", {"flat_roof": {"structure_thickness_m": 0.12, "structure_lambda": 2.100}}),
    Pins(RULES, "table 26, with all three layers of glue", {"build_ups": {
        "cellular_glass_board": {"bitumen": 5},
        "eps_board": {"pu_glue": 3 * 0.2, "bitumen_vapour_barrier": 2.85},
        "pu_board": {"pu_glue": 3 * 0.2, "bitumen_vapour_barrier": 2.85},
    }}),
    Pins(RULES, "table 26", {"flat_roof_items": {
        "fixings": {
            "cellular_glass_board": {"bitumen": 5},
            "eps_board": {"pu_glue": 0.2}, "pu_board": {"pu_glue": 0.2},
        },
        "if_needed": {"bitumen": [5], "pu_glue": [0.2, 0.2, 0.2], "bitumen_vapour_barrier": [2.85]},
    }}),
    Pins(RULES, "6.10.1", {"products": {"eps_board": {"recycled_content": {"eps_beads": 0.02}}}}),
    Pins(RULES, "table 33", {"products": {
        "eps_board": {"packaging": {"pe_film": 2.33e-02}},
        "pu_board": {"packaging": {"pe_film": 1.09e-02}},
        "cellular_glass_board": {"packaging": {
            "pe_film": 8.26e-08, "corrugated_board": 6.01e-08, "pallet": 7.96e-06,
        }},
    }}),
    Pins(RULES, "6.14.8", {"bitumen_heating_kwh_per_m2": 1.25}),
    Pins(RULES, "table 34", {"demolition": {"mj_per_kg": 0.04370, "diesel_mj_per_kg": 45.6}}),

    Pins(RULES, "annex 6 and table 44", {"heating": {"degree_days": 1344, "efficiency": 0.88}}),
    Pins(RULES, "table 46, with derived heat and solid fuels as oil", {"heating": {"mix": {
        "heat_natural_gas": 0.37, "electricity": 0.24, "heat_wood": 0.15,
        "heat_light_fuel_oil": 0.13 + 0.08 + 0.03,
    }}}),
    Pins(RULES, "table 47", {"flat_roof": {"bare_resistance": 0.243}}),

    Pins(END_OF_LIFE, "table 13", {
        "european_energy_recovery": {"non_mineral": 0.45, "mineral": 0},
    }),
    Pins(END_OF_LIFE, "table 14", {"energy_recovery_by_country": {
        country: percent / 100 for country, percent in ENERGY_RECOVERY_PERCENT.items()
    }}),
    Pins(END_OF_LIFE, "table 15", {"packaging": {
        "plastic": shares(0, 28.84, 32.20),
        "paper":   shares(88, 74.61, 11.49),
        "wood":    shares(0, 30, 31.68),
        "metal":   shares(0, 73.60, 11.95),
    }}),
    Pins(END_OF_LIFE, "table 16", {"ancillaries": {
        "plastic": shares(0, 0, 45.25),
        "wood":    shares(0, 38.00, 28.06),
        "metal":   shares(10.70, 95.00, 2.26),
    }}),
    Pins(END_OF_LIFE, "inert materials are landfilled, like the mineral products of table 13", {
        "packaging": {"inert": shares(0, 0, 0)}, "ancillaries": {"inert": shares(0, 0, 0)},
    }, Origin.ASSUMED),
]
# fmt: on
