# The names under which documents show this rulebook's own parameters, in the form of
# ../en15804/names.yaml. The wording is Cradleline's own.
parameters:
  coverage_m2_per_l: [Coverage, m2/l]
  coverage_basis: [Basis of the coverage]
  voc_g_per_l: [VOC content, g/l]
  dry_mass_g_per_kg: [Dry mass, g/kg]
  production_loss: [Production loss, kg/kg]
  film_kg: [Dry film, kg]
  voc_kg: [VOC to air on application, kg]
  other_solvent_kg: [Other solvent that evaporates, kg]
  water_kg: [Water that evaporates, kg]
  thinner_kg: [VOC to air from thinners added on site, kg]
  voc_from_landfill_kg: [VOC to air from landfilled leftovers, kg]
  leached_in_use_kg: [Biocides to fresh water in use, kg]
