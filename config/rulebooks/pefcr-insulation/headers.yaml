# The words in which people head the columns of `variants`. The lists are model-labelled,
# and have the form of config/headers.yaml.
columns:
  u_value: {unit: W/m2K, quantity: transmittance, implied: true, words: [U-Wert, valeur U]}
  bare_u_value: {unit: W/m2K, quantity: transmittance, implied: true}
  rafter_width_m: {unit: m, quantity: length, words: [rafter width, Sparrenbreite]}
  rafter_depth_m: {unit: m, quantity: length, words: [rafter depth, Sparrenhöhe]}
  rafter_spacing_m: {unit: m, quantity: length, words: [rafter spacing, Sparrenabstand]}
  structure_thickness_m: {unit: m, quantity: length, words: [structure thickness]}
  structure_lambda_w_per_mk: {unit: W/mK, quantity: conductivity, words: [structure lambda]}
  structure_kg_per_m2: {unit: kg/m2, quantity: mass_per_area, words: [structure mass]}
