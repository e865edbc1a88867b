# Every amount is illustrative. The comments give the calculation by hand, by section 3.2.
given:
  product: {product_type: mineral_foam, density_kg_per_m3: 100, service_life_years: 80,
            installation_loss: 0, delivery_km: 100}
  recipes:
    - {material: cement, role: ingredient, amount: 0.56, unit: kg/kg, distance_km: 50}
    - {material: hydrated_lime, role: ingredient, amount: 0.1, unit: kg/kg, distance_km: 50}
    - {material: tap_water, role: ingredient, amount: 0.6, unit: kg/kg}
  materials: [{material: cement, reactive_cao: 50%}]
  meters: [{activity: electricity, amount: 100, unit: kWh}]
  site_activities: [{step: demolition, activity: diesel, amount: 0, unit: kg}]
  waste_routes: [{waste: product, route: landfill, distance_km: 40}]

cases:
  - name: A panel takes up carbon dioxide as it cures, and the rest in use
    given:
      carbonation: [{share_in_curing: 25%, curing_days: 14, evidence: Illustrative report}]
    expect:
      reference_flow_kg: 100
      # 56 kg × 50% × 44/56 × 0.95 + 10 kg × 0.594
      parameters: {carbonation_maximum_kg: 26.84}
      amounts:
        A3: {GWP-fossil: -6.71 kg}
        B1: {GWP-fossil: -20.13 kg}

  - name: Without evidence, a foam that is made on site takes it all up in use
    given:
      product: {product_type: mineral_foam_in_situ}
    expect:
      findings: [carbonation_evidence]
      amounts:
        A4: {lorry: 12.6 tkm}  # 126 kg of wet mix × 100 km
        A5: {GWP-fossil: 0}
        B1: {GWP-fossil: -26.84 kg}
