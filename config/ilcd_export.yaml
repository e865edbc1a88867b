# The identifiers that exported ILCD and ILCD+EPD datasets refer to.

formats:
  source: InData, ILCD+EPD data format, sample_data/sources
  ilcd: {uuid: a97a0155-0234-4b87-b4ce-a45da52f2a40, name: ILCD format}
  epd: {uuid: a29449fd-aa2f-4de8-b5d7-4b06b43c6fde, name: EPD Data Format Extensions v1.2}

# By reference unit. `spellings` are the other names of that same unit in units.yaml.
unit_groups:
  source: JRC, EF 3.1 reference package, unitgroups; for m and t*km, InData, ILCD+EPD master data
  units:
    kg: {uuid: 93a60a57-a4c8-11da-a746-0800200c9a66, name: Units of mass}
    MJ: {uuid: 93a60a57-a3c8-11da-a746-0800200c9a66, name: Units of energy}
    m3: {uuid: 93a60a57-a3c8-12da-a746-0800200c9a66, name: Units of volume}
    m2: {uuid: 93a60a57-a3c8-18da-a746-0800200c9a66, name: Units of area}
    m2*a: {uuid: 93a60a57-a3c8-20da-a746-0800200c9a66, name: Units of area*time}
    m3*a: {uuid: 93a60a57-a3c8-23da-a746-0800200c9a66, name: Units of volume*time}
    kg*a: {uuid: 59f191d6-5dd3-4553-af88-1a32accfe308, name: Units of mass*time}
    kBq: {uuid: 93a60a57-a3c8-16da-a746-0800200c9a66, name: Units of radioactivity}
    Item(s): {uuid: 5beb6eed-33a9-47b8-9ede-1dfe8f679159, name: Units of items}
    m: {uuid: 838aaa22-0117-11db-92e3-0800200c9a66, name: Units of length}
    t*km: {uuid: 838aaa21-0117-11db-92e3-0800200c9a66, name: Units of Goods transport (mass*distance)}
  spellings: {m2a: m2*a, tkm: t*km, item: Item(s)}

# The first property of a unit is the one that a flow gets when its own is unknown.
flow_properties:
  source: >-
    JRC, EF 3.1 reference package, flowproperties; for length, transport and the carbon in
    packaging, InData, ILCD+EPD master data
  properties:
    mass: {uuid: 93a60a56-a3c8-11da-a746-0800200b9a66, name: Mass, unit: kg}
    net_energy: {uuid: 93a60a56-a3c8-11da-a746-0800200c9a66, name: Net calorific value, unit: MJ}
    gross_energy: {uuid: 93a60a56-a3c8-14da-a746-0800200c9a66, name: Gross calorific value, unit: MJ}
    volume: {uuid: 93a60a56-a3c8-22da-a746-0800200c9a66, name: Volume, unit: m3}
    area: {uuid: 93a60a56-a3c8-19da-a746-0800200c9a66, name: Area, unit: m2}
    area_time: {uuid: 93a60a56-a3c8-21da-a746-0800200c9a66, name: Area*time, unit: m2*a}
    volume_time: {uuid: 441238a3-ba09-46ec-b35b-c30cfba746d1, name: Volume*time, unit: m3*a}
    mass_time: {uuid: b3f0f892-c5a3-4c66-a432-c09e3d1e9bd6, name: Mass*time, unit: kg*a}
    radioactivity: {uuid: 93a60a56-a3c8-17da-a746-0800200c9a66, name: Radioactivity, unit: kBq}
    items: {uuid: 01846770-4cfe-4a25-8ad9-919d8d378345, name: Number of items, unit: Item(s)}
    length: {uuid: 838aaa23-0117-11db-92e3-0800200c9a66, name: Length, unit: m}
    transport: {uuid: 838aaa20-0117-11db-92e3-0800200c9a66, name: Goods transport (mass*distance), unit: t*km}
    biogenic_carbon: {uuid: 62e503ce-544a-4599-b2ad-bcea15a7bf20, name: Carbon content (biogenic), unit: kg}
    packaging_carbon: {uuid: 262a541b-209e-44cc-a426-33bce30de7b1, name: Carbon content (biogenic) - packaging, unit: kg}

