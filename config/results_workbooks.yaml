# The layouts of the results workbooks that databases publish. docs/guides/databases.md explains them.
# No real copy of either workbook was at hand: the layouts are those that their users describe.
# Headings are compared whole, but without regard to letter case, spaces and punctuation.

# Units of reference products that config/units.yaml does not know under these names.
product_units:
  metric ton*km: tkm
  ton kilometer: tkm
  unit: item
  p: item
  m2*year: m2*a
  kilowatt hour: kWh
  megajoule: MJ
  kilometer: km

ecoinvent:
  source: >-
    Names of methods and categories from the column headings of ecoinvent/lcia, commit 3a376d2.
    `EF v3.0 EN15804` is inferred from `EF v3.1 EN15804`. The key columns, and the three methods of
    inventory indicators, are second-hand.
  key_columns:
    dataset: [Activity UUID_Product UUID, Activity UUID & Product UUID]
    activity: [Activity Name]
    location: [Geography]
    product: [Reference Product Name]
    unit: [Reference Product Unit]
    amount: [Reference Product Amount]

  # For each of Cradleline's methods, the workbook's methods that serve it, the newest names first.
  # A category may carry one of the `editions` in brackets. One with another edition is not read.
  methods:
    ef-3.0: {names: [EF v3.0]}
    ef-3.1: {names: [EF v3.1]}
    en15804-a2-ef-3.0:
      names:
        - &core EN15804+A2 - Core impact categories and indicators
        - &additional EN15804+A2 - Additional impact categories and indicators
        - EF v3.0 EN15804
      editions: [EF v3.0 - IPCC 2013, EF v3.0]
    en15804-a2-ef-3.1:
      names: [*core, *additional, EF v3.1 EN15804]
      editions: [EF v3.1 - IPCC 2021, EF v3.1]

  # Each category with its indicator under EF and under EN 15804+A2.
  categories:
    climate change: [climate_change, GWP-total]
    "climate change: total": [GWP-total]
    "climate change: fossil": [climate_change_fossil, GWP-fossil]
    "climate change: biogenic": [climate_change_biogenic, GWP-biogenic]
    "climate change: land use and land use change": [climate_change_luluc, GWP-luluc]
    ozone depletion: [ozone_depletion, ODP]
    "human toxicity: carcinogenic": [human_toxicity_cancer, HTP-c]
    "human toxicity: non-carcinogenic": [human_toxicity_non_cancer, HTP-nc]
    particulate matter formation: [particulate_matter, PM]
    "ionising radiation: human health": [ionising_radiation, IRP]
    "photochemical oxidant formation: human health": [photochemical_ozone_formation, POCP]
    acidification: [acidification, AP]
    "eutrophication: terrestrial": [eutrophication_terrestrial, EP-terrestrial]
    "eutrophication: freshwater": [eutrophication_freshwater, EP-freshwater]
    "eutrophication: marine": [eutrophication_marine, EP-marine]
    "ecotoxicity: freshwater": [ecotoxicity_freshwater, ETP-fw]
    land use: [land_use, SQP]
    water use: [water_use, WDP]
    "energy resources: non-renewable": [resource_use_fossils, ADPF]
    "material resources: metals/minerals": [resource_use_minerals_metals, ADPE]

  # Under these methods, the third header row holds the code of an inventory indicator, such as FW.
  inventory_methods:
    - EN15804+A2 - Indicators describing resource use
    - EN15804+A2 - Indicators describing waste categories
    - EN15804+A2 - Indicators describing output flows

  # Only the EN 15804 system model is said to count these. Where all of them are 0 in every one of
  # so many datasets, they were not counted. The number is Cradleline's own.
  need_system_model:
    indicators: [SM, RSF, NRSF, HWD, NHWD, CRU, MFR, MER, EEE, EET]
    from_datasets: 1000

bafu:
  source: >-
    Second-hand, from sentier-dev/lca-wiki, commit 6da3b8e, and sentier-dev/sentier-brightway,
    commit f210d94, which describe BAFU:2026 v1.
  key_columns:
    dataset: [Product]
    unit: [Unit]
  methods: {ef-3.1: [EF 3.1]}
  # Each heading without its unit in square brackets.
  indicators:
    Climate change: climate_change
    Climate change (fossil): climate_change_fossil
    Climate change (biogenic): climate_change_biogenic
    Climate change (land use): climate_change_luluc
    Ozone depletion: ozone_depletion
    Human toxicity cancer: human_toxicity_cancer
    Human toxicity non-cancer: human_toxicity_non_cancer
    Particulate matter: particulate_matter
    Ionising radiation (human health): ionising_radiation
    Photochemical ozone formation (human health): photochemical_ozone_formation
    Acidification: acidification
    Eutrophication terrestrial: eutrophication_terrestrial
    Eutrophication freshwater: eutrophication_freshwater
    Eutrophication marine: eutrophication_marine
    Ecotoxicity freshwater: ecotoxicity_freshwater
    Land use: land_use
    Water use: water_use
    Resource use fossils: resource_use_fossils
    Resource use minerals and metals: resource_use_minerals_metals
