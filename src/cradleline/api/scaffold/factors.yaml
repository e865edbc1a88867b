# The example's method: the default factors of a few flows. It is an excerpt, and no substitute
# for the reference package.
source: European Commission, Joint Research Centre, EF 3.1 reference package
flows:
  co2_fossil_to_air:
    uuid: 08a91e70-3ddc-11dd-923d-0050c2490048
    name: "carbon dioxide (fossil)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      climate_change: 1.0
      climate_change_fossil: 1.0
  co2_luluc_to_air:
    uuid: adcb79f3-89cf-45fb-b0b2-65558cb2af26
    name: "Carbon dioxide (land use change)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      climate_change: 1.0
      climate_change_luluc: 1.0
  ch4_fossil_to_air:
    uuid: 08a91e70-3ddc-11dd-9610-0050c2490048
    name: "methane (fossil)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      climate_change: 29.8
      climate_change_fossil: 29.8
      human_toxicity_non_cancer: 4.8548e-08
      photochemical_ozone_formation: 0.0101
      ecotoxicity_freshwater: 0.31974
  ch4_biogenic_to_air:
    uuid: fe0acd60-3ddc-11dd-a8e8-0050c2490048
    name: "methane (biogenic)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      climate_change: 27.0
      climate_change_biogenic: 27.0
      human_toxicity_non_cancer: 4.8548e-08
      photochemical_ozone_formation: 0.0101
      ecotoxicity_freshwater: 0.31974
  nmvoc_to_air:
    uuid: 08a91e70-3ddc-11dd-a302-0050c2490048
    name: "non-methane volatile organic compounds"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      human_toxicity_non_cancer: 6.2186e-08
      photochemical_ozone_formation: 1.0
      ecotoxicity_freshwater: 8.6069
  voc_to_air:
    uuid: 08a91e70-3ddc-11dd-9155-0050c2490048
    name: "volatile organic compound"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      human_toxicity_non_cancer: 5.1084e-08
      photochemical_ozone_formation: 0.235
      ecotoxicity_freshwater: 1.9173
  pentane_to_air:
    uuid: 08a91e70-3ddc-11dd-a02e-0050c2490048
    name: "pentane"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      human_toxicity_non_cancer: 2.4938e-10
      photochemical_ozone_formation: 0.667
      ecotoxicity_freshwater: 0.00042515
  nox_to_air:
    uuid: f79d0f8f-2b0e-49cb-bed0-b1ea0fbd8625
    name: "Nitrogen oxides"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      particulate_matter: 1.6e-06
      photochemical_ozone_formation: 1.0
      acidification: 0.74
      eutrophication_terrestrial: 4.26
      eutrophication_marine: 0.389
  so2_to_air:
    uuid: fe0acd60-3ddc-11dd-ac48-0050c2490048
    name: "sulfur dioxide"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      particulate_matter: 8.0e-06
      photochemical_ozone_formation: 0.0811
      acidification: 1.31
  pm2_5_to_air:
    uuid: 08a91e70-3ddc-11dd-9293-0050c2490048
    name: "particles (PM2.5)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      particulate_matter: 0.000238497
  pm10_to_air:
    uuid: 08a91e70-3ddc-11dd-91be-0050c2490048
    name: "particles (PM10)"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      particulate_matter: 5.48544e-05
  formaldehyde_to_air:
    uuid: 08a91e70-3ddc-11dd-941b-0050c2490048
    name: "formaldehyde"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      human_toxicity_cancer: 1.3216e-05
      human_toxicity_non_cancer: 1.6359e-07
      photochemical_ozone_formation: 0.877
      ecotoxicity_freshwater: 179.86
  bit_to_water:
    uuid: fe0acd60-3ddc-11dd-a2a9-0050c2490048
    name: "1,2-benzisothiazolin-3-one"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      ecotoxicity_freshwater: 26344.0
  mit_to_water:
    uuid: 337ed3eb-1f31-49fe-9506-51db7a6ee1d1
    name: "2-methyl-2H-isothiazol-3-one"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      ecotoxicity_freshwater: 615550.0
  oit_to_water:
    uuid: 4d9a8790-3ddd-11dd-92ef-0050c2490048
    name: "2-octyl-3(2h)-isothiazolone"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      ecotoxicity_freshwater: 727110.0
  terbutryn_to_water:
    uuid: 4d9a8790-3ddd-11dd-9c2c-0050c2490048
    name: "terbutryn"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      human_toxicity_non_cancer: 0.00023197
      ecotoxicity_freshwater: 214610.0
  ipbc_to_water:
    uuid: fe0acd60-3ddc-11dd-a16e-0050c2490048
    name: "3-iodo-2-propynyl butylcarbamate"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      ecotoxicity_freshwater: 306440.0
  freshwater:
    uuid: 5fdac403-9f2c-4a10-b8d6-5367cc9d2d9b
    name: "freshwater"
    category: "Resources/Resources from water/Renewable material resources from water"
    unit: m3
    direction: Input
    factors:
      water_use: 42.95
  occupation_industrial:
    uuid: eb84226d-129f-49d8-8d69-cc484b7a6cbf
    name: "industrial area"
    category: "Land use/Land occupation"
    unit: m2*a
    direction: Input
    factors:
      land_use: 139.1
  transformation_from_unspecified:
    uuid: 52a7fc6d-de3b-4348-9ef2-11b119da6c98
    name: "from unspecified"
    category: "Land use/Land transformation"
    unit: m2
    direction: Input
    factors:
      land_use: -2943.6
  transformation_to_industrial:
    uuid: 2f8cc78f-7f63-4b5c-9010-70a847737d23
    name: "to industrial area"
    category: "Land use/Land transformation"
    unit: m2
    direction: Output
    factors:
      land_use: 5911.8
  carbon_14_to_air:
    uuid: 08a91e70-3ddc-11dd-9257-0050c2490048
    name: "carbon-14"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kBq
    direction: Output
    factors:
      ionising_radiation: 10.0
  halon_1301_to_air:
    uuid: fe0acd60-3ddc-11dd-a909-0050c2490048
    name: "Halon-1301"
    category: "Emissions/Emissions to air/Emissions to air, unspecified"
    unit: kg
    direction: Output
    factors:
      climate_change: 7200.0
      climate_change_fossil: 7200.0
      ozone_depletion: 15.2
  phosphate_to_water:
    uuid: 08a91e70-3ddc-11dd-9787-0050c2490048
    name: "phosphate"
    category: "Emissions/Emissions to water/Emissions to fresh water"
    unit: kg
    direction: Output
    factors:
      eutrophication_freshwater: 0.33
  crude_oil:
    uuid: fe0acd60-3ddc-11dd-a6f8-0050c2490048
    name: "crude oil"
    category: "Resources/Resources from ground/Non-renewable energy resources from ground"
    unit: MJ
    direction: Input
    factors:
      resource_use_fossils: 1.0
  copper:
    uuid: fe0acd60-3ddc-11dd-ae5c-0050c2490048
    name: "copper"
    category: "Resources/Resources from ground/Non-renewable element resources from ground"
    unit: kg
    direction: Input
    factors:
      resource_use_minerals_metals: 0.00137
  occupation_forest:
    uuid: eb01bbdf-8977-4dd2-9c20-9d59d6f8a71f
    name: "forest, intensive"
    category: "Land use/Land occupation"
    unit: m2*a
    direction: Input
    factors:
      land_use: 33.964
  transformation_to_road:
    uuid: 4a227586-270a-4b07-9f15-79da640bec83
    name: "to traffic area, road network"
    category: "Land use/Land transformation"
    unit: m2
    direction: Output
    factors:
      land_use: 6864.8
