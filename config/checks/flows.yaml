# Flow maps and regional factors. See README.md in this folder.
flow_map_refused:
  kind: action
  about: dataset
  meaning: A flow map leads to another dimension without a factor
  remedy: Give the row a factor, or map the flow to one of its own dimension
flow_map_factor_doubtful:
  kind: action
  about: dataset
  meaning: A flow map's factor does not fit the units of its two flows
  remedy: Clear the factor to have the units converted, or include the conversion in it
flow_map_unit_unknown:
  kind: action
  about: dataset
  meaning: A flow map has no factor, and the unit of one of its flows is unknown
  remedy: Give the row a factor, or add the source that holds the flow and its unit
region_fallback:
  kind: disclosure
  about: dataset
  meaning: A dataset's exchanges take the factor of a wider region, or the default
  remedy: Mention it in the report
region_without_factor:
  kind: action
  about: dataset
  meaning: A dataset's exchanges have neither a factor of their location nor a default
  remedy: Add the default factors to the method's source
plant_region_fallback:
  kind: disclosure
  about: activity
  meaning: A plant's own flow takes the default factor, since its country has none
  remedy: Mention it in the report
plant_region_without_factor:
  kind: action
  about: activity
  meaning: A plant's own flow has neither a factor of its country nor a default
  remedy: Add the default factors to the method's source
