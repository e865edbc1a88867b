# Plausible ranges for the tables `variants` and `end_of_life`. They are Cradleline's own, and have the form of
# config/monitoring.yaml. PI is the PEFCRs for Thermal Insulation v5.0.

# PI 5.4: U from 0.10 to 0.33. PI 5.3.1: rafters of 0.045 by 0.14 m, 0.6 m apart, and a bare U of 3.77.
# PI 6.3.1: a structure of 0.12 m at 2.1 W/mK.
variant_u_value: {table: variants, column: u_value, label: U-value, unit: W/m²K, min: 0.05, max: 0.9}
variant_thickness: {table: variants, column: thickness_m, label: thickness, unit: m, min: 0.04, max: 0.8}
rafter_width: {table: variants, column: rafter_width_m, label: rafter width, unit: m, min: 0.025, max: 0.2}
rafter_depth: {table: variants, column: rafter_depth_m, label: rafter depth, unit: m, min: 0.06, max: 0.5}
rafter_spacing: {table: variants, column: rafter_spacing_m, label: rafter spacing, unit: m, min: 0.25, max: 1.5}
bare_roof_u_value: {table: variants, column: bare_u_value, label: U-value of the bare roof, unit: W/m²K, min: 1, max: 7}
structure_thickness: {table: variants, column: structure_thickness_m, label: structure's thickness, unit: m,
  min: 5.0e-4, max: 0.5}
structure_conductivity: {table: variants, column: structure_lambda_w_per_mk, label: structure's conductivity,
  unit: W/mK, min: 0.08, max: 60}
structure_mass: {table: variants, column: structure_kg_per_m2, label: structure's mass, unit: kg/m², min: 4, max: 1200}

own_recycling_rate: {table: end_of_life, column: recycling, label: recycling rate, min: 0.0101, allows_zero: true}
own_recovery_rate: {table: end_of_life, column: energy_recovery, label: rate of energy recovery,
  min: 0.0101, allows_zero: true}
