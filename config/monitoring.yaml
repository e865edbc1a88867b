# What is plausible in data that is valid. Every range is Cradleline's own: no rulebook sets one.
# Where a comment cites a rulebook, its figure is a value that the range was drawn around.
#   PP: PEFCR Decorative Paints v1.0      PI: PEFCRs for Thermal Insulation v5.0
# The other ranges are model-labelled estimates, and were not fitted to data of real plants.
#
# A share that starts at 0.0101 does so because any fraction typed as a percentage is 1% or less.
#
# A study changes, switches off or adds rules under `monitoring`. See docs/guides/monitoring.md.
# The ranges of a table that only one rulebook reads are in that rulebook's monitoring.yaml.
# monitoring_coverage.yaml accounts for the numeric columns that no rule here names.

# --- Other years, months and plants ---------------------------------------------------------------

# By what factor a meter per kg of output, or a product's output, differs from the previous year.
year_jump: {measure: change, max: 2}
# A row that only another year has is history if that year has this share of the plant's other rows.
year_not_updated: {measure: completeness_of_other_year, min: 0.5}
# Years beyond both the study's year and its report date.
future_year: {measure: years_ahead, max: 0}
# The share of a plant's meters, or of its production, that equals the previous year's exactly.
year_copied: {measure: share_copied, max: 0.8}
# By what factor one month differs from the median month. Heating alone can make it 100.
month_out_of_line: {measure: distance_from_other_months, max: 300}
# Robust standard deviations between a meter per kg and those of plants that make the same.
outlier: {measure: distance_from_peers, max: 4}

# --- Background data ------------------------------------------------------------------------------

dataset_expired: {measure: years_beyond_validity, max: 0}
dataset_unrated: {measure: missing_ratings, max: 0}

# --- Production, in tonnes a year -----------------------------------------------------------------

plant_output: {measure: plant_output, min: 10, max: 3000000, by_type: {
  paint_*: {max: 600000}, "*_board": {min: 30, max: 300000}, cellulose_loose_fill: {min: 30, max: 300000},
  "*_wool": {min: 100, max: 600000}, mineral_foam*: {max: 600000}}}
product_output: {measure: product_output, min: 0.005}
# A row in kg among rows in t, as a share of the plant's largest row.
production_unit: {measure: kg_row_per_largest_row, min: 0.01}
# How many kinds of meter are out of range in a way that one wrong output would explain.
output_against_meters: {measure: meters_off_together, max: 1}

# --- Meters, per kg of output ---------------------------------------------------------------------
# A meter falls under the first rule that names it in its unit, and 0 is always plausible. A plant
# that makes several types gets the mean of their ranges, weighted by mass.

electricity_use: {measure: meter_per_kg, activities: [electricity, electricity_*], unit: kWh,
  min: 0.003, max: 6, by_type: {
  paint_*: {min: 0.015, max: 1}, cellulose_loose_fill: {min: 0.02, max: 0.8},
  eps_board: {min: 0.05, max: 2.5}, pu_board: {min: 0.04, max: 2.5}, xps_board: {min: 0.15, max: 4},
  phenolic_board: {min: 0.04, max: 3}, cellular_glass_board: {min: 0.2},
  glass_wool: {min: 0.2, max: 5}, rock_wool: {min: 0.08, max: 3.5}, wood_wool: {min: 0.015, max: 1},
  wood_fibre: {min: 0.06, max: 2.5}, expanded_*: {min: 0.02, max: 2},
  textile_insulation: {min: 0.04, max: 3}, mineral_foam: {min: 0.01, max: 0.8},
  mineral_foam_in_situ: {min: 0.001, max: 0.4}, intermediate: {max: 2}, other: {max: 2}}}
heat_use: {measure: meter_per_kg, activities: [heat, heat_*], unit: MJ,
  min: 0.02, max: 60, by_type: {
  paint_*: {min: 0.01, max: 5}, cellulose_loose_fill: {min: 0.001, max: 3},
  eps_board: {min: 0.05, max: 30}, pu_board: {min: 0.01, max: 8}, xps_board: {min: 0.005, max: 8},
  phenolic_board: {max: 15}, cellular_glass_board: {min: 0.15, max: 45},
  glass_wool: {min: 0.08, max: 40}, rock_wool: {min: 0.04, max: 30}, wood_wool: {min: 0.005, max: 8},
  wood_fibre: {max: 25}, mineral_foam: {min: 0.01, max: 10}, mineral_foam_in_situ: {min: 0.001, max: 2},
  intermediate: {min: 0.002, max: 10}, other: {min: 0.002, max: 10}}}