epd:
  source: InData, ILCD+EPD data format, doc/identifiers, and its documentation of modules
  modules: [A1, A2, A3, A1-A3, A4, A5, B1, B2, B3, B4, B5, B6, B7, C1, C2, C3, C4, D]
  inputs: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]  # other flows are outputs
  unit_groups:  # by the unit that methods/ gives an indicator
    MJ: 93a60a57-a3c8-11da-a746-0800200c9a66
    kg: ad38d542-3fe9-439d-9b95-2f5f7752acaf
    m3: cd950537-0a98-4044-9ba7-9f9a68d0a504
    kg CO2 eq: 1ebf3012-d0db-4de2-aefd-ef30cedb0be1
    kg CFC-11 eq: d9e957c9-7309-4474-bf3a-7777df6c4e5b
    kg SO2 eq: bc50c624-a9bc-45b1-a9b0-e6b10d00476f
    kg PO4 eq: 67b5401d-873c-485f-bcf3-6ae83b918822
    kg C2H4 eq: 01c26c17-9a76-406e-8295-f17b55fd909e
    kg Sb eq: 54ccd2d9-a32a-4fc2-923d-f2c8c93e89d4
    mol H+ eq: 42e089ac-92bf-4bf2-8ca1-5fc40d18f2ed
    kg P eq: 0429039d-a61d-4590-ba67-aa4a20a810a1
    kg N eq: d05bb823-ecdf-4686-8c40-bf1d9257859f
    mol N eq: 71b4d617-0ec9-4d3f-b65e-e438940c2401
    kg NMVOC eq: d27c25f8-fbc1-44c6-b47b-4adbae4199c6
    m3 world eq: 6ae2df01-888e-46c8-b17d-49fa3869b476
    disease incidence: 3883559b-648f-4afc-8ba2-0bd24f3affa3
    kBq U235 eq: 456b05bf-1415-44a9-9993-02452f554c09
    CTUe: aa959ded-f1eb-4efb-9c5c-2d60be36b3e6
    CTUh: d4c9523e-2d7e-49fd-8469-998f547d3a70
    pt: f130951c-e67f-4f7f-8dd4-665de3974e18
  names:  # by which readers recognise an indicator whose UUID they do not know
    GWP-total: Global Warming Potential - total (GWP-total)
    GWP-fossil: Global Warming Potential - fossil fuels (GWP-fossil)
    GWP-biogenic: Global Warming Potential - biogenic (GWP-biogenic)
    GWP-luluc: Global Warming Potential - land use and land use change (GWP-luluc)
    ODP: Depletion potential of the stratospheric ozone layer (ODP)
    AP: Acidification potential, Accumulated Exceedance (AP)
    EP-freshwater: Eutrophication potential - freshwater (EP-freshwater)
    EP-marine: Eutrophication potential - marine (EP-marine)
    EP-terrestrial: Eutrophication potential - terrestrial (EP-terrestrial)
    POCP: Photochemical Ozone Creation Potential (POCP)
    ADPE: Abiotic depletion potential - non-fossil resources (ADPE)
    ADPF: Abiotic depletion potential - fossil resources (ADPF)
    WDP: Water (user) deprivation potential (WDP)
    PM: Potential incidence of disease due to PM emissions (PM)
    IRP: Potential Human exposure efficiency relative to U235 (IRP)
    # "Ecotoxicity" is added. Without it, ilcdlib puts these values in place of EP-freshwater's.
    ETP-fw: Ecotoxicity - Potential Comparative Toxic Unit for ecosystems (ETP-fw)
    HTP-c: Potential Comparative Toxic Unit for humans - cancer effects (HTP-c)
    HTP-nc: Potential Comparative Toxic Unit for humans - non-cancer effects (HTP-nc)
    SQP: Potential Soil quality index (SQP)
    GWP-GHG: Global warming potential except emissions and uptake of biogenic carbon (GWP-IOBC/GHG)
    PERE: Use of renewable primary energy (PERE)
    PERM: Use of renewable primary energy resources used as raw materials (PERM)
    PERT: Total use of renewable primary energy resources (PERT)
    PENRE: Use of non renewable primary energy (PENRE)
    PENRM: Use of non renewable primary energy resources used as raw materials (PENRM)
    PENRT: Total use of non renewable primary energy resource (PENRT)
    SM: Use of secondary material (SM)
    RSF: Use of renewable secondary fuels (RSF)
    NRSF: Use of non renewable secondary fuels (NRSF)
    FW: Use of net fresh water (FW)
    HWD: Hazardous waste disposed (HWD)
    NHWD: Non hazardous waste disposed (NHWD)
    RWD: Radioactive waste disposed (RWD)
    CRU: Components for re-use (CRU)
    MFR: Materials for recycling (MFR)
    MER: Materials for energy recovery (MER)
    EEE: Exported electrical energy (EEE)
    EET: Exported thermal energy (EET)
  differences:
    en15804-a1:
      unit_groups: {kg CFC-11 eq: 88054749-b0a6-47ea-a82b-dc5b29326512}
      names:
        GWP: Global warming potential (GWP)
        AP: Acidification potential of soil and water (AP)
        EP: Eutrophication potential (EP)
        POCP: Formation potential of tropospheric ozone (POCP)
        ADPE: Abiotic depletion potential for non fossil resources (ADPE)
        ADPF: Abiotic depletion potential for fossil resources (ADPF)
