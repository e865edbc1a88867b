title: Environmental Footprint 3.0
sources:
  uuid: soda4LCA 7.14, LCIAIndicatorCustomComparator.java
  per_person: JRC workbook Normalisation_Weighting_Factors_EF_3.0.xlsx, through a third party's transcription
  weight_percent: PEFCR Guidance 6.3, annex A, the set with toxicity
compliance: 3f5b0b56-60e6-4df7-869d-a811830386d9  # the source dataset that compliant datasets cite
indicators:
  climate_change: {uuid: b2ad6d9a-c78d-11e6-9d9d-cec0c932ce01, per_person: 8095.525, weight_percent: 21.06}
  climate_change_fossil: {uuid: 2105d3ac-c7c7-4c80-b202-7328c14c66e8}
  climate_change_biogenic: {uuid: 0db6bc32-3f72-48b9-bdb3-617849c2752f}
  climate_change_luluc: {uuid: 6f1b7d2a-eb2d-4b86-9b4d-2301b3186400}
  ozone_depletion: {uuid: b5c629d6-def3-11e6-bf01-fe55135034f3, per_person: 0.05364799, weight_percent: 6.31}
  human_toxicity_cancer: {uuid: 2299222a-bbd8-474f-9d4f-4dd1f18aea7c, per_person: 1.689951e-05, weight_percent: 2.13}
  human_toxicity_non_cancer: {uuid: 3af763a5-b7a1-48c9-9cee-1f223481fcef, per_person: 0.0002296592, weight_percent: 1.84}
  particulate_matter: {uuid: b5c602c6-def3-11e6-bf01-fe55135034f3, per_person: 0.0005953869, weight_percent: 8.96}
  ionising_radiation: {uuid: b5c632be-def3-11e6-bf01-fe55135034f3, per_person: 4220.16, weight_percent: 5.01}
  photochemical_ozone_formation: {uuid: b5c610fe-def3-11e6-bf01-fe55135034f3, per_person: 40.6014, weight_percent: 4.78}
  acidification: {uuid: b5c611c6-def3-11e6-bf01-fe55135034f3, per_person: 55.56954, weight_percent: 6.2}
  eutrophication_terrestrial: {uuid: b5c614d2-def3-11e6-bf01-fe55135034f3, per_person: 176.755, weight_percent: 3.71}
  eutrophication_freshwater: {uuid: b53ec18f-7377-4ad3-86eb-cc3f4f276b2b, per_person: 1.606852, weight_percent: 2.8}
  eutrophication_marine: {uuid: b5c619fa-def3-11e6-bf01-fe55135034f3, per_person: 19.54518, weight_percent: 2.96}
  ecotoxicity_freshwater: {uuid: ee1082d1-b0f7-43ca-a1f0-21e2a4a74511, per_person: 42683.16, weight_percent: 1.92}
  land_use: {uuid: b2ad6890-c78d-11e6-9d9d-cec0c932ce01, per_person: 819498.2, weight_percent: 7.94}
  water_use: {uuid: b2ad66ce-c78d-11e6-9d9d-cec0c932ce01, per_person: 11468.71, weight_percent: 8.51}
  resource_use_fossils: {uuid: b2ad6110-c78d-11e6-9d9d-cec0c932ce01, per_person: 65004.26, weight_percent: 8.32}
  resource_use_minerals_metals: {uuid: b2ad6494-c78d-11e6-9d9d-cec0c932ce01, per_person: 0.06364028, weight_percent: 7.55}
