# The names under which documents show this rulebook's ids. The wording is Cradleline's own.
activities:
  paint_indoor_wall: Indoor wall paint
  paint_indoor_wood: Indoor wood paint
  paint_outdoor_wall: Outdoor wall paint
  paint_outdoor_wood: Outdoor wood paint
  storage_rdc: Storage at the distribution centre
  storage_pos: Storage at the point of sale
  auxiliary_waste: Waste of auxiliary materials

# Each published parameter has a name and, unless it is a text or a plain number, a unit.
parameters:
  quality_level: [Quality level]
  quality_basis: [Basis of the quality level]
  maintenance_multiplier: [Maintenance multiplier, paint jobs]
  coverage_m2_per_l: [Coverage, m2/l]
  coverage_basis: [Basis of the coverage]
  production_loss: [Production loss, kg/kg]
