# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
release.json: {format_version: int, release: str, released_at: str, name: str, publisher: str,
  illustrative: bool, year: int, report_date: str, rulebooks: dict, files: dict}
tables:
  aggregated_datasets: {uuid: String, version: String, name: String, owner: String, rulebook: String,
    group: String, method: String, unit: String, year: Int64, report_date: String, location: String,
    precision: Float64, time: Float64, geography: Float64, technology: Float64, dqr: Float64,
    reference_flow_kg: Float64, density_kg_per_m3: Float64, thickness_m: Float64, biogenic_carbon_in_product_kg: Float64,
    biogenic_carbon_in_packaging_kg: Float64, inventory_complete: Boolean, inventory_lacks: String,
    notes: String, illustrative: Boolean}
  aggregated_inventories: {uuid: String, flow: String, flow_version: String, flow_name: String,
    flow_type: String, category: String, cas: String, unit: String, property: String, property_name: String,
    unit_group: String, unit_group_name: String, direction: String, location: String, amount: Float64}
  aggregated_results: {uuid: String, scenario: String, module: String, indicator: String, value: Float64}
  average_stages: {company: String, rulebook: String, group: String, product_type: String, stage: String,
    module: String, indicator: String, mean: Float64, status: String}
  averages: {company: String, rulebook: String, group: String, product_type: String, method: String,
    indicator: String, unit: String, mean: Float64, status: String, reason: String, companies: Int64,
    sites: Int64, standard_deviation: Float64, range_low: Float64, range_high: Float64, spread: Float64,
    spread_status: String, market_share: Float64, dqr: Float64}
