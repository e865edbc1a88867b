# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 40
lists_product_types: true
settings: |
  method: en15804-a1
  unit: functional

questions:
  optional_columns: [products.lambda_w_per_mk, products.lambda_declared_w_per_mk,
                     materials.feedstock, materials.risk_phrases]
