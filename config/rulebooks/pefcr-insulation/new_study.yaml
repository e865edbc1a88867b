# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 20
on_by_default: true
settings: |
  method: ef-3.1
  u_values: []  # further variants besides 0.14 W/m²K, such as [0.10, 0.20]

questions:
  required_columns: [products.density_kg_per_m3, products.lambda_w_per_mk,
                     products.service_life_years, recipes.distance_km]
  optional_columns: [products.transport_density_kg_per_m3, products.installation_loss,
                     products.european_end_of_life, recipes.delivered_in, recipes.uses,
                     recipes.reuse_rate, recipes.return_km, plants.service_life_years,
                     plants.average_output_t, production.co_product_of, production.revenue,
                     transport.lorry_volume_m3, transport.limited_by, transport.ends_at_retailer]

# The example cells are ILLUSTRATIVE, and their figures are invented.
sheets:
  variants:
    example: {product_id: P-100, variant: passive house, u_value: 0.1}
    only_for:
      rafter_width_m: &pitched_roof [cellulose_loose_fill]
      rafter_depth_m: *pitched_roof
      rafter_spacing_m: *pitched_roof
      bare_u_value: *pitched_roof
      structure_thickness_m: &flat_roof [eps_board, pu_board, cellular_glass_board]
      structure_lambda_w_per_mk: *flat_roof
      structure_material: *flat_roof
      structure_kg_per_m2: *flat_roof
  end_of_life:
    example: {product_id: P-100, recycling: 20%, verified_by: The verifier's name}
