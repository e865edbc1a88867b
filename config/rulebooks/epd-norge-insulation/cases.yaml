# Every amount is illustrative. The comments give the calculation by hand.
settings: {method: en15804-a1}
given:
  product: {product_type: glass_wool, density_kg_per_m3: 20, lambda_w_per_mk: 0.04,
            lambda_declared_w_per_mk: 0.035, service_life_years: 50, installation_loss: 0,
            delivery_km: 100}
  recipes: [{material: sand, role: ingredient, amount: 1, unit: kg/kg, distance_km: 50}]
  meters: [{activity: electricity, amount: 1000, unit: kWh}]
  site_activities: [{step: demolition, activity: diesel, amount: 0, unit: kg}]
  waste_routes: [{waste: product, route: landfill, distance_km: 40}]
  thicknesses: [{thickness_m: 0.07, density_kg_per_m3: 30}, {thickness_m: 0.14}]

cases:
  - name: The functional unit takes the design conductivity, and one replacement in 60 years
    expect:
      reference_flow_kg: 0.8  # 0.04 m × 20 kg/m³
      parameters: {replacements: 1}
      amounts:
        A1: {sand: 0.8 kg}
        B4: {sand: 0.8 kg, landfill_inert: 0.8 kg}

  - name: The declared unit takes the declared conductivity
    settings: {unit: declared}
    expect:
      reference_flow_kg: 0.7
      parameters:
        factor_at_0.07_m: 3  # 0.07 m × 30 kg/m³ ÷ 0.7 kg
        factor_at_0.14_m: 4
