# Recorded from commit d5f0483 by make_pins.py. Do not edit it to make a test pass.
format_version: int
run_id: str
published_at: str
illustrative: bool
exit_status: int
companies: list
assessments: {ok: int, incomplete: int, rejected: int}
findings: {error: int, warning: int, info: int}
previous: str
declared: str
moved: int
held: list
scenarios:
  wind-power: {ok: int, incomplete: int, rejected: int}
ledger: list
versions: {python: str, cradleline: str, code_sha256: str, config_sha256: str, warehouse_format: int,
  rulebooks: dict}
settings: dict
inputs: dict
outputs: dict