diesel_use: {measure: meter_per_kg, activities: [diesel, diesel_combustion, petrol], unit: kg,
  min: 5.0e-6, max: 0.03}
fuel_use: {measure: meter_per_kg, unit: kg,
  activities: [light_fuel_oil, lpg, heavy_fuel_oil, kerosene, hard_coal, lignite, coke],
  min: 5.0e-6, max: 0.7, by_type: {paint_*: {max: 0.1}, cellulose_loose_fill: {max: 0.07},
  mineral_foam*: {max: 0.2}, intermediate: {max: 0.2}, other: {max: 0.2}}}
water_use: {measure: meter_per_kg, unit: kg,
  activities: &water [tap_water, process_water, hot_water, demineralised_water, distilled_water,
                      softened_water, osmosis_water, rain_water, freshwater, ground_water, river_water, water],
  min: 0.005, max: 30, by_type: {paint_*: {max: 8}, cellulose_loose_fill: {min: 5.0e-4, max: 2},
  eps_board: {min: 0.02}, pu_board: {min: 0.002, max: 5}, mineral_foam*: {max: 8},
  intermediate: {min: 0.001, max: 10}, other: {min: 0.001, max: 10}}}
waste_water_amount: {measure: meter_per_kg, activities: [waste_water], unit: kg,
  min: 0.002, max: 25, by_type: {paint_*: {max: 8}, cellulose_loose_fill: {min: 5.0e-4, max: 2},
  intermediate: {min: 5.0e-4, max: 10}, other: {min: 5.0e-4, max: 10}}}
# PP 6.2: 3% of the raw materials are lost in production.
hazardous_waste_amount: {measure: meter_per_kg, activities: [hazardous_waste, "*_hazardous"], unit: kg,
  min: 5.0e-6, max: 0.1, by_type: {paint_*: {min: 5.0e-5, max: 0.2}}}
waste_amount: {measure: meter_per_kg, activities: [non_hazardous_waste], unit: kg,
  min: 2.0e-4, max: 0.5, by_type: {paint_*: {max: 0.25}}}
treated_waste_amount: {measure: meter_per_kg, unit: kg, min: 1.0e-4, max: 0.5,
  activities: [landfill_*, incineration_*, recycling_*, sorting_*, "*_waste"]}
pentane_emission: {measure: meter_per_kg, activities: ["*pentane_to_air"], unit: kg,
  max: 0.05, by_type: {eps_board: {min: 2.0e-4, max: 0.1}, pu_board: {min: 2.0e-5}}}
co2_emission: {measure: meter_per_kg, activities: [co2_*], unit: kg,
  min: 2.0e-6, max: 2, by_type: {paint_*: {max: 0.3}, eps_board: {max: 0.3}, pu_board: {max: 0.2},
  cellular_glass_board: {min: 2.0e-4}, glass_wool: {min: 5.0e-4}, rock_wool: {min: 5.0e-4}}}
dust_emission: {measure: meter_per_kg, activities: [pm*_to_air, particulates_to_air], unit: kg,
  min: 5.0e-8, max: 0.005}
voc_emission: {measure: meter_per_kg, activities: ["*voc_to_air"], unit: kg, min: 1.0e-6, max: 0.08}
water_exchange: {measure: meter_per_kg, activities: [water_*, steam], unit: kg, max: 30}
# Trace substances can be as small as they can be measured, so these have no lower end.
other_emission: {measure: meter_per_kg, activities: ["*_to_air", "*_to_water", "*_to_soil"], unit: kg,
  max: 0.03, by_type: {rock_wool: {max: 0.1}}}
other_meter_by_mass: {measure: meter_per_kg, activities: ["*"], unit: kg, max: 3}
other_meter_by_energy: {measure: meter_per_kg, activities: ["*"], unit: MJ, max: 60}
other_meter_by_volume: {measure: meter_per_kg, activities: ["*"], unit: m3, max: 5}
# Electricity, heat and the fuels named here, in MJ per kg.
energy_use: {measure: energy_per_kg,
  activities: [diesel, diesel_combustion, petrol, light_fuel_oil, lpg, heavy_fuel_oil, kerosene, hard_coal, coke],
  min: 0.01, max: 70, by_type: {
  paint_*: {min: 0.06, max: 7}, cellulose_loose_fill: {min: 0.08, max: 5}, eps_board: {min: 0.8, max: 35},
  pu_board: {min: 0.2, max: 14}, xps_board: {min: 0.6, max: 20}, cellular_glass_board: {min: 5, max: 55},
  glass_wool: {min: 4, max: 50}, rock_wool: {min: 1, max: 35}, mineral_foam: {min: 0.05, max: 12},
  mineral_foam_in_situ: {min: 0.004, max: 3}, intermediate: {max: 15}, other: {max: 15}}}

