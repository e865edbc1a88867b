# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
products:
  product_id: {type: text, required: true}
  name: {type: text, optional: true}
  product_type:
    type: name
    required: true
    choices: [paint_indoor_wall, paint_indoor_wood, paint_outdoor_wall, paint_outdoor_wood,
      cellulose_loose_fill, eps_board, pu_board, cellular_glass_board, glass_wool, rock_wool,
      xps_board, phenolic_board, wood_wool, wood_fibre, expanded_cork, expanded_perlite, textile_insulation,
      other_insulation, mineral_foam, mineral_foam_in_situ, intermediate, other]
  density_kg_per_l: {type: number, optional: true}
  coverage_m2_per_l: {type: number, optional: true}
  voc_g_per_l: {type: number, optional: true}
  dry_mass_g_per_kg: {type: number, optional: true}
  quality_level:
    type: code
    optional: true
    choices: [Q1, Q2, Q3, Q4]
  production_loss: {type: fraction, optional: true}
  density_kg_per_m3: {type: number, optional: true}
  lambda_w_per_mk: {type: number, optional: true}
  lambda_declared_w_per_mk: {type: number, optional: true}
  service_life_years: {type: number, optional: true}
  delivery_km: {type: number, optional: true}
  transport_density_kg_per_m3: {type: number, optional: true}
  installation_loss: {type: fraction, optional: true}
  european_end_of_life: {type: yes or no, optional: true}
  family: {type: name, optional: true}
recipes:
  product_id: {type: text, required: true}
  plant_id: {type: text, optional: true}
  material: {type: name, required: true}
  role:
    type: name
    required: true
    choices: [ingredient, packaging]
  amount: {type: number, required: true}
  unit:
    type: unit
    required: true
    choices: [kg/kg, '%', g/kg, mg/kg, kg/t, g/t, t/t, kg/m3, g/l, kg/l]
  recycled_content: {type: fraction, optional: true}
  distance_km: {type: number, optional: true}
  delivered_in:
    type: name
    optional: true
    choices: [big_bag, bulk]
  uses: {type: number, optional: true}
  reuse_rate: {type: fraction, optional: true}
  retained: {type: fraction, optional: true}
  return_km: {type: number, optional: true}
plants:
  plant_id: {type: text, required: true}
  name: {type: text, optional: true}
  country: {type: country, required: true}
  service_life_years: {type: number, optional: true}
  average_output_t: {type: number, optional: true}
production:
  plant_id: {type: text, required: true}
  product_id: {type: text, required: true}
  year: {type: integer, required: true}
  amount: {type: number, required: true}
  unit:
    type: unit
    required: true
    choices: [kg, g, mg, t, tonne, tonnes, Mg, m3, l, litre, litres, hl]
  co_product_of: {type: text, optional: true}
  revenue: {type: number, optional: true}
meters:
  plant_id: {type: text, required: true}
  year: {type: integer, required: true}
  product_id: {type: text, optional: true}
  activity: {type: name, required: true}
  amount: {type: number, required: true}
  unit:
    type: unit
    required: true
    choices: [kg, g, mg, t, tonne, tonnes, Mg, MJ, kJ, GJ, TJ, Wh, kWh, MWh, GWh, m3, l, litre,
      litres, hl, m2, ha, m2*a, m2a, km, m, tkm, t*km, kgkm, kg*km, kBq, Bq, item]
transport:
  product_id: {type: text, required: true}
  cargo: {type: name, required: true}
  share: {type: fraction, optional: true}
  lorry_km: {type: number, optional: true}
  train_km: {type: number, optional: true}
  barge_km: {type: number, optional: true}
  lorry_type: {type: integer, optional: true}
  load_rate: {type: fraction, optional: true}
  empty_returns: {type: fraction, optional: true}
  lorry_volume_m3: {type: number, optional: true}
  limited_by:
    type: name
    optional: true
    choices: [volume, mass]
  ends_at_retailer: {type: yes or no, optional: true}
