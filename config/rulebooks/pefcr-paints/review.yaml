# What a study is checked against. The activities stand for the datasets that the tables name.
document: PEFCR Decorative Paints v1.0
unit: 1 m² of substrate, protected and decorated for 50 years at 98% opacity
sections: {mandatory_data: "5.1", company_dataset: 5.4.1, data_needs: "5.5", study_dqr: "5.7",
           proxies: "5.6", data_gaps: 5.3 and 5.6, expired_datasets: "5.5", rulebook_valid: title page,
           comparative_claim: "3.6"}
company_stages: [1a, 1b, 1c, 1d, 2a]
manufacturing: 2a

most_relevant:
  paint_indoor_wall:
    section: tables 4.1 and 4.2
    categories: [climate_change, particulate_matter, acidification, resource_use_fossils]
    stages: [1a, 1b, 1c, 1d, 4a, 4b, 4c, 5a, 5b]
    processes: {1a: [titanium_dioxide, styrene_acrylate_dispersion, paint_additive],
                1b: [pallet, polypropylene], 2a: [electricity], 3b: [heat_natural_gas],
                3d: [heat_natural_gas], 4b: [car], 5b: [landfill_paint]}
  paint_indoor_wood:
    section: tables 4.3 and 4.4
    categories: [climate_change, particulate_matter, photochemical_ozone_formation, acidification,
                 resource_use_fossils]
    stages: [1a, 1b, 1c, 1d, 4a, 4b, 4c]
    processes: {1a: [titanium_dioxide, styrene_acrylate_dispersion, propylene_glycol, paint_additive,
                     sodium_silicate],
                1b: [pallet, polypropylene], 2a: [electricity], 4b: [car, direct flows],
                5b: [incineration_paint]}
  paint_outdoor_wall:
    section: tables 4.5 and 4.6
    categories: [climate_change, particulate_matter, acidification, resource_use_fossils]
    stages: [1a, 1b, 1c, 1d, 4a, 4b, 4c, 5a, 5b]
    processes: {1a: [titanium_dioxide, styrene_acrylate_dispersion, paint_additive],
                1b: [pallet, polypropylene], 2a: [electricity], 4b: [car], 5b: [landfill_paint]}
  paint_outdoor_wood:
    section: tables 4.7 and 4.8
    categories: [climate_change, particulate_matter, acidification, photochemical_ozone_formation,
                 resource_use_fossils]
    stages: [1a, 1b, 1c, 1d, 4a, 4b, 4c]
    processes: {1a: [titanium_dioxide, alkyd_resin, solvent_naphtha], 1b: [pallet, polypropylene],
                4b: [car, direct flows], 5b: [incineration_paint]}

checklist:
  section: annex 1
  value: [summary, product, company, boundary, processes, wastes, activity_data, datasets, gaps,
          assumptions, scope, category, dataset_dqr, study_dqr, coverage_report, durability_report]
