# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
cradleline_flows.recalculate.recalculate:
  name: cradleline-recalculate
  parameters:
    study: {position: 1, by_name: true, required: true}
    workdir: {position: 2, by_name: true, default: null}
    scheduler: {position: 3, by_name: true, default: null}
    retries: {position: 4, by_name: true, default: 0}
    retry_seconds: {position: 5, by_name: true, default: 60}
cradleline_flows.monitor.monitor:
  name: cradleline-monitor
  parameters:
    study: {position: 1, by_name: true, required: true}
    workdir: {position: 2, by_name: true, default: null}
    retries: {position: 3, by_name: true, default: 0}
    retry_seconds: {position: 4, by_name: true, default: 60}
