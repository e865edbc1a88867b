document: Bau EPD PCR part B 2.22, Mineral foams (2022)

declared_unit_m3: {value: 1, section: "3.1"}

# The PCR leaves allocation to the programme's handbook, which is not included.
options:
  section: 3.9; the limit is that of the PEFCRs for Thermal Insulation v5.0, 4.2.3
  value: {revenue_allocation_above: 0.25, packaging_reuse: true, routes: [product]}

carbonation:
  section: "3.2"
  value: {co2_g_per_mol: 44, cao_g_per_mol: 56, practical_share: 0.95, per_kg_hydrated_lime: 0.594}

explain_deviation_above: {value: 0.15, section: "6, Extension of an EPD"}
