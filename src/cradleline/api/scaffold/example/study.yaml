# ILLUSTRATIVE: the companies, products, datasets and settings of this study are invented.
format_version: 1
name: Illustrative example
publisher: Illustrative association
illustrative: true
report_date: 2026-06-30
year: 2025

rulebooks:
  pefcr-paints:
    method: ef-3.1
    storage_rdc:  # per kg of paint
      - {activity: electricity, amount: 0.004, unit: kWh}
      - {activity: heat_natural_gas, amount: 0.05, unit: MJ}
    storage_pos:
      - {activity: electricity, amount: 0.05, unit: kWh}
      - {activity: heat_natural_gas, amount: 0.6, unit: MJ}
    auxiliary_materials:  # per m² and paint job
      - {activity: paper, amount: 3, unit: g}
      - {activity: pe_film, amount: 2, unit: g}
    hot_water:
      - {activity: hot_water, amount: 0.2, unit: l}
  pefcr-insulation:
    method: ef-3.1
  epd-mineral-foam:
    method: en15804-a2-ef-3.1
  epd-norge-insulation:
    method: en15804-a1
    product_types: [eps_board]
  epd-coatings:  # not in a generated portfolio
    method: en15804-a2-ef-3.1
    product_types: [paint_outdoor_wood]
    borrow_scenarios_from: pefcr-paints
    landfill_energy_converted: 0
    location_based_electricity: true  # adds the variant location_based
  epd-insulation:  # not in a generated portfolio
    method: en15804-a2-ef-3.1
    product_types: [cellular_glass_board]
    borrow_scenarios_from: pefcr-insulation
    landfill_energy_converted: 0

sources:
  - {path: data/illustrative-epds.csv}
  - {path: data/illustrative-ilcd.zip, method: ef-3.1}

sector:
  market_t: {paint_indoor_wall: 70000}
  common_activities: [electricity]  # which country's mix a member uses is no secret

# uncertainty: {draws: 1000, seed: 1}  # adds intervals and levers, and lets you `compare` products

schedule: {cron: "0 2 * * 1", timezone: Europe/Berlin}  # for `cradleline serve`