electricity:
  plant_id: {type: text, required: true}
  year: {type: integer, required: true}
  product_id: {type: text, optional: true}
  source:
    type: name
    required: true
    choices: [on_site, supplier_product, supplier_mix]
  activity: {type: name, required: true}
  amount: {type: number, optional: true}
  unit:
    type: unit
    optional: true
    choices: [MJ, kJ, GJ, TJ, Wh, kWh, MWh, GWh]
  conveys_attributes: {type: yes or no, optional: true}
  unique_claim: {type: yes or no, optional: true}
  same_period: {type: yes or no, optional: true}
  certificates_sold: {type: yes or no, optional: true}
  exported: {type: number, optional: true}
  surplus:
    type: name
    optional: true
    choices: [subdivision, substitution]
materials:
  material: {type: name, required: true}
  family:
    type: name
    optional: true
    choices: [plastic, paper, wood, metal, inert]
  a: {type: fraction, optional: true}
  quality_in: {type: fraction, optional: true}
  quality_out: {type: fraction, optional: true}
  lhv_mj_per_kg: {type: number, optional: true}
  substitutes: {type: name, optional: true}
  biogenic_carbon: {type: fraction, optional: true}
  renewable_share: {type: fraction, optional: true}
  feedstock:
    type: name
    optional: true
    choices: [oil, gas, coal]
  secondary_fuel: {type: yes or no, optional: true}
  reactive_cao: {type: fraction, optional: true}
  hydrated_lime: {type: fraction, optional: true}
  function: {type: text, optional: true}
  cas_number: {type: text, optional: true}
  hazardous: {type: yes or no, optional: true}
  risk_phrases: {type: text, optional: true}
  svhc: {type: yes or no, optional: true}
ratings:
  activity: {type: name, optional: true}
  situation: {type: integer, optional: true}
  technology: {type: number, optional: true}
  precision: {type: number, optional: true}
  location: {type: country, optional: true}
  geography: {type: number, optional: true}
  comment: {type: text, optional: true}
thicknesses:
  product_id: {type: text, required: true}
  thickness_m: {type: number, required: true}
variants:
  product_id: {type: text, required: true}
  variant: {type: text, required: true}
  u_value: {type: number, optional: true}
  thickness_m: {type: number, optional: true}
  sold_in: {type: country, optional: true}
  rafter_width_m: {type: number, optional: true}
  rafter_depth_m: {type: number, optional: true}
  rafter_spacing_m: {type: number, optional: true}
  bare_u_value: {type: number, optional: true}
  structure_thickness_m: {type: number, optional: true}
  structure_lambda_w_per_mk: {type: number, optional: true}
  structure_material: {type: name, optional: true}
  structure_kg_per_m2: {type: number, optional: true}
sales:
  product_id: {type: text, required: true}
  country: {type: country, required: true}
  amount: {type: percent, required: true}
end_of_life:
  product_id: {type: text, required: true}
  recycling: {type: fraction, required: true}
  energy_recovery: {type: fraction, optional: true}
  verified_by: {type: text, required: true}
infrastructure:
  plant_id: {type: text, required: true}
  activity: {type: name, required: true}
  amount: {type: number, required: true}
  unit:
    type: unit
    required: true
    choices: [kg, g, mg, t, tonne, tonnes, Mg, MJ, kJ, GJ, TJ, Wh, kWh, MWh, GWh, m3, l, litre,
      litres, hl, m2, ha, m2*a, m2a, km, m, tkm, t*km, kgkm, kg*km, kBq, Bq, item]
biocides:
  product_id: {type: text, required: true}
  substance: {type: name, required: true}
  g_per_kg: {type: number, required: true}
paint_tests:
  product_id: {type: text, required: true}
  wet_scrub_loss_um: {type: number, optional: true}
  wet_scrub_cycles:
    type: integer
    optional: true
    choices: ['200', '40']
  wet_scrub_class: {type: integer, optional: true}
  koenig_seconds: {type: number, optional: true}
  koenig_swings: {type: number, optional: true}
  hand_cream_percent: {type: percent, optional: true}
  blistering: {type: number, optional: true}
  cracking: {type: number, optional: true}
  flaking: {type: number, optional: true}
  chalking: {type: number, optional: true}
  colour_change: {type: number, optional: true}
  biocide_ppm: {type: number, optional: true}
  carrier:
    type: name
    optional: true
    choices: [waterborne, solventborne]
  volume_solids_percent: {type: percent, optional: true}
  pvc_percent: {type: percent, optional: true}
