# How an EPD's inventory indicators are derived from the elementary flows of an inventory. The
# patterns match a flow's category and name, in any letter case. Inputs count, and outputs are
# deducted. A matching flow in a unit of another dimension leaves the indicator without a value.
source: The flow categories of ILCD 1.1 and EF 3.1; the assignment is model-labelled

groups:
  renewable: &renewable '(^|/)renewable energy resources'
  non_renewable: &non_renewable 'non.renewable energy resources'
  waters: &waters '(^|[^a-z])(fresh|ground)?water($|[^a-z])'

# An inventory does not tell energy from feedstock. All counts as energy here, and the rulebook
# moves each material's heating value.
derived:
  PERE: {category: *renewable}
  PERM: {}
  PERT: {category: *renewable}
  PENRE: {category: *non_renewable}
  PENRM: {}
  PENRT: {category: *non_renewable}
  FW:
    category: 'resources from water|resources/water|emissions to fresh water|emissions to water, unspecified$'
    name: *waters
    unless: 'sea|salt|rain|vapour|heat'
    kg_per_m3: 1000
  PENRE-oil: {category: *non_renewable, name: 'oil'}
  PENRE-gas: {category: *non_renewable, name: 'gas|methane'}
  PENRE-coal: {category: *non_renewable, name: 'coal|lignite|peat', unless: 'gas'}
  PENRE-uranium: {category: *non_renewable, name: 'uranium'}
  PERE-hydro: {category: *renewable, name: 'hydro|wave'}
  PERE-wind: {category: *renewable, name: 'wind'}
  PERE-solar-biomass: {category: *renewable, name: 'solar|biomass|wood'}
  NRM: {category: 'non.renewable (element|material) resources'}
  RM: {category: '(^|/)renewable material resources from (ground|biosphere)', unless: *waters}

# Activities that rulebooks use for what a material itself brings. One unit counts 1 in each of the
# indicators. No table can name them, since names in tables are in lower case.
built_in:
  GWP-fossil: [GWP-fossil, GWP-total, GWP-GHG]
  GWP-biogenic: [GWP-biogenic, GWP-total]
  PERE: [PERE, PERT]
  PERM: [PERM, PERT]
  PENRE: [PENRE, PENRT]
  PENRM: [PENRM, PENRT]
  SM: [SM]
  RSF: [RSF]
  NRSF: [NRSF]
  HWD: [HWD]
  NHWD: [NHWD]
  CRU: [CRU]
  MFR: [MFR]
  MER: [MER]
  EEE: [EEE]
  EET: [EET]
  NRM: [NRM]
  RM: [RM]
  PENRE-oil: [PENRE-oil]
  PENRE-gas: [PENRE-gas]
  PENRE-coal: [PENRE-coal]
  PERE-solar-biomass: [PERE-solar-biomass]

# Likewise for a property that nobody has given. It leaves these indicators incomplete.
unknown:
  unknown biogenic carbon: [GWP-biogenic, GWP-total]
  unknown energy content: [PERE, PERM, PERT, PENRE, PENRM, PENRT]
  unknown exported energy: [EEE, EET]
  unknown landfill conversion: [PERE, PERM, PENRE, PENRM]
  unknown feedstock: [NRM, RM, PENRE-oil, PENRE-gas, PENRE-coal, PERE-solar-biomass]

# An inventory has no result for these impacts if the method's package does not know one of its
# flows of this kind. Older datasets would otherwise declare 0.
needs_known_flows:
  WDP: {category: 'resources from water|resources/water', name: *waters, unless: 'sea|salt|rain'}
  SQP: {category: 'land use', name: 'occupation|transformation|^from |^to '}
