# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 45
lists_product_types: true
settings: |
  method: en15804-a2-ef-3.1
  # A PEFCR's scenarios can stand in for those that a company does not give.
  borrow_scenarios_from:  # to borrow them, write $lenders
  landfill_energy_converted:  # with borrowed scenarios: the share of energy that a landfill converts

questions:
  optional_columns: [products.lambda_declared_w_per_mk, site_activities.per,
                     thicknesses.density_kg_per_m3]
