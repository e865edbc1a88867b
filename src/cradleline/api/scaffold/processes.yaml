# The example's background datasets. Every amount is invented, to a plausible order of magnitude.
#
# A process gives its fossil carbon dioxide as `co2`. Its other exchanges are those of its profile,
# per kg of that carbon dioxide, and its own. All are for `per` units of the reference flow.
profiles:
  chemical: {crude_oil: 28, ch4_fossil_to_air: 0.005, so2_to_air: 0.003, nox_to_air: 0.002,
             nmvoc_to_air: 0.001, pm2_5_to_air: 1.0e-4, formaldehyde_to_air: 2.0e-6,
             halon_1301_to_air: 1.0e-9, carbon_14_to_air: 0.003, phosphate_to_water: 1.0e-4,
             copper: 8.0e-4, freshwater: 0.006, occupation_industrial: 0.005}
  mineral: {crude_oil: 14, ch4_fossil_to_air: 0.002, so2_to_air: 0.004, nox_to_air: 0.003,
            pm2_5_to_air: 4.0e-4, carbon_14_to_air: 0.005, phosphate_to_water: 1.0e-4,
            copper: 5.0e-4, freshwater: 0.008, occupation_industrial: 0.02}
  power: {crude_oil: 17, ch4_fossil_to_air: 0.002, so2_to_air: 0.001, nox_to_air: 0.001,
          pm2_5_to_air: 3.0e-5, carbon_14_to_air: 0.02, phosphate_to_water: 5.0e-6,
          copper: 1.0e-4, freshwater: 0.003, occupation_industrial: 0.005}
  fuel: {crude_oil: 15, ch4_fossil_to_air: 0.002, so2_to_air: 3.0e-4, nox_to_air: 0.002,
         nmvoc_to_air: 4.0e-4, pm2_5_to_air: 4.0e-5, halon_1301_to_air: 2.0e-10}
  treatment: {crude_oil: 0.5, nox_to_air: 4.0e-4, so2_to_air: 1.0e-4, pm2_5_to_air: 5.0e-6}

