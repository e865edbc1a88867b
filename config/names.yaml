# The names under which pages, workbooks and the terminal show ids. An id that is not listed is
# shown with spaces for its underscores.
source: >-
  The indicators follow the PEFCRs for Thermal Insulation v5.0, table 4, and Bau EPD PCR part B 2.22.
  The modules follow EN 15804. The wording is shortened, and all other names are Cradleline's own.

indicators:
  single_score: Single score
  climate_change: Climate change
  climate_change_fossil: Climate change, fossil
  climate_change_biogenic: Climate change, biogenic
  climate_change_luluc: Climate change, land use and land use change
  ozone_depletion: Ozone depletion
  human_toxicity_cancer: Human toxicity, cancer
  human_toxicity_non_cancer: Human toxicity, non-cancer
  particulate_matter: Particulate matter
  ionising_radiation: Ionising radiation
  photochemical_ozone_formation: Photochemical ozone formation
  acidification: Acidification
  eutrophication_terrestrial: Eutrophication, terrestrial
  eutrophication_freshwater: Eutrophication, freshwater
  eutrophication_marine: Eutrophication, marine
  ecotoxicity_freshwater: Ecotoxicity, freshwater
  land_use: Land use
  water_use: Water use
  resource_use_fossils: Resource use, fossils
  resource_use_minerals_metals: Resource use, minerals and metals

# The ids of an EPD's indicators are the standard's own abbreviations, so they follow the name.
abbreviated_indicators:
  GWP: Global warming potential
  GWP-total: Global warming potential, total
  GWP-fossil: Global warming potential, fossil
  GWP-biogenic: Global warming potential, biogenic
  GWP-luluc: Global warming potential, land use and land use change
  GWP-GHG: Global warming potential without biogenic carbon dioxide
  ODP: Ozone depletion potential
  AP: Acidification potential
  EP: Eutrophication potential
  EP-freshwater: Eutrophication potential, freshwater
  EP-marine: Eutrophication potential, marine
  EP-terrestrial: Eutrophication potential, terrestrial
  POCP: Photochemical ozone creation potential
  ADPE: Abiotic depletion potential, minerals and metals
  ADPF: Abiotic depletion potential, fossil resources
  WDP: Water deprivation potential
  PM: Particulate matter emissions
  IRP: Ionising radiation, human health
  ETP-fw: Ecotoxicity, freshwater
  HTP-c: Human toxicity, cancer effects
  HTP-nc: Human toxicity, non-cancer effects
  SQP: Soil quality potential
  PERE: Renewable primary energy as energy carrier
  PERM: Renewable primary energy as material
  PERT: Renewable primary energy, total
  PENRE: Non-renewable primary energy as energy carrier
  PENRM: Non-renewable primary energy as material
  PENRT: Non-renewable primary energy, total
  SM: Use of secondary material
  RSF: Use of renewable secondary fuels
  NRSF: Use of non-renewable secondary fuels
  FW: Net use of fresh water
  HWD: Hazardous waste disposed
  NHWD: Non-hazardous waste disposed
  RWD: Radioactive waste disposed
  CRU: Components for re-use
  MFR: Materials for recycling
  MER: Materials for energy recovery
  EEE: Exported electrical energy
  EET: Exported thermal energy
  NRM: Non-renewable materials
  RM: Renewable materials
  PENRE-oil: Primary energy from oil
  PENRE-gas: Primary energy from natural gas
  PENRE-coal: Primary energy from coal
  PENRE-uranium: Primary energy from uranium
  PERE-hydro: Primary energy from hydropower
  PERE-wind: Primary energy from wind
  PERE-solar-biomass: Primary energy from the sun and biomass

# These are written as decimals, such as 2.58. All other indicators have an exponent: 2.58E-03.
in_decimals: [single_score, climate_change, climate_change_fossil, GWP, GWP-total, GWP-fossil, GWP-GHG]