coverage_tests:
  product_id: {type: text, required: true}
  spreading_rate_m2_per_l: {type: number, required: true}
  contrast_ratio_percent: {type: percent, required: true}
waste_routes:
  product_id: {type: text, optional: true}
  scenario: {type: text, optional: true}
  waste: {type: name, required: true}
  route:
    type: name
    required: true
    choices: [incineration, recycling, reuse, landfill]
  share: {type: fraction, optional: true}
  distance_km: {type: number, required: true}
  end_of_waste: {type: yes or no, optional: true}
  r1_value: {type: number, optional: true}
  energy_converted: {type: fraction, optional: true}
  electricity_efficiency: {type: fraction, optional: true}
  heat_efficiency: {type: fraction, optional: true}
  end_of_waste_in:
    type: code
    optional: true
    choices: [C1, C2, C3]
  substitutes: {type: name, optional: true}
  quality: {type: fraction, optional: true}
  collected:
    type: name
    optional: true
    choices: [separately, mixed]
site_activities:
  product_id: {type: text, required: true}
  step:
    type: name
    required: true
    choices: [installation, use, maintenance, demolition]
  activity: {type: name, required: true}
  amount: {type: number, required: true}
  unit:
    type: unit
    required: true
    choices: [kg, g, mg, t, tonne, tonnes, Mg, MJ, kJ, GJ, TJ, Wh, kWh, MWh, GWh, m3, l, litre,
      litres, hl, m2, ha, m2*a, m2a, km, m, tkm, t*km, kgkm, kg*km, kBq, Bq, item]
carbonation:
  product_id: {type: text, required: true}
  share_in_curing: {type: fraction, required: true}
  share_in_use: {type: fraction, optional: true}
  curing_days: {type: number, required: true}
  evidence: {type: text, required: true}
bindings:
  activity: {type: name, required: true}
  location: {type: country, optional: true}
  dataset: {type: dataset id, required: true}
  factor: {type: number, optional: true}
  utilisation: {type: fraction, optional: true}
  includes:
    type: names
    optional: true
    choices: [fuel, combustion, transport, energy_credit, biogenic_carbon, infrastructure]
  proxy: {type: yes or no, optional: true}
  comment: {type: text, optional: true}
  method:
    type: text
    optional: true
    choices: [ef-2.0, ef-3.0, ef-3.1, en15804-a1, en15804-a2-ef-3.0, en15804-a2-ef-3.1]
  module: {type: code, optional: true}
  scenario: {type: text, optional: true}
  parameters: {type: text, optional: true}
  electricity_dataset: {type: dataset id, optional: true}
  transport_dataset: {type: dataset id, optional: true}
  transport_tkm: {type: number, optional: true}
links:
  dataset: {type: dataset id, optional: true}
  flow: {type: dataset id, required: true}
  provider: {type: dataset id, required: true}
  factor: {type: number, optional: true}
  comment: {type: text, optional: true}
waivers:
  check: {type: name, required: true}
  subject: {type: text, optional: true}
  reason: {type: text, required: true}
  expires: {type: date, required: true}