# --- Recipes, in kg per kg of product -------------------------------------------------------------
# A material falls under the first rule that names it, and 0 is always plausible.

# PP tables 3.3 to 3.6: 10.9% to 21.7% of titanium dioxide, and 3% to 5.05% of additives.
pigment_share: {measure: ingredient_per_kg, activities: [titanium_dioxide], product_types: [paint_*],
  min: 0.001, max: 0.45}
additive_share: {measure: ingredient_per_kg, min: 1.0e-5, max: 0.15, by_type: {intermediate: {max: 1}},
  activities: ["*additive*", "*foaming_agent*", "*defoamer*", "*dispersant*", "*thickener*",
               "*preservative*", "*biocide*", "*catalyst*", "*surfactant*", "*plasticiser*"]}
blowing_agent_share: {measure: ingredient_per_kg, activities: ["*pentane"], min: 0.001, max: 0.15}
flame_retardant_share: {measure: ingredient_per_kg, activities: ["*flame_retardant*", boric_acid, borax],
  min: 5.0e-4, max: 0.25, by_type: {intermediate: {max: 1}}}
ingredient_share: {measure: ingredient_per_kg, activities: ["*"], min: 1.0e-6, max: 2.5,
  by_type: {"*_board": {max: 1.5}, cellulose_loose_fill: {max: 1.5}}}

# A pail of 450 g for 12.5 l is about 25 g/kg, and 300 g/kg if its mass is typed per litre.
# PI tables 25 and 33: 8 to 23 g/kg of film, but as little as 6e-8 kg/kg of board for cellular glass.
film_mass: {measure: packaging_per_kg, activities: ["*film*", "*label*"], min: 5.0e-5, max: 0.12,
  by_type: {paint_*: {min: 2.0e-5, max: 0.03}, cellular_glass_board: {min: 1.0e-8}}}
plastic_packaging_mass: {measure: packaging_per_kg, min: 5.0e-5, max: 0.12,
  activities: [polypropylene*, pp, pp_*, hdpe*, pet, pet_*, "*plastic*", "*pail*", "*bucket*"],
  by_type: {paint_*: {min: 4.0e-4, max: 0.1}}}
metal_packaging_mass: {measure: packaging_per_kg, min: 5.0e-5, max: 0.18,
  activities: ["*tinplate*", "*steel*", aluminium*, tin, tin_*, "*_tin", can, can_*, "*_can"],
  by_type: {paint_*: {min: 4.0e-4}}}
packaging_mass: {measure: packaging_per_kg, activities: ["*"], min: 1.0e-4, max: 0.8,
  by_type: {paint_*: {min: 5.0e-5, max: 0.18}, mineral_foam*: {max: 0.4}, cellular_glass_board: {min: 1.0e-8}}}

# PP 6.1: 460 km. PI tables 8 and 9: 230 to 500 km.
supply_distance: {table: recipes, column: distance_km, label: distance, unit: km,
  min: 1, max: 5000, allows_zero: true}
return_distance: {table: recipes, column: return_km, label: return distance, unit: km,
  min: 1, max: 3000, allows_zero: true}
# PI 6.10.1: 2% for EPS beads.
recycled_content: {table: recipes, column: recycled_content, label: recycled content, min: 0.0101, allows_zero: true}
# PI tables 25 and 33: a pallet is used 25 times.
packaging_uses: {table: recipes, column: uses, label: number of uses, max: 200}
reuse_rate: {table: recipes, column: reuse_rate, label: reuse rate, min: 0.02, max: 0.995, allows_zero: true}
retained_share: {table: recipes, column: retained, label: retained share, min: 0.0101, allows_zero: true}
# PI 4.2.1: 25 g of pallet per kg of ingredient.
raw_material_packaging_mass: {measure: packaging_per_ingredient, min: 0.05, max: 300, allows_zero: true}
raw_material_packaging_uses: {table: raw_material_packaging, column: uses, label: number of uses, max: 200}
raw_material_packaging_recycled: {table: raw_material_packaging, column: recycled_content,
  label: recycled content, min: 0.0101, allows_zero: true}
