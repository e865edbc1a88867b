document: Bau EPD PCR part B 2.22, Mineral foams (2022)

declared_unit_m3: {value: 1, section: "3.1"}

# The PCR leaves allocation to the programme's handbook, which is not included.
options:
  section: 3.9; the limit is that of the PEFCRs for Thermal Insulation v5.0, 4.2.3
  value: {revenue_allocation_above: 0.25, packaging_reuse: true, routes: [product]}

carbonation:
  section: "3.2"
  value: {co2_g_per_mol: 44, cao_g_per_mol: 56, practical_share: 0.95, per_kg_hydrated_lime: 0.594}

svhc_declared_above: {value: 0.001, section: "2.5"}
may_be_given_as_less_than: {value: 0.01, section: "2.5"}
explain_deviation_above: {value: 0.15, section: "6, Extension of an EPD"}

# Each indicator's ILCD type, and its disclaimer if it has one.
disclaimers:
  section: table 19
  value:
    GWP: [1, null]
    ODP: [1, null]
    PM: [1, null]
    AP: [2, null]
    EP-freshwater: [2, null]
    EP-marine: [2, null]
    EP-terrestrial: [2, null]
    POCP: [2, null]
    IRP: [2, 1]
    ADPE: [3, 2]
    ADPF: [3, 2]
    WDP: [3, 2]
    ETP-fw: [3, 2]
    HTP-c: [3, 2]
    HTP-nc: [3, 2]
    SQP: [3, 2]
