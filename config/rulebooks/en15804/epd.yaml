# The form of an EPD whose rulebook gives none, after Bau EPD PCR part B 2.22 (2022).
standards: ISO 14025 and EN 15804+A2  # title page
verified_to: ISO 14025  # chapter 1
content: groups  # Cradleline's own choice: the form that discloses least
asks_for_indoor_emissions: false

# Cradleline's own rule. The PCR leaves its limits to a handbook that is not included (3.5).
cut_off: >-
  No threshold is applied: every flow in the plant data is counted, however small. A flow that has
  no dataset is reported as a data gap, and is never taken as zero.

# Section 3.10.
comparability: >-
  EPD data may be compared only if all datasets are calculated under EN 15804 and the same product
  category rules, with the same background data and software versions. The product's function in
  the building and its specific performance must be taken into account too.

# Chapter 7.
references:
  - "EN ISO 14025: Environmental labels and declarations. Type III environmental declarations. Principles and procedures"
  - "EN ISO 14040: Environmental management. Life cycle assessment. Principles and framework"
  - "EN ISO 14044: Environmental management. Life cycle assessment. Requirements and guidelines"
  - "EN 15804+A2: Sustainability of construction works. Environmental product declarations. Core rules for the product category of construction products"
