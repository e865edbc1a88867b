# The rules of EN 15804+A2 for a declaration's tables, as the PCR prints them.
document: Bau EPD PCR part B 2.22 (2022)

# What an EPD rulebook says about itself, unless it gives a `statement` of its own.
statement: >-
  These results follow the EN 15804+A2 rules that the mineral foam PCR prints (Bau EPD PCR part B
  2.22, 2022). They claim no conformity with any EPD programme or its product category rules.

svhc_declared_above: {value: 0.001, section: "2.5"}
may_be_given_as_less_than: {value: 0.01, section: "2.5"}

# Each indicator's ILCD type, and its disclaimer if it has one.
disclaimers:
  section: table 19
  value:
    GWP: [1, null]
    ODP: [1, null]
    PM: [1, null]
    AP: [2, null]
    EP-freshwater: [2, null]
    EP-marine: [2, null]
    EP-terrestrial: [2, null]
    POCP: [2, null]
    IRP: [2, 1]
    ADPE: [3, 2]
    ADPF: [3, 2]
    WDP: [3, 2]
    ETP-fw: [3, 2]
    HTP-c: [3, 2]
    HTP-nc: [3, 2]
    SQP: [3, 2]
