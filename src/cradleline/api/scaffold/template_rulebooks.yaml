# Each rulebook's part of a new study.yaml, in the order in which they are offered a product type.
pefcr-paints: |
  pefcr-paints:
    method: ef-3.1  # or ef-2.0, ef-3.0
    # The PEFCR gives the amounts below only in its Excel annex. Each is a data gap until it is
    # set, as a list of {activity: ..., amount: ..., unit: ...}.
    packaging:            # per kg of paint, for recipes that list none
    storage_rdc:          # per kg of paint in the distribution centre
    storage_pos:          # per kg of paint at the point of sale
    auxiliary_materials:  # per m² and paint job
    hot_water:            # per m² and paint job
pefcr-insulation: |
  pefcr-insulation:
    method: ef-3.1
    u_values: []  # further variants besides 0.14 W/m²K, such as [0.10, 0.20]
epd-mineral-foam: |
  epd-mineral-foam: {method: en15804-a2-ef-3.1, scope: cradle_to_grave}
epd-norge-insulation: |
  epd-norge-insulation: {method: en15804-a1, unit: functional$product_types}
