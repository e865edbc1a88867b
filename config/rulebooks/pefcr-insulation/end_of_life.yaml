# Shares of recycled content, recycling and energy recovery. The rest is landfilled.
document: PEFCRs for Thermal Insulation v5.0

european_energy_recovery: {value: {non_mineral: 0.45, mineral: 0}, section: table 13}

energy_recovery_by_country:
  section: table 14
  value: {AT: 1, BE: 1, BG: 0.07, HR: 0.05, CY: 0, CZ: 0.28, DK: 1, EE: 0.65, FI: 0.77, FR: 0.54,
          DE: 1, GR: 0, HU: 0.27, IE: 0.72, IT: 0.45, LV: 0.06, LI: 1, LT: 0.33, LU: 1, MT: 0,
          NL: 1, "NO": 0.94, PL: 0.25, PT: 0.41, RO: 0.20, SK: 0.36, SI: 0.53, ES: 0.24, SE: 1,
          CH: 1, GB: 0.43}

# Neither table has inert materials, which follow the mineral products of table 13.
packaging:
  section: table 15
  value:
    plastic: {r1: 0, r2: 0.2884, r3: 0.3220}
    paper: {r1: 0.88, r2: 0.7461, r3: 0.1149}
    wood: {r1: 0, r2: 0.30, r3: 0.3168}
    metal: {r1: 0, r2: 0.7360, r3: 0.1195}
    inert: {r1: 0, r2: 0, r3: 0}
ancillaries:
  section: table 16
  value:
    plastic: {r1: 0, r2: 0, r3: 0.4525}
    wood: {r1: 0, r2: 0.38, r3: 0.2806}
    metal: {r1: 0.107, r2: 0.95, r3: 0.0226}
    inert: {r1: 0, r2: 0, r3: 0}
