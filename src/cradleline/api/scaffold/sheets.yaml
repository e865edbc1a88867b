# How the questionnaire shows the tables that several rulebooks read. What a rulebook asks for, and
# the sheets of its own tables, are in its new_study.yaml.
#
#   example     an ILLUSTRATIVE cell for a column. Its figures are invented
#   on_request  the columns that appear only if a rulebook asks for them. The others are for all
#   suggests    the kinds of standard activity that a column's drop-down list offers
products:
  example: {product_id: P-100, name: Our product, density_kg_per_l: 1.45, coverage_m2_per_l: 9,
            voc_g_per_l: 4, dry_mass_g_per_kg: 590, quality_level: Q2, production_loss: 2.5%,
            density_kg_per_m3: 30, lambda_w_per_mk: 0.036, lambda_declared_w_per_mk: 0.035,
            service_life_years: 60, delivery_km: 300, transport_density_kg_per_m3: 30,
            installation_loss: 2%, european_end_of_life: "no", family: standard}
  on_request: [density_kg_per_l, coverage_m2_per_l, voc_g_per_l, dry_mass_g_per_kg, quality_level,
               production_loss, density_kg_per_m3, lambda_w_per_mk, lambda_declared_w_per_mk,
               service_life_years, delivery_km, transport_density_kg_per_m3, installation_loss,
               european_end_of_life, family]
recipes:
  example: {product_id: P-100, material: calcium_carbonate, role: ingredient, amount: 12, unit: "%",
            distance_km: 300}
  on_request: [delivered_in, uses, reuse_rate, return_km, retained]
  suggests: {material: &materials [material, packaging, water]}
plants:
  example: {plant_id: north, name: North works, country: DE}
  on_request: [service_life_years, average_output_t]
production:
  example: {plant_id: north, product_id: P-100, amount: 4200, unit: t}
  on_request: [co_product_of, revenue]
meters:
  example: {plant_id: north, activity: electricity, amount: 450000, unit: kWh}
  suggests: {activity: [energy, fuel, water, waste, treatment, emission]}
fuels:
  example: {activity: heat_natural_gas, heating_value_mj_per_m3: 36.5, basis: net, source: Gas invoice}
compositions:
  example: {material: our_dispersion, component: tap_water, share: 50%}
  suggests: {component: *materials}
transport:
  example: {product_id: P-100, cargo: calcium_carbonate, share: 100%, lorry_km: 60, train_km: 400}
  on_request: [lorry_volume_m3, limited_by, ends_at_retailer]
electricity:
  example: {plant_id: north, source: supplier_product, activity: electricity_wind, amount: 200,
            unit: MWh, conveys_attributes: "yes", unique_claim: "yes", same_period: "yes"}
materials:
  example: {material: our_film, family: plastic, lhv_mj_per_kg: 40}
  on_request: [biogenic_carbon, renewable_share, feedstock, secondary_fuel, reactive_cao,
               hydrated_lime, volatile, function, cas_number, hazardous, risk_phrases, svhc]
ratings:
  example: {activity: electricity, technology: 2, precision: 2, comment: From invoices,
            company_technology: 1}
raw_material_packaging:
  example: {material: boric_acid, packaging: paper, amount: 8, unit: g/kg}
  suggests: {material: *materials, packaging: *materials}
thicknesses:
  example: {product_id: P-100, thickness_m: 0.16}
sales:
  example: {product_id: P-100, country: NL, amount: 60%}
infrastructure:
  example: {plant_id: north, activity: building_hall, amount: 12000, unit: m2}
biocides:
  example: {product_id: P-100, substance: BIT, g_per_kg: 0.3, leached: 0, leached_in_landfill: 100%}
  on_request: [leached, leached_in_landfill]
  suggests: {substance: [substance]}
coverage_tests:
  example: {product_id: P-100, spreading_rate_m2_per_l: 10, contrast_ratio_percent: 98.2}
waste_routes:
  example: {waste: product, route: landfill, share: 100%, distance_km: 50, energy_converted: 0}
site_activities:
  example: {product_id: P-100, step: demolition, activity: diesel, amount: 0.1, unit: kg, per: m3}
declarations:
  example: {product_id: P-100, owner: Our company, logo: images/logo.png, issue_date: "2026-06-30",
            technical_data: "Reaction to fire: A1; Water vapour resistance factor: 3",
            waste_codes: 17 06 04, fuel: Diesel, payload_t: 24}
