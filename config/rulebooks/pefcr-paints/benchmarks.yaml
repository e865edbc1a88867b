# Published benchmarks per functional unit, as [life cycle without the use stage, use stage].
document: PEFCR Decorative Paints v1.0
method: ef-2.0
note: >-
  The printed use stage fits 0.235 kg NMVOC eq and about 4.2 kg CO2 eq per kg of VOC,
  whereas annex 3 prescribes NMVOC, with 1 and 0.
products:
  paint_indoor_wall:
    section: tables 7.1 and 7.3
    values:
      climate_change: [3.54E+00, 1.40E+00]
      climate_change_biogenic: [7.93E-01, 1.23E-01]
      climate_change_luluc: [2.22E-03, 4.21E-03]
      ozone_depletion: [5.27E-08, 4.66E-10]
      particulate_matter: [1.69E-07, 4.01E-08]
      ionising_radiation: [1.31E-01, 6.35E-02]
      photochemical_ozone_formation: [9.24E-03, 4.30E-03]
      acidification: [2.23E-02, 3.89E-03]
      eutrophication_terrestrial: [2.62E-02, 1.53E-02]
      eutrophication_freshwater: [2.06E-04, 1.86E-05]
      eutrophication_marine: [2.77E-03, 1.34E-03]
      land_use: [1.13E+01, 8.21E+00]
      water_use: [7.41E-01, -8.10E-02]
      resource_use_minerals_metals: [1.31E-05, 6.29E-07]
      resource_use_fossils: [4.46E+01, 1.65E+01]
      single_score: [2.63E-04, 8.53E-05]
  paint_indoor_wood:
    section: tables 7.4 and 7.6
    values:
      climate_change: [2.50E+00, 1.12E+00]
      climate_change_biogenic: [6.34E-02, 7.62E-02]
      climate_change_luluc: [1.46E-03, 2.93E-03]
      ozone_depletion: [1.23E-07, 3.26E-10]
      particulate_matter: [1.63E-07, 2.80E-08]
      ionising_radiation: [1.26E-01, 4.48E-02]
      photochemical_ozone_formation: [7.56E-03, 1.19E-02]
      acidification: [2.28E-02, 2.71E-03]
      eutrophication_terrestrial: [2.19E-02, 1.07E-02]
      eutrophication_freshwater: [1.87E-04, 1.28E-05]
      eutrophication_marine: [2.24E-03, 9.30E-04]
      land_use: [9.25E+00, 5.72E+00]
      water_use: [6.74E-01, -5.79E-02]
      resource_use_minerals_metals: [1.39E-05, 4.39E-07]
      resource_use_fossils: [3.58E+01, 1.15E+01]
      single_score: [2.18E-04, 7.49E-05]
  paint_outdoor_wall:
    section: tables 7.7 and 7.9
    values:
      climate_change: [3.43E+00, 8.66E-01]
      climate_change_biogenic: [5.87E-01, 8.48E-02]
      climate_change_luluc: [1.87E-03, 2.53E-03]
      ozone_depletion: [4.08E-08, 2.79E-10]
      particulate_matter: [1.66E-07, 2.41E-08]
      ionising_radiation: [1.18E-01, 3.75E-02]
      photochemical_ozone_formation: [8.91E-03, 2.97E-03]
      acidification: [2.09E-02, 2.33E-03]
      eutrophication_terrestrial: [2.46E-02, 9.20E-03]
      eutrophication_freshwater: [2.13E-04, 1.15E-05]
      eutrophication_marine: [2.55E-03, 8.06E-04]
      land_use: [9.93E+00, 4.93E+00]
      water_use: [9.24E-01, -4.70E-02]
      resource_use_minerals_metals: [1.22E-05, 3.78E-07]
      resource_use_fossils: [4.78E+01, 9.84E+00]
      single_score: [2.62E-04, 5.23E-05]
  paint_outdoor_wood:
    section: tables 7.10 and 7.12
    values:
      climate_change: [4.02E+00, 2.39E+00]
      climate_change_biogenic: [9.33E-02, 1.07E-01]
      climate_change_luluc: [2.09E-03, 3.77E-03]
      ozone_depletion: [8.20E-08, 4.18E-10]
      particulate_matter: [2.27E-07, 3.59E-08]
      ionising_radiation: [1.87E-01, 5.71E-02]
      photochemical_ozone_formation: [1.38E-02, 6.73E-02]
      acidification: [3.39E-02, 3.48E-03]
      eutrophication_terrestrial: [4.43E-02, 1.37E-02]
      eutrophication_freshwater: [3.76E-04, 1.66E-05]
      eutrophication_marine: [1.41E-02, 1.20E-03]
      land_use: [3.34E+02, 7.35E+00]
      water_use: [6.33E-01, -7.30E-02]
      resource_use_minerals_metals: [2.10E-05, 5.64E-07]
      resource_use_fossils: [6.82E+01, 1.48E+01]
      single_score: [3.88E-04, 1.89E-04]
