document: PEFCRs for Thermal Insulation v5.0
valid_until: {value: 2021-12-31, section: title page}

functional_unit:
  section: "3.3"
  quantity: 1
  unit: m2
  mass_by_rulebook: true
  words: the insulation of 1 m² of roof, at its U-value, for 50 years

options:
  section: 4.2.3, 4.2.5.3 and 4.2.5.4
  value:
    revenue_allocation_above: 0.25
    packaging_reuse: true
    returns_as_delivered: true
    routes: [product, ancillary_materials, ancillaries, waste]

# Each stage with the module of its burdens. D holds the terms for recycling and energy recovery.
stages:
  section: 3.4 and table 3
  value:
    "1": [A1, D]
    "2": [A1, D]
    "3": [A2]
    "4": [A2]
    5a: [A3, D]
    5b: [A3, D]
    "6": [A3]
    "7": [A4]
    "8": [A5, D]
    "9": [B4, D]
    "10": [C1]
    "11": [C2]
    "12": [C3, C4, D]
stage_names:
  section: table 3, shortened
  value:
    "1": Raw materials of the insulation
    "2": Raw materials of ancillary products
    "3": Transport of raw materials
    "4": Transport of ancillary raw materials
    5a: Manufacturing
    5b: Packaging
    "6": Manufacturing of ancillary products
    "7": Transport to the site
    "8": Installation
    "9": Use
    "10": Demolition
    "11": Transport of waste
    "12": End-of-life treatment
use_stages: {value: ["9"], section: table 3}

design_life_years: {value: 50, section: "3.3"}
u_value_range: {value: [0.10, 0.33], section: 5.4 and 6.4}
benchmark_u_value: {value: 0.14, section: 5.4 and 6.4}
lambda_digits: {value: 3, section: "3.3"}

# Packaging is in kg per kg of product. Its pallets are net of their 25 uses: taken gross, one
# pallet would carry over six tonnes of cellulose. The recycled content of 0.49 for cellular glass
# is that of the whole product, and so no default for any one row of its recipe.
products:
  section: tables 1, 13, 25 and 33; 5.10.1 and 6.10.1 for the recycled content
  value:
    cellulose_loose_fill:
      roof: pitched_roof
      mineral: false
      packaging: {pe_film: 0.00767, pallet: 0.004}  # film 0.00373 and bags 0.00394
      transport_density_kg_per_m3: 250
      recycled_content: {newspaper: 1}
    eps_board:
      roof: flat_roof
      mineral: false
      packaging: {pe_film: 2.33e-2}
      recycled_content: {eps_beads: 0.02}
    pu_board:
      roof: flat_roof
      mineral: false
      packaging: {pe_film: 1.09e-2}
    cellular_glass_board:
      roof: flat_roof
      mineral: true
      packaging: {pe_film: 8.26e-8, corrugated_board: 6.01e-8, pallet: 7.96e-6}

pitched_roof:
  section: 5.3.1, 5.13.1, 5.14.13.1 and table 20
  value:
    bare_u_value: 3.77
    rafter_width_m: 0.045
    rafter_depth_m: 0.14
    rafter_spacing_m: 0.6
    roof_width_m: 5
    wood_lambda: 0.13
    timber_kg_per_m3: 500
    extensions_per_m2: 1.867
    extension_thickness_m: 0.01
    extension_kg_per_m3: 730
    screws_per_extension: 2
    screw_kg: 0.0017
flat_roof:
  section: 6.3.1 and table 47
  value: {bare_resistance: 0.243, structure_thickness_m: 0.12, structure_lambda: 2.1}

# In kg per m². Which items go with which board is in the Excel annex, so for the boards it is an
# assumption. Glue fixes the insulation, the water proofing and the vapour barrier, at 0.2 each.
build_ups:
  section: tables 20 and 26
  value:
    cellulose_loose_fill: {vapour_barrier: 0.125, sublayer: 0.365, galvanised_steel: 0.010, tape: 0.005}
    eps_board: {pu_glue: 0.6, bitumen_vapour_barrier: 2.85}
    pu_board: {pu_glue: 0.6, bitumen_vapour_barrier: 2.85}
    cellular_glass_board: {bitumen: 5}
# What table 26 allows in a comparison: a board's fixing, and any of the items that it lists "if
# needed". Glue is listed for the insulation, the water proofing and the vapour barrier.
flat_roof_items:
  section: 6.3.1 and table 26
  value:
    fixings:
      eps_board: {pu_glue: 0.2}
      pu_board: {pu_glue: 0.2}
      cellular_glass_board: {bitumen: 5}
    if_needed: {bitumen: [5], pu_glue: [0.2, 0.2, 0.2], bitumen_vapour_barrier: [2.85]}

# The materials of config/materials.yaml whose value is an assumption, so that a study may choose
# another and still be benchmarked. `end_of_life` is a material's family and its row of table 16.
not_printed:
  section: tables 16 and 17
  value:
    end_of_life: [bitumen, pu_glue, concrete]
    a: [osb, concrete, bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier, tape]
    quality: [concrete, bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier, sublayer, tape]
    lhv_mj_per_kg: [polypropylene, concrete, eps_beads, eps_board, pu_board, cellulose_loose_fill,
                    bitumen, bitumen_vapour_barrier, pu_glue, vapour_barrier, sublayer, tape]
