title: Bau EPD PCR part B 2.22, Mineral foams (2022)
source: Bau EPD PCR part B 2.22, Mineral foams (2022)

declared_unit: {quantity: 1, unit: m3, section: "3.1"}

product_types: [mineral_foam, mineral_foam_in_situ]
made_on_site: [mineral_foam_in_situ]
needed_for_use_stage: [service_life_years]

modules:
  section: 3.2 and 4.3
  mandatory: [A1, A2, A3, C1, C2, C3, C4, D]
  optional: [A4, A5, B1, B2, B3, B4, B5, B6, B7]
  need_no_data: [B1, B2, B3, B4, B5, B6, B7]  # B1 holds the carbonation, and nothing else

# The PCR leaves allocation to the programme's handbook, which is not included.
allocation:
  section: 3.9; the limit is that of the PEFCRs for Thermal Insulation v5.0, 4.2.3
  by_revenue_above: 0.25

drift: {section: "6, Extension of an EPD", limit: 0.15}

review:
  mandatory_data: 3.2 and 4
  mandatory_indicators: tables 16 to 20
  proxies: "3.4"
  data_gaps: "3.5"
  expired_datasets: "3.7"
  rulebook_valid: title page
  comparative_claim: "3.10"

epd:
  content: ranges  # section 2.5

# The tables of the PCR, in its order and with its numbers.
layout:
  tables:
    - {table: technical_data, title: "Tables 2 and 4: technical data and service life"}
    - {table: content, title: "Table 3: base materials, and packaging"}
    - {table: declared_unit, title: "Table 5: declared unit"}
    - {table: modules, title: "Table 6: declared life cycle stages"}
    - {table: transport, title: "Table 7: transport to the building site (A4)"}
    - {table: installation, title: "Table 8: installation (A5)"}
    # The PCR wants the evidence on carbonation in the project report, not in the EPD.
    - name: Use
      title: Use stage and carbonation
      parameters:
        - {label: Reference service life, parameter: service_life_years, unit: years}
        - label: Reactive ingredients
          parameter: reactive_share
          unit: kg/kg
          confidential: true
        - label: Practical maximum uptake
          parameter: carbonation_maximum_kg
          unit: kg CO2
          confidential: true
        - label: Uptake in curing (A3, or A5 in situ)
          parameter: carbonation_in_curing_kg
          unit: kg CO2
          confidential: true
        - {label: Uptake in use (B1), parameter: carbonation_in_use_kg, unit: kg CO2}
        - label: Time of curing
          parameter: curing_days
          unit: days
          confidential: true
        - {label: Evidence, parameter: carbonation_evidence_text}
      notes: [No material or energy flows in B2 to B7.]
    - {table: end_of_life, title: "Table 14: disposal (C1 to C4)"}
    - table: potential
      title: "Table 15: reuse, recovery and recycling potential (D)"
      notes:
        - Nothing arises in B2 to B5.
        - Waste of modules A1 to A3 counts as an output flow, and earns nothing in module D.
    - environmental_impacts
    - additional_impacts
    - use_of_resources
    - {table: disclaimers, title: "Table 19: disclaimers"}
    - waste_and_outputs
    - {table: biogenic_carbon, title: "Table 21: biogenic carbon at the factory gate"}
    - per_kg
    - programme

# The use stage holds nothing but carbonation (section 4.3).
blowing_agents: []
