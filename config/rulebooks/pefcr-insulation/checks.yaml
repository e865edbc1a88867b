# The checks of this rulebook alone. config/checks/README.md explains the fields.
printed_value_overridden:
  kind: disclosure
  meaning: An own value replaces one that the PEFCR prints, so the product is not benchmarked
  remedy: Mention it in the report. For a comparison with the benchmark, remove the own value
