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
change_p_percent:
  value: 10
  reason: Cradleline's own. No reader may estimate a member's change between releases more closely
stands_out:
  value: 5
  reason: Cradleline's own. A reader can guess whose change is this many times the usual one
share_band:
  value: 0.1
  reason: Cradleline's own. Two exact market shares give the output of a member that has joined
