# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
names: [CradlelineError, PublishedRun, StudyError, WarehouseError, approve_run, check_study,
  compare_runs, explain_figure, export_datasets, export_release, export_tables, find_datasets,
  init_study, monitor_study, open_run, pin_run, prune_runs, release_averages, run, serve, suggest_bindings,
  verify_run, write_questionnaire, write_report]
functions:
  approve_run:
    run: {position: 1, by_name: true, required: true}
    note: {by_name: true, default: ''}
  check_study:
    study: {position: 1, by_name: true, required: true}
    out: {by_name: true, default: null}
    workdir: {by_name: true, default: null}
  compare_runs:
    before: {position: 1, by_name: true, required: true}
    after: {position: 2, by_name: true, required: true}
    company: {by_name: true, default: null}
  explain_figure:
    run: {position: 1, by_name: true, required: true}
    product: {position: 2, by_name: true, required: true}
    indicator: {position: 3, by_name: true, default: single_score}
    company: {by_name: true, default: null}
    rulebook: {by_name: true, default: null}
    variant: {by_name: true, default: default}
    figure: {by_name: true, default: value}
    scope: {by_name: true, default: total}
    stage: {by_name: true, default: null}
    module: {by_name: true, default: null}
    part: {by_name: true, default: null}
    savings: {by_name: true, default: false}
  export_datasets:
    run: {position: 1, by_name: true, required: true}
    directory: {position: 2, by_name: true, required: true}
    company: {by_name: true, default: null}
    product: {by_name: true, default: null}
    variant: {by_name: true, default: default}
    average: {by_name: true, default: null}
  export_release:
    study: {position: 1, by_name: true, required: true}
    directory: {position: 2, by_name: true, required: true}
    average: {by_name: true, default: null}
    release: {by_name: true, default: null}
  export_tables:
    run: {position: 1, by_name: true, required: true}
    directory: {position: 2, by_name: true, required: true}
    company: {by_name: true, default: null}
    product: {by_name: true, default: null}
  find_datasets:
    study: {position: 1, by_name: true, required: true}
    words: {position: 2, by_name: true, default: ''}
    company: {by_name: true, default: null}
    workdir: {by_name: true, default: null}
  init_study:
    directory: {position: 1, by_name: true, required: true}
    example: {by_name: true, default: false}
    products: {by_name: true, default: null}
  monitor_study:
    study: {position: 1, by_name: true, required: true}
    workdir: {by_name: true, default: null}
    direct: {by_name: true, default: false}
  open_run:
    workdir: {position: 1, by_name: true, required: true}
    run_id: {position: 2, by_name: true, default: latest}
  pin_run:
    run: {position: 1, by_name: true, required: true}
    note: {by_name: true, default: ''}
    remove: {by_name: true, default: false}
  prune_runs:
    workdir: {position: 1, by_name: true, required: true}
    keep: {position: 2, by_name: true, required: true}
  release_averages:
    study: {position: 1, by_name: true, required: true}
    run: {position: 2, by_name: true, required: true}
  run:
    study: {position: 1, by_name: true, required: true}
    workdir: {by_name: true, default: null}
    direct: {by_name: true, default: false}
    scheduler: {by_name: true, default: null}
  serve:
    study: {position: 1, by_name: true, required: true}
    workdir: {by_name: true, default: null}
    port: {by_name: true, default: 4200}
    scheduler: {by_name: true, default: null}
  suggest_bindings:
    study: {position: 1, by_name: true, required: true}
    company: {by_name: true, default: null}
    workdir: {by_name: true, default: null}
  verify_run:
    run: {position: 1, by_name: true, required: true}
    replay: {by_name: true, default: false}
  write_questionnaire:
    study: {position: 1, by_name: true, required: true}
  write_report:
    run: {position: 1, by_name: true, required: true}
    directory: {position: 2, by_name: true, required: true}
    company: {by_name: true, default: null}
    product: {by_name: true, default: null}
    variant: {by_name: true, default: default}
PublishedRun:
  __init__:
    path: {position: 1, by_name: true, required: true}
  companies: list
  exit_status: int
  held: list
  manifest: dict
  path: Path
  run_id: str
  scan:
    name: {position: 1, by_name: true, required: true}
    company: {position: 2, by_name: true, default: null}
    scenario: {by_name: true, default: null}
  scenarios: list
  table:
    name: {position: 1, by_name: true, required: true}
    company: {position: 2, by_name: true, default: null}
    scenario: {by_name: true, default: null}
  workdir: Path
errors:
  CradlelineError:
    derives_from: [Exception]
    may_pass: bool
    passing:
      may_pass: {position: 1, by_name: true, default: true}
  StudyError:
    derives_from: [CradlelineError, Exception]
    may_pass: bool
    passing:
      may_pass: {position: 1, by_name: true, default: true}
  WarehouseError:
    derives_from: [CradlelineError, Exception]
    may_pass: bool
    passing:
      may_pass: {position: 1, by_name: true, default: true}
