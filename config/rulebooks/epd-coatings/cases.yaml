# Every amount is illustrative. The comments give the calculation by hand.
# A kg of this stain is 0.7 kg of film, 250 g/L ÷ 1.25 kg/L = 0.2 kg of VOC, and 0.1 kg of water.
given:
  product: {product_type: other_coating, density_kg_per_l: 1.25, voc_g_per_l: 250,
            dry_mass_g_per_kg: 700, coverage_m2_per_l: 10, production_loss: 0,
            installation_loss: 0, delivery_km: 0}
  recipes:
    - {material: alkyd_resin, role: ingredient, amount: 45, unit: "%", distance_km: 100}
    - {material: white_spirit, role: ingredient, amount: 20, unit: "%", distance_km: 100}
    - {material: titanium_dioxide, role: ingredient, amount: 25, unit: "%", distance_km: 100}
    - {material: tap_water, role: ingredient, amount: 10, unit: "%"}
    - {material: tinplate, role: packaging, amount: 80, unit: g/kg, distance_km: 100}
  materials:
    - {material: alkyd_resin, lhv_mj_per_kg: 30, renewable_share: 50%, biogenic_carbon: 0.3}
    - {material: white_spirit, lhv_mj_per_kg: 43, renewable_share: 0, biogenic_carbon: 0}
  meters: [{activity: electricity, amount: 100, unit: kWh}]
  biocides: [{substance: IPBC, g_per_kg: 0}]
  site_activities: [{step: demolition, activity: diesel, amount: 0, unit: kg}]
  waste_routes:
    - {waste: product, route: landfill, distance_km: 50, energy_converted: 0}
    - {waste: installation_waste, route: landfill, distance_km: 50, energy_converted: 0}
    - {waste: packaging, route: landfill, distance_km: 50}

cases:
  - name: The solvent leaves on application with its energy, and only the film reaches module C
    expect:
      reference_flow_kg: 1
      incomplete: []
      factors: {1 m² at the product's coverage: 0.125}  # 1.25 kg/L ÷ 10 m²/L
      parameters: {film_kg: 0.7, voc_kg: 0.2, water_kg: 0.1}
      amounts:
        A5: {nmvoc_to_air: 0.2 kg, PENRM: -8.6 MJ, GWP-biogenic: 0}  # 0.2 kg × 43 MJ/kg
        C2: {lorry: 0.035 tkm}
        C4: {landfill_paint: 0.7 kg, GWP-biogenic: 0.495 kg}  # 0.45 kg × 0.3 × 44/12

  - name: The production loss raises the ingredients, and leftovers are made and treated in A5
    given:
      product: {production_loss: 4%, installation_loss: 10%}
    expect:
      factors: {1 m² at the product's coverage: 0.125}
      amounts:
        A1: {alkyd_resin: 0.468 kg}
        # The landfilled leftovers give off their VOC too.
        A5: {alkyd_resin: 0.0468 kg, landfill_paint: 0.1 kg, nmvoc_to_air: 0.22 kg}

  - name: A biocide leaches in use by the share that the company gives
    given:
      biocides: [{substance: IPBC, g_per_kg: 2, leached: 75%, leached_in_landfill: 100%}]
    expect:
      amounts:
        B1: {ipbc_to_water: 1.5 g}
        C4: {ipbc_to_water: 0.5 g, landfill_paint: 0.6985 kg}

  - name: Without that share, B1 is incomplete
    given:
      biocides: [{substance: IPBC, g_per_kg: 2}]
    expect:
      incomplete: [B1]

  - name: More VOC than can evaporate is rejected
    given:
      product: {voc_g_per_l: 400}
    expect:
      rejected: leaves only 30.0% to evaporate