modules:
  A1: Raw material supply
  A2: Transport to the plant
  A3: Manufacturing
  A1-A3: Product stage
  A4: Transport to the site
  A5: Installation
  B1: Use
  B2: Maintenance
  B3: Repair
  B4: Replacement
  B5: Refurbishment
  B6: Operational energy use
  B7: Operational water use
  C1: Deconstruction and demolition
  C2: Transport of waste
  C3: Waste processing
  C4: Disposal
  D: Benefits and loads beyond the system boundary

variants:
  default: Base case
  location_based: Location-based electricity

activities:
  electricity_avoided: Avoided electricity
  heat_avoided: Avoided heat
  heat_natural_gas: Heat from natural gas
  heat_light_fuel_oil: Heat from light fuel oil
  heat_lpg: Heat from LPG
  co2_fossil_to_air: Fossil CO2 to air
  incineration_hazardous: Incineration of hazardous waste
  landfill_hazardous: Landfill of hazardous waste
  landfill_inert: Landfill of inert waste
  recycling_inert: Recycling of inert waste
  sorting_inert: Sorting of inert waste
  non_hazardous_waste: Non-hazardous waste
  sorting_plant_handling: Handling at the sorting plant
  sorting_plant_infrastructure: Infrastructure of the sorting plant
  occupation_industrial: Occupation of industrial land
  storage_rdc: Storage at the distribution centre
  storage_pos: Storage at the point of sale
  landfill_municipal: Landfill of municipal waste
  incineration_municipal: Incineration of municipal waste
  incineration_inert: Incineration of inert waste

# How the name of an activity begins, by the first word of its id.
activity_openings:
  electricity: Electricity,
  incineration: Incineration of
  landfill: Landfill of
  recycling: Recycling of
  sorting: Sorting of
  combustion: Combustion of

# Words within ids that are not written in lower case.
spellings:
  {voc: VOC, vocs: VOCs, nmvoc: NMVOC, lpg: LPG, co2: CO2, dqr: DQR, pef: PEF, epd: EPD, ef: EF,
   cff: CFF, pe: PE, pp: PP, pet: PET, pvc: PVC, hdpe: HDPE, ldpe: LDPE, eps: EPS, xps: XPS, pu: PU,
   pur: PUR, pir: PIR, mdi: MDI, pmdi: pMDI, epdm: EPDM, osb: OSB, gcc: GCC, pcc: PCC, eu: EU,
   bit: BIT, mit: MIT, cmit: CMIT, oit: OIT, ipbc: IPBC,
   nox: NOx, so2: SO2, tio2: TiO2, cod: COD, bod: BOD, rdc: RDC, svhc: SVHC, chp: CHP, pv: PV,
   pm10: PM10, bit: BIT, mit: MIT, oit: OIT, ipbc: IPBC}

# The checks of the table `conformance`. `fail` and `report` say why a check has that verdict, in
# words that disclose no material, so a public document can show them.
conformance:
  mandatory_data:
    name: Mandatory data
    fail: Data that the rulebook demands is missing.
  company_dataset:
    name: Quality of the company's own data
    fail: The company's own data is not rated, or its ratings are above the rulebook's limits.
    report: Some of the datasets that the company's own data uses are not EF-compliant.
  study_dqr:
    name: Data quality rating of the study
    fail: The study's data quality cannot be rated.
    report: Part of the results rests on datasets that are not EF-compliant, and has no rating.
  data_needs:
    name: Data needs matrix
    fail: Some processes do not meet the data needs matrix.
    report: Some datasets are not EF-compliant, so they have no rating to check.
  proxies:
    name: Proxy datasets
    report: Some processes are represented by proxy datasets.
  data_gaps:
    name: Data gaps
    report: Some processes are left out, or have datasets that are not EF-compliant.
  expired_datasets:
    name: Validity of the datasets
    report: Some datasets are past their validity.
  mandatory_indicators:
    name: Mandatory indicators
    fail: Some mandatory indicators are incomplete or understated.
  packaging:
    name: Packaging
    fail: The product's packaging is missing, in whole or in part.
  default_scenarios:
    name: Default scenarios
    fail: The company has changed datasets in stages that the rulebook fixes.
  rulebook_valid:
    name: Validity of the rulebook
    fail: The rulebook has expired.
  comparative_claim:
    name: Comparative claim
    fail: The results allow no comparative claim.
