document: PCR 2006:4, Insulation materials (EPD-Norge)

valid_until: {value: 2010-01-31, section: "1.1"}

product_types:
  section: 3.2 and 3.3
  value: [cellulose_loose_fill, eps_board, pu_board, cellular_glass_board, glass_wool, rock_wool,
          xps_board, phenolic_board, wood_wool, expanded_perlite, expanded_cork, wood_fibre,
          textile_insulation, other_insulation]

# The functional unit is the same at the design conductivity, for the building's life.
declared_unit:
  quantity: 1
  unit: m2
  resistance_m2k_per_w: 1
  conductivity: declared
  words: 1 m² with R = 1 m²K/W
  section: "5.1"
building_life_years: {value: 60, section: 5.1 and 5.2.3}

# Each stage with the EN 15804 modules that stand for its processes. D is the recovered energy.
stages:
  section: "5.2"
  value:
    product: [A1, A2, A3]
    construction: [A4, A5]
    building: [B1, B2, B4]
    end_of_life: [C1, C2, C3, C4, D]

options:
  section: "5.4"
  value: {revenue_allocation_above: null, packaging_reuse: true, routes: [product]}
sensitivity_above: {value: 0.2, section: "5.4"}

cut_off: {value: {mass: 0.02, energy: 0.01}, section: "5.3"}
data_age: {years: 10, section: 5.5.3}

# The tables of results, in their order.
indicators:
  section: "8.2"
  value:
    Resources:
      NRM: Non-renewable material resources
      RM: Renewable material resources
      PENRE-oil: Fossil oil
      PENRE-gas: Natural gas
      PENRE-coal: Coal
      PENRE-uranium: Uranium
      PERE-hydro: Hydropower
      PERE-wind: Wind power
      PERE-solar-biomass: Solar power and biomass
      FW: Potable water, as net fresh water
    Environmental impacts:
      GWP: Climate change
      ODP: Ozone depletion
      AP: Acidification
      EP: Eutrophication
      POCP: Photochemical oxidants
    Waste:
      NHWD: Non-hazardous waste
      HWD: Hazardous waste

epd:
  standards: ISO 14025 and ISO 21930  # section 1
  verified_to: ISO 21930  # section 8.1, table 2
  content: exact  # section 5.5.5
  asks_for_indoor_emissions: true  # section 5.2.3
  # Section 5.3.
  cut_off: >-
    Processes that together make up no more than 2% of the mass and 1% of the energy may be left
    out. That does not apply to hazardous and toxic substances.
  # Sections 1, 5.1 and 8.1.
  comparability: >-
    Declarations may be compared only as ISO 14025 allows, and only per functional unit. Those of
    different programmes may not be comparable.
  # Section 9.
  references:
    - "ISO 21930: Sustainability in building construction. Environmental declaration of building products"
    - "ISO 14025: Environmental labels and declarations. Type III environmental declarations. Principles and procedures"
    - "ISO 14044: Environmental management. Life cycle assessment. Requirements and guidelines"
    - "NS-EN 13172: Thermal insulation products. Evaluation of conformity"
    - "NS-EN ISO 10456: Building materials and products. Procedures for determining declared and design thermal values"
