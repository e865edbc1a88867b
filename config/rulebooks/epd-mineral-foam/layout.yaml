# The tables of the PCR, in its order and with its numbers.
tables:
  - {table: technical_data, title: "Tables 2 and 4: technical data and service life"}
  - {table: content, title: "Table 3: base materials, and packaging"}
  - {table: declared_unit, title: "Table 5: declared unit"}
  - {table: modules, title: "Table 6: declared life cycle stages"}
  - {table: transport, title: "Table 7: transport to the building site (A4)"}
  - {table: installation, title: "Table 8: installation (A5)"}
  - name: Use
    title: Use stage and carbonation
    parameters:
      - {label: Reference service life, parameter: service_life_years, unit: years}
      - {label: Reactive ingredients, parameter: reactive_share, unit: kg/kg}
      - {label: Practical maximum uptake, parameter: carbonation_maximum_kg, unit: kg CO2}
      - label: Uptake in curing (A3, or A5 in situ)
        parameter: carbonation_in_curing_kg
        unit: kg CO2
      - {label: Uptake in use (B1), parameter: carbonation_in_use_kg, unit: kg CO2}
      - {label: Time of curing, parameter: curing_days, unit: days}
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
