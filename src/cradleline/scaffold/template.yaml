format_version: 1
name: My study
report_date: $today
year: $year  # the production year to calculate

rulebooks:  # keep those that you need
  pefcr-paints:
    method: ef-3.1  # or ef-2.0, ef-3.0
    # The PEFCR gives the amounts below only in its Excel annex. Each is a data gap until it is
    # set, as a list of {activity: ..., amount: ..., unit: ...}.
    packaging:            # per kg of paint, for recipes that list none
    storage_rdc:          # per kg of paint in the distribution centre
    storage_pos:          # per kg of paint at the point of sale
    auxiliary_materials:  # per m² and paint job
    hot_water:            # per m² and paint job
  pefcr-insulation:
    method: ef-3.1
    u_values: []  # further variants besides 0.14 W/m²K, such as [0.10, 0.20]
  # epd-mineral-foam: {method: en15804-a2-ef-3.1, scope: cradle_to_grave}
  # epd-norge-insulation: {method: en15804-a1, unit: functional}

# ILCD zips and folders, and impact tables. A source that holds LCIA methods names its method.
sources:
  # - {path: data/EF-v3.1.zip, method: ef-3.1}
  # - {path: data/processes.zip}

flow_maps:
  # - data/my-flow-map.csv

# publisher: My association  # owns exported averages. Their UUIDs depend on it
# sector: {market_t: {paint_indoor_wall: 70000}}
# schedule: {cron: "0 2 * * 1", timezone: Europe/Berlin}  # for `cradleline serve`
# gate: {threshold: 0.1}  # hold back a run in which a result moves by more than 10%
# keep_runs: 20
