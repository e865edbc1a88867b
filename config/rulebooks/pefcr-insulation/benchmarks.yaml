# Published benchmarks per functional unit. They have no use stage.
document: PEFCRs for Thermal Insulation v5.0
method: ef-2.0
note: The benchmark is for the fixed build-up at 0.14 W/m²K.
products:
  pitched_roof:
    section: tables 35 and 37
    values:
      climate_change: 1.45E+01
      climate_change_biogenic: 8.87E+00
      climate_change_luluc: 1.45E-02
      ozone_depletion: 1.00E-07
      particulate_matter: 9.06E-07
      ionising_radiation: 4.42E-01
      photochemical_ozone_formation: 4.09E-02
      acidification: 4.57E-02
      eutrophication_terrestrial: 1.61E-01
      eutrophication_freshwater: 6.43E-04
      eutrophication_marine: 1.40E-02
      land_use: 2.23E+03
      water_use: 4.49E+00
      resource_use_fossils: 6.92E+01
      resource_use_minerals_metals: 5.48E-05
      single_score: 1.07E-03
  flat_roof:
    section: tables 38 and 40
    values:
      climate_change: 2.81E+01
      climate_change_biogenic: 2.40E-02
      climate_change_luluc: 3.59E-02
      ozone_depletion: 6.68E-06
      particulate_matter: 1.75E-06
      ionising_radiation: 9.39E-01
      photochemical_ozone_formation: 1.45E-01
      acidification: 5.87E-02
      eutrophication_terrestrial: 2.17E-01
      eutrophication_freshwater: 4.53E-04
      eutrophication_marine: 2.11E-02
      land_use: 1.83E+02
      water_use: 4.60E+00
      resource_use_fossils: 4.44E+02
      resource_use_minerals_metals: 2.80E-05
      single_score: 2.12E-03
