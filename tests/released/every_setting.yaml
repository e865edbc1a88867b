# Three files study.yaml that commit d5f0483 accepts. Together they give every setting of that
# commit, and every choice of a setting that has a fixed list. The values are illustrative, and the
# addresses are never contacted.
format_version: 1
name: Every setting
publisher: Illustrative association
illustrative: true
report_date: 2026-06-30
year: 2025
decimal_mark: ","
encoding: cp1252
keep_runs: 5
webhook: https://chat.invalid/hook
flow_maps: [maps/own.csv]
sources:
  - data/plain.zip
  - {path: data/with-method.zip, method: ef-3.1}
  - {node: "https://node.invalid/resource", stock: public, token_env: NODE_TOKEN}
rulebooks:
  pefcr-paints:
    method: ef-3.1
    voc_flow: nmvoc_to_air
    packaging: [{activity: pe_film, amount: 20, unit: g}]
    storage_rdc: [{activity: electricity, amount: 0.004, unit: kWh}]
    storage_pos: [{activity: heat_natural_gas, amount: 0.6, unit: MJ}]
    auxiliary_materials: [{activity: paper, amount: 3, unit: g}]
    hot_water: [{activity: hot_water, amount: 0.2, unit: l}]
    benchmark_plant: [{activity: electricity, amount: 0.1, unit: kWh}]
  pefcr-insulation:
    method: ef-3.1
    u_values: [0.12, 0.2]
    build_ups: {cellular_glass_board: {bitumen: 4}}
    heating_values: {bitumen: 40}
    ancillary_end_of_life: {bitumen: {recycling: 0.1, energy_recovery: 0.5}}
    pitched_roof_demolition_mj_per_kg: 0.05
    ancillary_manufacturing: [{activity: electricity, amount: 0.1, unit: kWh}]
  epd-mineral-foam:
    method: en15804-a2-ef-3.1
    scope: with_options
    options: [A4, A5]
    negative_net_flows: false
  epd-norge-insulation:
    method: en15804-a1
    unit: functional
    building_life_years: 50
    product_types: [eps_board, glass_wool]
    thicknesses_m: [0.1, 0.2]
monitoring:
  year_jump: {measure: change, max: 3}
  outlier: {measure: distance_from_peers, max: 5}
  plant_mass_balance: {measure: output_per_input, max: 1.2}
  counted_twice: {measure: overlaps, max: 1}
  dataset_expired: {measure: years_beyond_validity, max: 2}
  dataset_unrated: {measure: missing_ratings, max: 1}
  paint_density: {max: 2.5}
  supply_distance: false
  # A rule of the study, whose name later releases also give to a rule of theirs.
  electricity_use: {table: meters, column: amount, max: 1000000}
  own_rule:
    {table: products, column: voc_g_per_l, product_types: [paint_indoor_wall], min: 0, max: 30}
sector:
  by_product_type: false
  groups: {premium wall: {product_types: [paint_indoor_wall], families: [premium]}}
  market_t: {premium wall: 250000}
  common_activities: [electricity]
  confidentiality:
    {least_companies: 4, dominance: 0.8, p_percent: 10, range_step: 0.2, least_change: 0.02}
schedule:
  {cron: "0 2 * * 1", monitor_cron: "0 6 * * *", timezone: Europe/Berlin, retries: 2,
   retry_seconds: 30}
gate: {threshold: 0.1, indicators: [climate_change, single_score]}
---
report_date: 2026-06-30
year: 2025
decimal_mark: "."
rulebooks:
  pefcr-paints: {method: ef-3.0, voc_flow: voc_to_air}
  pefcr-insulation: {method: ef-3.0}
  epd-mineral-foam: {method: en15804-a2-ef-3.0, scope: cradle_to_gate}
  epd-norge-insulation: {method: en15804-a1, unit: declared}
---
report_date: 2026-06-30
year: 2025
rulebooks:
  pefcr-paints: {method: ef-2.0}
  pefcr-insulation: {method: ef-2.0}
  epd-mineral-foam: {method: en15804-a2-ef-3.1, scope: cradle_to_grave}
