# The example's results for the EPD rulebooks. Every amount is invented.
#
# Each activity takes the carbon dioxide of its process in processes.yaml, and these per kg of it.
per_kg_co2:
  en15804-a2-ef-3.1:
    {GWP-total: 1.1, GWP-fossil: 1.1, ODP: 1.0e-9, AP: 0.004, EP-freshwater: 2.0e-5, EP-marine: 0.001,
     EP-terrestrial: 0.01, POCP: 0.003, ADPE: 1.0e-6, ADPF: 12, WDP: 0.1, PM: 4.0e-8, IRP: 0.02,
     ETP-fw: 5, HTP-c: 2.0e-10, HTP-nc: 6.0e-9, SQP: 3, PERE: 1, PERT: 1, PENRE: 12, PENRT: 12,
     FW: 0.003, HWD: 1.0e-6, NHWD: 0.01, RWD: 1.0e-4, GWP-GHG: 1.1}
  en15804-a1:
    {GWP: 1.1, ODP: 1.0e-9, AP: 0.003, EP: 4.0e-4, POCP: 3.0e-4, NRM: 0.2, RM: 0.002, PENRE-oil: 16,
     PENRE-gas: 9, PENRE-coal: 2, PENRE-uranium: 1, PERE-hydro: 0.3, PERE-wind: 0.3,
     PERE-solar-biomass: 0.2, FW: 0.003, HWD: 1.0e-6, NHWD: 0.01}

activities:
  en15804-a2-ef-3.1: [cement, hydrated_lime, silica_sand, foaming_agent, tap_water, pallet, pe_film,
    electricity@DE, electricity_avoided, heat_natural_gas, heat_avoided, diesel, lorry,
    landfill_inert, sorting_inert, recycling_inert, incineration_wood, incineration_plastic,
    alkyd_resin, solvent_naphtha, propylene_glycol, paint_additive, titanium_dioxide,
    ground_calcium_carbonate, kaolin, tinplate, electricity@SE, process_water, waste_water,
    landfill_paint, incineration_paint, landfill_hazardous, incineration_hazardous, landfill_metal,
    incineration_metal, glass, glass_recycled, feldspar, soda_ash, carbon_black, corrugated_board,
    train, barge, landfill_plastic, landfill_paper, landfill_wood, incineration_paper,
    sorting_plastic, sorting_paper, sorting_wood, recycling_plastic, recycling_paper, recycling_wood,
    electricity_consumption_mix@SE]
  en15804-a1: [eps_beads, eps_beads_recycled, pe_film, tap_water, electricity@NL, electricity_wind,
    electricity_solar, electricity_avoided, heat_natural_gas, heat_avoided, diesel, lorry,
    incineration_plastic]

# Processes that only an EPD needs, in the form of processes.yaml.
processes:
  sorting_plastic: {per: 1000, co2: 20}
  sorting_paper: {per: 1000, co2: 10}
  sorting_wood: {per: 1000, co2: 10}
  electricity_consumption_mix@SE: {per: 3.6, unit: MJ, co2: 0.03}

# Emissions, for which the example holds no factors of the method.
emissions:
  en15804-a2-ef-3.1:
    co2_fossil_to_air: {GWP-total: 1, GWP-fossil: 1, GWP-GHG: 1}
    nox_to_air: {AP: 0.7, POCP: 1}
    nmvoc_to_air: {POCP: 1}
    ipbc_to_water: {ETP-fw: 20000}
    bit_to_water: {ETP-fw: 5000}
  en15804-a1:
    co2_fossil_to_air: {GWP: 1}
    pentane_to_air: {POCP: 0.4}

# On top of those: the energy in the material itself, in MJ per kg.
feedstock:
  pe_film: {PENRE: 42.47, PENRT: 42.47, PENRE-oil: 20}
  foaming_agent: {PENRE: 12, PENRT: 12}
  pallet: {PERE: 14, PERT: 14}
  corrugated_board: {PERE: 15.92, PERT: 15.92}
  alkyd_resin: {PERE: 15, PERT: 15, PENRE: 15, PENRT: 15}
  solvent_naphtha: {PENRE: 42, PENRT: 42}
  propylene_glycol: {PENRE: 22, PENRT: 22}
  paint_additive: {PENRE: 15, PENRT: 15}
