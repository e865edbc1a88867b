title: Environmental Footprint 3.1
sources:
  uuid: JRC, EF 3.1 reference package, lciamethods
  per_person: JRC, EF 3.1 reference package, normalisation workbook
  weight_percent: PEFCR Guidance 6.3, annex A, the set with toxicity
compliance: 0eb2b770-2cb1-43cf-9fbc-215df36fe9f0  # the source dataset that compliant datasets cite
indicators:
  climate_change: {uuid: 6209b35f-9447-40b5-b68c-a1099e3674a0, per_person: 7553.083, weight_percent: 21.06}
  climate_change_fossil: {uuid: 7fce5b3a-66b8-4ce1-91e8-a925aee1f186}
  climate_change_biogenic: {uuid: 706261af-a357-4cc0-a50a-f3033fcbd556}
  climate_change_luluc: {uuid: 14af9ca7-aa1d-4832-b1d9-ab05a06dcb12}
  ozone_depletion: {uuid: b5c629d6-def3-11e6-bf01-fe55135034f3, per_person: 0.05234838, weight_percent: 6.31}
  human_toxicity_cancer: {uuid: 2299222a-bbd8-474f-9d4f-4dd1f18aea7c, per_person: 1.72529e-05, weight_percent: 2.13}
  human_toxicity_non_cancer: {uuid: 7cfdcfcf-b222-4b26-888a-a55f9fbf7ac8, per_person: 0.0001287357, weight_percent: 1.84}
  particulate_matter: {uuid: b5c602c6-def3-11e6-bf01-fe55135034f3, per_person: 0.0005953668, weight_percent: 8.96}
  ionising_radiation: {uuid: b5c632be-def3-11e6-bf01-fe55135034f3, per_person: 4220.163, weight_percent: 5.01}
  photochemical_ozone_formation: {uuid: b5c610fe-def3-11e6-bf01-fe55135034f3, per_person: 40.8592, weight_percent: 4.78}
  acidification: {uuid: b5c611c6-def3-11e6-bf01-fe55135034f3, per_person: 55.56954, weight_percent: 6.2}
  eutrophication_terrestrial: {uuid: b5c614d2-def3-11e6-bf01-fe55135034f3, per_person: 176.755, weight_percent: 3.71}
  eutrophication_freshwater: {uuid: b53ec18f-7377-4ad3-86eb-cc3f4f276b2b, per_person: 1.606852, weight_percent: 2.8}
  eutrophication_marine: {uuid: b5c619fa-def3-11e6-bf01-fe55135034f3, per_person: 19.54518, weight_percent: 2.96}
  ecotoxicity_freshwater: {uuid: 05316e7a-b254-4bea-9cf0-6bf33eb5c630, per_person: 56716.59, weight_percent: 1.92}
  land_use: {uuid: b2ad6890-c78d-11e6-9d9d-cec0c932ce01, per_person: 819498.2, weight_percent: 7.94}
  water_use: {uuid: b2ad66ce-c78d-11e6-9d9d-cec0c932ce01, per_person: 11468.71, weight_percent: 8.51}
  resource_use_fossils: {uuid: b2ad6110-c78d-11e6-9d9d-cec0c932ce01, per_person: 65004.26, weight_percent: 8.32}
  resource_use_minerals_metals: {uuid: b2ad6494-c78d-11e6-9d9d-cec0c932ce01, per_person: 0.06362262, weight_percent: 7.55}
