# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 50
settings: |
  method: en15804-a2-ef-3.1
  # A PEFCR's scenarios can stand in for those that a company does not give.
  borrow_scenarios_from:  # to borrow them, write $lenders
  landfill_energy_converted:  # with borrowed scenarios: the share of energy that a landfill converts

questions:
  required_tables: [biocides]
  optional_columns: [products.coverage_m2_per_l, products.production_loss, materials.volatile,
                     biocides.leached, biocides.leached_in_landfill, site_activities.per,
                     waste_routes.electricity_mj_per_kg, waste_routes.heat_mj_per_kg]
