"""PEFCR Decorative Paints v1.0: the life cycle, the representative paints and annex 4."""

from pins.pin import Origin, Pins

RULES = "rulebooks/pefcr-paints/rules.yaml"
DURABILITY = "rulebooks/pefcr-paints/durability.yaml"
REPRESENTATIVE = "rulebooks/pefcr-paints/representative.yaml"

G_PER_KG_IN_A_PERCENT = 10


def paint(name, table, *, density, coverage, voc, dry_mass, biocide_percent, **ingredients):
    properties = {
        "density_kg_per_l": density, "coverage_m2_per_l": coverage, "voc_g_per_l": voc,
        "dry_mass_g_per_kg": dry_mass,
    }  # fmt: skip
    biocides = {key: share * G_PER_KG_IN_A_PERCENT for key, share in biocide_percent.items()}
    values = {"properties": properties, "ingredients": ingredients, "biocides": biocides}
    return Pins(REPRESENTATIVE, table, {"paints": {name: values}})


def below(limit, score):
    return {"below": limit, "score": score}


def up_to(limit, score):
    return {"at_most": limit, "score": score}


def otherwise(score):
    return {"score": score}


def scheme(section, product_type, multipliers, **scales):
    """A value in a gap between two printed bands, or in both of them, takes the worse class."""
    levels = {f"Q{level}": value for level, value in enumerate(multipliers, start=1)}
    values = {"maintenance_multipliers": {product_type: levels}, "scales": scales}
    return Pins(DURABILITY, section, values)


