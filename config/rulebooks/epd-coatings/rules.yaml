# The numbers and names that the code of this rulebook uses. Its form as an EPD is in rulebook.yaml.
document: PEFCR Decorative Paints v1.0

contrast_ratio_percent: {value: 98, section: annex 5}
voc_flow: {value: nmvoc_to_air, section: annex 3}

# The film and the leftovers are treated by landfill_paint, incineration_paint and sorting_paint.
waste_family: {value: paint, section: Cradleline's own name}

# The ingredients that evaporate, unless `volatile` in a company's `materials` says otherwise.
solvents:
  section: Cradleline's own classification, model-labelled
  value: [solvent, solvent_naphtha, white_spirit, naphtha, turpentine, xylene, toluene,
          propylene_glycol, monoethylene_glycol, diethylene_glycol, butyl_glycol, butyl_diglycol,
          methoxypropanol, dipropylene_glycol_methyl_ether, ester_alcohol, coalescent, ethanol,
          methanol, isopropanol, butanol, benzyl_alcohol, acetone, methyl_ethyl_ketone,
          ethyl_acetate, butyl_acetate]
