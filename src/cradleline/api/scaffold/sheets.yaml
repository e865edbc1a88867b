# What the questionnaire asks of whom. The tables and columns themselves are declared in tables/.
#
#   example   an ILLUSTRATIVE cell for a column. Its figures are invented
#   only_for  the columns that only some makers need. The others are for all
#   required  the columns that a rulebook requires although the table does not
#   needed_by who must fill in the sheet, where the table is not required of all
#
# Makers are named by rulebook or by product type, with * as a wildcard.
products:
  example: {product_id: P-100, name: Our product, density_kg_per_l: 1.45, coverage_m2_per_l: 9,
            voc_g_per_l: 4, dry_mass_g_per_kg: 590, quality_level: Q2, production_loss: 2.5%,
            density_kg_per_m3: 30, lambda_w_per_mk: 0.036, lambda_declared_w_per_mk: 0.035,
            service_life_years: 60, delivery_km: 300, transport_density_kg_per_m3: 30,
            installation_loss: 2%, european_end_of_life: "no", family: standard}
  only_for:
    density_kg_per_l: &paints [pefcr-paints]
    coverage_m2_per_l: *paints
    voc_g_per_l: *paints
    dry_mass_g_per_kg: *paints
    quality_level: *paints
    production_loss: *paints
    density_kg_per_m3: &not_paints [pefcr-insulation, epd-*]
    lambda_w_per_mk: *not_paints
    lambda_declared_w_per_mk: &norge [epd-norge-insulation]
    service_life_years: *not_paints
    delivery_km: &epds [epd-*]
    transport_density_kg_per_m3: *not_paints
    installation_loss: *not_paints
    european_end_of_life: &insulation [pefcr-insulation]
    family: *epds
  required:
    density_kg_per_l: *paints
    coverage_m2_per_l: *paints
    voc_g_per_l: *paints
    dry_mass_g_per_kg: *paints
    quality_level: *paints
    density_kg_per_m3: *insulation
    lambda_w_per_mk: *insulation
    service_life_years: *insulation
recipes:
  example: {product_id: P-100, material: calcium_carbonate, role: ingredient, amount: 12, unit: "%",
            distance_km: 300}
  only_for: {delivered_in: *insulation, uses: *not_paints, reuse_rate: *not_paints,
             return_km: *not_paints, retained: *epds}
  required: {distance_km: *not_paints}
plants:
  example: {plant_id: north, name: North works, country: DE}
  only_for: {service_life_years: *insulation, average_output_t: *insulation}
production:
  example: {plant_id: north, product_id: P-100, amount: 4200, unit: t}
  only_for: {co_product_of: *not_paints, revenue: *not_paints}
meters:
  example: {plant_id: north, activity: electricity, amount: 450000, unit: kWh}
fuels:
  example: {activity: heat_natural_gas, heating_value_mj_per_m3: 36.5, basis: net, source: Gas invoice}
compositions:
  example: {material: our_dispersion, component: tap_water, share: 50%}
transport:
  example: {product_id: P-100, cargo: calcium_carbonate, share: 100%, lorry_km: 60, train_km: 400}
  only_for: {lorry_volume_m3: *not_paints, limited_by: *not_paints, ends_at_retailer: *insulation}
electricity:
  example: {plant_id: north, source: supplier_product, activity: electricity_wind, amount: 200,
            unit: MWh, conveys_attributes: "yes", unique_claim: "yes", same_period: "yes"}
materials:
  example: {material: our_film, family: plastic, lhv_mj_per_kg: 40}
  only_for: {biogenic_carbon: *epds, renewable_share: *epds, feedstock: *norge, secondary_fuel: *epds,
             reactive_cao: &foams [epd-mineral-foam], hydrated_lime: *foams, function: *epds,
             cas_number: *epds, hazardous: *epds, risk_phrases: *norge, svhc: *epds}
ratings:
  example: {activity: electricity, technology: 2, precision: 2, comment: From invoices,
            company_technology: 1}
raw_material_packaging:
  example: {material: boric_acid, packaging: paper, amount: 8, unit: g/kg}
thicknesses:
  example: {product_id: P-100, thickness_m: 0.16}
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
sales:
  example: {product_id: P-100, country: NL, amount: 60%}
end_of_life:
  example: {product_id: P-100, recycling: 20%, verified_by: The verifier's name}
infrastructure:
  example: {plant_id: north, activity: building_hall, amount: 12000, unit: m2}
biocides:
  example: {product_id: P-100, substance: BIT, g_per_kg: 0.3}
  needed_by: *paints
paint_tests:
  example: {product_id: P-100, wet_scrub_loss_um: 12, wet_scrub_cycles: 200, koenig_seconds: 45,
            hand_cream_percent: 60, blistering: 0, cracking: 1, flaking: 0, chalking: 2,
            colour_change: 1.8, biocide_ppm: 1100, carrier: waterborne, volume_solids_percent: 36,
            pvc_percent: 18}
  only_for:
    wet_scrub_loss_um: &indoor_wall [paint_indoor_wall]
    wet_scrub_cycles: *indoor_wall
    wet_scrub_class: *indoor_wall
    koenig_seconds: &indoor_wood [paint_indoor_wood]
    koenig_swings: *indoor_wood
    hand_cream_percent: *indoor_wood
    blistering: &outdoor_wall [paint_outdoor_wall]
    cracking: *outdoor_wall
    flaking: *outdoor_wall
    chalking: *outdoor_wall
    colour_change: *outdoor_wall
    biocide_ppm: [paint_outdoor_*]
    carrier: &outdoor_wood [paint_outdoor_wood]
    volume_solids_percent: *outdoor_wood
    pvc_percent: *outdoor_wood
coverage_tests:
  example: {product_id: P-100, spreading_rate_m2_per_l: 10, contrast_ratio_percent: 98.2}
waste_routes:
  example: {waste: product, route: landfill, share: 100%, distance_km: 50, energy_converted: 0}
  needed_by: *epds
site_activities:
  example: {product_id: P-100, step: demolition, activity: diesel, amount: 0.1, unit: kg}
carbonation:
  example: {product_id: P-100, share_in_curing: 60%, curing_days: 21, evidence: Test report 12}
