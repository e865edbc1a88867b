# The study. See README.md in this folder.
illustrative:
  kind: disclosure
  meaning: The study's data is invented
  remedy: Do not use the figures in a declaration. Remove `illustrative` from study.yaml once all data is real
rulebook_expired:
  kind: disclosure
  meaning: The rulebook is beyond its validity
  remedy: Say so in any report
limit_changed:
  kind: disclosure
  meaning: The study changes one of Cradleline's own limits
  remedy: Give the reason for the change in the report
assumption:
  kind: disclosure
  meaning: The rulebook gives no figure, so a setting of the study stands in
  remedy: State the assumption in the report, or replace it through the setting that the message names
rulebook_figure_doubtful:
  kind: disclosure
  meaning: A figure is used as the rulebook prints it, though it is doubtful
  remedy: Mention it in the report, or give your own figure
benchmark_voc:
  kind: disclosure
  meaning: The printed benchmark counts VOC otherwise than the rulebook prescribes
  remedy: Mention it beside any comparison with the printed benchmark
no_companies:
  kind: action
  meaning: The study has no products
  remedy: Put each company's tables in a folder of its own under companies/
no_rulebooks:
  kind: action
  meaning: No rulebook is switched on
  remedy: List a rulebook under `rulebooks` in study.yaml
skipped:
  kind: action
  meaning: None of the study's rulebooks covers the product's type
  remedy: Switch on a rulebook that covers the type, or correct the product's type
calculation_failed:
  kind: action
  meaning: A run would stop and publish nothing
  remedy: Correct the cause that the message gives
scenario_failed:
  kind: action
  meaning: A scenario cannot be calculated
  remedy: Correct the scenario's file or folder that the message names
scenario_incomplete:
  kind: action
  meaning: A scenario has an error that the study itself does not have
  remedy: Correct the error, which `cradleline findings --scenario` lists
scenario_data_gap:
  kind: action
  meaning: A scenario opens or widens a data gap, so its saving may be too high
  remedy: Bind a dataset to the activity
unused_change:
  kind: action
  meaning: A row of a scenario changes nothing
  remedy: Check the row's spelling, or remove it
drift:
  kind: action
  meaning: A result has moved far from the declared run
  remedy: Find the cause with `cradleline diff STUDY declared`, and renew the declaration if it is real
declared_company_gone:
  kind: action
  meaning: A company of the declared run is gone or renamed
  remedy: Restore the company's folder, or pin another run
