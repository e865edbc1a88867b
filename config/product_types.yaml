# The product types that the shipped rulebooks share, each with its description. A rulebook lists the
# types that it covers, and a type that is not here is known to the studies that switch it on.
# A type whose id starts with `paint_` is a paint: its density is per litre, and its recipe adds up.
paint_indoor_wall: Matt or glossy coating for interior walls and ceilings
paint_indoor_wood: Interior trim and cladding paint
paint_outdoor_wall: Coating for exterior mineral walls
paint_outdoor_wood: Exterior trim and cladding paint
cellulose_loose_fill: Loose fill cellulose insulation
eps_board: Expanded polystyrene board
pu_board: Polyurethane board
cellular_glass_board: Cellular glass board
glass_wool: Glass wool
rock_wool: Rock wool
xps_board: Extruded polystyrene board
phenolic_board: Phenolic foam board
wood_wool: Wood wool board
wood_fibre: Wood fibre insulation
expanded_cork: Expanded cork board
expanded_perlite: Expanded perlite board
textile_insulation: Textile based insulation
other_insulation: Any other thermal insulation
mineral_foam: Mineral foam that is made and cured in a factory
mineral_foam_in_situ: Mineral foam that is mixed and cured at the building
intermediate: Made for use in the recipes of other products, and not assessed itself
other: Anything else that a plant makes. It takes its share of the plant's totals and is not assessed
