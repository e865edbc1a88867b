# The names under which documents show this rulebook's ids. The wording is Cradleline's own.
activities:
  ancillary_manufacturing: Manufacturing of ancillary products
  building_concrete_frame: Building with a concrete frame
  building_steel_frame: Building with a steel frame
  building_office: Office building
  co_fossil_to_air: Fossil carbon monoxide to air
  h2s_to_air: Hydrogen sulphide to air
  pm_over_10_to_air: Particles above PM10 to air
  sox_to_air: Sulphur oxides to air
  factory_conveyor_belt: Conveyor belt of the factory
  factory_copper: Copper in the factory
  pu_glue_additives: Additives of the PU glue
  transformation_from_unspecified: Transformation from unspecified land
  transformation_to_industrial: Transformation to industrial land
  transformation_to_road: Transformation to roads

# Each published parameter has a name and, unless it is a text or a plain number, a unit.
# In an id, {} stands for any text, which then fills the {} of the name.
parameters:
  roof: [Type of roof]
  u_value: [U-value of the insulated roof, W/m2K]
  bare_u_value: [U-value of the roof without insulation, W/m2K]
  replacements: [Replacements in the design life]
  installation_loss: [Installation loss, kg/kg]
  end_of_life_option: [Option for the end of life]
  end_of_life_recycling: [Share recycled at the end of life (R2), kg/kg]
  end_of_life_energy_recovery: [Share for energy recovery at the end of life (R3), kg/kg]
  end_of_life_verified_by: [Verifier of the end-of-life scenario]
  heating_mj: [Space heating over the design life, MJ]
  heating_saved_mj: [Space heating saved over the design life, MJ]
  allocation_at_{}: ["Share among co-products at {}"]
