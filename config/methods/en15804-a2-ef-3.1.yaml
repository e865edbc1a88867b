title: EN 15804+A2 (EF 3.1)
sources:
  uuid: InData, ILCD+EPD data format, lists of indicators
compliance: d4aa3ec7-b1d7-4a4a-a6cb-37af88dcc902
based_on: ef-3.1  # which supplies the factors that the package lacks, under the same UUIDs
indicators:
  GWP-total: {uuid: a7ea142a-9749-11ed-a8fc-0242ac120002, unit: kg CO2 eq}
  GWP-fossil: {uuid: a7ea19c0-9749-11ed-a8fc-0242ac120002, unit: kg CO2 eq}
  GWP-biogenic: {uuid: a7ea186c-9749-11ed-a8fc-0242ac120002, unit: kg CO2 eq}
  GWP-luluc: {uuid: a7ea1ae2-9749-11ed-a8fc-0242ac120002, unit: kg CO2 eq}
  ODP: {uuid: b5c629d6-def3-11e6-bf01-fe55135034f3, unit: kg CFC-11 eq}
  AP: {uuid: b5c611c6-def3-11e6-bf01-fe55135034f3, unit: mol H+ eq}
  EP-freshwater: {uuid: b53ec18f-7377-4ad3-86eb-cc3f4f276b2b, unit: kg P eq}
  EP-marine: {uuid: b5c619fa-def3-11e6-bf01-fe55135034f3, unit: kg N eq}
  EP-terrestrial: {uuid: b5c614d2-def3-11e6-bf01-fe55135034f3, unit: mol N eq}
  POCP: {uuid: b5c610fe-def3-11e6-bf01-fe55135034f3, unit: kg NMVOC eq}
  ADPE: {uuid: b2ad6494-c78d-11e6-9d9d-cec0c932ce01, unit: kg Sb eq}
  ADPF: {uuid: b2ad6110-c78d-11e6-9d9d-cec0c932ce01, unit: MJ}
  WDP: {uuid: b2ad66ce-c78d-11e6-9d9d-cec0c932ce01, unit: m3 world eq}
  PM: {uuid: b5c602c6-def3-11e6-bf01-fe55135034f3, unit: disease incidence}
  IRP: {uuid: b5c632be-def3-11e6-bf01-fe55135034f3, unit: kBq U235 eq}
  ETP-fw: {uuid: 05316e7a-b254-4bea-9cf0-6bf33eb5c630, unit: CTUe}
  HTP-c: {uuid: 2299222a-bbd8-474f-9d4f-4dd1f18aea7c, unit: CTUh}
  HTP-nc: {uuid: 7cfdcfcf-b222-4b26-888a-a55f9fbf7ac8, unit: CTUh}
  SQP: {uuid: b2ad6890-c78d-11e6-9d9d-cec0c932ce01, unit: pt}
  GWP-GHG: {uuid: e03c018f-8526-44bc-b5e4-bc03c3ab32f3, unit: kg CO2 eq}
  PERE: {uuid: 20f32be5-0398-4288-9b6d-accddd195317, unit: MJ, is_flow: true}
  PERM: {uuid: fb3ec0de-548d-4508-aea5-00b73bf6f702, unit: MJ, is_flow: true}
  PERT: {uuid: 53f97275-fa8a-4cdd-9024-65936002acd0, unit: MJ, is_flow: true}
  PENRE: {uuid: ac857178-2b45-46ec-892a-a9a4332f0372, unit: MJ, is_flow: true}
  PENRM: {uuid: 1421caa0-679d-4bf4-b282-0eb850ccae27, unit: MJ, is_flow: true}
  PENRT: {uuid: 06159210-646b-4c8d-8583-da9b3b95a6c1, unit: MJ, is_flow: true}
  SM: {uuid: c6a1f35f-2d09-4f54-8dfb-97e502e1ce92, unit: kg, is_flow: true}
  RSF: {uuid: 64333088-a55f-4aa2-9a31-c10b07816787, unit: MJ, is_flow: true}
  NRSF: {uuid: 89def144-d39a-4287-b86f-efde453ddcb2, unit: MJ, is_flow: true}
  FW: {uuid: 3cf952c8-f3a4-461d-8c96-96456ca62246, unit: m3, is_flow: true}
  HWD: {uuid: 430f9e0f-59b2-46a0-8e0d-55e0e84948fc, unit: kg, is_flow: true}
  NHWD: {uuid: b29ef66b-e286-4afa-949f-62f1a7b4d7fa, unit: kg, is_flow: true}
  RWD: {uuid: 3449546e-52ad-4b39-b809-9fb77cea8ff6, unit: kg, is_flow: true}
  CRU: {uuid: a2b32f97-3fc7-4af2-b209-525bc6426f33, unit: kg, is_flow: true}
  MFR: {uuid: d7fe48a5-4103-49c8-9aae-b0b5dfdbd6ae, unit: kg, is_flow: true}
  MER: {uuid: 59a9181c-3aaf-46ee-8b13-2b3723b6e447, unit: kg, is_flow: true}
  EEE: {uuid: 4da0c987-2b76-40d6-9e9e-82a017aaaf29, unit: MJ, is_flow: true}
  EET: {uuid: 98daf38a-7a79-46d3-9a37-2b7bd0955810, unit: MJ, is_flow: true}
