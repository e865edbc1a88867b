"""What the PEFCRs share. Sections and tables are those of PEFCRs for Thermal Insulation v5.0."""

from pins.pin import Origin, Pins

MIXED_PLASTICS_MJ_PER_KG = 30.79
PAPER_MJ_PER_KG = 14.12


def materials(parameter, source, values, origin=Origin.PRINTED):
    """One parameter of the Circular Footprint Formula, from the materials that have each value."""
    rows = {name: {parameter: value} for value, names in values.items() for name in names.split()}
    return Pins("materials.yaml", f"{parameter}: {source}", {"materials": rows}, origin)


METALS = "tinplate steel galvanised_steel aluminium"
INSULATION = "cellulose_loose_fill cellular_glass_board eps_board pu_board"
ROOFING = "bitumen bitumen_vapour_barrier pu_glue vapour_barrier sublayer tape"

# fmt: off
PAYLOADS_T = {1: 24.7, 2: 22, 3: 17.3, 4: 11.4, 5: 9.3, 6: 5, 7: 3}
LARGE_M3, MEDIUM_M3, SMALL_M3 = 100, 60, 40
VOLUMES_M3 = {
    1: LARGE_M3, 2: LARGE_M3, 3: MEDIUM_M3, 4: MEDIUM_M3, 5: MEDIUM_M3, 6: SMALL_M3, 7: SMALL_M3,
}

PINS = [
    Pins("freight.yaml", "4.2.5", {
        "lorries": {kind: {"payload_t": tonnes} for kind, tonnes in PAYLOADS_T.items()},
        "utilisation": 0.64, "empty_returns": 0.30, "volume_filled": 0.85,
    }),
    Pins("freight.yaml", "4.2.5 gives the three volumes, but not the types that have them", {
        "lorries": {kind: {"volume_m3": volume} for kind, volume in VOLUMES_M3.items()},
    }, Origin.ASSUMED),
    Pins("freight.yaml", "4.2.5.4: 300 km of the 1000 km remain", {"beyond_retailer": 300 / 1000}),
    Pins("pef.yaml", "table 17", {"energy_recovery": {"b": 0, "heat": 0.31, "electricity": 0.101}}),

    materials("a", "table 17", {
        0.2: f"{METALS} corrugated_board paper",
        0.5: f"polypropylene hdpe pet pe_film {INSULATION}",
        0.8: "pallet timber",
    }),
    materials("a", "6.10.1", {0.5: "eps_beads glass"}),
    materials("a", "as the nearest material of table 17", {
        0.5: f"newspaper concrete {ROOFING}",
        0.8: "osb",
    }, Origin.ASSUMED),
    materials("quality", "table 17", {
        1: f"glass {METALS} {INSULATION} pallet timber osb",
        0.9: "pet polypropylene hdpe",  # PET is recycled mechanically.
        0.85: "paper corrugated_board",  # The recycling process does not hold the fibre losses.
        0.75: "pe_film",
    }),
    materials("quality", "as the nearest material of table 17", {
        1: "eps_beads newspaper concrete",
        0.9: "vapour_barrier sublayer tape",
    }, Origin.ASSUMED),
    materials("quality", "as insulation, since table 17 has nothing similar", {
        1: "bitumen bitumen_vapour_barrier pu_glue",
    }, Origin.ASSUMED),
    materials("lhv_mj_per_kg", "table 17 and footnote 21", {
        PAPER_MJ_PER_KG: "paper newspaper",
        15.92: "corrugated_board",
        42.47: "hdpe pe_film",
        22.95: "pet",
        0: "tinplate steel galvanised_steel glass cellular_glass_board",
        31.6 * 0.55: "aluminium",
        14: "pallet timber osb",
    }),
    materials("lhv_mj_per_kg", "as the nearest material of table 17", {
        MIXED_PLASTICS_MJ_PER_KG: f"polypropylene eps_beads eps_board pu_board {ROOFING}",
        PAPER_MJ_PER_KG: "cellulose_loose_fill",
        0: "concrete",
    }, Origin.ASSUMED),
    Pins("materials.yaml", "table 17, for materials that are not listed", {
        "metals": {"a": 0.2},
        "packaging_families": {
            "paper": {"a": 0.2, "quality": 0.85}, "wood": {"a": 0.8, "quality": 1},
        },
    }),
    Pins("materials.yaml", "PEFCR Guidance 6.3, 7.18", {"other_materials": {"a": 0.5}}),
    Pins("materials.yaml", "the highest quality of table 17",
         {"other_materials": {"quality": 1}}, Origin.ASSUMED),

    Pins("interpretation.yaml", "PEFCR Guidance 6.3, 7.4", {
        "relevant_share": 0.80, "least_categories": 3, "use_stage_share": 0.50,
    }),
    Pins("interpretation.yaml", "4.1.4.1", {"company_specific": {
        "precision": 3, "time": 2, "technology": 2, "geography": 2, "dqr": 1.6,
    }}),
    Pins("interpretation.yaml", "table 5", {"activity_data_years": 3, "technology": {"proxy": 2}}),
    Pins("interpretation.yaml", "table 6", {"limits": {
        "1/1": 1.6, "1/2": 3.0, "2/1": 1.6, "2/2": 3.0, "2/3": 4.0, "3/1": 3.0, "3/2": 4.0,
    }}),
    Pins("interpretation.yaml", "4.1.4.4", {"geography_lowered_by": 0.30}),
    Pins("interpretation.yaml", "table 7", {
        "years_beyond_validity": [0, 2, 4, 6], "technology": {"similar": 4},
    }),
    Pins("interpretation.yaml", "7.1", {"verified": {
        "company_specific": 1, "situation_2_option_2": 0.70, "most_relevant_in_situation_3": 0.60,
        "other": 0.50,
    }}),
]
# fmt: on
