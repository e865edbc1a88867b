# The representative paints. Ingredients are in percent, and biocides in g/kg.
document: PEFCR Decorative Paints v1.0
paints:
  paint_indoor_wall:
    section: table 3.3
    value:
      properties: {density_kg_per_l: 1.43, coverage_m2_per_l: 9.5, voc_g_per_l: 5.184, dry_mass_g_per_kg: 578.5, quality_level: Q2}
      ingredients: {tap_water: 31.25, styrene_acrylate_dispersion: 21, titanium_dioxide: 10.9,
                    ground_calcium_carbonate: 27.15, kaolin: 4.25, propylene_glycol: 0.4, paint_additive: 5.05}
      biocides: {bit: 0.5}
  paint_indoor_wood:
    section: table 3.4
    value:
      properties: {density_kg_per_l: 1.21, coverage_m2_per_l: 9.8, voc_g_per_l: 70.21, dry_mass_g_per_kg: 376.7, quality_level: Q2}
      ingredients: {tap_water: 41.4, titanium_dioxide: 21.7, styrene_acrylate_dispersion: 21.2,
                    propylene_glycol: 5.8, sodium_silicate: 6.4, paint_additive: 3}
      biocides: {bit: 0.4}
  paint_outdoor_wall:
    section: table 3.5
    value:
      properties: {density_kg_per_l: 1.3, coverage_m2_per_l: 7, voc_g_per_l: 6.5, dry_mass_g_per_kg: 557, quality_level: Q2}
      ingredients: {tap_water: 20.3, ground_calcium_carbonate: 17, titanium_dioxide: 12.8,
                    styrene_acrylate_dispersion: 43, ester_alcohol: 2, monoethylene_glycol: 0.5, paint_additive: 4.4}
      biocides: {bit: 0.5}
  paint_outdoor_wood:
    section: table 3.6
    value:
      properties: {density_kg_per_l: 1.36, coverage_m2_per_l: 9.5, voc_g_per_l: 349.5, dry_mass_g_per_kg: 743, quality_level: Q2}
      ingredients: {alkyd_resin: 41, solvent_naphtha: 17, titanium_dioxide: 19.5,
                    ground_calcium_carbonate: 16.5, diatomaceous_earth: 3, paint_additive: 3}
      biocides: {bit: 0.25, ipbc: 0.25}
