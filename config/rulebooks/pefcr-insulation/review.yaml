# What a study is checked against. The activities stand for the datasets that the tables name.
document: PEFCRs for Thermal Insulation v5.0
sections: {mandatory_data: 5.10.1 and 6.10.1, company_dataset: 4.1.4.1, data_needs: 4.1.4.2,
           study_dqr: 4.1.4.7, proxies: 4.1.4.6, data_gaps: 4.1.3 and 4.1.4.6,
           expired_datasets: table 7, rulebook_valid: title page, comparative_claim: 5.3.1 and 6.3.1,
           mandatory_indicators: "3.5", packaging: 4.2.6, default_scenarios: "4.1.4.6, 5.3.1 and 6.3.1"}
company_stages: ["1", "3", 5a, 5b]
manufacturing: 5a
fixed_stages: ["2", "4", "6", "7", "8", "9", "10", "11", "12"]  # the build-up, and all beyond the gate
packaging: {stage: 5b, required: false}  # there is a default, so none is what the company states

# Each stage and process has the impact categories that the tables list it for.
most_relevant:
  pitched_roof:
    section: 5.7, and tables 21 and 22
    categories: [climate_change, land_use, particulate_matter, resource_use_fossils,
                 resource_use_minerals_metals]
    stages:
      "1": [climate_change, land_use, particulate_matter, resource_use_fossils,
            resource_use_minerals_metals]
      "2": [climate_change, particulate_matter, resource_use_fossils, resource_use_minerals_metals]
      5a: [particulate_matter, resource_use_fossils, resource_use_minerals_metals]
      5b: [resource_use_fossils]
      "7": [climate_change, resource_use_fossils]
      "12": [climate_change, resource_use_fossils]
    processes:
      "1":
        newspaper: [climate_change, land_use, particulate_matter, resource_use_fossils,
                    resource_use_minerals_metals]
        boric_acid: [climate_change, particulate_matter, resource_use_fossils,
                     resource_use_minerals_metals]
        aluminium_sulphate: [resource_use_minerals_metals]
        magnesium_sulphate: [particulate_matter]
      "2":
        osb: [climate_change, particulate_matter, resource_use_fossils,
              resource_use_minerals_metals]
        sublayer: [resource_use_fossils]
        vapour_barrier: [resource_use_fossils]
        galvanised_steel: [resource_use_minerals_metals]
      5a:
        electricity: [resource_use_fossils]
        heat_natural_gas: []  # table 22 lists it without a figure
        building_concrete_frame: [particulate_matter, resource_use_minerals_metals]
        building_office: [particulate_matter, resource_use_minerals_metals]
        building_steel_frame: [particulate_matter, resource_use_minerals_metals]
      5b:
        pe_film: [resource_use_fossils]
      "7":
        lorry: [climate_change, resource_use_fossils]
      "12":
        incineration_plastic: [resource_use_fossils]
        incineration_wood: [climate_change, resource_use_fossils]
        incineration_paper: [climate_change, resource_use_fossils]
        landfill_paper: [climate_change]
        landfill_wood: [climate_change]
  flat_roof:
    section: 6.7, and tables 27 and 28
    categories: [climate_change, resource_use_fossils, particulate_matter,
                 photochemical_ozone_formation]
    stages:
      "1": [climate_change, photochemical_ozone_formation, particulate_matter, resource_use_fossils]
      "2": [climate_change, photochemical_ozone_formation, particulate_matter, resource_use_fossils]
      5a: [climate_change, photochemical_ozone_formation, resource_use_fossils]
      "7": [climate_change, photochemical_ozone_formation, resource_use_fossils]
      "12": [climate_change, resource_use_fossils]
    processes:
      "1":
        polyurethane_foam: [climate_change, photochemical_ozone_formation, particulate_matter,
                            resource_use_fossils]
        mdi: [climate_change, photochemical_ozone_formation, particulate_matter,
              resource_use_fossils]
        eps_beads: [climate_change, photochemical_ozone_formation, particulate_matter,
                    resource_use_fossils]
        polyester_polyol: [climate_change, photochemical_ozone_formation, particulate_matter,
                           resource_use_fossils]
        feldspar: [particulate_matter]
      "2":
        bitumen: [climate_change, photochemical_ozone_formation, particulate_matter,
                  resource_use_fossils]
        bitumen_vapour_barrier: [climate_change, photochemical_ozone_formation, particulate_matter,
                                 resource_use_fossils]
        pu_glue: [climate_change, photochemical_ozone_formation, particulate_matter]
      5a:
        heat_natural_gas: [climate_change, resource_use_fossils]
        electricity: [climate_change, resource_use_fossils]
        direct flows: [photochemical_ozone_formation]
        incineration_plastic: [climate_change]
      "7":
        lorry: [climate_change, photochemical_ozone_formation, resource_use_fossils]
      "12":
        incineration_plastic: [climate_change, resource_use_fossils]

checklist:
  section: annex 2
  value: [summary, product, company, boundary, processes, wastes, activity_data, datasets, gaps,
          assumptions, scope, category, dataset_dqr, study_dqr]
