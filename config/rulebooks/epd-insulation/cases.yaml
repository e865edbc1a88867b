# Every amount is illustrative. The comments give the calculation by hand.
given:
  product: {product_type: glass_wool, density_kg_per_m3: 20, lambda_w_per_mk: 0.035,
            installation_loss: 5%, delivery_km: 200}
  production: [{amount: 1000, unit: kg}]
  recipes:
    - {material: sand, role: ingredient, amount: 1, unit: kg/kg, distance_km: 100}
    - {material: pe_film, role: packaging, amount: 0.02, unit: kg/kg, distance_km: 500}
  meters:
    - {activity: electricity, amount: 2000, unit: kWh}
  site_activities:
    - {step: demolition, activity: diesel, amount: 0.1, unit: kg, per: m3}
  waste_routes:
    - {waste: product, route: landfill, distance_km: 50, energy_converted: 0}
    - {waste: packaging, route: incineration, distance_km: 100, end_of_waste: no, r1_value: 0.7,
       electricity_efficiency: 10%, heat_efficiency: 30%}

cases:
  - name: A mineral wool, module by module
    expect:
      reference_flow_kg: 0.7  # 0.035 W/mK × 1 m²K/W × 20 kg/m³
      incomplete: []
      amounts:
        A1: {sand: 0.7 kg}
        A2: {lorry: 0.07 tkm}
        A3: {electricity: 1.4 kWh, pe_film: 0.014 kg, lorry: 0.007 tkm}
        A4: {lorry: 0.1428 tkm}  # 0.714 kg × 200 km
        A5: {sand: 0.035 kg, landfill_inert: 0.035 kg, incineration_plastic: 0.0147 kg}
        C1: {diesel: 0.0035 kg}  # 0.1 kg/m³ × 0.035 m³
        C2: {lorry: 0.035 tkm}
        C4: {landfill_inert: 0.7 kg}
        D: {heat_avoided: -0.187293 MJ}  # 0.0147 kg × 42.47 MJ/kg × 30%

  - name: The factors per m³ and for thicknesses, one of which has its own density
    given:
      thicknesses: [{thickness_m: 0.05, density_kg_per_m3: 28}, {thickness_m: 0.14}]
    expect:
      factors:
        1 m³: 28.5714  # 20 kg ÷ 0.7 kg
        1 m² at a thickness of 0.05 m: 2  # 0.05 m × 28 kg/m³ ÷ 0.7 kg
        1 m² at a thickness of 0.14 m: 4
      findings: [factor_by_mass]

  - name: A study may take the declared conductivity
    settings: {conductivity: declared}
    given:
      product: {lambda_declared_w_per_mk: 0.032}
    expect: {reference_flow_kg: 0.64}

  - name: No conductivity is assumed
    given:
      product: {lambda_w_per_mk: null}
    expect: {rejected: needs the lambda_w_per_mk}

  - name: No end of life is assumed
    given: {waste_routes: []}
    expect: {rejected: has no end of life}

  - name: No delivery, installation, use or demolition is assumed
    settings: {scope: with_options, options: [A4, A5, B1]}
    given:
      product: {product_type: cellulose_loose_fill, delivery_km: null, service_life_years: 50}
      site_activities: []
    expect:
      incomplete: [A4, A5, B1, C1]

  - name: A foam that is made on site is delivered with its water
    given:
      product: {product_type: mineral_foam_in_situ, density_kg_per_m3: 200, lambda_w_per_mk: 0.06}
      recipes:
        - {material: cement, role: ingredient, amount: 0.8, unit: kg/kg, distance_km: 100}
        - {material: tap_water, role: ingredient, amount: 0.5, unit: kg/kg}
    expect:
      reference_flow_kg: 12
      amounts:
        A4: {lorry: 3.12 tkm}  # 12 kg × 1.3 × 200 km
        C4: {landfill_inert: 12 kg}

  - name: Biogenic carbon enters in A1 and leaves in C4
    given:
      product: {product_type: wood_fibre, density_kg_per_m3: 50, lambda_w_per_mk: 0.04}
      recipes:
        - {material: timber, role: ingredient, amount: 1, unit: kg/kg, distance_km: 50}
      materials: [{material: timber, biogenic_carbon: 0.45}]
    expect:
      parameters: {biogenic_carbon_in_product_kg: 0.9}
      amounts:
        A1: {GWP-biogenic: -3.3 kg}  # 2 kg × 0.45 × 44/12
        C4: {GWP-biogenic: 3.3 kg}

  - name: A faced foam gets no factors for thicknesses, and must account for its blowing agent
    given:
      product: &foam {product_type: pu_board, density_kg_per_m3: 40, lambda_w_per_mk: 0.025,
                      service_life_years: 50}
      recipes: &foam_recipe
        - {material: mdi, role: ingredient, amount: 0.91, unit: kg/kg, distance_km: 100}
        - {material: aluminium, role: ingredient, amount: 0.05, unit: kg/kg, distance_km: 100}
        - {material: pentane, role: ingredient, amount: 0.05, unit: kg/kg, distance_km: 100,
           retained: 80%}
      thicknesses: [{thickness_m: 0.06}, {thickness_m: 0.12}]
    expect:
      factors: {1 m³: 40, 1 m² at a thickness of 0.12 m: null}
      incomplete: [C1]
      findings: [facing_does_not_scale, blowing_agent_in_use]

  - name: A blowing agent leaves in use and on demolition
    settings: {scope: with_options, options: [B1]}
    given:
      product: *foam
      recipes: *foam_recipe
      site_activities:
        - {step: use, activity: pentane_to_air, amount: 10, unit: g, per: kg}
        - {step: demolition, activity: pentane_to_air, amount: 30, unit: g, per: kg}
        - {step: demolition, activity: diesel, amount: 0, unit: kg}
    expect:
      incomplete: []
      amounts:
        B1: {pentane_to_air: 0.01 kg}
        C1: {pentane_to_air: 0.03 kg}

  - name: A foam cannot emit more blowing agent than it holds
    given:
      product: *foam
      recipes: *foam_recipe
      site_activities:
        - {step: use, activity: pentane_to_air, amount: 20, unit: g, per: kg}
        - {step: demolition, activity: pentane_to_air, amount: 30, unit: g, per: kg}
    expect: {rejected: holds only 0.04 kg}