# Where the table prints more than one value, these are the ones that are not the default.
also_printed:
  section: table 17 and footnote 21
  value:
    quality: {paper: [1], corrugated_board: [1], pet: [1]}
    lhv_mj_per_kg: {aluminium: [4.74, 6.32]}  # 31.6 MJ/kg × 15% and × 20%

# The virgin counterpart of cullet is the product's own mix of these. * is a wildcard.
glass_batch:
  section: 6.10.1
  value:
    product_type: cellular_glass_board
    material: glass
    minerals: [sand, "*_sand", feldspar, soda_ash, iron_ore, sodium_sulphate, sodium_nitrate]

ancillary_infrastructure:
  section: 5.14.2 and 5.14.5
  value: {steel_frame_kg_per_kg: 7.26e-3, for_galvanised_steel_kg_per_kg: 1.21e-1}

big_bag: {value: {pallet: 0.025, polypropylene: 0.003}, section: 4.2.1}
liquids:
  section: 4.2.1
  value: [tap_water, process_water, mdi, polyester_polyol, polyether_polyol, polyol, pentane,
          isopentane, cyclopentane, linseed_oil]
pallet_uses: {value: 25, section: tables 25 and 33}

routes:
  raw_materials: {section: 4.2.5.1, value: {lorry_type: 1}}
  ancillary_materials: {section: table 8, value: {lorry_km: 500, lorry_type: 1}}
  ancillaries: {section: table 8, value: {lorry_km: 500, lorry_type: 1}}
  packaging: {section: table 9, value: {lorry_km: 230, train_km: 280, barge_km: 360, lorry_type: 1}}
  product: {section: table 10, value: {lorry_km: 1000, lorry_type: 1}}
  landfill: {section: table 11, value: {lorry_km: 50, lorry_type: 2}}
  incineration: {section: table 11, value: {lorry_km: 100, lorry_type: 2}}
  recycling: {section: table 11, value: {lorry_km: 150, lorry_type: 2}}
transport_in_treatment:
  section: 4.2.5.5
  value: {car_km_per_kg: 0.05, lorry_km: 30, lorry_type: 3}

# For the energy credit of waste that a plant sends to incineration.
plant_waste_lhv_mj_per_kg:
  section: table 17
  value: {incineration_plastic: 30.79, incineration_paper: 14.12, incineration_wood: 14}

installation_loss: {value: 0.02, section: 4.2.7}
blowing_mj_per_kg: {value: 9.21e-4, section: 5.14.8}
bitumen_heating_kwh_per_m2: {value: 1.25, section: 6.14.8}
demolition: {value: {mj_per_kg: 0.0437, diesel_mj_per_kg: 45.6}, section: table 34}
sorting_mj_per_kg: {value: 7.92e-3, section: table 12}

# The final amounts, per kg of insulation.
factory:
  section: table 18
  value:
    - {activity: building_hall, amount: 5.68e-5, unit: m2}
    - {activity: building_multi_storey, amount: 8.82e-5, unit: m3}
    - {activity: concrete_foundation, amount: 1.48e-6, unit: m3}
    - {activity: galvanised_steel, amount: 2.47e-3, unit: kg}
    - {activity: steel_sheet_forming, amount: 3.26e-3, unit: kg}
    - {activity: hot_rolled_steel, amount: 3.26e-3, unit: kg}
    - {activity: transformation_to_industrial, amount: 1.81e-4, unit: m2}
    - {activity: transformation_from_unspecified, amount: 2.02e-4, unit: m2}
    - {activity: occupation_industrial, amount: 8.14e-3, unit: m2*a}
    - {activity: transformation_to_road, amount: 2.08e-5, unit: m2}
    - {activity: landfill_metal, amount: 8.98e-3, unit: kg}
buildings:
  section: table 18
  value:
    building_hall: {activity: building_concrete_frame, kg: 968}  # 4 m³ per m², at 242 kg
    building_multi_storey: {activity: building_office, kg: 432}
    concrete_foundation: {activity: building_concrete_frame, kg: 242}

data_gaps:
  section: 4.1.3, 5.11 and 6.11
  value:
    - {stage: 5a, activity: factory_conveyor_belt}
    - {stage: 5a, activity: factory_copper}
    - {stage: "12", activity: sorting_plant_handling}
    - {stage: "12", activity: sorting_plant_infrastructure}
    - {stage: "2", activity: pu_glue_additives, only_with: pu_glue}

heating:
  section: annex 6, tables 44 and 46
  value:
    degree_days: 1344
    efficiency: 0.88
    # Derived heat (8%) and solid fuels (3%) have no dataset, and count as light fuel oil.
    mix: {heat_natural_gas: 0.37, electricity: 0.24, heat_wood: 0.15, heat_light_fuel_oil: 0.24}
