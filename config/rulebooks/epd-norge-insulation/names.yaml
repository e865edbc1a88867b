# The names under which documents show this rulebook's own parameters, in the form of
# ../en15804/names.yaml. The wording is Cradleline's own.
parameters:
  lambda_w_per_mk: [Design thermal conductivity, W/mK]
  lambda_declared_w_per_mk: [Declared thermal conductivity, W/mK]
  replacements: [Replacements in the building's life]
  factor_at_{}_m: ["Factor for a thickness of {} m"]
