# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
check_study: {company: String, severity: String, check: String, file: String, row: Int64, column: String,
  subject: String, message: String, product_id: String, rulebook: String}
compare_runs: {company: String, product_id: String, rulebook: String, variant: String, indicator: String,
  before: Float64, after: Float64, complete: Boolean, cause: String, delta: Float64}
explain_figure: {company: String, product_id: String, rulebook: String, variant: String, stage: String,
  module: String, part: String, plant_id: String, intermediate: String, activity: String, variety: String,
  location: String, amount: Float64, unit: String, utilisation: Float64, dataset: String, version: String,
  dataset_amount: Float64, dataset_unit: String, adapted: String, proxy: Boolean, rule: String,
  section: String, source: String, per_dataset_unit: Float64, contribution: Float64}
find_datasets: {dataset: String, version: String, name: String, other_names: String, location: String,
  type: String, subtype: String, unit: String, reference_amount: Float64, kg_per_unit: Float64,
  reference_year: Int64, valid_until: Int64, compliance: String, precision: Float64, time: Float64,
  geography: Float64, technology: Float64, methods: String, source: String}
monitor_study, first: {company: String, severity: String, check: String, file: String, row: Int64,
  column: String, subject: String, message: String, product_id: String, rulebook: String, first_seen: String,
  state: String, waiver: String, waived_until: String}
monitor_study, second: {company: String, run_id: String, score: Float64, rows: Int64, new: Int64,
  open: Int64, resolved: Int64, waived: Int64}
suggest_bindings: {company: String, method: String, activity: String, location: String, unit: String,
  rank: Int64, dataset: String, name: String, dataset_location: String, dataset_unit: String,
  preference: String, note: String}
