format_version: 1
name: My study
report_date: $today
year: $year  # the production year to calculate

rulebooks:  # keep those that you need
$rulebooks
# ILCD zips and folders, and impact tables. A source that holds LCIA methods names its method.
sources:
  # - {path: data/EF-v3.1.zip, method: ef-3.1}
  # - {path: data/processes.zip}

# Ready bindings of the standard activities to a free database among the sources.
# starter_bindings: [elcd-3.2]  # or oekobaudat, for EPDs

flow_maps:
  # - data/my-flow-map.csv

# limits: {recipe_sum_tolerance: 0.02}  # any of config/quality.yaml
# monitoring: {electricity_use: {max: 2}}  # any plausible range of config/monitoring.yaml
# deliveries: {members: [acme, borealis]}  # whose data for the year is expected
# publisher: My association  # owns exported averages. Their UUIDs depend on it
# sector: {market_t: {paint_indoor_wall: 70000}}
# schedule: {cron: "0 2 * * 1", timezone: Europe/Berlin}  # for `cradleline serve`
# gate: {threshold: 0.1}  # hold back a run in which a result moves by more than 10%
# keep_runs: 20
