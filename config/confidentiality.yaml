# What protects the members of a sector. A study changes these under `sector: confidentiality`.
least_companies:
  value: 3
  reason: With two, each could subtract itself and see the other
dominance:
  value: 0.85
  reason: The share of the two largest, as in the (2, 85) default of the R package sdcTable
range_step:
  value: 0.1
  reason: Cradleline's own. An exact minimum or maximum is one member's result
least_change:
  value: 0.01
  reason: Cradleline's own. A change below this share of the largest one does not hide that one
