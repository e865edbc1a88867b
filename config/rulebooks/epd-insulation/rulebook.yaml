# EPDs of any thermal insulation, on the EN 15804+A2 rules that the mineral foam PCR prints.
# It has no default scenario, because EN 16783 and the programmes' PCRs are not available here.
title: EN 15804+A2 for thermal insulation
source: Bau EPD PCR part B 2.22, Mineral foams (2022)
statement: The text of EN 16783 was not available, and no conformity with it is claimed.

declared_unit:
  quantity: 1
  unit: m2
  resistance_m2k_per_w: 1
  section: Cradleline's own choice, as in PCR 2006:4 (EPD-Norge), 5.1
study_may_choose_conductivity: true
further_units:
  - {unit: m3, section: "3.1"}
  - {unit: m2, at_listed_thicknesses: true, section: Cradleline's own choice}

product_types: [cellulose_loose_fill, eps_board, pu_board, cellular_glass_board, glass_wool,
                rock_wool, xps_board, phenolic_board, wood_wool, wood_fibre, expanded_cork,
                expanded_perlite, textile_insulation, other_insulation, mineral_foam,
                mineral_foam_in_situ]
new_product_types:
  pu_foam_in_situ: Polyurethane foam that is sprayed or dispensed at the building
  other_insulation_in_situ: Any other thermal insulation that is mixed and cured at the building
made_on_site: [mineral_foam_in_situ, pu_foam_in_situ, other_insulation_in_situ]
installed_by_machine: [cellulose_loose_fill, mineral_foam_in_situ, pu_foam_in_situ,
                       other_insulation_in_situ]
needed_for_use_stage: [service_life_years]

modules:
  section: "3.2"
  mandatory: [A1, A2, A3, C1, C2, C3, C4, D]
  optional: [A4, A5, B1, B2]
  default_options: [A4, A5]

allocation:
  section: 3.9; the limit is that of the PEFCRs for Thermal Insulation v5.0, 4.2.3
  by_revenue_above: 0.25

review:
  mandatory_data: 3.2 and 4
  mandatory_indicators: tables 16 to 20
  proxies: "3.4"
  data_gaps: "3.5"
  expired_datasets: "3.7"
  comparative_claim: "3.10"

epd:
  content: ranges  # section 2.5

layout:
  more_tables:
    - name: Thermal resistance
      title: The layer that gives R = 1 m²K/W
      parameters:
        - {label: Thermal conductivity taken, parameter: conductivity_w_per_mk, unit: W/mK}
        - {label: Design or declared value, parameter: conductivity_text}
        - {label: Thickness, parameter: thickness_m, unit: m}
        - {label: Mass, parameter: reference_flow_kg, unit: kg}
      notes:
        - The carbon dioxide that cement and lime take up again is not counted.
