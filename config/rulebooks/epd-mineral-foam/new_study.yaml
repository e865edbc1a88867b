# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 30
settings: |
  method: en15804-a2-ef-3.1
  scope: cradle_to_grave

questions:
  optional_columns: [products.lambda_w_per_mk, materials.reactive_cao, materials.hydrated_lime]

# The example cells are ILLUSTRATIVE, and their figures are invented.
sheets:
  carbonation:
    example: {product_id: P-100, share_in_curing: 60%, curing_days: 21, evidence: Test report 12}
