title: Environmental Footprint 2.0
sources:
  uuid: Those of EF 3.0. They are not confirmed for EF 2.0, where a method may be recognised by its name
  per_person: PEFCR Guidance 6.3, annex A; PEFCR Decorative Paints v1.0, annex 7
  weight_percent: PEFCR Guidance 6.3, annex A, the set without toxicity, which sums to 100.02 as printed
compliance: c2633e08-f120-4def-b761-a63acbd75d8c  # the source dataset that compliant datasets cite
indicators:
  climate_change: {uuid: b2ad6d9a-c78d-11e6-9d9d-cec0c932ce01, per_person: 7760, weight_percent: 22.19}
  climate_change_fossil: {uuid: 2105d3ac-c7c7-4c80-b202-7328c14c66e8}
  climate_change_biogenic: {uuid: 0db6bc32-3f72-48b9-bdb3-617849c2752f}
  climate_change_luluc: {uuid: 6f1b7d2a-eb2d-4b86-9b4d-2301b3186400}
  ozone_depletion: {uuid: b5c629d6-def3-11e6-bf01-fe55135034f3, per_person: 0.0234, weight_percent: 6.75}
  human_toxicity_cancer: {uuid: 2299222a-bbd8-474f-9d4f-4dd1f18aea7c, per_person: 3.85e-05, weight_percent: 0}
  human_toxicity_non_cancer: {uuid: 3af763a5-b7a1-48c9-9cee-1f223481fcef, per_person: 0.000475, weight_percent: 0}
  particulate_matter: {uuid: b5c602c6-def3-11e6-bf01-fe55135034f3, per_person: 0.000637, weight_percent: 9.54}
  ionising_radiation: {uuid: b5c632be-def3-11e6-bf01-fe55135034f3, per_person: 4220, weight_percent: 5.37}
  photochemical_ozone_formation: {uuid: b5c610fe-def3-11e6-bf01-fe55135034f3, per_person: 40.6, weight_percent: 5.1}
  acidification: {uuid: b5c611c6-def3-11e6-bf01-fe55135034f3, per_person: 55.5, weight_percent: 6.64}
  eutrophication_terrestrial: {uuid: b5c614d2-def3-11e6-bf01-fe55135034f3, per_person: 177, weight_percent: 3.91}
  eutrophication_freshwater: {uuid: b53ec18f-7377-4ad3-86eb-cc3f4f276b2b, per_person: 2.55, weight_percent: 2.95}
  eutrophication_marine: {uuid: b5c619fa-def3-11e6-bf01-fe55135034f3, per_person: 28.3, weight_percent: 3.12}
  ecotoxicity_freshwater: {uuid: ee1082d1-b0f7-43ca-a1f0-21e2a4a74511, per_person: 11800, weight_percent: 0}
  land_use: {uuid: b2ad6890-c78d-11e6-9d9d-cec0c932ce01, per_person: 1330000, weight_percent: 8.42}
  water_use: {uuid: b2ad66ce-c78d-11e6-9d9d-cec0c932ce01, per_person: 11500, weight_percent: 9.03}
  resource_use_fossils: {uuid: b2ad6110-c78d-11e6-9d9d-cec0c932ce01, per_person: 65300, weight_percent: 8.92}
  resource_use_minerals_metals: {uuid: b2ad6494-c78d-11e6-9d9d-cec0c932ce01, per_person: 0.0579, weight_percent: 8.08}
