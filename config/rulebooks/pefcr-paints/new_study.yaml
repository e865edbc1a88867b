# What `cradleline init` writes for this rulebook. docs/reference/plug-ins.md explains the fields.
precedence: 10
on_by_default: true
settings: |
  method: ef-3.1  # or ef-2.0, ef-3.0
  # The PEFCR gives the amounts below only in its Excel annex. Each is a data gap until it is
  # set, as a list of {activity: ..., amount: ..., unit: ...}.
  packaging:            # per kg of paint, for recipes that list none
  storage_rdc:          # per kg of paint in the distribution centre
  storage_pos:          # per kg of paint at the point of sale
  auxiliary_materials:  # per m² and paint job
  hot_water:            # per m² and paint job

questions:
  required_tables: [biocides]
  required_columns: [products.density_kg_per_l, products.coverage_m2_per_l, products.voc_g_per_l,
                     products.dry_mass_g_per_kg, products.quality_level]
  optional_columns: [products.production_loss]

# The example cells are ILLUSTRATIVE, and their figures are invented.
sheets:
  paint_tests:
    example: {product_id: P-100, wet_scrub_loss_um: 12, wet_scrub_cycles: 200, koenig_seconds: 45,
              hand_cream_percent: 60, blistering: 0, cracking: 1, flaking: 0, chalking: 2,
              colour_change: 1.8, biocide_ppm: 1100, carrier: waterborne, volume_solids_percent: 36,
              pvc_percent: 18}
    only_for:
      wet_scrub_loss_um: &indoor_wall [paint_indoor_wall]
      wet_scrub_cycles: *indoor_wall
      wet_scrub_class: *indoor_wall
      koenig_seconds: &indoor_wood [paint_indoor_wood]
      koenig_swings: *indoor_wood
      hand_cream_percent: *indoor_wood
      blistering: &outdoor_wall [paint_outdoor_wall]
      cracking: *outdoor_wall
      flaking: *outdoor_wall
      chalking: *outdoor_wall
      colour_change: *outdoor_wall
      biocide_ppm: [paint_outdoor_*]
      carrier: &outdoor_wood [paint_outdoor_wood]
      volume_solids_percent: *outdoor_wood
      pvc_percent: *outdoor_wood
