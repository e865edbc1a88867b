# What a study is checked against. The activities stand for the datasets that the tables name.
document: PEFCRs for Thermal Insulation v5.0
unit: the insulation of 1 m² of roof, at its U-value, for 50 years
sections: {mandatory_data: 5.10.1 and 6.10.1, company_dataset: 4.1.4.1, data_needs: 4.1.4.2,
           study_dqr: 4.1.4.7, proxies: 4.1.4.6, data_gaps: 4.1.3 and 4.1.4.6,
           expired_datasets: table 7, rulebook_valid: title page, comparative_claim: 5.3.1 and 6.3.1}
company_stages: ["1", "3", 5a, 5b]
manufacturing: 5a

most_relevant:
  pitched_roof:
    section: 5.7, 5.8 and table 22
    categories: [climate_change, land_use, particulate_matter, resource_use_fossils,
                 resource_use_minerals_metals]
    stages: ["1", "2", 5a, "7", "12"]
    processes:
      "1": [newspaper, boric_acid, aluminium_sulphate, magnesium_sulphate]
      "2": [osb, sublayer, vapour_barrier, galvanised_steel]
      5a: [electricity, heat_natural_gas, building_concrete_frame, building_office, building_steel_frame]
      5b: [pe_film]
      "7": [lorry]
      "12": [incineration_plastic, incineration_wood, incineration_paper, landfill_paper, landfill_wood]
  flat_roof:
    section: 6.7, 6.8 and table 28
    categories: [climate_change, resource_use_fossils, particulate_matter, photochemical_ozone_formation]
    stages: ["1", "2", 5a, "7", "12"]
    processes:
      "1": [polyurethane_foam, mdi, eps_beads, polyester_polyol, feldspar]
      "2": [bitumen, bitumen_vapour_barrier, pu_glue]
      5a: [heat_natural_gas, electricity, direct flows, incineration_plastic]
      "7": [lorry]
      "12": [incineration_plastic]

checklist:
  section: annex 2
  value: [summary, product, company, boundary, processes, wastes, activity_data, datasets, gaps,
          assumptions, scope, category, dataset_dqr, study_dqr]