processes:
  tap_water: {profile: power, per: 1000, co2: 0.3, own: {freshwater: 1.1}}
  process_water: {profile: power, per: 1000, co2: 0.5, own: {freshwater: 1.2}}
  hot_water: {profile: fuel, per: 1000, co2: 14, own: {freshwater: 1.1}}
  styrene_acrylate_dispersion: {profile: chemical, co2: 1.5}
  alkyd_resin: {profile: chemical, co2: 2.2, own: {co2_luluc_to_air: 0.1}}
  solvent_naphtha: {profile: chemical, co2: 0.5, own: {crude_oil: 35}}
  propylene_glycol: {profile: chemical, co2: 3.1}
  ester_alcohol: {profile: chemical, co2: 2.6}
  paint_additive: {profile: chemical, co2: 2.9}
  titanium_dioxide: {profile: mineral, co2: 4.6, own: {so2_to_air: 0.04}}
  ground_calcium_carbonate: {profile: mineral, per: 1000, co2: 45}
  kaolin: {profile: mineral, per: 1000, co2: 280}
  polypropylene: {profile: chemical, co2: 1.7, own: {crude_oil: 25}}
  polypropylene_recycled: {profile: power, co2: 0.5}
  pe_film: {profile: chemical, co2: 2.1, own: {crude_oil: 20}}
  tinplate: {profile: mineral, co2: 2.4}
  paper: {profile: power, co2: 0.8, own: {occupation_forest: 1.5}}
  pallet: {profile: fuel, co2: 0.2, own: {occupation_forest: 2}}
  eps_beads: {profile: chemical, co2: 2.2, own: {crude_oil: 20}}
  eps_beads_recycled: {profile: power, co2: 0.5}
  newspaper: {profile: power, co2: 0.4, own: {occupation_forest: 1.8}}
  boric_acid: {profile: mineral, co2: 0.8}
  magnesium_sulphate: {profile: mineral, co2: 0.3}
  calcium_carbonate: {profile: mineral, per: 1000, co2: 45}
  mdi: {profile: chemical, co2: 2.8}
  polyester_polyol: {profile: chemical, co2: 1.9}
  pentane: {profile: chemical, co2: 1.1, own: {crude_oil: 35}}
  flame_retardant: {profile: chemical, co2: 2.4}
  aluminium: {profile: mineral, co2: 8.5}
  glass: {profile: mineral, co2: 0.3}
  glass_recycled: {profile: power, co2: 0.05}
  silica_sand: {profile: mineral, per: 1000, co2: 30}
  feldspar: {profile: mineral, per: 1000, co2: 60}
  soda_ash: {profile: mineral, co2: 0.9}
  carbon_black: {profile: chemical, co2: 2.3}
  corrugated_board: {profile: power, co2: 0.9, own: {occupation_forest: 1.5}}
  corrugated_board_recycled: {profile: power, co2: 0.6}
  bitumen: {profile: chemical, co2: 0.4, own: {crude_oil: 32}}
  bitumen_vapour_barrier: {profile: chemical, co2: 0.6, own: {crude_oil: 25}}
  pu_glue: {profile: chemical, co2: 3.0}
  vapour_barrier: {profile: chemical, co2: 2.2}
  sublayer: {profile: chemical, co2: 2.4}
  tape: {profile: chemical, co2: 2.6}
  osb: {profile: fuel, co2: 0.4, own: {occupation_forest: 1.6}}
  timber: {profile: fuel, co2: 0.15, own: {occupation_forest: 2}}
  galvanised_steel: {profile: mineral, co2: 2.6}
  galvanised_steel_recycled: {profile: power, co2: 0.6}
  hot_rolled_steel: {profile: mineral, co2: 2.0}
  steel_sheet_forming: {profile: power, co2: 0.2}
  building_concrete_frame: {profile: mineral, co2: 0.2}
  building_office: {profile: mineral, co2: 0.3}
  building_steel_frame: {profile: mineral, co2: 0.9}
  sodium_silicate: {profile: mineral, co2: 0.5}
  monoethylene_glycol: {profile: chemical, co2: 1.6}
  diatomaceous_earth: {profile: mineral, co2: 0.7}
  cement: {profile: mineral, co2: 0.8}
  hydrated_lime: {profile: mineral, co2: 0.95}
  foaming_agent: {profile: chemical, co2: 1.8}
  sorting_inert: {profile: fuel, per: 1000, co2: 3, treats: true}
  recycling_inert: {profile: power, per: 1000, co2: 2, treats: true}
  electricity_wind: {profile: mineral, per: 3.6, unit: MJ, co2: 0.01}
  electricity_solar: {profile: mineral, per: 3.6, unit: MJ, co2: 0.04}
  heat_lpg: {profile: fuel, unit: MJ, co2: 0.075}
  heat_light_fuel_oil: {profile: fuel, unit: MJ, co2: 0.085}
  heat_wood: {profile: fuel, unit: MJ, co2: 0.005, own: {pm2_5_to_air: 3.0e-5}}
  train: {profile: power, unit: t*km, co2: 0.025, includes: fuel}
  barge: {profile: fuel, unit: t*km, co2: 0.03, includes: fuel}
  electricity: {profile: power, per: 3.6, unit: MJ, co2: 0.40, location: RER}
  electricity@DE: {profile: power, per: 3.6, unit: MJ, co2: 0.58}
  electricity@NL: {profile: power, per: 3.6, unit: MJ, co2: 0.49}
  electricity@SE: {profile: power, per: 3.6, unit: MJ, co2: 0.06}
  electricity@IT: {profile: power, per: 3.6, unit: MJ, co2: 0.44}
  electricity_avoided: {profile: power, per: 3.6, unit: MJ, co2: 0.40, location: RER}
  heat_natural_gas: {profile: fuel, unit: MJ, co2: 0.068}
  heat_avoided: {profile: fuel, unit: MJ, co2: 0.068}
  diesel: {profile: fuel, co2: 3.6, includes: combustion}
  light_fuel_oil: {profile: fuel, co2: 3.6, includes: combustion}
  lpg: {profile: fuel, co2: 3.4, includes: combustion}
  lorry: {profile: fuel, unit: t*km, co2: 0.06, includes: fuel, utilisation: 0.85}
  car: {profile: fuel, unit: km, co2: 0.19, includes: fuel}
  waste_water: {profile: power, per: 1000, co2: 0.6, treats: true, own: {phosphate_to_water: 0.003}}
  landfill_paint: {profile: treatment, per: 1000, co2: 30, treats: true, own: {ch4_biogenic_to_air: 15}}
  incineration_paint: {profile: treatment, per: 1000, co2: 1100, treats: true}
  landfill_hazardous: {profile: treatment, per: 1000, co2: 120, treats: true}
  incineration_hazardous: {profile: treatment, per: 1000, co2: 1900, treats: true}
  landfill_plastic: {profile: treatment, per: 1000, co2: 30, treats: true, includes: transport}
  landfill_paper: {profile: treatment, per: 1000, co2: 30, treats: true, own: {ch4_biogenic_to_air: 35}}
  landfill_wood: {profile: treatment, per: 1000, co2: 30, treats: true, own: {ch4_biogenic_to_air: 25}}
  landfill_metal: {profile: treatment, per: 1000, co2: 15, treats: true}
  landfill_inert: {profile: treatment, per: 1000, co2: 15, treats: true}
  incineration_plastic: {profile: treatment, per: 1000, co2: 2500, treats: true}
  incineration_paper: {profile: treatment, per: 1000, co2: 40, treats: true}
  incineration_wood: {profile: treatment, per: 1000, co2: 30, treats: true}
  incineration_metal: {profile: treatment, per: 1000, co2: 20, treats: true}
  recycling_plastic: {profile: power, co2: 0.5, treats: true}
  recycling_paper: {profile: power, co2: 0.6, treats: true}
  recycling_wood: {profile: power, co2: 0.03, treats: true}
  recycling_metal: {profile: power, co2: 0.6, treats: true}
