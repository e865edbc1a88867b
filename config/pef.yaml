# What the PEF category rules share. The insulation PEFCR prints it most fully.
document: PEFCRs for Thermal Insulation v5.0

energy_recovery:
  section: table 17
  value: {b: 0, heat: 0.31, electricity: 0.101}
