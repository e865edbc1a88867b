document: Bau EPD PCR part B 2.22, Mineral foams (2022)

carbonation:
  section: "3.2"
  value: {co2_g_per_mol: 44, cao_g_per_mol: 56, practical_share: 0.95, per_kg_hydrated_lime: 0.594}
