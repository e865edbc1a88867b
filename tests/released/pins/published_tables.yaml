# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
folders:
  study: [dataset_impacts, dataset_links, dataset_properties, datasets, finding_history, findings,
    quality]
  companies/*: [assessments, average_stages, averages, benchmarks, changes, conformance, contents,
    data_quality, dataset_impacts, dataset_links, dataset_properties, datasets, drift, finding_history,
    findings, footprints, gaps, hotspots, inventory, parameters, part_results, quality, savings,
    savings_inventory, stage_results, study_quality, unit_impacts]
  sector: [aggregated_datasets, aggregated_inventories, aggregated_results, average_stages,
    averages]
  scenarios/*/study: [findings]
  scenarios/*/companies/*: [assessments, benchmarks, conformance, contents, data_quality, effects,
    findings, footprints, gaps, hotspots, inventory, parameters, part_results, savings, savings_inventory,
    stage_results, study_quality, unit_impacts]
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
  assessments: {company: String, product_id: String, rulebook: String, variant: String, name: String,
    product_type: String, sub_category: String, method: String, status: String, reason: String,
    reference_flow_kg: Float64, thickness_m: Float64, single_score: Float64, single_score_excl_use_stage: Float64,
    single_score_use_stage: Float64, dqr: Float64, illustrative: Boolean, family: String, made_kg: Float64,
    supplied_kg: Float64}
  average_stages: {company: String, rulebook: String, group: String, product_type: String, stage: String,
    module: String, indicator: String, mean: Float64, status: String}
  averages: {company: String, rulebook: String, group: String, product_type: String, method: String,
    indicator: String, unit: String, mean: Float64, status: String, reason: String, companies: Int64,
    sites: Int64, standard_deviation: Float64, range_low: Float64, range_high: Float64, spread: Float64,
    spread_status: String, market_share: Float64, dqr: Float64}
  benchmarks: {company: String, product_id: String, rulebook: String, variant: String, basis: String,
    scope: String, indicator: String, value: Float64, benchmark: Float64, ratio: Float64, comparable: Boolean,
    note: String, group: String}
  changes: {company: String, product_id: String, rulebook: String, variant: String, indicator: String,
    before: Float64, after: Float64, complete: Boolean, cause: String, delta: Float64}
  conformance: {company: String, product_id: String, rulebook: String, variant: String, check: String,
    verdict: String, section: String, value: Float64, detail: String}
  contents: {company: String, product_id: String, rulebook: String, variant: String, part: String,
    material: String, kg: Float64, share: Float64, function: String, cas_number: String, risk_phrases: String,
    hazardous: Boolean, svhc: Boolean}
  data_quality: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
    activity: String, location: String, dataset: String, version: String, share: Float64, most_relevant: Boolean,
    situation: Int64, option: Int64, compliant: Boolean, precision: Float64, time: Float64,
    geography: Float64, technology: Float64, dqr: Float64, limit: Float64, meets_matrix: Boolean}
  dataset_impacts: {dataset: String, version: String, name: String, location: String, method: String,
    module: String, scenario: String, indicator: String, value: Float64, unit: String, terminated: Boolean,
    source: String}
  dataset_links: {dataset: String, version: String, flow: String, flow_name: String, direction: String,
    amount: Float64, unit: String, status: String, provider: String, basis: String}
  dataset_properties: {dataset: String, version: String, kind: String, property: String, value: Float64,
    unit: String, formula: String}
  datasets: {dataset: String, version: String, name: String, other_names: String, location: String,
    type: String, subtype: String, unit: String, reference_amount: Float64, kg_per_unit: Float64,
    reference_year: Int64, valid_until: Int64, compliance: String, precision: Float64, time: Float64,
    geography: Float64, technology: Float64, methods: String, source: String}
  drift: {company: String, product_id: String, rulebook: String, variant: String, indicator: String,
    before: Float64, after: Float64, complete: Boolean, relative: Float64, flagged: Boolean}
  effects: {company: String, product_id: String, rulebook: String, variant: String, indicator: String,
    before: Float64, after: Float64, complete: Boolean, relative: Float64}
  finding_history: {company: String, severity: String, check: String, file: String, row: Int64,
    column: String, subject: String, message: String, product_id: String, rulebook: String,
    state: String, first_seen: String, waiver: String, waived_until: String}
  findings: {company: String, severity: String, check: String, file: String, row: Int64, column: String,
    subject: String, message: String, product_id: String, rulebook: String}
  footprints: {company: String, product_id: String, rulebook: String, variant: String, indicator: String,
    unit: String, value: Float64, normalised: Float64, weighted: Float64, complete: Boolean,
    value_excl_use_stage: Float64, normalised_excl_use_stage: Float64, weighted_excl_use_stage: Float64,
    value_use_stage: Float64, normalised_use_stage: Float64, weighted_use_stage: Float64}
  gaps: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
    activity: String, accepted: Boolean, reason: String}
  hotspots: {company: String, product_id: String, rulebook: String, variant: String, level: String,
    indicator: String, stage: String, item: String, share: Float64, in_rulebook: Boolean}
  inventory: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
    module: String, part: String, plant_id: String, intermediate: String, activity: String,
    variety: String, location: String, amount: Float64, unit: String, utilisation: Float64,
    dataset: String, version: String, dataset_amount: Float64, dataset_unit: String, adapted: String,
    proxy: Boolean, rule: String, section: String, source: String, impact_id: String}
  parameters: {company: String, product_id: String, rulebook: String, variant: String, parameter: String,
    value: Float64, text: String}
  part_results: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
    module: String, part: String, indicator: String, value: Float64, complete: Boolean}
  quality: {company: String, run_id: String, score: Float64, rows: Int64, new: Int64, open: Int64,
    resolved: Int64, waived: Int64}
  savings: {company: String, product_id: String, rulebook: String, variant: String, energy_mj: Float64,
    indicator: String, unit: String, value: Float64, complete: Boolean}
  savings_inventory: {company: String, product_id: String, rulebook: String, variant: String,
    stage: String, module: String, part: String, plant_id: String, intermediate: String, activity: String,
    variety: String, location: String, amount: Float64, unit: String, utilisation: Float64,
    dataset: String, version: String, dataset_amount: Float64, dataset_unit: String, adapted: String,
    proxy: Boolean, rule: String, section: String, source: String, impact_id: String}
  stage_results: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
    module: String, indicator: String, value: Float64, complete: Boolean, data_gap: Boolean,
    declared: Boolean}
  study_quality: {company: String, product_id: String, rulebook: String, variant: String, scope: String,
    precision: Float64, time: Float64, geography: Float64, technology: Float64, dqr: Float64,
    not_compliant_share: Float64}
  unit_impacts: {company: String, impact_id: String, indicator: String, value: Float64}
