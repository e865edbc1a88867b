# Parameters of the Circular Footprint Formula by material.
# `a` shares burdens and credits between the supplier and the user of a recycled material, and
# `quality` is that of the secondary material relative to the primary one.
document: PEFCRs for Thermal Insulation v5.0

materials:
  section: table 17
  value:
    polypropylene: {a: 0.5, quality: 0.9}
    hdpe: {a: 0.5, quality: 0.9}
    pet: {a: 0.5, quality: 0.9}
    pe_film: {a: 0.5, quality: 0.75}
    corrugated_board: {a: 0.2, quality: 0.85}
    paper: {a: 0.2, quality: 0.85}
    pallet: {a: 0.8, quality: 1}
    tinplate: {a: 0.2, quality: 1}
    steel: {a: 0.2, quality: 1}
    aluminium: {a: 0.2, quality: 1}

# No material of table 17 has a higher quality, so this gives recycled content the least credit.
other_materials:
  section: table 17 for the quality; PEFCR Guidance 6.3, 7.18, for A
  value: {a: 0.5, quality: 1}
