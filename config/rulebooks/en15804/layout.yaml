# The tables of an EPD whose rulebook lists none, in the order of Bau EPD PCR part B 2.22.
notes:
  - >-
    EPDs are comparable only under EN 15804 with the same PCR, background data and software, and
    for the same function in the building. Those of other programmes may not be comparable.
  - Module D lies beyond the system boundary, and is never added to A to C.
  - Waste of modules A1 to A3 counts as an output flow, and earns nothing in module D.
tables:
  - technical_data
  - content
  - declared_unit
  - modules
  - transport
  - installation
  - end_of_life
  - potential
  - environmental_impacts
  - additional_impacts
  - use_of_resources
  - disclaimers
  - waste_and_outputs
  - biogenic_carbon
  - per_kg
  - programme
  - further_units
