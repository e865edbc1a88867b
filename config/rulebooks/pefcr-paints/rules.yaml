document: PEFCR Decorative Paints v1.0
valid_until: {value: 2021-12-31, section: title page}

functional_unit:
  section: "3.3"
  quantity: 1
  unit: m2
  mass_by_rulebook: true
  words: 1 m² of substrate, protected and decorated for 50 years at 98% opacity

options:
  section: 5.2, 5.8 and 6.1
  value: {revenue_allocation_above: null, packaging_reuse: false, routes: [to_rdc, to_pos]}

stages:
  section: table 3.8
  value:
    1a: Raw material acquisition and pre-processing
    1b: Paint packaging material acquisition and pre-processing
    1c: Raw material distribution
    1d: Paint packaging material distribution
    2a: Paint production
    3a: Distribution to the regional distribution centre
    3b: Storage in the regional distribution centre
    3c: Distribution to the point of sale
    3d: Storage at the point of sale
    4a: Auxiliary materials
    4b: Application
    4c: Use
    5a: Transport to end of life
    5b: End of life of the paint film
use_stages: {value: [4a, 4b, 4c], section: table 3.8}

# What becomes of the film, and the stage in which its biocides leach, if they do.
sub_categories:
  section: 6.4 and 6.5
  value:
    paint_indoor_wall: {film: landfill, biocides_leach_in: 5b}
    paint_indoor_wood: {film: incineration, biocides_leach_in: null}
    paint_outdoor_wall: {film: landfill, biocides_leach_in: 4c}
    paint_outdoor_wood: {film: incineration, biocides_leach_in: 4c}

applied_fraction: {value: 0.89, section: "3.3"}
contrast_ratio_percent: {value: 98, section: annex 5}
production_loss: {value: 0.03, section: "6.2"}
unsold_at_rdc: {value: 0.01, section: "6.3"}
unsold_at_pos: {value: 0.01, section: "6.3"}

# Each with the other activities that count for it.
mandatory_meters:
  section: "5.1"
  value:
    diesel: []
    electricity: [electricity_*]
    light_fuel_oil: [heat_light_fuel_oil]
    lpg: [heat_lpg]
    heat_natural_gas: []
    process_water: [tap_water]
    hazardous_waste: []
    non_hazardous_waste: []
    waste_water: []

# The lorries have the default utilisation of config/freight.yaml, which these sections repeat.
routes:
  raw_materials: {value: {lorry_km: 460}, section: "6.1"}
  packaging: {value: {lorry_km: 250}, section: "6.1"}
  to_rdc: {value: {lorry_km: 350}, section: "6.3"}
  to_pos: {value: {lorry_km: 370}, section: "6.3"}
  waste: {value: {lorry_km: 80}, section: "6.5"}
car_km_per_m2: {value: 0.70, section: "6.4"}

# The energy credits are per kilogram incinerated.
non_hazardous_waste:
  section: 6.5 (5b2)
  value:
    landfill: landfill_paint
    incineration: incineration_paint
    incinerated: 0.45
    electricity_mj_per_kg: 1.01
    heat_mj_per_kg: 2.16
hazardous_waste:
  section: 6.5 (5b3)
  value:
    landfill: landfill_hazardous
    incineration: incineration_hazardous
    incinerated: 0.45
    electricity_mj_per_kg: 17.1
    heat_mj_per_kg: 1.27
film_energy_recovery: {value: 0.45, section: 6.5 (5b1)}

# Default datasets, with their ratings for precision, time, geography and technology.
datasets:
  section: table 6.1.1
  value:
    styrene_acrylate_dispersion: {uuid: 52c3c043-c70d-4e20-a55e-aeac6e8fecb5, ratings: [3, 3, 2, 3]}
    titanium_dioxide: {uuid: 06fa4d7a-939c-4c42-b177-6b5bb45aaf94, ratings: [2, 1, 1, 2]}
    ground_calcium_carbonate: {uuid: 8a229880-bcf4-46ba-aa92-ad538a1ecd76, ratings: [2, 1, 2, 2]}
    kaolin: {uuid: f57ebfdb-d033-4e45-aa13-25bbd71bb3e3, ratings: [2, 1, 1, 1]}
    propylene_glycol: {uuid: f08552b4-a251-42f5-921d-3b39b8f7ecd8, ratings: [2, 1, 2, 2]}
    paint_additive: {uuid: 017ae7f6-12aa-4701-aaa8-b4e4426409b7, ratings: [3, 3, 3, 3]}