batch_mass: {table: recipes, column: batch_kg, label: batch, unit: kg, min: 0.05, max: 100000}
component_share: {table: compositions, column: share, label: share, min: 1.0e-6, allows_zero: true}
component_recycled_content: {table: compositions, column: recycled_content, label: recycled content,
  min: 0.0101, allows_zero: true}

# --- Paints ---------------------------------------------------------------------------------------
# PP tables 3.3 to 3.6: 1.21 to 1.43 kg/l, 7 to 9.8 m²/l, 5 to 350 g/l of VOC, a dry mass of 377 to
# 743 g/kg, 0.25 to 0.5 g/kg of a biocide, and a loss of 3%.

paint_density: {table: products, column: density_kg_per_l, label: density, unit: kg/l, min: 0.7, max: 2.2}
paint_coverage: {table: products, column: coverage_m2_per_l, label: coverage, unit: m²/l, min: 1, max: 25}
paint_voc: {table: products, column: voc_g_per_l, label: VOC content, unit: g/l, min: 0.05, max: 800,
  allows_zero: true, by_type: {paint_indoor_wall: {max: 150}, paint_outdoor_wall: {max: 480}, paint_*_wood: {min: 0.5}}}
paint_dry_mass: {table: products, column: dry_mass_g_per_kg, label: dry mass, unit: g/kg, min: 100,
  by_type: {paint_*_wall: {min: 200, max: 900}}}
production_loss: {table: products, column: production_loss, label: production loss,
  min: 0.001, max: 0.2, allows_zero: true}
biocide_content: {table: biocides, column: g_per_kg, label: biocide content, unit: g/kg,
  min: 0.001, max: 15, allows_zero: true, by_type: {paint_indoor_*: {max: 2.5}}}
leached_share: {table: biocides, column: leached, label: share that leaches, min: 0.001, allows_zero: true}
leached_in_landfill: {table: biocides, column: leached_in_landfill, label: share that leaches in a landfill,
  min: 0.001, allows_zero: true}

# PP annex 5: the coverage is the spreading rate at a contrast ratio of 98%.
tested_spreading_rate: {table: coverage_tests, column: spreading_rate_m2_per_l, label: spreading rate,
  unit: m²/l, min: 1.5, max: 50}
tested_contrast_ratio: {table: coverage_tests, column: contrast_ratio_percent, label: contrast ratio, min: 60}

# --- Insulation and mineral foams -----------------------------------------------------------------

conductivity: {table: products, column: lambda_w_per_mk, label: conductivity, unit: W/mK,
  min: 0.015, max: 0.1, by_type: &conductivities {
  eps_board: {min: 0.027, max: 0.05}, xps_board: {min: 0.024, max: 0.05}, pu_board: {max: 0.04},
  phenolic_board: {max: 0.04}, cellulose_loose_fill: {min: 0.03, max: 0.06},
  cellular_glass_board: {min: 0.03, max: 0.07}, glass_wool: {min: 0.028, max: 0.06},
  rock_wool: {min: 0.028, max: 0.06}, wood_*: {min: 0.03}, mineral_foam*: {min: 0.028, max: 0.2}}}
declared_conductivity: {table: products, column: lambda_declared_w_per_mk, label: declared conductivity,
  unit: W/mK, min: 0.015, max: 0.1, by_type: *conductivities}
# PI table 2: 15 kg/m³ for EPS.
foam_density: {table: products, column: density_kg_per_m3, label: density, unit: kg/m³, min: 8, max: 80,
  product_types: [eps_board, xps_board, pu_board, phenolic_board]}
cellulose_density: {table: products, column: density_kg_per_m3, label: density, unit: kg/m³, min: 20, max: 90,
  product_types: [cellulose_loose_fill]}
cellular_glass_density: {table: products, column: density_kg_per_m3, label: density, unit: kg/m³,
  min: 80, max: 250, product_types: [cellular_glass_board]}
mineral_foam_density: {table: products, column: density_kg_per_m3, label: density, unit: kg/m³,
  min: 30, max: 800, product_types: [mineral_foam, mineral_foam_in_situ]}
other_density: {table: products, column: density_kg_per_m3, label: density, unit: kg/m³, min: 5, max: 3000,
  product_types: ["*_wool", wood_fibre, expanded_*, "*_insulation", paint_*, intermediate, other], by_type: {
  glass_wool: {min: 8, max: 130}, rock_wool: {min: 20, max: 250}, wood_wool: {min: 150, max: 800},
  wood_fibre: {min: 25, max: 300}, expanded_*: {min: 40, max: 300}, textile_insulation: {min: 10, max: 120},
  other_insulation: {max: 800}, paint_*: {min: 700, max: 2200}}}