# fmt: off
PINS = [
    Pins(RULES, "3.3", {"functional_unit": {"quantity": 1}}),
    Pins(RULES, "3.3", {"applied_fraction": 0.89}),
    Pins(RULES, "annex 5", {"contrast_ratio_percent": 98}),
    Pins(RULES, "6.1", {"routes": {
        "raw_materials": {"lorry_km": 460}, "packaging": {"lorry_km": 250},
    }}),
    Pins(RULES, "6.2", {"production_loss": 0.03}),
    Pins(RULES, "6.3", {
        "unsold_at_rdc": 0.01, "unsold_at_pos": 0.01,
        "routes": {"to_rdc": {"lorry_km": 350}, "to_pos": {"lorry_km": 370}},
    }),
    Pins(RULES, "6.4, stage 4b", {"car_km_per_m2": 0.70}),
    Pins(RULES, "6.5, stage 5a", {"routes": {"waste": {"lorry_km": 80}}}),
    Pins(RULES, "6.5, stage 5b1", {"film_energy_recovery": 0.45}),
    Pins(RULES, "6.5, stage 5b2", {"non_hazardous_waste": {
        "incinerated": 0.45, "electricity_mj_per_kg": 1.01, "heat_mj_per_kg": 2.16,
    }}),
    Pins(RULES, "6.5, stage 5b3", {"hazardous_waste": {
        "incinerated": 0.45, "electricity_mj_per_kg": 17.1, "heat_mj_per_kg": 1.27,
    }}),
    Pins(RULES, "table 6.1.1, columns P, TiR, GR and TeR", {"datasets": {
        "styrene_acrylate_dispersion": {"ratings": [3, 3, 2, 3]},
        "titanium_dioxide":            {"ratings": [2, 1, 1, 2]},
        "ground_calcium_carbonate":    {"ratings": [2, 1, 2, 2]},
        "kaolin":                      {"ratings": [2, 1, 1, 1]},
        "propylene_glycol":            {"ratings": [2, 1, 2, 2]},
        "paint_additive":              {"ratings": [3, 3, 3, 3]},
    }}),

    paint(
        "paint_indoor_wall", "table 3.3",
        tap_water=31.25, styrene_acrylate_dispersion=21.00, titanium_dioxide=10.90,
        ground_calcium_carbonate=27.15, kaolin=4.25, propylene_glycol=0.40, paint_additive=5.05,
        voc=5.184, dry_mass=578.5, biocide_percent={"bit": 0.05}, coverage=9.50, density=1.43,
    ),
    paint(
        "paint_indoor_wood", "table 3.4",
        tap_water=41.40, titanium_dioxide=21.70, styrene_acrylate_dispersion=21.20,
        propylene_glycol=5.80, sodium_silicate=6.40, paint_additive=3.00,
        voc=70.21, dry_mass=376.7, biocide_percent={"bit": 0.04}, coverage=9.80, density=1.21,
    ),
    paint(
        "paint_outdoor_wall", "table 3.5",
        tap_water=20.30, ground_calcium_carbonate=17.00, titanium_dioxide=12.80,
        styrene_acrylate_dispersion=43.00, ester_alcohol=2.00, monoethylene_glycol=0.50,
        paint_additive=4.40,
        voc=6.5, dry_mass=557.0, biocide_percent={"bit": 0.05}, coverage=7.00, density=1.30,
    ),
    paint(
        "paint_outdoor_wood", "table 3.6",
        alkyd_resin=41.00, solvent_naphtha=17.00, titanium_dioxide=19.50,
        ground_calcium_carbonate=16.50, diatomaceous_earth=3.00, paint_additive=3.00,
        voc=349.5, dry_mass=743.0, biocide_percent={"bit": 0.05 / 2, "ipbc": 0.05 / 2},
        coverage=9.50, density=1.36,
    ),

    Pins(DURABILITY, "A4.1, scrub cycles", {"scrub_cycles": 200}),
    scheme(
        "A4.1", "paint_indoor_wall", [3.33, 8.33, 16.67, 50],
        wet_scrub_loss_um=[below(5, 1), below(20, 2), below(70, 3), otherwise(4)],
        wet_scrub_class=[up_to(1, 1), up_to(2, 2), up_to(3, 3), otherwise(4)],
    ),
    scheme(
        "A4.2", "paint_indoor_wood", [4.17, 5.81, 10.87],
        koenig_seconds=[below(31, 3), below(51, 6), otherwise(9)],
        koenig_swings=[below(22, 3), below(36, 6), otherwise(9)],
        hand_cream_percent=[below(21, 3), below(51, 6), otherwise(9)],
        indoor_wood_level=[below(5, 3), below(7, 2), otherwise(1)],
    ),
    scheme(
        "A4.3", "paint_outdoor_wall", [3.33, 5, 9.17],
        defect=[up_to(1, 1), up_to(2, 2), up_to(3, 3), up_to(4, 4), otherwise(5)],
        wall_biocide_ppm=[below(500, 3), below(1500, 2), otherwise(1)],
        chalking=[up_to(1, 1), up_to(3, 2), otherwise(3)],
        colour_change=[below(1, 1), below(3, 2), below(5, 3), otherwise(4)],
        outdoor_wall_level=[up_to(2, 1), up_to(3, 2), otherwise(3)],
    ),
    scheme(
        "A4.4", "paint_outdoor_wood", [5, 7.46, 14.29],
        solids_waterborne=[below(20, 10), up_to(30, 5), otherwise(0)],
        solids_solventborne=[below(45, 10), up_to(55, 5), otherwise(0)],
        pvc=[below(15, 5), up_to(30, 0), up_to(40, 5), otherwise(10)],
        biocide_waterborne=[below(500, 10), up_to(1500, 5), otherwise(0)],
        biocide_solventborne=[below(500, 10), up_to(1000, 5), otherwise(0)],
        outdoor_wood_level=[up_to(10, 1), up_to(20, 2), otherwise(3)],
    ),
    Pins(DURABILITY, "one result in each best band of annex 4", {"best_results": {
        "wet_scrub_loss_um": 0, "wet_scrub_cycles": 200, "koenig_seconds": 70,
        "hand_cream_percent": 100, "blistering": 0, "cracking": 0, "flaking": 0, "chalking": 0,
        "colour_change": 0, "biocide_ppm": 1501, "volume_solids_percent": 100, "pvc_percent": 15,
    }}, Origin.ASSUMED),
]
# fmt: on