impact_table:
  dataset: {type: dataset id, required: true}
  name: {type: text, optional: true}
  location: {type: text, optional: true}
  unit: {type: unit, required: true}
  method:
    type: text
    required: true
    choices: [ef-2.0, ef-3.0, ef-3.1, en15804-a1, en15804-a2-ef-3.0, en15804-a2-ef-3.1]
  version: {type: text, optional: true}
  reference_year: {type: integer, optional: true}
  valid_until: {type: integer, optional: true}
  compliance:
    type: name
    optional: true
    choices: [ef, ilcd_entry_level]
  precision: {type: number, optional: true}
  time: {type: number, optional: true}
  geography: {type: number, optional: true}
  technology: {type: number, optional: true}
  module: {type: code, optional: true}
  scenario: {type: text, optional: true}
  climate_change: {type: number, optional: true}
  climate_change_fossil: {type: number, optional: true}
  climate_change_biogenic: {type: number, optional: true}
  climate_change_luluc: {type: number, optional: true}
  ozone_depletion: {type: number, optional: true}
  human_toxicity_cancer: {type: number, optional: true}
  human_toxicity_non_cancer: {type: number, optional: true}
  particulate_matter: {type: number, optional: true}
  ionising_radiation: {type: number, optional: true}
  photochemical_ozone_formation: {type: number, optional: true}
  acidification: {type: number, optional: true}
  eutrophication_terrestrial: {type: number, optional: true}
  eutrophication_freshwater: {type: number, optional: true}
  eutrophication_marine: {type: number, optional: true}
  ecotoxicity_freshwater: {type: number, optional: true}
  land_use: {type: number, optional: true}
  water_use: {type: number, optional: true}
  resource_use_fossils: {type: number, optional: true}
  resource_use_minerals_metals: {type: number, optional: true}
  GWP: {type: number, optional: true}
  ODP: {type: number, optional: true}
  AP: {type: number, optional: true}
  EP: {type: number, optional: true}
  POCP: {type: number, optional: true}
  ADPE: {type: number, optional: true}
  ADPF: {type: number, optional: true}
  PERE: {type: number, optional: true}
  PERM: {type: number, optional: true}
  PERT: {type: number, optional: true}
  PENRE: {type: number, optional: true}
  PENRM: {type: number, optional: true}
  PENRT: {type: number, optional: true}
  SM: {type: number, optional: true}
  RSF: {type: number, optional: true}
  NRSF: {type: number, optional: true}
  FW: {type: number, optional: true}
  HWD: {type: number, optional: true}
  NHWD: {type: number, optional: true}
  RWD: {type: number, optional: true}
  CRU: {type: number, optional: true}
  MFR: {type: number, optional: true}
  MER: {type: number, optional: true}
  EEE: {type: number, optional: true}
  EET: {type: number, optional: true}
  NRM: {type: number, optional: true}
  RM: {type: number, optional: true}
  PENRE-oil: {type: number, optional: true}
  PENRE-gas: {type: number, optional: true}
  PENRE-coal: {type: number, optional: true}
  PENRE-uranium: {type: number, optional: true}
  PERE-hydro: {type: number, optional: true}
  PERE-wind: {type: number, optional: true}
  PERE-solar-biomass: {type: number, optional: true}
  GWP-total: {type: number, optional: true}
  GWP-fossil: {type: number, optional: true}
  GWP-biogenic: {type: number, optional: true}
  GWP-luluc: {type: number, optional: true}
  EP-freshwater: {type: number, optional: true}
  EP-marine: {type: number, optional: true}
  EP-terrestrial: {type: number, optional: true}
  WDP: {type: number, optional: true}
  PM: {type: number, optional: true}
  IRP: {type: number, optional: true}
  ETP-fw: {type: number, optional: true}
  HTP-c: {type: number, optional: true}
  HTP-nc: {type: number, optional: true}
  SQP: {type: number, optional: true}
  GWP-GHG: {type: number, optional: true}
flow_map:
  source_flow: {type: dataset id, required: true}
  target_flow: {type: dataset id, required: true}
  factor: {type: number, optional: true}
  comment: {type: text, optional: true}
substitutions:
  material: {type: name, required: true}
  replacement: {type: name, required: true}
  share: {type: fraction, optional: true}
  factor: {type: number, optional: true}
  recycled_content: {type: fraction, optional: true}
  product_type:
    type: name
    optional: true
    choices: [paint_indoor_wall, paint_indoor_wood, paint_outdoor_wall, paint_outdoor_wood,
      cellulose_loose_fill, eps_board, pu_board, cellular_glass_board, glass_wool, rock_wool,
      xps_board, phenolic_board, wood_wool, wood_fibre, expanded_cork, expanded_perlite, textile_insulation,
      other_insulation, mineral_foam, mineral_foam_in_situ, intermediate, other]
