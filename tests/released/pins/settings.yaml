# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
format_version: 1
name: Illustrative example
illustrative: true
report_date: '2026-06-30'
year: 2025
rulebooks:
  pefcr-paints:
    method: ef-3.1
    voc_flow: nmvoc_to_air
    packaging: null
    storage_rdc:
      1: {activity: electricity, amount: 0.004, unit: kWh}
      2: {activity: heat_natural_gas, amount: 0.05, unit: MJ}
    storage_pos:
      1: {activity: electricity, amount: 0.05, unit: kWh}
      2: {activity: heat_natural_gas, amount: 0.6, unit: MJ}
    auxiliary_materials:
      1: {activity: paper, amount: 3.0, unit: g}
      2: {activity: pe_film, amount: 2.0, unit: g}
    hot_water:
      1: {activity: hot_water, amount: 0.2, unit: l}
    benchmark_plant: null
  pefcr-insulation:
    method: ef-3.1
    u_values: '[]'
    build_ups: {}
    heating_values: {}
    ancillary_end_of_life: {}
    pitched_roof_demolition_mj_per_kg: null
    ancillary_manufacturing: null
  epd-mineral-foam: {method: en15804-a2-ef-3.1, scope: cradle_to_grave, options: '[]', negative_net_flows: true}
  epd-norge-insulation: {method: en15804-a1, unit: functional, building_life_years: 60.0, product_types: '["eps_board"]',
    thicknesses_m: '[0.05, 0.1, 0.15, 0.2, 0.25, 0.3]'}
sources:
  1: {path: data/illustrative-epds.csv, method: null, node: null, stock: null, token_env: null}
  2: {path: data/illustrative-ilcd.zip, method: ef-3.1, node: null, stock: null, token_env: null}
flow_maps: '[]'
decimal_mark: null
encoding: null
monitoring:
  year_jump: {measure: change, table: null, column: null}
  outlier: {measure: distance_from_peers, table: null, column: null}
  plant_mass_balance: {measure: output_per_input, table: null, column: null}
  counted_twice: {measure: overlaps, table: null, column: null}
  dataset_expired: {measure: years_beyond_validity, table: null, column: null}
  dataset_unrated: {measure: missing_ratings, table: null, column: null}
  paint_density: {measure: null, table: products, column: density_kg_per_l}
  paint_coverage: {measure: null, table: products, column: coverage_m2_per_l}
  production_loss: {measure: null, table: products, column: production_loss}
  installation_loss: {measure: null, table: products, column: installation_loss}
  conductivity: {measure: null, table: products, column: lambda_w_per_mk}
  foam_density: {measure: null, table: products, column: density_kg_per_m3}
  cellulose_density: {measure: null, table: products, column: density_kg_per_m3}
  cellular_glass_density: {measure: null, table: products, column: density_kg_per_m3}
  mineral_foam_density: {measure: null, table: products, column: density_kg_per_m3}
  supply_distance: {measure: null, table: recipes, column: distance_km}
publisher: Illustrative association
sector:
  by_product_type: true
  groups: {}
  market_t: {paint_indoor_wall: 70000.0}
  confidentiality: {least_companies: 3, dominance: 0.85, p_percent: null, range_step: 0.1, least_change: 0.01}
  common_activities: '["electricity"]'
schedule: {cron: 0 2 * * 1, monitor_cron: null, timezone: Europe/Berlin, retries: 3, retry_seconds: 60.0}
gate: null
keep_runs: null
