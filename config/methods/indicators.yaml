# The indicators of the Environmental Footprint, in reporting order.
# `names` recognise an LCIA method dataset whose UUID is not listed for its EF version.
source: >-
  PEFCR Decorative Paints v1.0, tables 3.9 and 4.7; PEFCRs for Thermal Insulation v5.0, table 4;
  JRC, EF 3.1 reference package, lciamethods
indicators:
  climate_change:
    unit: kg CO2 eq
    names: ["Climate change"]
  climate_change_fossil:
    unit: kg CO2 eq
    names: ["Climate change-Fossil"]
  climate_change_biogenic:
    unit: kg CO2 eq
    names: ["Climate change-Biogenic"]
  climate_change_luluc:
    unit: kg CO2 eq
    names: ["Climate change-Land use and land use change", "Climate change - land use and land transformation"]
  ozone_depletion:
    unit: kg CFC-11 eq
    names: ["Ozone depletion"]
  human_toxicity_cancer:
    unit: CTUh
    names: ["Human toxicity, cancer", "Human toxicity, cancer effects"]
  human_toxicity_non_cancer:
    unit: CTUh
    names: ["Human toxicity, non-cancer", "Human toxicity, non-cancer effects"]
  particulate_matter:
    unit: disease incidence
    names: ["Particulate matter", "EF-particulate Matter"]
  ionising_radiation:
    unit: kBq U235 eq
    names: ["Ionising radiation, human health"]
  photochemical_ozone_formation:
    unit: kg NMVOC eq
    names: ["Photochemical ozone formation - human health"]
  acidification:
    unit: mol H+ eq
    names: ["Acidification"]
  eutrophication_terrestrial:
    unit: mol N eq
    names: ["Eutrophication, terrestrial"]
  eutrophication_freshwater:
    unit: kg P eq
    names: ["Eutrophication, freshwater"]
  eutrophication_marine:
    unit: kg N eq
    names: ["Eutrophication, marine"]
  ecotoxicity_freshwater:
    unit: CTUe
    names: ["Ecotoxicity, freshwater"]
  land_use:
    unit: pt
    names: ["Land use"]
  water_use:
    unit: m3 world eq
    names: ["Water use"]
  resource_use_fossils:
    unit: MJ
    names: ["Resource use, fossils", "Resource use, energy carriers"]
  resource_use_minerals_metals:
    unit: kg Sb eq
    names: ["Resource use, minerals and metals"]
