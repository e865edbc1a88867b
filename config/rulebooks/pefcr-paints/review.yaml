# What a study is checked against. The activities stand for the datasets that the tables name.
document: PEFCR Decorative Paints v1.0
sections: {mandatory_data: "5.1", company_dataset: 5.4.1, data_needs: "5.5", study_dqr: "5.7",
           proxies: "5.6", data_gaps: 5.3 and 5.6, expired_datasets: "5.5", rulebook_valid: title page,
           comparative_claim: "3.6", mandatory_indicators: "3.5", packaging: 3.4 and 6.1,
           default_scenarios: 3.6 and 6}
company_stages: [1a, 1b, 1c, 1d, 2a]
manufacturing: 2a
fixed_stages: [3a, 3b, 3c, 3d, 4a, 4b, 4c, 5a, 5b]  # the generic European downstream scenario
packaging: {stage: 1b, required: true}

life_cycle_stages:  # table 3.8
  "1": {name: Raw materials, sub_stages: [1a, 1b, 1c, 1d]}
  "2": {name: Manufacturing, sub_stages: [2a]}
  "3": {name: Distribution, sub_stages: [3a, 3b, 3c, 3d]}
  "4": {name: Use, sub_stages: [4a, 4b, 4c]}
  "5": {name: End of life, sub_stages: [5a, 5b]}

# Each stage and process has the impact categories that the tables list it for.
most_relevant:
  paint_indoor_wall:
    section: tables 4.1 and 4.2
    categories: [climate_change, particulate_matter, acidification, resource_use_fossils]
    stages:
      "1": [climate_change, particulate_matter, acidification, resource_use_fossils]
      "4": [climate_change, particulate_matter, acidification, resource_use_fossils]
      "5": [climate_change]
    processes:
      "1":
        titanium_dioxide: [climate_change, particulate_matter, acidification, resource_use_fossils]
        styrene_acrylate_dispersion: [climate_change, particulate_matter, acidification,
                                      resource_use_fossils]
        paint_additive: [climate_change, particulate_matter, resource_use_fossils]
        pallet: [particulate_matter]
        polypropylene: [resource_use_fossils]
      "2":
        electricity: [climate_change, resource_use_fossils]
      "3":
        heat_natural_gas: [climate_change]
      "4":
        car: [climate_change, particulate_matter, acidification, resource_use_fossils]
      "5":
        landfill_paint: [climate_change]
  paint_indoor_wood:
    section: tables 4.3 and 4.4
    categories: [climate_change, particulate_matter, photochemical_ozone_formation, acidification,
                 resource_use_fossils]
    stages:
      "1": [climate_change, particulate_matter, photochemical_ozone_formation, acidification,
            resource_use_fossils]
      "4": [climate_change, particulate_matter, photochemical_ozone_formation, resource_use_fossils]
    processes:
      "1":
        titanium_dioxide: [climate_change, particulate_matter, photochemical_ozone_formation,
                           acidification, resource_use_fossils]
        styrene_acrylate_dispersion: [climate_change, particulate_matter,
                                      photochemical_ozone_formation, acidification,
                                      resource_use_fossils]
        propylene_glycol: [climate_change, particulate_matter, resource_use_fossils]
        paint_additive: [climate_change, resource_use_fossils]
        sodium_silicate: [climate_change]
        pallet: [particulate_matter]
        polypropylene: [resource_use_fossils]
      "2":
        electricity: [climate_change, resource_use_fossils]
      "4":
        car: [climate_change, particulate_matter, photochemical_ozone_formation, acidification,
              resource_use_fossils]
        direct flows: [climate_change, photochemical_ozone_formation]
      "5":
        incineration_paint: [climate_change]
  paint_outdoor_wall:
    section: tables 4.5 and 4.6
    categories: [climate_change, particulate_matter, acidification, resource_use_fossils]
    stages:
      "1": [climate_change, particulate_matter, acidification, resource_use_fossils]
      "4": [climate_change, resource_use_fossils]
      "5": [climate_change]
    processes:
      "1":
        titanium_dioxide: [climate_change, particulate_matter, acidification, resource_use_fossils]
        styrene_acrylate_dispersion: [climate_change, particulate_matter, acidification,
                                      resource_use_fossils]
        paint_additive: [climate_change, resource_use_fossils]
        pallet: [particulate_matter]
        polypropylene: [resource_use_fossils]
      "2":
        electricity: [climate_change, resource_use_fossils]
      "4":
        car: [climate_change, particulate_matter, acidification, resource_use_fossils]
      "5":
        landfill_paint: [climate_change]
  paint_outdoor_wood:
    section: tables 4.7 and 4.8
    categories: [climate_change, particulate_matter, acidification, photochemical_ozone_formation,
                 resource_use_fossils]
    stages:
      "1": [climate_change, particulate_matter, acidification, resource_use_fossils]
      "4": [climate_change, particulate_matter, photochemical_ozone_formation, resource_use_fossils]
    processes:
      "1":
        titanium_dioxide: [climate_change, particulate_matter, acidification, resource_use_fossils]
        alkyd_resin: [climate_change, particulate_matter, acidification,
                      photochemical_ozone_formation, resource_use_fossils]
        solvent_naphtha: [resource_use_fossils]
        pallet: [particulate_matter]
        polypropylene: [resource_use_fossils]
      "4":
        car: [climate_change, particulate_matter, resource_use_fossils]
        direct flows: [climate_change, photochemical_ozone_formation]
      "5":
        incineration_paint: [climate_change]

checklist:
  section: annex 1
  value: [summary, product, company, boundary, processes, wastes, activity_data, datasets, gaps,
          assumptions, scope, category, dataset_dqr, study_dqr, coverage_report, durability_report]
attachments:
  coverage_report: Full test report on coverage
  durability_report: Full test report on the maintenance multiplier
