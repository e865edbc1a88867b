title: EN 15804+A1
sources:
  uuid: InData, ILCD+EPD data format, lists of indicators
compliance: b00f9ec0-7874-11e3-981f-0800200c9a66
indicators:
  GWP: {uuid: 77e416eb-a363-4258-a04e-171d843a6460, unit: kg CO2 eq, names: [Global warming (GWP100a)]}
  ODP: {uuid: 06dcd26f-025f-401a-a7c1-5e457eb54637, unit: kg CFC-11 eq, names: [Ozone layer depletion (ODP)]}
  AP: {uuid: b4274add-93b7-4905-a5e4-2e878c4e4216, unit: kg SO2 eq, names: [Acidification potential (AP)]}
  EP: {uuid: f58827d0-b407-4ec6-be75-8b69efb98a0f, unit: kg PO4 eq, names: [Eutrophication potential (EP)]}
  POCP: {uuid: 1e84a202-dae6-42aa-9e9d-71ea48b8be00, unit: kg C2H4 eq, names: [Photochemical oxidation (POCP)]}
  ADPE: {uuid: f7c73bb9-ab1a-4249-9c6d-379a0de6f67e, unit: kg Sb eq}
  ADPF: {uuid: 804ebcdf-309d-4098-8ed8-fdaf2f389981, unit: MJ}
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
  # Section 8.2 of the Norwegian PCR 2006:4. No format gives these a UUID.
  NRM: {unit: kg, is_flow: true}
  RM: {unit: kg, is_flow: true}
  PENRE-oil: {unit: MJ, is_flow: true}
  PENRE-gas: {unit: MJ, is_flow: true}
  PENRE-coal: {unit: MJ, is_flow: true}
  PENRE-uranium: {unit: MJ, is_flow: true}
  PERE-hydro: {unit: MJ, is_flow: true}
  PERE-wind: {unit: MJ, is_flow: true}
  PERE-solar-biomass: {unit: MJ, is_flow: true}