# PI 4.2.5: 45 kg/m³ in its example. PI table 25: 250 kg/m³ for cellulose.
transport_density: {table: products, column: transport_density_kg_per_m3, label: transport density,
  unit: kg/m³, min: 6, max: 800, by_type: {mineral_foam_in_situ: {max: 2200}}}
# PI 3.3: 50 years.
service_life: {table: products, column: service_life_years, label: service life, unit: years, min: 10, max: 150}
# PI table 10: 1000 km.
delivery_distance: {table: products, column: delivery_km, label: delivery distance, unit: km,
  min: 2, max: 3000, allows_zero: true}
# PI 4.2.7: 2%.
installation_loss: {table: products, column: installation_loss, label: installation loss,
  min: 0.001, max: 0.2, allows_zero: true}
thickness: {table: thicknesses, column: thickness_m, label: thickness, unit: m, min: 0.008, max: 0.8}
density_at_thickness: {table: thicknesses, column: density_kg_per_m3, label: density, unit: kg/m³,
  min: 5, max: 800}

factory_life: {table: plants, column: service_life_years, label: factory's life, unit: years, min: 10, max: 100}
factory_output: {table: plants, column: average_output_t, label: average output, unit: t, min: 10, max: 3000000}
hall_area: {measure: infrastructure_amount, activities: [building_hall], unit: m2, min: 100, max: 500000}
building_volume: {measure: infrastructure_amount, activities: ["*"], unit: m3, min: 10, max: 1000000}
factory_land: {measure: infrastructure_amount, activities: ["*"], unit: m2, min: 100, max: 3000000}
factory_equipment: {measure: infrastructure_amount, activities: ["*"], unit: kg, min: 500, max: 1.0e+8}

# Per m³ of product. PI table 34: demolition takes 0.0437 MJ/kg, or 0.1 kg of diesel at 100 kg/m³.
site_electricity: {measure: site_activity_per_m3, activities: ["*"], unit: kWh, min: 0.005, max: 50}
site_heat: {measure: site_activity_per_m3, activities: ["*"], unit: MJ, min: 0.02, max: 300}
site_fuel: {measure: site_activity_per_m3, activities: [diesel*, petrol, light_fuel_oil, lpg], unit: kg,
  min: 0.002, max: 5}
site_water: {measure: site_activity_per_m3, activities: ["*_water"], unit: kg, max: 2000}
site_material: {measure: site_activity_per_m3, activities: ["*"], unit: kg, max: 300}

waste_share: {table: waste_routes, column: share, label: share, min: 0.001}
# PI table 11: 50 to 150 km.
waste_distance: {table: waste_routes, column: distance_km, label: distance, unit: km,
  min: 1, max: 1500, allows_zero: true}
incinerator_r1: {table: waste_routes, column: r1_value, label: R1 value, min: 0.1, max: 1.5, allows_zero: true}
landfill_conversion: {table: waste_routes, column: energy_converted, label: share of energy converted,
  min: 0.001, allows_zero: true}
electricity_efficiency: {table: waste_routes, column: electricity_efficiency, label: electrical efficiency,
  min: 0.01, max: 0.45, allows_zero: true}
heat_efficiency: {table: waste_routes, column: heat_efficiency, label: thermal efficiency,
  min: 0.01, max: 0.95, allows_zero: true}
# The highest efficiencies above, applied to the highest plausible heating value of 50 MJ/kg.
exported_electricity: {table: waste_routes, column: electricity_mj_per_kg, label: exported electricity,
  unit: MJ/kg, max: 22.5}
exported_heat: {table: waste_routes, column: heat_mj_per_kg, label: exported heat, unit: MJ/kg, max: 47.5}
recycled_quality: {table: waste_routes, column: quality, label: quality ratio, min: 0.1, allows_zero: true}

# --- Transport, materials and fuels ---------------------------------------------------------------

route_share: {table: transport, column: share, label: share, min: 0.01, allows_zero: true}
# PI table 9: 230 km by lorry, 280 km by train and 360 km by barge.
lorry_distance: {table: transport, column: lorry_km, label: distance by lorry, unit: km,
  min: 1, max: 5000, allows_zero: true}
train_distance: {table: transport, column: train_km, label: distance by train, unit: km,
  min: 5, max: 12000, allows_zero: true}
barge_distance: {table: transport, column: barge_km, label: distance by barge, unit: km,
  min: 5, max: 25000, allows_zero: true}
# PI 4.2.5: a lorry of 100 m³ and 24.7 t, of which EPS at 15 kg/m³ uses 5%.
load_rate: {table: transport, column: load_rate, label: load rate, min: 0.015, by_type: {paint_*: {min: 0.1}}}
empty_returns: {table: transport, column: empty_returns, label: share of empty returns, min: 0.0101, allows_zero: true}
lorry_volume: {table: transport, column: lorry_volume_m3, label: lorry's volume, unit: m³, min: 12, max: 160}

# PI table 17: qualities of 0.75 to 1, and heating values of 14 to 42.47 MJ/kg.
quality_in: {table: materials, column: quality_in, label: quality ratio, min: 0.2}
quality_out: {table: materials, column: quality_out, label: quality ratio, min: 0.2}
material_heating_value: {table: materials, column: lhv_mj_per_kg, label: heating value, unit: MJ/kg,
  min: 0.5, max: 50, allows_zero: true}
biogenic_carbon: {table: materials, column: biogenic_carbon, label: biogenic carbon content,
  min: 0.007, max: 0.85, allows_zero: true}
renewable_share: {table: materials, column: renewable_share, label: renewable share, min: 0.0101, allows_zero: true}

fuel_density: {table: fuels, column: density_kg_per_l, label: density, unit: kg/l, min: 0.15, max: 1.5}
# PI 5.10.1: 46.5 MJ/kg for diesel. Hydrogen lies beyond both ranges, and wet wood at the lower end.
fuel_heating_value: {table: fuels, column: heating_value_mj_per_kg, label: heating value, unit: MJ/kg, min: 6, max: 56}
gas_heating_value: {table: fuels, column: heating_value_mj_per_m3, label: heating value, unit: MJ/m³, min: 15, max: 135}

# --- Inputs that overlap --------------------------------------------------------------------------

# Products, waste and emissions of a plant, per kg of its ingredients.
plant_mass_balance: {measure: output_per_input, max: 1.3}
counted_twice: {measure: overlaps, max: 0}
# Waste also holds the raw materials' packaging, and some losses leave with the waste water.
waste_against_loss: {measure: waste_per_loss, min: 0.15, max: 20,
  activities: ["*_waste", landfill_*, incineration_*, recycling_*]}
# Rain may reach the sewer too.
waste_water_against_water: {measure: waste_water_per_water, activities: *water, max: 3}
source_against_meter: {measure: source_per_meter, min: 0.002, max: 5}
export_against_generation: {measure: exported_per_generated, min: 0.002, allows_zero: true}
average_against_output: {measure: average_per_output, min: 0.3, max: 3}
co_product_price: {measure: co_product_price_ratio, min: 0.002, max: 30, allows_zero: true}

# In kg per kg. The sum is mostly below 1, since dispersions bring water of their own.
dry_mass_against_water: {measure: dry_mass_voc_and_water, activities: *water, min: 0.3, max: 1.12}
dry_mass_against_minerals: {measure: minerals_per_dry_mass, max: 1.05,
  activities: [titanium_dioxide, ground_calcium_carbonate, calcium_carbonate, kaolin, calcined_kaolin,
               precipitated_calcium_carbonate, talc, mica, dolomite, barite,
               barium_sulphate, quartz*, silica_sand, diatomaceous_earth]}
voc_against_solvents: {measure: solvents_per_voc, max: 1.5,
  activities: [solvent_naphtha, white_spirit, xylene, toluene, butyl_acetate]}
# In kg per litre of paint. A litre holds no more than a kilogram of water.
density_against_dry_mass: {measure: volatiles_per_litre, max: 1}
# Every ingredient but these counts as an additive, so that a trade name raises no alarm.
biocides_against_additives: {measure: biocides_per_additives, max: 1,
  activities: ["*water", "*binder*", "*dispersion*", "*resin*", "*pigment*", titanium_dioxide,
               "*calcium_carbonate", "*kaolin", talc, solvent_naphtha, white_spirit]}
design_against_declared_lambda: {measure: design_per_declared_lambda, min: 0.97, max: 1.3}
transport_against_installed_density: {measure: transport_per_installed_density, min: 0.5, max: 12,
  by_type: {"*_board": {max: 2}, mineral_foam: {max: 2}, mineral_foam_in_situ: {max: 50}}}
